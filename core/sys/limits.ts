import { native } from './addon.ts';

/** The resources that can be limited, by zsh's names and in the system's order. */
export const resourceNames = [
  'cputime',
  'filesize',
  'datasize',
  'stacksize',
  'coredumpsize',
  'resident',
  'maxproc',
  'descriptors',
  'memorylocked',
  'addressspace',
  'maxfilelocks',
  'sigpending',
  'msgqueue',
  'nice',
  'rt_priority',
  'rt_time',
] as const;

/** A resource that can be limited. */
export type Resource = (typeof resourceNames)[number];

/** A pair of limits, either of which may be `unlimited`. */
export interface Limit {
  readonly soft: bigint;
  readonly hard: bigint;
}

/** The value of a limit that does not limit. */
export const unlimited: bigint = 2n ** 64n - 1n;

/** Whose limits: the shell's own (and so its children's), or only those of children to come. */
export type LimitScope = 'shell' | 'children';

const nativeGet: (resource: number, children: boolean) => Limit = native('getLimit');
const nativeSet: (resource: number, children: boolean, soft: bigint, hard: bigint) => number = native('setLimit');

/** A limit as the user set or inherited it, whatever the interpreter keeps for its own stack. */
export function getLimit(resource: Resource, scope: LimitScope = 'shell'): Limit {
  return nativeGet(resourceNames.indexOf(resource), scope === 'children');
}

/** Sets a limit. One for 'children' takes effect in each `fork`, `spawn` and `exec`. */
export function setLimit(resource: Resource, limit: Limit, scope: LimitScope = 'shell'): number {
  return nativeSet(resourceNames.indexOf(resource), scope === 'children', limit.soft, limit.hard);
}
