// A compiled term. Constants and plain variables, which most terms are, are read without calling a closure.
import { type Binding, Float, type Numeric } from '../state/index.ts';

/** Code that yields a value. */
export type Evaluate = () => Numeric;

/** A term that is ready to run. All have one shape, so that `get` is inlined into the operator that uses it. */
export class Operand {
  private constructor(
    readonly constant: Numeric | undefined,
    private readonly binding: Binding | undefined,
    readonly evaluate: Evaluate,
  ) {}

  /** A term that always has this value. */
  static constant(value: Numeric): Operand {
    return new Operand(value, undefined, () => value);
  }

  /** A variable. `evaluate` reads it whenever it is anything but a plain number. */
  static variable(binding: Binding, evaluate: Evaluate): Operand {
    return new Operand(undefined, binding, evaluate);
  }

  /** Any other term. */
  static computed(evaluate: Evaluate): Operand {
    return new Operand(undefined, undefined, evaluate);
  }

  get(): Numeric {
    const { binding, constant } = this;
    if (constant !== undefined) return constant;
    if (binding !== undefined) {
      const { parameter } = binding;
      if (parameter !== undefined && parameter.plain) {
        const { value } = parameter;
        if (typeof value === 'number' || value instanceof Float || typeof value === 'bigint') return value;
      }
    }
    return this.evaluate();
  }
}
