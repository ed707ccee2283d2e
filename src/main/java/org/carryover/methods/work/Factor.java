package org.carryover.methods.work;

import java.util.List;
import org.carryover.methods.bodies.Link;
import org.carryover.methods.bodies.Stretch;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Measure;

/** A set of internal forces that a table multiplies by another. A cell is written when it is first asked for. */
public interface Factor {
    /** "M" or "N", "m" or "n": the heading of its bending moments, or of its axial forces. */
    String heading(boolean bending);

    Measure measure(boolean bending);

    Cell bar(Member bar);

    Cell bending(Stretch stretch);

    /** On a parabola, the axial force times sec θ. */
    Cell axial(Stretch stretch);

    Formula reaction(Link link);

    /** Whether this reaction is released. Its support's movement then belongs to the equation of compatibility. */
    boolean isRedundant(Link link);

    /** The settlements, temperatures and misfits that come with these forces. */
    default List<Load> imposed() {
        return List.of();
    }
}
