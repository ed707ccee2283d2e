import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { base64, MOST_BYTES } from "../files";
import { ServedElement } from "../served";
import type { Labelled } from "../wire";
import { Board } from "./board";
import { blank, type Draft, type Place, type Point, type Reply } from "./draft";
import { History, type Version } from "./history";
import { report } from "./report";
import { tables } from "./tables";

interface Server {
  edit(request: string): Promise<string>;
  open(text: string, method: string, where: string, classId: string): Promise<string>;
}

const VIEWS = ["draw", "tables", "text"] as const;
const TYPING_PAUSE_MS = 500;

/** The editor. It holds one problem, as a drawing, as tables and as text, and the server keeps the three in step. */
export class SandboxElement extends ServedElement<Server> {
  declare offersJson?: string;
  reply: Reply = {};
  /** Where the joints last were, for those whose coordinates only the server can work out. */
  points: Record<string, Point> = {};
  method = "";
  message = "";
  /** The field that the keyboard was last in. */
  field?: Place;
  readonly board = new Board(this);
  private readonly history = new History();
  private view: (typeof VIEWS)[number] = "draw";
  private typing?: { text: string; timer: number };
  private pending = 0;
  /** The method follows the server's suggestion until the user picks another. */
  private suggested = "";

  get draft(): Draft | undefined {
    return this.history.present.draft;
  }

  get offers(): { classes: Labelled[]; templates: Labelled[] } {
    return JSON.parse(this.offersJson ?? '{"classes":[],"templates":[]}');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener("keydown", this.pressed);
    void this.begin();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener("keydown", this.pressed);
  }

  private async begin(): Promise<void> {
    const link = window.location.hash.slice(1);
    if (!this.history.restore()) {
      this.history.add({ draft: blank() });
    }
    await this.check();
    if (link) {
      await this.load({ link });
      window.history.replaceState(window.history.state, "", window.location.pathname);
    }
    this.board.reset();
  }

  /** Makes one change, which undo takes back whole. */
  change<T>(edit: (draft: Draft) => T): T {
    const draft = structuredClone(this.draft ?? blank());
    const result = edit(draft);
    if (JSON.stringify(draft) !== JSON.stringify(this.draft)) {
      this.history.add({ draft });
      void this.check();
    }
    this.requestUpdate();
    return result;
  }

  async open(where: string, classId = ""): Promise<void> {
    this.finishTyping();
    await this.check();
    if (this.reply.appraisal) {
      this.message = await (await this.server()).open(this.history.present.text ?? "", this.method, where, classId);
      this.requestUpdate();
    }
  }

  private async ask(request: object): Promise<Reply> {
    this.setAttribute("aria-busy", String(++this.pending > 0));
    try {
      const server = await this.server();
      const width = Math.floor(this.querySelector(".report")?.clientWidth ?? 400);
      const json = JSON.stringify({ ...request, width });
      const message = this.word("too-large");
      // Past this the server would not read the request. Up to it, the server holds the text to its own limit.
      return new Blob([json]).size > 1.5 * MOST_BYTES
        ? { fault: { message, reason: message, line: 0 } }
        : JSON.parse(await server.edit(json));
    } finally {
      this.requestUpdate();
      this.pending--;
      void this.updateComplete.then(() => this.setAttribute("aria-busy", String(this.pending > 0)));
    }
  }

  /** Has the server fill in the present version's other form, and say what it makes of it. */
  private async check(): Promise<void> {
    const version = this.history.present;
    this.message = "";
    const typed = version.text !== undefined && !version.isDrawn;
    version.isDrawn = !typed;
    const reply = await this.ask(typed ? { text: version.text } : { draft: version.draft });
    Object.assign(version, typed ? { draft: reply.draft } : { text: reply.text });
    if (version === this.history.present) {
      this.show(reply);
    }
  }

  private show(reply: Reply): void {
    const methods = reply.appraisal?.methods;
    const followed = !this.method || this.method === this.suggested;
    if (methods && (followed || !methods.some((each) => each.id === this.method && each.objection === undefined))) {
      this.method = reply.appraisal?.suggested ?? "";
    }
    this.suggested = reply.appraisal?.suggested ?? this.suggested;
    this.reply = reply;
    this.points = reply.appraisal?.points ?? this.points;
    this.history.keep();
    this.board.keepInView();
    this.requestUpdate();
  }

