import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { type Column, columns } from "./columns";
import { type Draft, ends, names, type Place, plainNumber, type Row, rows, type TableName } from "./draft";
import { addJoint, addMember, remove, rename, vary } from "./edits";
import type { SandboxElement } from "./sandbox";

const ORDER: TableName[] = ["joints", "members", "supports", "loads", "find", "vary", "problem", "units", "defaults"];
const SINGLE: TableName[] = ["problem", "units", "defaults"];

/** The whole problem as rows of fields, for the keyboard and for a phone. */
export function tables(sandbox: SandboxElement, draft: Draft): TemplateResult {
  const add = async (table: TableName): Promise<void> => {
    const row = sandbox.change((edited) => addRow(edited, table));
    await focus(sandbox, { table, row, key: table === "joints" ? "x" : undefined });
  };
  return html`${ORDER.map(
    (table) => html`<section class="rows-of">
      <h2>${sandbox.word(`table.${table}`)}</h2>
      ${rows(draft, table).map((_, row) => fields(sandbox, draft, { table, row }))}
      ${SINGLE.includes(table) ? nothing : html`<button @click=${() => add(table)}>${sandbox.word(`add.${table}`)}</button>`}
    </section>`,
  )}`;
}

/** One row, with anything that is wrong with it. */
export function fields(sandbox: SandboxElement, draft: Draft, place: Place): TemplateResult | typeof nothing {
  const row = rows(draft, place.table)[place.row];
  if (!row) {
    return nothing;
  }
  const all = columns(draft, place.table, row);
  const folded = all.filter((column) => column.rare);
  const fault = sandbox.reply.fault;
  const isBad = same(fault?.place, place);
  const last = sandbox.field;
  const varies =
    same(last, place) && place.table !== "vary" && last?.key !== "name" && plainNumber(row[last?.key ?? ""]);
  const drop = (): void => {
    sandbox.change((edited) => remove(edited, place));
    sandbox.board.release();
  };
  return html`<div class="row ${isBad ? "bad" : ""}" role="group" data-place="${place.table} ${place.row}"
      aria-label="${sandbox.word(`row.${place.table}`)} ${SINGLE.includes(place.table) ? "" : place.row + 1}">
    ${all.filter((column) => !column.rare).map((column) => field(sandbox, place, row, column))}
    ${
      varies && last
        ? html`<button title="${sandbox.word("vary-this.help")} ${last.key}" @click=${() => sandbox.change((edited) => vary(edited, last))}>${sandbox.word("vary-this")} ${last.key}</button>`
        : nothing
    }
    ${SINGLE.includes(place.table) ? nothing : html`<button class="drop" aria-label=${sandbox.word("remove")} title=${sandbox.word("remove")} @click=${drop}>×</button>`}
    ${
      folded.length
        ? html`<details ?open=${folded.some((column) => row[column.key])}><summary>${sandbox.word("more")}</summary>
            <div>${folded.map((column) => field(sandbox, place, row, column))}</div></details>`
        : nothing
    }
    ${isBad ? html`<p class="notice wrong">${fault?.reason}</p>` : nothing}
  </div>`;
}

export async function focus(sandbox: SandboxElement, { table, row, key }: Place): Promise<void> {
  await sandbox.updateComplete;
  const target = sandbox.querySelector<HTMLElement>(
    `[data-place="${table} ${row}"] ${key ? `[name="${key}"]` : "[name]"}`,
  );
  target?.focus();
  if (target instanceof HTMLInputElement) {
    target.select();
  }
}

function field(sandbox: SandboxElement, place: Place, row: Row, column: Column): TemplateResult {
  const value = column.value ?? row[column.key] ?? "";
  const changed = (event: Event): void => {
    const text = (event.target as HTMLInputElement).value.trim();
    sandbox.change((draft) => {
      const edited = rows(draft, place.table)[place.row] ?? {};
      if (column.set) {
        column.set(edited, text);
      } else if (column.key === "name" && (place.table === "joints" || place.table === "members")) {
        rename(draft, place.table, place.row, text);
      } else {
        edited[column.key] = text;
      }
    });
  };
  const entered = (): void => {
    sandbox.field = { ...place, key: column.key };
    sandbox.requestUpdate();
  };
  const choices = column.choices && (column.choices.includes(value) ? column.choices : [value, ...column.choices]);
  const control = choices
    ? html`<select name=${column.key} @change=${changed}>${choices.map((each) => html`<option value=${each} .selected=${live(each === value)}>${each || column.usual}</option>`)}</select>`
    : keyed(
        `${place.table} ${place.row} ${column.key}`,
        html`<input type="text" name=${column.key} .value=${value} placeholder=${column.usual ?? nothing} autocomplete="off" autocapitalize="off" spellcheck="false" @change=${changed} @focus=${entered} />`,
      );
  return html`<label><span>${column.label ? sandbox.word(`field.${column.label}`) : column.key}</span>${control}</label>`;
}

/** A new row starts as the likeliest next one. Returns its index. */
function addRow(draft: Draft, table: TableName): number {
  const joints = names(draft, "joints");
  const taken = rows(draft, table);
  if (table === "joints") {
    const last = taken.at(-1);
    addJoint(draft, { x: last ? (plainNumber(last.x) ?? 0) + 5 : 0, y: plainNumber(last?.y) ?? 0 });
  } else if (table === "members") {
    const count = taken.length;
    const reached = taken.flatMap((member) => ends(draft, member));
    const next = joints.findIndex((joint, i) => i > 0 && !reached.includes(joint));
    addMember(draft, joints[next - 1] ?? "", joints[next] ?? "");
    if (taken.length === count) {
      taken.push({ name: "" });
    }
  } else if (table === "supports") {
    const joint = joints.find((each) => !taken.some((support) => support.joint === each)) ?? "";
    taken.push({ joint, type: taken.length ? "roller" : "pin" });
  } else if (table === "loads") {
    const member =
      names(draft, "members").find((each) => !taken.some((load) => load.member === each)) ?? names(draft, "members")[0];
    taken.push(
      member && rows(draft, "problem")[0]?.kind !== "truss"
        ? { member, distributed: "10" }
        : { joint: joints[0] ?? "", force: "10" },
    );
  } else {
    taken.push(
      table === "find"
        ? { name: `d${taken.length + 1}`, displacement: joints[1] ?? "" }
        : { name: `n${taken.length + 1}`, from: "1", to: "5" },
    );
  }
  return taken.length - 1;
}

function same(one: Place | undefined, other: Place): boolean {
  return one?.table === other.table && one.row === other.row;
}
