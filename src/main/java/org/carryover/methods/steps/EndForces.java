package org.carryover.methods.steps;

import static org.carryover.worksheet.Formulas.difference;

import java.util.List;
import java.util.function.Function;
import org.carryover.structure.End;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;

/**
 * The forces on the members' ends, and from them those at any section. Each expression is in x from the left or lower
 * end, and holds at the distance {@code x} that it is asked for, and as far as the next load.
 *
 * @param shear positive when it turns the member clockwise
 * @param tension at the left or lower end
 */
public record EndForces(
        Structure structure,
        Function<End, Formula> clockwise,
        Function<End, Formula> shear,
        Function<Member, Formula> tension) {
    public Formula bendingAt(Member member, double x) {
        End left = member.leftEnd();
        return Portion.at(structure, member, x).bending(clockwise.apply(left), shear.apply(left));
    }

    public Formula shearAt(Member member, double x) {
        return Portion.at(structure, member, x).shear(shear.apply(member.leftEnd()));
    }

    public Formula tensionAt(Member member, double x) {
        return difference(
                tension.apply(member), Portion.at(structure, member, x).loadPush());
    }

    /** The lengths between loads, from the left or lower end. */
    public List<Cell.Range> portions(Member member) {
        return Portion.of(structure, member).stream().map(Portion::range).toList();
    }
}
