/** What a learner has done: saved attempts, the skills that they show, and what to review. */
@NullMarked
package org.carryover.progress;

import org.jspecify.annotations.NullMarked;
