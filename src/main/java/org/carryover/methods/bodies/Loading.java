package org.carryover.methods.bodies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.carryover.methods.steps.Givens;
import org.carryover.structure.Load;
import org.carryover.structure.Structure;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Symbol;

/**
 * What acts on a structure in one case.
 *
 * @param loads those of the problem's loads that take part
 * @param added what the method applies, such as a unit load
 * @param resultants stand for a block of a distributed load, where the sheet has worked them out
 */
public record Loading(List<Load> loads, List<Action> added, Map<Block, Action> resultants) {
    public Loading {
        loads = List.copyOf(loads);
        added = List.copyOf(added);
        resultants = Map.copyOf(resultants);
    }

    public static Loading of(Structure structure) {
        return new Loading(structure.loads(), List.of(), Map.of());
    }

    public static Loading of(List<Action> added) {
        return new Loading(List.of(), added, Map.of());
    }

    public List<Action> actions() {
        return actions(Slip.NONE);
    }

    List<Action> actions(Slip slip) {
        return Stream.concat(loads.stream().flatMap(load -> actions(load, slip)), added.stream())
                .filter(action -> slip != Slip.COUPLES || action.direction() != null)
                .toList();
    }

    private Stream<Action> actions(Load load, Slip slip) {
        if (load instanceof Load.Distributed w) {
            return Block.of(w).stream().map(block -> resultants.getOrDefault(block, block.action(slip)));
        }
        return concentrated(load).stream();
    }

    /** Empty unless the load is a force or a couple at one point. */
    public static Optional<Action> concentrated(Load load) {
        Action action = null;
        if (load instanceof Load.JointForce force) {
            Given size = Givens.of(Symbol.of("P", force.joint().name()), Kind.FORCE, force.size(), load);
            action = Action.on(force.joint(), force.direction(), size);
        } else if (load instanceof Load.JointCouple couple) {
            action = Action.on(couple.joint(), null, Givens.couple(couple.clockwise(), load));
        } else if (load instanceof Load.PointForce force) {
            Given size = Givens.of(Symbol.of("P"), Kind.FORCE, force.size(), load);
            action = Action.on(force.member(), force.at(), force.direction(), size);
        } else if (load instanceof Load.MemberCouple couple) {
            action = Action.on(couple.member(), couple.at(), null, Givens.couple(couple.clockwise(), load));
        }
        return Optional.ofNullable(action).map(found -> found.of(load));
    }
}
