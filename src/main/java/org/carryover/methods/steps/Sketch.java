package org.carryover.methods.steps;

import java.util.List;
import java.util.stream.Stream;
import org.carryover.structure.Text;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Panel;

/** Panels that many steps show. */
public final class Sketch {
    private Sketch() {}

    /** The problem as it is set. */
    public static Panel loaded() {
        return new Panel.Drawing(
                Text.of("steps.figure.problem"),
                List.of(Mark.Layer.LOADS, Mark.Layer.DIMENSIONS, Mark.Layer.STIFFNESSES));
    }

    public static Panel drawing(String captionKey, Stream<? extends Mark> marks, Mark... more) {
        return new Panel.Drawing(
                Text.of(captionKey), Stream.concat(Stream.of(more), marks).toList());
    }
}
