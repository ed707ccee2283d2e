package org.carryover.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;

/** Names the cause when the supports could not hold the structure even if it were one rigid piece. */
final class RigidBody {
    private RigidBody() {}

    static void refuseIfLoose(Structure structure) {
        Vec origin = structure.joints().get(0).at();
        double size = structure.joints().stream()
                .mapToDouble(joint -> joint.at().minus(origin).length())
                .max()
                .orElseThrow();
        // Each reaction's work in a shift (x, y) and a counterclockwise turn about the origin.
        var reactions = new ArrayList<double[]>();
        for (Support support : structure.supports()) {
            Vec arm = support.joint().at().minus(origin).times(1 / size);
            var directions = new LinkedHashSet<>(support.heldDirections());
            if (support.kx() > 0) {
                directions.add(Vec.RIGHT);
            }
            if (support.ky() > 0) {
                directions.add(Vec.UP);
            }
            directions.forEach(d -> reactions.add(new double[] {d.x(), d.y(), arm.cross(d)}));
            if (support.resistsRotation()) {
                reactions.add(new double[] {0, 0, 1});
            }
        }
        if (reactions.size() < 3) {
            throw new Refusal("analysis.too-few-reactions", reactions.size());
        }
        var held = new RowSpace(3);
        var shifts = new RowSpace(2);
        for (double[] reaction : reactions) {
            held.add(reaction);
            shifts.add(Arrays.copyOf(reaction, 2));
        }
        if (shifts.rank() < 2) {
            throw new Refusal("analysis.parallel");
        }
        if (held.rank() < 3) {
            double[] free = held.nullSpace().get(0);
            Vec centre = origin.plus(new Vec(free[0], free[1]).left().times(size / free[2]));
            throw new Refusal(
                    "analysis.concurrent",
                    structure.joints().stream()
                            .filter(joint -> joint.at().minus(centre).length() < 1e-6 * size)
                            .map(joint -> Text.verbatim(joint.name()))
                            .findFirst()
                            .orElse(Text.of("analysis.point", tidy(centre.x(), size), tidy(centre.y(), size))));
        }
    }

    private static double tidy(double coordinate, double size) {
        return Math.abs(coordinate) < 1e-9 * size ? 0 : coordinate;
    }
}
