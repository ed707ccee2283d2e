package org.carryover.methods.bodies;

import static org.carryover.worksheet.Formulas.ONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Part;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;

/** Picks the free body to take next: one that gives all its unknowns, else one that gives some, and only then two at once. */
public final class Planner {
    private final Framework framework;

    /** What hangs from a hinge, under the hinge that it hangs from. */
    private final Map<FreeBody, Joint> sides = new LinkedHashMap<>();

    public Planner(Framework framework) {
        this.framework = framework;
        for (Joint joint : framework.structure().joints()) {
            framework.structure().endsAt(joint).forEach(this::addSide);
        }
    }

    public Stage next(Set<Link> known) {
        var bodies = new ArrayList<>(
                framework.pieces().stream().filter(piece -> !piece.isPin()).toList());
        bodies.add(known.size() == framework.released().size() ? 0 : bodies.size(), framework.whole());
        bodies.addAll(sides.keySet());
        List<Stage> stages = bodies.stream()
                .filter(body -> !known.containsAll(body.links()))
                .map(body -> best(body, known))
                .filter(stage -> !stage.found().isEmpty())
                .toList();
        return stages.stream()
                .filter(stage ->
                        stage.found().size() == openAt(stage.body(), known).size())
                .findFirst()
                .or(() -> stages.stream()
                        .max(Comparator.comparingInt(stage -> stage.found().size())))
                .or(() -> twoAtOnce(known))
                .or(() -> pin(known))
                .orElseGet(() -> allAtOnce(known));
    }

    /** Every piece's equations, for every link that is left. */
    public Stage allAtOnce(Set<Link> known) {
        List<Balance> equations = framework.pieces().stream()
                .flatMap(piece -> Stream.concat(
                        Balance.ofForces(piece).stream(),
                        Stream.of(Balance.ofMoments(piece, piece.joints().get(0)))))
                .filter(equation -> !equation.unknowns(known).isEmpty())
                .toList();
        List<Link> unknowns =
                framework.links().stream().filter(link -> !known.contains(link)).toList();
        return new Stage(
                framework.whole(),
                List.of(Stage.settling(unknowns, equations).orElseThrow(() -> new Refusal("steps.nearly-straight"))));
    }

    public static List<Link> openAt(FreeBody body, Set<Link> known) {
        return body.links().stream().filter(link -> !known.contains(link)).toList();
    }

    /** About the joint that gives most, with the fewest equations solved together, and has most unknowns through it. */
    private static Stage best(FreeBody body, Set<Link> known) {
        Comparator<Stage> byEase = Comparator.<Stage>comparingInt(
                        stage -> stage.found().size())
                .thenComparingInt(stage -> stage.solvings().size())
                .thenComparingInt(stage -> stage.moments()
                        .map(moments -> -moments.unknowns(known).size())
                        .orElse(-body.links().size()));
        return body.links().stream()
                .map(link -> body.actionOf(link, ONE).on())
                .map(on -> on instanceof End end ? end.near() : (Joint) on)
                .distinct()
                .map(centre -> Stage.about(body, centre, known))
                .max(byEase)
                .orElseThrow();
    }

    /** As in a three-pinned frame with its feet at two levels: moments on the whole, and on one side of a hinge. */
    private Optional<Stage> twoAtOnce(Set<Link> known) {
        FreeBody whole = framework.whole();
        var equations = new ArrayList<Balance>();
        sides.forEach((side, hinge) -> equations.add(Balance.ofMoments(side, hinge)));
        framework.structure().supports().forEach(support -> equations.add(Balance.ofMoments(whole, support.joint())));
        equations.addAll(Balance.ofForces(whole));
        return Stage.ofSize(2, equations, known).map(pair -> new Stage(whole, List.of(pair)));
    }

    /** Summing across one unknown bar leaves the other by itself. */
    private Optional<Stage> pin(Set<Link> known) {
        for (FreeBody pin : framework.pieces()) {
            List<Link> open = openAt(pin, known);
            if (pin.isPin() && !open.isEmpty()) {
                var equations = new ArrayList<>(Balance.ofForces(pin));
                equations.add(Balance.ofMoments(pin, pin.joints().get(0)));
                open.stream()
                        .filter(Link::isBar)
                        .forEach(bar -> equations.add(Balance.across(pin, (Member) bar.part())));
                Stage stage = Stage.of(pin, equations, known);
                if (!stage.found().isEmpty()) {
                    return Optional.of(stage);
                }
            }
        }
        return Optional.empty();
    }

    /** Keeps all that is reached from this end without passing its joint, if only links join that to the rest. */
    private void addSide(End from) {
        Structure structure = framework.structure();
        var members = new LinkedHashSet<>(List.of(from.member()));
        var parts = new HashSet<Part>();
        var queue = new ArrayDeque<>(List.of(from.far()));
        while (!queue.isEmpty()) {
            Joint joint = queue.remove();
            if (!joint.equals(from.near()) && parts.add(joint)) {
                structure.endsAt(joint).forEach(end -> {
                    members.add(end.member());
                    queue.add(end.far());
                });
            }
        }
        members.stream().filter(member -> !member.isBar()).forEach(parts::add);
        if (!Collections.disjoint(framework.pieceAt(from.near()).parts(), parts)) {
            parts.add(from.near());
        }
        boolean wholePieces = framework.pieces().stream()
                .allMatch(piece -> parts.containsAll(piece.parts()) || Collections.disjoint(parts, piece.parts()));
        if (wholePieces
                && parts.size() > 1
                && members.size() < structure.members().size()
                && sides.keySet().stream().noneMatch(side -> side.parts().equals(parts))) {
            sides.put(framework.body(framework.nameOf(parts), parts), from.near());
        }
    }
}
