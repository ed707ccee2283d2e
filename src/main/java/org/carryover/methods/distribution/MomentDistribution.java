package org.carryover.methods.distribution;

import java.util.List;
import java.util.Map;
import org.carryover.analysis.Stability;
import org.carryover.methods.Method;
import org.carryover.methods.Option;
import org.carryover.structure.Member;
import org.carryover.structure.Problem;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.worksheet.Worksheet;

/** Hardy Cross's method, for any stable beam or frame of straight members that bend. */
public final class MomentDistribution implements Method {
    /** The share of the largest end moment by which the default stop may leave the answer out. */
    private static final double ACCEPTABLE_ERROR = 0.003;

    private static final int MOST_CELLS_TO_REWORK = 5000;
    private static final double TIGHTEST_DEFAULT_STOP = 2e-6;

    @Override
    public String id() {
        return "moment-distribution";
    }

    @Override
    public List<Option> options() {
        return Settings.OPTIONS;
    }

    @Override
    public boolean gives(String cellId) {
        return !cellId.startsWith("find.") && !cellId.startsWith("degree.");
    }

    @Override
    public Worksheet write(Problem problem, Map<String, String> options, Map<String, String> choices) {
        Settings settings = Settings.in(options, problem.structure());
        refuseOutsideScope(problem.structure());
        if (!settings.stopsByDefault()) {
            return Procedure.follow(problem, settings, choices).sheet();
        }
        // Large sway corrections, or starting moments far above the final ones, magnify what is left undistributed.
        Procedure.Outcome outcome = Procedure.follow(problem, settings, Map.of());
        while (settings.stop() > TIGHTEST_DEFAULT_STOP && !isCloseEnough(outcome, problem, settings)) {
            settings = settings.tightened();
            outcome = Procedure.follow(problem, settings, Map.of());
        }
        return (choices.isEmpty() ? outcome : Procedure.follow(problem, settings, choices)).sheet();
    }

    /**
     * The estimate misses the error in the correction factors, which is large in a frame that is nearly a mechanism. So
     * a sheet with sway is also compared with a longer run of itself, where that is cheap.
     */
    private static boolean isCloseEnough(Procedure.Outcome outcome, Problem problem, Settings settings) {
        double allowed = ACCEPTABLE_ERROR * outcome.largestMoment();
        Worksheet sheet = outcome.sheet();
        if (outcome.error() > allowed
                || sheet.cell("correction.1").isEmpty()
                || sheet.cells().size() > MOST_CELLS_TO_REWORK) {
            return outcome.error() <= allowed;
        }
        Worksheet longer = Procedure.follow(problem, settings.tightened().tightened(), Map.of())
                .sheet();
        return longer.cells().stream()
                .filter(cell -> cell.id().startsWith("moment."))
                .allMatch(cell -> Math.abs(cell.number()
                                - sheet.cell(cell.id()).orElseThrow().number())
                        <= allowed);
    }

    private static void refuseOutsideScope(Structure structure) {
        Stability.require(structure);
        for (Member member : structure.members()) {
            if (member.curve() != null) {
                throw new Refusal("analysis.curved", member.name());
            }
            if (member.isBar()) {
                throw new Refusal("distribution.refuse.bar", member.name());
            }
        }
        for (Support support : structure.supports()) {
            if (support.hasSprings()) {
                throw new Refusal("distribution.refuse.spring", support.joint().name());
            }
        }
    }
}
