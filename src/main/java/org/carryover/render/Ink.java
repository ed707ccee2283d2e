package org.carryover.render;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a shape is drawn on white paper, with no style sheet. It follows {@code frontend/src/styles/figure.css}. */
record Ink(String colour, double width, boolean dashed, Fill fill, double opacity) {
    /** What is inside a shape. */
    enum Fill {
        NONE,
        PAPER,
        TINT,
        SOLID
    }

    private static final Map<String, String> COLOURS = byClass(Map.of(
            "A8281C", "load exact compression",
            "1F4E8C", "value result clamp prop displaced deflected diagram contraflexure tension",
            "1C6B3A", "action",
            "5A5F69", "quiet dimension axis grid face",
            "B36200", "portion"));
    private static final Map<String, Double> WIDTHS = byClass(Map.of(
            3.2,
            "member",
            1.7,
            "action result deflected",
            0.7,
            "hatch dimension grid",
            0.9,
            "fine",
            5.0,
            "portion",
            2.2,
            "stressed"));
    private static final Map<String, Fill> FILLS =
            byClass(Map.of(Fill.PAPER, "body hinge", Fill.TINT, "diagram", Fill.SOLID, "head clamp contraflexure"));

    static Ink of(Collection<String> classes) {
        boolean head = classes.contains("head");
        return new Ink(
                last(classes, COLOURS, "1D1F24"),
                head ? 0.5 : classes.contains("thin") || classes.contains("plate") ? 1.7 : last(classes, WIDTHS, 1.2),
                !head
                        && Stream.of("imposed", "displaced", "exact", "axis", "face")
                                .anyMatch(classes::contains),
                last(classes, FILLS, Fill.NONE),
                classes.contains("faded") ? 0.22 : 1);
    }

    private static <T> T last(Collection<String> classes, Map<String, T> table, T otherwise) {
        return classes.stream().filter(table::containsKey).map(table::get).reduce(otherwise, (earlier, later) -> later);
    }

    private static <T> Map<String, T> byClass(Map<T, String> classes) {
        var table = new HashMap<String, T>();
        classes.forEach(
                (value, names) -> Pattern.compile(" ").splitAsStream(names).forEach(name -> table.put(name, value)));
        return table;
    }
}
