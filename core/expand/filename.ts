import type { Shell } from '../state/index.ts';

/** Expands `~` and `=`, from source to source. */
export declare function expandFilename(
  shell: Shell,
  source: string,
  place?: 'word' | 'assignment' | 'argument',
): string;
