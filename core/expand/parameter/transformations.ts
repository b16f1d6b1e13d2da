// The flags that change each word by itself.
import { evaluateInteger } from '../../arith/index.ts';
import { escapePattern, unescapePattern } from '../../pattern/index.ts';
import { abbreviateDirectory, type Shell, ShellError } from '../../state/index.ts';
import { decodeEscapes, quote, tryUnquote, unquote, type UnquoteOptions, visible } from '../../syntax/quote.ts';
import * as sys from '../../sys/index.ts';
import { changeCase } from '../characters.ts';
import { expandPrompt } from '../prompt/index.ts';
import { forEachWord, rewriteEachWord, type Rule, type Stage } from './stage.ts';

function characterFor(shell: Shell, code: number, reportErrors: boolean): string {
  if (code < 0x80 || !shell.options.multibyte) return String.fromCharCode(code & 0xff);
  const character = sys.encodeCharacter(code);
  if (character === undefined && reportErrors) throw new ShellError('character not in range');
  return character ?? String.fromCharCode(code & 0xff);
}

/** Rule 8: `(#)`. */
export const characterEvaluation: Rule = ({ flags }, { shell }) => {
  if (!flags.characterCodes) return undefined;
  return rewriteEachWord((word) => {
    try {
      return characterFor(shell, evaluateInteger(shell, word), flags.reportErrors);
    } catch (error) {
      if (flags.reportErrors || !(error instanceof ShellError)) throw error;
      return '';
    }
  });
};

/** Rule 12: `(L)`, `(U)` and `(C)`. */
export const caseModification: Rule = ({ flags: { letterCase } }, { shell }) =>
  letterCase === undefined ? undefined : forEachWord((word) => changeCase(shell, word, letterCase));

/** Rule 13: `(g)`. */
export const escapeReplacement: Rule = ({ flags: { escapes } }) => {
  if (escapes === undefined) return undefined;
  const rules = { bareOctal: escapes.includes('o'), keys: escapes.includes('e'), carets: escapes.includes('c') };
  return rewriteEachWord((word) =>
    decodeEscapes(word, rules, (message) => {
      throw new ShellError(message);
    }),
  );
};

/** Rule 13: `(%)` expands percent escapes only, and `(%%)` all that the options ask for. */
export const promptExpansion: Rule = ({ flags }, { shell }) => {
  if (flags.prompt === 0) return undefined;
  const settings = flags.prompt === 1 ? { percent: true, substitute: false, bang: false } : {};
  return rewriteEachWord((word) => expandPrompt(shell, word, settings));
};

/** Rule 14: `(q)`, `(b)` and `(Q)`. */
export const quoteApplication: Rule = ({ flags }, { shell }) => {
  const { quoting, quoteLevel } = flags;
  if (quoteLevel < 0)
    return rewriteEachWord((word) => (flags.reportErrors ? unquoteStrictly : unquote)(word, shell.options));
  if (quoteLevel === 0 || quoting === undefined) return undefined;
  const change = (word: string): string => quote(word, quoting, shell.options);
  return quoting === 'backslash' || quoting === 'pattern' ? quotingInertText(change) : rewriteEachWord(change);
};

const INERT_RUN = /(?:\\[^]|[^*?[\]()|<>^#~={},!-])+/g;

/** Quotes with backslashes all but the characters that are active, as in `${(b~j:|:)array}`. */
function quotingInertText(change: (word: string) => string): Stage {
  const changeSource = (source: string): string =>
    source === '' ? change(source) : source.replace(INERT_RUN, (run) => escapePattern(change(unescapePattern(run))));
  return {
    onText: change,
    onValue: (value) => {
      if (value.sources === undefined)
        return value.map((word) => (word === '' && value.keepsEmpty ? word : change(word)));
      value.sources = value.sources.map(changeSource);
      const words = value.sources.map(unescapePattern);
      value.words = typeof value.words === 'string' ? words[0] : words;
      return value;
    },
  };
}

function unquoteStrictly(word: string, options: UnquoteOptions): string {
  const result = tryUnquote(word, options);
  if (typeof result === 'string') return result;
  throw new ShellError(result.unmatched === '(' ? 'parse error in parameter value' : `unmatched ${result.unmatched}`);
}

/** Rule 15: `(D)`. */
export const directoryNaming: Rule = ({ flags }, { shell }) => {
  if (!flags.directories) return undefined;
  return rewriteEachWord((path) => {
    const short = abbreviateDirectory(shell, path);
    const name = short === path ? '' : (/^~(?:\[[^\]]*\]|[^/]*)/.exec(short)?.[0] ?? '');
    return short === name ? name : name + quote(short.slice(name.length), 'backslash', shell.options);
  });
};

/** Rule 16: `(V)`. */
export const visibility: Rule = ({ flags }) => (flags.visible ? rewriteEachWord(visible) : undefined);
