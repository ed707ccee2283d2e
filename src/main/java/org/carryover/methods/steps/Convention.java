package org.carryover.methods.steps;

import java.util.Map;
import org.carryover.methods.Option;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;

/** Which end moments are positive. Builders reason in clockwise moments, and convert on the way in and out. */
public record Convention(boolean isClockwise) {
    public static Convention in(Map<String, String> options, Structure structure) {
        return new Convention(Option.CONVENTION.orDefault(options, structure).equals("clockwise"));
    }

    public int sign() {
        return isClockwise ? 1 : -1;
    }

    /** A clockwise moment as the sheet writes it; or, the same change, a moment on the sheet as a clockwise one. */
    public Formula convert(Formula moment) {
        return Formulas.signed(sign(), moment);
    }

    public Text name() {
        return Text.of(
                isClockwise ? "methods.option.convention.clockwise" : "methods.option.convention.counterclockwise");
    }
}
