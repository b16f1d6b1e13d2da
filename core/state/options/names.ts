// How users spell options: long names, their aliases, and letters.
import { Recent } from '../recent.ts';
import { type OptionName, optionNames, type Options } from './record.ts';

/** What a spelling means: the option, and the value that it gets when the spelling is turned on. */
export interface OptionSpelling {
  readonly name: OptionName;
  readonly value: boolean;
}

/** The names that other shells use, each with the name that it stands for. */
export const optionAliases: ReadonlyMap<string, string> = new Map([
  ['braceexpand', 'noignorebraces'],
  ['dotglob', 'globdots'],
  ['hashall', 'hashcmds'],
  ['histappend', 'appendhistory'],
  ['histexpand', 'banghist'],
  ['log', 'nohistnofunctions'],
  ['mailwarn', 'mailwarning'],
  ['onecmd', 'singlecommand'],
  ['physical', 'chaselinks'],
  ['promptvars', 'promptsubst'],
  ['stdin', 'shinstdin'],
  ['trackall', 'hashcmds'],
]);

// Each entry is a letter followed by what it turns on, in the order that `$-` shows them.
const ZSH_LETTERS = `0correct 1printexitvalue 2nobadpattern 3nonomatch 4globdots 5notify 6bgnice 7ignoreeof 8markdirs
  9autolist Bnobeep Cnoclobber Dpushdtohome Epushdsilent Fnoglob Gnullglob Hrmstarsilent Iignorebraces Jautocd
  Knobanghist Lsunkeyboardhack Msinglelinezle Nautopushd Ocorrectall Prcexpandparam Qpathdirs Rlonglistjobs Srecexact
  Tcdablevars Umailwarning Vnopromptcr Wautoresume Xlisttypes Ymenucomplete Zzle aallexport dnoglobalrcs eerrexit fnorcs
  ghistignorespace hhistignoredups iinteractive kinteractivecomments llogin mmonitor nnoexec pprivileged sshinstdin
  tsinglecommand unounset vverbose wchaselinks xxtrace yshwordsplit`;
const SH_LETTERS = `Cnoclobber Ttrapsasync Xmarkdirs aallexport bnotify eerrexit fnoglob iinteractive llogin mmonitor
  nnoexec pprivileged sshinstdin tsinglecommand unounset vverbose xxtrace`;

function plainSpellings(): Map<string, OptionSpelling> {
  const spellings = new Map<string, OptionSpelling>();
  const add = (text: string, name: OptionName, value: boolean): void => {
    spellings.set(text, { name, value }).set(`no${text}`, { name, value: !value });
  };
  for (const name of optionNames) add(name.toLowerCase(), name, true);
  for (const [alias, meaning] of optionAliases) {
    const option = spellings.get(meaning);
    if (option !== undefined) add(alias, option.name, option.value);
  }
  return spellings;
}

const spellings: ReadonlyMap<string, OptionSpelling> = plainSpellings();

/** Functions that run at each prompt set the same few options, mostly spelt with underscores. */
const recentSpellings = new Recent<string, OptionSpelling>(256);

/** The option that `text` names. Case and underscores are ignored, and one leading `no` inverts it. */
export function findOption(text: string): OptionSpelling | undefined {
  const known = recentSpellings.get(text);
  if (known !== undefined) return known;
  const found = spellings.get(text.replaceAll('_', '').toLowerCase());
  if (found !== undefined) recentSpellings.set(text, found);
  return found;
}

/** Start-up files still test RESTRICTED, which zsh has dropped. Gives what a spelling of it means: it is always off. */
export function retiredOptionState(text: string): boolean | undefined {
  const spelling = /^(no)?restricted$/i.exec(text.replaceAll('_', ''));
  return spelling === null ? undefined : spelling[1] !== undefined;
}

function readLetters(text: string): Map<string, OptionSpelling | undefined> {
  return new Map(text.split(/\s+/).map((entry) => [entry[0], findOption(entry.slice(1))]));
}

const zshLetters = readLetters(ZSH_LETTERS);
const shLetters = readLetters(SH_LETTERS);

/** The option that a letter stands for, which depends on SH_OPTION_LETTERS. */
export function findOptionLetter(
  options: Pick<Options, 'shOptionLetters'>,
  letter: string,
): OptionSpelling | undefined {
  return (options.shOptionLetters ? shLetters : zshLetters).get(letter);
}

/** `$-`: the letters of the options that are in force. */
export function optionLetters(options: Options): string {
  let letters = '';
  for (const [letter, spelling] of options.shOptionLetters ? shLetters : zshLetters) {
    if (spelling !== undefined && options[spelling.name] === spelling.value) letters += letter;
  }
  return letters;
}
