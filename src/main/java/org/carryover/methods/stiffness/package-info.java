/** The direct stiffness method, as it is worked by hand. */
@NullMarked
package org.carryover.methods.stiffness;

import org.jspecify.annotations.NullMarked;
