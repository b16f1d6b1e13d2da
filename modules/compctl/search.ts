// Finds the definitions that apply to the line, and works through them.
import type { ModuleShell } from 'tzsh/module';
import type { Completion } from 'tzsh/zsh/complete';
import { checkCondition, type Finding } from './conditions.ts';
import { type Alternative, type Definition, type Definitions, definitionsOf, type Request } from './definitions.ts';
import { addRequest } from './request.ts';

/** Whether `-T` and `-D` are used. */
export interface Scope {
  readonly first: boolean;
  readonly fallback: boolean;
}

/** A definition may hand the line on to itself with `-l`. */
const DEEPEST = 16;

export class Search {
  private readonly definitions: Definitions;
  private depth = 0;

  constructor(
    private readonly shell: ModuleShell,
    private readonly completion: Completion,
    private readonly matcher: string,
  ) {
    this.definitions = definitionsOf(shell);
  }

  /** Completes a word of a command, and says whether some definition applied. */
  completeLine({ first, fallback }: Scope): boolean {
    const { specials, commands, patterns } = this.definitions;
    if (first && this.run(specials.T).has('n')) return true;
    if (this.completion.current <= 1) {
      if (fallback) this.run(specials.C);
      return fallback;
    }
    const names = this.commandNames();
    let found = false;
    for (const [source, definition] of [...patterns].reverse()) {
      if (!names.some((name) => this.shell.patterns.compile(source)?.matches(name))) continue;
      found = true;
      if (this.run(definition).has('n')) return true;
    }
    const definition =
      names.map((name) => commands.get(name)).find((each) => each !== undefined) ?? (fallback ? specials.D : undefined);
    if (definition !== undefined) this.run(definition);
    return found || definition !== undefined;
  }

  /** Tries a definition's alternatives, and gives the values of `-t` in the last that was used. */
  run(definition: Definition): ReadonlySet<string | undefined> {
    const { matches } = this.completion;
    const before = matches.count;
    let onward = new Set<string | undefined>();
    for (const alternative of definition.alternatives) {
      onward = this.runAlternative(alternative);
      if (matches.count > before && !onward.has('+')) return onward;
    }
    if (definition.fallsBack && definition !== this.definitions.specials.D) this.run(this.definitions.specials.D);
    return onward;
  }

  add(request: Request, { skip = 0, range }: Finding = {}): void {
    const { completion } = this;
    const saved = completion.saveWords();
    completion.ignoredPrefix += completion.prefix.slice(0, skip);
    completion.prefix = completion.prefix.slice(skip);
    addRequest(this.shell, completion, request, this.matcher);
    const { l, h } = request.values;
    if (l !== undefined) this.completeAs(l, range ?? [1, completion.words.length - 1]);
    else if (h !== undefined && completion.openQuote !== '' && this.shell.code.evaluate('builtin compset -q') === 0) {
      this.completeAs(h, [0, completion.words.length - 1]);
    }
    Object.assign(completion, saved);
  }

  private commandNames(): string[] {
    const written = this.completion.unquote(this.completion.words[0] ?? '');
    const name = written.startsWith('=') ? (this.shell.tables.commands().get(written.slice(1)) ?? written) : written;
    return [name, name.slice(name.lastIndexOf('/') + 1)];
  }

  private runAlternative({ request, cases }: Alternative): Set<string | undefined> {
    const onward = new Set<string | undefined>();
    for (const each of cases) {
      const finding = checkCondition(this.shell, this.completion, each);
      if (finding === undefined) continue;
      this.add(each.request, finding);
      onward.add(each.request.values.t);
      if (each.request.values.t !== '-') break;
    }
    if (onward.size === 0 || onward.has('x')) {
      this.add(request);
      onward.add(request.values.t);
    }
    return onward;
  }

  /** Completes some of the words as the arguments of `command`, or as a command line if that is empty. */
  private completeAs(command: string, [first, last]: readonly [number, number]): void {
    const { completion } = this;
    if (this.depth >= DEEPEST) return;
    const head = command === '' ? [] : [command];
    completion.words = [...head, ...completion.words.slice(first, last + 1)];
    completion.current += head.length - first;
    this.depth++;
    this.completeLine({ first: false, fallback: true });
    this.depth--;
  }
}
