// Reads an arithmetic expression into a tree, by precedence climbing.
import { Lexer, type Token } from './lexer.ts';
import { type Bases, type BinaryOperator, type Combining, type Dialect, isTarget, type Node } from './nodes.ts';

/** An expression as it was read. */
export interface Parsed {
  readonly root: Node;
  readonly bases: Bases;
  /** The syntax error, with which evaluating `root` ends. */
  readonly error: string | undefined;
}

// The loosest levels are the same in both orders.
const COMMA = 0;
const ASSIGNMENT = 1;
const CHOICE = 2;
const UNARY = 99;
const DEEPEST_NESTING = 1000;
const QUOTED_LENGTH = 10;

interface Infix {
  readonly operator: BinaryOperator;
  readonly level: number;
}

function precedences(loosestFirst: BinaryOperator[][]): ReadonlyMap<Token, Infix> {
  const table = new Map<Token, Infix>([[',', { operator: ',', level: COMMA }]]);
  loosestFirst.forEach((operators, index) => {
    for (const operator of operators) table.set(operator, { operator, level: CHOICE + 1 + index });
  });
  return table;
}

// prettier-ignore
const NATIVE_ORDER = precedences([
  ['||', '^^'], ['&&'], ['==', '!='], ['<', '>', '<=', '>='], ['+', '-'], ['*', '/', '%'], ['**'], ['|'], ['^'], ['&'],
  ['<<', '>>'],
]);
// prettier-ignore
const C_ORDER = precedences([
  ['||'], ['^^'], ['&&'], ['|'], ['^'], ['&'], ['==', '!='], ['<', '>', '<=', '>='], ['<<', '>>'], ['+', '-'],
  ['*', '/', '%'], ['**'],
]);
const COMBINING: Combining[] = ['+', '-', '*', '/', '%', '**', '&', '|', '^', '<<', '>>', '&&', '||', '^^'];
const ASSIGNING = new Map<Token, Combining>(COMBINING.map((operator) => [`${operator}=`, operator]));
const ZERO: Node = { kind: 'constant', value: 0, warning: undefined };

class Parser {
  private readonly lexer: Lexer;
  private readonly infixes: ReadonlyMap<Token, Infix>;
  private token: Token;
  private depth = 0;

  constructor(text: string, dialect: Dialect) {
    this.lexer = new Lexer(text, dialect);
    this.infixes = dialect.cPrecedences ? C_ORDER : NATIVE_ORDER;
    this.token = this.lexer.next('operand');
  }

  /** The whole text as one expression. An empty one is zero. */
  parse(): Parsed {
    return this.finish(this.token === '' ? ZERO : this.expression(COMMA));
  }

  /** The whole text as a function's arguments. A last comma is allowed. */
  parseList(): Parsed[] {
    const list: Parsed[] = [];
    while (this.token !== '') {
      const root = this.expression(ASSIGNMENT);
      if (!this.take(',')) return [...list, this.finish(root)];
      list.push({ root, bases: this.lexer.bases, error: undefined });
    }
    return this.lexer.error === undefined ? list : [...list, this.finish(ZERO)];
  }

  private finish(tree: Node): Parsed {
    if (this.token !== '') this.fail(`unexpected '${this.token}'`);
    // The error may lie in a branch that is not taken, and must be raised all the same.
    const { bases, error } = this.lexer;
    return { root: this.checked(tree), bases, error };
  }

  private take(spelling: string, next: 'operand' | 'operator' = 'operand'): boolean {
    if (this.token !== spelling) return false;
    this.token = this.lexer.next(next);
    return true;
  }

  private advance(next: 'operand' | 'operator'): void {
    this.token = this.lexer.next(next);
  }

  private fail(message: string, before?: Node): Node {
    this.token = this.lexer.fail(`bad math expression: ${message}`);
    return this.checked(before ?? ZERO);
  }

