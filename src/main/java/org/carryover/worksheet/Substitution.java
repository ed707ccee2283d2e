package org.carryover.worksheet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An expression with values put in for all its unknowns. A student's version may hold others than the true one. */
public record Substitution(Cell expression, Map<Variable, ? extends Formula> values) implements Formula {
    public Substitution {
        values = Map.copyOf(values);
    }

    /** The expression's terms as they stand in this scope, each with the values in place of its unknowns. */
    public List<Formula> terms(Scope scope) {
        return Polynomial.of(expression.evaluate(scope)).terms().entrySet().stream()
                .sorted(Comparator.comparing(term -> term.getKey().isEmpty()))
                .map(term -> Formulas.term(
                        term.getValue(),
                        term.getKey().stream().map(this::valueOf).toList()))
                .toList();
    }

    @Override
    public Value evaluate(Scope scope) {
        return Formulas.sum(terms(scope)).evaluate(scope);
    }

    @Override
    public List<Formula> operands() {
        return Stream.concat(
                        Stream.of(expression),
                        Polynomial.of(expression.value()).variables().stream().map(this::valueOf))
                .toList();
    }

    private Formula valueOf(Variable unknown) {
        Formula value = values.get(unknown);
        return value == null ? unknown : value;
    }
}
