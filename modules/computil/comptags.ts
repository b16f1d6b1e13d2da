// `_tags`, `_requested` and `_next_label` are called by the same function, so its offer is kept by their depth.
import { builtin, BuiltinError, defineState, type ModuleShell } from 'tzsh/module';
import { requireCompletion } from 'tzsh/zsh/complete';
import { assign, type Query, queryBuiltin } from './queries.ts';
import { TagOffer } from './tags.ts';

interface Offers {
  readonly byDepth: Map<number, TagOffer>;
  latest: TagOffer | undefined;
}

const offers = defineState((): Offers => ({ byDepth: new Map(), latest: undefined }));

function required(offer: TagOffer | undefined): TagOffer {
  if (offer === undefined) throw new BuiltinError('no tags registered');
  return offer;
}

/** The modes, working on the offer `outward` levels above the caller. */
function modes(outward: number): Record<string, Query> {
  const depth = (shell: ModuleShell): number => shell.functions.depth - outward;
  const offerOf = (shell: ModuleShell): TagOffer => required(offers(shell).byDepth.get(depth(shell)));
  return {
    i: {
      operands: [2, Infinity],
      run(shell, [context, ...tags]) {
        const state = offers(shell);
        state.latest = new TagOffer(context, tags);
        state.byDepth.set(depth(shell), state.latest);
      },
    },
    T: { operands: [0, 0], run: (shell) => offerOf(shell).current.length > 0 },
    N: { operands: [0, 0], run: (shell) => offerOf(shell).advance() },
    R: { operands: [1, 1], run: (shell, [tag]) => offerOf(shell).usesOf(tag).length > 0 },
    C: { operands: [1, 1], run: (shell, names) => assign(shell, names, offerOf(shell).context) },
    S: {
      operands: [1, 1],
      run(shell, names) {
        const { current } = offerOf(shell);
        if (current.length > 0) assign(shell, names, current.map(TagOffer.specificationOf));
        return current.length > 0;
      },
    },
    A: {
      operands: [2, 3],
      run(shell, [tag, ...names]) {
        const use = offerOf(shell).nextUse(tag);
        if (use !== undefined) assign(shell, names, TagOffer.nameOf(use), TagOffer.specificationOf(use));
        return use !== undefined;
      },
    },
  };
}

export const comptags = queryBuiltin(
  Object.fromEntries([
    ...Object.entries(modes(0)).map(([letter, query]) => [`-${letter}`, query]),
    ...Object.entries(modes(1)).map(([letter, query]) => [`-${letter}-`, query]),
  ]),
);

export const comptry = builtin({ keeps: 'both' }, ({ shell, operands }) => {
  requireCompletion();
  const offer = required(offers(shell).latest);
  const [mode, ...rest] = operands;
  if (mode === '-m') for (const value of rest) offer.planByPatterns(shell, value);
  else if (mode === '-s') for (const tag of rest) offer.plan([tag]);
  else offer.plan(operands);
});
