// V8 stops the shell for up to some ten milliseconds to collect its young heap. An idle shell can get that over with.
import { native } from './addon.ts';

/** Whether a collection now is likely to spare the next command one. */
export const hasMuchGarbage: () => boolean = native('hasMuchGarbage');

/** Collects the young heap, if `hasMuchGarbage`. */
export const collectGarbage: () => void = native('collectGarbage');

/** Readies the memory that V8 will allocate next. Call it about once for every 500 KB. It changes nothing but speed. */
export const prepareHeap: () => void = native('prepareHeap');
