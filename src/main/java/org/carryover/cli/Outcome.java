package org.carryover.cli;

/** How a command fared with one file, from best to worst. */
enum Outcome {
    SOLVED(0),
    REFUSED(3),
    INVALID(2);

    final int exitStatus;

    Outcome(int exitStatus) {
        this.exitStatus = exitStatus;
    }

    Outcome worse(Outcome other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
