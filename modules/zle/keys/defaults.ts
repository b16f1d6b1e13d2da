// The standard keymaps. In these tables `^X` is a control character.
import type { ModuleShell } from 'tzsh/module';
import { Keymap } from './keymap.ts';

/** The keys of each widget, separated by blanks; `␣` is a space. */
type Table = Readonly<Record<string, string>>;

const ESCAPE = '\x1b';

const EMACS: Table = {
  'set-mark-command': '^@',
  'beginning-of-line': '^A',
  'backward-char': '^B',
  'delete-char-or-list': '^D',
  'end-of-line': '^E',
  'forward-char': '^F',
  'send-break': '^G',
  'backward-delete-char': '^H ^?',
  'expand-or-complete': '^I',
  'accept-line': '^J ^M',
  'kill-line': '^K',
  'clear-screen': '^L',
  'down-line-or-history': '^N',
  'accept-line-and-down-history': '^O',
  'up-line-or-history': '^P',
  'push-line': '^Q',
  'history-incremental-search-backward': '^R ^Xr',
  'history-incremental-search-forward': '^S ^Xs',
  'transpose-chars': '^T',
  'kill-whole-line': '^U',
  'quoted-insert': '^V',
  'backward-kill-word': '^W',
  'vi-match-bracket': '^X^B',
  'vi-find-next-char': '^X^F',
  'vi-join': '^X^J',
  'kill-buffer': '^X^K',
  'infer-next-history': '^X^N',
  'overwrite-mode': '^X^O',
  undo: '^_ ^X^U ^Xu',
  'vi-cmd-mode': '^X^V',
  'exchange-point-and-mark': '^X^X',
  'expand-word': '^X*',
  'what-cursor-position': '^X=',
  'list-expand': '^XG ^Xg',
  yank: '^Y',
};

/** These follow an escape, or with `bindkey -m` have the meta bit set. */
const EMACS_META: Table = {
  'list-choices': '^D',
  'send-break': '^G',
  'backward-kill-word': '^H ^?',
  'self-insert-unmeta': '^I ^J ^M',
  'clear-screen': '^L',
  'copy-prev-word': '^_',
  'expand-history': '␣ !',
  'quote-region': '"',
  'spell-word': '$ S s',
  'quote-line': "'",
  'neg-argument': '-',
  'insert-last-word': '. _',
  'digit-argument': '0 1 2 3 4 5 6 7 8 9',
  'beginning-of-buffer-or-history': '<',
  'end-of-buffer-or-history': '>',
  'which-command': '?',
  'accept-and-hold': 'A a',
  'backward-word': 'B b',
  'capitalize-word': 'C c',
  'kill-word': 'D d',
  'forward-word': 'F f',
  'get-line': 'G g',
  'run-help': 'H h',
  'down-case-word': 'L l',
  'history-search-forward': 'N n',
  'history-search-backward': 'P p',
  'push-line': 'Q q',
  'transpose-words': 'T t',
  'up-case-word': 'U u',
  'copy-region-as-kill': 'W w',
  'execute-named-cmd': 'x',
  'yank-pop': 'y',
  'execute-last-named-cmd': 'z',
  'vi-goto-column': '|',
};

const VI_BOTH: Table = { 'list-choices': '^D', 'list-expand': '^G', 'accept-line': '^J ^M', 'clear-screen': '^L' };

const VI_INSERT: Table = {
  'vi-backward-delete-char': '^H ^?',
  'expand-or-complete': '^I',
  'vi-quoted-insert': '^Q ^V',
  redisplay: '^R',
  'vi-kill-line': '^U',
  'vi-backward-kill-word': '^W',
  'vi-cmd-mode': '^[',
  'undefined-key': '^@ ^X',
};

const VI_COMMAND: Table = {
  'vi-backward-char': '^H ^? h',
  'down-history': '^N',
  'up-history': '^P',
  redo: '^R',
  beep: '^[',
  'vi-forward-char': '␣ l',
  'vi-set-buffer': '"',
  'pound-insert': '#',
  'vi-end-of-line': '$',
  'vi-match-bracket': '%',
  'vi-goto-mark-line': "'",
  'vi-down-line-or-history': '+',
  'vi-rev-repeat-find': ',',
  'vi-up-line-or-history': '-',
  'vi-repeat-change': '.',
  'vi-history-search-backward': '/',
  'vi-digit-or-beginning-of-line': '0',
  'digit-argument': '1 2 3 4 5 6 7 8 9',
  'execute-named-cmd': ':',
  'vi-repeat-find': ';',
  'vi-unindent': '<',
  'list-choices': '=',
  'vi-indent': '>',
  'vi-history-search-forward': '?',
  'vi-add-eol': 'A',
  'vi-backward-blank-word': 'B',
  'vi-change-eol': 'C',
  'vi-kill-eol': 'D',
  'vi-forward-blank-word-end': 'E',
  'vi-find-prev-char': 'F',
  'vi-fetch-history': 'G',
  'vi-insert-bol': 'I',
  'vi-join': 'J',
  'vi-rev-repeat-search': 'N',
  'vi-open-line-above': 'O',
  'vi-put-before': 'P',
  'vi-replace': 'R',
  'vi-change-whole-line': 'S',
  'vi-find-prev-char-skip': 'T',
  'visual-line-mode': 'V',
  'vi-forward-blank-word': 'W',
  'vi-backward-delete-char': 'X',
  'vi-yank-whole-line': 'Y',
  'vi-first-non-blank': '^ _',
  'vi-goto-mark': '`',
  'vi-add-next': 'a',
  'vi-backward-word': 'b',
  'vi-change': 'c',
  'vi-delete': 'd',
  'vi-forward-word-end': 'e',
  'vi-find-next-char': 'f',
  'vi-backward-blank-word-end': 'gE',
  'vi-up-case': 'gU',
  'what-cursor-position': 'ga',
  'vi-backward-word-end': 'ge',
  'beginning-of-buffer-or-history': 'gg',
  'vi-down-case': 'gu',
  'vi-oper-swap-case': 'g~',
  'vi-insert': 'i',
  'down-line-or-history': 'j',
  'up-line-or-history': 'k',
  'vi-set-mark': 'm',
  'vi-repeat-search': 'n',
  'vi-open-line-below': 'o',
  'vi-put-after': 'p',
  'vi-replace-chars': 'r',
  'vi-substitute': 's',
  'vi-find-next-char-skip': 't',
  undo: 'u',
  'visual-mode': 'v',
  'vi-forward-word': 'w',
  'vi-delete-char': 'x',
  'vi-yank': 'y',
  'vi-goto-column': '|',
  'vi-swap-case': '~',
};

