package org.carryover.structure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The units of a problem. Temperatures are in °F beside pounds and kips, and otherwise in °C. */
public record Units(String force, String length) {
    public static final List<String> FORCES = List.of("N", "kN", "MN", "lb", "kip", "tf");
    public static final List<String> LENGTHS = List.of("mm", "cm", "m", "in", "ft");

    public Units {
        if (!FORCES.contains(force) || !LENGTHS.contains(length)) {
            throw new InvalidInput("structure.units", FORCES, LENGTHS);
        }
    }

    /** A quantity in another unit, as a number in these units. */
    public double convert(double value, Unit unit) {
        Dimension dimension = unit.dimension();
        double own = Math.pow(sizeOf(force), dimension.force())
                * Math.pow(sizeOf(length), dimension.length())
                * Math.pow(sizeOf(temperature()), dimension.temperature());
        // Fifteen figures drop the conversion's own noise, so that 36 in is exactly 3 ft.
        double converted = value * unit.size() / own;
        return Double.isFinite(converted) ? new BigDecimal(converted, new MathContext(15)).doubleValue() : converted;
    }

    /** How a dimension is written in these units: "kN·m", "kip/ft²", or "" for a pure number. */
    public String label(Dimension dimension) {
        String above = powers(dimension, 1);
        String below = powers(dimension, -1);
        return below.isEmpty() ? above : (above.isEmpty() ? "1" : above) + "/" + below;
    }

    private String temperature() {
        return force.equals("lb") || force.equals("kip") ? "°F" : "°C";
    }

    private String powers(Dimension dimension, int sign) {
        return Stream.of(
                        raised(force, sign * dimension.force()),
                        raised(length, sign * dimension.length()),
                        raised(temperature(), sign * dimension.temperature()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("·"));
    }

    private static String raised(String name, int exponent) {
        if (exponent <= 1) {
            return exponent == 1 ? name : "";
        }
        return name + (exponent <= 4 ? "²³⁴".substring(exponent - 2, exponent - 1) : "^" + exponent);
    }

    private static double sizeOf(String name) {
        return Unit.parse(name).orElseThrow().size();
    }
}
