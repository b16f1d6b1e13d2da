// The `limit` builtin.
import { sys } from 'tzsh/module';
import type { List } from './nodes.ts';
import type { Rc } from './state.ts';
import { TRUE } from './status.ts';

/** Suffixes and their worth, the largest first. */
type Units = Readonly<Record<string, bigint>>;

const TIME: Units = { h: 3600n, m: 60n, s: 1n };
const SIZE: Units = { g: 1n << 30n, m: 1n << 20n, k: 1n << 10n };
const RESOURCES: readonly (readonly [name: string, resource: sys.Resource, units: Units])[] = [
  ['cputime', 'cputime', TIME],
  ['filesize', 'filesize', SIZE],
  ['datasize', 'datasize', SIZE],
  ['stacksize', 'stacksize', SIZE],
  ['coredumpsize', 'coredumpsize', SIZE],
  ['descriptors', 'descriptors', {}],
  ['memoryuse', 'addressspace', SIZE],
  ['memoryrss', 'resident', SIZE],
  ['maxproc', 'maxproc', {}],
  ['memorylocked', 'memorylocked', SIZE],
  ['filelocks', 'maxfilelocks', {}],
];

function format(value: bigint, units: Units): string {
  if (value === sys.unlimited) return 'unlimited';
  const [suffix, worth] = Object.entries(units).find(([, unit]) => value > 0n && value % unit === 0n) ?? ['', 1n];
  return `${value / worth}${suffix}`;
}

function parse(text: string, units: Units): bigint | undefined {
  if (text === 'unlimited') return sys.unlimited;
  const clock = units === TIME && /^(\d+):(\d+)$/.exec(text);
  if (clock) return BigInt(clock[1]) * 60n + BigInt(clock[2]);
  const [, digits, suffix] = /^(\d+)([a-z]?)$/.exec(text) ?? [];
  if (digits === undefined || (suffix && !units[suffix])) return undefined;
  const value = BigInt(digits) * (units[suffix] ?? 1n);
  return value <= sys.unlimited ? value : undefined;
}

export function limit(rc: Rc, args: List): List {
  const side = args[0] === '-h' ? 'hard' : 'soft';
  const [wanted, text, extra] = args.slice(side === 'hard' ? 1 : 0);
  if (extra !== undefined) return rc.complain('rc: too many arguments to limit');
  const chosen = RESOURCES.filter(([name]) => wanted === undefined || name === wanted);
  if (chosen.length === 0) return rc.complain('no such limit');
  if (text === undefined) {
    return rc.print(
      chosen.map(([name, resource, units]) => `${name} \t${format(sys.getLimit(resource)[side], units)}\n`).join(''),
    );
  }
  const [[name, resource, units]] = chosen;
  const value = parse(text, units);
  if (value === undefined) return rc.complain('bad limit');
  const outcome = sys.setLimit(resource, { ...sys.getLimit(resource), [side]: value });
  return outcome < 0 ? rc.complainOf(name, outcome) : TRUE;
}
