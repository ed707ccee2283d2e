import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { alternatives, looks, place, remarks } from "./cell";
import { math, prose, working } from "./math";
import type { SheetElement } from "./sheet";
import { table } from "./table";
import type { Cell, State, Step } from "./wire";

/** The steps in view. Those that add rows to one table make one section. */
export function sections(sheet: SheetElement, state: State): TemplateResult {
  const groups: [Step, ...Step[]][] = [];
  for (const step of sheet.steps) {
    const last = groups.at(-1);
    if (last && step.table && step.table.id === last[0].table?.id) {
      last.push(step);
    } else {
      groups.push([step]);
    }
  }
  return html`${groups.map((steps) => {
    const isCurrent = state.mode !== "check" && steps.some((step) => step === sheet.steps[state.current]);

    return guard([...steps, isCurrent && state.current, ...looks(sheet, idsIn(steps))], () =>
      section(sheet, state, steps),
    );
  })}`;
}

function section(sheet: SheetElement, state: State, steps: [Step, ...Step[]]): TemplateResult {
  const first = steps[0];
  const current = state.mode === "check" ? undefined : steps.find((step) => step === sheet.steps[state.current]);
  const lines = steps.flatMap((step) => step.lines.flatMap((id) => sheet.cells.get(id) ?? []));
  const inPlace = !steps.some((step) => step.isRound);
  const equations = lines.filter((cell) => inPlace || !cell.choice?.alternatives.length);
  const stop = equations.find((cell) => cell.value !== undefined && !cell.choice?.alternatives.length);
  const grid = table(sheet, steps, current);
  const open = idsIn(steps).some((id) => sheet.cells.get(id)?.field);
  return html`<section class=${current === first ? "current" : ""} ?data-open=${open}>
    <h2>${first.title}</h2>
    ${sentences(first)}
    ${repeat(
      equations,
      (cell) => cell.id,
      (cell) => (cell.choice?.alternatives.length ? alternatives(sheet, cell) : line(sheet, cell, cell === stop)),
    )}
    ${grid}
    ${
      first.table
        ? html`<div class="below ${current && current !== first ? "current" : ""}">
            ${current && current !== first ? html`<h3>${current.title}</h3>${sentences(current)}` : nothing}
            ${detail(sheet, state, steps)}${inPlace ? nothing : choices(sheet, state, lines, current)}
          </div>`
        : inPlace
          ? nothing
          : choices(sheet, state, lines, current)
    }
  </section>`;
}

function idsIn(steps: Step[]): string[] {
  return steps.flatMap((step) => [...step.lines, ...step.rows.flatMap((row) => row.slots.map((slot) => slot.cell))]);
}

function sentences(step: Step): TemplateResult {
  return html`${step.sentences.length ? html`<p>${step.sentences.map((sentence) => html`${prose(sentence)} `)}</p>` : nothing}`;
}

function line(sheet: SheetElement, cell: Cell, stop: boolean): TemplateResult {
  const suffix = cell.field?.suffix;
  const result = html`${place(sheet, cell, math(`\\displaystyle ${cell.value}`), stop)}${suffix ? math(suffix) : nothing}
    ${cell.value === "0" ? nothing : unit(cell)}`;
  return html`${cell.choice && cell.field ? html`<p>${cell.choice.question} ${prose(cell.choice.prompt)}</p>` : nothing}
    <div class="line ${cell.value === "0" && cell.lead.length === 2 ? "short" : ""}">
      ${working(cell.lead, result)}
      ${cell.range ? html`<span class="range">${math(cell.range)}</span>` : nothing}
    </div>
    ${remarks(sheet, cell, false)}`;
}

function unit(cell: Cell): TemplateResult {
  return html`<span class="unit">${cell.unit}</span>`;
}

/** The working of the selected cell, under the table that holds it. */
function detail(sheet: SheetElement, state: State, steps: Step[]): TemplateResult | typeof nothing {
  const cell = sheet.cells.get(state.detail?.id ?? "");
  const here = steps.some((step) => step.rows.some((row) => row.slots.some((slot) => slot.cell === cell?.id)));
  return cell && state.detail && here && !cell.field
    ? html`<div class="line">${working(state.detail.lead, html`${math(`\\displaystyle ${state.detail.value}`)} ${unit(cell)}`)}</div>`
    : nothing;
}

/** Past choices show in the rows that followed them. With the whole table in view, only its end can be moved. */
function choices(sheet: SheetElement, state: State, lines: Cell[], current: Step | undefined): TemplateResult {
  const picks = lines.filter((cell) => cell.choice?.alternatives.length);
  const end = picks.findLast((cell) => cell.choice?.endsSeries);
  const shown = picks.filter((cell) =>
    state.mode === "check"
      ? !cell.choice?.endsSeries || cell === end
      : current?.cells.includes(cell) && (cell.field || cell.choice?.taken),
  );
  return html`${repeat(
    shown,
    (cell) => cell.id,
    (cell) => alternatives(sheet, cell),
  )}`;
}
