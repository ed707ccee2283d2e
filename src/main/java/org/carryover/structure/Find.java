package org.carryover.structure;

import java.util.OptionalDouble;

/** A value that the problem asks for. */
public sealed interface Find {
    String name();

    record Displacement(String name, Joint joint, Vec direction) implements Find {}

    /** Clockwise. */
    record Rotation(String name, Joint joint) implements Find {}

    /** Positive when the joints move apart. */
    record Separation(String name, Joint first, Joint second) implements Find {}

    /** Clockwise. */
    record ChordRotation(String name, Member member) implements Find {}

    /**
     * A value at one section of a member.
     *
     * @param at the distance from the member's start; empty for wherever the magnitude is greatest
     * @param after under a concentrated load, whether the section is just past it
     * @param direction the direction of a displacement
     */
    record AtSection(String name, Quantity quantity, Member member, OptionalDouble at, boolean after, Vec direction)
            implements Find {}

    /** What can be wanted at a section. */
    enum Quantity {
        DISPLACEMENT,
        ROTATION,
        BENDING,
        SHEAR,
        AXIAL
    }
}
