/** Problem files, and the lessons that the course is made of. */
@NullMarked
package org.carryover.course;

import org.jspecify.annotations.NullMarked;
