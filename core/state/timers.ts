interface Timer {
  /** In milliseconds since 1970. */
  readonly time: number;
  readonly action: () => void;
}

/** Work that is due at a set time. It is done before a prompt, or while the shell waits for a command. */
export class Timers {
  /** Soonest first. */
  private waiting: Timer[] = [];

  /** How long until something is due, or -1 if nothing ever is. */
  get millisecondsLeft(): number {
    const next = this.waiting.at(0);
    return next ? Math.min(Math.max(0, Math.ceil(next.time - Date.now())), 2 ** 31 - 1) : -1;
  }

  /** Has `action` run once `time` has come. Returns the way to cancel that. */
  add(time: number, action: () => void): () => void {
    const timer = { time, action };
    this.waiting.splice(this.waiting.findLastIndex((other) => other.time <= time) + 1, 0, timer);
    return () => {
      this.waiting = this.waiting.filter((other) => other !== timer);
    };
  }

  /** Runs what is due. What that adds waits for the next call. */
  runDue(): void {
    if (this.waiting.length === 0) return;
    const now = Date.now();
    for (const timer of this.waiting.filter(({ time }) => time <= now)) {
      if (!this.waiting.includes(timer)) continue;
      this.waiting.splice(this.waiting.indexOf(timer), 1);
      timer.action();
    }
  }
}
