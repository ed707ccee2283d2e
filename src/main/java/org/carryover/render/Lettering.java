package org.carryover.render;

import org.apache.commons.text.StringEscapeUtils;
import org.carryover.worksheet.Symbol;

/** A label's escaped markup, with an estimate of its width that errs on the wide side. */
record Lettering(String markup, double width) {
    static final double HEIGHT = 17;
    static final double BASELINE = 13;
    private static final double SIZE = 13;

    static Lettering of(String text) {
        return new Lettering(
                StringEscapeUtils.escapeXml10(text),
                text.codePoints().mapToDouble(Lettering::ems).sum() * SIZE);
    }

    /** A number, with a true minus sign and a raised power of ten, and its unit. */
    static Lettering number(String digits, String unit) {
        String[] parts = digits.replace('-', '−').split("e", -1);
        Lettering number =
                parts.length == 1 ? of(parts[0]) : of(parts[0] + "×10").then(small(parts[1], "super"));
        return unit.isEmpty() ? number : number.then(of(" " + unit));
    }

    static Lettering italic(String text) {
        return new Lettering("<tspan class=\"symbol\">" + of(text).markup + "</tspan>", of(text).width + 1);
    }

    static Lettering of(Symbol symbol) {
        return symbol.subscript().isEmpty()
                ? italic(symbol.base())
                : italic(symbol.base()).then(small(symbol.subscript(), "sub"));
    }

    Lettering then(Lettering next) {
        return new Lettering(markup + next.markup, width + next.width);
    }

    /** Firefox has no baseline-shift, so the baseline is moved and then moved back. */
    private static Lettering small(String text, String side) {
        int shift = side.equals("sub") ? 2 : -4;
        return new Lettering(
                "<tspan class=\"small\" dy=\"" + shift + "\">" + of(text).markup + "</tspan><tspan dy=\"" + -shift
                        + "\">&#8203;</tspan>",
                0.75 * of(text).width);
    }

    private static double ems(int letter) {
        if (" .,·/()iIl′".indexOf(letter) >= 0) {
            return 0.36;
        }
        if ("mwMW".indexOf(letter) >= 0 || letter > 0x2E80) {
            return 1.02;
        }
        return Character.isDigit(letter) ? 0.54 : Character.isLowerCase(letter) ? 0.6 : 0.74;
    }
}
