import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { base64, MOST_BYTES } from "./files";
import { ServedElement } from "./served";

interface Failure {
  message: string;
  line: number;
  text?: string;
}

/** Takes a problem as a file or as text. What fails to open stays in the box, with the bad line selected. */
export class OpenElement extends ServedElement<{ open(base64: string): Promise<string> }> {
  declare text?: string;
  private message = "";

  override connectedCallback(): void {
    super.connectedCallback();
    void this.server().then(() => this.requestUpdate());
  }

  protected override render(): TemplateResult {
    return html`<form @submit=${this.submit}>
      <label>${this.word("file")}<input type="file" @change=${this.choose} /></label>
      <label>${this.word("text")}<textarea rows="14" spellcheck="false" autocapitalize="off" wrap="off"
        .value=${live(this.text ?? "")} @input=${this.edit}></textarea></label>
      ${this.message ? html`<p class="notice wrong" role="alert">${this.message}</p>` : nothing}
      <button class="primary">${this.word("open-text")}</button>
    </form>`;
  }

  private edit(event: Event): void {
    this.text = (event.target as HTMLTextAreaElement).value;
  }

  private submit(event: Event): void {
    event.preventDefault();
    void this.open(new Blob([this.text ?? ""]));
  }

  private async choose(event: Event): Promise<void> {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) {
      await this.open(file);
      // Otherwise choosing the same file again, once it is mended, would do nothing.
      input.value = "";
    }
  }

  private async open(content: Blob): Promise<void> {
    const failure: Failure | null =
      content.size > MOST_BYTES
        ? { message: this.word("too-large"), line: 0 }
        : JSON.parse(await (await this.server()).open(await base64(content)));
    if (failure) {
      this.message = failure.message;
      this.text = failure.text ?? this.text;
      this.requestUpdate();
      await this.updateComplete;
      this.selectLine(failure.line);
    }
  }

  private selectLine(line: number): void {
    const box = this.querySelector("textarea");
    if (box && line > 0) {
      const lines = box.value.split("\n");
      const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
      box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
      box.focus();
    }
  }
}
