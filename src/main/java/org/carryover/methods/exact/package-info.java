/** The reference solver as a method: result cells, and no working. */
@NullMarked
package org.carryover.methods.exact;

import org.jspecify.annotations.NullMarked;
