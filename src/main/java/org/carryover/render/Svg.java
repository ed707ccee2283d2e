package org.carryover.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.carryover.structure.Vec;

/** Collects shapes and lettering, and remembers where the ink is. Colours and line widths come from the style sheet. */
final class Svg {
    private static final double HEAD = 7;
    private static final double TARGET = 11;

    private final StringBuilder body = new StringBuilder();
    private final List<List<Vec>> strokes = new ArrayList<>();
    private Box bounds;
    private String part = "";

    /** @param least the view box, unless the drawing spills out of it */
    Svg(Box least) {
        bounds = least;
    }

    /** Tags what is drawn from now on, so that the page can light it up. */
    void belongTo(String key) {
        part = key;
    }

    String part() {
        return part;
    }

    void line(String style, Vec... points) {
        line(style, List.of(points));
    }

    void line(String style, List<Vec> points) {
        path(style, points, "");
    }

    /** A line over one that is there already, which labels need not avoid twice. */
    void stroke(String style, Vec... points) {
        int before = strokes.size();
        line(style, points);
        strokes.subList(before, strokes.size()).clear();
    }

    /** A disc that takes one alternative of a choice when it is clicked. */
    void target(String cellId, String alternative, String name, Vec at, String glyph) {
        body.append("<g class=\"target\" data-choice=\"")
                .append(StringEscapeUtils.escapeXml10(cellId))
                .append("\" data-value=\"")
                .append(StringEscapeUtils.escapeXml10(alternative))
                .append("\"><title>")
                .append(StringEscapeUtils.escapeXml10(name))
                .append("</title>");
        circle("disc", at, TARGET);
        if (!glyph.isEmpty()) {
            text("glyph", Box.around(at, TARGET, Lettering.HEIGHT), Lettering.of(glyph));
        }
        body.append("</g>");
    }

    void shape(String style, List<Vec> corners) {
        path(style, corners, "Z");
        strokes.add(List.of(corners.get(corners.size() - 1), corners.get(0)));
    }

    void circle(String style, Vec centre, double radius) {
        body.append("<circle")
                .append(attributes(style))
                .append(" cx=\"")
                .append(figure(centre.x()))
                .append("\" cy=\"")
                .append(figure(centre.y()))
                .append("\" r=\"")
                .append(figure(radius))
                .append("\"/>");
        ink(arc(centre, radius, 0, 2 * Math.PI));
    }

    /** A line with a head at its last point. */
    void arrow(String style, List<Vec> points) {
        Vec tip = points.get(points.size() - 1);
        Vec tail = points.get(Math.max(0, points.size() - 3));
        Vec back = tail.minus(tip).unit();
        Vec base = tip.plus(back.times(HEAD));
        var shaft = new ArrayList<>(points);
        shaft.set(shaft.size() - 1, tip.plus(back.times(2)));
        line(style, shaft);
        shape(
                style + " head",
                List.of(
                        tip,
                        base.plus(back.left().times(HEAD * 0.38)),
                        base.minus(back.left().times(HEAD * 0.38))));
    }

    /** An arrow round a point, with its middle in the direction {@code facing}. */
    void turn(String style, Vec centre, double radius, Vec facing, boolean clockwise, double degrees) {
        double middle = Math.atan2(facing.y(), facing.x());
        double half = Math.toRadians(clockwise ? degrees : -degrees) / 2;
        arrow(style, arc(centre, radius, middle - half, middle + half));
    }

    void text(String style, Box box, Lettering lettering) {
        body.append("<text")
                .append(attributes(style))
                .append(" x=\"")
                .append(figure(box.centre().x()))
                .append("\" y=\"")
                .append(figure(box.top() + Lettering.BASELINE))
                .append("\">")
                .append(lettering.markup())
                .append("</text>");
        bounds = bounds.union(box.grown(2, 2));
    }

    /** How many strokes pass through a box, up to a most. */
    int inkIn(Box box, int most) {
        int count = 0;
        for (int i = 0; i < strokes.size() && count < most; i++) {
            count += box.isCrossedBy(strokes.get(i).get(0), strokes.get(i).get(1)) ? 1 : 0;
        }
        return count;
    }

    Box bounds() {
        return bounds;
    }

    Box inked() {
        return Box.of(strokes.stream().flatMap(List::stream).toList());
    }

    String finish(String caption, String style) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"" + style + "\" role=\"img\" aria-label=\""
                + StringEscapeUtils.escapeXml10(caption)
                + "\" width=\"" + figure(bounds.width()) + "\" height=\"" + figure(bounds.height())
                + "\" viewBox=\"" + figure(bounds.left()) + " " + figure(bounds.top()) + " " + figure(bounds.width())
                + " " + figure(bounds.height())
                + "\">" + body + "</svg>";
    }

    static List<Vec> arc(Vec centre, double radius, double from, double to) {
        int pieces = (int) Math.ceil(Math.abs(to - from) * 5);
        return IntStream.rangeClosed(0, pieces)
                .mapToDouble(i -> from + (to - from) * i / pieces)
                .mapToObj(angle -> centre.plus(new Vec(Math.cos(angle), Math.sin(angle)).times(radius)))
                .toList();
    }

    private void path(String style, List<Vec> points, String close) {
        body.append("<path").append(attributes(style)).append(" d=\"");
        for (int i = 0; i < points.size(); i++) {
            body.append(i == 0 ? 'M' : 'L')
                    .append(figure(points.get(i).x()))
                    .append(' ')
                    .append(figure(points.get(i).y()));
        }
        body.append(close).append("\"/>");
        ink(points);
    }

    private void ink(List<Vec> points) {
        for (int i = 1; i < points.size(); i++) {
            strokes.add(List.of(points.get(i - 1), points.get(i)));
        }
        bounds = bounds.union(Box.of(points).grown(3, 3));
    }

    private String attributes(String style) {
        return " class=\"" + style + "\"" + (part.isEmpty() ? "" : " data-part=\"" + part + "\"");
    }

    private static String figure(double pixels) {
        long tenths = Math.round(pixels * 10);
        return (tenths < 0 ? "-" : "") + Math.abs(tenths / 10) + "." + Math.abs(tenths % 10);
    }
}
