// The descriptions that `zparseopts` is given, such as `v+=verbose` and `-file:=files`.
import { BuiltinError } from 'tzsh/module';

/** One option that is to be recognised. */
export interface Specification {
  /** As it is written on a command line, with its first hyphen. */
  readonly option: string;
  /** `attached` is a required argument that is stored in the same element as its option. */
  readonly argument: 'none' | 'required' | 'attached' | 'optional';
  readonly repeats: boolean;
  /** What follows its `=`. */
  readonly array: string | undefined;
  /** Under `-M`: the specification with whose values this one's are stored. */
  mapsTo: Specification | undefined;
}

/** All the options of one call. */
export interface Specifications {
  /** The last one first, since that wins where names overlap. */
  readonly latestFirst: readonly Specification[];
  readonly byOption: ReadonlyMap<string, Specification>;
  /** The arrays that they name. */
  readonly arrays: readonly string[];
  /** The first description that names no array. */
  readonly homeless: string | undefined;
}

// The first character of a name is never special.
const DESCRIPTION = /^((?:\\[^]|[^])(?:\\[^]|[^+:=])*)(\+?)(::-?|:-|:|)(?:=([^]*))?$/;
const ARGUMENTS: Readonly<Record<string, Specification['argument']>> = {
  '': 'none',
  ':': 'required',
  ':-': 'attached',
  '::': 'optional',
  '::-': 'optional',
};

function parse(description: string): Specification {
  const found = DESCRIPTION.exec(description);
  if (found === null) throw new BuiltinError(`invalid option description: ${description}`);
  const [, name, plus, colons, array] = found;
  const option = `-${name.replace(/\\([^])/g, '$1')}`;
  return { option, argument: ARGUMENTS[colons], repeats: plus !== '', array, mapsTo: undefined };
}

/** Where the chain of mappings from `specification` ends. */
function followMappings(byOption: ReadonlyMap<string, Specification>, specification: Specification): Specification {
  const seen = new Set<Specification>();
  for (let current = specification; ;) {
    seen.add(current);
    const next = current.array === undefined ? undefined : byOption.get(`-${current.array}`);
    if (next === undefined || next === current) return current;
    if (seen.has(next)) throw new BuiltinError(`cyclic option mapping: ${current.option.slice(1)}=${current.array}`);
    current = next;
  }
}

/** Reads descriptions. With `mapped`, what follows an `=` may name another option. */
export function parseSpecifications(descriptions: readonly string[], storage: 'direct' | 'mapped'): Specifications {
  const byOption = new Map<string, Specification>();
  const recognisesNothing = descriptions.length === 1 && (descriptions[0] === '' || descriptions[0] === '-');
  for (const specification of recognisesNothing ? [] : descriptions.map(parse)) {
    const { option } = specification;
    if (byOption.has(option)) throw new BuiltinError(`option defined more than once: ${option.slice(1)}`);
    byOption.set(option, specification);
  }
  const all = [...byOption.values()];
  for (const specification of storage === 'mapped' ? all : []) {
    const target = followMappings(byOption, specification);
    if (target !== specification) specification.mapsTo = target;
  }
  return {
    latestFirst: all.toReversed(),
    byOption,
    arrays: [...new Set(all.flatMap(({ array, mapsTo }) => (array === undefined || mapsTo ? [] : [array])))],
    homeless: descriptions[all.findIndex(({ array }) => array === undefined)],
  };
}
