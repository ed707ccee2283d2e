package org.carryover.render;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carryover.structure.End;
import org.carryover.structure.Freedom;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Mark;

/** Numbers that are set out on the structure itself: code numbers, and Kani's boxes with their contributions. */
record NumberingDrawing(Canvas canvas, Sight sight, List<Mark> marks) {
    private static final double ARROW = 24;
    private static final Box INNER = Box.around(Vec.ZERO, 42, 15);
    private static final Box OUTER = Box.around(Vec.ZERO, 114, 46);
    private static final double COLUMN = 38;
    private static final double LINE = 11;
    private static final int MOST_IN_A_STACK = 3;

    /** The length in pixels that a member needs for the boxes and numbers on it; zero if it has none. */
    static double roomFor(Member member, List<Mark> marks) {
        if (Canvas.only(marks, Mark.Stack.class).findAny().isEmpty()) {
            return Canvas.only(marks, Mark.Code.class).findAny().isPresent() ? 4 * ARROW : 0;
        }
        return member.ends().stream()
                .mapToDouble(end -> member.axis().x() == 0
                        ? OUTER.bottom() + (isBoxed(end.near(), marks) ? 5.5 : 3.5) * LINE
                        : COLUMN + 2 + (isBoxed(end.near(), marks) ? OUTER.right() : 4))
                .sum();
    }

    private static boolean isBoxed(Joint joint, List<Mark> marks) {
        return Canvas.only(marks, Mark.JointBox.class)
                .anyMatch(box -> box.joint().equals(joint));
    }

    void draw(Mark mark) {
        canvas.svg.belongTo("");
        if (mark instanceof Mark.Code code) {
            code(code.freedom(), code.held() ? "quiet" : "action", code.clockwise());
        } else if (mark instanceof Mark.JointBox box) {
            box(box);
        } else if (mark instanceof Mark.Stack stack) {
            stack(stack);
        }
    }

    private void code(Freedom freedom, String style, boolean clockwise) {
        canvas.drawing(freedom);
        Vec at = canvas.at(freedom.joint());
        Lettering number = Lettering.of(String.valueOf(freedom.code()));
        Vec direction = freedom.direction();
        if (direction == null) {
            Vec facing = new Vec(-1, -0.6).unit();
            canvas.svg.turn(style + " code", at, 17, facing, clockwise, 100);
            canvas.labels.add(style + " code", number, at, facing, 20);
            return;
        }
        Vec way = Canvas.way(direction);
        // An arrow along a member would be lost in it.
        Vec aside = Math.abs(way.x()) > Math.abs(way.y()) ? Canvas.UP : Vec.RIGHT;
        Vec tail = at.plus(
                canvas.crowding(freedom.joint(), way) > 0.98 ? aside.times(7).plus(way.times(11)) : way.times(4));
        Vec tip = tail.plus(way.times(ARROW));
        canvas.svg.arrow(style + " code", List.of(tail, tip));
        canvas.labels.add(
                style + " code", number, tip, way.plus(aside.times(0.5)).unit(), 3);
    }

    private void box(Mark.JointBox box) {
        Vec at = canvas.at(box.joint());
        canvas.svg.shape(box.active() ? "body action active" : "body", corners(OUTER, at));
        canvas.svg.shape("body fine", corners(INNER, at));
        IntStream.range(0, 4)
                .forEach(i -> canvas.svg.stroke(
                        "hatch", corners(INNER, at).get(i), corners(OUTER, at).get(i)));
        canvas.labels.reserve(Box.of(corners(OUTER, at)));
        write("compact", box.restraint(), at);
        for (End end : canvas.structure.endsAt(box.joint())) {
            Cell factor = box.factors().get(end);
            if (factor != null) {
                Vec way = Canvas.way(end.axis());
                write("compact quiet", factor, at.plus(new Vec(way.x() * 39, way.y() * 15.5)));
            }
        }
    }

    /** The heading stands above a beam or left of a column, and the contributions on the other side. */
    private void stack(Mark.Stack stack) {
        Vec heading;
        Vec first;
        double down = LINE;
        if (stack.at() instanceof End end) {
            Vec way = Canvas.way(end.axis());
            boolean level = Math.abs(way.x()) > Math.abs(way.y());
            boolean boxed = isBoxed(end.near(), marks);
            Vec beside = canvas.at(end)
                    .plus(way.times(level ? (boxed ? OUTER.right() : 4) + COLUMN / 2 : OUTER.bottom() + LINE * 0.8));
            Vec across = level ? new Vec(0, LINE * 0.9) : new Vec(COLUMN / 2 + 3, 0);
            heading = beside.minus(across);
            first = beside.plus(across);
            down = level || way.y() > 0 ? LINE : -LINE;
        } else {
            Member member = (Member) stack.at();
            Vec middle = canvas.at(member, member.length() / 2);
            heading =
                    middle.plus(member.axis().x() == 0 ? new Vec(-COLUMN / 2 - 3, -1.5 * LINE) : new Vec(0, -5 * LINE));
            first = heading.plus(new Vec(0, LINE));
        }
        write(stack.at() instanceof End ? "compact" : "compact quiet", stack.heading(), heading);
        List<Cell> known = stack.values().stream().filter(sight.knows()).toList();
        List<Cell> shown = known.subList(Math.max(0, known.size() - MOST_IN_A_STACK), known.size());
        for (int i = 0; i < shown.size(); i++) {
            write(
                    i + 1 < shown.size() ? "compact quiet struck" : "compact value",
                    shown.get(i),
                    first.plus(new Vec(0, down * i)));
        }
    }

    private void write(String style, Formula formula, Vec centre) {
        sight.numberOf(formula).ifPresent(value -> {
            canvas.svg.text(
                    style,
                    Box.around(centre.plus(new Vec(0, -1)), COLUMN, Lettering.HEIGHT),
                    Lettering.number(sight.print(formula, value), ""));
            canvas.labels.reserve(Box.around(centre, COLUMN, LINE));
        });
    }

    private static List<Vec> corners(Box box, Vec centre) {
        return Stream.of(
                        new Vec(box.left(), box.top()),
                        new Vec(box.right(), box.top()),
                        new Vec(box.right(), box.bottom()),
                        new Vec(box.left(), box.bottom()))
                .map(centre::plus)
                .toList();
    }
}