  /** Takes another problem. Undo brings the last one back. */
  private async load(request: object): Promise<void> {
    const reply = await this.ask(request);
    if (reply.text === undefined) {
      this.message = reply.fault?.message ?? "";
    } else {
      this.history.add({ text: reply.text, draft: reply.draft });
      this.view = reply.draft ? this.view : "text";
      this.method = this.message = "";
      this.show(reply);
      this.board.reset();
    }
  }

  private step(by: number): void {
    this.finishTyping();
    this.history.move(by);
    this.board.release();
    this.requestUpdate();
    void this.check();
  }

  private typed(text: string): void {
    window.clearTimeout(this.typing?.timer);
    this.typing = { text, timer: window.setTimeout(() => this.finishTyping(), TYPING_PAUSE_MS) };
  }

  private finishTyping(): void {
    if (this.typing) {
      window.clearTimeout(this.typing.timer);
      this.history.add({ text: this.typing.text });
      this.typing = undefined;
      void this.check();
    }
  }

  private readonly pressed = (event: KeyboardEvent): void => {
    const key = event.key.toLowerCase();
    if (
      (event.ctrlKey || event.metaKey) &&
      (key === "z" || key === "y") &&
      !(event.target as Element).matches("input, textarea")
    ) {
      event.preventDefault();
      this.step(key === "y" || event.shiftKey ? 1 : -1);
    } else if (key === "escape") {
      this.board.release();
    }
  };

  protected override render(): TemplateResult | typeof nothing {
    if (!this.wordsJson) {
      return nothing;
    }
    const draft = this.draft;
    const pick = (view: (typeof VIEWS)[number]): void => {
      this.view = view;
      this.requestUpdate();
    };
    return html`${this.files()}
      <div class="bench">
        <div class="editor">
          <div class="toolbar">
            <div class="modes" role="group" aria-label=${this.word("views")}>
              ${VIEWS.map((view) => html`<button aria-pressed=${view === this.view} @click=${() => pick(view)}>${this.word(`view.${view}`)}</button>`)}
            </div>
            <div class="buttons">
              <button aria-disabled=${!this.history.can(-1)} @click=${() => this.step(-1)}>${this.word("undo")}</button>
              <button aria-disabled=${!this.history.can(1)} @click=${() => this.step(1)}>${this.word("redo")}</button>
            </div>
          </div>
          ${
            this.view === "text"
              ? this.textBox(this.history.present)
              : !draft
                ? html`<p class="notice">${this.word("text-first")}</p>`
                : this.view === "draw"
                  ? this.board.render(draft)
                  : tables(this, draft)
          }
        </div>
        <div class="report">${report(this, this.view)}</div>
      </div>`;
  }

  private files(): TemplateResult {
    const start = (event: Event): void => {
      const select = event.target as HTMLSelectElement;
      if (select.value === "nothing") {
        this.change((draft) => Object.assign(draft, blank()));
        this.board.reset();
      } else {
        void this.load({ template: select.value });
      }
      select.value = "";
    };
    return html`<div class="toolbar files">
      <label>${this.word("start")} <select name="template" @change=${start}>
        <option value="">${this.word("start.pick")}</option>
        <option value="nothing">${this.word("start.nothing")}</option>
        ${this.offers.templates.map((each) => html`<option value=${each.id}>${each.label}</option>`)}
      </select></label>
      <div class="buttons">
        <button @click=${() => this.querySelector<HTMLElement>("[type=file]")?.click()}>${this.word("upload")}</button>
        <button @click=${this.download}>${this.word("download")}</button>
      </div>
      <input type="file" hidden @change=${this.upload} />
    </div>`;
  }

  private textBox(version: Version): TemplateResult {
    const fault = this.reply.fault;
    const text = this.typing?.text ?? version.text ?? "";
    return html`<textarea rows="20" spellcheck="false" autocapitalize="off" wrap="off" aria-label=${this.word("text")}
        style="--line: ${fault?.line || -9}" .value=${live(text)}
        @input=${(event: Event) => this.typed((event.target as HTMLTextAreaElement).value)} @blur=${this.finishTyping}></textarea>`;
  }

  private async upload(event: Event): Promise<void> {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    if (file && file.size > MOST_BYTES) {
      this.message = this.word("too-large");
      this.requestUpdate();
    } else if (file) {
      await this.load({ file: await base64(file) });
    }
    input.value = "";
  }

  private async download(): Promise<void> {
    await this.check();
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([this.history.present.text ?? ""]));
    link.download = `${this.draft?.tables.problem?.[0]?.title?.replace(/[^\p{L}\p{N}]+/gu, "-") || "problem"}.yaml`;
    link.click();
    URL.revokeObjectURL(link.href);
  }
}
