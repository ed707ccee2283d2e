package org.carryover.render;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;

/** Members, hinges, supports and the names of the joints. */
record FrameDrawing(Canvas canvas) {
    private static final double HINGE = 3.6;

    /** @param thin whether the members give way to a diagram that is drawn on them */
    void draw(boolean thin) {
        Structure structure = canvas.structure;
        for (Member member : structure.members()) {
            canvas.drawing(member);
            canvas.svg.line(
                    !canvas.shows(member) ? "member thin faded" : member.isBar() || thin ? "member thin" : "member",
                    canvas.path(member));
        }
        for (Joint joint : structure.joints()) {
            canvas.drawing(joint);
            if (canvas.supported) {
                structure
                        .supportAt(joint)
                        .ifPresent(support -> new SupportDrawing(canvas.svg, canvas.at(joint), "support")
                                .draw(support, groundOf(canvas, support)));
            }
            if (!canvas.apart) {
                hinges(joint);
            }
            canvas.labels.add(
                    canvas.shows(joint) ? "joint" : "joint quiet",
                    Lettering.italic(joint.name()),
                    canvas.at(joint),
                    clearWay(joint),
                    canvas.apart ? -8 : 6);
        }
    }

    /** The direction from a joint to the ground that its support stands on. */
    static Vec groundOf(Canvas canvas, Support support) {
        Joint joint = support.joint();
        List<Vec> ways = switch (support.type()) {
            case ROLLER, SLIDER -> List.of(Canvas.way(support.normal()).times(-1), Canvas.way(support.normal()));
            default -> List.of(Canvas.DOWN, Vec.LEFT, Vec.RIGHT, Canvas.UP);
        };
        Comparator<Vec> byRoom = Comparator.comparingDouble(way -> support.holdsRotation()
                ? Math.rint(canvas.crowding(joint, way) * 1.4)
                : canvas.crowding(joint, way) > 0.8 ? 1 : 0);
        return Collections.min(ways, byRoom);
    }

    private void hinges(Joint joint) {
        List<End> ends = canvas.structure.endsAt(joint);
        if (ends.stream().filter(end -> !end.isHinged()).count()
                <= (canvas.structure.supportAt(joint).isEmpty() && ends.size() > 1 ? 1 : 0)) {
            canvas.svg.circle("hinge", canvas.at(joint), HINGE);
        } else {
            ends.stream()
                    .filter(End::isHinged)
                    .forEach(end -> canvas.svg.circle(
                            "hinge", canvas.at(joint).plus(Canvas.leaving(end).times(2 * HINGE)), HINGE));
        }
    }

    private Vec clearWay(Joint joint) {
        Vec inwards =
                canvas.structure.endsAt(joint).stream().map(Canvas::leaving).reduce(Vec.ZERO, Vec::plus);
        return inwards.length() < 0.1 ? Canvas.UP : inwards.times(-1).unit();
    }
}
