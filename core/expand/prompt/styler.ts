// The byte sequences that give text its attributes on this terminal.
import { ModuleHooks, type Shell, TerminalType } from '../../state/index.ts';
import { decodeEscapes } from '../../syntax/quote.ts';
import { type Colour, type Effect, EFFECTS, type Ground, type TextAttributes, type TrueColour } from './attributes.ts';

const GROUNDS = ['foreground', 'background'] as const;
const START: Readonly<Record<Effect, string>> = {
  bold: 'bold',
  faint: 'dim',
  standout: 'smso',
  underline: 'smul',
  italic: 'sitm',
};
const END: Readonly<Record<Effect, string>> = {
  bold: 'sgr0',
  faint: 'sgr0',
  standout: 'rmso',
  underline: 'rmul',
  italic: 'ritm',
};
const RESETS_EVERYTHING = /\x1b\[0?m/;
const BASIC_COLOURS = 8;

function ends(effect: Effect, current: TextAttributes, change: TextAttributes): boolean {
  return change[effect] === false && current[effect] !== false;
}

/** Writes changes of attributes. */
export class Styler {
  private readonly terminal: TerminalType;

  constructor(private readonly shell: Shell) {
    this.terminal = shell.service(TerminalType);
  }

  /** What to write to make `change` to text that looks like `current`. What is already off is not turned off. */
  transition(current: TextAttributes, change: TextAttributes): string {
    const reset = ends('bold', current, change) || ends('faint', current, change);
    let sequence = reset ? this.terminal.sequence('sgr0') : '';
    for (const effect of EFFECTS)
      if (!reset && ends(effect, current, change)) sequence += this.terminal.sequence(END[effect]);
    // Ending one effect can end them all, and then the others must be started again.
    const wiped = sequence !== '' && (reset || RESETS_EVERYTHING.test(sequence));
    const wanted = wiped ? Object.assign({}, current, change) : change;
    for (const effect of EFFECTS) if (wanted[effect]) sequence += this.terminal.sequence(START[effect]);
    for (const ground of GROUNDS) {
      const colour = wanted[ground];
      const isSo = colour === 'default' && (wiped || current[ground] === 'default');
      if (colour !== undefined && !isSo) sequence += this.colourSequence(ground, colour);
    }
    return sequence;
  }

  /** What to write to select a colour. One that the terminal lacks selects the default. */
  colourSequence(ground: Ground, asked: Colour): string {
    const colour = typeof asked === 'object' ? this.approximate(asked) : asked;
    const lead = ground === 'foreground' ? '\x1b[3' : '\x1b[4';
    if (typeof colour === 'object') return `${lead}8;2;${colour.red};${colour.green};${colour.blue}m`;
    const count = this.terminal.capabilities?.numbers.get('colors') ?? Infinity;
    const index = colour !== 'default' && (colour < BASIC_COLOURS || colour < count) ? colour : undefined;
    const start = this.customCode(ground, 'start');
    const end = this.customCode(ground, 'end');
    if (index !== undefined && start === undefined && end === undefined) {
      const sequence = this.terminal.sequence(ground === 'foreground' ? 'setaf' : 'setab', index);
      if (sequence !== '') return sequence;
    }
    return `${start ?? lead}${index ?? this.customCode(ground, 'default') ?? 9}${end ?? 'm'}`;
  }

  /** An exact colour as it is, unless a module such as `zsh/nearcolor` maps it to the palette. */
  private approximate(colour: TrueColour): Colour {
    const { shell } = this;
    const hooks = shell.service(ModuleHooks);
    const count = this.terminal.capabilities?.numbers.get('colors') ?? 0;
    if (hooks.colorMapper === undefined && !this.hasTrueColour()) shell.requireFeature('zsh/nearcolor');
    if (hooks.colorMapper === undefined) return colour;
    return hooks.colorMapper([colour.red, colour.green, colour.blue], count) ?? 'default';
  }

  private hasTrueColour(): boolean {
    const { parameters, options } = this.shell;
    const stated = parameters.getArray('.term.extensions')?.find((name) => /^-?truecolor$/.test(name));
    if (stated !== undefined) return stated === 'truecolor';
    // Start-up files use colours before the line editor has asked the terminal.
    return options.interactive && /^(?:truecolor|24bit)$/.test(parameters.getScalar('COLORTERM') ?? '');
  }

  /** A field such as `fg_start_code` of `zle_highlight`. */
  private customCode(ground: Ground, part: 'start' | 'default' | 'end'): string | undefined {
    const fields = this.shell.parameters.getArray('zle_highlight');
    if (fields === undefined) return undefined;
    const label = `${ground === 'foreground' ? 'fg' : 'bg'}_${part}_code:`;
    const field = fields.findLast((entry) => entry.startsWith(label));
    return field === undefined ? undefined : decodeEscapes(field.slice(label.length), 'bindkey');
  }
}
