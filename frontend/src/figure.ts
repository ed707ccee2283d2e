import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { SheetElement } from "./sheet";
import type { Panel, State } from "./wire";

/** These agree with styles/sheet.css. */
const BESIDE = window.matchMedia("(min-width: 900px)");
const SHARE_OF_WIDTH = 0.38;
const SHARE_OF_HEIGHT = 0.28;

export function roomFor(sheet: HTMLElement): { width: number; height: number; stacked: boolean } {
  const stacked = BESIDE.matches;
  return {
    width: Math.floor(sheet.clientWidth * (stacked ? SHARE_OF_WIDTH : 1)),
    height: Math.floor(stacked ? window.innerHeight - 110 : window.innerHeight * SHARE_OF_HEIGHT),
    stacked,
  };
}

/** Beside the sheet, a step's panels are stacked; above it, they take turns. The problem itself is always a tab away. */
export function figure(sheet: SheetElement, state: State): TemplateResult {
  const own = BESIDE.matches
    ? [{ label: sheet.word("this-step"), panels: state.figure }]
    : state.figure.map((panel) => ({ label: panel.caption, panels: [panel] }));
  const tabs = state.problem ? [...own, { label: state.problem.caption, panels: [state.problem] }] : own;
  const shown = tabs.find((tab) => tab.label === sheet.panel) ?? tabs[0];
  const pick = (label: string): void => {
    sheet.panel = label;
    sheet.requestUpdate();
  };
  return html`<div class="figure" role="group" aria-label=${sheet.word("figure")}>
    <div class="tabs">
      ${tabs.length > 1 || !BESIDE.matches ? tabs.map((tab) => html`<button aria-pressed=${tab === shown} @click=${() => pick(tab.label)}>${tab.label}</button>`) : nothing}
    </div>
    ${shown?.panels.map((each) => panel(sheet, state, each))}
  </div>`;
}

/** The server escapes every label in the drawing. */
function panel(sheet: SheetElement, state: State, shown: Panel): TemplateResult {
  const setSide = (event: Event): Promise<void> =>
    sheet.act({ type: "side", value: (event.target as HTMLSelectElement).value });
  return html`<figure>
    <figcaption>
      <span class="caption">${shown.caption}</span>
      ${shown.legend ? html`<span>${shown.legend}</span>` : nothing}
      ${
        shown.hasSides
          ? html`<select aria-label=${sheet.word("side")} @change=${setSide}>
              ${["tension", "compression"].map((side) => html`<option value=${side} .selected=${live(side === state.side)}>${sheet.word(side)}</option>`)}
            </select>`
          : nothing
      }
    </figcaption>
    ${unsafeHTML(shown.svg)}
  </figure>`;
}

export function lightParts(sheet: HTMLElement, keys: string[]): void {
  for (const drawn of sheet.querySelectorAll<SVGElement>(".figure [data-part]")) {
    drawn.classList.toggle("lit", keys.includes(drawn.dataset.part ?? ""));
  }
}
