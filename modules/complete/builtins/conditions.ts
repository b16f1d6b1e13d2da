// [[ -prefix ]], [[ -suffix ]], [[ -after ]] and [[ -between ]]
import { condition, type ConditionFeature, type OperandRange, type Pattern, ShellError } from 'tzsh/module';
import { activeCompletion, type Completion } from '../state/completion.ts';
import { type Change, ignorePrefixPattern, ignoreSuffixPattern, restrictBetween } from './word-tests.ts';

function wordCondition(
  operands: OperandRange,
  test: (completion: Completion, patterns: Pattern[], count: number | undefined) => Change,
): ConditionFeature {
  return condition({ operands, undoable: true }, ({ shell, operands: given }) => {
    const completion = activeCompletion();
    if (completion === undefined) throw new ShellError('condition can only be used in completion function');
    const count = given.length > operands[0] ? shell.arithmetic.integer(given[0].text()) : undefined;
    const patterns = given.slice(-operands[0]).flatMap((operand) => shell.patterns.compile(operand.pattern()) ?? []);
    return patterns.length === operands[0] && test(completion, patterns, count) !== undefined;
  });
}

export const conditions = {
  prefix: wordCondition([1, 2], (completion, [pattern], count) => ignorePrefixPattern(completion, pattern, count)),
  suffix: wordCondition([1, 2], (completion, [pattern], count) => ignoreSuffixPattern(completion, pattern, count)),
  after: wordCondition([1, 1], (completion, [begin]) => restrictBetween(completion, begin)),
  between: wordCondition([2, 2], (completion, [begin, end]) => restrictBetween(completion, begin, end)),
};
