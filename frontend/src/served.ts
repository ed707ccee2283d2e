import { LitElement } from "lit";

/** An element whose other half is a Vaadin component. It renders in light DOM, where KaTeX's fonts and styles reach. */
export abstract class ServedElement<Server> extends LitElement {
  declare $server?: Server;
  declare wordsJson?: string;
  private words?: Record<string, string>;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** A label from the server's message bundle. */
  word(key: string): string {
    this.words ??= this.wordsJson ? JSON.parse(this.wordsJson) : undefined;
    return this.words?.[key] ?? "";
  }

  /** Vaadin binds the server just after it attaches the element. */
  protected async server(): Promise<Server> {
    while (!this.$server) {
      await new Promise((resume) => setTimeout(resume, 10));
    }
    return this.$server;
  }
}
