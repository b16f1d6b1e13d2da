// Turns the tree of an expression into closures.
import { Float, type MathFunction, type Numeric, type Shell, ShellError, toDouble } from '../state/index.ts';
import { compileBinary, compileRightFirst } from './binary.ts';
import { compileFilling, hasHoles, type Holes } from './holes.ts';
import { characterCode } from './lexer.ts';
import { type Bases, type Combining, isTarget, type Node, type Target } from './nodes.ts';
import { type Evaluate, Operand } from './operand.ts';
import { add, complement, isTrue, isTrueAsInteger, negate, OPERATIONS } from './operators.ts';
import { parseArguments, parseArithmetic } from './parser.ts';
import { Element, type Surroundings, Variable } from './places.ts';

/** What compiled code needs of the shell's calculator. */
export interface TextEvaluator {
  evaluateText(text: string): Numeric;
}

type Of<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;

/** Compiles the terms of one expression, under the options in force when it is made. */
export class Compiler implements Surroundings {
  private readonly forcesFloat: boolean;

  constructor(
    readonly shell: Shell,
    private readonly calculator: TextEvaluator,
    readonly bases: Bases,
    private readonly holes: Holes,
  ) {
    this.forcesFloat = shell.options.forceFloat;
  }

  evaluateText(text: string): Numeric {
    return this.calculator.evaluateText(text);
  }

  /** The term, ready to run. */
  operand(node: Node): Operand {
    if (node.kind === 'constant' && node.warning === undefined) return Operand.constant(node.value);
    if (node.kind === 'variable') return this.reader(new Variable(this, node.name));
    if (node.kind === 'unary' && node.operator === '-' && node.operand.kind === 'constant') {
      if (node.operand.warning === undefined) return Operand.constant(negate(node.operand.value));
    }
    return Operand.computed(this.compile(node));
  }

  private compile(node: Exclude<Node, Of<'variable'>>): Evaluate {
    const { shell, holes } = this;
    switch (node.kind) {
      case 'constant':
        return () => {
          shell.diagnostics.warn(compileFilling(node.warning ?? '', holes)());
          return node.value;
        };
      case 'hole':
        return this.floated(() => holes.values[node.index]);
      case 'special':
        return () => shell.parameters.getNumber(node.name) ?? 0;
      case 'firstCharacter':
        return () => characterCode(shell.parameters.getScalar(node.name) ?? '', 0, shell.options);
      case 'element': {
        const element = this.element(node);
        return this.floated(() => element.fetch());
      }
      case 'call':
        return this.call(node);
      case 'unary':
        return this.unary(node);
      case 'step':
        return this.step(node);
      case 'binary':
        return this.binary(node);
      case 'choice': {
        const [condition, ifTrue, ifFalse] = [node.condition, node.ifTrue, node.ifFalse].map((part) =>
          this.operand(part),
        );
        return () => (isTrue(condition.get()) ? ifTrue : ifFalse).get();
      }
      case 'assignment':
        return node.operator === undefined ? this.assignment(node) : this.update(node, node.operator);
      case 'failure': {
        const before = node.before && this.operand(node.before);
        return () => {
          before?.get();
          throw new ShellError(compileFilling(node.message, holes)());
        };
      }
    }
  }

  private floated(evaluate: Evaluate): Evaluate {
    return this.forcesFloat ? () => new Float(toDouble(evaluate())) : evaluate;
  }

  private reader(variable: Variable): Operand {
    const read = this.floated(() => variable.read());
    return this.forcesFloat ? Operand.computed(read) : Operand.variable(variable.binding, read);
  }

  private element({ name, subscript }: Of<'element'>): Element {
    const written = compileFilling(subscript, this.holes);
    return new Element(this, name, written, () => {
      if (this.holes.texts !== undefined && hasHoles(subscript)) return () => this.evaluateText(written());
      const index = this.operand(parseArithmetic(subscript, this.shell.options).root);
      return () => index.get();
    });
  }

