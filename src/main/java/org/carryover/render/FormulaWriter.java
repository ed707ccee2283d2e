package org.carryover.render;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.carryover.structure.Text;
import org.carryover.worksheet.Calculus;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Substitution;
import org.carryover.worksheet.Unknown;
import org.carryover.worksheet.Variable;

/** Writes a formula out, given a way to write its cells and givens. */
final class FormulaWriter {
    /** How tightly a piece of writing holds together, and so where it needs brackets. */
    enum Grip {
        SUM,
        SIGNED,
        PRODUCT,
        FRACTION,
        ATOM
    }

    /** @param numeric whether it starts with a digit, and so needs a × before it */
    record Written(String text, Grip grip, boolean numeric) {}

    private final Notation notation;
    private final Function<Formula, Written> leaf;

    FormulaWriter(Notation notation, Function<Formula, Written> leaf) {
        this.notation = notation;
        this.leaf = leaf;
    }

    static Written number(Notation notation, String digits) {
        return new Written(
                notation.number(digits),
                digits.startsWith("-") ? Grip.SIGNED : digits.contains("e") ? Grip.PRODUCT : Grip.ATOM,
                true);
    }

    Written write(Formula formula) {
        if (formula instanceof Formula.Constant constant) {
            return number(notation, Numbers.plain(constant.value()));
        } else if (formula instanceof Variable variable) {
            return new Written(notation.symbol(variable.symbol()), Grip.ATOM, false);
        } else if (formula instanceof Formula.Sum) {
            return sum(formula.operands());
        } else if (formula instanceof Formula.Product) {
            return product(formula.operands());
        } else if (formula instanceof Formula.Negation negation) {
            return new Written("-" + held(negation.operand(), Grip.PRODUCT), Grip.SIGNED, false);
        } else if (formula instanceof Formula.Quotient quotient) {
            return fraction(write(quotient.above()), write(quotient.below()));
        } else if (formula instanceof Formula.Power power) {
            Written base = write(power.base());
            if (power.base().equals(Variable.SINE) || power.base().equals(Variable.COSINE)) {
                return new Written(
                        notation.spell(Notation.Piece.POWER, base.text.replace(" θ", ""), power.exponent()) + " θ",
                        Grip.ATOM,
                        false);
            }
            if (power.base() instanceof Given given && given.symbol().base().contains(" ") && !base.numeric) {
                base = new Written(base.text, Grip.PRODUCT, false);
            }
            return new Written(
                    notation.spell(Notation.Piece.POWER, held(base, Grip.ATOM), power.exponent()),
                    Grip.ATOM,
                    base.numeric && base.grip == Grip.ATOM);
        } else if (formula instanceof Cell || formula instanceof Given || formula instanceof Substitution) {
            return leaf.apply(formula);
        }
        return new Written(operation(formula), Grip.PRODUCT, false);
    }

    Written fraction(Written above, Written below) {
        boolean stacked = notation == Notation.TEX;
        return new Written(
                notation.spell(
                        Notation.Piece.FRACTION,
                        held(above, stacked ? Grip.SUM : Grip.PRODUCT),
                        held(below, stacked ? Grip.SUM : Grip.ATOM)),
                Grip.FRACTION,
                true);
    }

    private String operation(Formula formula) {
        if (formula instanceof Formula.At at) {
            return notation.spell(
                    Notation.Piece.AT,
                    held(at.expression(), Grip.ATOM),
                    write(at.variable()).text,
                    write(at.point()).text);
        } else if (formula instanceof Formula.Integral integral) {
            return notation.spell(
                    Notation.Piece.INTEGRAL,
                    held(integral.integrand(), Grip.PRODUCT),
                    write(integral.variable()).text,
                    write(integral.from()).text,
                    write(integral.to()).text);
        } else if (formula instanceof Calculus.Derivative derivative) {
            return notation.spell(
                    Notation.Piece.DERIVATIVE,
                    held(derivative.expression(), Grip.ATOM),
                    write(derivative.variable()).text);
        } else if (formula instanceof Calculus.Antiderivative antiderivative) {
            return notation.spell(Notation.Piece.ANTIDERIVATIVE, held(antiderivative.integrand(), Grip.PRODUCT));
        } else if (formula instanceof Calculus.AlongSlope along) {
            String secant = notation.spell(Notation.Piece.SECANT, held(along.slope(), Grip.ATOM));
            String integrand = held(along.integrand(), Grip.PRODUCT);
            return notation.spell(
                    Notation.Piece.INTEGRAL,
                    along.shortened()
                            ? notation.spell(Notation.Piece.FRACTION, integrand, secant)
                            : integrand + notation.spell(Notation.Piece.BESIDE) + secant,
                    "x",
                    write(along.from()).text,
                    write(along.to()).text);
        } else if (formula instanceof Calculus.SquareRoot root) {
            return notation.spell(Notation.Piece.ROOT, write(root.square()).text);
        } else if (formula instanceof Calculus.Extreme extreme) {
            return notation.spell(Notation.Piece.EXTREME, extreme.greatest() ? "max" : "min", listed(formula));
        } else if (formula instanceof Formula.Root root) {
            return solving(Variable.X, write(root.expression()).text + " = 0");
        } else if (formula instanceof Unknown unknown) {
            String equations = unknown.equations().stream()
                    .map(equation -> write(equation).text + " = 0")
                    .collect(Collectors.joining(notation.spell(Notation.Piece.NEXT_EQUATION)));
            return solving(unknown.variables().get(unknown.index()), notation.spell(Notation.Piece.SYSTEM, equations));
        } else if (formula instanceof Formula.Chosen chosen) {
            return notation.words(chosen.alternative());
        }
        return notation.spell(Notation.Piece.LARGEST, listed(formula));
    }

    private String listed(Formula formula) {
        return formula.operands().stream().map(operand -> write(operand).text).collect(Collectors.joining(", "));
    }

    private String solving(Variable unknown, String equations) {
        return notation.spell(
                Notation.Piece.WHERE,
                write(unknown).text,
                notation.words(Text.of("render.where").plain()),
                equations);
    }

    /** A negative number is added as people write it: 5 − 3, not 5 + (−3). */
    private Written sum(List<Formula> terms) {
        var text = new StringBuilder(write(terms.get(0)).text);
        for (Formula term : terms.subList(1, terms.size())) {
            Written written = write(term);
            text.append(written.text.startsWith("-") ? " - " + written.text.substring(1) : " + " + written.text);
        }
        return new Written(text.toString(), Grip.SUM, false);
    }

    /** A factor that repeats is written as a power. */
    private Written product(List<Formula> repeating) {
        List<Formula> factors = repeating.stream()
                .distinct()
                .map(factor -> Formulas.power(factor, Collections.frequency(repeating, factor)))
                .toList();
        Written first = write(factors.get(0));
        var text = new StringBuilder(held(first, Grip.PRODUCT));
        for (Formula factor : factors.subList(1, factors.size())) {
            Written written = write(factor);
            text.append(notation.spell(written.numeric ? Notation.Piece.TIMES : Notation.Piece.BESIDE))
                    .append(held(written, Grip.PRODUCT));
        }
        return new Written(text.toString(), Grip.PRODUCT, first.numeric);
    }

    private String held(Formula formula, Grip least) {
        return held(write(formula), least);
    }

    private String held(Written written, Grip least) {
        return written.grip.compareTo(least) < 0 ? notation.spell(Notation.Piece.BRACKETS, written.text) : written.text;
    }
}
