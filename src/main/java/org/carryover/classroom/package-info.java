/** Accounts, classes, assignments and marks. Every public operation checks the right of the account that it is given. */
@NullMarked
package org.carryover.classroom;

import org.jspecify.annotations.NullMarked;
