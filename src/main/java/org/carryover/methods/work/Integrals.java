package org.carryover.methods.work;

import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.sum;

import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.Givens;
import org.carryover.structure.Centreline;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Calculus;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Variable;

/** Integrals over one portion, straight or curved. */
public final class Integrals {
    private Integrals() {}

    /** Of a product of moments, weighted as the portion's I varies. */
    public static Formula bending(Stretch stretch, Formula integrand) {
        if (!stretch.member().hasSecantInertia()) {
            return alongLength(stretch, integrand);
        }
        if (stretch.line() instanceof Centreline.Arc arc) {
            Vec level = arc.origin().axis().x() > 0 ? Vec.RIGHT : Vec.LEFT;
            Formula run = sum(
                    product(Givens.cosine(arc.way(), level), Variable.COSINE),
                    product(Givens.cosine(arc.inwards(), level), Variable.SINE));
            return alongLength(stretch, product(integrand, run));
        }
        return overVariable(stretch, integrand);
    }

    /** Of a product of two axial forces, which on a parabola each carry a factor sec θ. */
    static Formula stretching(Stretch stretch, Formula integrand) {
        return stretch.line() instanceof Centreline.Parabola parabola
                ? alongSlope(stretch, parabola, integrand, true)
                : alongLength(stretch, integrand);
    }

    /** Of one axial force. */
    static Formula pulling(Stretch stretch, Formula force) {
        return stretch.line() instanceof Centreline.Parabola
                ? overVariable(stretch, force)
                : alongLength(stretch, force);
    }

    public static Formula alongLength(Stretch stretch, Formula integrand) {
        if (stretch.line() instanceof Centreline.Parabola parabola) {
            return alongSlope(stretch, parabola, integrand, false);
        }
        return overVariable(
                stretch,
                stretch.line() instanceof Centreline.Arc arc ? product(integrand, Givens.radius(arc)) : integrand);
    }

    private static Formula alongSlope(
            Stretch stretch, Centreline.Parabola parabola, Formula integrand, boolean shortened) {
        return new Calculus.AlongSlope(
                integrand,
                Givens.gradient(parabola),
                shortened,
                limit(stretch, stretch.from()),
                limit(stretch, stretch.to()));
    }

    private static Formula overVariable(Stretch stretch, Formula integrand) {
        return new Formula.Integral(
                integrand, stretch.variable(), limit(stretch, stretch.from()), limit(stretch, stretch.to()));
    }

    /** A limit that is not a round number is a given, so that marking allows for its rounding. */
    private static Formula limit(Stretch stretch, double value) {
        if (Math.abs(10 * value - Math.rint(10 * value)) < 1e-12 && value < 100) {
            return constant(value);
        }
        boolean angle = stretch.line() instanceof Centreline.Arc;
        String index = value == stretch.from() ? "1" : "2";
        return Givens.of(
                Symbol.of(angle ? "θ" : "x", index), angle ? Kind.NUMBER : Kind.LENGTH, value, stretch.member());
    }
}
