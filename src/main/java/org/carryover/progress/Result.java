package org.carryover.progress;

import java.util.List;
import java.util.Map;

/**
 * How a piece of set work stands.
 *
 * @param share of the marks, from 0 to 1
 * @param slips for each cell that was tried, whether it was ever wrong or shown
 * @param mistakes the keys of the names of those that were made
 */
public record Result(double share, Map<String, Boolean> slips, List<String> mistakes) {}
