import { html, nothing, type TemplateResult } from "lit";
import { prose } from "./math";
import type { SheetElement } from "./sheet";
import type { State } from "./wire";

/** The score, the mistakes made, and what to practise. */
export function summary(sheet: SheetElement, state: State): TemplateResult | typeof nothing {
  const result = state.progress?.summary;
  if (!result) {
    return nothing;
  }
  return html`<section class="summary" tabindex="-1">
    <h2>${sheet.word("summary")}</h2>
    <p><strong>${result.score}</strong> ${result.counts}</p>
    ${result.mistakes.length ? html`<h3>${sheet.word("mistakes")}</h3><ul>${result.mistakes.map((made) => html`<li>${made}</li>`)}</ul>` : nothing}
    ${
      result.practise.length
        ? html`<h3>${sheet.word("practise")}</h3>
            <ul>${result.practise.map((skill) => html`<li><strong>${skill.label}.</strong> ${prose(skill.prose)}</li>`)}</ul>`
        : html`<p>${sheet.word("clean")}</p>`
    }
    ${state.limits.restarts ? html`<button @click=${() => sheet.entries.startOver({ type: "restart" })}>${sheet.word("restart")}</button>` : nothing}
  </section>`;
}
