/**
 * Statics by free bodies, for any determinate structure: reactions, forces at hinges and in bars, and the internal
 * forces at a cut. Moments are clockwise.
 */
@NullMarked
package org.carryover.methods.bodies;

import org.jspecify.annotations.NullMarked;
