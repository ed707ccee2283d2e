/** Working out loads by the procedures of ASCE 7-16. These teach the procedures, and are not for design. */
@NullMarked
package org.carryover.methods.loads;

import org.jspecify.annotations.NullMarked;
