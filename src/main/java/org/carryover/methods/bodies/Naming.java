package org.carryover.methods.bodies;

import java.util.Locale;
import org.carryover.structure.Dimension;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Measure;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/**
 * How the cells of one load case are named and measured.
 *
 * @param prefix starts each id
 * @param isUnit whether the load is a unit one, whose effects are written in small letters
 * @param per what the effects are divided by: nothing, or the dimension of the unit load
 */
public record Naming(String prefix, String superscript, boolean isUnit, Dimension per) {
    /** The problem's own loads, whose reactions and bar forces are results. */
    public static final Naming REAL = new Naming("", "", false, Dimension.NONE);

    public Symbol symbol(Symbol plain) {
        return new Symbol(
                isUnit ? plain.base().toLowerCase(Locale.ROOT) : plain.base(),
                plain.subscript(),
                plain.superscript().isEmpty() || superscript.isEmpty()
                        ? plain.superscript() + superscript
                        : superscript + ", " + plain.superscript());
    }

    public Measure measure(boolean moment) {
        Kind force = isUnit ? Kind.UNIT_FORCE : Kind.FORCE;
        return new Measure(moment ? (isUnit ? Kind.UNIT_MOMENT : Kind.MOMENT) : force, "", 0, per);
    }

    public Cell.Draft cell(SheetWriter sheet, String id, Symbol plain, boolean moment, Skill skill) {
        return sheet.cell(prefix + id, symbol(plain), measure(moment).kind(), skill)
                .per(per);
    }
}
