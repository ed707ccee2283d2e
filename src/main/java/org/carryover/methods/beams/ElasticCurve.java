package org.carryover.methods.beams;

import java.util.List;
import org.carryover.methods.bodies.Stretch;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Panel;

/** One method's way to the slope and the deflection at a point. It writes whatever cells that takes, once. */
interface ElasticCurve {
    /** A turning point: its distance from its member's left end, and the value there. */
    record Turn(Formula along, Formula value) {}

    /** Clockwise. */
    Formula slope(BeamLine.Place place);

    /** Downwards. */
    Formula deflection(BeamLine.Place place);

    /**
     * A point inside a portion where the slope, or else the deflection, stops growing.
     *
     * @param id starts the ids of the cells
     */
    Turn turn(String id, Stretch stretch, int nth, boolean ofSlope);

    /** The key of the sentence that says how a slope and a deflection are found. */
    String explanation();

    List<Panel> figure(BeamLine.Place place);
}
