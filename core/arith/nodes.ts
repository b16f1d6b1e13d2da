// The tree of an arithmetic expression. A syntax error is a node too, because zsh evaluates as it reads: whatever
// stands before the error has its effects first.
import type { Numeric, OutputFormat } from '../state/index.ts';

/** An operator that yields 1 or 0 from the order of its operands. */
export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';

/** An operator that has an assigning form, such as `+=`. */
export type Combining = '+' | '-' | '*' | '/' | '%' | '**' | '&' | '|' | '^' | '<<' | '>>' | '&&' | '||' | '^^';

/** Any operator that stands between two values. */
export type BinaryOperator = Combining | Comparison | ',';

/** What can be assigned to. */
export type Target =
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'element'; readonly name: string; readonly subscript: string };

/** One term of an expression. */
export type Node =
  | Target
  | { readonly kind: 'constant'; readonly value: Numeric; readonly warning: string | undefined }
  /** An integer that the caller supplies on each run. */
  | { readonly kind: 'hole'; readonly index: number }
  /** A bare `$`, `?` or `#`. */
  | { readonly kind: 'special'; readonly name: string }
  /** `#name` */
  | { readonly kind: 'firstCharacter'; readonly name: string }
  | { readonly kind: 'call'; readonly name: string; readonly text: string; readonly source: string }
  | { readonly kind: 'unary'; readonly operator: '+' | '-' | '!' | '~'; readonly operand: Node }
  | {
      readonly kind: 'step';
      readonly target: Target;
      readonly by: 1 | -1;
      readonly yields: 'old' | 'new';
      readonly bases: Bases;
    }
  | { readonly kind: 'binary'; readonly operator: BinaryOperator; readonly left: Node; readonly right: Node }
  | { readonly kind: 'choice'; readonly condition: Node; readonly ifTrue: Node; readonly ifFalse: Node }
  | {
      readonly kind: 'assignment';
      readonly target: Target;
      readonly operator?: Combining;
      readonly value: Node;
      readonly bases: Bases;
    }
  /** Evaluates `before`, then fails. */
  | { readonly kind: 'failure'; readonly message: string; readonly before?: Node };

/** What an expression says about bases. An assignment sees only what has been read by the time it is made. */
export interface Bases {
  /** The last `[#base]`. */
  output: OutputFormat | undefined;
  /** The base of the last constant that named one, or 0. An integer parameter that has no base takes it on. */
  input: number;
}

/** The options that change how an expression is read. `shell.options` is one. */
export interface Dialect {
  readonly cPrecedences: boolean;
  readonly octalZeroes: boolean;
  readonly forceFloat: boolean;
  readonly posixIdentifiers: boolean;
  readonly multibyte: boolean;
  readonly emulation: string;
}

/** Whether two sets of options read every expression alike. */
export function sameDialect(one: Dialect, other: Dialect): boolean {
  return (
    one.cPrecedences === other.cPrecedences &&
    one.octalZeroes === other.octalZeroes &&
    one.forceFloat === other.forceFloat &&
    one.posixIdentifiers === other.posixIdentifiers &&
    one.multibyte === other.multibyte &&
    one.emulation === other.emulation
  );
}

/** Shell text holds only bytes, so the characters from here up are free to mark a template's holes. */
export const FIRST_HOLE = 0x100;

/** Whether a node can be assigned to. */
export function isTarget(node: Node): node is Target {
  return node.kind === 'variable' || node.kind === 'element';
}
