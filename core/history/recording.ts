// What becomes of a command that has been typed: whether the history keeps it, and in what form.
import { History, type HistoryEntry, type Shell } from '../state/index.ts';
import { type List, type ObservedToken, splitWords } from '../syntax/index.ts';
import * as sys from '../sys/index.ts';
import { HistoryFile } from './file.ts';
import { HistoryStack } from './stack.ts';

/** A command as it was read. */
export interface TypedCommand {
  /** All its lines, with references expanded. */
  readonly text: string;
  readonly tokens: readonly ObservedToken[];
  /** Undefined if it is not to be run. */
  readonly list: List | undefined;
}

const LISTS_HISTORY = /^\s*(?:builtin\s+)?(?:(?:history|r)(?:\s|$)|fc\s+-[a-zA-Z]*l)/;

/** Applies HIST_REDUCE_BLANKS and HIST_ALLOW_CLOBBER, which a here-document must be spared. */
function tidied({ options }: Shell, { text, tokens }: TypedCommand): string {
  let line = text;
  while (line.endsWith('\n')) line = line.slice(0, -1);
  if (!options.histReduceBlanks && !options.histAllowClobber) return line;
  if (tokens.some(({ role }) => role === 'document')) return line;
  const operators = new Set(tokens.filter(({ role }) => role === 'redirection').map((token) => token.text));
  let result = '';
  let copied = 0;
  for (const { start, end } of splitWords(line, {
    syntax: options,
    comments: options.interactiveComments ? 'keep' : undefined,
  })) {
    const [gap, word] = [line.slice(copied, start), line.slice(start, end)];
    const needsGap = gap !== '' && copied > 0 && word !== '\n' && !result.endsWith('\n');
    const clobbers = options.histAllowClobber && operators.has(word) && /^\d?>>?$/.test(word);
    result += (options.histReduceBlanks ? ' '.repeat(Number(needsGap)) : gap) + word + (clobbers ? '|' : '');
    copied = end;
  }
  return options.histReduceBlanks ? result : result + line.slice(copied);
}

/** Whether an option says that the command is to stay only until the next one. */
function isUnwanted({ options, aliases }: Shell, { text, tokens, list }: TypedCommand): boolean {
  const isSpacedAlias = (token: ObservedToken): boolean => {
    const alias = token.role === 'alias' ? aliases.get(token.text) : undefined;
    return alias !== undefined && !alias.global && alias.text.startsWith(' ');
  };
  if (options.histIgnoreSpace && (text.startsWith(' ') || tokens.some(isSpacedAlias))) return true;
  if (options.histNoFunctions && list?.items.at(0)?.sublist.first.commands.at(0)?.kind === 'function') return true;
  return options.histNoStore && LISTS_HISTORY.test(text);
}

function isSameCommand(one: string, other: string): boolean {
  const squeezed = (text: string): string => text.trim().replace(/[ \t]+/g, ' ');
  return squeezed(one) === squeezed(other);
}

/** Puts typed commands into the history. */
export class Recorder {
  private running: HistoryEntry | undefined = undefined;
  private readonly history: History;
  private readonly stack: HistoryStack;
  private readonly file: HistoryFile;

  constructor(private readonly shell: Shell) {
    this.history = shell.service(History);
    this.stack = shell.service(HistoryStack);
    this.file = shell.service(HistoryFile);
  }

  /** Runs the `zshaddhistory` hooks, and keeps the command as they and the options say. Returns its text as kept. */
  record(command: TypedCommand): string {
    const { shell, history, stack, file } = this;
    const { depth } = stack;
    const verdict = shell.interpreter.callHook('zshaddhistory', [command.text]) ?? 0;
    const text = tidied(shell, command);
    const blank = !/[^ \t\n]/.test(text);
    if (blank) {
      if (command.text !== '\n') history.dropLingering();
      file.importShared();
    } else {
      const storage = verdict === 0 ? 'new' : verdict === 2 ? 'private' : 'lingering';
      file.recording(() => this.add(text, isUnwanted(shell, command) ? 'lingering' : storage));
    }
    stack.popTo(depth);
    history.endCommand(blank ? 'dropped' : 'stored');
    return text;
  }

  /** Notes that the last command has ended. */
  finish(): void {
    const { running } = this;
    const { incAppendHistoryTime, incAppendHistory, shareHistory } = this.shell.options;
    if (running) running.elapsed = sys.now().seconds - running.started;
    this.running = undefined;
    if (incAppendHistoryTime && !incAppendHistory && !shareHistory) this.file.flush();
  }

  private add(text: string, storage: HistoryEntry['storage']): void {
    const { history } = this;
    const { histIgnoreDups, histIgnoreAllDups } = this.shell.options;
    history.dropLingering();
    const previous = history.newest;
    const repeats = (histIgnoreDups || histIgnoreAllDups) && previous && isSameCommand(previous.text, text);
    if (repeats && storage === 'new') history.removeNewest();
    this.running = history.add(
      text,
      repeats && storage === 'new' && previous.storage === 'written' ? 'written' : storage,
    );
  }
}