  private unary(node: Of<'unary'>): Evaluate {
    const operand = this.operand(node.operand);
    switch (node.operator) {
      case '+':
        return () => operand.get();
      case '-':
        return () => negate(operand.get());
      case '!':
        return () => (isTrue(operand.get()) ? 0 : 1);
      case '~':
        return () => complement(operand.get());
    }
  }

  private binary(node: Of<'binary'>): Evaluate {
    const { operator } = node;
    const left = this.operand(node.left);
    const right = this.operand(node.right);
    // zsh reads a variable only when its operator is applied, so `x + ++x` sees the new value twice.
    const isLeftLate = isTarget(node.left) && right.constant === undefined;
    return (isLeftLate ? compileRightFirst : compileBinary)(operator, left, right);
  }

  private assignment({ target, value, bases }: Of<'assignment'>): Evaluate {
    const operand = this.operand(value);
    if (target.kind === 'variable') {
      const variable = new Variable(this, target.name, bases);
      return () => variable.assign(operand.get());
    }
    const element = this.element(target);
    return () => {
      const result = operand.get();
      element.write(element.locate(), result);
      return result;
    };
  }

  private step({ target, by, yields, bases }: Of<'step'>): Evaluate {
    const yieldsOld = yields === 'old';
    if (target.kind === 'element') return this.modify(target, bases, (old) => add(old, by), yields);
    const variable = new Variable(this, target.name, bases);
    const reader = this.reader(variable);
    return () => {
      const old = reader.get();
      const result = add(old, by);
      variable.write(result);
      return yieldsOld ? old : result;
    };
  }

  private update({ target, value, bases }: Of<'assignment'>, operator: Combining): Evaluate {
    const operand = this.operand(value);
    const operation = OPERATIONS[operator];
    if (operator === '&&' || operator === '||') {
      const settledBy = operator === '||';
      const change = (old: Numeric): Numeric =>
        Number(isTrueAsInteger(isTrueAsInteger(old) === settledBy ? old : operand.get()));
      return this.modify(target, bases, change, 'new');
    }
    if (target.kind === 'element') {
      let second: Numeric = 0;
      const apply = this.modify(target, bases, (old) => operation(old, second), 'new');
      return () => {
        second = operand.get();
        return apply();
      };
    }
    const variable = new Variable(this, target.name, bases);
    const reader = this.reader(variable);
    return () => {
      const second = operand.get();
      const result = operator === '+' ? add(reader.get(), second) : operation(reader.get(), second);
      variable.write(result);
      return result;
    };
  }

  /** Reads `target`, and assigns what `change` makes of its value. */
  private modify(target: Target, bases: Bases, change: (old: Numeric) => Numeric, yields: 'old' | 'new'): Evaluate {
    const { forcesFloat } = this;
    const place = target.kind === 'element' ? this.element(target) : new Variable(this, target.name, bases);
    return () => {
      const key = place instanceof Element ? place.locate() : 0;
      const found = place.read(key);
      const old = forcesFloat ? new Float(toDouble(found)) : found;
      const result = change(old);
      if (place instanceof Element) place.write(key, result);
      else place.write(result);
      return yields === 'old' ? old : result;
    };
  }

  private call(node: Of<'call'>): Evaluate {
    const { shell } = this;
    const text = compileFilling(node.text, this.holes);
    let operands: Operand[] | undefined;
    const checkCount = ({ operands: range }: MathFunction, count: number): void => {
      if (count >= range[0] && count <= range[1]) return;
      throw new ShellError(`wrong number of arguments: ${compileFilling(node.source, this.holes)()}`);
    };
    return () => {
      const called = shell.mathFunctions.get(node.name);
      if (called === undefined) throw new ShellError(`unknown function: ${node.name}`);
      if (called.takes === 'text') return called.call(shell, text());
      operands ??= parseArguments(node.text, shell.options).map(({ root }) => this.operand(root));
      const values: Numeric[] = [];
      for (const operand of operands) values.push(operand.get());
      checkCount(called, values.length);
      return called.call(shell, values);
    };
  }
}
