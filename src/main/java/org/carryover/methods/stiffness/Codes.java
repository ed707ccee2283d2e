package org.carryover.methods.stiffness;

import static org.carryover.worksheet.Formulas.ONE;
import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.isZero;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.carryover.methods.steps.Givens;
import org.carryover.structure.Freedom;
import org.carryover.structure.Joint;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Formula;
import org.jspecify.annotations.Nullable;

/** The structure's freedoms, numbered with the free ones first. At a sloping roller they lie along and across the slope. */
final class Codes {
    final List<Freedom> all = new ArrayList<>();
    final List<Freedom> free;

    /** Whether this is a beam in which nothing moves lengthwise, so that it needs no horizontal freedoms. */
    final boolean isBeam;

    private final Structure structure;

    Codes(Structure structure) {
        this.structure = structure;
        isBeam = isBeam(structure);
        number(false);
        free = List.copyOf(all);
        number(true);
    }

    /** Its movements, x before y, and then its rotation. */
    List<Freedom> at(Joint joint) {
        return all.stream()
                .filter(freedom -> freedom.joint().equals(joint))
                .sorted(Comparator.comparingInt(freedom ->
                        freedom.direction() == null ? 2 : directionsAt(joint).indexOf(freedom.direction())))
                .toList();
    }

    boolean isHeld(Freedom freedom) {
        return freedom.code() > free.size();
    }

    /** How much of a movement along {@code way}, or of a rotation if that is null, a unit of the freedom gives. */
    static Formula share(Freedom freedom, @Nullable Vec way) {
        Vec direction = freedom.direction();
        return direction == null || way == null
                ? (direction == null && way == null ? ONE : ZERO)
                : Givens.cosine(direction, way);
    }

    private void number(boolean held) {
        for (Joint joint : structure.joints()) {
            Optional<Support> support = structure.supportAt(joint);
            List<Vec> holds = support.map(Support::heldDirections).orElse(List.of());
            for (Vec direction : directionsAt(joint)) {
                if (held == holds.stream().anyMatch(each -> Math.abs(each.dot(direction)) > 0.5)) {
                    all.add(new Freedom(joint, direction, all.size() + 1));
                }
            }
            boolean turns = structure.endsAt(joint).stream().anyMatch(end -> !end.isHinged())
                    || support.filter(Support::resistsRotation).isPresent();
            if (turns && held == support.filter(Support::holdsRotation).isPresent()) {
                all.add(new Freedom(joint, null, all.size() + 1));
            }
        }
    }

    private List<Vec> directionsAt(Joint joint) {
        return structure.supportAt(joint).stream()
                .flatMap(support -> support.heldDirections().stream())
                .filter(Codes::slopes)
                .findFirst()
                .map(normal -> List.of(normal.left().times(-1), normal))
                .orElse(isBeam ? List.of(Vec.UP) : List.of(Vec.RIGHT, Vec.UP));
    }

    static boolean slopes(Vec direction) {
        return direction.x() != 0 && direction.y() != 0;
    }

    private static boolean isBeam(Structure structure) {
        List<Vec> held = structure.supports().stream()
                .flatMap(support -> support.heldDirections().stream())
                .toList();
        return structure.isLevel()
                && structure.joints().stream()
                                .map(joint -> joint.at().y())
                                .distinct()
                                .count()
                        == 1
                && structure.supports().stream().allMatch(support -> support.kx() == 0)
                && held.stream().noneMatch(Codes::slopes)
                && structure.members().stream()
                        .noneMatch(member ->
                                member.section().stretches() || !isZero(Givens.freeElongation(structure, member)))
                && structure.joints().stream()
                        .allMatch(joint -> isZero(Givens.settlement(structure, joint, Vec.RIGHT)));
    }
}
