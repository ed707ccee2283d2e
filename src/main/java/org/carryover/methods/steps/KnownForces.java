package org.carryover.methods.steps;

import static org.carryover.worksheet.Formulas.ZERO;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;

/**
 * What a method has found by itself, so that joint equilibrium need not.
 *
 * @param tensions at the left or lower end
 * @param reactions by their ids
 * @param springs the force that a support's springs put on its joint, along x or y
 * @param springCouples the clockwise couple that they put on it
 */
public record KnownForces(
        Map<Member, Cell> tensions,
        Map<String, Cell> reactions,
        BiFunction<Joint, Vec, Formula> springs,
        Function<Joint, Formula> springCouples) {
    static final KnownForces NONE = new KnownForces(Map.of(), Map.of(), (joint, along) -> ZERO, joint -> ZERO);

    public KnownForces {
        tensions = Map.copyOf(tensions);
        reactions = Map.copyOf(reactions);
    }
}
