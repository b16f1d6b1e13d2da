import { BuiltinError, sys } from 'tzsh/module';

/** How `limit` reads and shows a value. */
export type Measure = 'memory' | 'seconds' | 'microseconds' | 'count';

/** What the builtins know of a resource. */
export interface Description {
  readonly measure: Measure;
  /** Its option of `ulimit`, its heading there, and how much one of that command's units is. */
  readonly letter: string | undefined;
  readonly heading: string;
  readonly unit: bigint;
}

const BLOCK = 512n;
export const KILOBYTE = 1024n;

function described(measure: Measure, letter: string | undefined, heading: string, unit: bigint = 1n): Description {
  return { measure, letter, heading, unit };
}

export const descriptions: Readonly<Record<sys.Resource, Description>> = {
  cputime: described('seconds', 't', 'cpu time (seconds)'),
  filesize: described('memory', 'f', 'file size (blocks)', BLOCK),
  datasize: described('memory', 'd', 'data seg size (kbytes)', KILOBYTE),
  stacksize: described('memory', 's', 'stack size (kbytes)', KILOBYTE),
  coredumpsize: described('memory', 'c', 'core file size (blocks)', BLOCK),
  resident: described('memory', 'm', 'resident set size (kbytes)', KILOBYTE),
  maxproc: described('count', 'u', 'processes'),
  descriptors: described('count', 'n', 'file descriptors'),
  memorylocked: described('memory', 'l', 'locked-in-memory size (kbytes)', KILOBYTE),
  addressspace: described('memory', 'v', 'address space (kbytes)', KILOBYTE),
  maxfilelocks: described('count', 'x', 'file locks'),
  sigpending: described('count', 'i', 'pending signals'),
  msgqueue: described('count', 'q', 'bytes in POSIX msg queues'),
  nice: described('count', 'e', 'max nice'),
  rt_priority: described('count', 'r', 'max rt priority'),
  rt_time: described('microseconds', undefined, 'rt cpu time (microseconds)'),
};

/** The resource that the system knows by a number. */
export function numbered(number: number): sys.Resource {
  const resource = number < 0 ? undefined : sys.resourceNames.at(number);
  if (resource === undefined) throw new BuiltinError(`can't read limit: ${sys.errorText(sys.errno.EINVAL)}`);
  return resource;
}

/** The resource that a number, or the start of a name, stands for. */
export function resolve(word: string): sys.Resource {
  if (/^\d/.test(word)) return numbered(Number.parseInt(word, 10));
  const candidates = sys.resourceNames.filter((name) => name.startsWith(word));
  if (candidates.length === 1) return candidates[0];
  throw new BuiltinError(
    `${candidates.length === 0 ? 'no such resource' : 'ambiguous resource specification'}: ${word}`,
  );
}

/** `limit` with its hard value changed. The soft one comes down with it if it must. */
export function withHard(limit: sys.Limit, hard: bigint): sys.Limit {
  return { hard, soft: limit.soft < hard ? limit.soft : hard };
}

/** A value that is too large for the system to hold does not limit. */
export function capped(value: bigint): bigint {
  return value < sys.unlimited ? value : sys.unlimited;
}

/** Sets a limit, and says what is wrong if it cannot. */
export function change(resource: sys.Resource, limit: sys.Limit, scope: sys.LimitScope): string | undefined {
  if (limit.hard > sys.getLimit(resource).hard && sys.geteuid() !== 0) return "can't raise hard limits";
  const outcome = sys.setLimit(resource, limit, scope);
  return outcome < 0 ? `setrlimit failed: ${sys.errorText(outcome)}` : undefined;
}
