package org.carryover.methods.work;

import static org.carryover.worksheet.Formulas.ONE;
import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.negative;
import static org.carryover.worksheet.Formulas.product;
import static org.carryover.worksheet.Formulas.quotient;

import java.util.ArrayList;
import java.util.List;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Grid;
import org.carryover.methods.steps.Rivals;
import org.carryover.structure.End;
import org.carryover.structure.Member;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Table;

/** One row for each bar: its length, its forces, nNL, and the work through any change of temperature or misfit. */
final class BarTable {
    private static final Skill PRODUCTS = new Skill("work.skill.bar-products");
    private static final Skill STRAINS = new Skill("work.skill.strains");

    private record Column(Pairing pairing, String id, String heading, Kind kind, List<Cell> cells) {}

    private final Tabulation work;
    private final List<Member> bars;
    private final boolean alike;
    private final Grid grid;
    private final List<Column> columns = new ArrayList<>();

    BarTable(Tabulation work) {
        this.work = work;
        bars = work.structure.members().stream().filter(Member::isBar).toList();
        alike = bars.stream().map(bar -> bar.section().ea()).distinct().count() == 1;
        grid = new Grid(work.structure, work.id + "bars", "work.table.bar");
    }

    void write() {
        if (bars.isEmpty()) {
            return;
        }
        head();
        var rows = new ArrayList<>(bars.stream().map(this::row).toList());
        Grid.Line foot = grid.line("Σ");
        for (Column column : columns) {
            Formula shared = column.kind == Kind.WORK ? ONE : Tabulation.common(rigidity(bars.get(0)));
            work.foot(foot, column.heading, column.pairing, column.id + "-sum", column.cells, shared);
        }
        rows.add(foot.total());
        work.sheet
                .step("work.bars", work.subject)
                .say(work.sentence("bars"))
                .sayIf(alike, "work.bars.alike")
                .sayIf(columns.size() > work.pairings.size(), "work.bars.strains")
                .rows(grid.table(), rows.toArray(Table.Row[]::new))
                .showing(() -> work.figure.apply(List.of()));
    }

    private void head() {
        grid.column("L", Kind.LENGTH);
        if (!alike) {
            grid.column("AE", rigidity(bars.get(0)).measure());
        }
        work.shown.forEach(factor -> grid.column(factor.heading(false), factor.measure(false)));
        for (Pairing pairing : work.pairings) {
            add(
                    pairing,
                    "bar",
                    pairing.heading(false) + (alike ? "L" : "L/AE"),
                    alike ? Kind.FORCE_PRODUCT : Kind.WORK);
            String n = pairing.forces().heading(false);
            if (bars.stream().anyMatch(bar -> !isZero(Strains.warming(pairing.deforming(), bar)))) {
                add(pairing, "heat", n + "αΔT·L", Kind.WORK);
            }
            if (bars.stream().anyMatch(bar -> !isZero(Strains.misfit(pairing.deforming(), bar)))) {
                add(pairing, "misfit", n + "·e", Kind.WORK);
            }
        }
    }

    private void add(Pairing pairing, String id, String heading, Kind kind) {
        columns.add(new Column(pairing, id, heading, kind, new ArrayList<>()));
        grid.column(heading, pairing.measure(work.structure, kind));
    }

    private Table.Row row(Member bar) {
        End end = bar.startEnd();
        Grid.Line line = grid.line(end.label());
        Given named = Givens.of(Symbol.of("L", end.label()), Kind.LENGTH, bar.length(), bar);
        Cell length = line.put("L", work.data("length." + end.id(), named));
        Formula rigidity = alike ? ONE : line.put("AE", work.data("rigidity." + end.id(), rigidity(bar)));
        work.shown.forEach(factor -> line.put(factor.heading(false), factor.bar(bar)));
        for (Column column : columns) {
            boolean elastic = column.id.equals("bar");
            Rivals rivals = elastic ? elastic(column.pairing, bar, length, rigidity) : free(column, bar, length);
            column.cells.add(line.put(
                    column.heading,
                    rivals.writeTo(column.pairing
                            .cell(
                                    work.sheet,
                                    column.id + "." + end.id(),
                                    Symbol.of("(" + column.heading + ")", end.label()),
                                    column.kind,
                                    elastic ? PRODUCTS : STRAINS)
                            .at(bar))));
        }
        return line.plain();
    }

    private Rivals elastic(Pairing pairing, Member bar, Cell length, Formula rigidity) {
        Cell first = pairing.forces().bar(bar);
        Cell second = pairing.deforming().bar(bar);
        Formula both = Pairing.times(first, second);
        Formula term = quotient(product(both, length), rigidity);
        var rivals = new Rivals(term)
                .or(Mistake.of("length-left-out", quotient(both, rigidity), bar).rare());
        if (first.number() < 0 || second.number() < 0) {
            rivals.or(Mistake.of(
                    "tension-sign", negative(term), bar, bar.startEnd().label()));
        }
        if (first.equals(second)) {
            rivals.or(Mistake.of("not-squared", quotient(product(first, length), rigidity), bar)
                    .rare());
        }
        if (!alike) {
            rivals.or(Mistake.of(
                    "one-stiffness",
                    quotient(product(both, length), rigidity(bars.get(0))),
                    bar,
                    "AE",
                    bar.startEnd().label()));
        }
        return rivals;
    }

    private static Rivals free(Column column, Member bar, Cell length) {
        Factor strained = column.pairing.deforming();
        Formula growth = column.id.equals("heat")
                ? product(Strains.warming(strained, bar), length)
                : Strains.misfit(strained, bar);
        Formula term = product(column.pairing.forces().bar(bar), growth);
        return new Rivals(term).or(Mistake.of("strain-sign", negative(term), bar));
    }

    private Given rigidity(Member bar) {
        return Givens.axialRigidity(work.structure, bar);
    }
}
