// Filename generation.
import type { Shell } from '../../state/index.ts';

/** The words that `source` generates, as plain text. */
export declare function generateFilenames(shell: Shell, source: string): string[];
/** Whether `source` ends in `(#q...)`, which asks for filename generation in a condition. */
export declare function hasExplicitQualifiers(shell: Shell, source: string): boolean;
