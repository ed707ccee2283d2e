package org.carryover.analysis;

import org.carryover.structure.Joint;
import org.carryover.structure.Vec;

/** An extra restraint that holds a joint at the given movement in one direction. */
public record Prop(Joint joint, Vec direction, double movement) {}
