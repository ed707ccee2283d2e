package org.carryover.worksheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The decimals that a table prints its numbers to. A student who reads a number there can use no more of it. */
public final class Places {
    /** A table's last place is about this share of its largest entry: 0.1 for 300 and more, 0.01 for 30 and more. */
    private static final double LAST_PLACE = 3.5e-4;

    private static final int MOST_DECIMALS = 8;

    private final Map<Cell, Integer> decimals = new HashMap<>();

    public Places(Worksheet sheet) {
        var alike = new LinkedHashMap<List<Object>, List<Cell>>();
        for (Step step : sheet.steps()) {
            step.table()
                    .ifPresent(table -> step.rows().stream()
                            .flatMap(row -> row.slots().stream())
                            .filter(slot -> table.layout().isOfEnds())
                            .map(Table.Slot::cell)
                            .forEach(cell -> alike.computeIfAbsent(
                                            List.of(table.id(), cell.measure().kind()), key -> new ArrayList<>())
                                    .add(cell)));
        }
        for (List<Cell> cells : alike.values()) {
            Kind kind = cells.get(0).measure().kind();
            double largest = cells.stream()
                    .filter(cell -> !decimals.containsKey(cell))
                    .mapToDouble(cell -> Math.abs(cell.number()))
                    .max()
                    .orElse(0);
            int places = kind == Kind.FACTOR
                    ? 3
                    : largest > sheet.noiseIn(kind) ? (int) Math.ceil(-Math.log10(largest * LAST_PLACE)) : 0;
            if (places <= MOST_DECIMALS) {
                cells.forEach(cell -> decimals.putIfAbsent(cell, Math.max(0, places)));
            }
        }
    }

    /** A number as it is printed in this cell; empty if the cell is in no table. */
    public Optional<BigDecimal> printed(Cell cell, double value) {
        return Optional.ofNullable(decimals.get(cell))
                .filter(places -> Math.abs(value) < 1e12)
                .map(places -> new BigDecimal(value, new MathContext(12)).setScale(places, RoundingMode.HALF_UP));
    }
}
