package org.carryover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carryover.analysis.Solution;
import org.carryover.methods.Method;
import org.carryover.structure.Joint;
import org.carryover.structure.Problem;
import org.carryover.structure.Refusal;
import org.carryover.structure.Vec;

/** Writes problem files for stable beams and frames, from a seed. */
public final class RandomProblems {
    private final Random random;
    private final Map<String, Vec> joints = new LinkedHashMap<>();
    private final Map<List<String>, String> members = new LinkedHashMap<>();
    private final Map<String, String> supports = new LinkedHashMap<>();
    private final List<String> loads = new ArrayList<>();
    private final boolean mirrored;
    private final boolean real;

    private RandomProblems(Random random) {
        this.random = random;
        mirrored = random.nextInt(3) == 0;
        real = random.nextInt(3) == 0;
    }

    /** Draws again until the reference solver accepts the structure. */
    public static String any(Random random) {
        while (true) {
            var draw = new RandomProblems(random);
            String yaml = random.nextBoolean() ? draw.beam() : draw.frame();
            try {
                Solution.of(Samples.problem(yaml).structure());
                return yaml;
            } catch (Refusal unstable) {
                assertThat(unstable.getMessage()).containsAnyOf("Unstable", "needs A");
            }
        }
    }

    /** Any keyword of each option; one time in three, an order of release. */
    public static Map<String, String> options(Method method, Problem problem, Random random) {
        var options = new HashMap<String, String>();
        method.options().stream()
                .filter(option -> !option.keywords().isEmpty())
                .forEach(option -> options.put(
                        option.name(),
                        option.keywords().get(random.nextInt(option.keywords().size()))));
        if (options.containsKey("order") && random.nextInt(3) == 0) {
            options.put("order", shuffledJoints(problem, random));
        }
        return options;
    }

    public static String shuffledJoints(Problem problem, Random random) {
        var names = new ArrayList<>(
                problem.structure().joints().stream().map(Joint::name).toList());
        Collections.shuffle(names, random);
        return String.join(",", names);
    }

    private String beam() {
        List<Double> xs = stations(1 + random.nextInt(4));
        var row = new ArrayList<String>();
        xs.forEach(x -> row.add(joint(x, 0)));
        for (int i = 0; i < row.size(); i++) {
            boolean outer = i == 0 || i == row.size() - 1;
            String type = outer
                    ? pick("fixed", "fixed", "pin", "roller", "slider", "")
                    : pick("roller", "roller", "roller", "pin", "fixed", "");
            support(
                    row.get(i),
                    mirrored && 2 * i >= row.size() ? supports.getOrDefault(row.get(row.size() - 1 - i), "") : type);
            if (i > 0) {
                member(row.get(i - 1), row.get(i));
            }
        }
        return finish();
    }

    private String frame() {
        List<Double> xs = stations(1 + random.nextInt(2));
        double lean = pick(0.0, 0.0, 1.5, -1.0);
        var below = new ArrayList<String>();
        for (int i = 0; i < xs.size(); i++) {
            double splay = i == 0 ? -lean : i == xs.size() - 1 && mirrored ? lean : 0;
            below.add(joint(xs.get(i) + splay, mirrored ? 0 : pick(0.0, 0.0, -1.0, 1.0)));
            support(
                    below.get(i),
                    mirrored && i > 0
                            ? supports.get("A")
                            : pick("fixed", "fixed", "pin", mirrored ? "pin" : "{type: roller, angle: 60}"));
        }
        int storeys = 1 + random.nextInt(2);
        boolean gabled = random.nextInt(3) == 0;
        for (int storey = 1; storey <= storeys; storey++) {
            for (int i = 0; i < xs.size(); i++) {
                String top = joint(xs.get(i), 3.5 * storey);
                member(below.set(i, top), top);
                if (i > 0 && gabled && storey == storeys) {
                    String ridge = joint((xs.get(i - 1) + xs.get(i)) / 2, 3.5 * storey + 2);
                    member(below.get(i - 1), ridge);
                    member(ridge, top);
                } else if (i > 0) {
                    member(below.get(i - 1), top);
                }
            }
        }
        if (!mirrored && random.nextInt(4) == 0) {
            member(below.get(0), joint(-2, 3.5 * storeys + pick(0, 1)));
        }
        return finish();
    }

