package org.carryover.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.carryover.structure.Centreline;
import org.carryover.structure.Dimension;
import org.carryover.structure.Member;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Symbol;

/** What statics adds to a structure: forces at any point, bar forces, cuts, portions, and places to click. */
record BodyDrawing(Canvas canvas, Sight sight) {
    private static final double ARROW = 34;
    private static final int SAMPLES = 16;

    void draw(Mark mark) {
        canvas.svg.belongTo("");
        if (mark instanceof Mark.Arrow arrow) {
            arrow(arrow);
        } else if (mark instanceof Mark.Twist twist) {
            twist(twist);
        } else if (mark instanceof Mark.Torque torque) {
            torque(torque);
        } else if (mark instanceof Mark.BarForce force) {
            barForce(force);
        } else if (mark instanceof Mark.Section section) {
            section(section.bars());
        } else if (mark instanceof Mark.Reach reach) {
            reach(Centreline.from(reach.origin()), reach.range());
        } else if (mark instanceof Mark.ThrustLine line
                && sight.seesAnswers()
                && !line.points().isEmpty()) {
            canvas.svg.line(
                    "action imposed", line.points().stream().map(canvas::at).toList());
        } else if (mark instanceof Mark.CutBar cut) {
            canvas.svg.line("face", canvas.path(cut.bar()));
        } else if (mark == Mark.Layer.ANALOGOUS_WIDTHS) {
            strips();
        } else if (mark instanceof Mark.Point point) {
            point(point);
        } else if (mark == Mark.Layer.POSITIVE_FACES && !canvas.structure.isLevel()) {
            canvas.structure.members().stream()
                    .filter(member -> !member.isBar())
                    .forEach(member -> {
                        Centreline line = Centreline.from(member.leftEnd());
                        canvas.svg.line("face", beside(line, 0.06 * line.span(), 0.94 * line.span(), 5));
                    });
        }
    }

    /** Comes after everything else, so that nothing covers it. */
    void target(Mark.Target target) {
        Vec at = canvas.at(target.at()).plus(Canvas.way(target.aside()));
        canvas.svg.target(
                target.cellId(),
                target.alternative().id(),
                target.alternative().label().plain(),
                at,
                target.glyph());
    }

    /** A known force is drawn the way that it acts, and an unknown one in its positive direction. */
    private void arrow(Mark.Arrow arrow) {
        double sense = senseOf(arrow.size());
        if (sense == 0) {
            return;
        }
        Vec at = canvas.at(arrow.at());
        Vec way = Canvas.way(arrow.direction()).times(sense);
        Vec side = arrow.pulls() ? Canvas.way(arrow.direction()) : way.times(-1);
        if (!arrow.pulls() && canvas.crowding(arrow.at(), side) > 0.9 && canvas.crowding(arrow.at(), way) <= 0.9) {
            side = way;
        }
        Vec near = at.plus(side.times(arrow.pulls() ? 6 : 3));
        Vec far = near.plus(side.times(ARROW));
        boolean applied = arrow.role() == Mark.Role.APPLIED;
        canvas.svg.arrow(applied ? "action" : "result", side.dot(way) > 0 ? List.of(near, far) : List.of(far, near));
        canvas.labels.add(
                applied ? "value action" : "value", label(arrow.name(), arrow.size(), arrow.role()), far, side, 2);
    }

    private void twist(Mark.Twist twist) {
        double sense = senseOf(twist.clockwise());
        if (sense != 0) {
            Vec at = canvas.at(twist.at());
            Vec facing = Canvas.way(twist.facing());
            canvas.svg.turn("action", at, 16, facing, sense > 0, twist.facing().equals(Vec.UP) ? 220 : 130);
            canvas.labels.add(
                    "value action",
                    label(twist.name(), twist.clockwise(), twist.role()),
                    at,
                    facing.plus(facing.y() > 0.7 ? Vec.LEFT : Canvas.UP.times(1.2))
                            .unit(),
                    18);
        }
    }

    private void torque(Mark.Torque torque) {
        Vec way = Vec.RIGHT.times(Math.signum(torque.size()));
        Vec middle = canvas.at(torque.joint()).plus(Canvas.UP.times(14));
        canvas.svg.line("load fine", canvas.at(torque.joint()), middle);
        for (double tip : List.of(12.0, 19.0)) {
            canvas.svg.arrow("load", List.of(middle.minus(way.times(19)), middle.plus(way.times(tip))));
        }
        canvas.labels.add("load", canvas.quantity(Math.abs(torque.size()), Dimension.of(1, 1)), middle, Canvas.UP, 4);
    }

