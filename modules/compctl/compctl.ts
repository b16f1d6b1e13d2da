import { builtin, type BuiltinCall, BuiltinError, warn } from 'tzsh/module';
import { parseSpecification } from 'tzsh/zsh/complete';
import { type Definition, definitionsOf, type Request, type Special } from './definitions.ts';
import { type Invocation, parseInvocation } from './parser.ts';
import { definitionWords } from './printer.ts';

const SPECIAL_NAMES: Readonly<Record<Special, string>> = { C: 'COMMAND', D: 'DEFAULT', T: 'FIRST' };
const SPECIALS: readonly Special[] = ['C', 'D', 'T'];

function isEmpty({ alternatives: [{ request, cases }, ...others], fallsBack }: Definition): boolean {
  const options = request.flags.size + Object.keys(request.values).length + (request.history === undefined ? 0 : 1);
  return options + cases.length + others.length === 0 && !fallsBack;
}

function sharesFlag({ alternatives }: Definition, wanted: Request): boolean {
  return wanted.flags.size === 0 || [...wanted.flags].some((flag) => alternatives[0].request.flags.has(flag));
}

function list(call: BuiltinCall, { definition: filter, modes, commands }: Invocation): number {
  const { shell, out } = call;
  const { commands: named, patterns, specials, matchers } = definitionsOf(shell);
  const form = modes.has('L') ? 'command' : 'brief';
  const everything = commands.length === 0 && modes.size === (modes.has('L') ? 1 : 0);
  const print = (brief: string, before: string[], words: string[], after: string[]): void =>
    out.write(`${(form === 'brief' ? [brief, ...words] : ['compctl', ...before, ...words, ...after]).join(' ')}\n`);
  const isWanted = (definition: Definition): boolean =>
    form === 'command' || sharesFlag(definition, filter.alternatives[0].request);

  let status = 0;
  for (const name of everything ? [...[...patterns.keys()].reverse(), ...[...named.keys()].sort()] : commands) {
    const definition = named.get(name) ?? patterns.get(name);
    const quoted = shell.quoting.quote(name);
    if (definition === undefined) status = warn(call, `no compctl defined for ${name}`);
    else if (isWanted(definition)) print(quoted, [], definitionWords(shell, definition, form), [quoted]);
  }
  for (const special of SPECIALS) {
    if (!(everything || modes.has(special)) || !isWanted(specials[special])) continue;
    print(SPECIAL_NAMES[special], [`-${special}`], definitionWords(shell, specials[special], form), []);
  }
  const quotedMatchers = matchers.map((matcher) => shell.quoting.quote(matcher, 'single'));
  if ((everything || modes.has('M')) && matchers.length > 0) print('MATCH', ['-M'], quotedMatchers, []);
  return status;
}

export const compctl = builtin({ keeps: 'both' }, (call) => {
  const { shell, operands } = call;
  const definitions = definitionsOf(shell);
  const tableFor = (name: string): Map<string, Definition> =>
    shell.patterns.hasOperators(name) ? definitions.patterns : definitions.commands;
  if (operands[0] === '-M' && !operands.slice(1).some((word) => word.startsWith('-'))) {
    for (const matcher of operands.slice(1)) parseSpecification(matcher);
    definitions.matchers = operands.slice(1);
    return 0;
  }
  if (operands[0] === '+' && !operands[1]?.startsWith('-')) {
    if (operands.length === 1) throw new BuiltinError('missing command names');
    for (const name of operands.slice(1)) tableFor(name).delete(name);
    return 0;
  }
  const invocation = parseInvocation(operands);
  const { definition, modes, commands } = invocation;
  if (modes.has('L') || (modes.size === 0 && (commands.length === 0 || isEmpty(definition))))
    return list(call, invocation);
  if (modes.size > 0 && commands.length > 0) throw new BuiltinError('extraneous commands ignored');
  for (const special of SPECIALS) if (modes.has(special)) definitions.specials[special] = definition;
  for (const name of commands) {
    tableFor(name).delete(name);
    tableFor(name).set(name, definition);
  }
  return 0;
});
