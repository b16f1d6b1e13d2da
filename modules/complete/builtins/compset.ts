// compset: narrows the words, or the current word, that completion looks at.
import { builtin, BuiltinError } from 'tzsh/module';
import { splitQuotedWord } from '../context/requote.ts';
import { type Completion, requireCompletion } from '../state/completion.ts';
import * as tests from './word-tests.ts';

function numberIn(text: string): number {
  return Number.parseInt(text) || 0;
}

function changeFor(completion: Completion, letter: string, [first, second]: (string | undefined)[]): tests.Change {
  const { patterns } = completion.shell;
  if (letter === 'q') return splitQuotedWord(completion);
  if (first === undefined) throw new BuiltinError(`missing string for option -${letter}`);
  if (letter === 'n') return tests.restrictToRange(completion, numberIn(first), numberIn(second ?? '-1'));
  if (letter === 'p') return tests.ignorePrefixCharacters(completion, numberIn(first));
  if (letter === 's') return tests.ignoreSuffixCharacters(completion, numberIn(first));
  if (letter === 'N') {
    const begin = patterns.compile(first);
    return (
      begin && tests.restrictBetween(completion, begin, second === undefined ? undefined : patterns.compile(second))
    );
  }
  const pattern = patterns.compile(second ?? first);
  const ignore = letter === 'P' ? tests.ignorePrefixPattern : tests.ignoreSuffixPattern;
  return pattern && ignore(completion, pattern, second === undefined ? -1 : numberIn(first));
}

export const compset = builtin({ keeps: 'both', operands: [1, 3] }, ({ operands: [option, ...rest] }) => {
  const completion = requireCompletion();
  const letter = option.charAt(1);
  if (!option.startsWith('-')) throw new BuiltinError('missing option');
  if (!/[nNpPsSq]/.test(letter)) throw new BuiltinError(`bad option -${letter}`);
  const values = option.length > 2 ? [option.slice(2), ...rest] : rest;
  if (values.length > ('ps'.includes(letter) ? 1 : 2)) throw new BuiltinError('too many arguments');
  const change = changeFor(completion, letter, values);
  Object.assign(completion, change);
  return change === undefined ? 1 : 0;
});
