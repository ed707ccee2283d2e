package org.carryover.methods.work;

import static org.carryover.worksheet.Formulas.ONE;
import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.quotient;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.carryover.methods.bodies.Action;
import org.carryover.methods.bodies.Loading;
import org.carryover.methods.bodies.SectionForces;
import org.carryover.methods.steps.Givens;
import org.carryover.structure.Dimension;
import org.carryover.structure.End;
import org.carryover.structure.Find;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Problem;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/**
 * A wanted displacement or rotation, and the unit load that does work through it alone.
 *
 * @param sort what that load is
 * @param where the joint, the joints or the member, in words
 */
public record Probe(String name, Sort sort, List<Action> unit, Text where) {
    public Probe {
        unit = List.copyOf(unit);
    }

    /** The loads that measure a displacement, a rotation, a separation and a chord's rotation. */
    public enum Sort {
        FORCE,
        COUPLE,
        PAIR,
        CHORD;

        public boolean turns() {
            return this == COUPLE || this == CHORD;
        }
    }

    /** The wanted values that are movements. The greatest on a curved member is not among them. */
    public static List<Find> movementsIn(Problem problem) {
        List<Find.AtSection> forces = SectionForces.in(problem);
        return problem.finds().stream()
                .filter(find -> !(find instanceof Find.AtSection section)
                        || (!forces.contains(section)
                                && (section.at().isPresent() || section.member().curve() == null)))
                .toList();
    }

    /** For a wanted movement. Only one at a section uses {@code station}, its distance from the member's start. */
    public static Probe of(Find find, double station) {
        String name = find.name();
        if (find instanceof Find.Displacement wanted) {
            return at(
                    name,
                    Action.on(wanted.joint(), wanted.direction(), ONE),
                    Text.verbatim(wanted.joint().name()));
        } else if (find instanceof Find.Rotation wanted) {
            return at(
                    name,
                    Action.on(wanted.joint(), null, ONE),
                    Text.verbatim(wanted.joint().name()));
        } else if (find instanceof Find.Separation wanted) {
            Vec apart = wanted.second().at().minus(wanted.first().at()).unit();
            return new Probe(
                    name,
                    Sort.PAIR,
                    List.of(Action.on(wanted.first(), apart.times(-1), ONE), Action.on(wanted.second(), apart, ONE)),
                    Text.of(
                            "work.where.pair",
                            wanted.first().name(),
                            wanted.second().name()));
        } else if (find instanceof Find.ChordRotation wanted) {
            return chord(name, wanted.member());
        }
        var wanted = (Find.AtSection) find;
        Member member = wanted.member();
        boolean turning = wanted.quantity() == Find.Quantity.ROTATION;
        Text where = Text.of(
                "work.where.section", member.name(), station, member.start().name());
        if (!member.isBar()) {
            return at(name, Action.on(member, station, turning ? null : wanted.direction(), ONE), where);
        }
        // A bar stays straight, so its ends share the load by the lever rule.
        List<Action> shares = member.ends().stream()
                .map(end -> Action.on(
                        end.near(), wanted.direction(), constant(1 - end.distanceTo(station) / member.length())))
                .toList();
        return turning ? chord(name, member) : new Probe(name, Sort.FORCE, shares, where);
    }

    public Kind kind() {
        return sort.turns() ? Kind.ROTATION : Kind.DISPLACEMENT;
    }

    /** That of the load. */
    public Dimension dimension() {
        return sort.turns() ? Dimension.of(1, 1) : Dimension.FORCE;
    }

    public List<Action> times(Formula size) {
        return unit.stream().map(action -> action.times(size)).toList();
    }

    /** How many units of this one of the problem's loads is; empty unless it acts in the same place and line. */
    public OptionalDouble unitsIn(Load load) {
        Action own = unit.get(0);
        Vec way = own.direction();
        return Loading.concentrated(load).stream()
                .filter(real -> unit.size() == 1 && placeOf(real).equals(placeOf(own)))
                .flatMapToDouble(real -> {
                    Vec along = real.direction();
                    if (way == null || along == null) {
                        boolean same = way == null && along == null && turnTogether(real, own);
                        return same ? DoubleStream.of(real.size().number()) : DoubleStream.empty();
                    }
                    return Math.abs(way.cross(along)) < 1e-12
                            ? DoubleStream.of(real.size().number() * way.dot(along))
                            : DoubleStream.empty();
                })
                .findFirst();
    }

    public Cell.Draft result(SheetWriter sheet, Skill skill) {
        return sheet.cell("find." + name, Symbol.of(sort.turns() ? "θ" : "Δ", name), kind(), skill)
                .timesStiffness(-1);
    }

    /** A joint, or a member and a distance along it. */
    private static List<Object> placeOf(Action action) {
        if (action.on() instanceof Member member && (action.station() == 0 || action.station() == member.extent())) {
            return List.of(action.station() == 0 ? member.start() : member.end());
        }
        return action.on() instanceof Joint ? List.of(action.on()) : List.of(action.on(), action.station());
    }

    private static boolean turnTogether(Action first, Action second) {
        return first.on().equals(second.on())
                || Stream.of(first, second)
                        .allMatch(action -> !(action.on() instanceof Member member)
                                || !new End(member, action.station() == 0).isHinged());
    }

    private static Probe at(String name, Action action, Text where) {
        return new Probe(name, action.direction() == null ? Sort.COUPLE : Sort.FORCE, List.of(action), where);
    }

    private static Probe chord(String name, Member member) {
        Formula share = quotient(ONE, Givens.length(member));
        return new Probe(
                name,
                Sort.CHORD,
                member.ends().stream()
                        .map(end -> Action.on(end.near(), end.axis().left(), share))
                        .toList(),
                Text.verbatim(member.name()));
    }
}
