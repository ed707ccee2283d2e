import type { Row } from "./wire";

/**
 * Lays a block copied from a spreadsheet over a table, from the cell that it is pasted into. Returns the text for each
 * cell that it covers, or nothing for a single value.
 */
export function blockAt(rows: Row[], id: string, pasted: string): Map<string, string> | undefined {
  const lines = pasted.split(/\r\n|\r|\n/).filter((line) => /\d/.test(line));
  let index = rows.findIndex((row) => row.slots.some((slot) => slot.cell === id));
  const start = rows[index]?.slots.find((slot) => slot.cell === id);
  if (!start || (lines.length < 2 && !pasted.includes("\t"))) {
    return undefined;
  }
  const block = lines.map((line) => line.split("\t").map((text) => text.trim()));
  const labelled = block.every((texts) => /^\p{L}/u.test(texts[0] ?? ""));
  const grid = labelled ? block.map((texts) => texts.slice(1)) : block;
  // A block as wide as the table lines up with it. Any other is pasted into its first value.
  const lead = grid[0]?.findIndex(Boolean) ?? 0;
  const width = Math.max(...rows.flatMap((row) => row.slots.map((slot) => slot.column + slot.span)));
  const left = grid.some((texts) => texts.length >= width) ? 0 : Math.max(0, start.column - lead);
  const texts = new Map<string, string>();
  grid.forEach((values, line) => {
    const skip = line > 0 && rows[index]?.style === "aside" && !fitsAside(rows[index], rows[index + 1], values);
    index += skip ? 1 : 0;
    for (const slot of rows[index++]?.slots ?? []) {
      const from = slot.column - left;
      const text = values.slice(Math.max(0, from), Math.max(0, from + slot.span)).find(Boolean);
      if (text) {
        texts.set(slot.cell, text);
      }
    }
  });
  return texts;
}

/** Most people's tables have no asides, so a line goes to one only if its count of values says so. */
function fitsAside(aside: Row | undefined, next: Row | undefined, values: string[]): boolean {
  const count = values.filter(Boolean).length;
  return count === aside?.slots.length && count !== next?.slots.length;
}
