package org.carryover.methods.distribution;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.carryover.methods.steps.Overhangs;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;

/**
 * A vertical line about which the table is symmetric: lengths, stiffnesses, hinges, overhangs and fixity all match.
 * A pin may face a roller, because the table cannot tell them apart.
 */
final class Mirror {
    /** How the moments in one half follow from those in the other. */
    enum Parity {
        NONE,
        /** Mirror-image moments, which have opposite signs. */
        SYMMETRIC,
        ANTISYMMETRIC;

        int sign() {
            return this == SYMMETRIC ? -1 : 1;
        }
    }

    private final double axis;
    private final double tolerance;
    private final Map<End, End> images = new HashMap<>();

    private Mirror(Structure structure) {
        var xs =
                structure.joints().stream().mapToDouble(joint -> joint.at().x()).summaryStatistics();
        axis = (xs.getMin() + xs.getMax()) / 2;
        tolerance = 1e-10 * structure.members().get(0).length();
    }

    static Optional<Mirror> of(Structure structure, Overhangs overhangs) {
        var mirror = new Mirror(structure);
        List<End> ends = structure.members().stream()
                .flatMap(member -> member.ends().stream())
                .toList();
        for (End end : ends) {
            List<End> facing = ends.stream()
                    .filter(other ->
                            mirror.reflects(end.near(), other.near()) && mirror.reflects(end.far(), other.far()))
                    .toList();
            if (facing.size() != 1 || !alike(structure, overhangs, end, facing.get(0))) {
                return Optional.empty();
            }
            mirror.images.put(end, facing.get(0));
        }
        boolean diagonalCrosses = ends.stream()
                .anyMatch(end -> mirror.side(end.near()) * mirror.side(end.far()) < 0 && !mirror.crosses(end));
        return diagonalCrosses ? Optional.empty() : Optional.of(mirror);
    }

    double axis() {
        return axis;
    }

    End image(End end) {
        return Objects.requireNonNull(images.get(end));
    }

    boolean isOnAxis(Joint joint) {
        return side(joint) == 0;
    }

    boolean crosses(End end) {
        return image(end).equals(end.opposite());
    }

    /** Whether the end is in the left half, or belongs to a member that lies along the axis. */
    boolean keeps(End end) {
        return side(end.near()) < 0 || (isOnAxis(end.near()) && side(end.far()) <= 0);
    }

    /** Whether a quantity at the ends that is signed like a moment has this parity. */
    boolean has(Parity parity, ToDoubleFunction<End> quantity) {
        double size = images.keySet().stream()
                .mapToDouble(quantity)
                .map(Math::abs)
                .max()
                .orElse(0);
        return images.keySet().stream()
                .allMatch(end ->
                        Math.abs(quantity.applyAsDouble(image(end)) - parity.sign() * quantity.applyAsDouble(end))
                                <= 1e-10 * size);
    }

    private static boolean alike(Structure structure, Overhangs overhangs, End end, End other) {
        double ei = end.member().section().ei();
        return Math.abs(other.member().section().ei() - ei) <= 1e-12 * ei
                && end.isHinged() == other.isHinged()
                && overhangs.contains(end.member()) == overhangs.contains(other.member())
                && isFixed(structure, end.near()) == isFixed(structure, other.near());
    }

    private static boolean isFixed(Structure structure, Joint joint) {
        return structure.supportAt(joint).filter(Support::holdsRotation).isPresent();
    }

    private boolean reflects(Joint joint, Joint other) {
        return new Vec(2 * axis - joint.at().x(), joint.at().y())
                        .minus(other.at())
                        .length()
                <= tolerance;
    }

    private int side(Joint joint) {
        double offset = joint.at().x() - axis;
        return Math.abs(offset) <= tolerance ? 0 : (int) Math.signum(offset);
    }
}
