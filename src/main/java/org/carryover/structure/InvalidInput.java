package org.carryover.structure;

import java.util.OptionalInt;

/** A file, option or entry that cannot be read. The message names the cause and, in a file, the line. */
public final class InvalidInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;
    private final int line;

    public InvalidInput(String key, Object... arguments) {
        this(Text.of(key, arguments), 0);
    }

    private InvalidInput(Text reason, int line) {
        super(null, null, false, false);
        this.reason = reason;
        this.line = line;
    }

    /** The same error on the given line, unless it already has one. */
    public InvalidInput onLine(int number) {
        return line > 0 ? this : new InvalidInput(reason, number);
    }

    public OptionalInt line() {
        return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
    }

    /** The message without its line. */
    public Text reason() {
        return reason;
    }

    public Text text() {
        return line > 0 ? Text.of("structure.on-line", line, reason) : reason;
    }

    @Override
    public String getMessage() {
        return text().plain();
    }
}
