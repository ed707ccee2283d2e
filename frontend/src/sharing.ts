import { html, nothing, type ReactiveController, type TemplateResult } from "lit";
import type { SheetElement } from "./sheet";

/** The link to a sheet, and the pages that take one. */
export class Sharing implements ReactiveController {
  private open = false;
  private link?: string;
  private copied = "";
  /** The state that the link was made for. */
  private madeFor?: object;

  constructor(private readonly sheet: SheetElement) {
    sheet.addController(this);
  }

  hostUpdated(): void {
    if (this.open && this.madeFor !== this.sheet.state) {
      this.madeFor = this.sheet.state;
      void this.sheet.link().then((link) => {
        this.link = link;
        this.sheet.requestUpdate();
      });
    }
  }

  render(): TemplateResult {
    const toggled = (event: Event): void => {
      this.open = (event.target as HTMLDetailsElement).open;
      this.sheet.requestUpdate();
    };
    const failed = this.link === "" ? html`<p class="notice">${this.sheet.word("share.too-long")}</p>` : nothing;
    return html`<details class="sharing" @toggle=${toggled}>
      <summary>${this.sheet.word("share")}</summary>${this.link ? this.offers(this.link) : failed}
    </details>`;
  }

  private offers(link: string): TemplateResult {
    const sheet = this.sheet;
    const address = new URL(`shared#${link}`, document.baseURI).href;
    const copy = async (): Promise<void> => {
      // Without HTTPS there is no clipboard, and the selected text is ready for the usual keys.
      sheet.querySelector<HTMLInputElement>(".sharing input")?.select();
      await navigator.clipboard?.writeText(address).then(() => {
        this.copied = address;
        sheet.requestUpdate();
      }, console.warn);
    };
    return html`<label>${sheet.word("share.link")}<div><input type="text" readonly .value=${address} />
        <button @click=${copy}>${sheet.word(this.copied === address ? "share.copied" : "share.copy")}</button></div></label>
      <p class="units">${["print", "compare", "sandbox"].map((page) => html`<a href="${page}#${link}" router-ignore>${sheet.word(`share.${page}`)}</a>`)}</p>`;
  }
}
