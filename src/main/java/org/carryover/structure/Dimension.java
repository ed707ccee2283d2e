package org.carryover.structure;

/** Powers of force, length and temperature. */
public record Dimension(int force, int length, int temperature) {
    public static final Dimension NONE = new Dimension(0, 0, 0);
    public static final Dimension FORCE = new Dimension(1, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, 1, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 1);

    public static Dimension of(int force, int length) {
        return new Dimension(force, length, 0);
    }

    /** This times {@code other} raised to a power. */
    public Dimension times(Dimension other, int power) {
        return new Dimension(
                force + other.force * power, length + other.length * power, temperature + other.temperature * power);
    }
}
