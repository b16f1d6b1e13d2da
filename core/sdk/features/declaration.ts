import { typesetBuiltin } from '../../builtins/typeset/index.ts';
import type { BuiltinFeature } from './builtin.ts';

/** How a builtin differs from `typeset`. */
export interface DeclarationInterface {
  /** The option letters of `typeset` that it takes. */
  readonly letters: string;
  /** The letters that its name stands for, as `integer` stands for `i`. `P` makes parameters private. */
  readonly implied: string;
  /** As with `local`, `-x` does not make a parameter global. */
  readonly alwaysLocal?: boolean;
}

/** Makes another member of the `typeset` family. */
export function declarationBuiltin(declared: DeclarationInterface): BuiltinFeature {
  return {
    kind: 'builtin',
    bind: ({ facade }) => ({ ...typesetBuiltin(declared), module: facade.context.owner.name }),
  };
}
