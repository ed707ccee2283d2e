package org.carryover.render;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Panel;

/** The panels that show no structure: plans and sections, and bar charts. */
record PlanDrawing(int width, int height) {
    private static final double MARGIN = 70;
    private static final double ROW = 24;

    String svg(Panel.Plan plan) {
        Box extent = Box.of(plan.outlines().stream()
                .flatMap(outline -> outline.points().stream())
                .toList());
        double scale = Math.min(
                (width - 2 * MARGIN) / extent.width(), Math.max(100, Math.min(height, 340) - MARGIN) / extent.height());
        UnaryOperator<Vec> onPage =
                point -> new Vec(point.x() - extent.left(), extent.bottom() - point.y()).times(scale);
        var svg = new Svg(new Box(0, 0, extent.width() * scale, extent.height() * scale).grown(12, 12));
        for (Panel.Outline outline : plan.outlines()) {
            List<Vec> points = outline.points().stream().map(onPage).toList();
            switch (outline.ink()) {
                case THIN -> svg.line("dimension", points);
                case THICK -> svg.line("member", points);
                case SOLID -> svg.shape("body", points);
                case SHADED -> svg.shape("diagram", points);
                case ARROW -> svg.arrow("load", points);
            }
        }
        var labels = new Labels(svg);
        plan.labels()
                .forEach(label -> labels.add(
                        "quiet",
                        Lettering.of(label.words().plain()),
                        onPage.apply(label.at()),
                        Canvas.way(label.towards()),
                        5));
        labels.place();
        return svg.finish(plan.caption().plain(), "drawing");
    }

    Optional<String> svg(Panel.Bars bars, Sight sight) {
        List<Optional<Double>> values =
                bars.values().stream().map(sight::numberOf).toList();
        double largest = values.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Math::abs)
                .max()
                .orElse(0);
        double room = Math.min(width, 420) - 2.4 * MARGIN;
        var svg = new Svg(new Box(0, 0, room + MARGIN, ROW * values.size()));
        var labels = new Labels(svg);
        svg.line("dimension", Vec.ZERO, new Vec(0, ROW * values.size()));
        for (int i = 0; i < values.size(); i++) {
            double y = ROW * (i + 0.5);
            double value = values.get(i).orElse(0.0);
            double length = largest == 0 ? 0 : room * Math.abs(value) / largest;
            labels.add("quiet", Lettering.of(bars.names().get(i)), new Vec(0, y), Vec.LEFT, 6);
            if (values.get(i).isPresent()) {
                svg.shape(
                        value < 0 ? "diagram compression" : "diagram",
                        List.of(new Vec(0, y - 7), new Vec(length, y - 7), new Vec(length, y + 7), new Vec(0, y + 7)));
                labels.add(
                        "value",
                        Lettering.number(sight.print(bars.values().get(i), value), ""),
                        new Vec(length, y),
                        Vec.RIGHT,
                        5);
            }
        }
        labels.place();
        return Optional.of(svg.finish(bars.caption().plain(), "drawing"));
    }
}
