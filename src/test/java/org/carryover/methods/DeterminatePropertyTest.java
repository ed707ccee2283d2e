package org.carryover.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.carryover.RandomProblems;
import org.carryover.RandomStructures;
import org.carryover.Samples;
import org.carryover.marking.Exercise;
import org.carryover.structure.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods of statics and of deflections, on random determinate structures and with any choices. */
class DeterminatePropertyTest {
    private static final int TRIES = Integer.getInteger("tries", 40);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "classification",
                "equilibrium",
                "internal-forces",
                "joints",
                "sections",
                "virtual-work",
                "castigliano",
                "real-work",
                "double-integration",
                "moment-area",
                "conjugate-beam",
                "reciprocal"
            })
    void agreesWithTheReferenceSolver(String id) {
        Method method = Methods.named(id);
        var random = new Random(id.hashCode());
        int compared = 0;
        for (int tried = 0; tried < TRIES; ) {
            String yaml = RandomStructures.determinate(random);
            Problem problem = Samples.problem(yaml);
            if (Methods.taking(problem).contains(method)) {
                Map<String, String> options = RandomProblems.options(method, problem, random);
                try {
                    Map<String, String> choices = Agreement.anyChoices(new Exercise(problem, method, options), random);
                    compared += Agreement.assertAgrees(yaml, method, options, choices);
                } catch (RuntimeException failure) {
                    throw new AssertionError(
                            yaml + options + failure + Arrays.toString(failure.getStackTrace()), failure);
                }
                tried++;
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(TRIES);
    }
}
