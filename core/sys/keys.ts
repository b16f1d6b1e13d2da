import { native } from './addon.ts';

/** Has the processor fetch the memory that the shell needs between Enter and the next prompt. It changes nothing. */
export const prefetchRoute: () => void = native('prefetchRoute');
