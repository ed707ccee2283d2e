package org.carryover.worksheet;

import java.util.List;
import java.util.Map;

/** A symbol that stays a symbol: the x along a member, or an unknown in an equation. */
public record Variable(Symbol symbol) implements Formula {
    public static final Variable X = new Variable(Symbol.of("x"));

    /** As a student types it: "x", "c1", "θB". */
    public String name() {
        return symbol.subscript().isEmpty() ? symbol.base() : symbol.base() + symbol.subscript();
    }

    @Override
    public Value evaluate(Scope scope) {
        return new Polynomial(Map.of(List.of(this), 1.0));
    }
}
