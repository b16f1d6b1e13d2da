// The modifiers that take a path apart or make it absolute.
import { Directories, type Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';

const SLASH = 0x2f;

/** The index at which the run of slashes that ends at `end` starts. */
function beforeSlashes(path: string, end: number): number {
  let index = end;
  while (index > 0 && path.charCodeAt(index - 1) === SLASH) index--;
  return index;
}

/** The index at which the component that ends at `end` starts. */
function componentStart(path: string, end: number): number {
  return end === 0 ? 0 : path.lastIndexOf('/', end - 1) + 1;
}

/** `:h` */
export function head(path: string): string {
  const start = componentStart(path, beforeSlashes(path, path.length));
  const end = beforeSlashes(path, start);
  if (end > 0) return path.slice(0, end);
  // Exactly two slashes at the start name a root of their own on some systems.
  return path[0] !== '/' ? '.' : start === 2 ? '//' : '/';
}

/** `:h3`: the first `count` components, of which the root is one. */
export function leadingComponents(path: string, count: number): string {
  const limit = beforeSlashes(path, path.length);
  let left = count;
  for (const { index } of path.matchAll(/\/+/g)) {
    if (index > 0 && index >= limit) break;
    if (--left === 0) return path.slice(0, Math.max(index, 1));
  }
  return path;
}

/** `:t`, and `:t3`: the last `count` components. */
export function tail(path: string, count: number): string {
  const end = beforeSlashes(path, path.length);
  let start = componentStart(path, end);
  for (let left = count; left > 1 && start > 0; left--) start = componentStart(path, beforeSlashes(path, start));
  return path.slice(start, end);
}

function extensionDot(path: string): number {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') ? dot : path.length;
}

/** `:r` */
export function root(path: string): string {
  return path.slice(0, extensionDot(path));
}

/** `:e` */
export function extension(path: string): string {
  return path.slice(extensionDot(path) + 1);
}

function fromRoot(shell: Shell, path: string): string {
  return path.startsWith('/') ? path : `${shell.service(Directories).physical()}/${path}`;
}

/** `:a` */
export function absolute(shell: Shell, path: string): string {
  if (path === '') return path;
  const kept: string[] = [];
  for (const component of fromRoot(shell, path).split('/')) {
    if (component === '..') kept.pop();
    else if (component !== '' && component !== '.') kept.push(component);
  }
  return `/${kept.join('/')}`;
}

/** `:P`: links are resolved as far as the path exists, and the rest is kept. */
export function resolved(shell: Shell, path: string): string {
  const full = fromRoot(shell, path);
  for (let end = full.length; end > 0; end = full.lastIndexOf('/', end - 1)) {
    const real = sys.realpath(full.slice(0, end));
    if (typeof real === 'string') return real === '/' && end < full.length ? full.slice(end) : real + full.slice(end);
  }
  return full;
}
