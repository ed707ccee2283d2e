/** The methods of statics: classification, reactions, internal forces, and trusses by joints and by sections. */
@NullMarked
package org.carryover.methods.statics;

import org.jspecify.annotations.NullMarked;
