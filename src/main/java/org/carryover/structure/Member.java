package org.carryover.structure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member between two joints. Walking from its start to its end, its top is on the left hand. */
public record Member(
        String name,
        Joint start,
        Joint end,
        Section section,
        boolean hingedStart,
        boolean hingedEnd,
        @Nullable Curve curve)
        implements Part {
    public Member {
        if (start.at().equals(end.at())) {
            throw new InvalidInput("structure.zero-length", name, start.name(), end.name());
        }
    }

    /** A bar is pin-ended and carries axial force only. */
    public boolean isBar() {
        return section.ei() == 0;
    }

    public double length() {
        return end.at().minus(start.at()).length();
    }

    public Vec axis() {
        return end.at().minus(start.at()).unit();
    }

    /** The point at a distance from the start, as {@link #extent} measures it. */
    public Vec pointAt(double distance) {
        if (curve == null) {
            return start.at().plus(axis().times(distance));
        }
        Centreline line = Centreline.from(startEnd());
        return line.point(line.parameterAt(distance));
    }

    /**
     * The greatest distance from the start that a load or a section can have. It is horizontal on a curved member, unless
     * that passes over itself; then it runs along the arc.
     */
    public double extent() {
        if (curve == null) {
            return length();
        }
        return Centreline.from(startEnd()) instanceof Centreline.Arc arc && arc.turnsBack()
                ? arc.radius() * arc.span()
                : Math.abs(end.at().x() - start.at().x());
    }

    /** Whether I = I₀ sec θ, where θ is the slope. */
    public boolean hasSecantInertia() {
        return curve != null && curve.secant();
    }

    public End startEnd() {
        return new End(this, true);
    }

    public End endEnd() {
        return new End(this, false);
    }

    public List<End> ends() {
        return List.of(startEnd(), endEnd());
    }

    /** The end that a reader measures from: the left one, or the foot of a column. */
    public End leftEnd() {
        double run = end.at().x() - start.at().x();
        return new End(this, run > 0 || (run == 0 && end.at().y() > start.at().y()));
    }

    /** Members are the keys of most maps, and their names differ. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
