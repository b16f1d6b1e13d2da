// The shell's own files, mapped for good. Their paths are ordinary text, as `installRoot` is.
import { native } from './addon.ts';

/** An ASCII file, or undefined if it cannot be read. */
export const mapText: (path: string) => string | undefined = native('mapText');

/** The bytes of a file, which must not be written to, or undefined if it cannot be read. */
export const mapBytes: (path: string) => Uint8Array | undefined = native('mapBytes');
