package org.carryover.methods.steps;

import java.util.stream.Collectors;

/** For headings and captions, which are plain text. */
public final class Subscripts {
    private Subscripts() {}

    /** The same text, with its digits lowered. */
    public static String of(Object text) {
        return text.toString()
                .codePoints()
                .mapToObj(letter -> Character.toString(letter >= '0' && letter <= '9' ? '₀' + letter - '0' : letter))
                .collect(Collectors.joining());
    }
}
