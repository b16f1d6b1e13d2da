import { Timers } from '../../state/index.ts';
import type { Release } from '../owner.ts';
import { Area } from './area.ts';

/** Work that an interactive shell does at a set time: before a prompt, or while it waits for a command. */
export class TimersArea extends Area {
  /** @internal */
  private readonly timers = this.shell.service(Timers);

  /** Has `action` run once, when `Date.now()` has reached `time`. An error in it is reported, and goes no further. */
  at(time: number, action: () => void): Release {
    const release = this.owner.own(
      this.timers.add(time, () => {
        release();
        this.facade.code.attempt(action);
      }),
    );
    return release;
  }

  /** For a line editor: how long it may wait for a key before it calls `runDue`, or -1 if for ever. */
  get millisecondsLeft(): number {
    return this.timers.millisecondsLeft;
  }

  /** For a line editor: does the work whose time has come. */
  runDue(): void {
    this.timers.runDue();
  }
}
