package org.carryover.methods.distribution;

import java.util.List;
import org.carryover.analysis.Prop;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;
import org.carryover.worksheet.Symbol;

/**
 * What one table distributes: the real loads, or one assumed sway.
 *
 * @param prefix starts its cell ids: "", "held." or "sway1."
 * @param name its superscript: "", "held" or "sway 1"
 * @param loaded the structure, with no loads for a sway
 * @param props what holds the joints where they are
 */
record Loading(String prefix, String name, Text title, Structure loaded, List<Prop> props) {
    /** The real loads, on a sheet that has no other. */
    static Loading only(Structure loaded) {
        return new Loading("", "", Text.verbatim(""), loaded, List.of());
    }

    Symbol symbol(String base, String subscript) {
        return new Symbol(base, subscript, name);
    }

    /** A step's title, with the loading's own where a sheet has several. */
    Text heading(String key, Object... arguments) {
        Text step = Text.of(key, arguments);
        return prefix.isEmpty() ? step : Text.of("distribution.within", title, step);
    }
}