    private List<Double> stations(int spans) {
        var lengths = new ArrayList<Double>();
        var xs = new ArrayList<>(List.of(0.0));
        for (int i = 0; i < spans; i++) {
            lengths.add(mirrored && 2 * i >= spans ? lengths.get(spans - 1 - i) : 3 + random.nextInt(13) / 2.0);
            xs.add(xs.get(i) + lengths.get(i));
        }
        return xs;
    }

    private String joint(double x, double y) {
        String name = Character.toString('A' + joints.size());
        joints.put(name, new Vec(x, y));
        return name;
    }

    private void support(String joint, String type) {
        if (!type.isEmpty()) {
            supports.put(joint, type);
        }
    }

    private void member(String first, String second) {
        double inertia =
                mirrored ? (joints.get(first).y() == joints.get(second).y() ? 2 : 1) : pick(1.0, 1.0, 1.5, 2.0, 3.0);
        String hinge = !mirrored && random.nextInt(10) == 0 ? ", hinged: [" + pick(first, second) + "]" : "";
        members.put(
                !mirrored && random.nextInt(4) == 0 ? List.of(second, first) : List.of(first, second),
                "{I: " + inertia + (real ? "e-4" : "") + hinge + "}");
    }

    private String finish() {
        int sort = mirrored ? random.nextInt(3) : 2;
        int size = 5 + random.nextInt(40);
        for (List<String> ends : members.keySet()) {
            if (sort < 2) {
                loads.add("member: %s, distributed: %d, direction: %s"
                        .formatted(String.join("", ends), size, sort == 0 ? "down" : "right"));
            } else if (loads.isEmpty() || random.nextInt(3) > 0) {
                loadMember(ends);
            }
        }
        joints.keySet().stream()
                .filter(joint -> sort == 2 && random.nextInt(4) == 0)
                .forEachOrdered(this::loadJoint);
        return (real ? "defaults: {E: 200 GPa, alpha: 1.2e-5, depth: 0.4}\n" : "")
                + block(
                        "joints",
                        joints.entrySet().stream()
                                .map(joint -> joint.getKey() + ": ["
                                        + joint.getValue().x() + ", "
                                        + joint.getValue().y() + "]"))
                + block(
                        "members",
                        members.entrySet().stream()
                                .map(member -> String.join("", member.getKey()) + ": " + member.getValue()))
                + block(
                        "supports",
                        supports.entrySet().stream().map(support -> support.getKey() + ": " + support.getValue()))
                + block("loads", loads.stream().map(load -> "- {" + load + "}"));
    }

    private void loadMember(List<String> ends) {
        double length = joints.get(ends.get(0)).minus(joints.get(ends.get(1))).length();
        double at = Math.floor(length * random.nextInt(11)) / 10;
        int size = 4 + random.nextInt(60);
        String direction = ", direction: " + pick("down", "down", "normal", "right", "250");
        loads.add("member: " + String.join("", ends) + ", "
                + switch (random.nextInt(real ? 9 : 7)) {
                    case 0, 1 -> "distributed: " + size + direction + pick("", ", per: projection");
                    case 2 -> "distributed: [" + pick(0, 7) + ", " + size + "]" + direction;
                    case 3 ->
                        "distributed: [" + size + ", " + pick(0, 9, size) + "], from: " + at / 2 + ", to: "
                                + (at / 2 + 1) + direction;
                    case 4, 5 -> "force: " + 3 * size + ", at: " + at + direction;
                    case 6 -> "couple: " + size + ", at: " + at;
                    case 7 -> "temperature: {top: " + pick(-size, 5) + ", bottom: " + size + "}";
                    default -> "misfit: " + pick(-8, 5) + " mm";
                });
        if (random.nextInt(5) == 0) {
            loadMember(ends);
        }
    }

    private void loadJoint(String joint) {
        String support = supports.getOrDefault(joint, "");
        loads.add("joint: " + joint + ", "
                + (real && !support.isEmpty()
                        ? pick("settlement: 12 mm", support.equals("fixed") ? "rotation: 0.002" : "settlement: 5 mm")
                        : pick(
                                "force: 25",
                                "force: 18, direction: right",
                                "couple: 35",
                                "couple: 20, sense: counterclockwise")));
    }

    private static String block(String key, Stream<String> lines) {
        return key + ":\n" + lines.map(line -> "  " + line + "\n").collect(Collectors.joining());
    }

    @SafeVarargs
    private <T> T pick(T... among) {
        return among[random.nextInt(among.length)];
    }
}
