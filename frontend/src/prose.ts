import katex from "katex";

/** A lesson's or a reference page's HTML, which the server has written and escaped. This typesets its formulas. */
export class ProseElement extends HTMLElement {
  set markup(html: string) {
    this.innerHTML = html;
    for (const formula of this.querySelectorAll<HTMLElement>(".tex")) {
      const displayMode = formula.classList.contains("display");
      katex.render(formula.textContent ?? "", formula, { displayMode, throwOnError: false, strict: "ignore" });
    }
    // A formula or a table too wide for the page scrolls, and the keyboard must be able to scroll it.
    requestAnimationFrame(() => {
      for (const wide of this.querySelectorAll<HTMLElement>(".display, table, dd")) {
        if (wide.scrollWidth > wide.clientWidth) {
          wide.tabIndex = 0;
        }
      }
    });
  }

  /** Vaadin may set the property before this class is defined, and that would hide the setter. */
  connectedCallback(): void {
    const early = Object.getOwnPropertyDescriptor(this, "markup");
    if (early) {
      Reflect.deleteProperty(this, "markup");
      this.markup = early.value;
    }
  }
}
