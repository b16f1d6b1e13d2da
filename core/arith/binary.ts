// Closures for the binary operators. Each has code of its own, so that the engine can specialise them one by one.
import type { BinaryOperator } from './nodes.ts';
import type { Evaluate, Operand } from './operand.ts';
import { add, compare, divide, isTrueAsInteger, multiply, OPERATIONS, remainder, subtract } from './operators.ts';

/** Evaluates `left`, then `right` unless a short circuit skips it, and applies the operator. */
export function compileBinary(operator: BinaryOperator, left: Operand, right: Operand): Evaluate {
  switch (operator) {
    case '+':
      return () => add(left.get(), right.get());
    case '-':
      return () => subtract(left.get(), right.get());
    case '*':
      return () => multiply(left.get(), right.get());
    case '/':
      return () => divide(left.get(), right.get());
    case '%':
      return () => remainder(left.get(), right.get());
    case '<':
      return () => (compare(left.get(), right.get()) < 0 ? 1 : 0);
    case '<=':
      return () => (compare(left.get(), right.get()) <= 0 ? 1 : 0);
    case '>':
      return () => (compare(left.get(), right.get()) > 0 ? 1 : 0);
    case '>=':
      return () => (compare(left.get(), right.get()) >= 0 ? 1 : 0);
    case '==':
      return () => (compare(left.get(), right.get()) === 0 ? 1 : 0);
    case '!=':
      return () => (compare(left.get(), right.get()) === 0 ? 0 : 1);
    case '&&':
      return () => (isTrueAsInteger(left.get()) && isTrueAsInteger(right.get()) ? 1 : 0);
    case '||':
      return () => (isTrueAsInteger(left.get()) || isTrueAsInteger(right.get()) ? 1 : 0);
    case ',':
      return () => {
        left.get();
        return right.get();
      };
    default: {
      const operation = OPERATIONS[operator];
      return () => operation(left.get(), right.get());
    }
  }
}

/** What gives the same result with the operands exchanged. */
const MIRRORS: Readonly<Partial<Record<BinaryOperator, BinaryOperator>>> = {
  '+': '+',
  '*': '*',
  '==': '==',
  '!=': '!=',
  '<': '>',
  '>': '<',
  '<=': '>=',
  '>=': '<=',
};

/** The same, but `right` is evaluated first unless the operator has a short circuit. */
export function compileRightFirst(operator: BinaryOperator, left: Operand, right: Operand): Evaluate {
  const mirror = MIRRORS[operator];
  if (mirror !== undefined) return compileBinary(mirror, right, left);
  switch (operator) {
    case '&&':
    case '||':
      return compileBinary(operator, left, right);
    case '-':
      return () => {
        const second = right.get();
        return subtract(left.get(), second);
      };
    case '%':
      return () => {
        const second = right.get();
        return remainder(left.get(), second);
      };
    default: {
      const operation = OPERATIONS[operator];
      return () => {
        const second = right.get();
        return operation(left.get(), second);
      };
    }
  }
}
