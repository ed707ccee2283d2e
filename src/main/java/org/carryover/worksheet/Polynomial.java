package org.carryover.worksheet;

import java.util.ArrayList;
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

    /** The value at one place along a member, given as x or θ. There must be no unknowns. */
    public double valueAt(double position) {
        double total = 0;
        for (var term : terms.entrySet()) {
            double value = term.getValue();
            for (Variable factor : term.getKey()) {
                value *= factor.equals(Variable.SINE)
                        ? Math.sin(position)
                        : factor.equals(Variable.COSINE) ? Math.cos(position) : position;
            }
            total += value;
        }
        return total;
    }

    /** What multiplies each unknown, as an expression of position: 30x + 0.5Px is 30x under [] and 0.5x under [P]. */
    public Map<List<Variable>, Polynomial> byUnknowns() {
        var parts = new LinkedHashMap<List<Variable>, Polynomial>();
        terms.forEach((term, coefficient) -> parts.merge(
                term.stream().filter(factor -> !factor.isPosition()).toList(),
                new Polynomial(Map.of(term.stream().filter(Variable::isPosition).toList(), coefficient)),
                Polynomial::add));
        return parts;
    }

    /** This with every coefficient changed. */
    public Polynomial map(DoubleUnaryOperator change) {
        var changed = new LinkedHashMap<>(terms);
        changed.replaceAll((term, coefficient) -> change.applyAsDouble(coefficient));
        return new Polynomial(changed);
    }

    Polynomial add(Polynomial other) {
        var total = new LinkedHashMap<>(terms);
        other.terms.forEach((term, coefficient) -> total.merge(term, coefficient, Polynomial::added));
        return new Polynomial(total);
    }

    Polynomial multiply(Polynomial other) {
        var total = new LinkedHashMap<List<Variable>, Double>();
        terms.forEach((left, a) ->
                other.terms.forEach((right, b) -> total.merge(joined(left, right), a * b, Polynomial::added)));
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

    Value derivative(Variable variable) {
        Value total = new Scalar(0);
        for (var term : terms.entrySet()) {
            var others = new ArrayList<>(term.getKey());
            if (others.remove(variable)) {
                double coefficient = term.getValue() * Collections.frequency(term.getKey(), variable);
                total = total.plus(
                        others.isEmpty()
                                ? new Scalar(coefficient)
                                : new Polynomial(Map.of(List.copyOf(others), coefficient)));
            }
        }
        return total;
    }

    /** Numbers that cancel give exactly zero, so that a student's 0 is never judged against the arithmetic's noise. */
    static double added(double first, double second) {
        double total = first + second;
        return Math.abs(total) < 1e-12 * Math.abs(first) ? 0 : total;
    }

    private static List<Variable> joined(List<Variable> left, List<Variable> right) {
        if (left.isEmpty() || right.isEmpty()) {
            return left.isEmpty() ? right : left;
        }
        return Stream.concat(left.stream(), right.stream()).sorted(BY_NAME).toList();
    }
}
