package org.carryover.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.carryover.Samples;
import org.carryover.structure.InvalidInput;
import org.carryover.worksheet.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurvedMemberTest {
    @Test
    void aHookThatPassesOverItselfOpensAsTheFormulaSays() {
        Worksheet sheet = Samples.exact(Samples.problem("""
                joints: {A: [0, 0], B: [0, 4]}
                members: {AB: {circle: [2, 2]}}
                supports: {A: fixed}
                loads: [{joint: B, force: 5, direction: up}]
                find: {gap: {displacement: B, direction: up}, turn: {rotation: B}}
                """));

        assertThat(Samples.value(sheet, "find.gap")).isCloseTo(Math.PI * 5 * 8 / 2, within(1e-9));
        assertThat(Samples.value(sheet, "find.turn")).isCloseTo(2 * 5 * 4, within(1e-9));
    }

    @Test
    void aFixedParabolicArchCarriesAUniformLoadWithoutBending() {
        Worksheet sheet = Samples.exact(Samples.problem("""
                joints: {A: [0, 0], B: [20, 0]}
                members: {BA: {parabola: [10, 4]}}
                supports: {A: fixed, B: fixed}
                loads: [{member: BA, distributed: 6}]
                find: {M: {bending: BA, at: peak}, N: {axial: BA, at: 10}}
                """));

        assertThat(Samples.value(sheet, "find.M")).isCloseTo(0, within(1e-8));
        assertThat(Samples.value(sheet, "find.N")).isCloseTo(-6 * 20 * 20 / (8 * 4.0), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{circle: [2, 2]} | {member: AB, distributed: 3} | passes over itself",
                "{parabola: [2, 2]} | {joint: B, force: 1} | three different values of x",
                "{circle: [2, 2], type: bar} | {joint: B, force: 1} | cannot be a bar"
            })
    void whatACurveCannotTakeIsExplained(String member, String load, String cause) {
        assertThatThrownBy(() -> Samples.problem("joints: {A: [0, 0], B: [0, 4]}\nmembers: {AB: " + member
                        + "}\nsupports: {A: fixed}\nloads: [" + load + "]"))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining("Line")
                .hasMessageContaining(cause);
    }
}
