package org.carryover.methods.work;

import static org.carryover.worksheet.Formulas.isZero;
import static org.carryover.worksheet.Formulas.quotient;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.carryover.methods.bodies.Ordinates;
import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.Grid;
import org.carryover.methods.steps.Rivals;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Given;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/** Tables of internal work: the factors to show, their products, and what each product adds up to so far. */
public final class Tabulation {
    private static final Skill SUMS = new Skill("work.skill.sums");

    final SheetWriter sheet;
    final Structure structure;
    final String id;
    final Text subject;
    final List<Factor> shown;
    final List<Pairing> pairings;
    final Function<List<Mark>, List<Panel>> figure;

    private final String sentences;
    private final Map<Pairing, List<Formula>> totals = new HashMap<>();

    /**
     * What a method tabulates, and how it speaks of it.
     *
     * @param subject what the tables lead to, for their titles
     * @param sentences the start of the keys of its sentences, which end in {@code bars} and {@code bending}
     * @param figure the panels, given the marks that point out a row
     */
    public record Topic(String id, Text subject, String sentences, Function<List<Mark>, List<Panel>> figure) {}

    public Tabulation(SheetWriter sheet, Topic topic, List<Factor> shown, List<Pairing> pairings) {
        this.sheet = sheet;
        this.shown = List.copyOf(shown);
        this.pairings = List.copyOf(pairings);
        structure = sheet.structure();
        id = topic.id;
        subject = topic.subject;
        sentences = topic.sentences;
        figure = topic.figure;
    }

    /** Writes the bars, the bending by integration, and whatever else does work. */
    public Tabulation write(List<Stretch> stretches) {
        new BarTable(this).write();
        new BendingTable(this, stretches).write();
        new OtherWork(this, stretches).write();
        return this;
    }

    /** The same for one product, with the bending from the shapes of one diagram and the ordinates of the other. */
    public Tabulation write(List<Stretch> stretches, Ordinates shaped, Ordinates straight) {
        new BarTable(this).write();
        new ShapeTable(this, shaped, straight).write();
        new OtherWork(this, stretches).write();
        return this;
    }

    public Formula total(Pairing pairing) {
        return sum(totals.getOrDefault(pairing, List.of()));
    }

    /** The total, with the mistake of mixing units where the stiffness is real. */
    public Rivals totalWithRivals(Pairing pairing, UnaryOperator<Formula> finish) {
        var rivals = new Rivals(finish.apply(total(pairing)));
        String unit = structure.units().length();
        if (structure.stiffness() == Structure.Stiffness.REAL && (unit.equals("ft") || unit.equals("m"))) {
            boolean metric = unit.equals("m");
            Formula mixed = quotient(finish.apply(total(pairing)), metric ? 1000 : 144);
            rivals.or(Mistake.of(
                            "mixed-units",
                            mixed,
                            structure.members().get(0),
                            structure.units().force(),
                            unit)
                    .rare());
        }
        return rivals;
    }

    String sentence(String part) {
        return sentences + part;
    }

    void add(Pairing pairing, Formula work) {
        totals.computeIfAbsent(pairing, key -> new ArrayList<>()).add(work);
    }

    /** Adds up a column at its foot. A stiffness that every row shares is divided out afterwards. */
    void foot(Grid.Line line, String heading, Pairing pairing, String id, List<Cell> column, Formula shared) {
        Cell total = pairing.cell(
                        sheet,
                        id,
                        Symbol.of("Σ" + heading),
                        column.get(0).measure().kind(),
                        SUMS)
                .is(sum(column.stream().filter(cell -> !isZero(cell.formula())).toList()));
        line.put(heading, total);
        add(pairing, quotient(total, shared));
    }

    static Given common(Given rigidity) {
        return new Given(Symbol.of(rigidity.symbol().base()), rigidity.measure(), rigidity.value(), null);
    }

    /** A number of the problem, in a column of its own. */
    Cell data(String name, Formula given) {
        Given of = (Given) given;
        return sheet.cell(id + name, of.symbol(), of.measure().kind(), SUMS)
                .timesStiffness(of.measure().power())
                .supplied(of);
    }
}
