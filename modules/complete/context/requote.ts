// `compset -q`: takes the current word as a command line of its own.
import type { Completion, WordState } from '../state/completion.ts';
import { CURSOR } from './command.ts';
import { splitWord } from './word.ts';

/** The words inside the current word. What surrounds the one at the cursor joins the quoted prefix and suffix. */
export function splitQuotedWord(completion: Completion): WordState | undefined {
  const { shell } = completion;
  const before = completion.unquote(completion.prefix);
  const after = completion.unquote(completion.suffix);
  const tokens = shell.code
    .tokens(before + CURSOR + after, 'keep')
    .filter(({ role }) => role !== 'separator' && role !== 'operator' && role !== 'redirection');
  const index = tokens.findIndex((token) => token.end > before.length);
  if (index < 0) return undefined;
  const text = before + after;
  const { start } = tokens[index];
  const end = tokens[index].end - CURSOR.length;
  const word = text.slice(start, end);
  const inner = splitWord(shell, word, before.length - start);
  const braced = inner.braces.length > 0 ? { prefix: before.slice(start + inner.quotePrefix.length) } : {};
  const opening =
    completion.quoteOuter(completion.ignoredPrefix) + completion.quote(text.slice(0, start) + inner.quotePrefix);
  const closing =
    completion.quote(inner.quoteSuffix + text.slice(end)) + completion.quoteOuter(completion.ignoredSuffix);
  return {
    words: tokens.map((token, at) => (at === index ? word : token.text)),
    current: index + 1,
    quotePrefix: completion.quotePrefix + opening,
    ignoredPrefix: '',
    prefix: braced.prefix ?? inner.prefix,
    suffix: inner.suffix,
    ignoredSuffix: '',
    quoteSuffix: closing + completion.quoteSuffix,
    openQuote: inner.openQuote,
    allQuotes: inner.allQuotes + completion.allQuotes,
    closingQuote: completion.quote(inner.closingQuote),
  };
}
