// The tests that `compset` and the four conditions share. Each gives the change that `compset` would make, or nothing.
import { type Pattern, sys } from 'tzsh/module';
import type { Completion, WordState } from '../state/completion.ts';

/** New values for some of the special parameters. */
export type Change = Partial<WordState> | undefined;

function movePrefix({ prefix, ignoredPrefix }: Completion, length: number | undefined): Change {
  if (length === undefined) return undefined;
  return { ignoredPrefix: ignoredPrefix + prefix.slice(0, length), prefix: prefix.slice(length) };
}

function moveSuffix({ suffix, ignoredSuffix }: Completion, start: number | undefined): Change {
  if (start === undefined) return undefined;
  return { suffix: suffix.slice(0, start), ignoredSuffix: suffix.slice(start) + ignoredSuffix };
}

/** The offsets between the characters of `text`, both ends included. */
function boundaries(text: string): number[] {
  const offsets = [0];
  for (const character of sys.splitCharacters(text)) offsets.push(offsets[offsets.length - 1] + character.length);
  return offsets;
}

/** The `count`th of `offsets` that passes `test`, from the end if `count` is negative. */
function nthPassing(offsets: number[], count: number, test: (offset: number) => boolean): number | undefined {
  let left = Math.abs(count);
  return count === 0
    ? undefined
    : (count < 0 ? offsets.reverse() : offsets).find((offset) => test(offset) && --left === 0);
}

/** `-p` */
export function ignorePrefixCharacters(completion: Completion, count: number): Change {
  return movePrefix(completion, boundaries(completion.prefix)[count]);
}

/** `-s` */
export function ignoreSuffixCharacters(completion: Completion, count: number): Change {
  return moveSuffix(completion, boundaries(completion.suffix).reverse()[count]);
}

/** `-P` */
export function ignorePrefixPattern(completion: Completion, pattern: Pattern, count: number = -1): Change {
  const { prefix } = completion;
  const offsets = prefix === '' ? [] : boundaries(prefix).slice(count > 0 ? 1 : 0);
  return movePrefix(
    completion,
    nthPassing(offsets, count, (end) => pattern.test(prefix.slice(0, end))),
  );
}

/** `-S` */
export function ignoreSuffixPattern(completion: Completion, pattern: Pattern, count: number = -1): Change {
  const { suffix } = completion;
  const offsets =
    suffix === ''
      ? []
      : boundaries(suffix)
          .reverse()
          .slice(count > 0 ? 1 : 0);
  return moveSuffix(
    completion,
    nthPassing(offsets, count, (start) => pattern.test(suffix.slice(start))),
  );
}

/** Keeps the words from index `first` to index `last`, if the current one is among them. */
function keepWords({ words, current }: Completion, first: number, last: number): Change {
  if (current - 1 < first || current - 1 > last) return undefined;
  const start = Math.max(first, 0);
  return { words: words.slice(start, last + 1), current: current - start };
}

/** `-n` */
export function restrictToRange(completion: Completion, begin: number, end: number = -1): Change {
  const indexOf = (position: number): number => (position < 0 ? position + completion.words.length : position - 1);
  return keepWords(completion, indexOf(begin), indexOf(end));
}

/** `-N` */
export function restrictBetween(completion: Completion, begin: Pattern, end?: Pattern): Change {
  const { words, current } = completion;
  const first = words.slice(0, Math.max(current - 1, 0)).findLastIndex((word) => begin.test(word)) + 1;
  if (first === 0) return undefined;
  const stop = end === undefined ? -1 : words.findIndex((word, index) => index >= first && end.test(word));
  return keepWords(completion, first, (stop < 0 ? words.length : stop) - 1);
}
