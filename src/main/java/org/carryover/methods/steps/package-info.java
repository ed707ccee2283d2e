/** Step builders that methods share: fixed-end moments, sway kinematics, and the way from end moments to diagrams. */
@NullMarked
package org.carryover.methods.steps;

import org.jspecify.annotations.NullMarked;
