/** Deflections by work and energy: the unit load, Castigliano's theorem, real work, and the reciprocal theorems. */
@NullMarked
package org.carryover.methods.energy;

import org.jspecify.annotations.NullMarked;
