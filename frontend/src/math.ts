import katex from "katex";
import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Cell, Prose } from "./wire";

/** KaTeX escapes its input, and runs no command that could add markup while `trust` is off. */
export function math(tex: string): TemplateResult {
  return html`${guard([tex], () => unsafeHTML(katex.renderToString(tex, { throwOnError: false, strict: "ignore" })))}`;
}

export function prose(pieces: Prose): TemplateResult {
  return html`${pieces.map((piece, i) => (i % 2 ? math(piece) : piece))}`;
}

/** A cell's name and the forms before its value, each a piece that the line may break after. */
export function working(cell: Cell, forms: string[]): TemplateResult {
  const pieces = [
    `${cell.name}${cell.equation ? "\\colon" : " ={}"}`,
    ...forms.map((form) => `${form} ${cell.equation ? "\\;\\Rightarrow" : "="}{}`),
  ];
  return html`${pieces.map((piece) => html`<span class="form">${math(`\\displaystyle ${piece}`)}</span>`)}`;
}
