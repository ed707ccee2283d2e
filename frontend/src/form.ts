import { html, nothing, type TemplateResult } from "lit";
import { base64, MOST_BYTES } from "./files";
import { ServedElement } from "./served";
import type { Labelled } from "./wire";

interface Field {
  name: string;
  type: string;
  label: string;
  help?: string;
  value: string;
  options: Labelled[];
}

interface Spec {
  fields: Field[];
  buttons: { label: string; question?: string }[];
  cancel: string;
  tooLarge: string;
}

/** A plain form, which Form.java describes. What the server refuses stays in it, with the reason. */
export class FormElement extends ServedElement<{ submit(button: number, json: string): Promise<string> }> {
  declare spec?: string;
  private message = "";
  /** The button whose question is being asked. */
  private asking?: number;
  private busy = false;

  override connectedCallback(): void {
    super.connectedCallback();
    void this.server().then(() => this.requestUpdate());
  }

  private get parts(): Spec | undefined {
    return this.spec ? JSON.parse(this.spec) : undefined;
  }

  protected override render(): TemplateResult | typeof nothing {
    const parts = this.parts;
    if (!parts) {
      return nothing;
    }
    const asked = parts.buttons[this.asking ?? -1];
    return html`<form @submit=${this.submit} novalidate aria-busy=${this.busy}>
      ${parts.fields.length ? html`<div class="fields ${parts.fields.length > 4 ? "many" : ""}">${parts.fields.map(field)}</div>` : nothing}
      ${this.message ? html`<p class="notice wrong" role="alert">${this.message}</p>` : nothing}
      ${asked ? html`<p class="notice wrong" role="alert">${asked.question}</p>` : nothing}
      <div class="buttons">${
        asked
          ? html`<button class="danger" value=${this.asking ?? 0}>${asked.label}</button>
              <button type="button" class="cancel" @click=${() => this.ask(undefined)}>${parts.cancel}</button>`
          : parts.buttons.map(
              (each, i) => html`<button value=${i} class=${i || each.question ? "" : "primary"}>${each.label}</button>`,
            )
      }</div>
    </form>`;
  }

  private async ask(button: number | undefined): Promise<void> {
    this.asking = button;
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector<HTMLElement>(button === undefined ? "button" : ".cancel")?.focus();
  }

  private async submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const button = Number((event.submitter as HTMLButtonElement | null)?.value ?? 0);
    if (this.parts?.buttons[button]?.question && this.asking !== button) {
      await this.ask(button);
    } else if (!this.busy) {
      this.busy = true;
      this.requestUpdate();
      try {
        this.message = await this.send(button, new FormData(event.target as HTMLFormElement));
      } finally {
        this.busy = false;
        this.asking = undefined;
        this.requestUpdate();
      }
    }
  }

  private async send(button: number, data: FormData): Promise<string> {
    const values: Record<string, string> = {};
    for (const [name, value] of data) {
      if (value instanceof File && value.size > MOST_BYTES) {
        return this.parts?.tooLarge ?? "";
      }
      values[name] = value instanceof File ? await base64(value) : value;
    }
    return (await this.server()).submit(button, JSON.stringify(values));
  }
}

function field(each: Field): TemplateResult {
  const help = each.help ? html`<small>${each.help}</small>` : nothing;
  return each.type === "checkbox"
    ? html`<label class="tick"><input type="checkbox" name=${each.name} ?checked=${!!each.value} /><span>${each.label}</span>${help}</label>`
    : html`<label><span>${each.label}</span>${control(each)}${help}</label>`;
}

function control({ name, type, value, options }: Field): TemplateResult {
  if (type === "select" || type === "zone") {
    const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
    const picked = type === "zone" && options.some((each) => each.id === here) ? here : value;
    return html`<select name=${name}>${options.map((each) => html`<option value=${each.id} ?selected=${each.id === picked}>${each.label}</option>`)}</select>`;
  }
  if (type === "username" || type.endsWith("password")) {
    return html`<input type=${type === "username" ? "text" : "password"} name=${name} autocomplete=${type} autocapitalize="off" spellcheck="false" />`;
  }
  return html`<input type=${type} name=${name} value=${value || nothing} autocomplete="off" />`;
}
