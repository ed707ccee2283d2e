package org.carryover.analysis;

import org.carryover.structure.End;
import org.carryover.structure.Vec;

/** What a straight and a curved member both work out, once the joints' movements are known. */
interface Response {
    Profile axial();

    Profile shear();

    Profile bending();

    Profile rotation();

    Profile displacement(Vec direction);

    /** The force that the joint puts on this end. */
    Vec forceOn(End end);
}
