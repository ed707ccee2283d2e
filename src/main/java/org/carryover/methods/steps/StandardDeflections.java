package org.carryover.methods.steps;

import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.negative;
import static org.carryover.worksheet.Formulas.power;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import org.carryover.worksheet.Formula;

/** The table of deflections of a uniform cantilever and a uniform simple span. Each is along its load. */
public record StandardDeflections(Formula length, Formula rigidity) {
    /** Of a force and a point, one is at {@code near} from the root and the other at {@code far}. */
    public Formula cantileverUnderForce(Formula force, Formula near, Formula far) {
        return quotient(
                product(force, power(near, 2), difference(product(constant(3), far), near)),
                product(constant(6), rigidity));
    }

    /** Of a force and a point, one is at {@code a} from the left end and the other at {@code b} from the right. */
    public Formula spanUnderForce(Formula force, Formula a, Formula b) {
        return quotient(
                product(force, a, b, sum(power(length, 2), negative(power(a, 2)), negative(power(b, 2)))),
                product(constant(6), length, rigidity));
    }

    /** At x from the root, or from the left end. */
    public Formula underUniform(boolean cantilever, Formula w, Formula x) {
        Formula shape = cantilever
                ? product(
                        power(x, 2),
                        sum(product(constant(6), power(length, 2)), product(constant(-4), length, x), power(x, 2)))
                : product(x, sum(power(length, 3), product(constant(-2), length, power(x, 2)), power(x, 3)));
        return quotient(product(w, shape), product(constant(24), rigidity));
    }
}
