package org.carryover.worksheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * An expression in variables: 40x − 2x², or 0.5θ − 7.2. Each term is keyed by its variables, repeated for a power, so
 * x² is [x, x] and the constant is []. A term stays even when its coefficient is zero.
 */
public record Polynomial(Map<List<Variable>, Double> terms) implements Value {
    private static final Comparator<Variable> BY_NAME = Comparator.comparing(Variable::name);

    public Polynomial {
        terms = Collections.unmodifiableMap(new LinkedHashMap<>(terms));
    }

    public static Polynomial of(Value value) {
        return value instanceof Polynomial polynomial ? polynomial : new Polynomial(Map.of(List.of(), value.number()));
    }

    /** NaN unless no variable appears. */
    @Override
    public double number() {
        return variables().isEmpty() ? coefficient(List.of()) : Double.NaN;
    }

    public double coefficient(List<Variable> term) {
        return terms.getOrDefault(term, 0.0);
    }

    public List<Variable> variables() {
        return terms.keySet().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(BY_NAME)
                .toList();
    }

    public int degree() {
        return terms.keySet().stream().mapToInt(List::size).max().orElse(0);
    }

    /** This as a function of its one variable. */
    public PolynomialFunction function() {
        double[] coefficients = new double[degree() + 1];
        terms.forEach((term, coefficient) -> coefficients[term.size()] += coefficient);
        return new PolynomialFunction(coefficients);
    }

    /** This with every coefficient changed. */
    public Polynomial map(DoubleUnaryOperator change) {
        var changed = new LinkedHashMap<>(terms);
        changed.replaceAll((term, coefficient) -> change.applyAsDouble(coefficient));
        return new Polynomial(changed);
    }

    Polynomial add(Polynomial other) {
        var total = new LinkedHashMap<>(terms);
        other.terms.forEach((term, coefficient) -> total.merge(term, coefficient, Double::sum));
        return new Polynomial(total);
    }

    Polynomial multiply(Polynomial other) {
        var total = new LinkedHashMap<List<Variable>, Double>();
        terms.forEach(
                (left, a) -> other.terms.forEach((right, b) -> total.merge(joined(left, right), a * b, Double::sum)));
        return new Polynomial(total);
    }

    Value substitute(Variable variable, Value replacement) {
        Value total = new Scalar(0);
        for (var entry : terms.entrySet()) {
            List<Variable> others =
                    entry.getKey().stream().filter(v -> !v.equals(variable)).toList();
            Value term =
                    others.isEmpty() ? new Scalar(entry.getValue()) : new Polynomial(Map.of(others, entry.getValue()));
            for (int i = others.size(); i < entry.getKey().size(); i++) {
                term = term.times(replacement);
            }
            total = total.plus(term);
        }
        return total;
    }

    Polynomial integral(Variable variable) {
        var raised = new LinkedHashMap<List<Variable>, Double>();
        terms.forEach((term, coefficient) ->
                raised.put(joined(term, List.of(variable)), coefficient / (Collections.frequency(term, variable) + 1)));
        return new Polynomial(raised);
    }

    private static List<Variable> joined(List<Variable> left, List<Variable> right) {
        if (left.isEmpty() || right.isEmpty()) {
            return left.isEmpty() ? right : left;
        }
        return Stream.concat(left.stream(), right.stream()).sorted(BY_NAME).toList();
    }
}
