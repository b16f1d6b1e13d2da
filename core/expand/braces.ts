import type { Shell } from '../state/index.ts';

/** The words that the braces in `source` stand for, as sources. */
export declare function expandBraces(shell: Shell, source: string): string[];
