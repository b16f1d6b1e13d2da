// Running text: files a command at a time, and strings whole.
import {
  Evaluations,
  Flow,
  type Frame,
  lineInFile,
  type Options,
  OptionSwitch,
  Recent,
  type Runnable,
  type Shell,
} from '../state/index.ts';
import * as sys from '../sys/index.ts';
import type { List } from '../syntax/index.ts';
import { findCompiledScript } from './compiled/index.ts';
import { Compiler } from './compiler.ts';
import { compileList } from './list.ts';
import { parseText } from './parsing.ts';
import { CommandReader, type ReadCommand } from './reader.ts';
import { recover } from './recovery.ts';
import { Runtime } from './runtime.ts';
import { traceLine } from './trace.ts';

const CACHED_STRINGS = 512;
const LONGEST_CACHED_STRING = 1 << 16;
const REMEMBERED_FILES = 64;

/** A file that has been sourced. Most are sourced once, so its commands are kept only from the second time. */
interface SourcedFile {
  readonly text: string;
  readonly commands: readonly ReadCommand[];
}

/** Likewise, the code of a string is kept only from its second run. */
interface CachedString {
  readonly run: Runnable | undefined;
  readonly options: Options;
  readonly syntaxVersion: number;
}

/** `eval`, `source` and their kin. */
export class Scripts {
  private readonly strings = new Recent<string, CachedString>(CACHED_STRINGS);
  private readonly files = new Recent<string, SourcedFile>(REMEMBERED_FILES);
  private readonly runtime: Runtime;
  private readonly evaluations: Evaluations;

  constructor(private readonly shell: Shell) {
    this.runtime = shell.service(Runtime);
    this.evaluations = shell.service(Evaluations);
  }

  /** Runs `text` in place. `context` is its entry in `$zsh_eval_context`. */
  run(text: string, context: string, lines: 'numbered' | 'unnumbered' = 'numbered'): number {
    const { shell, runtime } = this;
    const { line } = shell;
    const { finalCommand } = runtime;
    this.evaluations.enter();
    runtime.finalCommand = undefined;
    shell.evalContext.push(context);
    try {
      if (lines === 'numbered') return this.compileNumbered(text)();
      return compileList(shell.service(Compiler).context(undefined), parseText(shell, text, line))();
    } catch (error) {
      return recover(shell, error);
    } finally {
      this.evaluations.leave();
      shell.evalContext.pop();
      shell.line = line;
      runtime.finalCommand = finalCommand;
    }
  }

  /** Runs `text` as `eval` does. An error ends the text and no more. */
  evaluate(text: string): number {
    const { shell } = this;
    const { frame, scriptName } = shell;
    const { evalLineno } = shell.options;
    if (evalLineno) {
      shell.frame = this.frameFor(
        'eval',
        '(eval)',
        frame?.file ?? shell.scriptFile ?? '',
        lineInFile(frame, shell.line),
      );
      shell.scriptName = '(eval)';
    }
    try {
      const status = this.run(text, 'eval', evalLineno ? 'numbered' : 'unnumbered');
      if (shell.flow !== Flow.Error) return status;
      shell.flow = Flow.Normal;
      return (shell.status = status || 1);
    } finally {
      shell.frame = frame;
      shell.scriptName = scriptName;
    }
  }

  /** Runs a file as `source` does. Undefined when it cannot be read, and 126 when an error ends it. */
  source(path: string, args?: string[]): number | undefined {
    const { shell, runtime } = this;
    shell.journal.beforeWaiting();
    const code = findCompiledScript(shell, path) ?? sys.readFile(path, () => shell.checkInterrupt());
    if (typeof code === 'number') return undefined;
    const { frame, scriptName, scriptFile, line, argumentZero, loopDepth, constructs, parameters } = shell;
    const { positional } = parameters;
    const { finalCommand } = runtime;
    this.evaluations.enter();
    shell.frame = this.frameFor('source', path, path, 0);
    shell.scriptName = shell.scriptFile = path;
    if (args !== undefined && shell.options.functionArgzero) shell.argumentZero = path;
    if (args?.length) parameters.positional = args;
    Object.assign(shell, { line: 1, loopDepth: 0, constructs: [] });
    shell.evalContext.push(typeof code === 'string' ? 'file' : 'filecode');
    const { shinStdin } = shell.options;
    if (shinStdin) shell.service(OptionSwitch).force('shinStdin', false);
    runtime.sourceDepth++;
    runtime.finalCommand = undefined;
    try {
      if (shell.options.sourceTrace) traceLine(shell, '<sourcetrace>');
      return this.runFile(path, code);
    } finally {
      runtime.finalCommand = finalCommand;
      this.evaluations.leave();
      runtime.sourceDepth--;
      if (shinStdin) shell.service(OptionSwitch).force('shinStdin', true);
      shell.evalContext.pop();
      if (args?.length) parameters.positional = positional;
      Object.assign(shell, { frame, scriptName, scriptFile, line, argumentZero, loopDepth, constructs });
    }
  }

  private runFile(path: string, code: string | List): number {
    const { shell } = this;
    if (typeof code === 'string') this.runCommands(path, code);
    else shell.service(Compiler).body(code)();
    if (shell.flow === Flow.Error) shell.status = 126;
    if (shell.flow <= Flow.Error) shell.flow = Flow.Normal;
    return shell.status;
  }

  private runCommands(path: string, text: string): void {
    const { shell, files } = this;
    const known = files.get(path);
    const reader = new CommandReader(shell, text, known?.text === text ? known.commands : undefined);
    let ranAny = false;
    while (shell.flow === Flow.Normal) {
      const outcome = reader.step();
      if (outcome === 'end') break;
      ranAny ||= outcome === 'ran';
    }
    files.set(path, { text, commands: reader.read });
    if (!ranAny && shell.flow === Flow.Normal) shell.status = 0;
  }

  private frameFor(kind: Frame['kind'], name: string, file: string, line: number): Frame {
    const { frame, scriptName, argumentZero, line: callerLine } = this.shell;
    const caller = frame?.name ?? scriptName ?? argumentZero;
    return { kind, name, caller, callerLine, file, line, function: undefined, outer: frame };
  }

  /** Strings that count their own lines are kept, since the same few are evaluated again and again. */
  private compileNumbered(text: string): Runnable {
    const { shell, strings } = this;
    const { options } = shell;
    const syntaxVersion = shell.syntaxVersion.value;
    const cached = strings.get(text);
    if (cached?.run && cached.options === options && cached.syntaxVersion === syntaxVersion) return cached.run;
    const run = compileList(shell.service(Compiler).context(0), parseText(shell, text));
    if (text.length > LONGEST_CACHED_STRING) return run;
    strings.set(text, { run: cached && run, options, syntaxVersion });
    return run;
  }
}
