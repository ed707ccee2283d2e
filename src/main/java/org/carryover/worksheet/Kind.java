package org.carryover.worksheet;

import org.carryover.structure.Dimension;

/** What a number measures. Kinds are narrow, because an entry's rounding is judged against the largest of its kind. */
public enum Kind {
    /** A moment on a member's end. Its sign follows the convention. */
    END_MOMENT(1, 1),
    /** A bending moment at a section, or a couple. */
    MOMENT(1, 1),
    FORCE(1, 0),
    INTENSITY(1, -1),
    LENGTH(0, 1),
    DISPLACEMENT(0, 1),
    ROTATION(0, 0),
    RIGIDITY(1, 2),
    STIFFNESS(1, 1),
    /** A ratio whose natural size is 1. */
    FACTOR(0, 0),
    /** A pure number of any size. */
    NUMBER(0, 0),
    /** An expression that equals zero. Any multiple of it says the same. */
    EQUATION(0, 0),
    CHOICE(0, 0),
    /** A force that a unit load causes. */
    UNIT_FORCE(1, 0),
    /** A moment that a unit load causes. */
    UNIT_MOMENT(1, 1),
    /** nNL. */
    FORCE_PRODUCT(2, 1),
    /** The integral of mM. */
    MOMENT_PRODUCT(2, 3),
    WORK(1, 1),
    AXIAL_RIGIDITY(1, 0),
    /** The area of a moment diagram, or EI times a slope. */
    MOMENT_AREA(1, 2),
    /** The first moment of that area, or EI times a deflection. */
    FIRST_MOMENT(1, 3),
    CURVATURE(0, -1),
    /** A whole number of things. Only the exact number is right. */
    COUNT(0, 0),
    /** A term of a stiffness matrix. It is printed to five figures, because large terms nearly cancel. */
    MATRIX_TERM(1, 0),
    AREA(0, 2),
    PRESSURE(1, -2),
    DENSITY(1, -3);

    private final int force;
    private final int length;

    Kind(int force, int length) {
        this.force = force;
        this.length = length;
    }

    public Dimension dimension() {
        return Dimension.of(force, length);
    }
}
