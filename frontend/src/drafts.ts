/** Text that the server has not taken yet, by cell id. It outlasts a reload of the tab, as when a session has run out. */
export class Drafts {
  private readonly texts = new Map<string, string>();

  /** @param key names the attempt */
  constructor(private readonly key: string) {
    try {
      this.texts = new Map(JSON.parse(sessionStorage.getItem(key) ?? "[]"));
    } catch {
      // A browser may forbid storage. The drafts then last as long as the page.
    }
  }

  get(id: string): string | undefined {
    return this.texts.get(id);
  }

  set(id: string, text: string): void {
    this.texts.set(id, text);
    this.keep();
  }

  forget(which: (id: string, text: string) => boolean): void {
    for (const [id, text] of this.texts) {
      if (which(id, text)) {
        this.texts.delete(id);
      }
    }
    this.keep();
  }

  private keep(): void {
    try {
      sessionStorage.setItem(this.key, JSON.stringify([...this.texts]));
    } catch {
      // As above.
    }
  }
}
