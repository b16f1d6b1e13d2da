// Reading a script a command at a time, since each may change how the next is read.
import type { Options, Runnable, Shell } from '../state/index.ts';
import { type LineSource, ParseError, Parser } from '../syntax/index.ts';
import { Compiler } from './compiler.ts';
import { compileList } from './list.ts';
import { asShellError, ScriptContext } from './parsing.ts';
import { recover } from './recovery.ts';

const BYTE_ORDER_MARK = '\xef\xbb\xbf';

/** One line's commands, what they were read under, and where the next line starts. */
export interface ReadCommand {
  /** Undefined for a blank line. */
  readonly run: Runnable | undefined;
  readonly options: Options;
  readonly syntaxVersion: number;
  readonly nextOffset: number;
  readonly nextLine: number;
}

/** Reads and runs the commands of one input. */
export class CommandReader {
  /** The leading commands of the text, for a later reader of the same text. Kept only if `earlier` was given. */
  readonly read: ReadCommand[] = [];
  private recording: boolean;
  private parser: Parser | undefined = undefined;
  private offset = 0;
  private readonly source: string | LineSource;
  private lines: string[] | undefined = undefined;

  /** The commands in `earlier` are not parsed again, for as long as aliases and options are as they were. */
  constructor(
    private readonly shell: Shell,
    source: string | LineSource,
    private readonly earlier?: readonly ReadCommand[],
  ) {
    this.recording = earlier !== undefined;
    if (typeof source !== 'string') this.source = this.echoing(source);
    else this.source = this.opening(source);
  }

  /** Runs the next line's commands, and says how that went. */
  step(): 'ran' | 'blank' | 'syntax-error' | 'end' {
    const { shell } = this;
    try {
      const command = this.reuse() ?? this.parse();
      if (command === undefined) return 'end';
      if (this.recording) this.read.push(command);
      if (command.run === undefined) return 'blank';
      command.run();
      return 'ran';
    } catch (error) {
      this.recording = false;
      recover(shell, asShellError(shell, error));
      return error instanceof ParseError ? 'syntax-error' : 'ran';
    }
  }

  private reuse(): ReadCommand | undefined {
    const { options, syntaxVersion } = this.shell;
    const command = this.parser ? undefined : this.earlier?.at(this.read.length);
    const fits = command?.options === options && command.syntaxVersion === syntaxVersion.value && !options.verbose;
    return fits ? command : undefined;
  }

  private parse(): ReadCommand | undefined {
    const { shell } = this;
    const parser = (this.parser ??= this.startParser());
    const firstLine = parser.line;
    const list = parser.next();
    if (shell.options.verbose) this.echoFrom(parser, firstLine);
    if (list === undefined) return undefined;
    // No parser could start in the middle of an alias.
    if (parser.withinAlias) this.recording = false;
    return {
      run: list.items.length === 0 ? undefined : compileList(shell.service(Compiler).context(0), list),
      options: shell.options,
      syntaxVersion: shell.syntaxVersion.value,
      nextOffset: this.offset + parser.offset,
      nextLine: parser.line,
    };
  }

  private startParser(): Parser {
    const { source, shell } = this;
    const last = this.read.at(-1);
    this.offset = last?.nextOffset ?? 0;
    const rest = typeof source === 'string' ? source.slice(this.offset) : source;
    return new Parser(rest, shell.service(ScriptContext), last?.nextLine);
  }

  /** The text that the input starts with, less any byte-order mark. */
  private opening(text: string): string {
    this.shell.diagnostics.inspectScript(text);
    return text.startsWith(BYTE_ORDER_MARK) ? text.slice(BYTE_ORDER_MARK.length) : text;
  }

  private echoing(source: LineSource): LineSource {
    let count = 0;
    return (constructs) => {
      let line = source(constructs);
      if (line !== undefined && count++ === 0) line = this.opening(line);
      if (line !== undefined && this.shell.options.verbose) this.shell.output.write(2, line);
      return line;
    };
  }

  private echoFrom(parser: Parser, firstLine: number): void {
    this.lines ??= typeof this.source === 'string' ? this.source.split(/(?<=\n)/) : [];
    const lastLine = parser.exhausted ? this.lines.length : parser.line - 1;
    this.shell.output.write(2, this.lines.slice(firstLine - 1, lastLine).join(''));
    if (parser.exhausted) this.lines = [];
  }
}
