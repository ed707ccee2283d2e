package org.carryover.render;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carryover.structure.Centreline;
import org.carryover.structure.Dimension;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Part;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Mark;
import org.jspecify.annotations.Nullable;

/** A structure's place on the page. Page coordinates are pixels, with y running downwards. */
final class Canvas {
    static final Vec UP = new Vec(0, -1);
    static final Vec DOWN = new Vec(0, 1);
    private static final double MARGIN = 62;
    private static final double MARGIN_WITHOUT_LOADS = 40;
    /** Below these lengths a typical member has no room for its labels, so a large structure spills and is shrunk. */
    private static final double SHORTEST = 62;

    private static final double SHORTEST_FREE_BODY = 130;

    private static final double GAP = 30;

    /** Kani's small lettering may shrink to this share of its size. Beyond that the figure scrolls. */
    private static final double LEAST_SHRINKAGE = 0.78;

    final Structure structure;
    final Svg svg;
    final Labels labels;
    /** Whether the members are drawn as free bodies, short of their joints. */
    final boolean apart;

    /** Whether the supports are drawn. */
    final boolean supported;

    /** The sheet's own structure, whose parts the page can light up. */
    private final Structure original;

    /** What is drawn in full; null for everything. */
    private final @Nullable Set<Part> isolated;

    /** The room that there is, for a drawing whose lettering is too small to shrink far. */
    private final @Nullable Vec tightRoom;

    private final Map<Double, String> letters;
    private final double scale;
    private final Vec corner;

    Canvas(Structure original, int width, int height, List<Mark> marks) {
        this.original = original;
        structure = only(marks, Mark.Instead.class)
                .map(Mark.Instead::structure)
                .findFirst()
                .orElse(original);
        isolated = only(marks, Mark.Isolated.class)
                .map(Mark.Isolated::parts)
                .findFirst()
                .orElse(null);
        letters = only(marks, Mark.Letters.class)
                .map(Mark.Letters::bySize)
                .findFirst()
                .orElse(Map.of());
        apart = marks.contains(Mark.Layer.FREE_BODIES);
        supported = !apart
                && !marks.contains(Mark.Layer.NO_SUPPORTS)
                && marks.stream().noneMatch(DiagramDrawing::isDiagram)
                && (marks.stream().noneMatch(Mark.Shapes.class::isInstance) || !structure.equals(original));
        double above = marks.contains(Mark.Layer.LOADS)
                        || marks.contains(Mark.Layer.DIMENSIONS)
                        || marks.stream().anyMatch(Mark.Arrow.class::isInstance)
                ? MARGIN
                : MARGIN_WITHOUT_LOADS;
        Box extent = Box.of(Stream.concat(
                        structure.members().stream().flatMap(member -> outline(member).stream()),
                        only(marks, Mark.Point.class).map(Mark.Point::at))
                .toList());
        double typical = structure.members().stream()
                .mapToDouble(Member::length)
                .sorted()
                .toArray()[(structure.members().size() - 1) / 2];
        double side = extent.height() == 0 ? MARGIN / 2 : MARGIN;
        double fit = Math.min((width - 2 * side) / extent.width(), Math.max(1, height - 2 * above) / extent.height());
        tightRoom = only(marks, Mark.Stack.class).findAny().isPresent() ? new Vec(width, height) : null;
        double forNumbers = structure.members().stream()
                .mapToDouble(member -> NumberingDrawing.roomFor(member, marks) / Math.max(member.length(), typical / 2))
                .max()
                .orElse(0);
        scale = Math.max(Math.max(fit, forNumbers), (apart ? SHORTEST_FREE_BODY : SHORTEST) / typical);
        corner = new Vec(extent.left(), extent.bottom());
        svg = new Svg(new Box(0, 0, extent.width() * scale, extent.height() * scale).grown(side, above));
        labels = new Labels(svg);
    }

    /** A direction of the structure, on the page. */
    static Vec way(Vec direction) {
        return new Vec(direction.x(), -direction.y());
    }

    Vec at(Vec point) {
        return way(point.minus(corner)).times(scale);
    }

    Vec at(Joint joint) {
        return at(joint.at());
    }

    Vec at(End end) {
        return at(end.member(), end.isStart() ? 0 : end.member().extent());
    }

    Vec at(Member member, double fromStart) {
        double gap = apart && member.curve() == null ? Math.min(GAP / scale, 0.28 * member.length()) : 0;
        return at(member.pointAt(gap + fromStart * (1 - 2 * gap / member.length())));
    }

    /** The member's axis on the page. */
    List<Vec> path(Member member) {
        return member.curve() == null
                ? List.of(at(member.startEnd()), at(member.endEnd()))
                : outline(member).stream().map(this::at).toList();
    }

    boolean shows(Part part) {
        return isolated == null || isolated.contains(part);
    }

    /** The way that a member leaves its end, on the page. */
    static Vec leaving(End end) {
        return way(Centreline.from(end).tangent(0));
    }

    static <T> Stream<T> only(List<Mark> marks, Class<T> type) {
        return marks.stream().filter(type::isInstance).map(type::cast);
    }

    private static List<Vec> outline(Member member) {
        Centreline line = Centreline.from(member.startEnd());
        int pieces = member.curve() == null ? 1 : 40;
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(i -> i == pieces ? member.end().at() : line.point(line.span() * i / pieces))
                .toList();
    }

    double lengthOf(Member member) {
        return at(member.endEnd()).minus(at(member.startEnd())).length();
    }

    /** The side of a member that faces away from the middle of the structure; above, for a beam. */
    Vec outside(Member member) {
        Vec top = way(member.leftEnd().axis().left());
        Vec middle = Box.of(structure.joints().stream().map(this::at).toList()).centre();
        boolean upright = Math.abs(top.x()) > Math.abs(top.y());
        return upright && top.dot(at(member, member.extent() / 2).minus(middle)) < 0 ? top.times(-1) : top;
    }

    /** How nearly a member leaves the joint in this direction: 1 if one does exactly. */
    double crowding(Joint joint, Vec way) {
        return structure.endsAt(joint).stream()
                .filter(end -> shows(end.member()) || end.member().isBar())
                .mapToDouble(end -> leaving(end).dot(way))
                .max()
                .orElse(-1);
    }

    /** The same at any point. Away from the joints there is always room. */
    double crowding(Vec point, Vec way) {
        return structure.joints().stream()
                .filter(joint -> joint.at().equals(point))
                .mapToDouble(joint -> crowding(joint, way))
                .max()
                .orElse(-1);
    }

    void drawing(Part part) {
        svg.belongTo(Figure.keyOf(part instanceof Load ? original : structure, part));
    }

    Lettering quantity(double value, Dimension dimension) {
        String letter = letters.get(value);
        return letter != null
                ? Lettering.italic(letter)
                : Lettering.number(Numbers.plain(value), structure.units().label(dimension));
    }

    String finish(String caption) {
        labels.place();
        boolean dense = tightRoom != null
                && (LEAST_SHRINKAGE * svg.bounds().width() > tightRoom.x()
                        || LEAST_SHRINKAGE * svg.bounds().height() > tightRoom.y());
        return svg.finish(caption, dense ? "drawing dense" : "drawing");
    }
}
