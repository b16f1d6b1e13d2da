import {
  type AliasPosition,
  defaultSyntax,
  type List,
  type ParseContext,
  parseProgram,
  type SyntaxOptions,
} from '../../syntax/index.ts';

/** What the reading of a text depended on, so that it reads the same in any later shell. */
export interface Reading {
  /** The syntax options that were on. */
  readonly options: readonly string[];
  /** The aliases that it used, each under its position and name: `command ll`. */
  readonly aliases: ReadonlyMap<string, string>;
  /** The words that it took as reserved. */
  readonly reserved: readonly string[];
}

/** One script or function in a compiled file. */
export interface CompiledUnit {
  /** The file or function that it was made from, as that was named. */
  readonly name: string;
  /** How it is autoloaded, if `zcompile` said. */
  readonly style: 'zsh' | 'ksh' | undefined;
  readonly text: string;
  readonly reading: Reading;
}

function isSyntaxOption(name: string): name is Exclude<keyof SyntaxOptions, 'emulation'> {
  return Object.hasOwn(defaultSyntax, name);
}

const syntaxOptionNames = Object.keys(defaultSyntax).filter(isSyntaxOption);

function aliasKey(name: string, position: AliasPosition): string {
  return `${position} ${name}`;
}

/** Parses `text` under `context`, and notes what that depended on. Throws a `ParseError`. */
export function recordReading(text: string, context: ParseContext): Reading {
  const aliases = new Map<string, string>();
  const reserved = new Set<string>();
  parseProgram(text, {
    options: context.options,
    commentCharacter: '#',
    alias(name, position) {
      const value = context.alias(name, position);
      if (value !== undefined) aliases.set(aliasKey(name, position), value);
      return value;
    },
    isReserved(word) {
      if (context.isReserved(word)) reserved.add(word);
      return reserved.has(word);
    },
  });
  return { options: syntaxOptionNames.filter((name) => context.options[name]), aliases, reserved: [...reserved] };
}

/** The tree of a unit, just as it was when compiled. */
export function parseUnit({ text, reading }: CompiledUnit): List {
  const options = { ...defaultSyntax };
  for (const name of syntaxOptionNames) options[name] = reading.options.includes(name);
  const { aliases } = reading;
  const reserved = new Set(reading.reserved);
  return parseProgram(text, {
    options,
    commentCharacter: '#',
    alias: (name, position) => (aliases.size === 0 ? undefined : aliases.get(aliasKey(name, position))),
    isReserved: (word) => reserved.has(word),
  });
}
