// The arguments of `compctl`, parsed.
import { BuiltinError } from 'tzsh/module';
import { parseSpecification } from 'tzsh/zsh/complete';
import {
  type Alternative,
  type Case,
  type Definition,
  FLAG_LETTERS,
  type Request,
  requestOf,
  type Test,
  VALUE_NAMES,
} from './definitions.ts';

export interface Invocation {
  readonly definition: Definition;
  /** Which of `-C`, `-D`, `-T` and `-L` were given. */
  readonly modes: ReadonlySet<string>;
  readonly commands: readonly string[];
}

const TEST = /\s*(\S)((?:\s*\[(?:\\[^]|[^\\\]])*\])*)\s*(,?)/y;
const BRACKET = /\[((?:\\[^]|[^\\\]])*)\]/g;

function parseBracket(letter: string, text: string): string[] {
  const split = 'sSq'.includes(letter) ? null : /^((?:\\[^]|[^\\,])*),([^]*)$/.exec(text);
  const parts = (split === null ? [text] : split.slice(1)).map((part) => part.replace(/\\([\],])/g, '$1'));
  if ('cCwWnN'.includes(letter) && split === null) throw new BuiltinError('error in condition');
  return parts;
}

function parseCondition(text: string): Test[][] {
  const condition: Test[][] = [[]];
  TEST.lastIndex = 0;
  for (let found = TEST.exec(text); found !== null; found = TEST.exec(text)) {
    const [, letter, written, comma] = found;
    if (!'sSpcCwWnNmrRq'.includes(letter)) throw new BuiltinError(`unknown condition code: ${letter}`);
    if (written === '') {
      throw new BuiltinError(
        text[TEST.lastIndex] === '[' ? 'error in condition' : `expected condition after condition code: ${letter}`,
      );
    }
    const brackets = Array.from(written.matchAll(BRACKET), ([, inside]) => parseBracket(letter, inside));
    condition[condition.length - 1].push({ letter, brackets });
    if (comma !== '') condition.push([]);
  }
  return condition.filter((tests) => tests.length > 0);
}

class Parser {
  readonly modes = new Set<string>();

  constructor(readonly args: string[]) {}

  definition(): Definition {
    const alternatives: Alternative[] = [];
    for (;;) {
      const request = requestOf('');
      const cases = this.readOptions(request) ? this.cases() : [];
      if (cases.length > 0) this.readOptions(request);
      alternatives.push({ request, cases });
      if (this.args[0] !== '+') return { alternatives, fallsBack: false };
      this.args.shift();
      if (!/^-[^]/.test(this.args[0] ?? '')) return { alternatives, fallsBack: true };
    }
  }

  private cases(): Case[] {
    const cases: Case[] = [];
    for (;;) {
      const pattern = this.args.shift();
      if (pattern === undefined) throw new BuiltinError('condition expected after -x');
      const request = requestOf('');
      if (this.readOptions(request)) throw new BuiltinError('recursive extended completion not allowed');
      cases.push({ condition: parseCondition(pattern), request });
      const next = this.args[0];
      if (next === '-' || next === '--') this.args.shift();
      if (next !== '-') return cases;
    }
  }

  /** Reads options into `request`, and says whether they ended with `-x`. */
  private readOptions(request: Request): boolean {
    while (/^-[^]/.test(this.args[0] ?? '') && this.args[0] !== '--') {
      const word = this.args.shift() ?? '';
      for (let at = 1; at < word.length; at++) {
        const letter = word[at];
        if (FLAG_LETTERS.includes(letter)) request.flags.add(letter);
        else if ('CDTL'.includes(letter)) this.modes.add(letter);
        else if (letter === 'x') {
          if (at + 1 < word.length) this.args.unshift(word.slice(at + 1));
          return true;
        } else {
          this.readValue(request, letter, word.slice(at + 1));
          break;
        }
      }
    }
    return false;
  }

  private readValue(request: Request, letter: string, attached: string): void {
    const name = letter === 'H' ? 'number' : VALUE_NAMES[letter];
    if (name === undefined) throw new BuiltinError(`bad option: -${letter}`);
    if (letter === 'M' && this.modes.has('L')) return void this.modes.add('M');
    const value = attached || this.args.shift();
    if (value === undefined) throw new BuiltinError(`${name} expected after -${letter}`);
    if (letter === 'H') {
      const pattern = this.args.shift();
      if (pattern === undefined) throw new BuiltinError('missing pattern after -H');
      request.history = { lines: Math.max(Number.parseInt(value) || 0, 0), pattern: pattern === '*' ? '' : pattern };
      return;
    }
    if (letter === 't' && !/^[-+xn]$/.test(value))
      throw new BuiltinError(`invalid retry specification character \`${value}'`);
    if (letter === 'M') parseSpecification(value);
    request.values[letter] = value;
  }
}

export function parseInvocation(args: readonly string[]): Invocation {
  const parser = new Parser([...args]);
  const definition = parser.definition();
  if (parser.args[0] === '--') parser.args.shift();
  return { definition, modes: parser.modes, commands: parser.args };
}
