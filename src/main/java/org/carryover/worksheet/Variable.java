package org.carryover.worksheet;

import java.util.List;
import java.util.Map;

/** A symbol that stays a symbol: the x along a member, or an unknown in an equation. */
public record Variable(Symbol symbol) implements Formula {
    public static final Variable X = new Variable(Symbol.of("x"));

    /** The angle turned along a circular member. Its sine and cosine stand in an expression as variables of their own. */
    public static final Variable ANGLE = new Variable(Symbol.of("θ"));

    public static final Variable SINE = new Variable(Symbol.of("sin θ"));
    public static final Variable COSINE = new Variable(Symbol.of("cos θ"));

    /** Whether this says where on a member a section is, rather than being an unknown. */
    public boolean isPosition() {
        return equals(X) || equals(ANGLE) || equals(SINE) || equals(COSINE);
    }

    /** As a student types it: "x", "c1", "θB". */
    public String name() {
        return symbol.subscript().isEmpty() ? symbol.base() : symbol.base() + symbol.subscript();
    }

    @Override
    public Value evaluate(Scope scope) {
        return new Polynomial(Map.of(List.of(this), 1.0));
    }
}
