package org.carryover.render;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.carryover.analysis.MemberResponse;
import org.carryover.analysis.Solution;
import org.carryover.structure.Centreline;
import org.carryover.structure.Member;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Mark;

/** The reference solver's deflected shape, much exaggerated, and a tangent to it. */
final class DeflectionDrawing {
    private static final int SAMPLES = 24;
    private static final double DEFLECTION = 24;

    private final Canvas canvas;
    private final Solution solution;
    private final double pixelsPerUnit;

    DeflectionDrawing(Canvas canvas) {
        this.canvas = canvas;
        solution = Solution.of(canvas.structure);
        double most = canvas.structure.members().stream()
                .flatMap(member -> stations(member).mapToObj(x -> movement(member, x)))
                .mapToDouble(Vec::length)
                .max()
                .orElse(0);
        pixelsPerUnit = most == 0 ? 0 : (canvas.structure.isLevel() ? 1.5 : 1) * DEFLECTION / most;
    }

    void shape() {
        canvas.svg.belongTo("");
        for (Member member : canvas.structure.members()) {
            canvas.svg.line(
                    "deflected",
                    stations(member).mapToObj(x -> moved(member, x)).toList());
        }
    }

    void tangent(Mark.Tangent tangent) {
        shape();
        Vec touch = moved(tangent.touched(), tangent.station());
        Vec other = moved(tangent.other(), tangent.otherStation());
        double run = tangent.other().pointAt(tangent.otherStation()).x()
                - tangent.touched().pointAt(tangent.station()).x();
        double drop = solution.along(tangent.touched()).rotation().at(tangent.station()) * run * pixelsPerUnit;
        var onTangent = new Vec(other.x(), touch.y() + drop);
        canvas.svg.circle("action head", touch, 2.4);
        if (run != 0) {
            canvas.svg.line("action imposed", touch, onTangent);
            canvas.svg.line("load", other, onTangent);
            canvas.svg.circle("load head", other, 2.4);
            canvas.labels.add(
                    "load", Lettering.italic("t"), other.plus(onTangent).times(0.5), run > 0 ? Vec.RIGHT : Vec.LEFT, 3);
        }
    }

    private static DoubleStream stations(Member member) {
        Centreline line = Centreline.from(member.startEnd());
        return IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> line.stationAt(line.span() * i / SAMPLES));
    }

    private Vec movement(Member member, double x) {
        MemberResponse response = solution.along(member);
        return new Vec(
                response.displacement(Vec.RIGHT).at(x),
                response.displacement(Vec.DOWN).at(x));
    }

    private Vec moved(Member member, double x) {
        return canvas.at(member, x).plus(movement(member, x).times(pixelsPerUnit));
    }
}
