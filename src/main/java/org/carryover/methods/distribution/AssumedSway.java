package org.carryover.methods.distribution;

import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.power;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.carryover.methods.steps.DisplacementDiagram;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.End;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Refusal;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Choice;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/** A sway of the size that makes its largest fixed-end moment a round number. */
final class AssumedSway {
    private static final Skill SKILL = new Skill("distribution.skill.assume");

    private AssumedSway() {}

    /** Writes the choice of that number, and returns the sway Δ = M·L²/6EIδ that goes with it. */
    static Cell write(SheetWriter sheet, Scheme scheme, String prefix, Text title, DisplacementDiagram diagram) {
        double assumed = sheet.choiceAt(prefix + "assumed")
                .map(AssumedSway::chosenMoment)
                .orElse(scheme.settings.swayMoment());
        Cell moment = sheet.cell(prefix + "assumed", Symbol.of("M", "0"), Kind.END_MOMENT, SKILL)
                .chosen(new Choice(Text.of("distribution.assume.question"), List.of()), constant(assumed));
        End stiffest = scheme.ends().stream()
                .filter(end -> diagram.drifts().containsKey(end.member()) && !scheme.startsFree(end))
                .min(Comparator.comparingDouble(
                        end -> swayFor(moment, scheme, diagram, end).number()))
                .orElseThrow(() -> new Refusal("steps.nearly-straight"));
        sheet.step(Text.of("distribution.within", title, Text.of("distribution.assume")))
                .say("distribution.assume.text", stiffest.label())
                .showing(() -> List.of(Sketch.drawing("distribution.figure.sway", Stream.of(diagram.mark()))));
        return sheet.cell(prefix + "size", Symbol.of("Δ"), Kind.DISPLACEMENT, SKILL)
                .timesStiffness(-1)
                .supplied(swayFor(moment, scheme, diagram, stiffest));
    }

    private static Formula swayFor(Cell moment, Scheme scheme, DisplacementDiagram diagram, End end) {
        Cell drift = Objects.requireNonNull(diagram.drifts().get(end.member()));
        int factor = scheme.startsFree(end.opposite()) ? 3 : 6;
        return quotient(
                product(moment, power(Givens.length(end.member()), 2)),
                product(
                        constant(factor),
                        Givens.rigidity(scheme.structure, end.member()),
                        Formulas.signed(drift.number(), drift)));
    }

    private static double chosenMoment(String typed) {
        try {
            return Settings.assumedMoment(typed);
        } catch (InvalidInput outOfRange) {
            throw new InvalidInput("distribution.assume.range");
        }
    }
}
