// Expressions that are kept and run again, and the shell's cache of them.
import {
  formatInOutputFormat,
  formatNumeric,
  type Numeric,
  type Options,
  Recent,
  type Shell,
  ShellError,
} from '../state/index.ts';
import { Compiler } from './compile.ts';
import { otherPlainNumber, plainInteger } from './constants.ts';
import { type Holes, withHoles } from './holes.ts';
import { type Bases, sameDialect } from './nodes.ts';
import { Operand } from './operand.ts';
import { isTrue } from './operators.ts';
import { parseArithmetic } from './parser.ts';

const NO_HOLES: Holes = { values: [], texts: undefined };
const NO_BASES: Bases = { output: undefined, input: 0 };
const ZERO = Operand.constant(0);
const CACHE_SIZE = 4096;
const DEEPEST_RECURSION = 256;

/** An expression. It is compiled when first run, and again if an option changes its meaning. */
export class Expression {
  private options: Options | undefined = undefined;
  private root = ZERO;
  private bases = NO_BASES;

  constructor(
    private readonly shell: Shell,
    private readonly calculator: Arithmetic,
    private readonly source: string,
    private readonly holes: Holes = NO_HOLES,
  ) {}

  value(): Numeric {
    if (this.shell.options !== this.options) this.prepare();
    return (this.calculator.last = this.root.get());
  }

  /** Whether its value is other than zero, as `(( ))` and loops ask. */
  test(): boolean {
    return isTrue(this.value());
  }

  /** Its value as `$(( ))` shows it. */
  text(): string {
    const value = this.value();
    const { output } = this.bases;
    if (output !== undefined) return formatInOutputFormat(value, output, this.shell.options);
    return formatNumeric(value);
  }

  private prepare(): void {
    const { shell, options } = this;
    this.options = shell.options;
    if (options !== undefined && sameDialect(options, shell.options)) return;
    const { root, bases } = parseArithmetic(this.source, shell.options);
    this.bases = bases;
    this.root = new Compiler(shell, this.calculator, bases, this.holes).operand(root);
  }
}

/** A shell's arithmetic: the expressions that it has met lately, and the last value. */
export class Arithmetic {
  /** The value of the last expression, which is the result of a function made by `functions -M`. */
  last: Numeric = 0;
  private readonly recent = new Recent<string, Expression>(CACHE_SIZE);
  private depth = 0;

  constructor(private readonly shell: Shell) {}

  /** The expression for `text`, from the cache if it is there. */
  expression(text: string): Expression {
    let expression = this.recent.get(text);
    if (expression === undefined) this.recent.set(text, (expression = new Expression(this.shell, this, text)));
    return expression;
  }

  /** Evaluates text, which may name parameters that hold more text to evaluate. */
  evaluateText(text: string): Numeric {
    const plain =
      text === '' ? 0 : this.shell.options.forceFloat ? undefined : (plainInteger(text) ?? otherPlainNumber(text));
    if (plain !== undefined) return (this.last = plain);
    if (this.depth >= DEEPEST_RECURSION) throw new ShellError(`math recursion limit exceeded: ${text}`);
    this.depth++;
    try {
      return this.expression(text).value();
    } finally {
      this.depth--;
    }
  }

  /** An expression with a hole between each two pieces, unless it has a fault or calls a function. */
  template(pieces: readonly string[], holes: Holes): Expression | undefined {
    // A shell function could run the same template again, and refill the holes half way through.
    if (pieces.some((piece) => /\w\(/.test(piece))) return undefined;
    const source = withHoles(pieces);
    if (parseArithmetic(source, this.shell.options).error !== undefined) return undefined;
    return new Expression(this.shell, this, source, holes);
  }
}
