package org.carryover.methods.bodies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.carryover.analysis.RowSpace;
import org.carryover.structure.Joint;

/** One free body's worth of work: its equations, in the order that they are solved. */
public record Stage(FreeBody body, List<Solving> solvings) {
    public Stage {
        solvings = List.copyOf(solvings);
    }

    /** As many equations as unknowns: one of each, wherever that is possible. */
    public record Solving(List<Balance> equations, List<Link> unknowns) {
        public Solving {
            equations = List.copyOf(equations);
            unknowns = List.copyOf(unknowns);
        }
    }

    /** Solves what these equations can give, taking one with a single unknown whenever there is one. */
    public static Stage of(FreeBody body, List<Balance> equations, Set<Link> knownBefore) {
        var known = new HashSet<>(knownBefore);
        var solvings = new ArrayList<Solving>();
        for (int size = 1; size <= Math.min(3, equations.size()); size++) {
            Optional<Solving> next = ofSize(size, equations, known);
            if (next.isPresent()) {
                solvings.add(next.get());
                known.addAll(next.get().unknowns);
                size = 0;
            }
        }
        return new Stage(body, solvings);
    }

    /** Moments about a joint, then the forces. */
    public static Stage about(FreeBody body, Joint centre, Set<Link> known) {
        var equations = new ArrayList<>(List.of(Balance.ofMoments(body, centre)));
        equations.addAll(Balance.ofForces(body));
        return of(body, equations, known);
    }

    public List<Link> found() {
        return solvings.stream().flatMap(solving -> solving.unknowns.stream()).toList();
    }

    /** The equation of moments about one point, if the stage has no other and uses that one. */
    public Optional<Balance> moments() {
        List<Balance> all =
                solvings.stream().flatMap(solving -> solving.equations.stream()).toList();
        return all.stream()
                .filter(equation -> equation.direction() == null && !body.isPin())
                .filter(equation -> all.stream().allMatch(other -> other.body() == body))
                .findFirst();
    }

    /** The independent ones among these equations, if they settle all these unknowns. */
    static Optional<Solving> settling(List<Link> unknowns, List<Balance> equations) {
        var space = new RowSpace(unknowns.size());
        var kept = new ArrayList<Balance>();
        for (Balance equation : equations) {
            double[] row = unknowns.stream()
                    .mapToDouble(link -> equation.body().links().contains(link)
                            ? equation.coefficient(link).number()
                            : 0)
                    .toArray();
            if (space.add(row)) {
                kept.add(equation);
            }
        }
        return kept.size() == unknowns.size() ? Optional.of(new Solving(kept, unknowns)) : Optional.empty();
    }

    /** The first set of this many unknowns that the equations holding no others can settle. */
    static Optional<Solving> ofSize(int size, List<Balance> equations, Set<Link> known) {
        var open = new LinkedHashMap<Balance, List<Link>>();
        equations.forEach(equation -> open.put(equation, equation.unknowns(known)));
        open.values().removeIf(unknowns -> unknowns.isEmpty() || unknowns.size() > size);
        List<Link> all = open.values().stream().flatMap(List::stream).distinct().toList();
        return Stream.concat(open.values().stream(), Stream.of(all))
                .filter(unknowns -> unknowns.size() == size)
                .flatMap(unknowns -> settling(
                        unknowns,
                        open.keySet().stream()
                                .filter(equation -> unknowns.containsAll(equation.unknowns(known)))
                                .toList())
                        .stream())
                .findFirst();
    }
}
