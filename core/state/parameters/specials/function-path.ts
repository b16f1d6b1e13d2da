// The default `fpath`. It is worked out when it is first read, so a script that autoloads nothing never pays for it.
import * as sys from '../../../sys/index.ts';

/** Where a zsh may be installed. The first that has a function library supplies it. */
const PREFIXES = ['/usr/local', '/usr', '/home/linuxbrew/.linuxbrew', '/opt/homebrew', '/run/current-system/sw'];
/** Where other packages put their functions, below `PREFIX/share/zsh`. */
const ADDITIONS = ['site-functions', 'vendor-functions', 'vendor-completions'];
const LOCAL_ADDITIONS = '/usr/local/share/zsh/site-functions';

function subfolders(folder: string): string[] {
  const status = sys.stat(folder);
  // Two links mean no subfolder, which saves reading the library's largest folders.
  const listing = typeof status === 'object' && status.links !== 2 ? sys.readDirectory(folder) : 0;
  if (typeof listing === 'number') return [];
  const isFolder = (name: string, index: number): boolean =>
    (listing.types[index] === 'unknown' ? sys.fileType(`${folder}/${name}`) : listing.types[index]) === 'directory';
  return listing.names
    .filter(isFolder)
    .sort()
    .map((name) => `${folder}/${name}`);
}

function descendants(folder: string): string[] {
  return subfolders(folder).flatMap((child) => [child, ...descendants(child)]);
}

/** The library below `PREFIX/share/zsh`: in `functions` or the newest `VERSION/functions`, flat or in subfolders. */
function libraryIn(share: string): string[] {
  const versions = subfolders(share)
    .filter((folder) => /\/\d[^/]*$/.test(folder))
    .map((folder) => ({ folder, key: folder.replace(/\d+/g, (digits) => digits.padStart(6, '0')) }))
    .sort((left, right) => (left.key < right.key ? 1 : -1));
  for (const root of [share, ...versions.map(({ folder }) => folder)].map((folder) => `${folder}/functions`)) {
    if (sys.fileType(`${root}/compinit`) === 'file') return [root];
    if (sys.fileType(`${root}/Completion/compinit`) === 'file') return descendants(root);
  }
  return [];
}

/** Functions that other packages install, then those of an installed zsh, then ours. */
export function defaultFunctionPath(): string[] {
  const shares = PREFIXES.map((prefix) => `${prefix}/share/zsh`).filter((share) => sys.fileType(share) === 'directory');
  const additions = shares
    .flatMap((share) => ADDITIONS.map((name) => `${share}/${name}`))
    .filter((folder) => sys.fileType(folder) === 'directory');
  const library = shares.map(libraryIn).find((folders) => folders.length > 0) ?? [];
  return [...new Set([LOCAL_ADDITIONS, ...additions, ...library, `${sys.textToBytes(sys.installRoot)}/functions`])];
}
