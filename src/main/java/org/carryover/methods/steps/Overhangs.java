package org.carryover.methods.steps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;

/** The members that hang free of every support, whose end moments follow from statics alone. */
public final class Overhangs {
    private final Structure structure;

    /** For each joint out on an overhang, the end at it of the member that carries it. */
    private final Map<Joint, End> carriedBy = new LinkedHashMap<>();

    private final Set<Member> members = new HashSet<>();

    /** Peels off unsupported tips until none is left. The structure must be stable. */
    public Overhangs(Structure structure) {
        this.structure = structure;
        var candidates = new ArrayDeque<>(structure.joints());
        while (!candidates.isEmpty()) {
            Joint joint = candidates.remove();
            List<End> left = structure.endsAt(joint).stream()
                    .filter(end -> !members.contains(end.member()))
                    .toList();
            if (left.size() == 1 && structure.supportAt(joint).isEmpty()) {
                End tip = left.get(0);
                carriedBy.put(joint, tip);
                members.add(tip.member());
                candidates.add(tip.far());
            }
        }
    }

    public boolean contains(Member member) {
        return members.contains(member);
    }

    public boolean contains(Joint joint) {
        return carriedBy.containsKey(joint);
    }

    /** The clockwise moment on either end of an overhanging member: that of all the load beyond the end. */
    public Formula moment(End end, Structure loaded) {
        boolean outer = end.equals(carriedBy.get(end.near()));
        var loads = new ArrayList<Load>(outer ? List.of() : loaded.loadsOn(end.member()));
        addLoadsFrom(outer ? end.near() : end.far(), loaded, loads);
        return Formulas.signed(outer ? 1 : -1, Statics.moment(loads, end.near().at()));
    }

    /** For a joint out on an overhang, the end at it of the member that carries it. */
    public Optional<End> carrierOf(Joint joint) {
        return Optional.ofNullable(carriedBy.get(joint));
    }

    /** The joint that an overhanging joint moves with; any other joint is its own root. */
    Joint rootOf(Joint joint) {
        End carrier = carriedBy.get(joint);
        return carrier == null ? joint : rootOf(carrier.far());
    }

    /** Adds the loads on a joint and on everything that hangs from it. */
    void addLoadsFrom(Joint joint, Structure loaded, List<Load> loads) {
        loads.addAll(loaded.loadsOn(joint));
        for (End end : structure.endsAt(joint)) {
            if (end.opposite().equals(carriedBy.get(end.far()))) {
                loads.addAll(loaded.loadsOn(end.member()));
                addLoadsFrom(end.far(), loaded, loads);
            }
        }
    }
}
