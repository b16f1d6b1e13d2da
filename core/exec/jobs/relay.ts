import type { Job, Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { holdPipe } from '../pipes.ts';
import { waitUntil } from './waiting.ts';

/**
 * For a subshell that forks in the last command of a pipeline. The other commands are then its parent's children, so
 * the parent waits for them and passes their statuses on.
 */
export class Relay {
  private ends: readonly [reader: number, writer: number] | undefined = undefined;

  constructor(
    private readonly shell: Shell,
    private readonly job: Job,
  ) {}

  /** Call before the fork. */
  open(): void {
    this.ends ??= holdPipe(this.shell);
  }

  /** In the parent. It gives up if the job `heir`, which has the child, loses that first. */
  send(heir: Job): void {
    const { shell, job, ends } = this;
    const child = heir.processes.at(-1);
    waitUntil(shell, () => job.state === 'done' || child?.state === 'done');
    if (ends) sys.write(ends[1], job.processes.map((process) => process.status).join(' '));
  }

  /** In the child. It returns when the other commands have ended. */
  receive(): void {
    const [reader, writer] = this.ends ?? [-1, -1];
    this.shell.descriptors.release(writer);
    this.ends = [reader, -1];
    const statuses = String(sys.readAll(reader)).split(' ');
    this.job.processes.forEach((process, index) => {
      Object.assign(process, { state: 'done', signal: 0, code: Number(statuses[index] ?? 0) });
    });
  }

  close(): void {
    for (const end of this.ends ?? []) this.shell.descriptors.release(end);
  }
}
