import { evaluateArithmetic } from '../../arith/index.ts';
import { compileFields, compilePatternSource, compileScalar } from '../../expand/index.ts';
import { type Pattern, tryCompilePattern, unescapePattern } from '../../pattern/index.ts';
import { type ConditionOperand, type Shell, ShellError } from '../../state/index.ts';
import type { BinaryCondition, Condition, ModuleCondition, UnaryCondition, Word } from '../../syntax/index.ts';
import {
  binaryTests,
  comparable,
  CONDITION_ERROR,
  findModuleCondition,
  negate,
  type NumericTest,
  numericTests,
  unaryTests,
} from './tests.ts';
import { ConditionTrace } from './trace.ts';

type Test = () => number;

const MOST_EXACT_DIGITS = 15;

/** The value of plain decimal digits with no leading zero, which most numeric operands are; else -1. */
function plainNumber(text: string): number {
  const { length } = text;
  if (length === 0 || length > MOST_EXACT_DIGITS || (length > 1 && text[0] === '0')) return -1;
  let value = 0;
  for (let at = 0; at < length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

function numberIn(shell: Shell, text: string): number | bigint {
  const value = plainNumber(text);
  return value >= 0 ? value : comparable(evaluateArithmetic(shell, text));
}

function unknownCondition(operator: string): never {
  throw new ShellError(`unknown condition: ${operator}`, CONDITION_ERROR);
}

/** Compiles a condition. With a `trace`, the closures also show each test that they come to. */
class ConditionCompiler {
  constructor(
    private readonly shell: Shell,
    private readonly trace: ConditionTrace | undefined,
  ) {}

  compile(node: Condition): Test {
    switch (node.kind) {
      case 'and': {
        const left = this.compile(node.left);
        const right = this.after('&&', node.right);
        return () => left() || right();
      }
      case 'or': {
        const left = this.compile(node.left);
        const right = this.after('||', node.right);
        return () => left() && right();
      }
      case 'not': {
        const operand = this.after('!', node.operand);
        return () => negate(operand());
      }
      case 'unary':
        return this.unary(node);
      case 'binary':
        return this.binary(node);
      case 'module':
        return this.module(node);
    }
  }

  private after(operator: string, node: Condition): Test {
    const { trace } = this;
    const test = this.compile(node);
    if (trace === undefined) return test;
    return () => {
      trace.operator(operator);
      return test();
    };
  }

  /** Only an explicit `(#q)` makes an operand generate file names. */
  private operand(word: Word): () => string {
    const { shell } = this;
    const scalar = compileScalar(shell, word);
    if (!/\(#q.*\)$/s.test(word.text)) return scalar;
    const fields = compileFields(shell, [word]);
    return () => (shell.options.extendedGlob ? fields().join(' ') : scalar());
  }

  private unary({ operator, operand }: UnaryCondition): Test {
    const { shell, trace } = this;
    const expand = this.operand(operand);
    if (trace === undefined && operator === '-n') return () => (expand() === '' ? 1 : 0);
    if (trace === undefined && operator === '-z') return () => (expand() === '' ? 0 : 1);
    const test = unaryTests.get(operator) ?? (() => unknownCondition(operator));
    return () => {
      const text = expand();
      trace?.unary(operator, text);
      return test(shell, text);
    };
  }

  private binary(node: BinaryCondition): Test {
    const { shell, trace } = this;
    const { operator } = node;
    const numeric = numericTests.get(operator);
    if (numeric !== undefined) return this.numeric(node, numeric);
    const test = binaryTests.get(operator);
    if (test === undefined) return this.match(node);
    const left = this.operand(node.left);
    const right = operator === '=~' ? compileScalar(shell, node.right) : this.operand(node.right);
    return () => {
      const leftText = left();
      const rightText = right();
      if (operator === '=~') trace?.regex(node);
      else trace?.binary(leftText, operator, rightText);
      return test(shell, leftText, rightText);
    };
  }

  private numeric(node: BinaryCondition, holds: NumericTest): Test {
    const { shell, trace } = this;
    const left = this.operand(node.left);
    const right = this.operand(node.right);
    return () => {
      const leftText = left();
      const rightText = right();
      trace?.binary(leftText, node.operator, rightText);
      return holds(numberIn(shell, leftText), numberIn(shell, rightText)) ? 0 : 1;
    };
  }

  private match(node: BinaryCondition): Test {
    const { shell, trace } = this;
    const left = this.operand(node.left);
    const right = compilePatternSource(shell, node.right);
    const matched = node.operator === '!=' ? 1 : 0;
    let lastSource = '';
    let pattern: Pattern | undefined;
    return () => {
      const text = left();
      const source = right();
      trace?.match(text, node.operator, source);
      if (pattern === undefined || source !== lastSource || !pattern.isCurrent()) {
        pattern = tryCompilePattern(shell, (lastSource = source));
        if (pattern === undefined) throw new ShellError(`bad pattern: ${unescapePattern(source)}`, CONDITION_ERROR);
      }
      return pattern.test(text) ? matched : 1 - matched;
    };
  }

  private module(node: ModuleCondition): Test {
    const { shell, trace } = this;
    const operator = compileScalar(shell, node.operator);
    const operands = node.operands.map((word): ConditionOperand => ({
      text: compileScalar(shell, word),
      pattern: compilePatternSource(shell, word),
    }));
    return () => {
      const condition = findModuleCondition(shell, operator(), node.infix ? 'infix' : 'prefix', operands.length);
      if (condition === undefined) unknownCondition(node.operator.text);
      trace?.module(node);
      return condition.test(shell, operands) ? 0 : 1;
    };
  }
}

function compileTraced(shell: Shell, node: Condition): Test {
  const trace = new ConditionTrace(shell);
  const test = new ConditionCompiler(shell, trace).compile(node);
  return () => {
    trace.open();
    try {
      return test();
    } finally {
      trace.close();
    }
  };
}

/** The inside of `[[ ]]` as a closure that gives its status, and traces itself under XTRACE. */
export function compileCondition(shell: Shell, node: Condition): () => number {
  const plain = new ConditionCompiler(shell, undefined).compile(node);
  let traced: Test | undefined;
  return () => (shell.options.xtrace ? (traced ??= compileTraced(shell, node))() : plain());
}
