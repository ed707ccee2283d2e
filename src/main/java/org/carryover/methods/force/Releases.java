package org.carryover.methods.force;

import static org.carryover.worksheet.Formulas.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carryover.methods.bodies.Action;
import org.carryover.methods.bodies.Link;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Part;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;

/** A structure with some links released, as nearly as supports and hinges can show it. It is for drawing only. */
final class Releases {
    private Releases() {}

    static Structure of(Structure structure, List<Link> released) {
        Set<Part> cut = released.stream()
                .filter(link -> link.isBar() || link.isMoment())
                .map(Link::part)
                .collect(Collectors.toSet());
        Structure hinged = structure.withMembers(m -> new Member(
                m.name(),
                m.start(),
                m.end(),
                m.section(),
                m.hingedStart() || cut.contains(m.startEnd()),
                m.hingedEnd() || cut.contains(m.endEnd()),
                m.curve()));
        List<Member> members = hinged.members().stream()
                .filter(member -> !cut.contains(member)
                        || member.ends().stream()
                                .anyMatch(end -> structure.endsAt(end.near()).stream()
                                        .allMatch(each -> cut.contains(each.member()))))
                .toList();
        List<Support> supports = structure.supports().stream()
                .flatMap(support -> left(support, released).stream())
                .toList();
        List<Load> loads = hinged.loads().stream()
                .filter(load -> !(load instanceof Load.OnMember on) || members.contains(on.member()))
                .toList();
        return new Structure(structure.units(), structure.stiffness(), structure.joints(), members, supports, loads);
    }

    /** The same, under a unit of one released link alone. Empty if no load of a structure can stand for that. */
    static Optional<Structure> underUnit(Structure primary, Link link) {
        var loads = new ArrayList<Load>();
        for (Action action : link.actions(ONE)) {
            Vec direction = action.direction();
            double size = action.size().number();
            if (action.on() instanceof Joint joint) {
                loads.add(
                        direction == null
                                ? new Load.JointCouple(joint, size)
                                : new Load.JointForce(joint, size, direction));
            } else if (action.on() instanceof End end && direction == null) {
                Member member = primary.members().stream()
                        .filter(each -> each.name().equals(end.member().name()))
                        .findFirst()
                        .orElseThrow();
                loads.add(new Load.MemberCouple(member, size, end.isStart() ? 0 : member.extent()));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(primary.withLoads(loads));
    }

    /** What is left of a support. A joint that is held only against turning is drawn with a very stiff spring. */
    private static Optional<Support> left(Support support, List<Link> released) {
        List<Link> kept = Link.reactions(support).stream()
                .filter(link -> !released.contains(link))
                .toList();
        List<Vec> held = kept.stream()
                .filter(link -> link.spring() == 0)
                .flatMap(link -> Stream.ofNullable(link.direction()))
                .toList();
        boolean clamped = kept.stream().anyMatch(link -> link.isMoment() && link.spring() == 0);
        ToDoubleFunction<String> spring = axis -> kept.stream()
                .filter(link -> link.id().endsWith(axis))
                .mapToDouble(Link::spring)
                .sum();
        Support.Type type = held.size() == 2
                ? (clamped ? Support.Type.FIXED : Support.Type.PIN)
                : held.size() == 1 ? (clamped ? Support.Type.SLIDER : Support.Type.ROLLER) : Support.Type.SPRING;
        double turning = clamped && held.isEmpty() ? 1e9 : spring.applyAsDouble(".m");
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of(new Support(
                        support.joint(),
                        type,
                        held.size() == 1 ? held.get(0) : Vec.UP,
                        spring.applyAsDouble(".x"),
                        spring.applyAsDouble(".y"),
                        turning));
    }
}
