package org.carryover.worksheet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How a cell that is written in unknown movements is printed and read.
 *
 * @param stiffness the symbol that goes with each unknown, as EI does in 0.5EIθ − 7.2; empty for none
 * @param names what an entry may use besides the cell's own variables: other unknowns, and cells such as ψ
 * @param system equations, this one among them, whose combinations say as much as it does; empty if none will do
 */
public record Algebra(String stiffness, Map<Symbol, Formula> names, List<Formula> system) {
    public static final Algebra PLAIN = new Algebra("", Map.of(), List.of());

    public Algebra {
        names = Collections.unmodifiableMap(new LinkedHashMap<>(names));
        system = List.copyOf(system);
    }

    public Algebra among(List<Formula> equations) {
        return new Algebra(stiffness, names, equations);
    }
}
