package org.carryover.structure;

/** A well-formed problem that cannot be solved as asked: it is unstable, or outside the method's scope. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    public Refusal(String key, Object... arguments) {
        super(null, null, false, false);
        this.reason = Text.of(key, arguments);
    }

    public Text text() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.plain();
    }
}
