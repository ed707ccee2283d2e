package org.carryover.worksheet;

/** How a quantity is written: M, with the subscript AB and the superscript "held". All three are plain text. */
public record Symbol(String base, String subscript, String superscript) {
    public static Symbol of(String base) {
        return new Symbol(base, "", "");
    }

    public static Symbol of(String base, String subscript) {
        return new Symbol(base, subscript, "");
    }
}
