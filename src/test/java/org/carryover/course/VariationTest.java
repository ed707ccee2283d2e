package org.carryover.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.carryover.Samples;
import org.carryover.structure.Load;
import org.carryover.structure.Problem;
import org.carryover.structure.Structure;
import org.carryover.structure.UnitSystem;
import org.carryover.structure.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariationTest {
    private static final String FILE = """
            title: =A title stays text
            defaults: {E: 200 GPa, I: 150e6 mm4}
            vary:
              L: {is: 6, from: 4, to: 8, step: 0.5}
              l: [2, 3, 5]
              s: {from: 10, to: 20, step: 5}
              far: [roller, fixed]
            require: [l < L - 1]
            joints: {A: [0, 0], B: [=L, 0]}
            members: [AB]
            supports: {A: fixed, B: =far}
            loads:
              - {member: AB, force: =1.5e1 + 5l, at: =l}
              - {joint: B, settlement: =s mm}
            """;

    @Test
    void withNoSeedTheNumbersAreTheUsualOnes() {
        Problem problem = Samples.problem(FILE);

        assertThat(problem.title()).isEqualTo("=A title stays text");
        assertThat(describe(problem)).isEqualTo("6.0 25.0@2.0 0.01 ROLLER");
    }

    /** Stored work and shared addresses rely on these. */
    @Test
    void aSeedGivesTheSameVariantInEveryRelease() {
        assertThat(LongStream.of(1, 2, 999_999)
                        .mapToObj(seed ->
                                describe(ProblemFile.parse(FILE).drawn(seed).problem())))
                .containsExactly("6.5 30.0@3.0 0.015 FIXED", "5.0 30.0@3.0 0.01 FIXED", "7.0 40.0@5.0 0.01 FIXED");
    }

    @Test
    void everyDrawMeetsTheConditionsAndTheDrawsDiffer() {
        List<Structure> drawn = LongStream.range(0, 100)
                .mapToObj(seed -> ProblemFile.parse(FILE).drawn(seed).problem().structure())
                .toList();

        assertThat(drawn)
                .allMatch(beam -> ((Load.PointForce) beam.loads().get(0)).at()
                        < beam.members().get(0).length() - 1);
        assertThat(drawn.stream().map(beam -> beam.members().get(0).length()).distinct())
                .hasSize(9);
    }

    @Test
    void aRestatedProblemIsTidyInTheOtherSystem() {
        ProblemFile restated = ProblemFile.parse(FILE).in(UnitSystem.US);

        assertThat(restated.problem().structure().units()).isEqualTo(new Units("kip", "ft"));
        assertThat(describe(restated.problem())).isEqualTo("18.0 5.0@6.0 0.03 ROLLER");
        assertThat(restated.problem().structure().members().get(0).section().ei())
                .isCloseTo(29000 * 360 / 144.0, within(1e-6));
        assertThat(describe(restated.in(UnitSystem.SI).problem())).isEqualTo(describe(Samples.problem(FILE)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [=L, 0]     | [=M, 0]       | 9 | 'M' is not under 'vary'
            [=L, 0]     | [=L +, 0]     | 9 | cannot be worked out
            [=L, 0]     | [=L / 0, 0]   | 9 | cannot be worked out
            [=L, 0]     | [=9^9^9, 0]   | 9 | cannot be worked out
            [=L, 0]     | [=2FACT(9), 0] | 9 | 'FACT' is not under 'vary'
            l < L - 1   | l + L         | 8 | is not a condition
            l < L - 1   | l > L         | 8 | usual numbers break
            step: 0.5   | step: 0       | 4 | must rise
            from: 10,   | from: 10 mm,  | 6 | needs a plain number
            """)
    void badInputNamesItsCauseAndLine(String good, String bad, int line, String cause) {
        assertThatThrownBy(() -> ProblemFile.parse(FILE.replace(good, bad)))
                .hasMessageContainingAll("Line " + line + ":", cause);
    }

    @Test
    void validateFindsAVariantThatDoesNotWork() {
        assertThat(ProblemFile.parse(FILE.replace("require: [l < L - 1]\n", "").replace("2, 3, 5", "2, 7"))
                        .validate())
                .last()
                .satisfies(finding -> assertThat(finding.message().plain()).contains("seed", "Line 12"));
    }

    private static String describe(Problem problem) {
        Structure beam = problem.structure();
        var force = (Load.PointForce) beam.loads().get(0);
        return beam.members().get(0).length() + " " + force.size() + "@" + force.at() + " "
                + ((Load.Settlement) beam.loads().get(1)).size() + " "
                + beam.supports().get(1).type();
    }
}
