// Shell code inside a word: command and process substitution.
import { compileDocument, compileScalar } from '../expand/index.ts';
import {
  type EmbeddedCode,
  copyForShell,
  Flow,
  Job,
  LONGEST_CAPTURE,
  type Options,
  type Runnable,
  type Shell,
  ShellError,
  Unwind,
} from '../state/index.ts';
import * as sys from '../sys/index.ts';
import type { Command, List, Redirection } from '../syntax/index.ts';
import { Compiler } from './compiler.ts';
import { waitUntil } from './jobs/waiting.ts';
import { compileList } from './list.ts';
import { parseText } from './parsing.ts';
import { type Piped, PipedCode, type PipePlan } from './piped-code.ts';
import { withPipes } from './pipes.ts';
import { openText } from './redirections/files.ts';
import { Runtime } from './runtime.ts';
import { Signals } from './signals.ts';
import { finalCommandOf, lonePipeline, Subshells } from './subshell.ts';

const noText = (): string => '';

/** Runs `body` in a subshell, and waits for it and for the end of its output. */
export function captureOutput(
  shell: Shell,
  body: Runnable,
  finalCommand: Command | undefined,
): { text: string; status: number } {
  const { output } = shell;
  const job = new Job('foreground', 'shared-group');
  const capture = output.startCapture();
  const status = shell.service(Subshells).run({ body, job, describe: noText, finalCommand, timing: 'awaited' });
  output.stopCapture(capture);
  if (capture.reader >= 0 || status === undefined) waitUntil(shell, () => capture.reader < 0 && job.state === 'done');
  if (capture.overflowed) throw new ShellError(`command substitution too large: more than ${LONGEST_CAPTURE} bytes`);
  return { text: capture.text, status: status ?? job.processes[0].status };
}

/** The redirection of `<file` or `<<<text`, where that is all of `list`. */
function loneRedirection(list: List): Redirection | undefined {
  const [command, next] = lonePipeline(list);
  if (next || command?.kind !== 'simple' || command.words.length + command.assignments.length > 0) return undefined;
  const [redirection] = command.redirections;
  const reads = ['<', '<<', '<<-', '<<<'].includes(redirection.operator) && redirection.descriptor === 0;
  return command.redirections.length === 1 && reads && !redirection.variable ? redirection : undefined;
}

/** What a lone redirection would give to read, with no process at all. Undefined after a failure. */
function compileReading(shell: Shell, { operator, target, document }: Redirection): () => string | undefined {
  if (document) return document.quoted ? () => document.body : compileDocument(shell, document.body);
  const word = compileScalar(shell, target);
  if (operator === '<<<') return () => `${word()}\n`;
  return () => {
    const path = word();
    const content = sys.readFile(path, () => shell.checkInterrupt());
    if (typeof content === 'string') return content;
    const opened = content === -sys.errno.EISDIR;
    shell.diagnostics.warn(
      opened ? `error when reading ${path}: ${sys.errorText(content)}` : `${sys.errorText(content)}: ${path}`,
    );
    return undefined;
  };
}

/** Embedded code as it was last parsed. */
interface Parsed {
  readonly syntaxVersion: number;
  readonly options: Options;
  readonly line: number;
  readonly run: Runnable;
  readonly finalCommand: Command | undefined;
  readonly reading: (() => string | undefined) | undefined;
  readonly piped: () => PipedCode;
}

/** The code of one substitution. */
export class Embedded implements EmbeddedCode {
  private parsed: Parsed | undefined = undefined;

  constructor(
    private readonly shell: Shell,
    private readonly text: string,
  ) {}

  capture(): string {
    const { shell } = this;
    shell.journal.beforeWaiting();
    const { reading, run, finalCommand } = this.parse();
    const text = reading?.();
    const result = reading
      ? { text: text ?? '', status: Number(text === undefined) }
      : this.within('cmdsubst', () => captureOutput(shell, run, finalCommand));
    shell.status = shell.substitutionStatus = result.status;
    this.resume();
    return result.text;
  }

