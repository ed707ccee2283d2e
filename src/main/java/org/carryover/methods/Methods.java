package org.carryover.methods;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.carryover.methods.distribution.MomentDistribution;
import org.carryover.methods.exact.Exact;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Problem;
import org.carryover.structure.Refusal;
import org.carryover.structure.Spelling;
import org.carryover.structure.Structure;

/** Every method, in the order that they are offered. */
public final class Methods {
    private static final List<Method> ALL = List.of(new MomentDistribution(), new Exact());

    /** Ids that the problem format reserves. A file may name them, and is told that they are not in this version. */
    private static final List<String> RESERVED = List.of(
            "slope-deflection",
            "kani",
            "stiffness",
            "force-method",
            "least-work",
            "three-moment",
            "fixed-beam",
            "column-analogy",
            "arch",
            "virtual-work",
            "castigliano",
            "real-work",
            "double-integration",
            "moment-area",
            "conjugate-beam",
            "reciprocal",
            "classification",
            "equilibrium",
            "internal-forces",
            "joints",
            "sections",
            "dead-load",
            "live-load",
            "wind-load",
            "tributary-load",
            "load-combinations");

    private Methods() {}

    public static List<Method> all() {
        return ALL;
    }

    /**
     * Empty for a reserved id.
     *
     * @throws InvalidInput if the id is neither a method's nor reserved
     */
    public static Optional<Method> find(String id) {
        String wanted = id.strip().toLowerCase(Locale.ROOT);
        Optional<Method> found =
                ALL.stream().filter(method -> method.id().equals(wanted)).findFirst();
        if (found.isEmpty() && !RESERVED.contains(wanted)) {
            List<String> known = Stream.concat(ALL.stream().map(Method::id), RESERVED.stream())
                    .toList();
            throw new InvalidInput("methods.unknown", Spelling.excerpt(id), Spelling.nearest(id, known));
        }
        return found;
    }

    /** The method with this id.
     *
     * @throws Refusal for a reserved id */
    public static Method named(String id) {
        return find(id).orElseThrow(() -> new Refusal(
                "methods.not-built", id, ALL.stream().map(Method::id).toList()));
    }

    /** Why the method cannot solve the problem; empty if it can. */
    public static Optional<Refusal> refusal(Method method, Problem problem) {
        try {
            method.write(problem, Map.of());
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal);
        }
    }

    /** The first method that applies; failing that, the first of all, which will say why not. */
    public static Method firstFor(Problem problem) {
        return ALL.stream()
                .filter(method -> refusal(method, problem).isEmpty())
                .findFirst()
                .orElse(ALL.get(0));
    }

    /** Checks an option before any method is chosen.
     *
     * @throws InvalidInput unless some method takes this option, with this value */
    public static void checkOption(String name, String value, Structure structure) {
        List<Option> options =
                ALL.stream().flatMap(method -> method.options().stream()).toList();
        Option known = options.stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInput(
                        "methods.unknown-option",
                        Spelling.excerpt(name),
                        Spelling.nearest(
                                name, options.stream().map(Option::name).toList())));
        known.checked(value, structure);
    }
}
