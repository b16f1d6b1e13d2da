// `_values`: keywords, alone or in a list, with or without arguments.
import { type Entry, parseValues, type Slot, unescape, ValueReading } from 'tzsh/zsh/computil';
import { offerTags, want } from '../control/tags.ts';
import { Options } from '../options.ts';
import type { Run, Utility } from '../run.ts';
import { namedOptions, perform, stateOf } from './actions.ts';
import { addDescribed } from './describe.ts';

const PARTIAL_WORDS = ['-M', 'r:|[_-]=* r:|=*'];

function completeName(run: Run, { grammar, open }: ValueReading, between: readonly string[]): boolean {
  const { argumentSeparator, separator = '', description } = grammar;
  const whose = (optional: boolean | undefined, ending: readonly string[]): Entry[] =>
    open
      .filter(({ slot }) => slot?.optional === optional)
      .map(({ name, description: text }) => ({
        name,
        match: name,
        description: text && unescape(text),
        options: [...ending, ...PARTIAL_WORDS],
      }));
  const sets = [
    whose(undefined, between),
    whose(false, ['-S', argumentSeparator, '-r', argumentSeparator + separator]),
    whose(true, ['-S', argumentSeparator, '-r', `${argumentSeparator}${separator} \\t\\n\\-`]),
  ];
  return want(run, 'values', { description }, (options) => addDescribed(run, 'values', sets, options));
}

function handOver(run: Run, own: Options, name: string, { action, message }: Slot): void {
  const { parameters } = run.shell;
  parameters.set('state', stateOf(action) ?? '');
  parameters.set('state_descr', message);
  if (own.has('C')) parameters.set('curcontext', run.contextWith('argument', name));
  else parameters.set('context', name);
  run.completion.restore = '';
}

export const values: Utility = (run, args) => {
  const { parameters } = run.shell;
  const own = new Options(args, 's:S:wCO:M:J:V:12o:nF:X:x:');
  const reading = new ValueReading(parseValues([...own.words('sSw'), ...args]), run.completion);
  const { argumentOf, grammar } = reading;
  const between = grammar.separator === undefined ? [] : ['-qS', grammar.separator];
  if (argumentOf?.slot === undefined)
    return run.within('argument', 'values', () => completeName(run, reading, between));

  const { name, slot } = argumentOf;
  const isState = stateOf(slot.action) !== undefined;
  if (!isState) parameters.declareLocal('val_args');
  parameters.setAssociation('val_args', reading.given);
  if (isState) {
    handOver(run, own, name, slot);
    return false;
  }
  return run.within('argument', name, () => {
    const offer = offerTags(run, ['arguments']);
    const step = { ...slot, tag: 'arguments', options: [...namedOptions(run, own), ...between] };
    while (offer.advance()) if (run.adds(() => perform(run, offer, step))) return true;
    return false;
  });
};
