/**
 * Joints, members, supports, loads and units. x runs to the right and y up; couples and rotations are clockwise. Every
 * number is in the structure's own units.
 */
@NullMarked
package org.carryover.structure;

import org.jspecify.annotations.NullMarked;
