package org.carryover.course;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import org.carryover.structure.Dimension;
import org.carryover.structure.Unit;
import org.carryover.structure.UnitSystem;
import org.carryover.structure.Units;

/**
 * Turns a problem into a like one in the other system of units. It is not a conversion: lengths and loads are scaled by
 * round factors, so that tidy numbers stay tidy and the shape stays the same. Saved work relies on these factors.
 */
record Restatement(Units written, UnitSystem target) {
    private static final Map<Dimension, Double> TO_US = Map.of(
            Dimension.LENGTH,
            3.0,
            Dimension.FORCE,
            0.2,
            Dimension.of(1, -1),
            0.1,
            Dimension.of(1, 1),
            0.6,
            Dimension.TEMPERATURE,
            2.0,
            new Dimension(0, 0, -1),
            0.5);
    private static final Map<Dimension, Double> TO_SI = Map.of(
            Dimension.LENGTH,
            0.25,
            Dimension.FORCE,
            5.0,
            Dimension.of(1, -1),
            10.0,
            Dimension.of(1, 1),
            1.25,
            Dimension.TEMPERATURE,
            0.5,
            new Dimension(0, 0, -1),
            2.0);

    /** A number in the file's own units, as one in the target's. */
    double of(double number, Dimension dimension) {
        if (dimension.equals(Dimension.NONE)) {
            return number;
        }
        Double factor = (target == UnitSystem.US ? TO_US : TO_SI).get(dimension);
        if (factor != null) {
            return rounded(
                    factor
                            * convert(
                                    number,
                                    dimension,
                                    written,
                                    UnitSystem.of(written).usual()),
                    12);
        }
        // Materials and sections are converted, to two figures in the units that tables give them in.
        Units tabulated = new Units(target.usual().force(), target == UnitSystem.US ? "in" : "m");
        return convert(
                rounded(convert(number, dimension, written, tabulated), 2), dimension, tabulated, target.usual());
    }

    private static double convert(double number, Dimension dimension, Units from, Units to) {
        double size = Math.pow(Unit.parse(from.force()).orElseThrow().size(), dimension.force())
                * Math.pow(Unit.parse(from.length()).orElseThrow().size(), dimension.length());
        return to.convert(number, new Unit(size, Dimension.of(dimension.force(), dimension.length())));
    }

    private static double rounded(double number, int figures) {
        return new BigDecimal(number, new MathContext(figures)).doubleValue();
    }
}
