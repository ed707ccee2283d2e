package org.carryover.structure;

/** A point or a direction in the plane. */
public record Vec(double x, double y) {
    public static final Vec ZERO = new Vec(0, 0);
    public static final Vec RIGHT = new Vec(1, 0);
    public static final Vec UP = new Vec(0, 1);
    public static final Vec LEFT = new Vec(-1, 0);
    public static final Vec DOWN = new Vec(0, -1);

    public Vec {
        // Adding zero turns -0.0 into 0.0, so that equal directions are equal records.
        x += 0.0;
        y += 0.0;
    }

    /** The unit vector at this angle from +x; exact along the axes. */
    public static Vec atDegrees(double degrees) {
        double radians = Math.toRadians(degrees);
        var direction = new Vec(Math.cos(radians), Math.sin(radians));
        return degrees % 90 == 0 ? new Vec(Math.rint(direction.x), Math.rint(direction.y)) : direction;
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y;
    }

    /** Positive when {@code other} lies counterclockwise from this. */
    public double cross(Vec other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vec unit() {
        double length = length();
        return new Vec(x / length, y / length);
    }

    /** This vector turned a quarter turn counterclockwise. */
    public Vec left() {
        return new Vec(-y, x);
    }
}
