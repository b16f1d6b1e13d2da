// `limit` and `unlimit`, which bind only children unless they are given `-s`.
import { builtin, type BuiltinCall, BuiltinError, sys, warn } from 'tzsh/module';
import { capped, change, descriptions, KILOBYTE, type Measure, resolve, withHard } from './resources.ts';

const OPTIONS = { h: 'flag', s: 'flag' } as const;
const MEGABYTE = KILOBYTE * KILOBYTE;
const MEMORY_SCALES: Readonly<Record<string, bigint>> = {
  '': KILOBYTE,
  k: KILOBYTE,
  m: MEGABYTE,
  g: MEGABYTE * KILOBYTE,
};
const TIME_SCALES: Readonly<Record<string, bigint>> = { '': 1n, m: 60n, h: 3600n };

type Call = BuiltinCall<typeof OPTIONS>;

function parseValue(text: string, measure: Measure): bigint {
  if (text === 'unlimited') return sys.unlimited;
  const suffix = text.replace(/^\d+/, '');
  const number = BigInt(text.slice(0, text.length - suffix.length));
  if (measure === 'count' || measure === 'microseconds') {
    if (suffix === text) throw new BuiltinError('limit must be a number');
    return number;
  }
  if (measure === 'seconds' && /^:\d*$/.test(suffix)) return number * 60n + BigInt(suffix.slice(1));
  const scales = measure === 'seconds' ? TIME_SCALES : MEMORY_SCALES;
  const scale = suffix.length <= 1 ? scales[suffix.toLowerCase()] : undefined;
  if (scale === undefined) throw new BuiltinError(`unknown scaling factor: ${suffix}`);
  return number * scale;
}

function formatValue(value: bigint, measure: Measure): string {
  if (value === sys.unlimited) return 'unlimited';
  const twoDigits = (part: bigint): string => `${part % 60n}`.padStart(2, '0');
  switch (measure) {
    case 'memory':
      return value >= MEGABYTE ? `${value / MEGABYTE}MB` : `${value / KILOBYTE}kB`;
    case 'seconds':
      return `${value / 3600n}:${twoDigits(value / 60n)}:${twoDigits(value)}`;
    case 'microseconds':
      return `${value}us`;
    case 'count':
      return `${value}`;
  }
}

function show({ options, out }: Call, resource: sys.Resource): void {
  const value = sys.getLimit(resource, 'children')[options.h ? 'hard' : 'soft'];
  out.write(`${resource.padEnd(16)}${formatValue(value, descriptions[resource].measure)}\n`);
}

function apply(call: Call, resource: sys.Resource, wanted: sys.Limit): number {
  call.shell.processes.separate();
  const problem =
    wanted.soft > wanted.hard
      ? 'limit exceeds hard limit'
      : change(resource, wanted, call.options.s ? 'shell' : 'children');
  return problem === undefined ? 0 : warn(call, problem);
}

export const limit = builtin({ options: OPTIONS }, (call) => {
  const { options, operands } = call;
  let status = 0;
  for (const resource of operands.length === 0 ? sys.resourceNames : []) {
    if (options.s) status |= apply(call, resource, sys.getLimit(resource, 'children'));
    else show(call, resource);
  }
  for (let at = 0; at < operands.length; at += 2) {
    const resource = resolve(operands[at]);
    if (at + 1 === operands.length) {
      show(call, resource);
      break;
    }
    const value = capped(parseValue(operands[at + 1], descriptions[resource].measure));
    const present = sys.getLimit(resource, 'children');
    status |= apply(call, resource, options.h ? withHard(present, value) : { ...present, soft: value });
  }
  return status;
});

export const unlimit = builtin({ options: OPTIONS }, (call) => {
  let status = 0;
  for (const word of call.operands.length === 0 ? sys.resourceNames : call.operands) {
    const resource = resolve(word);
    const { soft, hard } = sys.getLimit(resource, 'children');
    status |= apply(call, resource, call.options.h ? { soft, hard: sys.unlimited } : { soft: hard, hard });
  }
  return status;
});
