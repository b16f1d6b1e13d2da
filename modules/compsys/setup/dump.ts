// The dump file. It is data behind a comment sign, with a checksum, and nothing in it is ever run by us.
import { sys } from 'tzsh/module';

export interface Dump {
  /** The folder of our own functions, and the state of all folders, when it was written. */
  readonly library: string;
  readonly signature: string;
  /** The arguments of `autoload -Uz`, for each call. */
  readonly autoloads: readonly (readonly string[])[];
  /** The arguments of `compdef`, for each file that defines widgets. */
  readonly widgets: readonly (readonly string[])[];
  readonly tables: Readonly<Record<string, readonly (readonly [key: string, value: string])[]>>;
}

// zsh's `compinit` sees that the first line is not its own and writes a new dump. With -C it reads the file without
// looking, and then the second line has it do so all the same.
const HEAD = '#tzsh completion dump, format 1\ncompinit -i -d "${(%):-%x}"; return\n';

function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** A dump says which files to load, so only the user's own is believed, or root's. */
function readTrusted(path: string): string | undefined {
  const descriptor = sys.open(path, { closeOnExec: true, nonBlocking: true });
  if (descriptor < 0) return undefined;
  const status = sys.fstat(descriptor);
  const isTrusted = typeof status === 'object' && status.type === 'file' && [0, sys.geteuid()].includes(status.uid);
  const content = isTrusted ? sys.readAll(descriptor) : undefined;
  sys.close(descriptor);
  return typeof content === 'string' ? content : undefined;
}

/** Undefined if the file is missing, damaged, another user's or zsh's. Lines added at the end do no harm. */
export function readDump(path: string): Dump | undefined {
  const content = readTrusted(path);
  if (content === undefined || !content.startsWith(HEAD)) return undefined;
  const [, sum, data] = /^#(\w+) ([^\n]*)\n/.exec(content.slice(HEAD.length)) ?? [];
  return data !== undefined && checksum(data) === sum ? JSON.parse(data) : undefined;
}

/** Replaces the file in one step, so that a shell that starts meanwhile sees the old dump or the new. */
export function writeDump(path: string, dump: Dump): boolean {
  const existing = sys.fileType(path);
  if (existing !== undefined && existing !== 'file') return false;
  const data = JSON.stringify(dump);
  const draft = `${path}.${sys.hostname()}.${sys.getpid()}`;
  const descriptor = sys.open(draft, { write: true, create: true, exclusive: true, closeOnExec: true, mode: 0o600 });
  if (descriptor < 0) return false;
  const written = sys.write(descriptor, `${HEAD}#${checksum(data)} ${data}\n`) >= 0;
  sys.close(descriptor);
  if (written && sys.rename(draft, path) === 0) return true;
  sys.unlink(draft);
  return false;
}
