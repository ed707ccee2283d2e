package org.carryover.analysis;

import java.util.List;

/** A quantity that is smooth between the breaks in a member's loading. */
interface Profile {
    /** The value at a distance from the member's start; {@code after} counts a concentrated load that acts there. */
    double at(double x, boolean after);

    /** Where the value stops rising or falling, strictly between two neighbouring breaks. */
    List<Double> turningPoints(double from, double to);
}