const TEXT_OBJECTS: Table = {
  'select-a-blank-word': 'aW',
  'select-a-shell-word': 'aa',
  'select-a-word': 'aw',
  'select-in-blank-word': 'iW',
  'select-in-shell-word': 'ia',
  'select-in-word': 'iw',
  'down-line': 'j',
  'up-line': 'k',
};

const VISUAL: Table = {
  'deactivate-region': '^[',
  'vi-up-case': 'U',
  'exchange-point-and-mark': 'o',
  'put-replace-selection': 'p',
  'vi-down-case': 'u',
  'vi-delete': 'x',
  'vi-oper-swap-case': '~',
};

/** Up, down, right and left: the terminfo name, and the last byte of the usual sequences. */
const ARROWS = [
  ['kcuu1', 'A'],
  ['kcud1', 'B'],
  ['kcuf1', 'C'],
  ['kcub1', 'D'],
] as const;

function decode(spelling: string): string {
  if (spelling === '␣') return ' ';
  if (spelling[0] !== '^' || spelling.length === 1) return spelling;
  return String.fromCharCode(spelling.charCodeAt(1) ^ 0x40) + decode(spelling.slice(2));
}

function each(table: Table, use: (keys: string, widget: string) => void): void {
  for (const widget in table) for (const spelling of table[widget].split(' ')) use(decode(spelling), widget);
}

function filled(keymap: Keymap, ...tables: Table[]): Keymap {
  for (const table of tables) each(table, (keys, widget) => keymap.bind(keys, widget));
  return keymap;
}

function inserting(first: number, widget = 'self-insert'): Keymap {
  const keymap = new Keymap();
  keymap.bindRange(first, 0xff, widget);
  return keymap;
}

function bindArrows(shell: ModuleShell, keymap: Keymap, widgets: readonly string[]): void {
  widgets.forEach((widget, index) => {
    const [capability, letter] = ARROWS[index];
    const own = shell.screen.sequence(capability);
    for (const keys of [`${ESCAPE}[${letter}`, `${ESCAPE}O${letter}`]) keymap.bind(keys, widget);
    if (own.length > 1) keymap.bind(own, widget);
  });
}

/** A fresh set of the standard keymaps. */
export function standardKeymaps(shell: ModuleShell): Record<string, Keymap> {
  const emacs = filled(inserting(0x20), EMACS);
  each(EMACS_META, (keys, widget) => emacs.bind(ESCAPE + keys, widget));
  const viins = filled(inserting(0), VI_BOTH, VI_INSERT);
  const vicmd = filled(new Keymap(), VI_BOTH, VI_COMMAND);
  for (const letter of 'Uu~') vicmd.bind(`g${letter}${letter}`, { keys: `g${letter}g${letter}` });
  const viopp = filled(new Keymap(), TEXT_OBJECTS, { 'vi-cmd-mode': '^[' });
  const visual = filled(new Keymap(), TEXT_OBJECTS, VISUAL);
  for (const keymap of [emacs, viins, vicmd]) {
    const style = keymap === emacs ? '' : 'vi-';
    const sideways = [`${style}forward-char`, `${style}backward-char`];
    bindArrows(shell, keymap, ['up-line-or-history', 'down-line-or-history', ...sideways]);
    keymap.bind(`${ESCAPE}[200~`, 'bracketed-paste');
  }
  for (const keymap of [viopp, visual]) bindArrows(shell, keymap, ['up-line', 'down-line']);
  const safe = filled(inserting(0, '.self-insert'), { '.accept-line': '^J ^M' });
  safe.isProtected = true;
  const command = filled(new Keymap(), { 'send-break': '^G', 'accept-line': '^J ^M' });
  return { emacs, viins, vicmd, viopp, visual, isearch: new Keymap(), command, '.safe': safe };
}

/** Adds emacs's meta keys to a keymap, where they are unbound or insert themselves. */
export function bindMetaKeys(keymap: Keymap): void {
  each(EMACS_META, (key, widget) => {
    const meta = String.fromCharCode(key.charCodeAt(0) | 0x80);
    if ((keymap.get(meta) ?? 'self-insert') === 'self-insert') keymap.bind(meta, widget);
  });
}