    private void barForce(Mark.BarForce force) {
        sight.numberOf(force.tension()).ifPresent(tension -> {
            Member bar = force.bar();
            String digits = sight.print(force.tension(), tension);
            String style = digits.equals("0") ? "quiet" : tension > 0 ? "tension" : "compression";
            Vec along = Canvas.way(bar.axis()).times(4.5);
            canvas.drawing(bar);
            canvas.svg.stroke(
                    "stressed " + style,
                    canvas.at(bar.startEnd()).plus(along),
                    canvas.at(bar.endEnd()).minus(along));
            canvas.labels.add(
                    style, Lettering.number(digits, ""), canvas.at(bar, bar.length() / 2), canvas.outside(bar), 1);
        });
    }

    /** Through the middles of the bars, in the order that they come across the structure. */
    private void section(List<Member> bars) {
        var middles = new ArrayList<>(
                bars.stream().map(bar -> canvas.at(bar, bar.length() / 2)).toList());
        Box extent = Box.of(middles);
        middles.sort(Comparator.comparingDouble(extent.width() > extent.height() ? Vec::x : Vec::y));
        Vec first = middles.get(0);
        Vec last = middles.get(middles.size() - 1);
        Vec way = first.equals(last)
                ? Canvas.way(bars.get(0).axis().left())
                : last.minus(first).unit();
        middles.add(0, first.minus(way.times(22)));
        middles.add(last.plus(way.times(22)));
        canvas.svg.line("action imposed", middles);
    }

    private void reach(Centreline line, Cell.Range range) {
        canvas.svg.stroke("portion", beside(line, range.from(), range.to(), 0).toArray(Vec[]::new));
        double cut = range.from() + 0.6 * (range.to() - range.from());
        canvas.svg.line(
                "action", beside(line, 0, 0, 9).get(0), beside(line, 0, 0, 19).get(0));
        canvas.svg.line(
                "action",
                beside(line, cut, cut, -7).get(0),
                beside(line, cut, cut, 19).get(0));
        List<Vec> path = beside(line, 0, cut, 14);
        canvas.svg.arrow("action", path);
        canvas.labels.add(
                "value action",
                Lettering.italic(range.variable().name()),
                path.get(2 * SAMPLES / 3),
                Plot.top(line, 2 * cut / 3).times(-1),
                2);
    }

    private void point(Mark.Point point) {
        canvas.svg.circle("action", canvas.at(point.at()), 7);
        if (!point.name().isEmpty()) {
            canvas.labels.add("value action", Lettering.italic(point.name()), canvas.at(point.at()), Canvas.DOWN, 8);
        }
    }

    /** A line under the member, as seen from its left end. */
    private List<Vec> beside(Centreline line, double from, double to, double pixels) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> from + (to - from) * i / SAMPLES)
                .mapToObj(x -> canvas.at(line.point(x)).minus(Plot.top(line, x).times(pixels)))
                .toList();
    }

    private double senseOf(Formula size) {
        return sight.numberOf(size)
                .map(value -> sight.print(size, value).equals("0") ? 0 : Math.signum(value))
                .orElse(size instanceof Formula.Negation ? -1.0 : 1.0);
    }

    private Lettering label(Symbol name, Formula size, Mark.Role role) {
        return sight.numberOf(size)
                .filter(value -> role == Mark.Role.FOUND)
                .map(value -> Lettering.number(sight.print(size, Math.abs(value)), ""))
                .orElse(name.base().equals("1") ? Lettering.of("1") : Lettering.of(name));
    }

    private void strips() {
        List<Member> members = canvas.structure.members();
        double least = members.stream()
                .mapToDouble(member -> member.section().ei())
                .min()
                .orElseThrow();
        for (Member member : members) {
            Vec half = Canvas.way(member.axis().left())
                    .times(10 * least / member.section().ei());
            Vec start = canvas.at(member.start());
            Vec end = canvas.at(member.end());
            canvas.svg.shape("diagram", List.of(start.plus(half), end.plus(half), end.minus(half), start.minus(half)));
        }
    }
}
