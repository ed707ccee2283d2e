package org.carryover.structure;

/** Something on a structure that a figure can point at. */
public sealed interface Part permits Joint, Member, End, Load, Freedom {}
