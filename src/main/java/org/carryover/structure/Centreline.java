package org.carryover.structure;

/**
 * A member's axis, walked from one of its ends. The walk is measured by a parameter: the distance on a straight member,
 * the horizontal distance on a parabola, and the angle in radians on a circle.
 */
public sealed interface Centreline {
    End origin();

    /** The parameter at the far end. */
    double span();

    Vec point(double parameter);

    /** The point's rate of change with the parameter. */
    Vec velocity(double parameter);

    /** The parameter at a distance from the member's start, as {@link Member#extent} measures it. */
    double parameterAt(double station);

    /** The inverse of {@link #parameterAt}. */
    double stationAt(double parameter);

    default Vec tangent(double parameter) {
        return velocity(parameter).unit();
    }

    static Centreline from(End origin) {
        Curve curve = origin.member().curve();
        if (curve == null) {
            return new Straight(origin);
        }
        Vec chord = origin.far().at().minus(origin.near().at());
        Vec third = curve.through().minus(origin.near().at());
        return curve.shape() == Curve.Shape.PARABOLA ? Parabola.of(origin, chord, third) : Arc.of(origin, chord, third);
    }

    /** The axis of a straight member. */
    record Straight(End origin) implements Centreline {
        @Override
        public double span() {
            return origin.member().length();
        }

        @Override
        public Vec point(double parameter) {
            return origin.near().at().plus(origin.axis().times(parameter));
        }

        @Override
        public Vec velocity(double parameter) {
            return origin.axis();
        }

        @Override
        public double parameterAt(double station) {
            return origin.distanceTo(station);
        }

        @Override
        public double stationAt(double parameter) {
            return origin.distanceTo(parameter);
        }
    }

    /** Rises by slope·x − droop·x², where x runs from the origin along {@code way}, which is level. */
    record Parabola(End origin, Vec way, double span, double slope, double droop) implements Centreline {
        static Parabola of(End origin, Vec chord, Vec third) {
            Vec way = chord.x() > 0 ? Vec.RIGHT : Vec.LEFT;
            double span = chord.dot(way);
            double run = third.dot(way);
            double droop = (third.y() / run - chord.y() / span) / (span - run);
            double slope = chord.y() / span + droop * span;
            return new Parabola(origin, way, span, Math.abs(slope) < 1e-12 ? 0 : slope, droop);
        }

        @Override
        public Vec point(double x) {
            return origin.near().at().plus(way.times(x)).plus(Vec.UP.times(x * (slope - droop * x)));
        }

        @Override
        public Vec velocity(double x) {
            return way.plus(Vec.UP.times(slope - 2 * droop * x));
        }

        @Override
        public double parameterAt(double station) {
            return origin.isStart() ? station : span - station;
        }

        @Override
        public double stationAt(double x) {
            return parameterAt(x);
        }
    }

    /** Leaves the origin along {@code way}, and bends towards {@code inwards}, where the centre is. */
    record Arc(End origin, double radius, Vec way, Vec inwards, double span) implements Centreline {
        /** A third point typed to four figures leaves a quarter circle this far from upright at its end. */
        private static final double NEARLY_UPRIGHT = 2e-3;

        static Arc of(End origin, Vec chord, Vec third) {
            Vec centre = third.times(chord.dot(chord))
                    .minus(chord.times(third.dot(third)))
                    .left()
                    .times(0.5 / third.cross(chord));
            Vec inwards = centre.unit();
            Vec way = inwards.left().times(third.cross(chord) > 0 ? -1 : 1);
            double angle = Math.atan2(chord.dot(way), centre.length() - chord.dot(inwards));
            return new Arc(origin, centre.length(), way, inwards, angle > 0 ? angle : angle + 2 * Math.PI);
        }

        @Override
        public Vec point(double angle) {
            return origin.near()
                    .at()
                    .plus(way.times(radius * Math.sin(angle)))
                    .plus(inwards.times(radius * (1 - Math.cos(angle))));
        }

        @Override
        public Vec velocity(double angle) {
            return way.times(radius * Math.cos(angle)).plus(inwards.times(radius * Math.sin(angle)));
        }

        /** Whether the arc passes over itself, so that a horizontal distance does not name one point of it. */
        public boolean turnsBack() {
            double forwards = Math.signum(tangent(span / 2).x());
            return span > Math.PI + 2 * NEARLY_UPRIGHT
                    || Math.min(forwards * way.x(), forwards * tangent(span).x()) < -NEARLY_UPRIGHT
                    || origin.near().at().x() == origin.far().at().x();
        }

        @Override
        public double parameterAt(double station) {
            double extent = origin.member().extent();
            double run = origin.isStart() ? station : extent - station;
            if (turnsBack() || run <= 0 || run >= extent) {
                return span * (run / extent);
            }
            Vec centre = origin.near().at().plus(inwards.times(radius));
            double x = origin.near().at().x() + Math.signum(origin.axis().x()) * run - centre.x();
            double y = Math.signum(point(span / 2).y() - centre.y()) * Math.sqrt(Math.max(0, radius * radius - x * x));
            Vec spoke = new Vec(x, y);
            return Math.atan2(Math.abs(spoke.dot(way)), -spoke.dot(inwards));
        }

        @Override
        public double stationAt(double angle) {
            double extent = origin.member().extent();
            double run = turnsBack()
                    ? angle * radius
                    : Math.min(
                            extent,
                            Math.abs(point(angle).x() - origin.near().at().x()));
            return origin.isStart() ? run : extent - run;
        }
    }
}