  /** `node`, followed by the syntax error if there has been one. */
  private checked(node: Node): Node {
    const { error } = this.lexer;
    return error === undefined || node.kind === 'failure' ? node : { kind: 'failure', message: error, before: node };
  }

  private expected(what: string, before?: Node): Node {
    const rest = this.lexer.text.slice(this.lexer.start);
    if (rest === '') return this.fail(`${what} expected at end of string`, before);
    const shown = rest.length > QUOTED_LENGTH ? `${rest.slice(0, QUOTED_LENGTH)}...` : rest;
    return this.fail(`${what} expected at \`${shown}'`, before);
  }

  /** An operand, and the operators after it that bind at least as tightly as `level`. */
  private expression(level: number): Node {
    if (++this.depth > DEEPEST_NESTING) {
      this.token = this.lexer.fail('stack overflow');
      return this.checked(ZERO);
    }
    let left = this.operand();
    for (let longer = this.extend(left, level); longer !== undefined; longer = this.extend(left, level)) left = longer;
    this.depth--;
    return this.checked(left);
  }

  private extend(left: Node, level: number): Node | undefined {
    const { token } = this;
    if (typeof token !== 'string' || token === '(' || token === '!' || token === '~') {
      return this.expected('operator', isTarget(left) ? undefined : left);
    }
    if (token === '++' || token === '--') {
      this.advance('operator');
      return typeof this.token === 'string' ? this.step(left, token, 'old') : this.expected('operator');
    }
    const infix = this.infixes.get(token);
    if (infix !== undefined) return infix.level < level ? undefined : this.binary(left, infix);
    if (token === '?') return level > CHOICE ? undefined : this.choice(left);
    if (token === ':') return level >= CHOICE ? undefined : this.fail("':' without '?'", left);
    if (level > ASSIGNMENT || (token !== '=' && !ASSIGNING.has(token))) return undefined;
    this.advance('operand');
    const value = this.expression(ASSIGNMENT);
    if (!isTarget(left)) return this.fail('lvalue required', value);
    return { kind: 'assignment', target: left, operator: ASSIGNING.get(token), value, bases: { ...this.lexer.bases } };
  }

  private binary(left: Node, { operator, level }: Infix): Node {
    this.advance('operand');
    return { kind: 'binary', operator, left, right: this.expression(operator === '**' ? level : level + 1) };
  }

  private choice(condition: Node): Node {
    this.advance('operand');
    const ifTrue = this.expression(CHOICE);
    if (!this.take(':')) return this.fail("':' expected", condition);
    return { kind: 'choice', condition, ifTrue, ifFalse: this.expression(CHOICE) };
  }

  private step(target: Node, operator: '++' | '--', yields: 'old' | 'new'): Node {
    if (!isTarget(target)) return this.fail('lvalue required', target);
    return { kind: 'step', target, by: operator === '++' ? 1 : -1, yields, bases: { ...this.lexer.bases } };
  }

  private operand(): Node {
    const { token } = this;
    if (typeof token !== 'string') {
      this.advance('operator');
      return token;
    }
    if (token === '+' || token === '-' || token === '!' || token === '~') {
      this.advance('operand');
      return { kind: 'unary', operator: token, operand: this.expression(UNARY) };
    }
    if (token === '++' || token === '--') {
      this.advance('operand');
      return this.step(this.expression(UNARY), token, 'new');
    }
    if (!this.take('(')) return this.expected('operand');
    const inside = this.token === '' ? ZERO : this.expression(COMMA);
    return this.take(')', 'operator') ? inside : this.fail("')' expected", inside);
  }
}

/** Reads an expression. This never fails: a syntax error becomes part of the tree. */
export function parseArithmetic(text: string, dialect: Dialect): Parsed {
  return new Parser(text, dialect).parse();
}

/** Reads what stands between a function's parentheses. */
export function parseArguments(text: string, dialect: Dialect): Parsed[] {
  return new Parser(text, dialect).parseList();
}
