package org.carryover.marking;

import java.util.List;
import org.carryover.structure.Part;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Value;

/**
 * A mistake that reproduces an entry.
 *
 * @param source the cell where it was made: the entry's own, or a skipped one that leads to it
 * @param gives what the mistake makes of the entry's cell
 * @param parts what the figure should point at
 */
public record Diagnosis(String id, Text explanation, Cell source, Value gives, List<Part> parts) {
    public Diagnosis {
        parts = List.copyOf(parts);
    }

    /** A few words, for a list of mistakes made. */
    public Text name() {
        return Text.of("mistake." + id + ".name");
    }
}
