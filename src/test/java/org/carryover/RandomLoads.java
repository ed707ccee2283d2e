package org.carryover;

import static org.carryover.RandomStructures.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;

/** Loads of every sort for a structure, and values to find in it, as the lines of a problem file. */
record RandomLoads(Random random, Structure structure, boolean imposed) {
    String yaml() {
        var lines = new ArrayList<>(List.of("loads:"));
        boolean single = random.nextInt(6) == 0;
        Joint loaded = any(structure.joints());
        if (single) {
            lines.add("  - {joint: " + loaded.name() + ", force: 24, direction: 250}");
        }
        for (int i = single ? 0 : 1 + random.nextInt(4); i > 0; i--) {
            lines.add("  - {" + (random.nextInt(3) == 0 || structure.isTruss() ? onJoint() : onMember()) + "}");
        }
        for (int i = imposed && !single ? 2 : 0; i > 0; i--) {
            lines.add("  - {" + movement() + "}");
        }
        lines.add("find:");
        lines.add("  a: {displacement: " + loaded.name() + ", direction: "
                + (single ? pick(random, "70", "250") : direction()) + "}");
        for (String name : List.of("b", "c")) {
            lines.add("  " + name + ": {" + wanted() + "}");
        }
        return String.join("\n", lines) + "\n";
    }

    private String onJoint() {
        Joint joint = any(structure.joints());
        boolean rigid = structure.endsAt(joint).stream().anyMatch(end -> !end.isHinged());
        return "joint: " + joint.name() + ", "
                + (rigid && random.nextInt(3) == 0
                        ? "couple: " + size()
                        : "force: " + size() + ", direction: " + direction());
    }

    private String onMember() {
        Member member = any(structure.members());
        if (member.isBar()) {
            return onJoint();
        }
        boolean straight = member.curve() == null;
        String spread = straight
                ? ", direction: " + pick(random, direction(), "normal") + pick(random, "", ", per: projection")
                : "";
        double from = station(member) / 2;
        return "member: " + member.name() + ", "
                + switch (random.nextInt(6)) {
                    case 0 -> "distributed: " + size() + spread;
                    case 1 -> "distributed: [" + pick(random, 0, 7, -5) + ", " + size() + "]" + spread;
                    case 2 ->
                        "distributed: [" + pick(random, 12, 20) + ", " + pick(random, 0, 12) + "], from: " + from
                                + ", to: " + (from + 1) + spread;
                    case 3, 4 ->
                        "force: " + size() + ", at: " + station(member) + ", direction: "
                                + pick(random, direction(), "normal");
                    default -> "couple: " + size() + ", at: " + station(member);
                };
    }

    private String movement() {
        Member member = any(structure.members());
        Support support = any(structure.supports());
        String joint = "joint: " + support.joint().name();
        return switch (random.nextInt(4)) {
            case 0 -> "member: " + member.name() + ", misfit: " + pick(random, -6, 4) + " mm";
            case 1 ->
                "member: " + member.name() + ", temperature: "
                        + (member.isBar() ? "30" : "{top: " + pick(random, -20, 5) + ", bottom: 20}");
            default ->
                support.resistsRotation() && random.nextBoolean()
                        ? joint + ", rotation: 0.002"
                        : joint + ", settlement: 8 mm, direction: " + (support.resists(Vec.UP) ? "down" : "right");
        };
    }

    private String wanted() {
        Member member = any(structure.members());
        String name = member.name();
        String at = ", at: " + (random.nextInt(3) == 0 ? "peak" : station(member));
        if (member.isBar() && random.nextBoolean()) {
            return "axial: " + name;
        }
        return switch (random.nextInt(9)) {
            case 0 -> "rotation: " + any(member.ends()).near().name() + ", member: " + name;
            case 1 ->
                "separation: [" + member.start().name() + ", "
                        + other(member.start()).name() + "]";
            case 2 -> "chord-rotation: " + name;
            case 3, 4 -> "displacement: " + name + at + ", direction: " + direction();
            case 5 -> "rotation: " + name + at;
            default ->
                pick(random, "bending", "bending", "shear", "axial") + ": " + name + at
                        + pick(random, "", ", side: after");
        };
    }

    private Joint other(Joint joint) {
        return any(
                structure.joints().stream().filter(each -> !each.equals(joint)).toList());
    }

    /** At an end two times in five. */
    private double station(Member member) {
        int quarter = random.nextInt(5);
        return quarter == 4 ? member.extent() : Math.floor(member.extent() * quarter * 2.5) / 10;
    }

    private String direction() {
        return pick(random, "down", "down", "down", "right", "250");
    }

    private int size() {
        return 4 + random.nextInt(50);
    }

    private <T> T any(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }
}
