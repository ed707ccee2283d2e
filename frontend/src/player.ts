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
    document.addEventListener("fullscreenchange", this.screenChanged);
  }

  hostDisconnected(): void {
    document.removeEventListener("keydown", this.pressed);
    document.removeEventListener("fullscreenchange", this.screenChanged);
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

  get presenting(): boolean {
    return this.sheet.classList.contains("presenting");
  }

  /** A browser that refuses the whole screen still gives the whole window. */
  present(on: boolean): void {
    this.sheet.classList.toggle("presenting", on);
    const change = on
      ? document.documentElement.requestFullscreen?.()
      : document.fullscreenElement && document.exitFullscreen();
    change?.catch(console.warn);
    void this.sheet.refresh();
  }

  private readonly screenChanged = (): void => {
    if (this.presenting && !document.fullscreenElement) {
      this.present(false);
    }
  };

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
    if (this.presenting && event.key === "Escape") {
      this.present(false);
    }
    // A lecturer's clicker sends the page keys.
    const clicker: Record<string, number> = this.presenting ? { PageUp: -1, PageDown: 1 } : {};
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? clicker[event.key];
    const taken = event.altKey || event.ctrlKey || event.metaKey || (event.target as Element).matches("input, select");
    if (step && !taken && this.sheet.state?.mode === "watch" && !this.sheet.state.limits.look) {
      event.preventDefault();
      this.jump(this.position + step);
    }
  };
}
