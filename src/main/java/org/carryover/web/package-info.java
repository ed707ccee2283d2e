/** The Vaadin views. They show state and forward events, and know no method. */
@NullMarked
package org.carryover.web;

import org.jspecify.annotations.NullMarked;
