// Values, which are lists of strings and closures, and the exceptions that carry them.
import type { Code } from './syntax/tree.ts';

/** A lexical variable, and through `outer` all the others in scope. */
export interface Binding {
  readonly name: string;
  value: List;
  readonly outer: Scope;
}
export type Scope = Binding | undefined;

export interface Closure {
  readonly code: Code;
  readonly scope: Scope;
}

export type Term = string | Closure;
export type List = readonly Term[];

export const TRUE: List = ['0'];
export const FALSE: List = ['1'];
export const truth = (holds: boolean): List => (holds ? TRUE : FALSE);
export const isTrue = (list: List): boolean => list.every((term) => term === '0' || term === '');

/** Not an `Error`: `return` and `break` throw these, and a stack trace would slow them. */
export class Exception {
  readonly value: List;

  constructor(value: List) {
    this.value = value;
  }
}

export function fail(source: string, message: string): never {
  throw new Exception(['error', source, message]);
}

/** The es exception for something thrown. What belongs to the surrounding shell is thrown on. */
export function exceptionOf(thrown: unknown): List {
  if (thrown instanceof Exception) return thrown.value;
  if (thrown instanceof RangeError) return ['error', 'es:eval', `out of room: ${thrown.message}`];
  throw thrown;
}

/** The value that `break` or `return` carries. Anything else is thrown on. */
export function carriedBy(type: string, thrown: unknown): List {
  if (thrown instanceof Exception && thrown.value[0] === type) return thrown.value.slice(1);
  throw thrown;
}

export function findBinding(name: string, scope: Scope): Scope {
  while (scope && scope.name !== name) scope = scope.outer;
  return scope;
}

/** The share of `values` for one of `count` names: one each, and the rest for the last. */
export const shareOf = (values: List, index: number, count: number): List =>
  count === 1 ? values : values.slice(index, index === count - 1 ? undefined : index + 1);

export function exitCode(status: List): number {
  if (isTrue(status)) return 0;
  const code = status.length === 1 && typeof status[0] === 'string' ? Number(status[0]) : 1;
  return Number.isInteger(code) && code > 0 && code < 256 ? code : 1;
}
