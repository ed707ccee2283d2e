package org.carryover.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.carryover.Samples.distributed;
import static org.carryover.Samples.named;
import static org.carryover.Samples.value;

import java.util.Map;
import org.carryover.Samples;
import org.carryover.course.Course;
import org.carryover.marking.Exercise;
import org.carryover.structure.Problem;
import org.carryover.structure.Refusal;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionStepsTest {
    private static final String PROPPED = """
            joints: {A: [0, 0], B: [6, 0], C: [12, 0]}
            members: [AB, BC]
            supports: {A: fixed, B: roller, C: roller}
            loads: [{member: BC, distributed: 10}]
            """;

    @Test
    void threeSpansGiveTheTextbookTable() {
        Worksheet sheet = distributed(named("beam-three-spans"), "cycles=5");
        assertRow(sheet, "df", 0.5, 0.5, 0.4, 0.6);
        assertRow(sheet, "dist.1", 120, 120, 4, 6);
        assertValues(sheet, Map.of("co.1.A.B", 60.0, "co.1.B.C", 2.0, "co.1.C.B", 60.0, "co.1.D.C", 3.0));
        assertThat(Samples.cell(sheet, "df.B.A").uses()).extracting(Cell::id).containsExactly("k.B.A", "k.B.C");
    }

    @Test
    void theLastCycleCarriesOverToFixedSupportsOnly() {
        Worksheet sheet = distributed(named("beam-three-spans"), "cycles=5");
        assertThat(sheet.cells())
                .extracting(Cell::id)
                .contains("co.5.A.B", "co.5.D.C")
                .doesNotContain("co.5.B.C", "co.5.C.B", "dist.6.B.A");
        assertThat(value(sheet, "moment.B.A") + value(sheet, "moment.B.C")).isCloseTo(0, within(1e-9));
    }

    @Test
    void theOffCentrePortalIsHeldByNinetyTwoHundredthsAndSwayedByFiftySix() {
        Worksheet sheet = distributed(named("portal-off-centre"));
        assertThat(value(sheet, "held.force.1")).isCloseTo(0.92, within(0.005));
        assertThat(value(sheet, "sway1.fem.A.B")).isCloseTo(-100, within(1e-9));
        assertThat(value(sheet, "sway1.force.1")).isCloseTo(56, within(0.05));
    }

    @Test
    void theAssumedSwayMomentScalesItsTableAndNotTheAnswer() {
        Exercise portal = Samples.distribution(named("portal-off-centre"));
        Worksheet other = portal.sheet(Map.of("sway1.assumed", "25"));
        assertValues(other, Map.of("sway1.fem.A.B", -25.0, "moment.B.A", value(portal.sheet(Map.of()), "moment.B.A")));
    }

    @Test
    void aPinnedEndIsTreatedInThreeWays() {
        Problem beam = Samples.problem(PROPPED);
        double wl2 = 10 * 6 * 6;
        assertValues(
                distributed(beam), Map.of("k.B.C", 3 / 6.0, "fem.B.C", -wl2 / 8, "fem.C.B", 0.0, "df.B.A", 4 / 7.0));
        assertValues(
                distributed(beam, "pinned-ends=release-once"),
                Map.of(
                        "k.B.C",
                        3 / 6.0,
                        "df.C.B",
                        1.0,
                        "dist.1.C.B",
                        -wl2 / 12,
                        "co.1.B.C",
                        -wl2 / 24,
                        "co.1.C.B",
                        0.0));
        assertValues(
                distributed(beam, "pinned-ends=plain"),
                Map.of("k.B.C", 4 / 6.0, "fem.B.C", -wl2 / 12, "co.1.C.B", wl2 / 48));
    }

    @Test
    void jointsReleasedOneAtATimeTakeInWhatHasJustArrived() {
        Worksheet sheet = distributed(named("beam-three-spans"), "order=C,B");
        assertValues(sheet, Map.of("dist.1.C.B", 4.0, "co.1.B.C", 2.0, "dist.2.B.A", 119.0, "dist.3.C.D", -0.6 * 59.5));
        assertThat(sheet.cell("dist.1.B.A")).isEmpty();
    }

    @Test
    void symmetryHalvesTheTable() {
        Problem portal =
                Course.builtIn().lesson("symmetric-portal").orElseThrow().file().problem();
        Worksheet sheet = distributed(portal, "symmetry=use");
        assertValues(sheet, Map.of("k.B.C", 2 * 2 / 8.0, "dist.1.B.A", 64.0, "moment.C.D", -64.0));
        assertThat(sheet.cell("df.C.B")).isEmpty();
        assertValues(distributed(named("portal-off-centre"), "symmetry=use"), Map.of("sway1.k.B.C", 6 / 5.0));
    }

    @Test
    void overhangsCouplesAndSettlementEnterAsOnPaper() {
        Worksheet overhang = distributed(
                Course.builtIn().lesson("overhang").orElseThrow().file().problem());
        double fem = -3 * 32 * 24 / 16.0 + 6 * 8 / 2.0;
        assertValues(overhang, Map.of("fem.C.D", -6 * 8.0, "fem.B.C", fem, "unbalance.1.B", fem - 40));
        Worksheet settled = distributed(
                Course.builtIn().lesson("settlement").orElseThrow().file().problem());
        assertValues(settled, Map.of("fem.A.B", -6 * 30_000 * 0.015 / 36, "fem.B.C", 6 * 30_000 * 0.015 / 25));
    }

    @Test
    void aSlopingLegTiltsTheBeam() {
        Worksheet sheet = distributed(
                Course.builtIn().lesson("sloping-leg").orElseThrow().file().problem());
        assertValues(sheet, Map.of("sway1.drift.A.B", 5 / 4.0, "sway1.drift.B.C", -3 / 4.0, "sway1.drift.D.C", 1.0));
    }

    @Test
    void theDefaultStopTightensForAFrameThatIsNearlyAMechanism() {
        Problem frame = Samples.problem("""
                defaults: {E: 2e8}
                joints: {A: [6.3, 5.4], B: [4.2, 0], C: [2.1, 0], D: [0, 0], E: [8.4, 2.7], F: [8.4, 0]}
                members: {AB: {I: 1e-4}, AC: {I: 1e-4}, AD: {I: 1e-5}, BE: {I: 1e-4}, CF: {I: 0.0025}}
                supports: {A: {type: roller, angle: 120}, E: {type: roller, angle: 0}, F: roller}
                loads: [{member: CF, distributed: 7}, {joint: D, couple: 8}, {joint: F, force: 9, direction: left}]
                """);
        Worksheet exact = Samples.exact(frame);
        assertThat(value(distributed(frame, "order=E,D,C,A,F,B"), "moment.C.A"))
                .isCloseTo(value(exact, "moment.C.A"), within(0.003 * exact.sizeOf(Kind.END_MOMENT)));
    }

    @ParameterizedTest
    @CsvSource({"truss-roof, bar", "beam-spring, spring", "arch-two-hinged, curved", "unstable-concurrent, concurrent"})
    void whatIsOutOfScopeIsRefusedWithTheReason(String name, String reason) {
        assertThatThrownBy(() -> distributed(named(name)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    private static void assertRow(Worksheet sheet, String row, double ba, double bc, double cb, double cd) {
        assertValues(sheet, Map.of(row + ".B.A", ba, row + ".B.C", bc, row + ".C.B", cb, row + ".C.D", cd));
    }

    private static void assertValues(Worksheet sheet, Map<String, Double> expected) {
        expected.forEach((id, number) -> assertThat(value(sheet, id)).as(id).isCloseTo(number, within(1e-9)));
    }
}
