import type { Draft } from "./draft";

const KEY = "carryover-sandbox";
const MOST_KEPT = 200;

/** One state of the problem. The text is missing until the server has written it, and the draft if it cannot be read. */
export interface Version {
  text?: string;
  draft?: Draft;
  /** Whether the draft came first, and the text was written from it. */
  isDrawn?: boolean;
}

/** Undo and redo. The present version is also kept in the browser, so that it survives a reload. */
export class History {
  private versions: Version[] = [];
  private at = -1;

  get present(): Version {
    return this.versions[this.at] ?? {};
  }

  can(by: number): boolean {
    return this.versions[this.at + by] !== undefined;
  }

  move(by: number): void {
    this.at += this.can(by) ? by : 0;
    this.keep();
  }

  add(version: Version): void {
    this.versions = [...this.versions.slice(0, this.at + 1), version].slice(-MOST_KEPT);
    this.at = this.versions.length - 1;
    this.keep();
  }

  /** Returns whether there was anything to restore. */
  restore(): boolean {
    try {
      this.add(JSON.parse(localStorage.getItem(KEY) ?? ""));
      return true;
    } catch {
      return false;
    }
  }

  keep(): void {
    try {
      localStorage.setItem(KEY, JSON.stringify(this.present));
    } catch {
      // A browser that keeps nothing still has the draft until the page closes.
    }
  }
}
