package org.carryover.methods.bodies;

import static org.carryover.worksheet.Formulas.ONE;
import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.power;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.Locale;
import org.carryover.methods.steps.Rivals;
import org.carryover.structure.Joint;
import org.carryover.structure.Text;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Variable;

/** One standard part of a moment diagram, over a straight portion that is measured from its left end. */
public record Shape(Stretch stretch, Form form, Formula height, int number) {
    /** Each has the area L·h·(left + right)/divisor, with its centroid right/(left + right) of the way along. */
    public enum Form {
        RECTANGLE(1, 1, 2),
        FALLING(2, 1, 6),
        RISING(1, 2, 6),
        /** The moment in a simple span under a uniform load. Its height, like a cubic's, is taken at the middle. */
        PARABOLA(1, 1, 3),
        /** The moment in a simple span under a triangular load that is heavy at the left. */
        CUBIC_LEFT(16, 14, 45),
        CUBIC_RIGHT(14, 16, 45),
        /** The moment in a cantilever under a uniform load. */
        SPANDREL_LEFT(3, 1, 12),
        SPANDREL_RIGHT(1, 3, 12);

        private final int left;
        private final int right;
        private final int divisor;

        Form(int left, int right, int divisor) {
            this.left = left;
            this.right = right;
            this.divisor = divisor;
        }
    }

    public Text name() {
        return Text.of("bodies.shape." + form.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    public Formula area() {
        return fraction(product(stretch.length(), height), form.left + form.right, form.divisor);
    }

    /** From the left end of its portion. */
    public Formula centroid() {
        return fraction(stretch.length(), form.right, form.left + form.right);
    }

    /** Its area, and the area of the shape that it is most often taken for. */
    public Rivals areaRivals() {
        Formula box = product(stretch.length(), height);
        return new Rivals(area())
                .or(Mistake.of(
                        "area-factor",
                        form == Form.FALLING || form == Form.RISING ? box : quotient(box, 2),
                        stretch.member()));
    }

    /** The distance of its centroid from a joint that lies {@code start} to the left of its portion. */
    public Rivals centroidRivals(Formula start, Joint from) {
        Formula within = centroid();
        return new Rivals(sum(start, within))
                .or(Mistake.of(
                        "centroid-wrong-end",
                        sum(start, fraction(stretch.length(), form.left, form.left + form.right)),
                        stretch.member()))
                .or(Mistake.of("centroid-from-portion", within, stretch.member(), from.name()));
    }

    /** The integral of this shape times a straight line between two ordinates. */
    public Formula times(Formula left, Formula right) {
        Formula size = product(stretch.length(), height);
        if (isZero(left) || isZero(right) || left.equals(right)) {
            int weight = (isZero(left) ? 0 : form.left) + (isZero(right) ? 0 : form.right);
            return weight == 0 ? ZERO : fraction(product(size, isZero(left) ? right : left), weight, form.divisor);
        }
        return quotient(
                product(size, sum(product(constant(form.left), left), product(constant(form.right), right))),
                form.divisor);
    }

    /** Its outline, in x from the member's left end. */
    public Mark.Piece piece(Formula tall) {
        Formula t = quotient(difference(Variable.X, constant(stretch.from())), stretch.to() - stretch.from());
        Formula u = difference(ONE, t);
        Formula outline = switch (form) {
            case RECTANGLE -> ONE;
            case FALLING -> u;
            case RISING -> t;
            case PARABOLA -> product(constant(4), t, u);
            case CUBIC_LEFT -> product(constant(8.0 / 3), t, u, sum(ONE, u));
            case CUBIC_RIGHT -> product(constant(8.0 / 3), t, u, sum(ONE, t));
            case SPANDREL_LEFT -> power(u, 2);
            case SPANDREL_RIGHT -> power(t, 2);
        };
        return stretch.piece(product(tall, outline));
    }

    private static Formula fraction(Formula of, int above, int below) {
        int common = org.apache.commons.math3.util.ArithmeticUtils.gcd(above, below);
        return quotient(product(constant((double) above / common), of), (double) below / common);
    }
}
