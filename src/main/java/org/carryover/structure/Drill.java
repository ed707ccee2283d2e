package org.carryover.structure;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A short exercise with numbers of its own. The problem's structure only pictures it. */
public sealed interface Drill {
    /**
     * A straight bar held at one end, in segments from that end, each with a load at its far end.
     *
     * @param formFactor the shear strain energy over what a uniform stress would give; 1 for the other actions
     */
    record Energy(Action action, List<Segment> segments, double formFactor) implements Drill {
        public Energy {
            segments = List.copyOf(segments);
        }
    }

    /** What strains the bar. */
    enum Action {
        AXIAL,
        SHEAR,
        TORSION
    }

    /** A length of the bar. Its section is an area, or in torsion the polar moment. */
    record Segment(Member member, double modulus, double section, double load) {}

    /** A structure in space, with the number of reactions at each support. */
    record Space(boolean isTruss, Map<Joint, Integer> reactions) implements Drill {
        public Space {
            reactions = Collections.unmodifiableMap(new LinkedHashMap<>(reactions));
        }
    }

    /** Two systems of loads on one structure, and the movements under each. Exactly one number is unknown. */
    record TwoSystems(List<Reading> readings) implements Drill {
        public TwoSystems {
            readings = List.copyOf(readings);
        }
    }

    /** One point's load and movement, along one direction, in the first system and in the second. NaN is unknown. */
    record Reading(Joint joint, Vec direction, List<Double> loads, List<Double> movements) {
        public Reading {
            loads = List.copyOf(loads);
            movements = List.copyOf(movements);
        }
    }
}
