// `test` and `[`. Their operators are ordinary arguments, so what a word means depends on how many follow it.
import {
  binaryTests,
  CONDITION_ERROR,
  findModuleCondition,
  literalOperand,
  negate,
  numericTests,
  unaryTests,
} from '../exec/conditions/index.ts';
import { BuiltinError, type Shell } from '../state/index.ts';
import { bareBuiltin } from './define.ts';

type Test = () => number;

/** A misuse that zsh reports without the builtin's name. */
class Malformed {
  constructor(readonly message: string) {}
}

const ALWAYS_FALSE: Test = () => 1;

function isEquality(word: string): boolean {
  return word === '=' || word === '==' || word === '!=';
}

function isComparison(word: string): boolean {
  return isEquality(word) || numericTests.has(word) || binaryTests.has(word);
}

function isConnective(word: string | undefined): boolean {
  return word === '-a' || word === '-o';
}

function integerIn(text: string): number | bigint {
  if (!/^[ \t\n]*[-+]?\d*$/.test(text)) throw new BuiltinError(`integer expression expected: ${text}`, CONDITION_ERROR);
  const value = Number(text) || 0;
  return Number.isSafeInteger(value) ? value : BigInt(text);
}

/** Reads the arguments whole before it evaluates any, so that a misuse has no effects. */
class TestParser {
  private next = 0;

  constructor(
    private readonly shell: Shell,
    private readonly name: string,
    private readonly words: readonly string[],
  ) {}

  parse(): Test {
    const test = this.disjunction();
    if (this.remaining > 0) throw new BuiltinError('too many arguments', CONDITION_ERROR);
    return test;
  }

  private get remaining(): number {
    return this.words.length - this.next;
  }

  private accept(word: string): boolean {
    if (this.words[this.next] !== word) return false;
    this.next++;
    return true;
  }

  private disjunction(): Test {
    const left = this.conjunction();
    if (!this.accept('-o')) return left;
    const right = this.disjunction();
    return () => left() && right();
  }

  private conjunction(): Test {
    const left = this.primary();
    if (!this.accept('-a')) return left;
    const right = this.conjunction();
    return () => left() || right();
  }

  private primary(): Test {
    const { words, remaining } = this;
    if (remaining === 0) return ALWAYS_FALSE;
    const first = words[this.next++];
    if (remaining === 1) return this.lone(first);
    const second = words[this.next];
    if (remaining > 2 && isComparison(second)) return this.comparison(first, second, words[(this.next += 2) - 1]);
    if (first === '!' && !(remaining > 2 && isConnective(second))) {
      const operand = this.primary();
      return () => negate(operand());
    }
    if (first === '(') return this.group();
    const takesAnyWord = remaining === 2 && first.startsWith('-');
    if (!takesAnyWord && (isConnective(second) || second === ')')) return this.unary('-n', first);
    return unaryTests.has(first) ? this.unary(first, words[this.next++]) : this.other(first);
  }

  private lone(word: string): Test {
    return word === '-t' && !this.shell.options.posixBuiltins ? this.unary('-t', '1') : this.unary('-n', word);
  }

  private group(): Test {
    const inner = this.disjunction();
    if (!this.accept(')')) throw new BuiltinError('argument expected', CONDITION_ERROR);
    return inner;
  }

  private unary(operator: string, operand: string): Test {
    const test = unaryTests.get(operator) ?? ALWAYS_FALSE;
    return () => test(this.shell, operand, this.name);
  }

  private comparison(left: string, operator: string, right: string): Test {
    const numeric = numericTests.get(operator);
    if (numeric !== undefined) return () => (numeric(integerIn(left), integerIn(right)) ? 0 : 1);
    const test = binaryTests.get(operator);
    if (test !== undefined) return () => test(this.shell, left, right);
    return () => ((left === right) === (operator !== '!=') ? 0 : 1);
  }

  /** Words that are no test of the shell's own: a module's condition, or a mistake. */
  private other(first: string): Test {
    const rest = [this.words[this.next++]];
    while (this.remaining > 0 && !isConnective(this.words[this.next]) && this.words[this.next] !== ')') {
      rest.push(this.words[this.next++]);
    }
    if (rest.length === 2 && rest[0].startsWith('-')) return this.module(rest[0], 'infix', [first, rest[1]]);
    if (first.startsWith('-') && first !== '-') return this.module(first, 'prefix', rest);
    if (rest.length === 1) throw new Malformed(`parse error: condition expected: ${first}`);
    throw new Malformed(`condition expected: ${rest.length === 2 ? rest[0] : first}`);
  }

  private module(operator: string, place: 'prefix' | 'infix', operands: string[]): Test {
    return () => {
      const condition = findModuleCondition(this.shell, operator, place, operands.length);
      if (condition === undefined) throw new BuiltinError(`unknown condition: ${operator}`, CONDITION_ERROR);
      return condition.test(this.shell, operands.map(literalOperand)) ? 0 : 1;
    };
  }
}

/** POSIX settles three and four arguments by their number: outer parentheses and a first `!` come off first. */
function evaluate(shell: Shell, name: string, words: readonly string[]): number {
  const count = words.length;
  const enclosed = words[0] === '(' && words.at(-1) === ')';
  if (enclosed && (count === 4 || (count === 3 && !isComparison(words[1]) && !isConnective(words[1])))) {
    return evaluate(shell, name, words.slice(1, -1));
  }
  if (count === 4 && words[0] === '!') return negate(evaluate(shell, name, words.slice(1)));
  if (count === 3 && isConnective(words[1])) {
    const [left, right] = [words[0] !== '', words[2] !== ''];
    return (words[1] === '-a' ? left && right : left || right) ? 0 : 1;
  }
  return new TestParser(shell, name, words).parse()();
}

/** `test` and `[`. It has no options and no output, so it does without the usual wrapping. */
export const test = bareBuiltin({ undoable: true }, (shell, name, args) => {
  try {
    if (name === '[' && args.pop() !== ']') throw new BuiltinError("']' expected", CONDITION_ERROR);
    return evaluate(shell, name, args);
  } catch (error) {
    if (error instanceof Malformed) shell.diagnostics.warn(error.message);
    else if (error instanceof BuiltinError) shell.diagnostics.warn(error.message, name);
    else throw error;
    return CONDITION_ERROR;
  }
});
