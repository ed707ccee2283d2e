package org.carryover.methods.spans;

import static org.carryover.worksheet.Formulas.signed;

import java.util.function.Function;
import org.carryover.methods.bodies.EndMoments;
import org.carryover.methods.steps.Closing;
import org.carryover.methods.steps.Convention;
import org.carryover.methods.steps.Rivals;
import org.carryover.structure.End;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.SheetWriter;

/** From the sagging moments that these methods find to the end moments, and on to the reactions and diagrams. */
final class Finish {

    private Finish() {}

    static void write(SheetWriter sheet, Convention convention, Function<End, Formula> clockwise) {
        Closing.write(
                sheet,
                convention,
                EndMoments.write(sheet, convention, end -> new Rivals(convention.convert(clockwise.apply(end)))));
    }

    /** A sagging moment is clockwise on a left end. */
    static Formula clockwise(End end, Formula sagging) {
        return signed(end.equals(end.member().leftEnd()) ? 1 : -1, sagging);
    }
}
