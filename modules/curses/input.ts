// Keys and the mouse.
import { BuiltinError, sys } from 'tzsh/module';
import { curses } from './addon.ts';
import { type Screen, strictInteger, type Subcommand } from './screen.ts';

// The numbers are those of curses.h. Each button has a bit for each action, and the modifiers follow the last button.
const Key = {
  break: 0o401,
  f1: 0o411,
  f63: 0o507,
  softReset: 0o530,
  reset: 0o531,
  mouse: 0o631,
  resize: 0o632,
} as const;
const ACTIONS = ['RELEASED', 'PRESSED', 'CLICKED', 'DOUBLE_CLICKED', 'TRIPLE_CLICKED'];
const BUTTON_BITS = 5 * ACTIONS.length;
const MODIFIERS = { SHIFT: 2 << BUTTON_BITS, CTRL: 1 << BUTTON_BITS, ALT: 4 << BUTTON_BITS };
const MOTION = 8 << BUTTON_BITS;

function keyName(code: number): string {
  const name = curses.keyName(code);
  return name?.startsWith('KEY_') ? name.replace(/^KEY_|[()]/g, '') : `${code}`;
}

/** The names of the keys in the order of curses.h, where `F0` stands for all the function keys. */
export function keyNames(): string[] {
  const codes = new Set<number>([Key.break, Key.softReset, Key.reset]);
  for (let code: number = Key.break; code <= Key.resize; code++) if (code < Key.f1 || code > Key.f63) codes.add(code);
  return [...codes].map(keyName);
}

function watchMouse(screen: Screen, wanted: boolean): void {
  const events = wanted ? MOTION - 1 + (screen.reportsMotion ? MOTION : 0) : 0;
  if (events !== screen.mouseEvents) curses.watchMouse((screen.mouseEvents = events));
}

function describeMouse(): string[] | undefined {
  const event = curses.readMouse();
  if (event === undefined) return undefined;
  const words = event.place.map(String);
  for (let bit = 0; bit < BUTTON_BITS; bit++) {
    if (event.buttons & (1 << bit))
      words.push(`${ACTIONS[bit % ACTIONS.length]}${Math.floor(bit / ACTIONS.length) + 1}`);
  }
  for (const [name, bit] of Object.entries(MODIFIERS)) if (event.buttons & bit) words.push(name);
  return words;
}

export const input: Subcommand = {
  operands: [1, 4],
  run(screen, [name, forCharacter = 'REPLY', forKey, forMouse], { shell }) {
    const { handle } = screen.window(name);
    curses.keypad(handle, forKey !== undefined);
    watchMouse(screen, forMouse !== undefined);
    const key = shell.code.retryInterrupted(() => curses.readKey(handle));
    if (typeof key !== 'object') return 1;
    shell.parameters.set(forCharacter, key.isNamed ? '' : (sys.encodeCharacter(key.code) ?? '?'));
    if (forKey !== undefined) shell.parameters.set(forKey, key.isNamed ? keyName(key.code) : '');
    if (forMouse === undefined) return 0;
    const click = key.isNamed && key.code === Key.mouse ? describeMouse() : [];
    shell.parameters.set(forMouse, click ?? []);
    return click === undefined ? 1 : 0;
  },
};

export const timeout: Subcommand = {
  operands: [2, 2],
  run(screen, [name, time]) {
    curses.setTimeout(screen.window(name).handle, strictInteger(time, `timeout requires an integer: ${time}`));
  },
};

export const mouse: Subcommand = {
  operands: [0, Infinity],
  run(screen, words) {
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
      if (word === 'delay')
        curses.mouseinterval(strictInteger(words.shift(), 'mouse delay requires an integer argument'));
      else if (/^[-+]?motion$/.test(word)) screen.reportsMotion = !word.startsWith('-');
      else throw new BuiltinError(`unrecognised mouse command: ${word}`);
    }
  },
};
