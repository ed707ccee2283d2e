/** The methods that correct a free moment diagram: three moments, the fixed beam, and the column analogy. */
@NullMarked
package org.carryover.methods.spans;

import org.jspecify.annotations.NullMarked;
