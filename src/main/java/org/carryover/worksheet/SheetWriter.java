package org.carryover.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;

/** Collects cells and steps, in order, into a {@link Worksheet}. */
public final class SheetWriter {
    private static final int MOST_CELLS = 200_000;

    private final Structure structure;
    private final Map<String, String> choices;
    private final List<Cell> cells = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private int firstOpenCell;

    /** @param choices what the student has chosen so far, by cell id */
    public SheetWriter(Structure structure, Map<String, String> choices) {
        this.structure = structure;
        this.choices = Map.copyOf(choices);
    }

    public Structure structure() {
        return structure;
    }

    public Optional<String> choiceAt(String cellId) {
        return Optional.ofNullable(choices.get(cellId));
    }

    public Cell.Draft cell(String id, Symbol symbol, Kind kind, Skill skill) {
        return new Cell.Draft(this, id, symbol, kind, skill);
    }

    public Step.Draft step(String titleKey, Object... arguments) {
        return step(Text.of(titleKey, arguments));
    }

    public Step.Draft step(Text title) {
        return new Step.Draft(this, title);
    }

    public Worksheet finish() {
        if (firstOpenCell < cells.size()) {
            throw new IllegalStateException("No step holds " + cells.get(firstOpenCell));
        }
        return new Worksheet(structure, steps, cells);
    }

    int cellCount() {
        return cells.size();
    }

    Cell add(Cell cell) {
        if (cells.size() == MOST_CELLS) {
            throw new InvalidInput("sheet.too-many-cells", MOST_CELLS);
        }
        if (cell.value() instanceof Value.Scalar scalar && !Double.isFinite(scalar.number())) {
            throw new Refusal("sheet.no-value", cell.id());
        }
        cells.add(cell);
        return cell;
    }

    void add(Step step) {
        steps.add(step);
    }

    List<Cell> takeOpenCells() {
        List<Cell> open = List.copyOf(cells.subList(firstOpenCell, cells.size()));
        firstOpenCell = cells.size();
        return open;
    }
}
