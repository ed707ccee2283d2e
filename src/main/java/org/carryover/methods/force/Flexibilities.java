package org.carryover.methods.force;

import static org.carryover.worksheet.Formulas.constant;
import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.quotient;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carryover.methods.bodies.Link;
import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Rivals;
import org.carryover.methods.steps.Subscripts;
import org.carryover.methods.work.Effects;
import org.carryover.methods.work.Factor;
import org.carryover.methods.work.Pairing;
import org.carryover.methods.work.Tabulation;
import org.carryover.structure.Dimension;
import org.carryover.structure.Member;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/** The movements at the redundants: Δ under the loads, and f under a unit of each redundant. */
final class Flexibilities {
    static final Skill SKILL = new Skill("force.skill.flexibility");

    private static final int MOST_IN_ONE_TABLE = 2;

    private final SheetWriter sheet;
    private final Cases cases;
    private final List<Link> redundants;
    private final Map<List<Integer>, Cell> cells = new HashMap<>();

    Flexibilities(SheetWriter sheet, Cases cases) {
        this.sheet = sheet;
        this.cases = cases;
        redundants = cases.primary.redundants;
    }

    /** The movement at redundant i: under the loads if j is −1, and otherwise under a unit of redundant j. */
    Cell at(int i, int j) {
        return Objects.requireNonNull(cells.get(List.of(i, j)));
    }

    /** With many redundants each has a table of its own. */
    void byVirtualWork(String sentences) {
        List<Stretch> stretches = cases.primary.portions(cases.loaded);
        var real = new Effects(cases.loaded, "₀");
        List<Effects> units = IntStream.range(0, redundants.size())
                .mapToObj(i -> new Effects(cases.units.get(i), Subscripts.of(i + 1)))
                .toList();
        int size = redundants.size() <= MOST_IN_ONE_TABLE ? redundants.size() : 1;
        var totals = new LinkedHashMap<List<Integer>, Rivals>();
        for (int first = 0; first < redundants.size(); first += size) {
            var pairings = new LinkedHashMap<List<Integer>, Pairing>();
            for (int i = first; i < first + size; i++) {
                pairings.put(List.of(i, -1), new Pairing("delta." + (i + 1) + ".", units.get(i), real));
                for (int j = i; j < redundants.size(); j++) {
                    pairings.put(
                            List.of(i, j),
                            new Pairing("f." + (i + 1) + "." + (j + 1) + ".", units.get(i), units.get(j)));
                }
            }
            List<Integer> drawn = IntStream.range(first, first + size).boxed().toList();
            Text subject =
                    size == redundants.size() ? Text.of("force.subject.all") : Text.of("force.subject.one", first + 1);
            var table = new Tabulation(
                            sheet,
                            new Tabulation.Topic(
                                    "table." + (first + 1) + ".",
                                    subject,
                                    sentences,
                                    pointers -> cases.figure(drawn, pointers)),
                            Stream.<Factor>concat(
                                            Stream.of(real), units.stream().skip(first))
                                    .toList(),
                            List.copyOf(pairings.values()))
                    .write(stretches);
            pairings.forEach((key, pairing) -> totals.put(key, total(table, pairing, key)));
        }
        write((i, j) -> Objects.requireNonNull(totals.get(List.of(i, j))), sentences + "totals");
    }

    /** Writes one step, with every Δ and f. Those below the diagonal are copied from above it. */
    void write(BiFunction<Integer, Integer, Rivals> movement, String sentence) {
        for (int i = 0; i < redundants.size(); i++) {
            for (int j = -1; j < redundants.size(); j++) {
                Link link = redundants.get(i);
                String separator = redundants.size() > 9 ? "," : "";
                Cell.Draft draft = sheet.cell(
                                j < 0 ? "delta." + (i + 1) : "f." + (i + 1) + "." + (j + 1),
                                Symbol.of(j < 0 ? "Δ" : "f", (i + 1) + separator + (j + 1)),
                                link.isMoment() ? Kind.ROTATION : Kind.DISPLACEMENT,
                                SKILL)
                        .per(j < 0 ? Dimension.NONE : Primary.dimensionOf(redundants.get(j)))
                        .timesStiffness(-1)
                        .at(link.part());
                cells.put(
                        List.of(i, j),
                        j >= 0 && j < i
                                ? draft.supplied(at(j, i))
                                : movement.apply(i, j).writeTo(draft));
            }
        }
        sheet.step("force.movements")
                .say(sentence)
                .sayIf(redundants.size() > 1, "force.movements.maxwell")
                .showing(cases::shapes);
    }

    private Rivals total(Tabulation table, Pairing pairing, List<Integer> key) {
        Rivals rivals = table.totalWithRivals(pairing, UnaryOperator.identity());
        Link link = redundants.get(key.get(0));
        if (key.get(0).equals(key.get(1)) && link.part() instanceof Member bar) {
            Formula own = quotient(Givens.length(bar), Givens.axialRigidity(sheet.structure(), bar));
            rivals.or(Mistake.of(
                    "cut-bar-left-out",
                    difference(table.total(pairing), own),
                    bar,
                    bar.startEnd().label()));
        } else if (key.get(0).equals(key.get(1)) && link.spring() > 0) {
            rivals.or(Mistake.of(
                    "spring-left-out", difference(table.total(pairing), constant(1 / link.spring())), link.part()));
        }
        return rivals;
    }
}
