package org.carryover.structure;

/** The shape of a curved member, which passes through its two joints and a third point. */
public record Curve(Shape shape, Vec through, boolean secant) {
    /** A parabola's axis is vertical. */
    public enum Shape {
        PARABOLA,
        CIRCLE
    }
}
