package org.carryover.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.carryover.structure.Vec;

/** Places each label as near its point as it can go without touching another label, and off the ink if possible. */
final class Labels {
    private static final double RING = 5;
    private static final int RINGS = 9;
    private static final int BEARINGS = 16;
    private static final double COST_OF_INK = 40;
    private static final double COST_OF_A_RADIAN = 9;

    private record Label(String style, String part, Lettering lettering, Vec at, Vec towards, double clearance) {}

    private final Svg svg;
    private final List<Label> waiting = new ArrayList<>();
    private final List<Box> placed = new ArrayList<>();

    Labels(Svg svg) {
        this.svg = svg;
    }

    /** Labels wait until the ink is down. */
    void add(String style, Lettering lettering, Vec at, Vec towards, double clearance) {
        waiting.add(new Label(style, svg.part(), lettering, at, towards, clearance));
    }

    /** Keeps the labels out of a space. */
    void reserve(Box space) {
        placed.add(space);
    }

    /** Joint names go last: they have the most room to move. Returns the space that all labels take. */
    List<Box> place() {
        waiting.sort(Comparator.comparing(label -> label.style.startsWith("joint")));
        for (Label label : waiting) {
            Box box = bestPlace(label);
            placed.add(box);
            svg.belongTo(label.part);
            svg.text(label.style, box, label.lettering);
        }
        waiting.clear();
        svg.belongTo("");
        return placed;
    }

    private Box bestPlace(Label label) {
        Box best = null;
        double least = Double.MAX_VALUE;
        for (int ring = 0; best == null || (ring < RINGS && ring * RING < least); ring++) {
            for (int bearing = 0; bearing < BEARINGS; bearing++) {
                double turn = (bearing + 1) / 2 * (bearing % 2 == 0 ? -2 : 2) * Math.PI / BEARINGS;
                double cost = ring * RING + COST_OF_A_RADIAN * Math.abs(turn);
                Box box = boxAt(label, turn, ring * RING);
                if (cost < least && placed.stream().noneMatch(box.grown(2, 0)::overlaps)) {
                    cost += COST_OF_INK * svg.inkIn(box.grown(1.5, -1.5), 2);
                    if (cost < least) {
                        least = cost;
                        best = box;
                    }
                }
            }
        }
        return best;
    }

    private static Box boxAt(Label label, double turn, double further) {
        Vec way = label.towards.times(Math.cos(turn)).plus(label.towards.left().times(Math.sin(turn)));
        double width = label.lettering.width();
        double toEdge = Math.min(width / 2 / Math.abs(way.x()), Lettering.HEIGHT / 2 / Math.abs(way.y()));
        return Box.around(label.at.plus(way.times(label.clearance + further + toEdge)), width, Lettering.HEIGHT);
    }
}
