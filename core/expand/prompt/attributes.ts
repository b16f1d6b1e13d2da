// Text attributes, and the words in which `%F{...}`, `%H{...}` and `zle_highlight` name them.
import type { Shell } from '../../state/index.ts';

/** A colour given by its three components, each from 0 to 255. */
export interface TrueColour {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
}

/** The terminal's own colour, a place in its palette, or an exact colour. */
export type Colour = 'default' | number | TrueColour;

/** The attributes that are either on or off. */
export const EFFECTS = ['bold', 'faint', 'standout', 'underline', 'italic'] as const;

/** One of those. */
export type Effect = (typeof EFFECTS)[number];

/** The two things that have a colour. */
export type Ground = 'foreground' | 'background';

/** How text looks. What is absent is unknown, or in a change is left as it is. */
export type TextAttributes = Readonly<Partial<Record<Effect, boolean> & Record<Ground, Colour>>>;

/** The look of ordinary text. */
export const PLAIN_ATTRIBUTES: TextAttributes = {
  bold: false,
  faint: false,
  standout: false,
  underline: false,
  italic: false,
  foreground: 'default',
  background: 'default',
};

/** What a specification such as `fg=red,bold,layer=20` says. */
export interface Highlight {
  readonly attributes: TextAttributes;
  readonly layer?: number;
  /** In per cent. */
  readonly opacity?: Readonly<Record<Ground, number>>;
}

const COLOUR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white', 'default'];
const PALETTE_SIZE = 256;
const DEEPEST_GROUP = 16;

/** The colour that `text` starts with, or undefined if it names none. */
export function parseColour(text: string): Colour | undefined {
  if (text[0] === '#') return parseTriplet(/^#([\da-f]*)/i.exec(text)?.[1] ?? '');
  const word = /^[a-z]+/i.exec(text)?.[0];
  if (word !== undefined) {
    const index = COLOUR_NAMES.findIndex((name) => name.startsWith(word));
    return index < 0 ? undefined : COLOUR_NAMES[index] === 'default' ? 'default' : index;
  }
  const number = Number.parseInt(text, 10) || 0;
  return number >= 0 && number < PALETTE_SIZE ? number : undefined;
}

function parseTriplet(digits: string): TrueColour | undefined {
  if (digits.length !== 3 && digits.length !== 6) return undefined;
  const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
  return { red: value >> 16, green: (value >> 8) & 0xff, blue: value & 0xff };
}

/** The specification of a group in `.zle.hlgroups`. */
export function highlightGroup(shell: Shell, name: string): string | undefined {
  return shell.parameters.getAssociation('.zle.hlgroups')?.get(name);
}

/** Reads a specification, up to the first word in it that means nothing. */
export function parseHighlight(shell: Shell, specification: string, depth = 0): Highlight {
  let highlight: Highlight = { attributes: {} };
  for (const word of specification.split(',')) {
    const part = parseWord(shell, word, depth);
    if (part === undefined) break;
    const kept = word === 'none' ? {} : highlight.attributes;
    highlight = { ...highlight, ...part, attributes: { ...kept, ...part.attributes } };
  }
  return highlight;
}

function parseWord(shell: Shell, word: string, depth: number): Partial<Highlight> | undefined {
  const [key, value = ''] = word.split(/=(.*)/s);
  switch (key) {
    case 'none':
      return {};
    case 'reset':
      return { attributes: PLAIN_ATTRIBUTES };
    case 'fg':
    case 'bg': {
      const colour = parseColour(value);
      return colour === undefined ? {} : { attributes: key === 'fg' ? { foreground: colour } : { background: colour } };
    }
    case 'hl':
      return depth < DEEPEST_GROUP ? parseHighlight(shell, highlightGroup(shell, value) ?? '', depth + 1) : {};
    case 'layer':
      return { layer: Number.parseInt(value, 10) || 0 };
    case 'opacity': {
      const [foreground, background = foreground] = value.split('/').map((share) => Number.parseInt(share, 10) || 0);
      return { opacity: { foreground, background } };
    }
    default:
      return parseEffect(key);
  }
}

function parseEffect(word: string): Partial<Highlight> | undefined {
  const on = !word.startsWith('no');
  const effect = EFFECTS.find((name) => name === (on ? word : word.slice(2)));
  if (effect === undefined) return undefined;
  // A font has one weight at a time.
  const weights = effect === 'bold' || (effect === 'faint' && on) ? { bold: false, faint: false } : {};
  return { attributes: { ...weights, [effect]: on } };
}
