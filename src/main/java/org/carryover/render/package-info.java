/** Worksheets as text, JSON and TeX, and their figures as SVG. */
@NullMarked
package org.carryover.render;

import org.jspecify.annotations.NullMarked;
