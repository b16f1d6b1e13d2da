import type { Shell } from '../../state/index.ts';
import type { List } from '../../syntax/index.ts';
import * as sys from '../../sys/index.ts';
import { type CompiledFile, DamagedFile, decodeCompiledFile, formatOf, HEADER_SIZE } from './format.ts';
import { type CompiledUnit, parseUnit } from './unit.ts';

/** What the name of a compiled file ends in. */
export const COMPILED_SUFFIX = '.zwc';

/** The name by which a unit is looked up: the last part of the name that it was compiled under. */
export function unitName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The first bytes of a file, which tell its format. */
export function readHeader(path: string): string | number {
  const descriptor = sys.open(path, { closeOnExec: true, nonBlocking: true });
  if (descriptor < 0) return descriptor;
  const header = sys.read(descriptor, HEADER_SIZE);
  sys.close(descriptor);
  return header;
}

function readCompiledFile(path: string): CompiledFile | DamagedFile | undefined {
  const header = readHeader(path);
  const bytes = typeof header === 'string' && formatOf(header) === 'ours' ? sys.readFile(path) : undefined;
  return typeof bytes === 'string' ? decodeCompiledFile(bytes) : undefined;
}

/** Keeps digests, which are asked for one function after another. */
class Digests {
  private readonly known = new Map<string, { stamp: string; file: CompiledFile | DamagedFile | undefined }>();

  read(path: string, status: sys.FileStatus): CompiledFile | DamagedFile | undefined {
    const stamp = [status.device, status.inode, status.size, status.ctime, status.ctimeNanoseconds].join();
    const known = this.known.get(path);
    if (known?.stamp === stamp) return known.file;
    const file = readCompiledFile(path);
    if (file === undefined || (!(file instanceof DamagedFile) && file.units.length > 1))
      this.known.set(path, { stamp, file });
    return file;
  }
}

/** The unit `name` of the compiled file at `path`, if that is ours and none of `rivals` prevails over it. */
export function findUnit(
  shell: Shell,
  path: string,
  name: string,
  rivals: readonly string[],
): CompiledUnit | undefined {
  const status = sys.stat(path);
  if (typeof status === 'number') return undefined;
  if (rivals.map((rival) => sys.stat(rival)).some((rival) => typeof rival !== 'number' && prevails(rival, status)))
    return undefined;
  const file = shell.service(Digests).read(path, status);
  if (!(file instanceof DamagedFile)) return file?.units.find((unit) => unitName(unit.name) === name);
  shell.diagnostics.warn(`${path}: invalid description: ${unitName(file.unit)}`);
  return undefined;
}

function prevails(rival: sys.FileStatus, compiled: sys.FileStatus): boolean {
  // Another user must not be able to replace a script by putting a compiled file beside it.
  if (compiled.uid !== rival.uid && compiled.uid !== 0 && compiled.uid !== sys.geteuid()) return true;
  // Whole seconds are compared, since copying and unpacking files seldom keep their order any finer.
  return rival.mtime > compiled.mtime;
}

/** The compiled form of the script at `path`, if there is one that is up to date. `path` may itself be compiled. */
export function findCompiledScript(shell: Shell, path: string): List | undefined {
  const unit = path.endsWith(COMPILED_SUFFIX)
    ? findUnit(shell, path, unitName(path).slice(0, -COMPILED_SUFFIX.length), [])
    : findUnit(shell, path + COMPILED_SUFFIX, unitName(path), [path]);
  return unit && parseUnit(unit);
}
