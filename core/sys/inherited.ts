import { installRoot, native } from './addon.ts';
import { textToBytes } from './text.ts';

/** What the shell was started with, byte for byte. */
export interface InheritedState {
  /** The arguments, beginning with the name that the shell was started under. */
  readonly argv: string[];
  /** The environment's entries in their order, normally of the form `NAME=value`. */
  readonly environment: string[];
  /** The signals that were ignored, and still are. */
  readonly ignoredSignals: number[];
  /** The package's folder. */
  readonly root: string;
  /** The path of the launcher, `bin/tzsh`. */
  readonly executable: string;
}

const restoreProcess: () => Omit<InheritedState, 'root' | 'executable'> = native('restoreProcess');

/**
 * Undoes what Node did to the process (descriptors, signals, limits) and returns what the launcher
 * recorded. Call it once, before anything else. The locale is "C" until `setLocale` is called.
 */
export function takeInheritedState(): InheritedState {
  const root = textToBytes(installRoot);
  return { root, executable: `${root}/bin/tzsh`, ...restoreProcess() };
}

/** Replaces the command line that `ps` shows, as far as there is room. */
export const setTitle: (title: string) => void = native('setTitle');

/** Gives `Math.random` and `node:crypto` seeds of this process's own. Call it before anything uses them. */
export const reseedLibraries: () => void = native('reseedLibraries');
