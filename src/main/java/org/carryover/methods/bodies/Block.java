package org.carryover.methods.bodies;

import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;

import java.util.List;
import org.carryover.methods.steps.Givens;
import org.carryover.structure.Load;
import org.carryover.worksheet.Formula;

/**
 * A rectangle or a triangle of a distributed load. A trapezoid is a rectangle and a triangle, or two triangles if it
 * changes sign.
 *
 * @param centroid its share of the loaded length, from where the load starts
 */
public record Block(Load.Distributed load, Formula height, double centroid) {
    public static List<Block> of(Load.Distributed w) {
        Formula first = Givens.intensity(w, true);
        Formula last = Givens.intensity(w, false);
        if (w.first() == w.last()) {
            return isZero(first) ? List.of() : List.of(new Block(w, first, 0.5));
        }
        List<Block> blocks;
        if (w.first() * w.last() <= 0) {
            blocks = List.of(new Block(w, first, 1.0 / 3), new Block(w, last, 2.0 / 3));
        } else if (Math.abs(w.first()) < Math.abs(w.last())) {
            blocks = List.of(new Block(w, first, 0.5), new Block(w, difference(last, first), 2.0 / 3));
        } else {
            blocks = List.of(new Block(w, last, 0.5), new Block(w, difference(first, last), 1.0 / 3));
        }
        return blocks.stream().filter(block -> !isZero(block.height)).toList();
    }

    public boolean isTriangle() {
        return centroid != 0.5;
    }

    public Formula extent() {
        return Givens.loadedLength(load);
    }

    public Formula resultant() {
        return quotient(product(height, extent()), isTriangle() ? 2 : 1);
    }

    /** The distance of the centroid from the member's start. */
    public double station() {
        return load.from() + centroid * (load.to() - load.from());
    }

    Action action(Slip slip) {
        double at = slip == Slip.CENTROID ? load.from() + load.to() - station() : station();
        return Action.on(load.member(), at, load.direction(), slip == Slip.INTENSITY ? height : resultant())
                .of(load);
    }
}
