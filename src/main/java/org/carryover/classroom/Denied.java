package org.carryover.classroom;

import org.carryover.structure.Text;

/** The account may not do this. It is the same whether or not the thing exists. */
public final class Denied extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Denied() {
        super(Text.of("classroom.denied").plain(), null, false, false);
    }
}
