package org.carryover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.carryover.analysis.Solution;
import org.carryover.analysis.Stability;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;

/** Writes problem files for stable beams, frames, trusses and arches, with wanted values, from a seed. */
public final class RandomStructures {
    public enum Sort {
        BEAM,
        FRAME,
        TRUSS,
        CURVED,
        /** One span, fixed at both ends. */
        FIXED,
        /** Straight members in one line between two supports. */
        CHAIN,
        ARCH,
        /** Upright columns of unequal heights, in storeys that may be set back. */
        STOREYS
    }

    private final Random random;
    private final Map<String, Vec> joints = new LinkedHashMap<>();
    private final Map<List<String>, List<String>> members = new LinkedHashMap<>();
    private final Map<String, String> supports = new LinkedHashMap<>();
    private final Set<String> hinges = new LinkedHashSet<>();
    private final boolean real;
    private final boolean imposed;
    private final boolean spare;

    private RandomStructures(Random random, boolean spare) {
        this.random = random;
        this.spare = spare;
        real = random.nextBoolean();
        imposed = real && random.nextInt(5) < 2;
    }

    public static String determinate(Random random) {
        return of(
                random,
                pick(random, Sort.BEAM, Sort.BEAM, Sort.FRAME, Sort.FRAME, Sort.TRUSS, Sort.TRUSS, Sort.CURVED),
                0,
                0);
    }

    /** Of any sort, with up to three redundants. */
    public static String indeterminate(Random random) {
        return of(
                random,
                pick(random, Sort.BEAM, Sort.FRAME, Sort.TRUSS, Sort.CURVED, Sort.FIXED, Sort.CHAIN, Sort.ARCH),
                1,
                3);
    }

    /** The same problem, with values to find. */
    public static String withLoadsKept(Random random, String yaml) {
        String more = new RandomLoads(random, Samples.problem(yaml).structure(), false).yaml();
        return yaml + more.substring(more.indexOf("find:"));
    }

    /** Draws again until the degree of indeterminacy is within these limits, and the reference solver accepts the loads. */
    public static String of(Random random, Sort sort, int least, int most) {
        while (true) {
            var draw = new RandomStructures(random, least > 0);
            switch (sort) {
                case BEAM -> draw.beam();
                case TRUSS -> draw.truss();
                case STOREYS -> draw.storeys();
                case FIXED, CHAIN, ARCH -> draw.chain(sort);
                default -> draw.frame(sort == Sort.CURVED);
            }
            String bare = draw.unloaded();
            Structure structure = Samples.problem(bare).structure();
            Stability stability = Stability.of(structure);
            if (stability.fault().isEmpty() && stability.staticDegree() >= least && stability.staticDegree() <= most) {
                String yaml = bare + new RandomLoads(random, structure, draw.imposed).yaml();
                try {
                    Solution.of(Samples.problem(yaml).structure());
                    return yaml;
                } catch (Refusal refusal) {
                    assertThat(refusal.getMessage()).contains("needs A");
                }
            }
        }
    }

    private void beam() {
        double x = pick(random, 0.0, 0.0, -2.0);
        String last = joint(x, 0);
        support(last, "fixed", "pin", "pin", "roller", "slider", "{type: slider, angle: 0}", "", "");
        for (int span = random.nextInt(4); span >= 0; span--) {
            x += 2 + random.nextInt(11) / 2.0;
            String next = joint(x, 0);
            beamBetween(last, next);
            support(next, "roller", "roller", "roller", "{type: roller, angle: 60}", "fixed", "pin", "", "", "");
            if (span > 0 && random.nextInt(4) == 0) {
                hinges.add(next);
            }
            last = next;
        }
    }

