// `_arguments`: a command's options and operands.
import {
  Analysis,
  type ArgumentSettings,
  type Entry,
  type OptionSpecification,
  parseGrammar,
  type TagOffer,
  type Target,
  unescape,
} from 'tzsh/zsh/computil';
import { showMessage } from '../control/heading.ts';
import { forEachUse, offerTags } from '../control/tags.ts';
import { Options } from '../options.ts';
import type { Run, Utility } from '../run.ts';
import { namedOptions, perform, stateOf } from './actions.ts';
import { addDescribed } from './describe.ts';
import { specificationsFromHelp } from './help.ts';

const STATE_PENDING = 300;

/** What follows an option once it is inserted. */
const ENDINGS: Readonly<Record<OptionSpecification['placement'], readonly string[]>> = {
  next: [],
  directOrNext: [],
  direct: ['-S', ''],
  equalsOrNext: ['-qS', '='],
  equals: ['-qS', '='],
};

/** `_arguments` reads one option from each word, so that `-sw` is a specification. */
function takeOwnOptions(args: string[]): Options {
  let count = 0;
  while (/^-(?:[AMO].*|[0CRSWnsw])$/s.test(args[count] ?? '')) count += /^-[AMO]$/.test(args[count]) ? 2 : 1;
  const own = args.splice(0, count);
  if (args[0] === ':') args.shift();
  return new Options(own, 'A:M:O:0CRSWnsw');
}

function entryFor({ name, description }: OptionSpecification, match: string, options: readonly string[]): Entry {
  return { name: unescape(name), match, description: description && unescape(description), options };
}

class ArgumentCompleter {
  /** The targets whose action is `->state`. */
  private readonly pending: Target[] = [];
  private readonly matcher: readonly string[];
  private readonly typed: { readonly prefix: string; readonly ignoredPrefix: string };

  constructor(
    private readonly run: Run,
    private readonly own: Options,
    private readonly analysis: Analysis,
  ) {
    this.matcher = ['-M', own.value('M') ?? 'r:|[_-]=* r:|=*'];
    this.typed = { prefix: run.completion.prefix, ignoredPrefix: run.completion.ignoredPrefix };
  }

  complete(): boolean | number {
    const { run, analysis } = this;
    const { completion, shell } = run;
    const before = completion.matches.count;
    const focused = analysis.focus(completion);
    const inOptionWord = completion.prefix !== this.typed.prefix;
    const abbreviated = inOptionWord ? [] : this.focusAbbreviated();
    const targets = abbreviated.length > 0 ? abbreviated : focused;
    if (this.own.has('n'))
      shell.parameters.setNumber(
        'NORMARG',
        targets.some(({ name }) => name.includes('argument-')) ? analysis.firstOperand : -1,
      );

    const hasOptions = analysis.options.length > 0 || analysis.stackEnd !== undefined;
    const offersOptions =
      hasOptions && abbreviated.length === 0 && (!inOptionWord || this.own.has('W') || this.mayBeLongerOption());
    const offer = offerTags(run, [...targets.map(({ name }) => name), ...(offersOptions ? ['options'] : [])]);
    const signed = /^[-+]/.test(this.typed.prefix);
    const wantsOptions = signed || targets.length === 0 || run.flag('options', 'prefix-needed') === false;
    while (offer.advance()) {
      for (const target of targets) this.completeTarget(offer, target);
      if (wantsOptions) run.adds(() => this.completeOptions(offer));
      if (completion.matches.count > before && !signed) break;
    }
    if (this.pending.length > 0) this.handOver();
    else if (targets.length === 0 && completion.matches.count === before)
      showMessage(run, analysis.takesOperands ? 'no more arguments' : 'no arguments');
    return this.pending.length > 0 && this.own.has('R') ? STATE_PENDING : completion.matches.count > before;
  }

  /** Whether a word that reads as an option with its argument is also the start of another option. */
  private mayBeLongerOption(): boolean {
    return this.analysis.options.some(
      ({ name }) => name.length > this.typed.prefix.length && name.startsWith(this.typed.prefix),
    );
  }

  /** For `--pre=x`, where only one option that takes `=` starts so, the argument of that option. */
  private focusAbbreviated(): Target[] {
    const { completion } = this.run;
    const [, start, rest] = /^([-+][^=]*)=(.*)$/s.exec(completion.prefix) ?? [];
    if (start === undefined) return [];
    const options = this.analysis.options.filter(
      ({ name, placement }) => placement.startsWith('equals') && name.startsWith(start),
    );
    if (options.length !== 1) return [];
    completion.ignoredPrefix += `${options[0].name}=`;
    completion.prefix = rest;
    return this.analysis.argumentsOf(options[0].name);
  }

