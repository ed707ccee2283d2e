package org.carryover.marking;

import java.util.Collections;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.carryover.structure.Dimension;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Spelling;
import org.carryover.structure.Structure;
import org.carryover.structure.Unit;
import org.carryover.structure.Units;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Polynomial;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Value;

/**
 * Recursive descent over arithmetic, giving a number or a polynomial. It is written here because expression libraries
 * know nothing of decimal commas, of the last place typed, or of units. The sheet's stiffness symbol counts as 1.
 */
final class EntryParser {
    private static final int DEEPEST = 20;
    private static final int HIGHEST_DEGREE = 8;
    private static final int MOST_TERMS = 200;
    private static final Pattern ROOT = Pattern.compile("(?i)sqrt|√");
    private static final Pattern X_FOR_TIMES = Pattern.compile("[xX](?= ?[-+(.\\d])");

    /** @param stiffness the power of the stiffness symbol */
    private record Term(Value value, double place, int stiffness) {}

    private final String text;
    private final Cell cell;
    private final Units units;
    private final Comma comma;
    private final Vocabulary vocabulary;
    private int at;
    private int depth;

    EntryParser(String text, Cell cell, Structure structure, Comma comma) {
        this.text = text;
        this.cell = cell;
        this.comma = comma;
        units = structure.units();
        vocabulary = new Vocabulary(cell, structure);
    }

    Entry entry() {
        if (text.isEmpty()) {
            throw new InvalidInput("marking.empty");
        }
        Term term = sum();
        boolean equation = cell.measure().kind() == Kind.EQUATION;
        if (equation && take("=")) {
            term = new Term(term.value.plus(sum().value.times(-1)), 0, 0);
        }
        // In 0.5EIθ − 7.2 the stiffness belongs to the unknown, so only a number is held to its power.
        if (!(term.value instanceof Polynomial)
                && term.stiffness != 0
                && term.stiffness != cell.measure().power()) {
            throw new InvalidInput(
                    "marking.stiffness-power."
                            + (cell.measure().power() == 0
                                    ? "none"
                                    : cell.measure().power() > 0 ? "times" : "over"),
                    cell.measure().stiffness());
        }
        double scale = scaleOf(text.substring(at).strip());
        Value value = term.value.times(scale);
        if (!Polynomial.of(value).terms().values().stream().allMatch(coefficient -> Math.abs(coefficient) < 1e100)) {
            throw new InvalidInput("marking.no-value");
        }
        if (equation && Polynomial.of(value).variables().isEmpty()) {
            throw new InvalidInput("marking.needs-unknowns", vocabulary.names());
        }
        return new Entry(value, term.place * scale);
    }

    /** Whatever follows the arithmetic must be a unit that fits the cell. */
    private double scaleOf(String rest) {
        if (rest.isEmpty()) {
            return 1;
        }
        Dimension wanted = cell.measure().dimension();
        if (rest.equals("%") && wanted.equals(Dimension.NONE)) {
            return 0.01;
        }
        String name =
                cell.measure().power() < 0 ? rest.replaceFirst(" ?/ ?(?:" + vocabulary.stiffness() + ")$", "") : rest;
        Unit unit = Unit.parse(name).orElseThrow(this::unexpected);
        boolean angleForRatio = wanted.equals(Dimension.NONE) && cell.measure().kind() != Kind.ROTATION;
        if (!unit.dimension().equals(wanted) || angleForRatio) {
            throw wanted.equals(Dimension.NONE)
                    ? new InvalidInput("marking.no-unit", rest)
                    : new InvalidInput("marking.wrong-unit", rest, units.label(wanted));
        }
        return units.convert(1, unit);
    }

    private Term sum() {
        Term total = product();
        while (sees("+") || sees("-")) {
            Term next = product();
            total = new Term(total.value.plus(next.value), 0, total.stiffness != 0 ? total.stiffness : next.stiffness);
        }
        return total;
    }

