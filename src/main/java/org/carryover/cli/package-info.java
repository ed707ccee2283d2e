/** The commands. They start no web server. */
@NullMarked
package org.carryover.cli;

import org.jspecify.annotations.NullMarked;
