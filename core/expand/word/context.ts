// What the compiler of a word knows of the place where the word stands.
import { type Options, Recent, type Shell } from '../../state/index.ts';
import type { SyntaxOptions } from '../../syntax/index.ts';
import { type Part, parseParts, type TextMode, type WideLetter } from '../../syntax/word/index.ts';
import * as sys from '../../sys/index.ts';

/** The options that shape the compiled code of a word. Under another dialect, the word is compiled again. */
export type Dialect = Pick<
  Options,
  | 'kshArrays'
  | 'posixIdentifiers'
  | 'shWordSplit'
  | 'globSubst'
  | 'rcExpandParam'
  | 'magicEqualSubst'
  | 'kshTypeset'
  | 'shFileExpansion'
>;

function dialectKey(dialect: Dialect): number {
  const naming = (dialect.kshArrays ? 1 : 0) + (dialect.posixIdentifiers ? 2 : 0);
  const results = (dialect.shWordSplit ? 4 : 0) + (dialect.globSubst ? 8 : 0) + (dialect.rcExpandParam ? 16 : 0);
  const tildes =
    (dialect.magicEqualSubst ? 32 : 0) + (dialect.kshTypeset ? 64 : 0) + (dialect.shFileExpansion ? 128 : 0);
  return naming + results + tildes;
}

/** The place of a word or a substitution. */
export interface Context {
  readonly shell: Shell;
  readonly dialect: Dialect;
  /** Whether it stands in double quotes. */
  readonly quoted: boolean;
  /** What is wanted of it: any number of fields, exactly one, or the value for an enclosing `${...}`. */
  readonly wants: 'fields' | 'single' | 'value';
  /** In the word of `${=name:-word}` and its kin: whether to split at `$IFS`, whatever SH_WORD_SPLIT says. */
  readonly split: boolean | undefined;
}

/** The context of something inside a word. A spread would give V8 one more kind of context at each place. */
export function inside(
  { shell, dialect }: Context,
  { quoted, wants, split }: Pick<Context, 'quoted' | 'wants' | 'split'>,
): Context {
  return { shell, dialect, quoted, wants, split };
}

/** A closure that calls `compile` on its first run, and again on its first run in each other dialect. */
export function compileLazily<Result>(shell: Shell, compile: (dialect: Dialect) => () => Result): () => Result {
  let options: Options | undefined;
  let run: () => Result;
  let key = -1;
  let variants: Map<number, () => Result> | undefined;
  const choose = (): void => {
    const wanted = dialectKey(shell.options);
    if (wanted !== key) {
      if (key >= 0) (variants ??= new Map()).set(key, run);
      run = variants?.get(wanted) ?? compile(shell.options);
      key = wanted;
    }
    options = shell.options;
  };
  return () => {
    if (shell.options !== options) choose();
    return run();
  };
}

/** Recognises the letters and digits past ASCII that the options allow in a name. */
export function wideLetterIn(shell: Shell): WideLetter {
  return (text, index) => {
    if (!shell.options.multibyte || shell.options.posixIdentifiers) return 0;
    const { code, length, valid } = sys.decodeCharacter(text, index);
    return valid && sys.isInClass(code, 'alnum') ? length : 0;
  };
}

/** Parses text in a context's dialect. `syntax` is that of the word that it comes from, if there is one. */
export function parseIn(context: Context, text: string, mode: TextMode, syntax?: SyntaxOptions): Part[] {
  const { shell, dialect } = context;
  const { kshArrays, posixIdentifiers } = dialect;
  return parseParts(text, mode, {
    syntax: syntax ?? shell.options,
    kshArrays,
    posixIdentifiers,
    wideLetter: wideLetterIn(shell),
  });
}

const CACHE_LIMIT = 256;

/** Remembers what `make` gave for recent texts. It serves text that is known only when the code runs. */
export function remembering<Result>(make: (text: string) => Result): (text: string) => Result {
  const known = new Recent<string, Result>(CACHE_LIMIT);
  return (text) => {
    let result = known.get(text);
    if (result === undefined) known.set(text, (result = make(text)));
    return result;
  };
}
