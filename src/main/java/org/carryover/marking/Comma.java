package org.carryover.marking;

import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** How to read a comma that could be either: {@code 1,250}. */
public enum Comma {
    THOUSANDS,
    DECIMAL;

    public static Comma in(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? DECIMAL : THOUSANDS;
    }
}
