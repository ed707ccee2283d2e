/** The tables of virtual work, which the energy methods and the force methods share. */
@NullMarked
package org.carryover.methods.work;

import org.jspecify.annotations.NullMarked;
