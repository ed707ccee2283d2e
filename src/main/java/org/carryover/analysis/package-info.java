/** The reference solver, stability and internal force functions. No hand method takes a result from the solver. */
@NullMarked
package org.carryover.analysis;

import org.jspecify.annotations.NullMarked;
