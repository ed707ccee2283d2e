/** Carryover teaches the hand methods of structural analysis. docs/architecture.md maps the packages. */
@NullMarked
package org.carryover;

import org.jspecify.annotations.NullMarked;
