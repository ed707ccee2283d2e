package org.carryover.analysis;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** A function along a member, as a sum of terms c⟨x − a⟩ⁿ that are zero before a. */
final class Macaulay implements Profile {
    static final Macaulay ZERO = new Macaulay(List.of());

    /** {@code always} marks what acts on the member's start from outside, and so counts even just before x = 0. */
    private record Term(double coefficient, double start, int power, boolean always) {
        boolean counts(double x, boolean after) {
            return always || start < x || (after && start == x);
        }
    }

    private final List<Term> terms;

    private Macaulay(List<Term> terms) {
        this.terms = terms;
    }

    Macaulay plus(double coefficient, double start, int power) {
        return plus(new Macaulay(List.of(new Term(coefficient, start, power, false))));
    }

    /** Adds c·xⁿ. */
    Macaulay plusThroughout(double coefficient, int power) {
        return plus(new Macaulay(List.of(new Term(coefficient, 0, power, true))));
    }

    Macaulay plus(Macaulay other) {
        return new Macaulay(Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    Macaulay times(double factor) {
        return map(term -> new Term(term.coefficient * factor, term.start, term.power, term.always));
    }

    Macaulay integral() {
        return map(term -> new Term(term.coefficient / (term.power + 1), term.start, term.power + 1, term.always));
    }

    @Override
    public double at(double x, boolean after) {
        double total = 0;
        for (Term term : terms) {
            total += term.counts(x, after) ? term.coefficient * Math.pow(x - term.start, term.power) : 0;
        }
        return total;
    }

    @Override
    public List<Double> turningPoints(double from, double to) {
        return Roots.between(from(from).polynomialDerivative(), from, to);
    }

    /** The polynomial that holds from x up to the next break. */
    private PolynomialFunction from(double x) {
        var total = new PolynomialFunction(new double[] {0});
        for (Term term : terms) {
            if (term.counts(x, true)) {
                var piece = new PolynomialFunction(new double[] {term.coefficient});
                for (int i = 0; i < term.power; i++) {
                    piece = piece.multiply(new PolynomialFunction(new double[] {-term.start, 1}));
                }
                total = total.add(piece);
            }
        }
        return total;
    }

    private Macaulay map(UnaryOperator<Term> change) {
        return new Macaulay(terms.stream().map(change).toList());
    }
}
