/** Moment distribution. {@code Procedure} reads as the method does in a textbook. */
@NullMarked
package org.carryover.methods.distribution;

import org.jspecify.annotations.NullMarked;
