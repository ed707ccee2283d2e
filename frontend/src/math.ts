import katex from "katex";
import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Prose } from "./wire";

/** KaTeX escapes its input, and runs no command that could add markup while `trust` is off. */
export function math(tex: string): TemplateResult {
  return html`${guard([tex], () => unsafeHTML(katex.renderToString(tex, { throwOnError: false, strict: "ignore" })))}`;
}

export function prose(pieces: Prose): TemplateResult {
  return html`${pieces.map((piece, i) => (i % 2 ? math(piece) : piece))}`;
}

/** A line of working. It may break before any piece, but the last piece stays with the result. */
export function working(lead: string[], result: TemplateResult): TemplateResult {
  const pieces = lead.map((piece) => math(`\\displaystyle {}${piece}{}`));
  return html`${pieces.slice(0, -1).map((piece) => html`<span>${piece}</span>`)}<span class="result">${pieces.at(-1)}${result}</span>`;
}
