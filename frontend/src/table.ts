import { html, nothing, type TemplateResult } from "lit";
import { place, remarks } from "./cell";
import { math } from "./math";
import type { SheetElement } from "./sheet";
import type { Row, Step } from "./wire";

/** In a longer table the head scrolls out of view, so the columns are named again at the foot. */
const MOST_ROWS_UNDER_ONE_HEAD = 8;
const DECIMAL = /^-?\d+(?:\.(\d+))?$/;

/** The table that these steps add their rows to. */
export function table(
  sheet: SheetElement,
  steps: [Step, ...Step[]],
  current: Step | undefined,
): TemplateResult | typeof nothing {
  const head = steps[0].table;
  if (!head) {
    return nothing;
  }
  const rows = steps.flatMap((step) => step.rows);
  const starts = head.groups.flatMap((group) => group.columns.map((_, i) => i === 0));
  const arrows = steps.flatMap((step) =>
    step.rows.flatMap((row) => row.arrows.map((arrow) => [...arrow, step === current])),
  );
  const names = html`<tr>
            <th scope="row">${head.columnHeading}</th>
            ${head.groups.map((group) => group.columns.map((name, i) => html`<th scope="col" class=${i ? "" : "start"}>${name}</th>`))}
          </tr>`;
  return html`<div class="scroller" tabindex="0" role="group" aria-label=${steps[0].title}>
    <div class="grid ${starts.length > 9 ? "wide" : ""}" data-arrows=${JSON.stringify(arrows)}>
      <table>
        <thead>
          <tr>
            <th scope="row">${head.groupHeading}</th>
            ${head.groups.map((group) => html`<th scope="col" class="start group" colspan=${group.columns.length}>${group.heading}</th>`)}
          </tr>
          ${names}
        </thead>
        <tbody>
          ${steps.map((step) => step.rows.map((row) => tableRow(sheet, row, rows, starts, step === current && step !== steps[0])))}
        </tbody>
        ${rows.length > MOST_ROWS_UNDER_ONE_HEAD ? html`<tfoot>${names}</tfoot>` : nothing}
      </table>
      <svg class="arrows" aria-hidden="true"></svg>
    </div>
  </div>`;
}

/** @param starts for each column, whether it is the first of its group */
function tableRow(sheet: SheetElement, row: Row, rows: Row[], starts: boolean[], current: boolean): TemplateResult {
  const cells = row.slots.flatMap((slot) => sheet.cells.get(slot.cell) ?? []);
  const decimals = Math.max(0, ...cells.map((cell) => DECIMAL.exec(cell.value ?? "")?.[1]?.length ?? 0));
  const columns: TemplateResult[] = [];
  for (let column = 0; column < starts.length; ) {
    const slot = row.slots.find((each) => each.column === column);
    const cell = sheet.cells.get(slot?.cell ?? "");
    const stop = row === rows[0] && slot === row.slots[0];
    columns.push(html`<td class="${starts[column] ? "start" : ""} ${slot && slot.span > 1 ? "spanning" : ""}" colspan=${slot?.span ?? 1}
      >${cell ? place(sheet, cell, digits(cell.value ?? "", decimals), stop, rows) : nothing}</td>`);
    column += slot?.span ?? 1;
  }
  // A cell that is placed again from an earlier line, and so has a lead, has its remarks there.
  const said = cells.filter((cell) => !cell.lead.length).flatMap((cell) => remarks(sheet, cell, true) ?? []);
  return html`<tr class="${row.style} ${row.arrows.length ? "receiving" : ""} ${current ? "fresh" : ""}"><th scope="row">${row.label}</th>${columns}</tr>
    ${said.length ? html`<tr class="said"><td colspan=${starts.length + 1}><div class="pinned">${said}</div></td></tr>` : nothing}`;
}

/** Plain figures, with a bare zero padded so that it stands in the units' place. */
function digits(tex: string, decimals: number): TemplateResult {
  if (!DECIMAL.test(tex)) {
    return math(tex);
  }
  const padding = tex === "0" && decimals > 0 ? `.${"0".repeat(decimals)}` : "";
  return html`<span class="digits" data-padding=${padding}>${tex.replace("-", "−")}</span>`;
}
