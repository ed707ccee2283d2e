package org.carryover.analysis;

import java.util.List;

/** A quantity along a member, as a function of the distance from its start. */
public final class Along {
    /** The value of greatest magnitude, and where it is first reached. */
    public record Peak(double at, double value) {}

    private final Profile function;
    private final List<Double> breaks;

    Along(Profile function, List<Double> breaks) {
        this.function = function;
        this.breaks = breaks;
    }

    /** Under a concentrated load, the value just before it. */
    public double at(double x) {
        return function.at(x, false);
    }

    public double justAfter(double x) {
        return function.at(x, true);
    }

    public Peak peak() {
        var best = new Peak(0, justAfter(0));
        for (int i = 1; i < breaks.size(); i++) {
            double from = breaks.get(i - 1);
            double to = breaks.get(i);
            best = greater(best, new Peak(from, justAfter(from)));
            for (double x : function.turningPoints(from, to)) {
                best = greater(best, new Peak(x, at(x)));
            }
            best = greater(best, new Peak(to, at(to)));
        }
        return best;
    }

    private static Peak greater(Peak first, Peak later) {
        return Math.abs(later.value) > Math.abs(first.value) * (1 + 1e-10) ? later : first;
    }
}
