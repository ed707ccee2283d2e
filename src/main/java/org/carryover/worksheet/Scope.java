package org.carryover.worksheet;

/** Supplies the numbers that a formula is evaluated on: the sheet's own, or a student's. */
@FunctionalInterface
public interface Scope {
    /** Every cell at its true value. */
    Scope TRUE = Cell::value;

    Value valueOf(Cell cell);

    default double valueOf(Given given) {
        return given.value();
    }
}
