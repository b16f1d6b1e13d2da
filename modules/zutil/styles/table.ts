import { type CompiledCode, defineState, type ModuleShell, type Pattern } from 'tzsh/module';

/** The value of a style for the contexts that one pattern matches. */
export interface Definition {
  readonly source: string;
  readonly pattern: Pattern;
  readonly values: readonly string[];
  /** Under `zstyle -e`: what sets `reply` to the value. */
  readonly code: CompiledCode | undefined;
}

const MOST_REMEMBERED_CONTEXTS = 500;
const WEIGHT_OF_COMPONENT = 2 ** 24;

/** More components always win. Among as many, plain text counts for more than a pattern, and that for more than `*`. */
function weightOf(source: string): number {
  let weight = 0;
  for (const component of source.split(':')) {
    weight += WEIGHT_OF_COMPONENT + (component === '*' ? 0 : /[(|*[<?#^]/.test(component) ? 1 : 2);
  }
  return weight;
}

/** One style's definitions, in the order in which they are tried. */
class Style {
  readonly definitions: Definition[] = [];
  /** The weight of each definition's pattern. */
  private readonly weights: number[] = [];
  /** Completion asks about the same few contexts over and over. */
  private readonly answers = new Map<string, Definition | null>();

  define(definition: Definition): void {
    const { definitions, weights } = this;
    this.answers.clear();
    const same = definitions.findIndex(({ source }) => source === definition.source);
    if (same >= 0) {
      definitions[same] = definition;
      return;
    }
    const weight = weightOf(definition.source);
    const place = weights.findLastIndex((other) => other >= weight) + 1;
    definitions.splice(place, 0, definition);
    weights.splice(place, 0, weight);
  }

  remove(pattern: string): void {
    const index = this.definitions.findIndex(({ source }) => source === pattern);
    if (index < 0) return;
    this.answers.clear();
    this.definitions.splice(index, 1);
    this.weights.splice(index, 1);
  }

  find(context: string): Definition | undefined {
    let answer = this.answers.get(context);
    if (answer === undefined) {
      answer = this.definitions.find(({ pattern }) => pattern.matches(context)) ?? null;
      if (this.answers.size === MOST_REMEMBERED_CONTEXTS) this.answers.clear();
      this.answers.set(context, answer);
    }
    return answer ?? undefined;
  }
}

/** Every style that has a definition. */
export class StyleTable {
  private readonly styles = new Map<string, Style>();

  /** In alphabetical order. */
  names(): string[] {
    return [...this.styles.keys()].sort();
  }

  definitionsOf(name: string): readonly Definition[] {
    return this.styles.get(name)?.definitions ?? [];
  }

  /** The most specific definition that matches `context`. */
  find(context: string, name: string): Definition | undefined {
    return this.styles.get(name)?.find(context);
  }

  define(name: string, definition: Definition): void {
    const style = this.styles.get(name) ?? new Style();
    this.styles.set(name, style);
    style.define(definition);
  }

  remove(name: string, pattern: string): void {
    const style = this.styles.get(name);
    style?.remove(pattern);
    if (style?.definitions.length === 0) this.styles.delete(name);
  }

  clear(): void {
    this.styles.clear();
  }
}

/** The shell's styles. */
export const stylesOf = defineState(() => new StyleTable());

/** A style whose code fails is not set. */
function evaluate(shell: ModuleShell, code: CompiledCode): readonly string[] | undefined {
  const { parameters } = shell;
  parameters.unset('reply');
  if (shell.code.attempt(code) === undefined) return undefined;
  const scalar = parameters.typeOf('reply') === 'array' ? undefined : parameters.get('reply');
  const values = scalar === undefined ? parameters.getArray('reply')?.slice() : [scalar];
  parameters.unset('reply');
  return values;
}

/** The value of a style in a context, or undefined if it has none. Its strings are bytes. */
export function lookUpStyle(shell: ModuleShell, context: string, name: string): readonly string[] | undefined {
  const definition = stylesOf(shell).find(context, name);
  const code = definition?.code;
  if (definition === undefined || code === undefined) return definition?.values;
  if (!definition.pattern.captures) return evaluate(shell, code);
  // The code may use what its pattern captured, but the caller's captures must survive.
  return shell.parameters.inScope(() => {
    for (const capture of ['match', 'mbegin', 'mend']) shell.parameters.declareLocal(capture, []);
    definition.pattern.test(context);
    return evaluate(shell, code);
  });
}
