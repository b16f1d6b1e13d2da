import { findOption, findOptionLetter, optionAliases, optionNames, type OptionSpelling } from '../state/index.ts';

const LETTERS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

function sameAs(flag: string, option: OptionSpelling | undefined): string[] {
  return option === undefined ? [] : [`  ${flag} same as --${option.value ? '' : 'no-'}${option.name.toLowerCase()}`];
}

/** What `--help` prints. */
export function helpText(name: string, letters: { readonly shOptionLetters: boolean }): string {
  return [
    `Usage: ${name} [<options>] [<argument> ...]`,
    '',
    'Special options:',
    '  --help          print this text and exit',
    '  --version       print the version and exit',
    '  --emulate MODE  behave as sh, ksh, csh or zsh; must come first',
    '  --dialect NAME  run the language that a module supplies; must come first',
    '  --new-module NAME [--native]',
    '                  write a package for a new module in ./NAME; must come first',
    '  -b              end the options, as -- does',
    '  -c              run the first argument as a command',
    '  -o OPTION       set an option by name',
    '',
    'Turn an option on with --OPTION or -o OPTION, and off with --no-OPTION or +o OPTION.',
    '',
    'Named options:',
    ...optionNames.map((option) => `  --${option.toLowerCase()}`).sort(),
    '',
    'Option aliases:',
    ...[...optionAliases.keys()].flatMap((alias) => sameAs(`--${alias}`.padEnd(14), findOption(alias))),
    '',
    'Option letters:',
    ...[...LETTERS].flatMap((letter) => sameAs(`-${letter} `, findOptionLetter(letters, letter))),
    '',
  ].join('\n');
}
