package org.carryover.render;

import java.util.Collection;
import org.carryover.structure.Vec;

/** A rectangle on the page, where y runs downwards. */
record Box(double left, double top, double right, double bottom) {
    static Box around(Vec centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    static Box of(Collection<Vec> points) {
        return points.stream()
                .map(point -> around(point, 0, 0))
                .reduce(Box::union)
                .orElseThrow();
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    Vec centre() {
        return new Vec((left + right) / 2, (top + bottom) / 2);
    }

    Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    Box grown(double across, double down) {
        return new Box(left - across, top - down, right + across, bottom + down);
    }

    boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    boolean isCrossedBy(Vec from, Vec to) {
        if (Math.max(from.x(), to.x()) <= left
                || right <= Math.min(from.x(), to.x())
                || Math.max(from.y(), to.y()) <= top
                || bottom <= Math.min(from.y(), to.y())) {
            return false;
        }
        Vec along = to.minus(from);
        double reach = (Math.abs(along.y()) * width() + Math.abs(along.x()) * height()) / 2;
        return Math.abs(along.cross(centre().minus(from))) <= reach;
    }
}
