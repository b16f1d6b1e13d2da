// The patterns of extended completion (`-x`).
import type { ModuleShell } from 'tzsh/module';
import type { Completion } from 'tzsh/zsh/complete';
import type { Case, Test } from './definitions.ts';

/** What a pattern that holds says about the line. */
export interface Finding {
  /** How much of the start of the word is not part of the completion. */
  readonly skip?: number;
  /** The first and last index of the words that `-l` works on. */
  readonly range?: readonly [first: number, last: number];
}

const QUOTES: Readonly<Record<string, string | undefined>> = { s: "'", d: '"', b: '`' };

/** The end of the occurrence numbered `count` of any of `needles`; a negative one counts from the end. */
function endOfOccurrence(text: string, needles: readonly string[], count: number): number | undefined {
  const ends: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const needle = needles.find((each) => text.startsWith(each, at));
    if (needle !== undefined) ends.push(at + needle.length);
  }
  return ends.at(count > 0 ? count - 1 : count);
}

function examine(
  shell: ModuleShell,
  completion: Completion,
  letter: string,
  parts: readonly string[],
): Finding | undefined {
  const [first, second] = parts;
  const words = completion.words.map((word) => completion.unquote(word));
  const current = completion.current - 1;
  const number = Number.parseInt(first) || 0;
  const place = (value: number): number => (value < 0 ? value + words.length : value);
  const holds = (condition: boolean, finding: Finding = {}): Finding | undefined => (condition ? finding : undefined);
  const fits = (word: string | undefined, text: string): boolean => {
    if (word === undefined) return false;
    if ('CWR'.includes(letter)) return shell.patterns.compile(text)?.matches(word) ?? false;
    return letter === 'r' ? word.startsWith(text) : word === text;
  };
  switch (letter) {
    case 's':
    case 'S':
      return holds(completion.prefix.startsWith(first), letter === 's' ? { skip: first.length } : {});
    case 'p': {
      const range = [place(number), place(Number.parseInt(second ?? first) || 0)] as const;
      return holds(range[0] <= current && current <= range[1], { range });
    }
    case 'm':
      return holds(number <= words.length && words.length <= Number.parseInt(second ?? first));
    case 'c':
    case 'C':
      return holds(fits(words[current + number], second));
    case 'w':
    case 'W':
      return holds(fits(words[place(number)], second));
    case 'n':
    case 'N': {
      const skip = endOfOccurrence(completion.prefix, letter === 'n' ? [second] : [...second], number);
      return holds(skip !== undefined, { skip });
    }
    case 'q':
      return holds(completion.openQuote === QUOTES[first[0]]);
    default: {
      const start = words.slice(0, current).findLastIndex((word) => fits(word, first)) + 1;
      const stop = second === undefined ? -1 : words.findIndex((word, index) => index >= start && fits(word, second));
      return holds(start > 0 && (stop < 0 || stop >= current), {
        range: [start, stop < 0 ? words.length - 1 : Math.max(stop - 1, current)],
      });
    }
  }
}

/** What the first list of tests that all hold has found, or undefined if there is none. */
export function checkCondition(shell: ModuleShell, completion: Completion, { condition }: Case): Finding | undefined {
  const check = ({ letter, brackets }: Test): Finding | undefined =>
    brackets.map((parts) => examine(shell, completion, letter, parts)).find((finding) => finding !== undefined);
  for (const tests of condition) {
    const findings = tests.map(check);
    if (!findings.includes(undefined)) return Object.assign({}, ...findings);
  }
  return undefined;
}
