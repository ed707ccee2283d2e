package org.carryover.structure;

import org.jspecify.annotations.Nullable;

/**
 * One way in which a joint can move.
 *
 * @param direction null for a rotation
 * @param code its number in the stiffness method, from 1
 */
public record Freedom(Joint joint, @Nullable Vec direction, int code) implements Part {}
