package org.carryover.web;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.carryover.render.Figure;
import org.carryover.render.Sight;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.Value;

/** The figures that a tab was last sent. One is drawn again, and sent again, only if something that it shows has changed. */
final class Drawings {
    private record Key(Panel panel, int width, int height, boolean tensionSide, boolean seesAnswers) {}

    /** @param read the value of each cell that the drawing asked about; empty for one that was not known */
    private record Drawn(Optional<String> id, Map<Cell, Optional<Value>> read) {}

    private Map<Key, Drawn> before = new HashMap<>();
    private Map<Key, Drawn> now = new HashMap<>();
    private Map<String, String> fresh = new HashMap<>();
    private int count;

    /** The name that the browser keeps this drawing under; empty if there is nothing to draw. */
    Optional<String> of(Figure figure, Panel panel) {
        Sight sight = figure.sight();
        Function<Cell, Optional<Value>> seen =
                cell -> Optional.of(cell).filter(sight.knows()).map(sight.scope()::valueOf);
        var key = new Key(panel, figure.width(), figure.height(), figure.tensionSide(), sight.seesAnswers());
        Drawn drawn = before.get(key);
        if (drawn == null
                || !drawn.read.entrySet().stream()
                        .allMatch(then -> seen.apply(then.getKey()).equals(then.getValue()))) {
            var read = new HashMap<Cell, Optional<Value>>();
            var noting = new Sight(
                    sight.numbers(),
                    cell -> read.computeIfAbsent(cell, seen)
                            .orElseGet(() -> sight.scope().valueOf(cell)),
                    cell -> read.computeIfAbsent(cell, seen).isPresent(),
                    sight.seesAnswers());
            String id = String.valueOf(count++);
            Optional<String> svg = new Figure(
                            figure.structure(), noting, figure.width(), figure.height(), figure.tensionSide())
                    .svg(panel);
            svg.ifPresent(text -> fresh.put(id, text));
            drawn = new Drawn(svg.map(text -> id), read);
        }
        now.put(key, drawn);
        return drawn.id;
    }

    /** Ends one answer. Returns the drawings that are new in it, and forgets those that it did not use. */
    Map<String, String> send() {
        Map<String, String> sent = fresh;
        before = now;
        now = new HashMap<>();
        fresh = new HashMap<>();
        return sent;
    }
}
