// The subcommands that change or read a window's cells.
import { type BuiltinCall, BuiltinError, sys, warn } from 'tzsh/module';
import { curses, statusOf } from './addon.ts';
import type { Screen, Subcommand } from './screen.ts';

/** The bits are those of curses.h. */
export const attributes: ReadonlyMap<string, number> = new Map([
  ['blink', 1 << 19],
  ['bold', 1 << 21],
  ['dim', 1 << 20],
  ['reverse', 1 << 18],
  ['standout', 1 << 16],
  ['underline', 1 << 17],
]);

/** In the order of their numbers, but for `default`, which is -1. */
export const colors: readonly string[] = [
  'black',
  'red',
  'green',
  'yellow',
  'blue',
  'magenta',
  'cyan',
  'white',
  'default',
];

const MOST_PAIRS = 0x7fff;
const SPACE = 32;

function colorNumber(call: BuiltinCall, name: string, ground: string): number | undefined {
  if (name === 'default') return -1;
  if (/^\d{1,4}$/.test(name)) return Number(name);
  if (colors.includes(name)) return colors.indexOf(name);
  warn(call, `${ground} color \`${name}' not known`);
  return undefined;
}

/** The number of the pair `foreground/background`, which is defined on first use. */
function pairNumber({ pairs }: Screen, call: BuiltinCall, name: string): number | undefined {
  if (pairs.includes(name)) return pairs.indexOf(name);
  const slash = name.indexOf('/');
  const foreground = colorNumber(call, name.slice(0, slash), 'foreground');
  const background = colorNumber(call, name.slice(slash + 1), 'background');
  if (foreground === undefined || background === undefined || pairs.length > MOST_PAIRS) return undefined;
  return curses.init_pair(pairs.length, foreground, background) < 0 ? undefined : pairs.push(name) - 1;
}

/** What one word of `attr` or `bg` asks for. Undefined if it is wrong. */
function readStyle(
  screen: Screen,
  call: BuiltinCall,
  word: string,
): { pair: number } | { bit: number; on: boolean } | undefined {
  if (word.includes('/')) {
    const pair = pairNumber(screen, call, word);
    return pair === undefined ? undefined : { pair };
  }
  const name = word.replace(/^[-+]/, '');
  const bit = attributes.get(name);
  if (bit === undefined) warn(call, `attribute \`${name}' not known`);
  return bit === undefined ? undefined : { bit, on: !word.startsWith('-') };
}

export const attr: Subcommand = {
  operands: [2, Infinity],
  run(screen, [name, ...words], call) {
    const { handle } = screen.window(name);
    let status = 0;
    for (const word of words) {
      const style = readStyle(screen, call, word);
      if (style === undefined) status = 1;
      else if ('pair' in style) status |= statusOf(curses.setPair(handle, style.pair));
      else status |= statusOf((style.on ? curses.wattron : curses.wattroff)(handle, style.bit));
    }
    return status;
  },
};

export const bg: Subcommand = {
  operands: [2, Infinity],
  run(screen, [name, ...words], call) {
    const { handle } = screen.window(name);
    const filler = words.findLast((word) => word.startsWith('@'))?.slice(1);
    const styles = words.filter((word) => !word.startsWith('@')).map((word) => readStyle(screen, call, word));
    let [bits, pair] = [0, 0];
    for (const style of styles) {
      if (style === undefined) return 1;
      if ('pair' in style) pair = style.pair;
      else bits = style.on ? bits | style.bit : bits & ~style.bit;
    }
    return statusOf(curses.setBackground(handle, filler ? sys.decodeCharacter(filler, 0).code : SPACE, bits, pair));
  },
};

export const char: Subcommand = {
  operands: [2, 2],
  run(screen, [name, text]) {
    const { handle } = screen.window(name);
    return text === '' ? 1 : statusOf(curses.addText(handle, text.slice(0, sys.characterLength(text, 0))));
  },
};

export const string: Subcommand = {
  operands: [2, 2],
  run: (screen, [name, text]) => statusOf(curses.addText(screen.window(name).handle, text)),
};

export const border: Subcommand = {
  operands: [1, 1],
  run: (screen, [name]) => statusOf(curses.box(screen.window(name).handle, 0, 0)),
};

export const clear: Subcommand = {
  operands: [1, 2],
  run(screen, [name, extent]) {
    const { handle } = screen.window(name);
    if (extent === undefined) return statusOf(curses.werase(handle));
    if (extent === 'redraw') return statusOf(curses.wclear(handle));
    if (extent === 'eol') return statusOf(curses.wclrtoeol(handle));
    if (extent === 'bot') return statusOf(curses.wclrtobot(handle));
    throw new BuiltinError("`clear' expects `redraw', `eol' or `bot'");
  },
};

export const querychar: Subcommand = {
  operands: [1, 2],
  run(screen, [name, array = 'reply'], { shell }) {
    const cell = curses.readCell(screen.window(name).handle);
    if (cell === undefined) return 1;
    const names = [...attributes].filter(([, bit]) => cell.attributes & bit).map(([attribute]) => attribute);
    shell.parameters.set(array, [sys.encodeCharacter(cell.code) ?? '?', screen.pairs[cell.pair] ?? '0', ...names]);
    return 0;
  },
};
