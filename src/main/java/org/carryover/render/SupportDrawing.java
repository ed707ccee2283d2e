package org.carryover.render;

import java.util.List;
import java.util.stream.IntStream;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;

/** The textbook symbols for supports, at one point of the page. */
record SupportDrawing(Svg svg, Vec at, String style) {
    /** How far a symbol reaches from its joint. */
    static final double DEPTH = 24;

    /** @param down the direction from the joint to the ground */
    void draw(Support support, Vec down) {
        switch (support.type()) {
            case FIXED -> ground(down, 0, 15);
            case PIN -> {
                triangle(down, 15);
                ground(down, 15, 13);
            }
            case ROLLER -> roller(down);
            case SLIDER -> {
                svg.line(style + " plate", point(down, 0, -13), point(down, 0, 13));
                wheels(down, 0);
            }
            case SPRING -> {}
        }
        if (support.ky() > 0) {
            spring(Canvas.DOWN);
        }
        if (support.kx() > 0) {
            spring(Vec.LEFT);
        }
        if (support.kr() > 0) {
            svg.line(
                    style,
                    IntStream.rangeClosed(0, 40)
                            .mapToObj(i -> at.plus(Vec.atDegrees(i * 16.0).times(3 + i * 0.28)))
                            .toList());
        }
    }

    void roller(Vec down) {
        triangle(down, 12);
        wheels(down, 12);
    }

    private void triangle(Vec down, double depth) {
        svg.shape(style + " body", List.of(at, point(down, depth, -8), point(down, depth, 8)));
    }

    private void wheels(Vec down, double depth) {
        svg.circle(style + " body", point(down, depth + 2.8, -4.5), 2.6);
        svg.circle(style + " body", point(down, depth + 2.8, 4.5), 2.6);
        ground(down, depth + 5.6, 13);
    }

    private void spring(Vec down) {
        svg.line(
                style,
                IntStream.rangeClosed(0, 9)
                        .mapToObj(i -> point(down, i * 3.2, i < 2 || i > 7 ? 0 : i % 2 == 0 ? 5 : -5))
                        .toList());
        ground(down, 28.8, 11);
    }

    private void ground(Vec down, double depth, int half) {
        svg.line(style + " plate", point(down, depth, -half), point(down, depth, half));
        for (int across = -half; across <= half - 4; across += 5) {
            svg.line(style + " hatch", point(down, depth, across), point(down, depth + 5, across + 5));
        }
    }

    private Vec point(Vec down, double depth, double across) {
        return at.plus(down.times(depth)).plus(down.left().times(across));
    }
}
