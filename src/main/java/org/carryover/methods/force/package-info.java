/** The methods that take forces as the unknowns: consistent deformations, least work, and the arches. */
@NullMarked
package org.carryover.methods.force;

import org.jspecify.annotations.NullMarked;
