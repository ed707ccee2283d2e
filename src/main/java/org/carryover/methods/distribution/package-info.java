/** The methods that start from locked joints: moment distribution, slope-deflection and Kani's. */
@NullMarked
package org.carryover.methods.distribution;

import org.jspecify.annotations.NullMarked;
