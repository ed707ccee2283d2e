package org.carryover.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.carryover.analysis.Along;
import org.carryover.analysis.Solution;
import org.carryover.structure.Centreline;
import org.carryover.structure.End;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.Variable;

/** The reference solver's diagrams of a structure, for someone who is still drawing it. */
public final class Overview {
    /** On a straight member every piece of a diagram is a cubic at most. On a curve this degree comes within a line's width. */
    private static final int STRAIGHT = 3;

    private static final int CURVED = 7;

    private Overview() {}

    /** The structure must be stable. */
    public static List<Panel> of(Structure structure) {
        Solution solution = Solution.of(structure);
        var panels = new ArrayList<Panel>();
        BiConsumer<String, List<Mark>> add = (key, marks) -> panels.add(new Panel.Drawing(Text.of(key), marks));
        if (!structure.isTruss()) {
            add.accept(
                    "steps.figure.bending",
                    List.of(new Mark.Diagram(
                            true,
                            pieces(structure, member -> solution.along(member).bending(), true))));
            add.accept(
                    "steps.figure.shear",
                    List.of(new Mark.Diagram(
                            false,
                            pieces(structure, member -> solution.along(member).shear(), false))));
        }
        if (structure.isTruss()) {
            add.accept(
                    "bodies.figure.axial",
                    structure.members().stream()
                            .<Mark>map(bar -> new Mark.BarForce(bar, Formulas.constant(tidy(solution, structure, bar))))
                            .toList());
        } else if (!structure.isLevel()) {
            add.accept(
                    "bodies.figure.axial",
                    List.of(new Mark.AxialDiagram(
                            pieces(structure, member -> solution.along(member).axial(), false))));
        }
        add.accept("steps.figure.deflected", List.of(Mark.Layer.DEFLECTED_SHAPE));
        return panels;
    }

    /** A bar's force, or zero if it is only the arithmetic's noise. */
    private static double tidy(Solution solution, Structure truss, Member bar) {
        double largest = truss.members().stream()
                .mapToDouble(each -> Math.abs(solution.along(each).axial().at(0)))
                .max()
                .orElse(0);
        double force = solution.along(bar).axial().at(0);
        return Math.abs(force) < 1e-9 * Math.max(1, largest) ? 0 : force;
    }

    /** @param sided whether the sign depends on which face is the top */
    private static List<Mark.Piece> pieces(Structure structure, Function<Member, Along> quantity, boolean sided) {
        var pieces = new ArrayList<Mark.Piece>();
        for (Member member : structure.members()) {
            End left = member.leftEnd();
            Centreline line = Centreline.from(left);
            Along along = quantity.apply(member);
            double sign = sided && !left.isStart() ? -1 : 1;
            List<Double> breaks = structure.breaksOn(member).stream()
                    .map(line::parameterAt)
                    .sorted()
                    .toList();
            for (int i = 1; i < breaks.size(); i++) {
                var range = new Cell.Range(breaks.get(i - 1), breaks.get(i));
                if (range.to() - range.from() > 1e-4 * line.span()) {
                    pieces.add(new Mark.Piece(
                            left,
                            range,
                            through(
                                    x -> sign * along.at(line.stationAt(x)),
                                    range,
                                    member.curve() == null ? STRAIGHT : CURVED)));
                }
            }
        }
        return pieces;
    }

    /** The polynomial through Chebyshev points, which keep clear of the jumps at the ends. */
    private static Formula through(DoubleUnaryOperator function, Cell.Range range, int degree) {
        double[] xs = IntStream.rangeClosed(0, degree)
                .mapToDouble(i -> range.from()
                        + (range.to() - range.from()) * (1 - Math.cos(Math.PI * (i + 0.5) / (degree + 1))) / 2)
                .toArray();
        double[] ys = Arrays.stream(xs).map(function).toArray();
        double[] coefficients = new PolynomialFunctionLagrangeForm(xs, ys).getCoefficients();
        double noise = 1e-9 * Arrays.stream(ys).map(Math::abs).max().orElse(0);
        return Formulas.sum(IntStream.rangeClosed(0, degree)
                .filter(power -> Math.abs(coefficients[power]) * Math.pow(range.to(), power) > noise)
                .mapToObj(power -> Formulas.term(coefficients[power], Collections.nCopies(power, Variable.X)))
                .toList());
    }
}
