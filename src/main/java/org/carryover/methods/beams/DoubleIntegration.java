package org.carryover.methods.beams;

import java.util.ArrayList;

/** EI v″ = M, integrated twice in each region, with the constants from the supports and from continuity. */
public final class DoubleIntegration extends BeamMethod {
    @Override
    public String id() {
        return "double-integration";
    }

    @Override
    boolean marksWantedPoints() {
        return false;
    }

    @Override
    ElasticCurve curve(BeamLine line) {
        var regions = new ArrayList<Region>();
        line.stretches.forEach(stretch -> regions.add(Region.write(line, stretch, regions.size() + 1)));
        return new IntegratedCurve(line, regions, new Conditions(line, regions).solve());
    }
}
