// The parameters that the shell uses: they say how it is to behave.
import * as sys from '../../../sys/index.ts';
import type { Shell } from '../../shell.ts';
import { Terminal } from '../../terminal.ts';
import type { SpecialDefinition } from '../lifecycle.ts';
import { adjusted, fieldCell, integerIn, scalarIn, StoredCell } from './cell.ts';

const HISTORY_CHARACTERS = '!^#';

/** Whether the shell was started as `sh` or `ksh`. */
export function isPosixShell({ options }: Shell): boolean {
  return options.emulation === 'sh' || options.emulation === 'ksh';
}

function isValidText(text: string): boolean {
  return (
    !sys.needsDecoding(text) || sys.splitCharacters(text).every((character) => sys.decodeCharacter(character, 0).valid)
  );
}

function fieldSeparators(shell: Shell): SpecialDefinition {
  const { settings } = shell.parameters;
  const cell = fieldCell(shell.journal, settings, 'ifs');
  const usual = (): string => (isPosixShell(shell) ? ' \t\n' : ' \t\n\0');
  settings.ifs = usual();
  function set(text: string): void {
    if (!shell.options.multibyte || isValidText(text)) return cell.set(text);
    shell.diagnostics.warn('IFS has an invalid character; resetting IFS to default');
    cell.set(usual());
  }
  return {
    type: 'scalar',
    get: () => cell.get() ?? '',
    set: (value) => set(String(value)),
    unset: () => cell.set(undefined),
  };
}

/** `LINES` or `COLUMNS`. Assigning a size that cannot be right makes the shell ask the terminal again. */
function screenSize(shell: Shell, dimension: 'rows' | 'columns', usual: number): SpecialDefinition {
  function measure(otherwise: number): number {
    const size = sys.getWindowSize(shell.service(Terminal).descriptor);
    return typeof size === 'number' ? otherwise : size[dimension] || usual;
  }
  const cell = new StoredCell<number>(shell.journal, () => measure(0));
  return integerIn(adjusted(cell, (size) => (size > 0 ? size : measure(size))));
}

/** `HISTSIZE` or `SAVEHIST`. People ask for no limit with the largest integer, so all 64 bits are kept. */
function historySize({ journal }: Shell, least: number, initial: number): SpecialDefinition {
  const cell = new StoredCell<number | bigint>(journal, initial);
  return {
    type: 'integer',
    attributes: { base: 10 },
    keepsValue: true,
    get: () => cell.get(),
    set: (value) => cell.set(typeof value === 'bigint' && value > 0n ? value : Math.max(least, Number(value))),
  };
}

/** A scalar that holds at most `most` ASCII characters. */
function characters(shell: Shell, name: string, initial: string, most: number): SpecialDefinition {
  const cell = new StoredCell<string>(shell.journal, initial);
  function set(text: string): void {
    if (most === 1 && text.length > 1) shell.diagnostics.warn(`Only one ${name} character can be defined`);
    if (sys.isAscii(text.slice(0, most))) cell.set(text.slice(0, most));
    else shell.diagnostics.warn(`${name} can only contain ASCII characters`);
  }
  return { ...scalarIn({ get: () => cell.get(), set }), unset: () => cell.set(initial) };
}

function prompts(shell: Shell, text: (initial: string) => SpecialDefinition): Record<string, SpecialDefinition> {
  const { interactive } = shell.options;
  const isPosix = isPosixShell(shell);
  const posixPrompt = shell.options.privileged || sys.geteuid() === 0 ? '# ' : '$ ';
  const PS1 = text(!interactive ? '' : isPosix ? posixPrompt : '%m%# ');
  const PS2 = text(!interactive ? '' : isPosix ? '> ' : '%_> ');
  const PS3 = text('?# ');
  const PS4 = text(isPosix ? '+ ' : '+%N:%i> ');
  const [RPS1, RPS2] = [text(''), text('')];
  return {
    PS1,
    PS2,
    PS3,
    PS4,
    RPS1,
    RPS2,
    prompt: PS1,
    PROMPT: PS1,
    PROMPT2: PS2,
    PROMPT3: PS3,
    PROMPT4: PS4,
    RPROMPT: RPS1,
    RPROMPT2: RPS2,
  };
}

/** The special parameters of the manual's "Parameters Used by the Shell", but for search paths and the locale. */
export function preferenceParameters(shell: Shell): Record<string, SpecialDefinition> {
  const { journal, parameters } = shell;
  const text = (initial: string): SpecialDefinition => scalarIn(new StoredCell(journal, initial));
  const histchars = characters(shell, 'HISTCHARS', HISTORY_CHARACTERS, HISTORY_CHARACTERS.length);
  const home = adjusted(new StoredCell<string>(journal, ''), (path) => {
    const resolved = shell.options.chaseLinks ? sys.realpath(path) : path;
    return typeof resolved === 'string' ? resolved : path;
  });
  return {
    COLUMNS: screenSize(shell, 'columns', 80),
    FUNCNEST: integerIn(fieldCell(journal, parameters.settings, 'functionNesting')),
    histchars,
    HISTCHARS: histchars,
    HISTSIZE: historySize(shell, 1, 30),
    HOME: scalarIn(home),
    IFS: fieldSeparators(shell),
    KEYBOARD_HACK: characters(shell, 'KEYBOARD_HACK', '', 1),
    LINES: screenSize(shell, 'rows', 24),
    NULLCMD: text('cat'),
    POSTEDIT: text(''),
    READNULLCMD: text('more'),
    SAVEHIST: historySize(shell, 0, 0),
    SPROMPT: text("zsh: correct '%R' to '%r' [nyae]? "),
    TERM: text(''),
    TERMINFO: text(''),
    TERMINFO_DIRS: text(''),
    WORDCHARS: text('*?_-.[]~=/&;!#$%^(){}<>'),
    ZLE_RPROMPT_INDENT: integerIn(new StoredCell<number>(journal, 1)),
    ...prompts(shell, text),
  };
}
