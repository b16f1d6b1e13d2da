// Variables and functions, and their passage through the environment.
import { type Command, type List, RcError } from './nodes.ts';
import { Parser } from './parser.ts';
import { printCommand } from './printer.ts';
import { linesOf } from './scanner.ts';
import { signalNumbers } from './status.ts';

export const EMPTY: List = [];

const ALIASES = new Map([
  ['path', 'PATH'],
  ['cdpath', 'CDPATH'],
  ['home', 'HOME'],
]);
const PRIVATE = new Set(['*', '0', 'apid', 'apids', 'bqstatus', 'pid', 'status', ...ALIASES.keys()]);
const SEPARATOR = '\x01';
const ESCAPE = '\x02';
const ELEMENT = new RegExp(`${SEPARATOR}((?:${ESCAPE}[^]|[^${SEPARATOR}])*)`, 'g');
const SPECIAL = new RegExp(`[${SEPARATOR}${ESCAPE}]`, 'g');
const ESCAPED = new RegExp(`${ESCAPE}(${SPECIAL.source})`, 'g');

/** All that a name means. Compiled code keeps it, so using a name takes no look-up. */
export class Binding {
  value: List = EMPTY;
  /** The value that the shell gave it at the start, which is not exported. */
  initial: List = EMPTY;
  function: RcFunction | undefined = undefined;
  /** The same variable in the other case, as `PATH` is to `path`. */
  alias: Binding | undefined = undefined;
  /** What it adds to the environment, unless it has changed since that was worked out. */
  entries: readonly string[] | undefined = undefined;

  constructor(readonly name: string) {}
}

/** A function. One that comes from the environment is parsed when it is first called. */
export class RcFunction {
  run: (() => boolean) | undefined = undefined;

  constructor(private readonly definition: Command | string) {}

  get text(): string {
    return typeof this.definition === 'string' ? this.definition : `{${printCommand(this.definition)}}`;
  }

  get body(): Command {
    if (typeof this.definition !== 'string') return this.definition;
    const body = new Parser(linesOf(this.definition)).next();
    if (body?.kind !== 'group') throw new RcError('bad function in environment');
    return body;
  }
}

function encodeName(name: string): string {
  return name.replace(/\W|_(?=_|\W)/g, (character) => `__${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

function decodeName(name: string): string {
  return name.replace(/__([0-9a-f]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function decodeList(text: string): List {
  // The separator in front lets an empty first element match.
  return [...(SEPARATOR + text).matchAll(ELEMENT)].map(([, element]) => element.replace(ESCAPED, '$1'));
}

/** The table of names. */
export class Names {
  private readonly bindings = new Map<string, Binding>();
  /** For each name, the spelling and the text under which it was inherited. They pass on unchanged. */
  private readonly inherited = new Map<Binding, { key: string; entry: string; value: List }>();
  private exported: string[] | undefined = undefined;

  constructor() {
    for (const [lower, upper] of ALIASES) {
      this.bind(lower).alias = this.bind(upper);
      this.bind(upper).alias = this.bind(lower);
    }
  }

  bind(name: string): Binding {
    let binding = this.bindings.get(name);
    if (binding === undefined) this.bindings.set(name, (binding = new Binding(name)));
    return binding;
  }

  find(name: string): Binding | undefined {
    return this.bindings.get(name);
  }

  get(name: string): List {
    return this.bindings.get(name)?.value ?? EMPTY;
  }

  all(): Binding[] {
    return [...this.bindings.values()].sort((one, other) => (one.name < other.name ? -1 : 1));
  }

  set(binding: Binding, value: List): void {
    binding.value = value;
    this.exported = binding.entries = undefined;
    const { alias } = binding;
    if (alias === undefined) return;
    alias.entries = undefined;
    if (value.length === 0 || binding.name.toLowerCase() === 'home') alias.value = value;
    else alias.value = ALIASES.has(binding.name) ? [value.join(':')] : value.flatMap((text) => text.split(':'));
  }

  setDefault(name: string, value: List): void {
    const binding = this.bind(name);
    this.set(binding, (binding.initial = value));
  }

  define(binding: Binding, definition: RcFunction | undefined): void {
    binding.function = definition;
    this.exported = binding.entries = undefined;
  }

  import(environment: List, functions: 'with functions' | 'without functions'): void {
    for (const entry of environment) {
      const equals = entry.indexOf('=');
      const [key, text] = [entry.slice(0, equals), entry.slice(equals + 1)];
      if (equals <= 0 || PRIVATE.has(key)) continue;
      if (key.startsWith('fn_')) {
        if (functions === 'with functions') this.define(this.bind(decodeName(key.slice(3))), new RcFunction(text));
        continue;
      }
      const binding = this.bind(decodeName(key));
      this.set(binding, decodeList(text));
      this.inherited.set(binding, { key, entry, value: binding.value });
    }
  }

  environment(): string[] {
    return (this.exported ??= [...this.bindings.values()].flatMap(
      (binding) => (binding.entries ??= this.entriesOf(binding)),
    ));
  }

  private entriesOf(binding: Binding): string[] {
    const { name, value } = binding;
    const entries: string[] = [];
    const inherited = this.inherited.get(binding);
    if (inherited?.value === value) entries.push(inherited.entry);
    else if (value.length > 0 && value !== binding.initial && !PRIVATE.has(name)) {
      const text = value.map((element) => element.replace(SPECIAL, `${ESCAPE}$&`)).join(SEPARATOR);
      entries.push(`${inherited?.key ?? encodeName(name)}=${text}`);
    }
    if (binding.function && name !== 'sigexit' && !signalNumbers.has(name)) {
      entries.push(`fn_${encodeName(name)}=${binding.function.text}`);
    }
    return entries;
  }
}