  private publishLine(): void {
    const { parameters } = this.run.shell;
    parameters.set('line', this.analysis.operands);
    parameters.setAssociation('opt_args', this.analysis.optionArguments(this.own.has('0') ? '\0' : ':'));
  }

  private completeTarget(offer: TagOffer, target: Target): void {
    const { run } = this;
    const { name, slot } = target;
    if (offer.usesOf(name).length === 0) return;
    const action = slot.action.replace(/^= /, '');
    if (action !== slot.action) {
      run.completion.words = [name, ...run.completion.words];
      run.completion.current++;
    }
    if (stateOf(action) !== undefined) return void this.pending.push({ name, slot: { ...slot, action } });
    const options = [...namedOptions(run, this.own), ...(action.startsWith('((') ? this.matcher : [])];
    run.shell.parameters.inScope(() => {
      for (const local of ['line', 'opt_args']) run.shell.parameters.declareLocal(local);
      this.publishLine();
      run.within('argument', name, () => perform(run, offer, { tag: name, message: slot.message, action, options }));
    });
  }

  private completeOptions(offer: TagOffer): void {
    const { run, analysis } = this;
    Object.assign(run.completion, this.typed);
    const { prefix, suffix } = run.completion;
    const { options, stackEnd } = analysis;
    run.within('argument', 'options', () =>
      forEachUse(run, offer, 'options', { description: 'option' }, (headed) => {
        if (stackEnd === undefined) return addDescribed(run, 'options', this.wholeOptions(options), headed);
        const mayStack = stackEnd === 'letters' || this.own.has('w');
        return (
          (mayStack && addDescribed(run, 'options', this.stackedOptions(options, prefix), headed)) ||
          run.add([...headed, '-Q'], [prefix + suffix])
        );
      }),
    );
  }

  private wholeOptions(options: readonly OptionSpecification[]): Entry[][] {
    return [['next', 'directOrNext'], ['direct'], ['equalsOrNext', 'equals']].map((placements) =>
      options
        .filter(({ placement }) => placements.includes(placement))
        .map((option) => entryFor(option, unescape(option.name), [...ENDINGS[option.placement], ...this.matcher])),
    );
  }

  /** The word with one more letter, and the longer options that start as it does. */
  private stackedOptions(options: readonly OptionSpecification[], word: string): Entry[][] {
    const sameSign = options.filter(({ name }) => name[0] === word[0] && name[1] !== '-' && name !== word);
    return [
      sameSign
        .filter(({ name }) => name.length === 2)
        .map((option) => entryFor(option, word + option.name[1], ['-S', ''])),
      sameSign.filter(({ name }) => name.length > 2).map((option) => entryFor(option, option.name, [])),
    ];
  }

  /** Tells the caller which states it is to complete, and leaves it the words as they have been cut down. */
  private handOver(): void {
    const { run, pending } = this;
    const { parameters } = run.shell;
    const byState = new Map(pending.map((target) => [stateOf(target.slot.action) ?? '', target]));
    const targets = [...byState.values()];
    this.publishLine();
    parameters.set('state', [...byState.keys()]);
    parameters.set(
      'state_descr',
      targets.map(({ slot }) => slot.message),
    );
    if (this.own.has('C')) parameters.set('curcontext', run.contextWith('argument', targets[targets.length - 1].name));
    else
      parameters.set(
        'context',
        targets.map(({ name }) => name),
      );
    run.completion.restore = '';
  }
}

export const completeArguments: Utility = (run, args) => {
  const { shell, completion } = run;
  const own = takeOwnOptions(args);
  const settings: ArgumentSettings = {
    stacking: own.has('s'),
    terminators: ['--', '-'].slice(0, own.values('S').length),
    notOperand: own.value('A'),
    autoDescription: run.text('options', 'auto-description') ?? '',
  };
  const help = args.lastIndexOf('--');
  const written = help < 0 ? args : args.slice(0, help);
  const derived = help < 0 ? [] : specificationsFromHelp(run, args.slice(help + 1), parseGrammar(written, settings));
  const analysis = Analysis.of(shell, parseGrammar([...derived, ...written], settings), completion);
  if (analysis === undefined) return false;
  for (const name of ['context', 'state', 'state_descr']) shell.parameters.set(name, []);
  return new ArgumentCompleter(run, own, analysis).complete();
};
