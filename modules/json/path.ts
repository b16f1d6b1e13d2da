// Paths such as `.users[0].name`, which pick values out of others.
import { BuiltinError } from 'tzsh/module';
import { type Json, JsonError, parseJson } from './values.ts';

/** A key, an index, or `[]` for every item or member. */
export type Step = string | number | typeof EVERY;

const EVERY = Symbol('[]');
const STEP = /\.?\[(-?\d+|"(?:[^"\\]|\\.)*"|)\]|(?:^|\.)([^.[\]]+)/gy;

function bracketed(inside: string): Step | undefined {
  if (inside === '') return EVERY;
  if (!inside.startsWith('"')) return Number(inside);
  try {
    const key = parseJson(inside);
    return key.type === 'string' ? key.text : undefined;
  } catch (error) {
    if (error instanceof JsonError) return undefined;
    throw error;
  }
}

/** The steps of a path. */
export function parsePath(path: string): Step[] {
  if (path === '.') return [];
  const matches = [...path.matchAll(STEP)];
  const steps = matches.flatMap(([, inside, key]) => key ?? bracketed(inside) ?? []);
  const isWhole = steps.length === matches.length && matches.map(([text]) => text).join('') === path;
  if (!isWhole) throw new BuiltinError(`bad path: ${path}`, 2);
  return steps;
}

/** Whether a path gives a list, however many values it finds. */
export function picksMany(path: readonly Step[]): boolean {
  return path.includes(EVERY);
}

function follow(value: Json, step: Step): readonly Json[] | undefined {
  let found: Json | undefined;
  if (value.type === 'array') {
    if (step === EVERY) return value.items;
    if (typeof step === 'number') found = value.items.at(step);
  } else if (value.type === 'object') {
    if (step === EVERY) return [...value.members.values()];
    if (typeof step === 'string') found = value.members.get(step);
  }
  return found && [found];
}

/** The values that a path leads to; undefined if it leads nowhere. After a `[]`, what lacks the rest is left out. */
export function pick(value: Json, [step, ...rest]: readonly Step[]): Json[] | undefined {
  if (step === undefined) return [value];
  const next = follow(value, step);
  return step === EVERY ? next?.flatMap((item) => pick(item, rest) ?? []) : next && pick(next[0], rest);
}
