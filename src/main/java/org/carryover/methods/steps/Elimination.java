package org.carryover.methods.steps;

import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.carryover.analysis.RowSpace;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Unknown;
import org.carryover.worksheet.Variable;

/**
 * Solves linear equations in the order that a person would: an equation with one unknown left, else a pair with the
 * same two, and only then all that are tied together.
 */
public final class Elimination {
    /** Σ coefficient·unknown + rest = 0. */
    public record Equation(Symbol name, Map<Variable, Formula> coefficients, Formula rest) {
        public Equation {
            coefficients = new LinkedHashMap<>(coefficients);
            coefficients.values().removeIf(Formulas::isZero);
        }
    }

    /** Puts what is found on the sheet. */
    public interface Scribe {
        /** Returns what later formulas should use for this unknown. */
        Formula found(Variable unknown, Formula formula, boolean byHand);

        Cell equation(Symbol name, Formula equalsZero);

        /** An equation that settles a state in which the unknowns can change without upsetting any other equation. */
        Equation settle(Map<Variable, Double> freeState);
    }

    private final List<Equation> open;
    private final List<Equation> spare = new ArrayList<>();
    private final Scribe scribe;
    private final Map<Variable, Formula> known = new HashMap<>();

    private Elimination(List<Equation> equations, Scribe scribe) {
        this.open = new ArrayList<>(equations);
        this.scribe = scribe;
    }

    public static Elimination solve(List<Equation> equations, Scribe scribe) {
        var elimination = new Elimination(equations, scribe);
        while (!elimination.open.isEmpty()) {
            if (!elimination.solveOne() && !elimination.solvePair()) {
                elimination.solveTogether();
            }
        }
        return elimination;
    }

    Formula valueOf(Variable unknown) {
        return Objects.requireNonNull(known.get(unknown));
    }

    /** The most by which an equation that was not needed fails to hold. */
    double worstMisfit() {
        return spare.stream()
                .mapToDouble(equation -> Math.abs(rest(equation).number()))
                .max()
                .orElse(0);
    }

    private boolean solveOne() {
        for (int i = 0; i < open.size(); i++) {
            List<Variable> unknowns = unknownsIn(open.get(i));
            if (unknowns.size() > 1) {
                continue;
            }
            Equation equation = open.remove(i);
            if (unknowns.isEmpty()) {
                spare.add(equation);
            } else {
                Formula coefficient = coefficient(equation, unknowns.get(0));
                int sign = coefficient instanceof Formula.Negation ? -1 : 1;
                Formula moved = sign < 0 ? rest(equation) : Formulas.opposite(rest(equation));
                remember(unknowns.get(0), quotient(moved, Formulas.signed(sign, coefficient)), true);
            }
            return true;
        }
        return false;
    }

    private boolean solvePair() {
        var byUnknowns = new LinkedHashMap<Set<Variable>, List<Equation>>();
        for (Equation equation : open) {
            List<Variable> unknowns = unknownsIn(equation);
            if (unknowns.size() == 2) {
                byUnknowns
                        .computeIfAbsent(new LinkedHashSet<>(unknowns), key -> new ArrayList<>())
                        .add(equation);
            }
        }
        for (var group : byUnknowns.entrySet()) {
            List<Variable> unknowns = List.copyOf(group.getKey());
            List<Equation> pair = independent(group.getValue(), unknowns, new RowSpace(2));
            if (pair.size() == 2) {
                solveSystem(pair, unknowns);
                return true;
            }
        }
        return false;
    }

    private void solveTogether() {
        var tied = new LinkedHashSet<>(unknownsIn(open.get(0)));
        int before;
        do {
            before = tied.size();
            open.stream()
                    .map(this::unknownsIn)
                    .filter(some -> !Collections.disjoint(some, tied))
                    .forEachOrdered(tied::addAll);
        } while (tied.size() > before);
        List<Variable> unknowns = List.copyOf(tied);
        var space = new RowSpace(unknowns.size());
        List<Equation> system = independent(
                open.stream()
                        .filter(equation -> !Collections.disjoint(unknownsIn(equation), tied))
                        .toList(),
                unknowns,
                space);
        for (double[] free : space.nullSpace()) {
            var state = new LinkedHashMap<Variable, Double>();
            IntStream.range(0, free.length)
                    .filter(i -> Math.abs(free[i]) > 1e-12)
                    .forEach(i -> state.put(unknowns.get(i), free[i]));
            system.add(scribe.settle(state));
        }
        solveSystem(system, unknowns);
    }

    private List<Equation> independent(List<Equation> candidates, List<Variable> unknowns, RowSpace space) {
        var kept = new ArrayList<Equation>();
        for (Equation equation : candidates) {
            if (space.add(unknowns.stream()
                    .mapToDouble(unknown -> coefficient(equation, unknown).number())
                    .toArray())) {
                kept.add(equation);
            }
        }
        return kept;
    }

    private void solveSystem(List<Equation> system, List<Variable> unknowns) {
        open.removeAll(system);
        if (system.stream().allMatch(equation -> Formulas.isZero(rest(equation)))) {
            unknowns.forEach(unknown -> remember(unknown, Formulas.ZERO, true));
            return;
        }
        var written = new ArrayList<Formula>();
        for (Equation equation : system) {
            Formula terms = sum(unknownsIn(equation).stream()
                    .map(unknown -> product(coefficient(equation, unknown), unknown))
                    .toList());
            written.add(scribe.equation(equation.name, sum(terms, rest(equation))));
        }
        for (int i = 0; i < unknowns.size(); i++) {
            remember(unknowns.get(i), new Unknown(written, unknowns, i), unknowns.size() == 2);
        }
    }

    private void remember(Variable unknown, Formula formula, boolean byHand) {
        known.put(unknown, scribe.found(unknown, formula, byHand));
    }

    private List<Variable> unknownsIn(Equation equation) {
        return equation.coefficients.keySet().stream()
                .filter(unknown -> !known.containsKey(unknown))
                .toList();
    }

    /** Everything in the equation that is known by now. */
    private Formula rest(Equation equation) {
        var terms = new ArrayList<Formula>();
        equation.coefficients.forEach(
                (unknown, coefficient) -> terms.add(product(known.getOrDefault(unknown, Formulas.ZERO), coefficient)));
        terms.add(equation.rest);
        return sum(terms);
    }

    private static Formula coefficient(Equation equation, Variable unknown) {
        return equation.coefficients.getOrDefault(unknown, Formulas.ZERO);
    }
}
