// zsh/pcre: Perl-compatible regular expressions.
import {
  builtin,
  type BuiltinCall,
  BuiltinError,
  condition,
  defineModule,
  defineState,
  type ModuleShell,
  sys,
} from 'tzsh/module';
import { type Callout, type Expression, Expressions, loadLibrary, Option } from './expression.ts';

const NAMED_GROUPS = '.pcre.match';
const MATCH_OPTIONS = { A: 'value', a: 'value', b: 'flag', d: 'flag', n: 'value', v: 'value' } as const;

const expressionsOf = defineState(() => new Expressions());

/** What `pcre_compile` was last given. */
const chosenOf = defineState((): { pattern?: { source: string; options: number } | undefined } => ({}));

function encodingOption(shell: ModuleShell): number {
  return shell.options.current.multibyte && sys.isUtf8Locale() ? Option.utf : 0;
}

function chosenExpression(shell: ModuleShell, complaint: string): Expression {
  const { pattern } = chosenOf(shell);
  const expression = pattern ? expressionsOf(shell).compile(pattern.source, pattern.options) : complaint;
  if (typeof expression === 'string') throw new BuiltinError(expression);
  return expression;
}

const compile = builtin(
  { options: { a: 'flag', i: 'flag', m: 'flag', s: 'flag', x: 'flag' }, operands: [1, 1] },
  ({ shell, options: { a, i, m, s, x }, operands: [source] }) => {
    const asked = [
      a && Option.anchored,
      i && Option.caseless,
      m && Option.multiline,
      s && Option.dotAll,
      x && Option.extended,
    ];
    const options = asked.reduce((all: number, option) => all + (option || 0), encodingOption(shell));
    const expression = expressionsOf(shell).compile(source, options);
    const chosen = chosenOf(shell);
    const previous = chosen.pattern;
    shell.processes.onUndo(() => (chosen.pattern = previous));
    chosen.pattern = typeof expression === 'string' ? undefined : { source, options };
    if (typeof expression === 'string') throw new BuiltinError(`error in regex: ${expression}`);
  },
);

const study = builtin({ operands: [0, 0] }, ({ shell }) =>
  chosenExpression(shell, 'no pattern has been compiled for study').study(),
);

/** Runs callouts as shell code, if the chosen pattern could have any. */
function calloutFor(shell: ModuleShell, subject: string): Callout | undefined {
  if (!chosenOf(shell).pattern?.source.includes('(?C')) return undefined;
  const expressions = expressionsOf(shell);
  return (text, position) => {
    shell.parameters.set('.pcre.subject', subject);
    const before = shell.options.current.multibyte ? sys.countCharacters(subject.slice(0, position)) : position;
    shell.parameters.setNumber('.pcre.pos', before + 1);
    expressions.runningCallouts++;
    try {
      const status = shell.code.run(text, 'pcre');
      shell.code.checkInterrupt();
      return status === 0;
    } finally {
      expressions.runningCallouts--;
    }
  };
}

function report({ shell, options }: BuiltinCall<typeof MATCH_OPTIONS>, subject: string, offsets: Int32Array): void {
  const texts: string[] = [];
  for (let at = options.d ? 0 : 2; at < offsets.length; at += 2)
    texts.push(subject.slice(offsets[at], offsets[at + 1]));
  if (options.b) shell.parameters.set('ZPCRE_OP', `${offsets[0]} ${offsets[1]}`);
  shell.parameters.set(options.v ?? 'MATCH', subject.slice(offsets[0], offsets[1]));
  shell.parameters.set(options.a ?? 'match', texts);
}

const match = builtin({ options: MATCH_OPTIONS, operands: [1, 1] }, (call) => {
  const { shell, options } = call;
  const [subject] = call.operands;
  const expression = chosenExpression(shell, 'no pattern has been compiled');
  if (options.n !== undefined && !/^\d+$/.test(options.n)) throw new BuiltinError(`integer expected: ${options.n}`);
  const start = Number(options.n ?? 0);
  if (start > subject.length) return 1;
  const callout = calloutFor(shell, subject);
  const offsets = options.d ? expression.matchAll(subject, start, callout) : expression.match(subject, start, callout);
  if (typeof offsets === 'string') throw new BuiltinError(`error in pcre matching for ${subject}: ${offsets}`);
  if (offsets === false) return 1;
  const named = options.d ? undefined : expression.namedGroups(subject, offsets);
  report(call, subject, offsets);
  if (named) shell.parameters.setAssociation(options.A ?? NAMED_GROUPS, named);
  return 0;
});

const pcreMatch = condition({ infix: true }, ({ shell, operands }) => {
  const [subject, source] = operands.map((operand) => operand.text());
  const { caseMatch, rematchPcre } = shell.options.current;
  const options = encodingOption(shell) + (rematchPcre && !caseMatch ? Option.caseless : 0);
  const expression = expressionsOf(shell).compile(source, options);
  if (typeof expression === 'string') {
    shell.warn(`failed to compile regexp /${source}/: ${expression}`);
    return false;
  }
  const offsets = expression.match(subject, 0);
  if (typeof offsets === 'string') shell.warn(`error in pcre matching for /${source}/: ${offsets}`);
  if (typeof offsets !== 'object') return false;
  const named = expression.namedGroups(subject, offsets);
  shell.patterns.reportMatch(subject, offsets);
  if (named) shell.parameters.setAssociation(NAMED_GROUPS, named);
  return true;
});

export default defineModule({
  strings: 'bytes',
  undoable: true,
  builtins: { pcre_compile: compile, pcre_match: match, pcre_study: study },
  conditions: { 'pcre-match': pcreMatch },
  setUp: loadLibrary,
  cleanUp: (shell) => expressionsOf(shell).clear(),
});
