// One attempt at completion: its context, its styles, and what the functions called so far have asked for.
import type { ModuleShell } from 'tzsh/module';
import type { Completion } from 'tzsh/zsh/complete';
import type { TagOffer } from 'tzsh/zsh/computil';
import { lookUpStyle } from 'tzsh/zsh/zutil';
import { invoke, resultOf, withLocals } from './shell-code.ts';

/** The work of one shell function. It gives its status, or whether it succeeded. */
export type Utility = (run: Run, args: string[]) => boolean | number;

const FIELDS = ['function', 'completer', 'command', 'argument'] as const;

/** A part of `$curcontext`. */
export type Field = (typeof FIELDS)[number];

export const isTrue = (value: string | undefined): boolean => /^(?:true|yes|on|1)$/.test(value ?? '');

const runs = new WeakMap<Completion, Run>();

export class Run {
  /** The element of the `matcher-list` style that is being tried. */
  matcher = '';
  /** The completers, and the place among them of the one at work. */
  completers: readonly string[] = [];
  place = 0;
  /** False while `_ignored` brings back what `ignored-patterns` took out. */
  ignores = true;
  /** While corrections are being looked for, the options that head and group them. */
  corrections: readonly string[] | undefined = undefined;
  /** What each function that called `_tags` offers, by its depth. */
  readonly offers = new Map<number, TagOffer>();
  /** What was looked for, to be named if nothing is found. */
  readonly sought = new Set<string>();
  hasMessage = false;
  /** The values of the `list-colors` and `force-list` styles so far. */
  readonly colors = new Set<string>();
  forceListFrom = Infinity;
  /** The `menu` style of each tag that was tried, with the number of matches before it. */
  readonly menus: { readonly values: readonly string[] | undefined; readonly count: number }[] = [];
  /** `compstate` as the widget set it. */
  readonly initial: Pick<Completion, 'list' | 'lastPrompt' | 'exact'>;

  private constructor(
    readonly shell: ModuleShell,
    readonly completion: Completion,
  ) {
    this.initial = { list: completion.list, lastPrompt: completion.lastPrompt, exact: completion.exact };
  }

  static of(shell: ModuleShell, completion: Completion): Run {
    const run = runs.get(completion) ?? new Run(shell, completion);
    runs.set(completion, run);
    return run;
  }

  /** `$curcontext` */
  get context(): string {
    return this.shell.parameters.get('curcontext') || ':::';
  }

  /** The context with one field changed. */
  contextWith(field: Field, value: string): string {
    const fields = this.context.split(':');
    return FIELDS.map((name, index) => (name === field ? value : (fields[index] ?? ''))).join(':');
  }

  /** Runs `body` with one field of the context changed, if there is a value for it. */
  within<Result>(field: Field, value: string | undefined, body: () => Result): Result {
    if (value === undefined) return body();
    const saved = this.context;
    this.shell.parameters.set('curcontext', this.contextWith(field, value));
    try {
      return body();
    } finally {
      this.shell.parameters.set('curcontext', saved);
    }
  }

  style(tag: string, name: string): readonly string[] | undefined {
    return lookUpStyle(this.shell, `:completion:${this.context}:${tag}`, name);
  }

  /** A style's values as one string. */
  text(tag: string, name: string): string | undefined {
    return this.style(tag, name)?.join(' ');
  }

  /** A style as a boolean; undefined if it is not set. */
  flag(tag: string, name: string): boolean | undefined {
    const values = this.style(tag, name);
    return values && isTrue(values[0]);
  }

  /** Whether `body` adds any match. The words are as they were afterwards, as they are after a function. */
  adds(body: () => unknown): boolean {
    const { completion } = this;
    const saved = completion.saveWords();
    const before = completion.matches.count;
    try {
      body();
    } finally {
      Object.assign(completion, saved);
    }
    return completion.matches.count > before;
  }

  /** Calls `compadd` as a command, since plugins capture matches by defining a function of that name. */
  add(options: readonly string[], words: readonly string[], displays?: readonly string[]): boolean {
    if (displays === undefined) return invoke(this.shell, ['compadd', ...options, '--', ...words]);
    return withLocals(this.shell, { _comp_displays: displays }, () =>
      this.add([...options, '-d', '_comp_displays'], words),
    );
  }

  /** Those of `items` whose word `compadd` would add. */
  matching<Item>(options: readonly string[], items: readonly Item[], wordOf: (item: Item) => string): Item[] {
    if (items.length === 0) return [];
    const kept = resultOf(this.shell, () => {
      this.shell.parameters.set(
        '_comp_result',
        items.map((_, index) => String(index)),
      );
      invoke(this.shell, ['builtin', 'compadd', '-D', '_comp_result', ...options, '--', ...items.map(wordOf)]);
    });
    return kept.map((index) => items[Number(index)]);
  }

  /** Moves the first `length` bytes of `PREFIX` to `IPREFIX`. */
  ignoreStart(length: number): void {
    const { completion } = this;
    completion.ignoredPrefix += completion.prefix.slice(0, length);
    completion.prefix = completion.prefix.slice(length);
  }
}
