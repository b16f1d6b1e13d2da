// Text written so that the shell reads it back unchanged, or so that a person can see every byte of it.
import * as sys from '../sys/index.ts';

export * from './escapes.ts';
export * from './unquote.ts';

/**
 * - `backslash`: `(q)`, `:q` and `%q`.
 * - `single`, `double`, `dollar`: `(qq)`, `(qqq)` and `(qqqq)`.
 * - `minimal`: `(q-)`.
 * - `readable`: `(q+)`, which is also how traces, `typeset -p` and `alias` write a word.
 * - `pattern`: `(b)`.
 */
export type QuoteStyle = 'backslash' | 'single' | 'double' | 'dollar' | 'minimal' | 'readable' | 'pattern';

/** The options that quoting depends on. `shell.options` is one. */
export interface QuoteOptions {
  readonly rcQuotes?: boolean;
  readonly extendedGlob?: boolean;
  readonly bangHist?: boolean;
  readonly interactive?: boolean;
  readonly multibyte?: boolean;
  readonly printEightBit?: boolean;
}

const PLAIN_WORD = /^[\w%+,./:@-]+$/;
const PRINTABLE_ASCII = /^[ -~]*$/;
const SPECIAL = /[#$^*()=|{}[\]`<>?~;&\n\t \\'"]/;
const ALWAYS_SPECIAL = /[#$^*()|{}[\]`<>?;&\n\t \\'"]/;
const ESCAPE_LETTERS = new Map(
  Object.entries({ '\x07': 'a', '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't', '\v': 'v' }),
);

/** The text, quoted in the given style. */
export function quote(text: string, style: QuoteStyle = 'readable', options: QuoteOptions = {}): string {
  switch (style) {
    case 'backslash':
      return PLAIN_WORD.test(text) ? text : quoteWithBackslashes(text, options);
    case 'single':
      return `'${text.replaceAll("'", options.rcQuotes ? "''" : "'\\''")}'`;
    case 'double':
      return `"${text.replace(expandsHistory(options) ? /\$(?!')|[`"\\!]/g : /\$(?!')|[`"\\]/g, '\\$&')}"`;
    case 'dollar':
      return `$'${rewrite(text, (character) => ("\\'!".includes(character) ? `\\${character}` : character), escapeBytes, options)}'`;
    case 'minimal':
      return PLAIN_WORD.test(text) ? text : quoteMinimally(text, options);
    case 'readable':
      return PLAIN_WORD.test(text) ? text : quoteReadably(text, options);
    case 'pattern':
      return text.replace(/[#^*()|[\]<>?~\\]/g, '\\$&');
  }
}

function expandsHistory(options: QuoteOptions): boolean {
  return options.bangHist === true && options.interactive === true;
}

/** Whether the byte at `index` would mean something to the shell if it were left bare. */
function isSpecialAt(text: string, index: number, options: QuoteOptions): boolean {
  const byte = text[index];
  if (byte === '=') return index === 0;
  if (byte === '~') return index === 0 || options.extendedGlob === true;
  return byte === '!' ? expandsHistory(options) : ALWAYS_SPECIAL.test(byte);
}

function isPrintable({ code, valid }: sys.Character): boolean {
  return code < 0x80 ? code >= 0x20 && code < 0x7f : valid && sys.isInClass(code, 'print');
}

/** The index past the ASCII letters and digits at `start`, which no style changes. */
function skipLetters(text: string, start: number): number {
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const lower = code | 0x20;
    if (!(code >= 0x30 && code <= 0x39) && !(lower >= 0x61 && lower <= 0x7a)) return index;
  }
  return text.length;
}

/** Passes each other character through one of two functions, according to whether it can be printed. */
function rewrite(
  text: string,
  printable: (character: string, index: number) => string,
  unprintable: (bytes: string, code: number, following: string) => string,
  { multibyte = true }: QuoteOptions = {},
): string {
  let result = '';
  let copied = 0;
  for (let index = skipLetters(text, 0); index < text.length; index = skipLetters(text, index)) {
    const character = multibyte ? sys.decodeCharacter(text, index) : sys.decodeCharacter(text[index], 0);
    const end = index + character.length;
    const bytes = text.slice(index, end);
    const written = isPrintable(character)
      ? printable(bytes, index)
      : unprintable(bytes, character.code, text.charAt(end));
    if (written !== bytes) {
      result += text.slice(copied, index) + written;
      copied = end;
    }
    index = end;
  }
  return result + text.slice(copied);
}

function escapeBytes(bytes: string, code: number, following: string): string {
  if (code === 0 && !/[0-7]/.test(following)) return '\\0';
  return bytes.replace(/[^]/g, (byte) => {
    return `\\${ESCAPE_LETTERS.get(byte) ?? byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  });
}

function quoteWithBackslashes(text: string, options: QuoteOptions): string {
  if (text === '') return "''";
  return rewrite(
    text,
    (character, index) => (isSpecialAt(text, index, options) ? `\\${character}` : character),
    (bytes, code, following) => `$'${escapeBytes(bytes, code, following)}'`,
    options,
  );
}

function quoteMinimally(text: string, options: QuoteOptions): string {
  if (text === '') return "''";
  let result = '';
  let start = 0;
  let open = false;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === "'") {
      const stretch = text.slice(start, index);
      if (open && options.rcQuotes) result += `${stretch}''`;
      else result += open ? `${stretch}'\\'` : `${stretch}\\'`;
      open &&= options.rcQuotes === true;
      start = index + 1;
    } else if (!open && isSpecialAt(text, index, options)) {
      result += "'";
      open = true;
    }
  }
  return result + text.slice(start) + (open ? "'" : '');
}

function quoteReadably(text: string, options: QuoteOptions): string {
  if (text === '') return "''";
  if (visible(text, options) !== text) {
    const escape = (character: string): string =>
      character === '\\' || character === "'" ? `\\${character}` : character;
    return `$'${spellOut(text, '\\C-', escape, options)}'`;
  }
  if (!SPECIAL.test(text) && !(expandsHistory(options) && text.includes('!'))) return text;
  if (options.rcQuotes) return quote(text, 'single', options);
  return text
    .split("'")
    .map((stretch) => stretch && `'${stretch}'`)
    .join("\\'");
}

function nameCharacter(code: number, controlPrefix: string, escape: (character: string) => string): string {
  if (code > 0xffff) return `\\U${code.toString(16).padStart(8, '0')}`;
  if (code > 0xff) return `\\u${code.toString(16).padStart(4, '0')}`;
  if (code >= 0x80) return `\\M-${nameCharacter(code & 0x7f, controlPrefix, escape)}`;
  if (code === 9 || code === 10) return code === 9 ? '\\t' : '\\n';
  if (code < 0x20 || code === 0x7f) return controlPrefix + escape(String.fromCharCode(code ^ 0x40));
  return escape(String.fromCharCode(code));
}

function spellOut(
  text: string,
  controlPrefix: string,
  escape: (character: string) => string,
  options: QuoteOptions,
): string {
  return rewrite(text, escape, (bytes, code) =>
    code >= 0x80 && options.printEightBit ? bytes : nameCharacter(code, controlPrefix, escape),
  );
}

/** The text with what cannot be printed spelled out: `^A`, `\n`, `\M-a`, `\uffff`. This is `(V)`. */
export function visible(text: string, options: QuoteOptions = {}): string {
  return PRINTABLE_ASCII.test(text) ? text : spellOut(text, '^', (character) => character, options);
}
