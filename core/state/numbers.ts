/** A floating-point value. It is boxed so that `2.` and `2` stay different things. */
export class Float {
  constructor(readonly value: number) {}
}

/** An integer of 64 bits: a `number` while that is exact, and a `bigint` only past 2^53. */
export type Integer = number | bigint;

/** The value of an arithmetic expression. */
export type Numeric = Integer | Float;
