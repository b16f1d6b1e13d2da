// What each operator does to any two values. The common case, small integers, comes first in each.
import { Float, type Integer, type Numeric, ShellError, toDouble, toInteger } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import type { BinaryOperator } from './nodes.ts';

/** An operator's effect. */
export type Operation = (left: Numeric, right: Numeric) => Numeric;

const LARGEST_EXACT = 9_007_199_254_740_991;

const WORD = 2 ** 32;

// One integer, whole and in halves. Going through these is several times as fast as `Number()` and `BigInt()`.
const whole = BigInt64Array.of(1n);
const halves = new Int32Array(whole.buffer);
const LOW = halves.indexOf(1);
const HIGH = 1 - LOW;

/** Wraps to 64 bits, and goes back to a `number` if that is exact. */
export function narrow(value: bigint): Integer {
  whole[0] = value;
  const low = halves[LOW];
  if (halves[HIGH] === low >> 31) return low;
  const near = halves[HIGH] * WORD + (low >>> 0);
  return Math.abs(near) <= LARGEST_EXACT ? near : whole[0];
}

function wide(value: Numeric): bigint {
  const integer = toInteger(value);
  if (typeof integer === 'bigint') return integer;
  halves[LOW] = integer;
  halves[HIGH] = Math.floor(integer / WORD);
  return whole[0];
}

/** Whether a value is other than zero. */
export function isTrue(value: Numeric): boolean {
  if (typeof value === 'number') return value !== 0;
  return typeof value === 'bigint' || value.value !== 0;
}

/** The same for `&&`, `||` and `^^`, which cut a float to an integer first. */
export function isTrueAsInteger(value: Numeric): boolean {
  return typeof value === 'number' ? value !== 0 : toInteger(value) !== 0;
}

/** `+` */
export function add(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (sum <= LARGEST_EXACT && sum >= -LARGEST_EXACT) return sum;
  } else if (left instanceof Float || right instanceof Float) return new Float(toDouble(left) + toDouble(right));
  return narrow(wide(left) + wide(right));
}

/** `-` */
export function subtract(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'number' && typeof right === 'number') {
    const difference = left - right;
    if (difference <= LARGEST_EXACT && difference >= -LARGEST_EXACT) return difference;
  } else if (left instanceof Float || right instanceof Float) return new Float(toDouble(left) - toDouble(right));
  return narrow(wide(left) - wide(right));
}

/** `*` */
export function multiply(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'number' && typeof right === 'number') {
    // JavaScript has a negative zero, which integers must never become.
    if (left === 0 || right === 0) return 0;
    const product = left * right;
    if (product <= LARGEST_EXACT && product >= -LARGEST_EXACT) return product;
  } else if (left instanceof Float || right instanceof Float) return new Float(toDouble(left) * toDouble(right));
  return narrow(wide(left) * wide(right));
}

/** `/` */
export function divide(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) {
    const quotient = Math.trunc(left / right);
    const small = quotient | 0;
    return small === quotient ? small : quotient;
  }
  if (left instanceof Float || right instanceof Float) return new Float(toDouble(left) / toDouble(right));
  if (right === 0) throw new ShellError('division by zero');
  return narrow(wide(left) / wide(right));
}

/** `%` */
export function remainder(left: Numeric, right: Numeric): Numeric {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) {
    return left >= 0 ? left % right : 0 - (-left % right);
  }
  if (left instanceof Float || right instanceof Float) return new Float(toDouble(left) % toDouble(right));
  if (right === 0) throw new ShellError('division by zero');
  return narrow(wide(left) % wide(right));
}

function power(left: Numeric, right: Numeric): Numeric {
  if (left instanceof Float || right instanceof Float || right < 0) return floatPower(toDouble(left), toDouble(right));
  let result: Numeric = 1;
  let square: Numeric = left;
  for (let bits: Numeric = right; bits !== 0; bits = shiftRight(bits, 1)) {
    if (remainder(bits, 2) === 1) result = multiply(result, square);
    if (bits !== 1) square = multiply(square, square);
  }
  return result;
}

function floatPower(base: number, exponent: number): Float {
  if (base < 0 && Math.trunc(exponent) !== exponent) throw new ShellError('bad math expression: imaginary power');
  return new Float(exponent === 2 ? base * base : sys.pow(base, exponent));
}

/** Applies a bitwise operator to the two halves of each value, to spare hashes and masks the cost of BigInt. */
function bitwise(
  small: (left: number, right: number) => number,
  large: (left: bigint, right: bigint) => bigint,
): Operation {
  return (left, right) => {
    if (typeof left === 'number' && typeof right === 'number') {
      if ((left | 0) === left && (right | 0) === right) return small(left, right);
      const result = small(Math.floor(left / WORD), Math.floor(right / WORD)) * WORD + (small(left, right) >>> 0);
      if (result >= -LARGEST_EXACT) return result;
    }
    return narrow(large(wide(left), wide(right)));
  };
}

function shiftCount(count: Numeric): number {
  return typeof count === 'number' ? count & 63 : Number(wide(count) & 63n);
}

function shiftLeft(left: Numeric, right: Numeric): Numeric {
  const count = shiftCount(right);
  if (count < 31) return multiply(toInteger(left), 1 << count);
  return narrow(wide(left) << wide(count));
}

function shiftRight(left: Numeric, right: Numeric): Numeric {
  const count = shiftCount(right);
  if (typeof left !== 'number' || count >= 31) return narrow(wide(left) >> wide(count));
  return (left | 0) === left ? left >> count : Math.floor(left / (1 << count));
}

/** Negative, zero or positive as `left` is below, at or above `right`; NaN if they have no order. */
export function compare(left: Numeric, right: Numeric): number {
  return typeof left === 'number' && typeof right === 'number' ? left - right : compareMixed(left, right);
}

function compareMixed(left: Numeric, right: Numeric): number {
  if (left instanceof Float || right instanceof Float) {
    return toDouble(left) === toDouble(right) ? 0 : toDouble(left) - toDouble(right);
  }
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Unary `-` */
export function negate(value: Numeric): Numeric {
  return value instanceof Float ? new Float(-value.value) : subtract(0, value);
}

/** `~` */
export function complement(value: Numeric): Numeric {
  return subtract(-1, toInteger(value));
}

/** Every binary operator, without any short circuit. */
export const OPERATIONS: Readonly<Record<BinaryOperator, Operation>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': remainder,
  '**': power,
  '&': bitwise(
    (left, right) => left & right,
    (left, right) => left & right,
  ),
  '|': bitwise(
    (left, right) => left | right,
    (left, right) => left | right,
  ),
  '^': bitwise(
    (left, right) => left ^ right,
    (left, right) => left ^ right,
  ),
  '<<': shiftLeft,
  '>>': shiftRight,
  '&&': (left, right) => Number(isTrueAsInteger(left) && isTrueAsInteger(right)),
  '||': (left, right) => Number(isTrueAsInteger(left) || isTrueAsInteger(right)),
  '^^': (left, right) => Number(isTrueAsInteger(left) !== isTrueAsInteger(right)),
  '<': (left, right) => Number(compare(left, right) < 0),
  '<=': (left, right) => Number(compare(left, right) <= 0),
  '>': (left, right) => Number(compare(left, right) > 0),
  '>=': (left, right) => Number(compare(left, right) >= 0),
  '==': (left, right) => Number(compare(left, right) === 0),
  '!=': (left, right) => Number(compare(left, right) !== 0),
  ',': (_, right) => right,
};
