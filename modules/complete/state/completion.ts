// One run of completion: what the completion function sees and changes.
import { BuiltinError, type ModuleShell } from 'tzsh/module';
import { MatchSet } from '../matches/set.ts';
import { quoteAtLevel, unquoteAtLevel } from './quoting.ts';

/** The words and the current word. A function gets all this back as it was when one that it calls returns. */
export interface WordState {
  /** Replace it; never change it in place. */
  words: readonly string[];
  /** `$CURRENT`, counted from 1. */
  current: number;
  /** `$QIPREFIX`, `$IPREFIX`, `$PREFIX`, `$SUFFIX`, `$ISUFFIX` and `$QISUFFIX` */
  quotePrefix: string;
  ignoredPrefix: string;
  prefix: string;
  suffix: string;
  ignoredSuffix: string;
  quoteSuffix: string;
  /** `compstate[quote]` and `compstate[all_quotes]` */
  openQuote: string;
  allQuotes: string;
  /** What must follow a finished word to close its quotes. */
  closingQuote: string;
}

/** The state of a completion. The fields past `WordState` are the keys of `compstate`; empty means unset. */
export class Completion implements WordState {
  words: readonly string[] = [];
  current = 0;
  quotePrefix = '';
  ignoredPrefix = '';
  prefix = '';
  suffix = '';
  ignoredSuffix = '';
  quoteSuffix = '';
  openQuote = '';
  allQuotes = '\\';
  closingQuote = '';

  context = 'command';
  parameter = '';
  redirect = '';
  vared = '';
  restore = 'auto';
  insert = '';
  list = '';
  listMax = 0;
  lastPrompt = '';
  toEnd = '';
  exact = '';
  exactString: string | undefined = undefined;
  patternMatch = '';
  patternInsert = 'menu';
  oldList = '';
  oldInsert = '';
  /** Keys of `compstate` that mean nothing to the shell. */
  readonly otherKeys = new Map<string, string>();

  /** Set while the name in `$name` or `${name` is being completed. */
  parameterForm: 'bare' | 'braced' | undefined = undefined;
  /** How many typing errors a match may differ from the word by, while `compstate[pattern_match]` is set. */
  allowedErrors = 0;
  /** The text on the line before the current word. */
  lineBefore = '';
  readonly matches: MatchSet;

  constructor(readonly shell: ModuleShell) {
    this.matches = new MatchSet(shell);
  }

  /** A copy of the words and the current word, for `Object.assign` to put back. */
  saveWords(): WordState {
    const { words, current, quotePrefix, ignoredPrefix, prefix, suffix, ignoredSuffix, quoteSuffix } = this;
    const { openQuote, allQuotes, closingQuote } = this;
    return {
      words,
      current,
      quotePrefix,
      ignoredPrefix,
      prefix,
      suffix,
      ignoredSuffix,
      quoteSuffix,
      openQuote,
      allQuotes,
      closingQuote,
    };
  }

  /** `text` as it must be written on the line, inside all the quotes that are open. */
  quote(text: string): string {
    return this.quoteOuter(quoteAtLevel(this.shell, text, this.allQuotes[0]));
  }

  /** The same for a file name, whose leading `~` is to be expanded. */
  quoteFile(text: string): string {
    return text.startsWith('~') ? `~${this.quote(`x${text.slice(1)}`).slice(1)}` : this.quote(text);
  }

  /** The same for text that is already quoted for the innermost level. */
  quoteOuter(text: string): string {
    let quoted = text;
    for (let level = 1; level < this.allQuotes.length; level++) {
      quoted = quoteAtLevel(this.shell, quoted, this.allQuotes[level]);
    }
    return quoted;
  }

  /** Takes off the innermost level of quoting. */
  unquote(text: string): string {
    return unquoteAtLevel(this.shell, text, this.allQuotes[0]);
  }
}

// It is set only while a completion function runs.
let active: Completion | undefined;

/** The completion whose function is running, if any. */
export function activeCompletion(): Completion | undefined {
  return active;
}

/** The same, for a builtin that makes no sense without one. */
export function requireCompletion(): Completion {
  if (active === undefined) throw new BuiltinError('can only be called from completion function');
  return active;
}

/** Runs `body` with `completion` as the active one. */
export function whileActive<Result>(completion: Completion, body: () => Result): Result {
  const outer = active;
  active = completion;
  try {
    return body();
  } finally {
    active = outer;
  }
}
