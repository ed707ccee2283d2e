package org.carryover.methods.force;

import static org.carryover.worksheet.Formulas.ZERO;
import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.carryover.methods.bodies.Cut;
import org.carryover.methods.bodies.Link;
import org.carryover.methods.bodies.LoadCase;
import org.carryover.methods.bodies.Loading;
import org.carryover.methods.bodies.Naming;
import org.carryover.methods.bodies.Portions;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Sketch;
import org.carryover.methods.work.Integrals;
import org.carryover.structure.Member;
import org.carryover.structure.Part;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Unknown;
import org.carryover.worksheet.Variable;

/**
 * The redundants that only stretch members that cannot stretch. They deform nothing, so they are shared out at the end
 * as if those members had one very large EA: Σ∫nN dx = 0.
 */
record AxialRedundants(SheetWriter sheet, Primary primary, Function<Link, Formula> base) {
    private static final Skill SKILL = new Skill("steps.skill.axial");

    /** Writes a step if there are any, and returns what they add to each link. */
    Function<Link, Formula> write() {
        List<ToDoubleFunction<Link>> states = primary.stress.rigid();
        if (states.isEmpty()) {
            return link -> ZERO;
        }
        states.forEach(this::requireFit);
        List<Variable> unknowns = IntStream.rangeClosed(1, states.size())
                .mapToObj(i -> new Variable(Symbol.of("Y", String.valueOf(i))))
                .toList();
        var loaded = new LoadCase(sheet, primary.framework, Loading.of(primary.structure), Naming.REAL);
        primary.framework.links().forEach(link -> loaded.with(link, base.apply(link)));
        List<Formula> fits = states.stream().map(state -> fit(state, loaded)).toList();
        boolean idle = fits.stream().allMatch(Formulas::isZero);
        var values = new ArrayList<Formula>();
        if (!idle) {
            var equations = new ArrayList<Formula>();
            for (int i = 0; i < states.size(); i++) {
                var terms = new ArrayList<Formula>();
                for (int j = 0; j < states.size(); j++) {
                    terms.add(product(
                            Givens.signed(Symbol.of("ΣnnL"), Kind.NUMBER, overlap(states.get(i), states.get(j)), null),
                            unknowns.get(j)));
                }
                equations.add(sheet.cell(
                                "axial-fit." + (i + 1), Symbol.of("ΣnNL", String.valueOf(i + 1)), Kind.EQUATION, SKILL)
                        .supplied(sum(sum(terms), fits.get(i))));
            }
            IntStream.range(0, states.size())
                    .forEach(i -> values.add(
                            sheet.cell("y." + (i + 1), unknowns.get(i).symbol(), Kind.FORCE, SKILL)
                                    .supplied(new Unknown(equations, unknowns, i))));
        }
        sheet.step("force.axial")
                .say(idle ? "force.axial.idle" : "force.axial.text")
                .showing(() -> List.of(Sketch.loaded()));
        return link -> sum(IntStream.range(0, values.size())
                .mapToObj(i -> product(ratio(states.get(i).applyAsDouble(link), link.part()), values.get(i)))
                .toList());
    }

    private Formula fit(ToDoubleFunction<Link> state, LoadCase loaded) {
        return sum(Portions.from(primary.structure, member -> Cut.easierEnd(loaded, member), List.of()).stream()
                .filter(stretch -> tension(state, stretch.member()) != 0)
                .map(stretch -> {
                    Formula force = Cut.within(loaded, stretch).axial();
                    return isZero(force)
                            ? ZERO
                            : product(
                                    ratio(tension(state, stretch.member()), stretch.member()),
                                    Integrals.alongLength(stretch, force));
                })
                .toList());
    }

    private double overlap(ToDoubleFunction<Link> first, ToDoubleFunction<Link> second) {
        return primary.structure.members().stream()
                .mapToDouble(member -> tension(first, member) * tension(second, member) * member.length())
                .sum();
    }

    /** Such a state does no work inside, so the imposed movements must not make it do any. */
    private void requireFit(ToDoubleFunction<Link> state) {
        Structure structure = primary.structure;
        double[] terms = DoubleStream.concat(
                        structure.members().stream()
                                .mapToDouble(member -> tension(state, member)
                                        * Givens.freeElongation(structure, member)
                                                .number()),
                        primary.stress.links().stream()
                                .mapToDouble(link -> -state.applyAsDouble(link)
                                        * primary.movementAt(link).number()))
                .toArray();
        if (Math.abs(Arrays.stream(terms).sum())
                > 1e-6 * Arrays.stream(terms).map(Math::abs).sum()) {
            throw new Refusal(
                    "analysis.needs-area",
                    structure.members().stream()
                            .filter(member -> tension(state, member) != 0)
                            .map(Member::name)
                            .toList());
        }
    }

    private static double tension(ToDoubleFunction<Link> state, Member member) {
        if (member.isBar()) {
            return 0;
        }
        List<Link> forces = Link.at(member.endEnd());
        return new Vec(state.applyAsDouble(forces.get(0)), state.applyAsDouble(forces.get(1))).dot(member.axis());
    }

    private static Formula ratio(double value, Part part) {
        return Math.abs(Math.abs(value) - 1) < 1e-12
                ? constant(Math.signum(value))
                : Givens.signed(Symbol.of("n"), Kind.FACTOR, value, part);
    }
}
