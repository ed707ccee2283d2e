package org.carryover.worksheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds formulas as a person would write them: no + 0, no × 1, and one minus sign in front. Only constants are
 * simplified, so a cell or a given that happens to be zero stays in view.
 */
public final class Formulas {
    public static final Formula ZERO = new Formula.Constant(0);
    public static final Formula ONE = new Formula.Constant(1);

    private Formulas() {}

    public static Formula constant(double value) {
        return value < 0 ? new Formula.Negation(new Formula.Constant(-value)) : new Formula.Constant(value + 0.0);
    }

    /** Whether the formula is zero whatever the numbers are. */
    public static boolean isZero(Formula formula) {
        return formula instanceof Formula.Constant constant && constant.value() == 0;
    }

    /** Whether the formula is a constant, or one cell or given, with either sign: there is nothing to work out. */
    public static boolean isCopy(Formula formula) {
        Formula bare = unsigned(formula);
        return bare instanceof Formula.Constant || bare instanceof Cell || bare instanceof Given;
    }

    public static Formula negative(Formula formula) {
        if (formula instanceof Formula.Negation negation) {
            return negation.operand();
        }
        return isZero(formula) ? formula : new Formula.Negation(formula);
    }

    /** The formula, negated if {@code sign} is negative. */
    public static Formula signed(double sign, Formula formula) {
        return sign < 0 ? negative(formula) : formula;
    }

    public static Formula sum(Formula... terms) {
        return sum(Arrays.asList(terms));
    }

    public static Formula sum(List<? extends Formula> terms) {
        var kept = new ArrayList<Formula>(terms.size());
        for (Formula term : terms) {
            if (term instanceof Formula.Sum inner) {
                kept.addAll(inner.operands());
            } else if (!isZero(term)) {
                kept.add(term);
            }
        }
        if (kept.size() == 1) {
            return kept.get(0);
        }
        for (Formula term : kept) {
            if (!(unsigned(term) instanceof Formula.Constant)) {
                return new Formula.Sum(kept);
            }
        }
        return kept.isEmpty()
                ? ZERO
                : constant(kept.stream().mapToDouble(Formula::number).sum());
    }

    public static Formula difference(Formula first, Formula second) {
        return sum(first, negative(second));
    }

    public static Formula product(Formula... factors) {
        var kept = new ArrayList<Formula>();
        double constant = 1;
        for (Formula factor : factors) {
            constant *= factor instanceof Formula.Negation ? -1 : 1;
            Formula bare = unsigned(factor);
            for (Formula part : bare instanceof Formula.Product inner ? inner.operands() : List.of(bare)) {
                if (part instanceof Formula.Constant number) {
                    constant *= number.value();
                } else {
                    kept.add(part);
                }
            }
        }
        if (constant == 0 || kept.isEmpty()) {
            return constant(constant);
        }
        if (Math.abs(constant) != 1) {
            kept.add(0, constant(Math.abs(constant)));
        }
        return signed(constant, kept.size() == 1 ? kept.get(0) : new Formula.Product(kept));
    }

    public static Formula quotient(Formula above, Formula below) {
        if (isZero(above)) {
            return ZERO;
        }
        int sign = (above instanceof Formula.Negation) == (below instanceof Formula.Negation) ? 1 : -1;
        Formula divisor = unsigned(below);
        return signed(sign, divisor.equals(ONE) ? unsigned(above) : new Formula.Quotient(unsigned(above), divisor));
    }

    public static Formula quotient(Formula above, double below) {
        return quotient(above, constant(below));
    }

    public static Formula power(Formula base, int exponent) {
        return exponent == 1 || isZero(base) || base.equals(ONE) ? base : new Formula.Power(base, exponent);
    }

    private static Formula unsigned(Formula formula) {
        return formula instanceof Formula.Negation negation ? negation.operand() : formula;
    }

    /** One term of a polynomial. */
    public static Formula term(double coefficient, List<? extends Formula> factors) {
        return product(Stream.concat(Stream.of(constant(coefficient)), factors.stream())
                .toArray(Formula[]::new));
    }

    /** The negative, term by term, with the positive terms first. */
    public static Formula opposite(Formula formula) {
        List<Formula> terms = formula instanceof Formula.Sum ? formula.operands() : List.of(formula);
        return sum(terms.stream()
                .map(Formulas::negative)
                .sorted(Comparator.comparing(Formula.Negation.class::isInstance))
                .toList());
    }
}
