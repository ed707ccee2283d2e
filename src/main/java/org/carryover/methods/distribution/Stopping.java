package org.carryover.methods.distribution;

import java.util.List;
import org.carryover.structure.Text;
import org.carryover.worksheet.Choice;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/** Decides whether a cycle is the last. */
final class Stopping {
    private static final Skill SKILL = new Skill("distribution.skill.stop");
    private static final String STOP = "stop";
    private static final String GO_ON = "go-on";

    private final SheetWriter sheet;
    private final Settings settings;
    private final Loading loading;
    private final Formula largestStart;

    Stopping(SheetWriter sheet, Settings settings, Loading loading, Formula largestStart) {
        this.sheet = sheet;
        this.settings = settings;
        this.loading = loading;
        this.largestStart = largestStart;
    }

    /** @param residual what stopping now would leave undistributed */
    boolean isLast(int cycle, Formula residual) {
        if (settings.cycles().isPresent()) {
            return cycle == settings.cycles().getAsInt();
        }
        if (Formulas.isZero(residual)) {
            return true;
        }
        String id = loading.prefix() + "after." + cycle;
        boolean stops = sheet.choiceAt(id)
                .map(STOP::equals)
                .orElse(residual.number() <= settings.stop() * largestStart.number());
        var tooEarly = new Choice.Objection(
                "stopped-early", "mistake.stopped-early", residual, largestStart, settings.earliestStop());
        var choice = new Choice(
                Text.of("distribution.stop.question"),
                List.of(
                        new Choice.Alternative(GO_ON, Text.of("distribution.stop.go-on"), null),
                        new Choice.Alternative(STOP, Text.of("distribution.stop.stop"), tooEarly)));
        sheet.cell(id, Symbol.of("next"), Kind.CHOICE, SKILL).chosen(choice, new Formula.Chosen(stops ? STOP : GO_ON));
        return stops;
    }
}