    private void chain(Sort sort) {
        String last = joint(0, 0);
        support(last, "fixed", sort == Sort.CHAIN ? "pin" : "fixed");
        for (int more = random.nextInt(sort == Sort.CHAIN ? 4 : 2); more >= 0; more--) {
            Vec run = switch (sort) {
                case FIXED -> new Vec(3 + random.nextInt(4), 0);
                case CHAIN -> pick(random, new Vec(0, 4), new Vec(6, 0), new Vec(6, 0), new Vec(4, 3), new Vec(3, -5));
                default -> new Vec(8, more == 1 ? 4 : joints.size() == 1 ? pick(random, 0, 2) : pick(random, -4, -3));
            };
            Vec at = joints.get(last).plus(run);
            String next = joint(at.x(), at.y());
            List<String> properties = beamBetween(last, next);
            if (sort == Sort.ARCH) {
                properties.add(pick(random, "parabola", "circle") + ": [" + (at.x() - 4) + ", "
                        + (at.y() - run.y() / 2 + 1) + "], secant: " + random.nextBoolean());
                hinges.addAll(more == 1 && random.nextBoolean() ? List.of(next) : List.of());
            }
            last = next;
        }
        support(last, sort == Sort.CHAIN ? pick(random, "fixed", "pin", "roller") : "fixed");
        supports.replaceAll((joint, type) -> sort == Sort.ARCH ? "pin" : type);
    }

    private void storeys() {
        var below = new ArrayList<String>();
        for (int column = 2 + random.nextInt(2); column > 0; column--) {
            below.add(joint(5.0 * below.size() + random.nextInt(2), pick(random, 0.0, 0.0, -1.5, 1.0)));
            support(below.get(below.size() - 1), "fixed", "fixed", "pin");
        }
        for (int floor = 1, floors = 1 + random.nextInt(3); floor <= floors; floor++) {
            if (floor > 1 && below.size() > 2 && random.nextBoolean()) {
                below.remove(random.nextBoolean() ? 0 : 2);
            }
            for (int i = 0; i < below.size(); i++) {
                String top = joint(joints.get(below.get(i)).x(), 3.5 * floor);
                beamBetween(below.set(i, top), top);
                if (i > 0) {
                    beamBetween(below.get(i - 1), top);
                }
            }
        }
        if (random.nextInt(3) == 0) {
            beamBetween(
                    below.get(0),
                    joint(
                            joints.get(below.get(0)).x() - 2,
                            joints.get(below.get(0)).y()));
        }
    }

    /** A tree of members, with some more that close rings. */
    private void frame(boolean curved) {
        support(joint(0, 0), "fixed", "pin", "pin");
        int count = curved ? 1 + random.nextInt(2) : 2 + random.nextInt(3);
        while (members.size() < count) {
            String from = random.nextInt(4) == 0 ? anyJoint() : name(joints.size() - 1);
            Vec run = curved
                    ? pick(random, new Vec(8, 0), new Vec(6, 2), new Vec(5, -1))
                    : pick(
                            random,
                            new Vec(0, 4),
                            new Vec(5, 0),
                            new Vec(6, 0),
                            new Vec(4, 3),
                            new Vec(0, -3),
                            new Vec(3, -2),
                            new Vec(-3, 1));
            Vec at = joints.get(from).plus(run);
            if (!joints.containsValue(at)) {
                String to = joint(at.x(), at.y());
                List<String> properties = beamBetween(from, to);
                if (curved && (members.size() == 1 || random.nextBoolean())) {
                    Vec crown = at.minus(run.times(0.5)).plus(new Vec(0, pick(random, 1.0, 1.5, -1.0)));
                    properties.add(pick(random, "parabola", "circle") + ": [" + crown.x() + ", " + crown.y() + "]");
                    properties.add("secant: " + random.nextBoolean());
                }
                support(to, "pin", "roller", "{type: roller, angle: 30}", "fixed", "", "", "", "");
                if (random.nextInt(5) == 0) {
                    hinges.add(to);
                }
            }
        }
        String first = anyJoint();
        String second = anyJoint();
        if (random.nextBoolean() && isFree(first, second)) {
            if (random.nextBoolean()) {
                barBetween(first, second);
            } else {
                beamBetween(first, second);
            }
        }
    }

