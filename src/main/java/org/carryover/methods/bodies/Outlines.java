package org.carryover.methods.bodies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.Member;
import org.carryover.structure.Text;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Panel;

/** A load case's diagrams, drawn straight from its loads and reactions. */
public final class Outlines {
    private Outlines() {}

    public static Panel bending(LoadCase loaded, Text caption) {
        return new Panel.Drawing(caption, List.of(new Mark.Diagram(true, pieces(loaded, true, Cut::bending))));
    }

    /** The bending moment; for straight members the shear force too; and the axial force, if there is any. */
    public static List<Panel> all(LoadCase loaded) {
        var panels = new ArrayList<>(List.of(bending(loaded, Text.of("steps.figure.bending"))));
        List<Mark.Piece> shears = pieces(loaded, false, Cut::shear);
        if (!shears.isEmpty()) {
            panels.add(Sketch.drawing("steps.figure.shear", Stream.of(new Mark.Diagram(false, shears))));
        }
        List<Mark.Piece> axial = pieces(loaded, false, Cut::axial);
        if (axial.stream().anyMatch(piece -> piece.expression().number() != 0)) {
            panels.add(Sketch.drawing("bodies.figure.axial", Stream.of(new Mark.AxialDiagram(axial))));
        }
        return panels;
    }

    private static List<Mark.Piece> pieces(LoadCase loaded, boolean withCurves, Function<Cut, Formula> quantity) {
        return Portions.from(
                        loaded.framework().structure(),
                        Member::leftEnd,
                        loaded.loading().added())
                .stream()
                .filter(stretch -> withCurves || stretch.member().curve() == null)
                .map(stretch -> stretch.piece(quantity.apply(Cut.within(loaded, stretch))))
                .toList();
    }
}
