package org.carryover.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carryover.RandomProblems;
import org.carryover.Samples;
import org.carryover.structure.Load;
import org.carryover.structure.Problem;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SolutionTest {
    private static final double P = 7;
    private static final double W = 3;
    private static final double L = 5;
    private static final double EI = 2000;

    static Stream<Arguments> closedForms() {
        String cantilever = "{A: fixed}";
        String simple = "{A: pin, B: roller}";
        String builtIn = "{A: fixed, B: fixed}";
        String uniform = "{member: AB, distributed: 3}";
        return Stream.of(
                Arguments.of(cantilever, "{joint: B, force: 7}", "{displacement: B}", P * L * L * L / (3 * EI)),
                Arguments.of(cantilever, "{joint: B, couple: 7}", "{rotation: B}", P * L / EI),
                Arguments.of(cantilever, uniform, "{displacement: B}", W * Math.pow(L, 4) / (8 * EI)),
                Arguments.of(simple, uniform, "{displacement: AB, at: peak}", 5 * W * Math.pow(L, 4) / (384 * EI)),
                Arguments.of(simple, uniform, "{rotation: A}", W * L * L * L / (24 * EI)),
                Arguments.of(
                        simple,
                        "{member: AB, distributed: [0, 3]}",
                        "{bending: AB, at: peak}",
                        W * L * L / (9 * Math.sqrt(3))),
                Arguments.of(simple, "{member: AB, force: 7, at: 2}", "{shear: AB, at: 2, side: after}", -P * 2 / L),
                Arguments.of(builtIn, uniform, "{bending: AB, at: 0}", -W * L * L / 12),
                Arguments.of(
                        builtIn,
                        "{member: AB, force: 7, at: 2.5}",
                        "{displacement: AB, at: 2.5}",
                        P * L * L * L / (192 * EI)),
                Arguments.of(builtIn, "{joint: B, settlement: 0.01}", "{bending: AB, at: 0}", -6 * EI * 0.01 / (L * L)),
                Arguments.of(
                        builtIn,
                        "{member: AB, temperature: {top: -10, bottom: 10}}",
                        "{bending: AB, at: 1}",
                        -EI * 1e-5 * 20 / 0.4),
                Arguments.of("{A: fixed, B: roller}", uniform, "{shear: AB, at: 0}", 5 * W * L / 8),
                Arguments.of(
                        "{A: fixed, B: {type: spring, ky: 48}}",
                        "{joint: B, force: 7}",
                        "{displacement: B}",
                        P / (48 + 3 * EI / (L * L * L))));
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void meetsTheClosedForm(String supports, String load, String wanted, double expected) {
        Problem problem = Samples.problem("""
                defaults: {EI: 2000, alpha: 1e-5, depth: 0.4}
                joints: {A: [0, 0], B: [5, 0]}
                members: [AB]
                supports: %s
                loads: [%s]
                find: {it: %s}
                """.formatted(supports, load, wanted));
        assertThat(Samples.value(Samples.exact(problem), "find.it")).isCloseTo(expected, withinPercentage(1e-6));
    }

    /** The loads are summed here in thin slices, so that no formula is shared with the solver. */
    @Property(tries = 300, seed = "4", edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
    void reactionsBalanceTheLoads(@ForAll long seed) {
        String yaml = RandomProblems.any(new Random(seed));
        Structure structure = Samples.problem(yaml).structure();
        Solution solution = Solution.of(structure);
        double[] total = new double[3];
        for (Support support : structure.supports()) {
            add(
                    total,
                    support.joint().at(),
                    solution.reaction(support.joint()),
                    solution.reactionMoment(support.joint()));
        }
        structure.loads().forEach(load -> add(total, load));
        assertThat(total).as(yaml).containsExactly(new double[3], within(1e-4));
    }

    private static void add(double[] total, Load load) {
        if (load instanceof Load.JointForce force) {
            add(total, force.joint().at(), force.direction().times(force.size()), 0);
        } else if (load instanceof Load.PointForce force) {
            add(total, force.member().pointAt(force.at()), force.direction().times(force.size()), 0);
        } else if (load instanceof Load.JointCouple couple) {
            add(total, Vec.ZERO, Vec.ZERO, couple.clockwise());
        } else if (load instanceof Load.MemberCouple couple) {
            add(total, Vec.ZERO, Vec.ZERO, couple.clockwise());
        } else if (load instanceof Load.Distributed w) {
            int slices = 10_000;
            double extent = w.to() - w.from();
            for (int i = 0; i < slices; i++) {
                double share = (i + 0.5) / slices;
                double size = (w.first() + share * (w.last() - w.first())) * w.spread() * extent / slices;
                add(
                        total,
                        w.member().pointAt(w.from() + share * extent),
                        w.direction().times(size),
                        0);
            }
        }
    }

    private static void add(double[] total, Vec at, Vec force, double clockwise) {
        total[0] += force.x();
        total[1] += force.y();
        total[2] += clockwise - at.cross(force);
    }
}
