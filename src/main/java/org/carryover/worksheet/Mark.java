package org.carryover.worksheet;

import java.util.List;
import java.util.Map;
import org.carryover.analysis.Prop;
import org.carryover.structure.End;
import org.carryover.structure.Joint;
import org.carryover.structure.Part;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;

/** Something drawn on the structure. A number is left out until every cell in its formula is known. */
public sealed interface Mark {
    /** Marks that need nothing but the structure. */
    enum Layer implements Mark {
        LOADS,
        DIMENSIONS,
        STIFFNESSES,
        /** Draws the members apart, as free bodies, and leaves out the supports. */
        FREE_BODIES,
        /** The reference solver's deflected shape. */
        DEFLECTED_SHAPE
    }

    /** A joint locked against turning. */
    record Clamp(Joint joint) implements Mark {}

    /** A released joint, turning the way that {@code clockwise} says. */
    record Turn(Joint joint, Formula clockwise) implements Mark {}

    /** A moment passing from this end to the other. */
    record CarryOver(End from) implements Mark {}

    /** A line of symmetry. */
    record Axis(double x) implements Mark {}

    /** A temporary support that stops the joint from moving in a direction. */
    record Restraint(Joint joint, Vec direction) implements Mark {}

    /** A number written beside a member's end. */
    record Note(End end, Formula value) implements Mark {}

    /** A force on a joint or on a free body's end, positive along {@code direction}. */
    record Force(Part on, Vec direction, Symbol name, Formula size) implements Mark {}

    /** A couple on a joint or on a member's end. */
    record Couple(Part on, Symbol name, Formula clockwise) implements Mark {}

    /** The movement of a joint. */
    record Movement(Formula x, Formula y) {}

    /** The joints moved but not turned. */
    record Displaced(Map<Joint, Movement> movements) implements Mark {
        public Displaced {
            movements = Map.copyOf(movements);
        }
    }

    /** An expression in x, measured from {@code origin}, over part of a member. */
    record Piece(End origin, Cell.Range range, Formula expression) {}

    /** A shear diagram if {@code bending} is false. */
    record Diagram(boolean bending, List<Piece> pieces) implements Mark {
        public Diagram {
            pieces = List.copyOf(pieces);
        }
    }

    /** The reference solver's bending moments for these loads and restraints, for a diagram to close in on. */
    record ExactBending(Structure loaded, List<Prop> props) implements Mark {
        public ExactBending {
            props = List.copyOf(props);
        }
    }
}
