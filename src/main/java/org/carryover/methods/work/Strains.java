package org.carryover.methods.work;

import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.sum;

import java.util.stream.Stream;
import org.carryover.methods.steps.Givens;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Symbol;

/** What temperature and misfit do to a member that is free to follow them. */
final class Strains {
    private Strains() {}

    /** αΔT, for the mean rise. */
    static Formula warming(Factor strained, Member member) {
        return sum(on(strained, member, Load.Temperature.class)
                .map(heat -> product(
                        Givens.expansion(member),
                        Givens.signed(Symbol.of("ΔT"), Kind.NUMBER, (heat.top() + heat.bottom()) / 2, heat)))
                .toList());
    }

    /** The excess length. */
    static Formula misfit(Factor strained, Member member) {
        return sum(on(strained, member, Load.Misfit.class)
                .map(misfit -> Givens.signed(Symbol.of("e"), Kind.DISPLACEMENT, misfit.excess(), misfit))
                .toList());
    }

    private static <T extends Load.OnMember> Stream<T> on(Factor strained, Member member, Class<T> type) {
        return strained.imposed().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(load -> load.member().equals(member));
    }
}
