package org.carryover.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;

/** Decides stability by rank: a structure is stable when no movement leaves all its members and supports undeformed. */
public final class Stability {
    private final Structure structure;
    private final Freedoms freedoms;
    private final RowSpace deformations;
    private final int rigidTies;
    private int unknownForces;

    private Stability(Structure structure) {
        this.structure = structure;
        freedoms = new Freedoms(structure);
        deformations = new RowSpace(freedoms.count());
        for (Support support : structure.supports()) {
            support.heldDirections().forEach(direction -> resist(freedoms.movement(support.joint(), direction)));
            if (support.holdsRotation()) {
                resist(freedoms.rotation(support.joint()));
            }
        }
        structure.members().stream().filter(m -> !canSpread(m)).forEach(m -> resist(freedoms.elongation(m)));
        rigidTies = deformations.rank();
        for (Member member : structure.members()) {
            if (canSpread(member)) {
                resist(freedoms.elongation(member));
            }
            member.ends().stream().filter(end -> !end.isHinged()).forEach(end -> resist(freedoms.bend(end)));
        }
        structure.supports().forEach(this::resistBySprings);
    }

    /** Checks that a structure can stand.
     *
     * @throws Refusal with the reason, if the structure is unstable */
    public static Stability require(Structure structure) {
        var stability = new Stability(structure);
        stability.refuseIfUnstable();
        return stability;
    }

    /** Examines a structure that may be unstable. */
    public static Stability of(Structure structure) {
        return new Stability(structure);
    }

    /** Why the structure cannot stand; empty if it can. */
    public Optional<Text> fault() {
        try {
            refuseIfUnstable();
            return Optional.empty();
        } catch (Refusal unstable) {
            return Optional.of(unstable.text());
        }
    }

    /** The independent ways to move without deforming, each as the movement of every joint. */
    public List<Map<Joint, Vec>> mechanisms() {
        return deformations.nullSpace().stream()
                .map(ArrayRealVector::new)
                .map(movement -> structure.joints().stream()
                        .collect(Collectors.toMap(joint -> joint, joint -> freedoms.movementIn(movement, joint))))
                .toList();
    }

    /** Redundants in all, axial ones included. */
    public int staticDegree() {
        return unknownForces - deformations.rank();
    }

    /** Free joint displacements. Each hinged end of a member that bends turns on its own. */
    public int kinematicDegree() {
        long hinges = structure.members().stream()
                .filter(member -> !member.isBar())
                .flatMap(member -> member.ends().stream())
                .filter(End::isHinged)
                .count();
        return freedoms.count() - rigidTies + (int) hinges;
    }

    private static boolean canSpread(Member member) {
        return member.section().stretches() || member.curve() != null;
    }

    /** A spring beside a rigid restraint in the same direction never deforms, and is no unknown. */
    private void resistBySprings(Support support) {
        if (support.kx() > 0 && !holds(support, Vec.RIGHT)) {
            resist(freedoms.movement(support.joint(), Vec.RIGHT));
        }
        if (support.ky() > 0 && !holds(support, Vec.UP)) {
            resist(freedoms.movement(support.joint(), Vec.UP));
        }
        if (support.kr() > 0 && !support.holdsRotation()) {
            resist(freedoms.rotation(support.joint()));
        }
    }

    private static boolean holds(Support support, Vec direction) {
        return support.heldDirections().stream().anyMatch(held -> held.cross(direction) == 0);
    }

    private void resist(RealVector deformation) {
        unknownForces++;
        deformations.add(deformation.toArray());
    }

    private void refuseIfUnstable() {
        if (deformations.rank() < freedoms.count()) {
            RigidBody.refuseIfLoose(structure);
            var movement = new ArrayRealVector(deformations.nullSpace().get(0));
            List<String> moving = structure.joints().stream()
                    .filter(joint -> freedoms.movementIn(movement, joint).length() > 1e-6 * movement.getLInfNorm())
                    .map(Joint::name)
                    .toList();
            throw new Refusal("analysis.mechanism", moving);
        }
        for (Load load : structure.loads()) {
            if (load instanceof Load.JointCouple couple && !freedoms.turns(couple.joint())) {
                throw new Refusal("analysis.couple-on-hinge", couple.joint().name());
            }
        }
    }
}
