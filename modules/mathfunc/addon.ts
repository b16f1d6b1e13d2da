import { loadAddon } from 'tzsh/module';

interface Calls {
  /** The functions from one float to another, and from two, by name. */
  readonly unary: Readonly<Record<string, (x: number) => number>>;
  readonly binary: Readonly<Record<string, (x: number, y: number) => number>>;
  readonly atan2: (y: number, x: number) => number;
  readonly ilogb: (x: number) => number;
  readonly jn: (order: number, x: number) => number;
  readonly yn: (order: number, x: number) => number;
  readonly ldexp: (x: number, power: number) => number;
  readonly signgam: () => number;
  /** The generator behind `$RANDOM`. */
  readonly rand: () => number;
}

/** The C library's functions. */
export const calls: Calls = loadAddon('mathfunc');