    /** Each joint hangs on two earlier ones. Moving one bar afterwards can make the truss compound or complex. */
    private void truss() {
        barBetween(joint(0, 0), joint(4, 0));
        for (int more = 1 + random.nextInt(5); more > 0; ) {
            var at = new Vec(2.0 * random.nextInt(7), 1.5 * random.nextInt(4));
            if (!joints.containsValue(at)) {
                List<String> nearest = joints.keySet().stream()
                        .sorted(Comparator.comparingDouble(
                                name -> joints.get(name).minus(at).length()))
                        .limit(2)
                        .toList();
                String joint = joint(at.x(), at.y());
                nearest.forEach(other -> barBetween(other, joint));
                more--;
            }
        }
        for (int tries = spare ? 3 : random.nextInt(3); tries > 0; tries--) {
            String first = anyJoint();
            String second = anyJoint();
            if (isFree(first, second) && random.nextBoolean()) {
                barBetween(first, second);
            }
        }
        if (members.size() > 4 && random.nextInt(3) == 0) {
            members.remove(List.copyOf(members.keySet()).get(random.nextInt(members.size())));
            joints.keySet().removeIf(joint -> members.keySet().stream().noneMatch(ends -> ends.contains(joint)));
        }
        support(anyJoint(), "pin");
        support(anyJoint(), "roller", "roller", "{type: roller, angle: 120}", "pin");
        support(anyJoint(), "roller", "", "", "");
    }

    private boolean isFree(String first, String second) {
        return !first.equals(second)
                && !members.containsKey(List.of(first, second))
                && !members.containsKey(List.of(second, first));
    }

    private List<String> beamBetween(String first, String second) {
        List<String> properties = between(first, second);
        properties.add("I: " + pick(random, "1", "1", "2", "1.5") + (real ? "e-4" : ""));
        if (real && random.nextInt(8) == 0) {
            properties.add("A: 2e-3");
        }
        if (random.nextInt(12) == 0) {
            properties.add("hinged: [" + pick(random, first, second) + "]");
        }
        return properties;
    }

    private void barBetween(String first, String second) {
        between(first, second)
                .addAll(List.of("type: bar", "A: " + pick(random, "1", "1", "1", "1", "1", "2") + (real ? "e-3" : "")));
    }

    private List<String> between(String first, String second) {
        var properties = new ArrayList<String>();
        members.put(random.nextInt(3) == 0 ? List.of(second, first) : List.of(first, second), properties);
        return properties;
    }

    private void support(String joint, String... among) {
        String type = pick(random, among);
        if (imposed && random.nextInt(3) == 0) {
            type = type.equals("roller")
                    ? "{type: spring, ky: 4000}"
                    : type.equals("fixed") ? "{type: pin, kr: 9000}" : type;
        }
        if (!type.isEmpty()) {
            supports.put(joint, type);
        }
    }

    private String joint(double x, double y) {
        String name = name(joints.size());
        joints.put(name, new Vec(x, y));
        return name;
    }

    private String anyJoint() {
        return List.copyOf(joints.keySet()).get(random.nextInt(joints.size()));
    }

    private static String name(int index) {
        return Character.toString('A' + index);
    }

    private String unloaded() {
        return (real ? "defaults: {E: 200 GPa, alpha: 1.2e-5, depth: 0.4}\n" : "")
                + map("joints", joints, name -> name, at -> "[" + at.x() + ", " + at.y() + "]")
                + map(
                        "members",
                        members,
                        ends -> String.join("", ends),
                        properties -> "{" + String.join(", ", properties) + "}")
                + map("supports", supports, name -> name, type -> type)
                + "hinges: " + hinges + "\n";
    }

    private static <K, V> String map(
            String key, Map<K, V> entries, Function<K, String> name, Function<V, String> value) {
        return entries.entrySet().stream()
                .map(entry -> name.apply(entry.getKey()) + ": " + value.apply(entry.getValue()))
                .collect(Collectors.joining(", ", key + ": {", "}\n"));
    }

    @SafeVarargs
    static <T> T pick(Random random, T... among) {
        return among[random.nextInt(among.length)];
    }
}
