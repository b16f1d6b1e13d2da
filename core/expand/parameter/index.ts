// Parameter expansion, as a pipeline of stages in the order of the manual's "Rules". An expansion is compiled to
// just the stages that it uses, and a plain scalar skips those that concern only arrays.
import { extended } from '../../syntax/index.ts';
import type { ParameterExpansion } from '../../syntax/word/index.ts';
import type { Context } from '../word/context.ts';
import type { Outcome } from '../word/value.ts';
import { arrayConversion, ordering, slicing, uniqueness } from './arrays.ts';
import { delivery, globSubstitution } from './delivery.ts';
import {
  emptyArrayAsScalar,
  forcedJoining,
  lexicalSplitting,
  quotedJoining,
  semanticJoining,
  wordSplitting,
} from './joining.ts';
import { length, setTest } from './length.ts';
import { modification, unsetCheck } from './operations.ts';
import { padding } from './padding.ts';
import { bareName, plainTextOf } from './plain.ts';
import { reevaluation } from './reevaluation.ts';
import type { Rule, Stage } from './stage.ts';
import { compileSubject } from './subject.ts';
import {
  caseModification,
  characterEvaluation,
  directoryNaming,
  escapeReplacement,
  promptExpansion,
  quoteApplication,
  visibility,
} from './transformations.ts';

// Rules 1 to 4, 6 and 25 find the value, and are in `subject.ts`.
const RULES: readonly Rule[] = [
  unsetCheck,
  setTest,
  slicing,
  quotedJoining, // 5
  modification, // 7
  characterEvaluation, // 8
  length, // 9
  forcedJoining, // 10
  wordSplitting, // 11
  emptyArrayAsScalar,
  caseModification, // 12
  escapeReplacement, // 13
  promptExpansion,
  quoteApplication, // 14
  directoryNaming, // 15
  visibility, // 16
  lexicalSplitting, // 17
  arrayConversion,
  semanticJoining, // 23
  uniqueness, // 18
  ordering, // 19
  reevaluation, // 21
  padding, // 22
  globSubstitution,
  delivery, // 20 and 24
];

/** Compiles `$name` or `${...}`. */
export function compileParameter(expansion: ParameterExpansion, context: Context): () => Outcome {
  const name = bareName(expansion, context);
  if (name === undefined) return compilePipeline(expansion, context);
  const { parameters } = context.shell;
  let pipeline: (() => Outcome) | undefined;
  const inFull = (): Outcome => (pipeline ??= compilePipeline(expansion, context))();
  const offset = /^\d/.test(name) ? Number(name) - 1 : -1;
  if (offset >= 0) return () => (offset < parameters.positional.length ? parameters.positional[offset] : inFull());
  const binding = parameters.binding(name);
  return () => plainTextOf(binding) ?? inFull();
}

function compilePipeline(expansion: ParameterExpansion, context: Context): () => Outcome {
  const read = compileSubject(expansion, context);
  let stages: Stage[] = [];
  for (let index = 0; index < RULES.length; index++) {
    const stage = RULES[index](expansion, context);
    if (stage !== undefined) stages = extended(stages, stage);
  }
  const firstForText = stages.findIndex((stage) => stage.onText !== undefined);
  const onText = stages[firstForText]?.onText;
  const textEndsThere = stages.every((stage, index) => index <= firstForText || stage.onText === undefined);
  return () => {
    const subject = read();
    if (typeof subject !== 'string') return runStages(stages, 0, subject);
    if (onText === undefined) return subject;
    const outcome = onText(subject);
    return textEndsThere && typeof outcome === 'string' ? outcome : runStages(stages, firstForText + 1, outcome);
  };
}

function runStages(stages: readonly Stage[], start: number, input: Outcome): Outcome {
  let outcome = input;
  for (let index = start; index < stages.length; index++) {
    const stage = stages[index];
    if (typeof outcome !== 'string') outcome = stage.onValue(outcome);
    else if (stage.onText !== undefined) outcome = stage.onText(outcome);
  }
  return outcome;
}
