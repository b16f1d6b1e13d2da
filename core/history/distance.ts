// How far a typed word is from a name, by the slips that fingers make.

/** The rows of a keyboard, unshifted and then shifted. Keys in neighbouring rows and columns are near each other. */
const KEYBOARDS = {
  qwerty: [
    '1234567890-=',
    'qwertyuiop[]',
    "asdfghjkl;'",
    'zxcvbnm,./',
    '',
    '!@#$%^&*()_+',
    'QWERTYUIOP{}',
    'ASDFGHJKL:"',
    'ZXCVBNM<>?',
  ],
  dvorak: [
    '1234567890[]',
    "',.pyfgcrl/=",
    'aoeuidhtns-',
    ';qjkxbmwvz',
    '',
    '!@#$%^&*(){}',
    '"<>PYFGCRL?+',
    'AOEUIDHTNS_',
    ':QJKXBMWVZ',
  ],
} as const;

/** The layout by which wrong keys are judged. */
export type Keyboard = keyof typeof KEYBOARDS;

function areNeighbours(one: string, other: string, keyboard: Keyboard): boolean {
  const rows: readonly string[] = KEYBOARDS[keyboard];
  const row = rows.findIndex((keys) => keys.includes(one));
  if (row < 0) return false;
  const column = rows[row].indexOf(one);
  const near = rows.slice(Math.max(0, row - 1), row + 2);
  return near.some((keys) => keys.slice(Math.max(0, column - 1), column + 2).includes(other));
}

/**
 * The cost of turning `typed` into `name` with at most `slips` slips, or Infinity. Wrong case and swapped letters cost
 * 1; a missing letter, an extra one and a neighbouring key cost 2.
 */
export function distance(name: string, typed: string, slips: number, keyboard: Keyboard): number {
  if (name === typed) return 0;
  if (Math.abs(name.length - typed.length) > slips) return Infinity;
  if (name.length === typed.length && name.toLowerCase() === typed.toLowerCase()) return 1;
  if (slips === 0) return Infinity;
  let at = 0;
  while (name[at] === typed[at]) at++;
  const after = (inName: number, inTyped: number): number =>
    distance(name.slice(at + inName), typed.slice(at + inTyped), slips - 1, keyboard);
  const [wanted, got] = [name.charAt(at), typed.charAt(at)];
  if (wanted === typed[at + 1] && got === name[at + 1]) return after(2, 2) + 1;
  if (wanted !== '' && got === name.charAt(at + 1)) return after(1, 0) + 2;
  if (got !== '' && wanted === typed.charAt(at + 1)) return after(0, 1) + 2;
  return wanted !== '' && got !== '' && areNeighbours(wanted, got, keyboard) ? after(1, 1) + 2 : Infinity;
}
