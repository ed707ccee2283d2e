import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { SheetElement } from "./sheet";
import type { Labelled, Mode, State } from "./wire";

/** The choice of mode, and the method's options. */
export function toolbar(sheet: SheetElement, state: State): TemplateResult {
  const { modes, fixed, sealed, closed } = state.limits;
  const choice = html`<div class="modes" role="group" aria-label=${sheet.word("modes")}>
      ${modes.map((mode) => html`<button aria-pressed=${mode === state.mode} @click=${() => switchTo(sheet, mode)}>${sheet.word(mode)}</button>`)}
    </div>`;
  const settings = html`<details class="options">
      <summary>${sheet.word("options")}</summary>
      ${keyed(JSON.stringify(state.settings), options(sheet, state))}
    </details>`;
  const about = state.mode === "watch" ? "watch" : closed ? "closed" : sealed ? "test" : state.mode;
  return html`<div class="toolbar">${modes.length > 1 ? choice : nothing}${fixed ? nothing : [settings, sheet.sharing.render()]}
      ${state.mode === "watch" ? html`<button @click=${() => sheet.player.present(true)}>${sheet.word("present")}</button>` : nothing}</div>
    <p class="about">${sheet.word(`about.${about}`)} <a href="reference" target="_blank">${sheet.word("reference")}</a></p>`;
}

async function switchTo(sheet: SheetElement, mode: Mode): Promise<void> {
  sheet.player.pause();
  const address = new URL(window.location.href);
  address.searchParams.set("mode", mode);
  window.history.replaceState(window.history.state, "", address);
  await sheet.entries.startOver({ type: "mode", value: mode });
  if (mode === "guided") {
    await sheet.entries.proceed("look");
  }
}

function options(sheet: SheetElement, state: State): TemplateResult {
  const apply = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const { method, ...entries } = Object.fromEntries(new FormData(event.target as HTMLFormElement)) as Record<
      string,
      string
    >;
    await sheet.entries.startOver({ type: "options", value: method, entries });
    const details = sheet.querySelector("details");
    if (details && !sheet.state?.error) {
      details.open = false;
      details.querySelector("summary")?.focus();
    }
  };
  return html`<form @submit=${apply}>
    <label>${sheet.word("method")}${select("method", state.settings.methods, state.settings.method)}</label>
    ${state.settings.options.map(
      (option) =>
        html`<label>${option.label}${
          option.keywords.length
            ? select(option.name, option.keywords, option.value)
            : html`<input type="text" inputmode="decimal" name=${option.name} value=${option.value} />`
        }</label>`,
    )}
    <button class="primary">${sheet.word("apply")}</button>
  </form>`;
}

/** A value from the problem's file that is no keyword, such as an order of joints, is offered too. */
function select(name: string, keywords: Labelled[], value: string): TemplateResult {
  const all =
    !value || keywords.some((each) => each.id === value) ? keywords : [...keywords, { id: value, label: value }];
  return html`<select name=${name}>${all.map((each) => html`<option value=${each.id} ?selected=${each.id === value}>${each.label}</option>`)}</select>`;
}
