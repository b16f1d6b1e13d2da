// Transpiled modules, kept in the user's cache folder so that a start-up file does not run esbuild each time.
// A file holds one line of JSON, [format, entry, files, stamps], and then the code. Any that does not fit is remade.
import { toBytes, toText } from '../../sdk/host.ts';
import type { Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';

const FORMAT = 'tzsh-module-code 1';

function cacheFolder(shell: Shell): string | undefined {
  const { parameters } = shell;
  const base = parameters.getScalar('XDG_CACHE_HOME') || `${parameters.getScalar('HOME') || '.'}/.cache`;
  return base.startsWith('/') ? `${base}/tzsh/modules` : undefined;
}

function fileNameFor(entry: string): string {
  let hash = 0;
  for (let at = 0; at < entry.length; at++) hash = (Math.imul(hash, 31) + entry.charCodeAt(at)) | 0;
  return `${(hash >>> 0).toString(16)}.cjs`;
}

function stampOf(file: string): string {
  const status = sys.stat(file);
  return typeof status === 'number' ? '' : `${status.inode} ${status.size} ${status.ctime}.${status.ctimeNanoseconds}`;
}

function headerFor(entry: string, files: readonly string[]): string {
  return JSON.stringify([FORMAT, toBytes(entry), files, files.map(stampOf)]);
}

function filesIn(header: string): string[] {
  try {
    const files: unknown = JSON.parse(header)[2];
    return Array.isArray(files) ? files.map(String) : [];
  } catch {
    return [];
  }
}

/** The stored code of `entry`, if this user stored it and none of its files has changed since. */
export function readCachedCode(shell: Shell, entry: string): string | undefined {
  const folder = cacheFolder(shell);
  const descriptor = folder === undefined ? -1 : sys.open(`${folder}/${fileNameFor(entry)}`, { closeOnExec: true });
  if (descriptor < 0) return undefined;
  const status = sys.fstat(descriptor);
  const content = typeof status !== 'number' && status.uid === sys.geteuid() ? sys.readAll(descriptor) : undefined;
  sys.close(descriptor);
  if (typeof content !== 'string') return undefined;
  const header = content.slice(0, content.indexOf('\n'));
  return header === headerFor(entry, filesIn(header)) ? toText(content.slice(header.length + 1)) : undefined;
}

function makeFolder(path: string): void {
  if (sys.mkdir(path, 0o700) !== -sys.errno.ENOENT) return;
  makeFolder(path.slice(0, path.lastIndexOf('/')) || '/');
  sys.mkdir(path, 0o700);
}

/** Stores the code if it can. `readAt` is the second in which its `files` were read. */
export function writeCachedCode(
  shell: Shell,
  entry: string,
  code: string,
  { files, readAt }: { readonly files: readonly string[]; readonly readAt: number },
): void {
  const folder = cacheFolder(shell);
  // A file that was changed in that same second may have been changed again since it was read.
  const isSettled = (file: string): boolean => {
    const status = sys.stat(file);
    return typeof status !== 'number' && status.ctime < readAt;
  };
  if (folder === undefined || !files.every(isSettled)) return;
  makeFolder(folder);
  const draft = sys.temporaryFile(`${folder}/draft`);
  if (typeof draft === 'number') return;
  const written = sys.write(draft.fd, `${headerFor(entry, files)}\n${toBytes(code)}`);
  sys.close(draft.fd);
  if (written < 0 || sys.rename(draft.path, `${folder}/${fileNameFor(entry)}`) < 0) sys.unlink(draft.path);
}
