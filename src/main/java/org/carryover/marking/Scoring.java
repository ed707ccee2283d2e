package org.carryover.marking;

/**
 * What tries and hints cost.
 *
 * @param tries a cell's mark is lost with this many wrong ones
 * @param hintCost the share of the mark that each hint takes; showing the answer takes it all
 * @param givesHints if not, only the answer is offered, once the mark is lost
 */
public record Scoring(int tries, double hintCost, boolean givesHints) {
    public static final Scoring USUAL = new Scoring(1, 0.25, true);
}
