// How text looks. Each combination of attributes is one object, so that looks compare by identity.
import type { Colour, Highlight, TextAttributes, TrueColour } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';
import { nameColour } from '../model/regions.ts';

/** A complete set of attributes. */
export type Look = Required<TextAttributes>;

export const PLAIN: Look = {
  bold: false,
  faint: false,
  standout: false,
  underline: false,
  italic: false,
  foreground: 'default',
  background: 'default',
};

const EFFECTS = ['bold', 'faint', 'standout', 'underline', 'italic'] as const;
const GROUNDS = ['foreground', 'background'] as const;
const FIRST_OF_CUBE = 16;
const FIRST_GREY = 232;

function colourKey(colour: Colour): string | number {
  return typeof colour === 'object' ? nameColour(colour) : colour;
}

function keyOf(look: Look): string {
  const effects = EFFECTS.map((effect) => Number(look[effect])).join('');
  return `${effects} ${colourKey(look.foreground)} ${colourKey(look.background)}`;
}

/** The components of a colour of the 256-colour palette. The first sixteen vary between terminals. */
function paletteColour(index: number): TrueColour | undefined {
  if (index < FIRST_OF_CUBE) return undefined;
  const grey = 8 + 10 * (index - FIRST_GREY);
  if (index >= FIRST_GREY) return { red: grey, green: grey, blue: grey };
  const level = (unit: number): number => {
    const step = Math.floor((index - FIRST_OF_CUBE) / unit) % 6;
    return step === 0 ? 0 : 55 + 40 * step;
  };
  return { red: level(36), green: level(6), blue: level(1) };
}

/** Makes looks, and the sequences that change from one to another. */
export class Looks {
  private readonly known = new Map<string, Look>([[keyOf(PLAIN), PLAIN]]);
  // What follows depends on parameters, and so is kept for one line only.
  private readonly highlights = new Map<string, Highlight>();
  private readonly overlays = new Map<Look, Map<Highlight, Look>>();
  private readonly transitions = new Map<Look, Map<Look, string>>();

  constructor(private readonly editor: LineEditor) {}

  forget(): void {
    for (const cache of [this.highlights, this.overlays, this.transitions]) if (cache.size > 0) cache.clear();
  }

  parse(specification: string): Highlight {
    return cached(this.highlights, specification, () => this.editor.shell.screen.parseHighlight(specification));
  }

  /** `base` with some attributes changed. */
  with(base: Look, attributes: TextAttributes): Look {
    if (attributes === base) return base;
    const look = { ...base, ...attributes };
    return cached(this.known, keyOf(look), () => look);
  }

  /** `base` under a highlight. */
  overlay(base: Look, highlight: Highlight): Look {
    const results = cached(this.overlays, base, () => new Map<Highlight, Look>());
    return cached(results, highlight, () => {
      const attributes = { ...highlight.attributes };
      for (const ground of GROUNDS) {
        const [colour, share] = [attributes[ground], highlight.opacity?.[ground]];
        if (colour !== undefined && share !== undefined)
          attributes[ground] = this.mix(ground, base[ground], colour, share);
      }
      return this.with(base, attributes);
    });
  }

  transition(from: Look, to: Look): string {
    const { shell, extensions } = this.editor;
    const results = cached(this.transitions, from, () => new Map<Look, string>());
    return cached(results, to, () => {
      if (to === PLAIN) return shell.screen.sequence('sgr0');
      const change: { -readonly [Name in keyof TextAttributes]: TextAttributes[Name] } = {};
      for (const effect of EFFECTS) if (from[effect] !== to[effect]) change[effect] = to[effect];
      for (const ground of GROUNDS) if (colourKey(from[ground]) !== colourKey(to[ground])) change[ground] = to[ground];
      const isExact = GROUNDS.some((ground) => typeof change[ground] === 'object');
      if (isExact && extensions.stated('truecolor') === false) shell.modules.load('zsh/nearcolor');
      return shell.screen.transition(from, change);
    });
  }

  /** `share` is in per cent. Where either colour is unknown, the one with the larger share is taken. */
  private mix(ground: 'foreground' | 'background', below: Colour, above: Colour, share: number): Colour {
    const [under, over] = [this.components(ground, below), this.components(ground, above)];
    if (under === undefined || over === undefined) return share < 50 ? below : above;
    const weight = Math.max(0, Math.min(share, 100));
    const blend = (part: keyof TrueColour): number =>
      Math.floor((over[part] * weight + under[part] * (100 - weight)) / 100);
    return { red: blend('red'), green: blend('green'), blue: blend('blue') };
  }

  private components(ground: 'foreground' | 'background', colour: Colour): TrueColour | undefined {
    if (colour !== 'default') return typeof colour === 'number' ? paletteColour(colour) : colour;
    const reported = this.editor.shell.parameters.get(ground === 'foreground' ? '.term.fg' : '.term.bg');
    const own = reported === undefined ? undefined : this.parse(`fg=${reported}`).attributes.foreground;
    return typeof own === 'object' ? own : undefined;
  }
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}