  captureHere(): string {
    const { shell } = this;
    const file = shell.descriptors.hold(openText(''));
    try {
      const copy = shell.descriptors.hold(copyForShell(file));
      withPipes(shell.service(Compiler).context(undefined), undefined, [-1, copy], () => this.runHere());
      sys.seek(file, 0, 'start');
      const text = sys.readAll(file);
      if (typeof text === 'number') throw new ShellError(`command substitution failed: ${sys.errorText(text)}`);
      return text;
    } finally {
      shell.descriptors.release(file);
    }
  }

  runHere(): void {
    const { shell } = this;
    const runtime = shell.service(Runtime);
    const { line } = shell;
    runtime.sourceDepth++;
    shell.substitutionStatus = this.within('cmdsubst', this.parse().run);
    runtime.sourceDepth--;
    shell.line = line;
    if (shell.flow === Flow.Return) shell.flow = Flow.Normal;
    if (shell.flow >= Flow.Error) throw new Unwind();
  }

  asFile(operator: '<' | '>' | '='): string {
    const { shell } = this;
    if (operator === '=') return this.saveToFile();
    const { descriptor } = this.startPiped({ operator, group: undefined, user: 'command' });
    sys.setInheritance(descriptor, 'inherit');
    shell.service(Runtime).cleanUps.push(() => sys.close(descriptor));
    return `/proc/self/fd/${descriptor}`;
  }

  /** Starts the code as `<(...)` or `>(...)`. */
  startPiped(plan: PipePlan): Piped {
    const { piped } = this.parse();
    return this.within(plan.operator === '<' ? 'outsubst' : 'insubst', () => piped().start(plan));
  }

  private saveToFile(): string {
    const { shell } = this;
    shell.journal.beforeWaiting();
    const { reading, run, finalCommand } = this.parse();
    const file = sys.temporaryFile(shell.parameters.getScalar('TMPPREFIX') ?? '/tmp/zsh');
    if (typeof file === 'number') throw new ShellError(`process substitution failed: ${sys.errorText(file)}`);
    const path = file.path + (shell.parameters.getScalar('TMPSUFFIX') ?? '');
    if (path !== file.path) sys.rename(file.path, path);
    const runtime = shell.service(Runtime);
    const remove = (): void => void sys.unlink(path);
    runtime.cleanUps.push(remove);
    runtime.temporaryFiles.add(remove);
    withPipes(shell.service(Compiler).context(undefined), undefined, [-1, shell.descriptors.hold(file.fd)], () => {
      if (reading) {
        const written = shell.output.write(1, reading() ?? '');
        if (written < 0) throw new ShellError(`process substitution failed: ${sys.errorText(written)}`);
        return;
      }
      const job = new Job('foreground', 'shared-group');
      const plan = { body: run, job, describe: noText, finalCommand, timing: 'awaited' } as const;
      this.within('equalsubst', () => shell.service(Subshells).run(plan));
      waitUntil(shell, () => job.state === 'done');
    });
    this.resume();
    return path;
  }

  /** Runs the traps that came due meanwhile, and gives up the word if one says so. */
  private resume(): void {
    const { shell } = this;
    shell.service(Signals).dispatch();
    if (shell.flow >= Flow.Return) throw new Unwind();
  }

  private within<Result>(context: string, action: () => Result): Result {
    const { evalContext, constructs } = this.shell;
    const depth = constructs.length;
    evalContext.push(context);
    constructs.push('cmdsubst');
    try {
      return action();
    } finally {
      evalContext.pop();
      while (constructs.length > depth) constructs.pop();
    }
  }

  /** Aliases and options are those of the moment, as in zsh, which parses the text on every run. */
  private parse(): Parsed {
    const { shell, parsed } = this;
    const { options, line } = shell;
    const syntaxVersion = shell.syntaxVersion.value;
    if (parsed?.syntaxVersion === syntaxVersion && parsed.options === options && parsed.line === line) return parsed;
    const list = parseText(shell, this.text, line);
    const context = shell.service(Compiler).context(0);
    const redirection = loneRedirection(list);
    const finalCommand = finalCommandOf(list);
    let piped: PipedCode | undefined;
    return (this.parsed = {
      syntaxVersion,
      options,
      line,
      run: compileList(context, list),
      finalCommand,
      reading: redirection && compileReading(shell, redirection),
      piped: () => (piped ??= new PipedCode(context, list, line)),
    });
  }
}