    private Term product() {
        Term total = signed();
        boolean divided = false;
        while (true) {
            if (take("/")) {
                Term below = signed();
                if (below.value instanceof Polynomial) {
                    throw new InvalidInput("marking.not-polynomial");
                }
                total = times(
                        total, new Term(new Value.Scalar(1 / below.value.number()), below.place, -below.stiffness));
                divided = true;
            } else if (take("*") || (!seesVariable() && take(X_FOR_TIMES))) {
                total = times(total, signed());
                divided = false;
            } else if (sees("(") || seesVariable() || sees(ROOT) || sees(vocabulary.stiffness())) {
                // 480/2EI is over EI where the sheet shows 1/EI, and 3/4EI is times EI where it shows EI.
                Term beside = power();
                total = times(
                        total,
                        divided && cell.measure().power() < 0
                                ? new Term(beside.value, beside.place, -beside.stiffness)
                                : beside);
            } else {
                return total;
            }
        }
    }

    private Term signed() {
        int sign = 1;
        while (sees("+") || sees("-")) {
            sign *= text.charAt(at++) == '-' ? -1 : 1;
        }
        Term term = power();
        return new Term(term.value.times(sign), term.place, term.stiffness);
    }

    private Term power() {
        Term base = atom();
        if (!take("^")) {
            return base;
        }
        double exponent = nested(this::signed).value.number();
        if (!(base.value instanceof Polynomial)) {
            return new Term(
                    new Value.Scalar(Math.pow(base.value.number(), exponent)), 0, base.stiffness * (int) exponent);
        }
        if (exponent != Math.rint(exponent) || exponent < 0 || exponent > HIGHEST_DEGREE) {
            throw new InvalidInput("marking.not-polynomial");
        }
        return Collections.nCopies((int) exponent, base).stream()
                .reduce(new Term(new Value.Scalar(1), 0, 0), EntryParser::times);
    }

    private Term atom() {
        if (take("(")) {
            Term inner = nested(this::sum);
            if (!take(")")) {
                throw at < text.length() ? unexpected() : new InvalidInput("marking.unclosed");
            }
            return inner;
        }
        if (take(ROOT)) {
            return new Term(new Value.Scalar(Math.sqrt(nested(this::atom).value.number())), 0, 0);
        }
        if (take(vocabulary.stiffness())) {
            return new Term(new Value.Scalar(1), 0, 1);
        }
        Matcher digits = Numeral.PATTERN.matcher(text).region(at, text.length());
        if (digits.lookingAt()) {
            at = digits.end();
            Numeral numeral = Numeral.of(digits, comma);
            return new Term(new Value.Scalar(numeral.value()), numeral.place(), 0);
        }
        Vocabulary.Word word = vocabulary.variableAt(text, at).orElseThrow(this::unexpected);
        at = word.end();
        return new Term(word.meaning().evaluate(Scope.TRUE), 0, 0);
    }

    private static Term times(Term left, Term right) {
        Value product = left.value.times(right.value);
        if (product instanceof Polynomial polynomial
                && (polynomial.degree() > HIGHEST_DEGREE || polynomial.terms().size() > MOST_TERMS)) {
            throw new InvalidInput("marking.not-polynomial");
        }
        boolean onlySymbol = right.stiffness != 0 && right.value.number() == 1;
        return new Term(product, onlySymbol ? left.place : 0, left.stiffness + right.stiffness);
    }

    private Term nested(Supplier<Term> inner) {
        if (++depth > DEEPEST) {
            throw new InvalidInput("marking.too-deep");
        }
        Term term = inner.get();
        depth--;
        return term;
    }

    private InvalidInput unexpected() {
        String rest = text.substring(at).strip();
        if (rest.isEmpty()) {
            return new InvalidInput("marking.unfinished");
        }
        return vocabulary.names().isEmpty()
                ? new InvalidInput("marking.unexpected", Spelling.excerpt(rest))
                : new InvalidInput("marking.unexpected-in-expression", Spelling.excerpt(rest), vocabulary.names());
    }

    private boolean seesVariable() {
        skipSpace();
        return vocabulary.variableAt(text, at).isPresent();
    }

    private boolean sees(String sign) {
        skipSpace();
        return text.startsWith(sign, at);
    }

    private boolean sees(Pattern word) {
        skipSpace();
        return word.matcher(text).region(at, text.length()).lookingAt();
    }

    private boolean take(String sign) {
        boolean seen = sees(sign);
        at += seen ? sign.length() : 0;
        return seen;
    }

    private boolean take(Pattern word) {
        skipSpace();
        Matcher seen = word.matcher(text).region(at, text.length());
        if (!seen.lookingAt()) {
            return false;
        }
        at = seen.end();
        return true;
    }

    private void skipSpace() {
        while (text.startsWith(" ", at)) {
            at++;
        }
    }
}
