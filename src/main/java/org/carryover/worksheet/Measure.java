package org.carryover.worksheet;

import org.carryover.structure.Dimension;

/** A kind of number, perhaps as a multiple of a stiffness left as a symbol: 480/EI is 480 times EI to the power −1.
 *
 * @param per what the kind is divided by: a flexibility is a displacement per force */
public record Measure(Kind kind, String stiffness, int power, Dimension per) {
    public Measure {
        power = stiffness.isEmpty() ? 0 : power;
    }

    public Measure(Kind kind, String stiffness, int power) {
        this(kind, stiffness, power, Dimension.NONE);
    }

    public static Measure of(Kind kind) {
        return new Measure(kind, "", 0);
    }

    /** The dimension of the number alone, without the symbol. */
    public Dimension dimension() {
        int length = switch (stiffness) {
            case "EI" -> 2;
            case "E" -> -2;
            default -> 0;
        };
        return kind.dimension().times(per, -1).times(Dimension.of(1, length), -power);
    }
}
