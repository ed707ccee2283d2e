package org.carryover.methods.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Overhangs;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;

/**
 * Member ends that turn together: those joined rigidly at a joint, or one hinged end by itself.
 *
 * @param ends the ends that resist the turn
 * @param hanging the ends of overhangs, which load the joint and do not resist
 */
record Node(Joint joint, List<End> ends, List<End> hanging, boolean isHinge) {
    /** Every node that is free to turn. */
    static List<Node> allIn(Structure structure, Overhangs overhangs) {
        var nodes = new ArrayList<Node>();
        for (Joint joint : structure.joints()) {
            List<End> here = structure.endsAt(joint);
            List<End> held = here.stream()
                    .filter(end -> !overhangs.contains(end.member()))
                    .toList();
            List<End> rigid = held.stream().filter(end -> !end.isHinged()).toList();
            if (!rigid.isEmpty()
                    && structure.supportAt(joint).filter(Support::holdsRotation).isEmpty()) {
                nodes.add(new Node(
                        joint,
                        rigid,
                        here.stream()
                                .filter(end -> overhangs.contains(end.member()))
                                .toList(),
                        false));
            }
            held.stream()
                    .filter(End::isHinged)
                    .forEach(end -> nodes.add(new Node(joint, List.of(end), List.of(), true)));
        }
        return nodes;
    }

    /** With one end to resist, the moment there is known from the start. */
    boolean isPin() {
        return ends.size() == 1;
    }

    List<End> allEnds() {
        return hanging.isEmpty()
                ? ends
                : Stream.concat(ends.stream(), hanging.stream()).toList();
    }

    /** Clockwise. A couple on a joint never reaches a hinged end. */
    Formula couple(Structure structure) {
        return isHinge ? Formulas.ZERO : Givens.coupleOn(structure, joint);
    }

    String id() {
        return isHinge ? ends.get(0).id() : joint.name();
    }

    String label() {
        return isHinge ? ends.get(0).label() : joint.name();
    }
}
