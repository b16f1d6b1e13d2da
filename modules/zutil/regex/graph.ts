// The expression that `zregexparse` is given, as a graph of steps.
import { BuiltinError } from 'tzsh/module';

/** `/pattern/` with its `%lookahead%`, `-guard` and `:completion`. */
export interface Step {
  readonly kind: 'step';
  readonly pattern: string;
  /** Whether the text up to here stays in the word being completed: `/+` always, `/-` never, `/` if it matched none. */
  readonly keeps: 'always' | 'never' | 'if-empty';
  readonly lookahead: string | undefined;
  readonly guard: string | undefined;
  readonly completion: string | undefined;
  readonly next: Node;
}

/** A place in the expression. */
export type Node =
  | Step
  | { readonly kind: 'action'; readonly code: string; readonly next: Node }
  | { readonly kind: 'choice'; readonly options: Node[] }
  | { readonly kind: 'end' };

/** A part of the expression. Given what follows it, it gives the node at which it starts. */
type Fragment = (next: Node) => Node;

const INVALID = 3;
const STEP = /^\/([^]*)\/([-+]?)$/;

function repeated(body: Fragment): Fragment {
  return (next) => {
    const loop: Node = { kind: 'choice', options: [] };
    loop.options.push(body(loop), next);
    return loop;
  };
}

class ExpressionParser {
  private at = 0;

  constructor(private readonly words: readonly string[]) {}

  parse(): Node {
    const whole = this.alternatives();
    if (this.at < this.words.length) this.fail();
    return whole({ kind: 'end' });
  }

  private alternatives(): Fragment {
    const options = [this.sequence()];
    while (this.skip('|')) options.push(this.sequence());
    return (next) => ({ kind: 'choice', options: options.map((option) => option(next)) });
  }

  private sequence(): Fragment {
    const parts: Fragment[] = [];
    for (let part = this.action() ?? this.closure(); part !== undefined; part = this.action() ?? this.closure()) {
      parts.push(part);
    }
    return (next) => parts.reduceRight((rest, part) => part(rest), next);
  }

  private action(): Fragment | undefined {
    const code = this.take('{', '}');
    return code === undefined ? undefined : (next) => ({ kind: 'action', code, next });
  }

  private closure(): Fragment | undefined {
    const body = this.group() ?? this.step();
    if (body === undefined || !this.skip('#')) return body;
    while (this.skip('#'));
    return repeated(body);
  }

  private group(): Fragment | undefined {
    if (!this.skip('(')) return undefined;
    const inside = this.alternatives();
    if (!this.skip(')')) this.fail();
    return inside;
  }

  private step(): Fragment | undefined {
    const found = STEP.exec(this.words[this.at] ?? '');
    if (found === null) return undefined;
    this.at++;
    const keeps = found[2] === '' ? 'if-empty' : found[2] === '+' ? 'always' : 'never';
    const [lookahead, guard, completion] = [this.take('%', '%'), this.take('-', ''), this.take(':', '')];
    return (next) => ({ kind: 'step', pattern: found[1], keeps, lookahead, guard, completion, next });
  }

  /** The inside of the next word, if it starts and ends as asked. */
  private take(start: string, end: string): string | undefined {
    const word = this.words[this.at] ?? '';
    if (word.length < start.length + end.length || !word.startsWith(start) || !word.endsWith(end)) return undefined;
    this.at++;
    return word.slice(start.length, word.length - end.length);
  }

  private skip(word: string): boolean {
    if (this.words[this.at] !== word) return false;
    this.at++;
    return true;
  }

  private fail(): never {
    const word = this.words.at(this.at);
    throw new BuiltinError(word === undefined ? 'not enough regex arguments' : `invalid regex : ${word}`, INVALID);
  }
}

/** The first node of an expression. */
export function parseExpression(words: readonly string[]): Node {
  return new ExpressionParser(words).parse();
}

/** Where parsing can go from one place, with the actions that lie on each way. */
export interface Ways {
  /** In the order in which they are tried. */
  readonly steps: { readonly step: Step; readonly actions: readonly string[] }[];
  /** Undefined if the expression cannot end here. */
  toEnd: readonly string[] | undefined;
}

/** The ways that lead on from `start` without consuming text. */
export function waysFrom(start: Node): Ways {
  const ways: Ways = { steps: [], toEnd: undefined };
  const seen = new Set<Node>();
  function visit(node: Node, actions: readonly string[]): void {
    if (seen.has(node)) return;
    seen.add(node);
    if (node.kind === 'step') ways.steps.push({ step: node, actions });
    else if (node.kind === 'end') ways.toEnd = actions;
    else if (node.kind === 'action') visit(node.next, [...actions, node.code]);
    else for (const option of node.options) visit(option, actions);
  }
  visit(start, []);
  return ways;
}
