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

  constructor(private readonly shell: Shell) {}

  /** `afterWarning`: the shell has just ended a line of its own, and run nothing. */
  perform(afterWarning: boolean): void {
    const { shell } = this;
    const { status, pipeStatuses, lastPipelineStatus } = shell;
    const duties = shell.service(ExitDuties);
    const { warned } = duties;
    const step = (action: () => void): boolean => {
      const succeeded = attempt(shell, action);
      Object.assign(shell, { status, pipeStatuses, lastPipelineStatus });
      return succeeded;
    };
    if (!afterWarning) step(() => shell.service(PartialLines).preserve());
    step(() => shell.service(JobControl).reportChanges());
    if (step(() => shell.interpreter.callHook('precmd'))) step(() => this.callPeriodic());
    step(() => shell.service(Timers).runDue());
    step(() => shell.service(Mail).checkIfDue());
    // A `jobs` in a hook tells the user nothing.
    duties.warned = warned;
  }

  private callPeriodic(): void {
    const { parameters, interpreter } = this.shell;
    const period = parameters.getInteger('PERIOD') ?? 0;
    const now = sys.now().seconds;
    if (period === 0 || now <= this.lastPeriodic + period) return;
    if (interpreter.callHook('periodic') !== undefined) this.lastPeriodic = now;
  }
}
