// What the shell does between one command and the prompt for the next.
import { attempt, ExitDuties, JobControl } from '../exec/index.ts';
import { renderPrompt } from '../expand/prompt/index.ts';
import { finalColumn } from '../expand/prompt/segments.ts';
import { type Shell, Terminal, TerminalType, Timers } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { Mail } from './mail.ts';

const USUAL_MARK = '%B%S%#%s%b';

/**
 * PROMPT_SP. The mark and the spaces fill exactly one line, so they wrap only after a partial line. If they did not,
 * the return brings the cursor back to wipe the mark out.
 */
class PartialLines {
  /** What was written for the usual mark, and all that it depends on. */
  private usual: { readonly text: string; readonly causes: readonly unknown[] } | undefined = undefined;

  constructor(private readonly shell: Shell) {}

  preserve(): void {
    const { shell } = this;
    const { descriptor } = shell.service(Terminal);
    if (!shell.options.promptSp || !shell.options.promptCr || descriptor < 0) return;
    const mark = shell.parameters.getScalar('PROMPT_EOL_MARK');
    const columns = shell.parameters.specialInteger('COLUMNS');
    sys.write(descriptor, mark === undefined ? this.usualFiller(columns) : this.filler(mark, columns));
  }

  private usualFiller(columns: number): string {
    const causes = [columns, sys.geteuid(), this.shell.service(TerminalType).capabilities];
    if (!this.usual?.causes.every((cause, index) => cause === causes[index])) {
      this.usual = { text: this.filler(USUAL_MARK, columns), causes };
    }
    return this.usual.text;
  }

  private filler(source: string, columns: number): string {
    const { shell } = this;
    const { segments } = renderPrompt(shell, source, { percent: true });
    const mark = segments.map(({ text }) => text).join('');
    const width = finalColumn(segments, Infinity, shell.options);
    const delaysWrap = shell.service(TerminalType).capabilities?.flags.get('xenl') ?? false;
    const fill = Math.max(0, columns - width - Number(!delaysWrap));
    return `${mark}${' '.repeat(fill)}\r${' '.repeat(width)}\r`;
  }
}

/** The hooks and checks that come before a prompt. None of them changes `$?`, or can keep the prompt from coming. */
export class PromptDuties {
  private lastPeriodic = 0;
  private readonly partialLines: PartialLines;
  private readonly jobs: JobControl;
  private readonly timers: Timers;
  private readonly mail: Mail;
  private readonly exit: ExitDuties;

  constructor(private readonly shell: Shell) {
    this.partialLines = new PartialLines(shell);
    this.jobs = shell.service(JobControl);
    this.timers = shell.service(Timers);
    this.mail = new Mail(shell);
    this.exit = shell.service(ExitDuties);
  }

  private readonly preserveLine = (): void => this.partialLines.preserve();
  private readonly reportJobs = (): void => this.jobs.reportChanges();
  private readonly runTimers = (): void => this.timers.runDue();
  private readonly checkMail = (): void => this.mail.checkIfDue();
  private readonly callPrecmd = (): void => void this.shell.interpreter.callHook('precmd');

  private readonly callPeriodic = (): void => {
    const { parameters, interpreter } = this.shell;
    const period = parameters.getInteger('PERIOD') ?? 0;
    if (period === 0) return;
    const now = sys.now().seconds;
    if (now > this.lastPeriodic + period && interpreter.callHook('periodic') !== undefined) this.lastPeriodic = now;
  };

  /** `afterWarning`: the shell has just ended a line of its own, and run nothing. */
  perform(afterWarning: boolean): void {
    const { exit } = this;
    const { warned } = exit;
    if (!afterWarning) this.step(this.preserveLine);
    this.step(this.reportJobs);
    if (this.step(this.callPrecmd)) this.step(this.callPeriodic);
    this.step(this.runTimers);
    this.step(this.checkMail);
    // A `jobs` in a hook tells the user nothing.
    exit.warned = warned;
  }

  private step(duty: () => void): boolean {
    const { shell } = this;
    const { status, pipeStatuses, lastPipelineStatus } = shell;
    const succeeded = attempt(shell, duty);
    shell.status = status;
    shell.pipeStatuses = pipeStatuses;
    shell.lastPipelineStatus = lastPipelineStatus;
    return succeeded;
  }
}
