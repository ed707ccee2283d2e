package org.carryover.methods.distribution;

import static org.carryover.worksheet.Formulas.difference;
import static org.carryover.worksheet.Formulas.sum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.carryover.structure.End;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Formulas;

/** What a table holds so far: each end's column, and what each node has received since it was last balanced. */
final class Columns {
    private final Scheme scheme;
    private final Loading loading;
    private final Map<End, List<Cell>> entries = new HashMap<>();

    /** For each end, how many of its entries its node's last balance took in. */
    private final Map<End, Integer> balanced = new HashMap<>();

    private final Map<String, List<End>> inTableOrder = new HashMap<>();

    Columns(Scheme scheme, Loading loading) {
        this.scheme = scheme;
        this.loading = loading;
    }

    void add(Map<End, Cell> row) {
        row.forEach((end, cell) ->
                entries.computeIfAbsent(end, key -> new ArrayList<>()).add(cell));
    }

    List<Cell> of(End end) {
        return Objects.requireNonNull(entries.get(end));
    }

    void markBalanced(Node node) {
        node.allEnds().stream().filter(scheme::shows).forEach(end -> balanced.put(end, of(end).size()));
    }

    /** The end moments that have arrived at a node since it was last balanced. */
    Formula arrived(Node node) {
        List<End> ends = inTableOrder.computeIfAbsent(
                node.id(),
                id -> node.allEnds().stream()
                        .sorted(Comparator.comparingInt(end -> scheme.column(scheme.standIn(end))))
                        .toList());
        var moments = new ArrayList<Formula>(ends.size());
        for (End end : ends) {
            moments.add(scheme.momentAt(
                    end,
                    shown -> sum(of(shown)
                            .subList(balanced.getOrDefault(shown, 0), of(shown).size()))));
        }
        return sum(moments);
    }

    /** The applied couple, in the sheet's convention, until the node has been balanced once. */
    Formula couple(Node node) {
        boolean taken = node.ends().stream().anyMatch(balanced::containsKey);
        return taken ? Formulas.ZERO : scheme.settings.convention().convert(node.couple(loading.loaded()));
    }

    Formula unbalance(Node node) {
        return difference(arrived(node), couple(node));
    }

    /** The clockwise moment at any end, counting the cells up to and including {@code last}. */
    Function<End, Formula> totalsUpTo(Cell last) {
        return end -> scheme.settings
                .convention()
                .convert(scheme.momentAt(
                        end,
                        shown -> sum(of(shown).stream()
                                .filter(cell -> cell.index() <= last.index())
                                .toList())));
    }
}
