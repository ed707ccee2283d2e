import type { ReactiveController } from "lit";
import type { SheetElement } from "./sheet";

const SECONDS_A_STEP = 2.5;

/** Moves through a replay: by button, by arrow key, or by itself. */
export class Player implements ReactiveController {
  private timer?: number;
  /** Where the reader has asked to be, while the server catches up. */
  private wanted?: number;

  constructor(private readonly sheet: SheetElement) {
    sheet.addController(this);
  }

  hostConnected(): void {
    document.addEventListener("keydown", this.pressed);
  }

  hostDisconnected(): void {
    document.removeEventListener("keydown", this.pressed);
    this.pause();
  }

  get playing(): boolean {
    return this.timer !== undefined;
  }

  get position(): number {
    return this.wanted ?? this.sheet.state?.current ?? 0;
  }

  get last(): number {
    return (this.sheet.state?.count ?? 1) - 1;
  }

  jump(step: number): void {
    this.pause();
    void this.go(step);
  }

  toggle(): void {
    if (this.playing) {
      this.pause();
      return;
    }
    void this.go(this.position === this.last ? 0 : this.position + 1);
    this.timer = window.setInterval(() => {
      void this.go(this.position + 1);
      if (this.position === this.last) {
        this.pause();
      }
    }, SECONDS_A_STEP * 1000);
  }

  pause(): void {
    window.clearInterval(this.timer);
    this.timer = undefined;
    this.sheet.requestUpdate();
  }

  /** One request at a time, so that dragging the scrubber skips the steps it has already passed. */
  private async go(step: number): Promise<void> {
    const waiting = this.wanted !== undefined;
    this.wanted = Math.max(0, Math.min(step, this.last));
    if (!waiting) {
      let sent: number;
      do {
        sent = this.wanted;
        await this.sheet.act({ type: "watch", value: sent });
      } while (sent !== this.wanted);
      this.wanted = undefined;
    }
  }

  private readonly pressed = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const taken = event.altKey || event.ctrlKey || event.metaKey || (event.target as Element).matches("input, select");
    if (step && !taken && this.sheet.state?.mode === "watch" && !this.sheet.state.limits.look) {
      event.preventDefault();
      this.jump(this.position + step);
    }
  };
}
