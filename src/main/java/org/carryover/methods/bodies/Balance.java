package org.carryover.methods.bodies;

import static org.carryover.worksheet.Formulas.ONE;

import java.util.List;
import java.util.Set;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Symbol;
import org.jspecify.annotations.Nullable;

/** One equation of equilibrium of a free body: of forces along a direction, or with none of moments about a centre. */
public record Balance(FreeBody body, Symbol name, @Nullable Vec direction, Vec centre) {
    public static Balance ofForces(FreeBody body, Vec direction, String axis) {
        String where = body.isPin() ? body.joints().get(0).name() : "";
        return new Balance(body, new Symbol("ΣF", axis, where), direction, Vec.ZERO);
    }

    public static Balance ofMoments(FreeBody body, Vec centre, String name) {
        return new Balance(body, Symbol.of("ΣM", name), null, centre);
    }

    public static Balance ofMoments(FreeBody body, Joint centre) {
        return ofMoments(body, centre.at(), centre.name());
    }

    /** Upwards, then across. */
    public static List<Balance> ofForces(FreeBody body) {
        return List.of(ofForces(body, Vec.UP, "y"), ofForces(body, Vec.RIGHT, "x"));
    }

    /** Of the forces at right angles to a bar, which leaves that bar out. */
    public static Balance across(FreeBody body, Member bar) {
        Vec way = bar.leftEnd().axis();
        if (way.x() == 0 || way.y() == 0) {
            return ofForces(body).get(way.y() == 0 ? 0 : 1);
        }
        return ofForces(body, way.left(), "⊥" + bar.startEnd().label());
    }

    /** What an action adds to the sum. */
    public Formula term(Action action) {
        return direction == null ? action.momentAbout(Spot.at(centre)) : action.component(direction);
    }

    /** What a unit of one of the body's links adds. */
    public Formula coefficient(Link link) {
        return term(body.actionOf(link, ONE));
    }

    /** The links that appear in it and are not yet known. */
    public List<Link> unknowns(Set<Link> known) {
        return body.links().stream()
                .filter(link ->
                        !known.contains(link) && Math.abs(coefficient(link).number()) > 1e-6)
                .toList();
    }
}
