package org.carryover.methods.force;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.carryover.analysis.RowSpace;
import org.carryover.methods.bodies.Balance;
import org.carryover.methods.bodies.Framework;
import org.carryover.methods.bodies.FreeBody;
import org.carryover.methods.bodies.Link;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;

/**
 * The sets of forces that are in equilibrium with no load. Links can be released together just when they can vary
 * independently within these.
 */
final class SelfStress {
    private final Structure structure;

    /** Every member is cut from its joints, so that every force is a link. */
    private final Framework apart;

    private final List<Link> links;
    private final List<Balance> balances = new ArrayList<>();
    private final List<double[]> equations = new ArrayList<>();
    private final double length;
    private final List<double[]> states;

    /** Those that only stretch members that cannot stretch, and so deform nothing. */
    private final List<double[]> rigidStates;

    SelfStress(Structure structure) {
        this.structure = structure;
        apart = new Framework(
                structure,
                structure.members().stream()
                        .filter(member -> !member.isBar())
                        .flatMap(member -> member.ends().stream())
                        .map(end -> Link.at(end).get(0))
                        .collect(Collectors.toSet()));
        links = apart.links();
        length = structure.members().stream()
                .mapToDouble(Member::length)
                .average()
                .orElseThrow();
        var space = new RowSpace(links.size());
        for (FreeBody piece : apart.pieces()) {
            balances.addAll(Balance.ofForces(piece));
            balances.add(Balance.ofMoments(piece, piece.joints().get(0)));
        }
        for (Balance balance : balances) {
            double[] row = new double[links.size()];
            balance.body()
                    .links()
                    .forEach(link ->
                            row[links.indexOf(link)] = balance.coefficient(link).number()
                                    * scale(link)
                                    / (balance.direction() == null ? length : 1));
            equations.add(row);
            space.add(row);
        }
        states = space.nullSpace();
        links.stream().filter(SelfStress::deforms).forEach(link -> {
            double[] row = new double[links.size()];
            row[links.indexOf(link)] = 1;
            space.add(row);
        });
        rigidStates = space.nullSpace();
    }

    int degree() {
        return states.size();
    }

    int rigidDegree() {
        return rigidStates.size();
    }

    List<Link> links() {
        return links;
    }

    /** Each link's force in each state that deforms nothing. */
    List<ToDoubleFunction<Link>> rigid() {
        return rigidStates.stream()
                .<ToDoubleFunction<Link>>map(state -> link -> clean(state[links.indexOf(link)]))
                .toList();
    }

    /** Whether a structure is still stable with all these released. */
    boolean canRelease(List<Link> released) {
        var space = new RowSpace(states.size());
        return released.stream().allMatch(link -> space.add(across(states, link)));
    }

    /** The links to release as well, so that no state is left that deforms nothing. Empty if there are none that will do. */
    Optional<List<Link>> setAside(List<Link> redundants) {
        var aside = new ArrayList<Link>();
        var all = new ArrayList<>(redundants);
        for (int pass = 0; pass < 2; pass++) {
            for (int i = links.size() - 1; i >= 0 && aside.size() < rigidStates.size(); i--) {
                Link link = links.get(i);
                var rigid = new RowSpace(rigidStates.size());
                aside.forEach(each -> rigid.add(across(rigidStates, each)));
                all.add(link);
                if (link.isReaction() == (pass == 0) && rigid.add(across(rigidStates, link)) && canRelease(all)) {
                    aside.add(link);
                } else {
                    all.remove(all.size() - 1);
                }
            }
        }
        return aside.size() == rigidStates.size() ? Optional.of(aside) : Optional.empty();
    }

    /** How the joints can move once these are released: a motion in which no link that is left does work. */
    Map<Joint, Vec> mechanism(List<Link> released) {
        var space = new RowSpace(equations.size());
        for (int i = 0; i < links.size(); i++) {
            int column = i;
            if (!released.contains(links.get(i))) {
                space.add(equations.stream().mapToDouble(row -> row[column]).toArray());
            }
        }
        return space.nullSpace().stream()
                .map(this::jointsIn)
                .max(Comparator.comparingDouble(moved ->
                        moved.values().stream().mapToDouble(Vec::length).sum()))
                .orElse(Map.of());
    }

    private Map<Joint, Vec> jointsIn(double[] motion) {
        var moved = new HashMap<Joint, Vec>();
        for (int i = 0; i < balances.size(); i++) {
            Balance balance = balances.get(i);
            Vec direction = balance.direction();
            if (balance.body().isPin() && direction != null) {
                moved.merge(balance.body().joints().get(0), direction.times(clean(motion[i])), Vec::plus);
            }
        }
        structure.joints().forEach(joint -> moved.putIfAbsent(joint, Vec.ZERO));
        return moved;
    }

    private double[] across(List<double[]> basis, Link link) {
        int index = links.indexOf(link);
        return basis.stream().mapToDouble(state -> clean(state[index])).toArray();
    }

    private double scale(Link link) {
        return link.isMoment() ? length : 1;
    }

    private static double clean(double number) {
        return Math.abs(number) < 1e-7 ? 0 : number;
    }

    private static boolean deforms(Link link) {
        return link.isBar()
                || link.spring() > 0
                || (link.part() instanceof End end
                        && (link.isMoment()
                                || end.member().section().stretches()
                                || end.member().curve() != null));
    }
}
