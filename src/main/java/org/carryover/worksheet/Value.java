package org.carryover.worksheet;

/** What a formula evaluates to. */
public sealed interface Value permits Value.Scalar, Value.Pick, Polynomial {
    /** A number. Arithmetic that has no answer gives NaN, so that a student's slip cannot throw. */
    record Scalar(double number) implements Value {}

    /** One of a choice's alternatives. */
    record Pick(String alternative) implements Value {}

    /** NaN unless this is a number. */
    default double number() {
        return Double.NaN;
    }

    default Value plus(Value other) {
        return this instanceof Polynomial || other instanceof Polynomial
                ? Polynomial.of(this).add(Polynomial.of(other))
                : new Scalar(Polynomial.added(number(), other.number()));
    }

    default Value times(Value other) {
        return this instanceof Polynomial || other instanceof Polynomial
                ? Polynomial.of(this).multiply(Polynomial.of(other))
                : new Scalar(number() * other.number());
    }

    default Value times(double factor) {
        return times(new Scalar(factor));
    }

    default Value over(double divisor) {
        return this instanceof Polynomial ? times(1 / divisor) : new Scalar(number() / divisor);
    }
}
