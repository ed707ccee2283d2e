package org.carryover.methods.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.carryover.analysis.Stability;
import org.carryover.structure.End;
import org.carryover.structure.Find;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;

/** The limits that several methods share. Each throws a {@link Refusal} with the reason. */
public final class Limits {
    private Limits() {}

    public static void requireDeterminate(Structure structure) {
        int degree = Stability.of(structure).staticDegree();
        if (degree > 0) {
            throw new Refusal("methods.scope.indeterminate", degree);
        }
    }

    public static void requireTruss(Structure structure) {
        refuseAny(structure, member -> !member.isBar(), "methods.scope.not-a-truss");
    }

    public static void requireBending(Structure structure) {
        refuseAny(structure, Member::isBar, "methods.scope.bar");
    }

    public static void requireStraight(Structure structure) {
        refuseAny(structure, member -> member.curve() != null, "analysis.curved");
    }

    /** One level line of members that bend, each starting where the last one ends. */
    public static void requireBeam(Structure structure) {
        requireStraight(structure);
        requireBending(structure);
        refuseAny(structure, member -> member.axis().y() != 0, "methods.scope.not-level");
        List<End> spans = spans(structure);
        for (int i = 1; i < spans.size(); i++) {
            if (!spans.get(i).near().equals(spans.get(i - 1).far())) {
                throw new Refusal(
                        "methods.scope.not-one-beam", spans.get(i).member().name());
            }
        }
    }

    /** The left end of each member, from left to right. */
    public static List<End> spans(Structure beam) {
        return beam.members().stream()
                .map(Member::leftEnd)
                .sorted(Comparator.comparingDouble(end -> end.near().at().x()))
                .toList();
    }

    /** A beam that rides on sloping rollers alone moves along itself as it bends, and that moves its supports up or down. */
    public static void requireHeldLengthwise(Structure beam) {
        if (beam.supports().stream()
                .flatMap(support -> support.heldDirections().stream())
                .noneMatch(held -> held.y() == 0)) {
            throw new Refusal("methods.scope.rides");
        }
    }

    /** One line of members with a support at each end and none between. Returns each member's first end, from the left. */
    public static List<End> requireChain(Structure structure) {
        List<Joint> tips = structure.joints().stream()
                .filter(joint -> structure.endsAt(joint).size() != 2)
                .sorted(Comparator.comparingDouble((Joint joint) -> joint.at().x())
                        .thenComparingDouble(joint -> joint.at().y()))
                .toList();
        if (tips.size() != 2
                || structure.supports().size() != 2
                || tips.stream()
                        .anyMatch(tip -> structure.endsAt(tip).size() != 1
                                || structure.supportAt(tip).isEmpty())) {
            throw new Refusal("methods.scope.not-a-chain");
        }
        var chain = new ArrayList<>(structure.endsAt(tips.get(0)));
        for (End last = chain.get(0); !last.far().equals(tips.get(1)); last = chain.get(chain.size() - 1)) {
            List<End> there = structure.endsAt(last.far());
            chain.add(there.get(1 - there.indexOf(last.opposite())));
        }
        return chain;
    }

    /** No hinge at any of the ends where one would matter. */
    public static void requireNoHinges(Structure structure, Predicate<End> matters) {
        refuseAny(
                structure,
                member -> member.ends().stream().anyMatch(end -> end.isHinged() && matters.test(end)),
                "methods.scope.hinge");
    }

    /** The same wanted value, on the member of that name in a structure whose areas were set aside. */
    public static Find.AtSection onMemberOf(Structure structure, Find.AtSection find) {
        Member own = structure.members().stream()
                .filter(member -> member.name().equals(find.member().name()))
                .findFirst()
                .orElseThrow();
        return new Find.AtSection(find.name(), find.quantity(), own, find.at(), find.after(), find.direction());
    }

    public static void requireRigidSupports(Structure structure) {
        for (Support support : structure.supports()) {
            if (support.hasSprings()) {
                throw new Refusal("methods.scope.spring", support.joint().name());
            }
        }
    }

    /** No settlement, support rotation, temperature or misfit. */
    public static void requireLoadsOnly(Structure structure) {
        if (!structure.loads().stream().allMatch(Limits::isForce)) {
            throw new Refusal("methods.scope.imposed");
        }
    }

    /** Whether this is a force or a couple, rather than a movement or a strain. */
    public static boolean isForce(Load load) {
        return !(load instanceof Load.Settlement
                || load instanceof Load.SupportRotation
                || load instanceof Load.Temperature
                || load instanceof Load.Misfit);
    }

    /** A sideways load spread along a curve has no moment that can be written in the curve's one variable. */
    public static void requireUprightLoadsOnCurves(Structure structure) {
        for (Load load : structure.loads()) {
            if (load instanceof Load.Distributed w
                    && w.member().curve() != null
                    && w.direction().x() != 0) {
                throw new Refusal("methods.scope.sideways-on-curve", w.member().name());
            }
        }
    }

    private static void refuseAny(Structure structure, Predicate<Member> outside, String key) {
        structure.members().stream().filter(outside).findFirst().ifPresent(member -> {
            throw new Refusal(key, member.name());
        });
    }
}
