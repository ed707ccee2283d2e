/** The elastic curve of a determinate beam: by double integration, by moment-area, and by the conjugate beam. */
@NullMarked
package org.carryover.methods.beams;

import org.jspecify.annotations.NullMarked;
