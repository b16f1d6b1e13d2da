import { native } from './addon.ts';

/** The C library's `pow`, which rounds better than JavaScript's `**`. */
export const pow: (base: number, exponent: number) => number = native('pow');
