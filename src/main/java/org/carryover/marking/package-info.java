/** Reading entries, verdicts, hints and scores, for any method's worksheet. docs/marking.md states the rules. */
@NullMarked
package org.carryover.marking;

import org.jspecify.annotations.NullMarked;
