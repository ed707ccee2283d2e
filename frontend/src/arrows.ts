import { render, svg } from "lit";

const HEAD = 5;
const drawnFor = new WeakMap<HTMLElement, string>();

/** Draws each table's arrows over it, from the foot of one number to the head of another. */
export function drawArrows(part: Element): void {
  for (const grid of part.querySelectorAll<HTMLElement>(".grid")) {
    const shape = `${grid.offsetWidth} ${grid.offsetHeight} ${grid.querySelectorAll("input").length} ${grid.dataset.arrows}`;
    if (drawnFor.get(grid) === shape) {
      continue;
    }
    drawnFor.set(grid, shape);
    const arrows: [string, string, boolean][] = JSON.parse(grid.dataset.arrows ?? "[]");
    const places = new Map(
      [...grid.querySelectorAll<HTMLElement>("[data-cell]")].map((place) => [place.dataset.cell, place]),
    );
    const origin = grid.getBoundingClientRect();
    const paths = arrows.map(([from, to, fresh]) => {
      const start = places.get(from)?.getBoundingClientRect();
      const end = places.get(to)?.getBoundingClientRect();
      return start && end ? svg`<path class=${fresh ? "fresh" : ""} d=${path(start, end, origin)} />` : undefined;
    });
    const layer = grid.querySelector<SVGElement & HTMLElement>(".arrows");
    if (layer) {
      render(paths, layer);
    }
  }
}

function path(start: DOMRect, end: DOMRect, origin: DOMRect): string {
  const way = Math.sign(end.left - start.left);
  const x1 = start.left + start.width * (0.5 + 0.25 * way) - origin.left;
  const x2 = end.left + end.width * (0.5 - 0.25 * way) - origin.left;
  const y1 = start.bottom - origin.top;
  const y2 = end.top - origin.top;
  const angle = Math.atan2(y2 - y1, x2 - x1);
  const barb = (turn: number): string => `${x2 - HEAD * Math.cos(angle + turn)} ${y2 - HEAD * Math.sin(angle + turn)}`;
  return `M${x1} ${y1}L${x2} ${y2}M${barb(0.45)}L${x2} ${y2}L${barb(-0.45)}`;
}
