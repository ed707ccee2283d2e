package org.carryover.analysis;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.carryover.structure.Centreline;
import org.carryover.structure.End;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Section;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;

/**
 * A curved member, pinned at its start and on a roller at its end. Its three basic forces are the tension along the
 * chord and the two clockwise end moments; their flexibility comes from virtual work, by quadrature.
 */
final class CurvedSpan {
    /** The force and the clockwise moment, about the member's start, of everything before a section. */
    record Before(Vec force, double moment) {
        Before plus(Before other) {
            return new Before(force.plus(other.force), moment + other.moment);
        }
    }

    final Member member;
    final Centreline line;

    private final List<Load> loads;
    private final List<Double> breaks;
    private final Vec simpleReaction;
    private final double freeStrain;
    private final double freeCurvature;

    CurvedSpan(Structure structure, Member member) {
        this.member = member;
        line = Centreline.from(member.startEnd());
        loads = structure.loadsOn(member);
        breaks = structure.breaksOn(member).stream().map(line::parameterAt).toList();
        Before all = loadsBefore(line.span(), true);
        double aboutEnd = all.moment
                + all.force.cross(member.start().at().minus(member.end().at()));
        simpleReaction = member.axis().left().times(-aboutEnd / member.length());
        double strain = 0;
        double curvature = 0;
        Section section = member.section();
        for (Load load : loads) {
            if (load instanceof Load.Misfit misfit) {
                strain += misfit.excess() / integral(u -> 1, line.span());
            } else if (load instanceof Load.Temperature heat) {
                strain += section.alpha() * (heat.top() + heat.bottom()) / 2;
                curvature += heat.top() == heat.bottom()
                        ? 0
                        : section.alpha() * (heat.bottom() - heat.top()) / section.depth();
            }
        }
        freeStrain = strain;
        freeCurvature = curvature;
    }

    /** The indices of the basic forces that the member can carry: a hinged end has no moment. */
    int[] carried() {
        return IntStream.range(0, 3)
                .filter(i -> i == 0 || !member.ends().get(i - 1).isHinged())
                .toArray();
    }

    /** Between the basic forces that are carried. */
    RealMatrix stiffness() {
        int[] carried = carried();
        var flexibility = new Array2DRowRealMatrix(carried.length, carried.length);
        for (int j = 0; j < carried.length; j++) {
            Before unit = onStart(unit(carried[j]));
            for (int i = 0; i < carried.length; i++) {
                flexibility.setEntry(
                        i, j, work(carried[i], u -> elasticStrain(unit, u), u -> elasticCurvature(unit, u)));
            }
        }
        return new LUDecomposition(flexibility, Double.MIN_NORMAL).getSolver().getInverse();
    }

    /** The chord's elongation (0), or an end's clockwise turn from it (1, 2), under the loads and these basic forces. */
    double deformation(int index, double[] basic) {
        return work(index, u -> strain(basic, u), u -> curvature(basic, u));
    }

    /** The force that the joint puts on this end. */
    Vec forceOn(End end, double[] basic) {
        return end.isStart()
                ? onStart(basic).force.plus(simpleReaction)
                : before(basic, line.span(), true).force.times(-1);
    }

    Before before(double[] basic, double u, boolean after) {
        return onStart(basic).plus(new Before(simpleReaction, 0)).plus(loadsBefore(u, after));
    }

    double bending(Before before, double u) {
        return before.moment + before.force.cross(member.start().at().minus(line.point(u)));
    }

    double strain(double[] basic, double u) {
        return freeStrain + (member.section().stretches() ? elasticStrain(before(basic, u, true), u) : 0);
    }

    double curvature(double[] basic, double u) {
        return freeCurvature + elasticCurvature(before(basic, u, true), u);
    }

    /** Over the length of the member, from its start to a parameter. */
    double integral(DoubleUnaryOperator integrand, double upTo) {
        double total = 0;
        for (int i = 1; i < breaks.size() && breaks.get(i - 1) < upTo; i++) {
            total += Quadrature.of(
                    u -> integrand.applyAsDouble(u) * line.velocity(u).length(),
                    breaks.get(i - 1),
                    Math.min(upTo, breaks.get(i)));
        }
        return total;
    }

    private double work(int index, DoubleUnaryOperator strain, DoubleUnaryOperator curvature) {
        Before unit = onStart(unit(index));
        return integral(
                u -> bending(unit, u) * curvature.applyAsDouble(u)
                        - unit.force.dot(line.tangent(u)) * strain.applyAsDouble(u),
                line.span());
    }

    private double elasticStrain(Before before, double u) {
        return -before.force.dot(line.tangent(u)) / member.section().ea();
    }

    private double elasticCurvature(Before before, double u) {
        double slenderness =
                member.hasSecantInertia() ? Math.abs(line.tangent(u).x()) : 1;
        return bending(before, u) * slenderness / member.section().ei();
    }

    private Before onStart(double[] basic) {
        Vec across = member.axis().left().times(-(basic[1] + basic[2]) / member.length());
        return new Before(across.minus(member.axis().times(basic[0])), basic[1]);
    }

    private static double[] unit(int index) {
        double[] basic = new double[3];
        basic[index] = 1;
        return basic;
    }

    private Before loadsBefore(double u, boolean after) {
        var total = new Before(Vec.ZERO, 0);
        for (Load load : loads) {
            if (load instanceof Load.PointForce force && isPassed(force.at(), u, after)) {
                Vec size = force.direction().times(force.size());
                total = total.plus(new Before(size, size.cross(reach(line.parameterAt(force.at())))));
            } else if (load instanceof Load.MemberCouple couple && isPassed(couple.at(), u, after)) {
                total = total.plus(new Before(Vec.ZERO, couple.clockwise()));
            } else if (load instanceof Load.Distributed w && line.parameterAt(w.from()) < u) {
                double from = line.parameterAt(w.from());
                double to = Math.min(u, line.parameterAt(w.to()));
                DoubleUnaryOperator intensity = at -> w.intensityAt(line.stationAt(at))
                        * Math.abs(line.velocity(at).x());
                total = total.plus(new Before(
                        w.direction().times(Quadrature.of(intensity, from, to)),
                        Quadrature.of(
                                at -> intensity.applyAsDouble(at)
                                        * w.direction().cross(reach(at)),
                                from,
                                to)));
            }
        }
        return total;
    }

    private boolean isPassed(double station, double u, boolean after) {
        double at = line.parameterAt(station);
        return at < u || (after && at == u);
    }

    private Vec reach(double u) {
        return line.point(u).minus(member.start().at());
    }
}
