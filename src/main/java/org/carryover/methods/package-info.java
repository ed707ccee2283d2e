/** The list of methods. Each is a subpackage that writes worksheets, with the step builders of {@code steps}. */
@NullMarked
package org.carryover.methods;

import org.jspecify.annotations.NullMarked;
