package org.carryover.methods.bodies;

import java.util.function.Function;
import org.carryover.methods.steps.Rivals;
import org.carryover.structure.Part;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Mistake;

/** The ways that students misread the loads on a free body. */
enum Slip {
    NONE,
    /** Applied couples are left out. */
    COUPLES,
    /** A load per length is taken as a force. */
    INTENSITY,
    /** A triangle's centroid is measured from the wrong end. */
    CENTROID,
    /** A load that runs up to a cut is given its whole length as a lever arm. */
    WHOLE_ARM;

    /** Adds each of these as a rival of a formula that can be built with any of them. */
    static Rivals rivalsOf(Function<Slip, Formula> formula, Part part) {
        return new Rivals(formula.apply(NONE))
                .or(Mistake.of("applied-couple-left-out", formula.apply(COUPLES), part))
                .or(Mistake.of("intensity-as-force", formula.apply(INTENSITY), part)
                        .rare())
                .or(Mistake.of("centroid-wrong-end", formula.apply(CENTROID), part))
                .or(Mistake.of("whole-arm", formula.apply(WHOLE_ARM), part));
    }
}
