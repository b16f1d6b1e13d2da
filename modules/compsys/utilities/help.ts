// `_arguments --`: options worked out from what a command prints for `--help`.
import { defineState } from 'tzsh/module';
import { type Grammar, indexOfUnescaped } from 'tzsh/zsh/computil';
import { Options } from '../options.ts';
import type { Run } from '../run.ts';
import { expandArray, splitWords, withLocals } from '../shell-code.ts';

/** One spelling of an option in a help text. */
interface Documented {
  readonly name: string;
  /** What follows the name: nothing, `=FILE` or `[=WHEN]`. */
  readonly argument: string;
  readonly description: string;
}

const HINTS = ['*=FILE*:file:_files', '*=(DIR|PATH)*:directory:_files -/'];
const SPELLING = /^[\s,]*(--?\w[\w-]*)(\[=[^\]]*\]|=[^\s,]*| (?:[A-Z][A-Z_]*|<[^>]*>)(?=[\s,]|$))?/;

const helpTexts = defineState(() => new Map<string, string>());

function readHelp(text: string): Documented[] {
  const lines = text.split('\n');
  return lines.flatMap((line, index) => {
    const spellings: Omit<Documented, 'description'>[] = [];
    let rest = line;
    for (let found = SPELLING.exec(rest); found !== null; found = SPELLING.exec(rest)) {
      spellings.push({ name: found[1], argument: found[2]?.replace(/^ /, '=') ?? '' });
      rest = rest.slice(found[0].length);
    }
    const below = /^\s{3,}([^\s-].*)/.exec(lines[index + 1] ?? '')?.[1] ?? '';
    return spellings.map((spelling) => ({ ...spelling, description: rest.trim() || below }));
  });
}

function helpOf({ shell, completion }: Run, flags: readonly string[]): string {
  const command = completion.words[0];
  const key = command.includes('/') ? `${shell.directories.current}\0${command}` : command;
  const capture = (): string => shell.code.capture('_call_program $_comp_flags options $_comp_command --help 2>&1');
  const text = helpTexts(shell).get(key) ?? withLocals(shell, { _comp_flags: flags, _comp_command: command }, capture);
  helpTexts(shell).set(key, text);
  return text;
}

function specificationFor(run: Run, { name, argument, description }: Documented, hints: readonly string[]): string {
  const head = `[${description.replace(/[\\\]]/g, '\\$&')}]`;
  const fits = (pattern: string): boolean =>
    run.shell.patterns.compile(pattern.replace(/\(-\)$/, ''))?.matches(name + argument) ?? false;
  const hint = hints.find((each) => fits(each.slice(0, indexOfUnescaped(each, ':')))) ?? '';
  const colon = indexOfUnescaped(hint, ':');
  if (argument === '') return name + head + (hint.length > colon + 1 ? hint.slice(colon) : '');
  const slot = hint === '' ? `:${argument.replace(/[[\]=<>:]/g, '').toLowerCase()}: ` : hint.slice(colon);
  if (!name.startsWith('--')) return `${name}+${head}${slot}`;
  if (argument.startsWith('[')) return `${name}=-${head}${slot.startsWith('::') ? '' : ':'}${slot}`;
  return `${name}${hint.slice(0, colon).endsWith('(-)') ? '=-' : '='}${head}${slot}`;
}

/** The specifications for the options that the help text has and `written` lacks. `args` are those after the `--`. */
export function specificationsFromHelp(run: Run, args: string[], written: Grammar): string[] {
  const { shell } = run;
  const options = new Options(args, 'li:s:');
  const listFor = (letter: string): string[] =>
    options
      .values(letter)
      .flatMap((source) => (source.startsWith('(') ? splitWords(source.slice(1, -1)) : expandArray(shell, source)));
  const unwanted = listFor('i').map((source) => shell.patterns.compile(source));
  const documented = readHelp(helpOf(run, options.words('l'))).filter(
    ({ name }) => !unwanted.some((pattern) => pattern?.matches(name)),
  );
  const pairs = listFor('s');
  for (let at = 0; at + 1 < pairs.length; at += 2) {
    const pattern = shell.patterns.compile(pairs[at]);
    const twins = documented.flatMap((option) => {
      const start = pattern?.prefix(option.name, 'longest');
      return start ? { ...option, name: pairs[at + 1] + option.name.slice(start.length) } : [];
    });
    documented.push(...twins);
  }
  const known = new Set(written.specifications.flatMap((each) => (each.kind === 'option' ? each.name : [])));
  return documented
    .filter(({ name }) => !known.has(name) && known.add(name))
    .map((option) => specificationFor(run, option, [...args, ...HINTS]));
}
