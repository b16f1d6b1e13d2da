// What each emulation does to the options.
import { type Emulation, OptionRecord, optionList, type OptionName, optionNames, type Options } from './record.ts';

/** `portable` resets the options that matter to scripts, as `emulate` does; `all` the rest too, as `emulate -R` does. */
export type EmulationExtent = 'portable' | 'all';

/** The options whose default is the opposite of zsh's. */
const DIFFERENCES: Readonly<Record<Emulation, string>> = {
  zsh: '',
  sh: `posixCd badPattern bareGlobQual equals globSubst ignoreBraces nomatch shGlob bangHist globalExport
  interactiveComments pathScript rmStarSilent shortLoops bgNice checkJobs checkRunningJobs hup notify
  posixJobs promptPercent promptSubst aliasFuncDef cPrecedences evalLineno functionArgzero multiFuncDef
  multios octalZeroes typesetSilent typesetToUnset appendCreate bsdEcho kshArrays kshAutoload posixAliases
  posixBuiltins posixIdentifiers posixStrings posixTraps shFileExpansion shNullcmd shOptionLetters
  shWordSplit`,
  ksh: `posixCd badPattern bareGlobQual equals globSubst kshGlob nomatch shGlob bangHist shareHistory
  globalExport interactiveComments pathScript rmStarSilent shortLoops bgNice checkJobs checkRunningJobs hup
  notify posixJobs promptBang promptPercent promptSubst aliasFuncDef cPrecedences evalLineno
  functionArgzero localOptions localTraps multiFuncDef multios typesetSilent typesetToUnset appendCreate
  kshArrays kshAutoload kshOptionPrint posixAliases posixBuiltins posixIdentifiers posixStrings posixTraps
  shFileExpansion shNullcmd shOptionLetters shWordSplit singleLineZle`,
  csh: `bareGlobQual cshNullGlob equals globAssign globSubst unset extendedHistory globalExport checkJobs
  checkRunningJobs hup notify cPrecedences evalLineno multiFuncDef multios cshJunkieHistory cshJunkieLoops
  cshJunkieQuotes cshNullcmd`,
};

const PORTABLE = `autoCd cdableVars chaseDots chaseLinks posixCd pushdIgnoreDups pushdMinus pushdToHome badPattern
  bareGlobQual braceCcl cshNullGlob equals extendedGlob glob globAssign globDots globStarShort globSubst
  histSubstPattern ignoreBraces ignoreCloseBraces kshGlob magicEqualSubst nomatch nullGlob numericGlobSort
  rcExpandParam shGlob unset warnCreateGlobal warnNestedVar allExport globalExport aliases clobber pathDirs
  pathScript rcQuotes shortLoops shortRepeat bgNice checkJobs checkRunningJobs hup posixJobs aliasFuncDef
  cPrecedences errExit errReturn evalLineno functionArgzero localLoops localOptions localPatterns
  localTraps multiFuncDef multios octalZeroes pipeFail typesetSilent typesetToUnset appendCreate bsdEcho
  cshJunkieHistory cshJunkieLoops cshJunkieQuotes cshNullcmd kshArrays kshAutoload kshOptionPrint
  posixAliases posixArgzero posixBuiltins posixIdentifiers posixStrings posixTraps shFileExpansion
  shNullcmd shOptionLetters shWordSplit`;

/** The options that tell how the shell was started, which no emulation changes. */
const SHELL_STATE = 'interactive login monitor privileged shinStdin singleCommand zle';

/** The options that `emulate` resets. */
export function emulatedOptions(extent: EmulationExtent): OptionName[] {
  if (extent === 'portable') return optionList(PORTABLE);
  const kept = optionList(SHELL_STATE);
  return optionNames.filter((name) => !kept.includes(name));
}

/** The defaults of a shell started under `emulation`, with `changes` laid over them. */
export function defaultOptions(emulation: Emulation, changes?: ReadonlyMap<OptionName, boolean>): Options {
  const record = new OptionRecord(emulation);
  for (const name of optionList(DIFFERENCES[emulation])) record[name] = !record[name];
  for (const [name, value] of changes ?? []) record[name] = value;
  return record;
}

/** The emulation that a shell's name asks for. Only its first letter counts, after the `r` of a name like `rksh`. */
export function emulationNamed(name: string): Emulation {
  const letter = name[name.startsWith('r') ? 1 : 0];
  if (letter === 'c') return 'csh';
  if (letter === 'k') return 'ksh';
  return letter === 's' || letter === 'b' ? 'sh' : 'zsh';
}
