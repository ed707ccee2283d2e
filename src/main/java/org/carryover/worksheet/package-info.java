/** Worksheets: what every method writes and everything else reads. A cell's formula is the only source of its value. */
@NullMarked
package org.carryover.worksheet;

import org.jspecify.annotations.NullMarked;
