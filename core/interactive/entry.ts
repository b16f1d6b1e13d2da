// Reading one command: its lines, history expansion, parsing, spelling, and its place in the history.
import { PromptContext } from '../exec/index.ts';
import { HistoryExpansion, mayHaveReference, type Recorder } from '../history/index.ts';
import { Editing, Flow, History, type Shell, ShellError, Terminal } from '../state/index.ts';
import { type List, type ListItem, type ObservedToken, Parser, parseProgram } from '../syntax/index.ts';
import { offerCorrections } from './correction.ts';
import type { LineReader } from './lines.ts';
import { withTimeout } from './timeout.ts';

/** A command to run, and its text as the history has it. */
export interface Entered {
  readonly list: List;
  readonly typed: string;
}

/** The entry of one command at the prompt. */
export class CommandEntry {
  /** Made for the first line that may have a reference. */
  private expansion: HistoryExpansion | undefined = undefined;
  private readonly firstLine: number;
  private readonly tokens: ObservedToken[] = [];
  /** The command as the history will have it, and as the parser has had it. */
  private recorded = '';
  private parsed = '';

  constructor(
    private readonly shell: Shell,
    private readonly lines: LineReader,
    private readonly recorder: Recorder,
  ) {
    this.firstLine = lines.lineNumber;
  }

  /** Reads the command. A syntax error or an interrupt is thrown, once the history has what was typed. */
  read(): Entered | 'nothing' | 'end' {
    const { shell } = this;
    const history = shell.service(History);
    history.beginCommand();
    let list: List | undefined;
    try {
      list = withTimeout(shell, () => this.parse());
      if (list && (shell.options.correct || shell.options.correctAll)) list = this.correct(list);
    } catch (error) {
      this.recorded += this.lines.takeRest();
      // A bad history reference is the one failure that leaves nothing behind.
      if (error instanceof ShellError || this.recorded === '') history.endCommand('dropped');
      else this.recordFailure();
      throw error;
    }
    if (this.recorded === '') {
      history.endCommand('dropped');
      return this.parsed === '' ? 'end' : 'nothing';
    }
    if (this.expansion?.happened && shell.options.histVerify && this.returnToEditor()) return 'nothing';
    const typed = this.record(list);
    return list?.items.length && !this.expansion?.printOnly ? { list, typed } : 'nothing';
  }

  /** Lines that the editor accepted together are one command. */
  private parse(): List | undefined {
    const { shell, lines, tokens } = this;
    const source = (constructs: readonly string[]): string | undefined => this.nextLine(constructs);
    const parser = new Parser(source, shell.service(PromptContext), this.firstLine, (token) => tokens.push(token));
    const items: ListItem[] = [];
    do {
      const list = parser.next();
      if (list === undefined) return undefined;
      for (const item of list.items) items.push(item);
    } while (lines.hasPending || parser.withinAlias);
    return { kind: 'list', items };
  }

  private nextLine(constructs: readonly string[]): string | undefined {
    const line = this.lines.next(this.recorded, constructs);
    if (line === undefined) return undefined;
    const { recorded, parsed } = this.expansionFor(line)?.expand(line) ?? { recorded: line, parsed: line };
    this.recorded += recorded;
    this.parsed += parsed;
    return parsed;
  }

  private expansionFor(line: string): HistoryExpansion | undefined {
    const { shell } = this;
    if (!shell.options.bangHist) return undefined;
    if (mayHaveReference(shell, line)) this.expansion ??= new HistoryExpansion(shell, this.recorded);
    return this.expansion;
  }

  /** The command as the user has it corrected; undefined if it is not to be run now. */
  private correct(list: List): List | undefined {
    const { shell } = this;
    const { accepted, next } = offerCorrections(shell, this.tokens);
    const identical = this.recorded === this.parsed;
    for (const { token, text } of accepted.toSorted((one, other) => other.token.start - one.token.start)) {
      this.parsed = this.parsed.slice(0, token.start) + text + this.parsed.slice(token.end);
      this.recorded = identical ? this.parsed : this.recorded.replace(token.text, () => text);
    }
    if (next === 'edit' && this.returnToEditor()) this.recorded = '';
    if (next !== 'run') return undefined;
    return accepted.length === 0 ? list : parseProgram(this.parsed, shell.service(PromptContext), this.firstLine);
  }

  private returnToEditor(): boolean {
    if (!this.lines.editor) return false;
    this.shell.service(Editing).bufferStack.push(this.recorded.replace(/\n$/, ''));
    this.shell.service(History).endCommand('dropped');
    return true;
  }

  private record(list: List | undefined): string {
    const { shell, recorded, tokens } = this;
    const typed = this.recorder.record({ text: recorded, tokens, list });
    if (shell.flow === Flow.Error) shell.flow = Flow.Normal;
    if (this.expansion?.happened) shell.service(Terminal).announce(`${recorded.replace(/\n$/, '')}\n`);
    return typed;
  }

  /** The hooks run even when Ctrl-C is what ended the command. */
  private recordFailure(): void {
    const { shell } = this;
    const { flow } = shell;
    shell.flow = Flow.Normal;
    this.record(undefined);
    shell.flow = flow;
  }
}
