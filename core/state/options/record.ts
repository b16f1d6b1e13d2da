// The list of options, with the values that they have in a native shell.

/** The shell whose behaviour is followed. */
export type Emulation = 'zsh' | 'sh' | 'ksh' | 'csh';

/** A fresh record of zsh's defaults. V8 gives each instance one shape, which it does not for so large a literal. */
export class OptionRecord {
  // Changing Directories
  autoCd = false;
  autoPushd = false;
  cdableVars = false;
  cdSilent = false;
  chaseDots = false;
  chaseLinks = false;
  posixCd = false;
  pushdIgnoreDups = false;
  pushdMinus = false;
  pushdSilent = false;
  pushdToHome = false;
  // Completion
  alwaysLastPrompt = true;
  alwaysToEnd = false;
  autoList = true;
  autoMenu = true;
  autoNameDirs = false;
  autoParamKeys = true;
  autoParamSlash = true;
  autoRemoveSlash = true;
  bashAutoList = false;
  completeAliases = false;
  completeInWord = false;
  globComplete = false;
  hashListAll = true;
  listAmbiguous = true;
  listBeep = true;
  listPacked = false;
  listRowsFirst = false;
  listTypes = true;
  menuComplete = false;
  recExact = false;
  // Expansion and Globbing
  badPattern = true;
  bareGlobQual = true;
  braceCcl = false;
  caseGlob = true;
  caseMatch = true;
  casePaths = false;
  cshNullGlob = false;
  equals = true;
  extendedGlob = false;
  forceFloat = false;
  glob = true;
  globAssign = false;
  globDots = false;
  globStarShort = false;
  globSubst = false;
  histSubstPattern = false;
  ignoreBraces = false;
  ignoreCloseBraces = false;
  kshGlob = false;
  magicEqualSubst = false;
  markDirs = false;
  multibyte = true;
  nomatch = true;
  nullGlob = false;
  numericGlobSort = false;
  rcExpandParam = false;
  rematchPcre = false;
  shGlob = false;
  unset = true;
  warnCreateGlobal = false;
  warnNestedVar = false;
  // History
  appendHistory = true;
  bangHist = true;
  extendedHistory = false;
  histAllowClobber = false;
  histBeep = true;
  histExpireDupsFirst = false;
  histFcntlLock = false;
  histFindNoDups = false;
  histIgnoreAllDups = false;
  histIgnoreDups = false;
  histIgnoreSpace = false;
  histLexWords = false;
  histNoFunctions = false;
  histNoStore = false;
  histReduceBlanks = false;
  histSaveByCopy = true;
  histSaveNoDups = false;
  histVerify = false;
  incAppendHistory = false;
  incAppendHistoryTime = false;
  shareHistory = false;
  // Initialisation
  allExport = false;
  globalExport = true;
  globalRcs = true;
  rcs = true;
  // Input/Output
  aliases = true;
  clobber = true;
  clobberEmpty = false;
  correct = false;
  correctAll = false;
  dvorak = false;
  flowControl = true;
  ignoreEof = false;
  interactiveComments = false;
  hashCmds = true;
  hashDirs = true;
  hashExecutablesOnly = false;
  mailWarning = false;
  pathDirs = false;
  pathScript = false;
  printEightBit = false;
  printExitValue = false;
  rcQuotes = false;
  rmStarSilent = false;
  rmStarWait = false;
  shortLoops = true;
  shortRepeat = false;
  sunKeyboardHack = false;
  // Job Control
  autoContinue = false;
  autoResume = false;
  bgNice = true;
  checkJobs = true;
  checkRunningJobs = true;
  hup = true;
  longListJobs = false;
  monitor = false;
  notify = true;
  posixJobs = false;
  // Prompting
  promptBang = false;
  promptCr = true;
  promptSp = true;
  promptPercent = true;
  promptSubst = false;
  transientRprompt = false;
  // Scripts and Functions
  aliasFuncDef = false;
  cBases = false;
  cPrecedences = false;
  debugBeforeCmd = true;
  errExit = false;
  errReturn = false;
  evalLineno = true;
  exec = true;
  functionArgzero = true;
  localLoops = false;
  localOptions = false;
  localPatterns = false;
  localTraps = false;
  multiFuncDef = true;
  multios = true;
  octalZeroes = false;
  pipeFail = false;
  sourceTrace = false;
  typesetSilent = false;
  typesetToUnset = false;
  verbose = false;
  xtrace = false;
  // Shell Emulation
  appendCreate = false;
  bashRematch = false;
  bsdEcho = false;
  continueOnError = false;
  cshJunkieHistory = false;
  cshJunkieLoops = false;
  cshJunkieQuotes = false;
  cshNullcmd = false;
  kshArrays = false;
  kshAutoload = false;
  kshOptionPrint = false;
  kshTypeset = false;
  kshZeroSubscript = false;
  posixAliases = false;
  posixArgzero = false;
  posixBuiltins = false;
  posixIdentifiers = false;
  posixStrings = false;
  posixTraps = false;
  shFileExpansion = false;
  shNullcmd = false;
  shOptionLetters = false;
  shWordSplit = false;
  trapsAsync = false;
  // Shell State
  interactive = false;
  login = false;
  privileged = false;
  shinStdin = false;
  singleCommand = false;
  // Zle
  beep = true;
  combiningChars = false;
  emacs = false;
  overstrike = false;
  singleLineZle = false;
  vi = false;
  zle = false;

  constructor(readonly emulation: Emulation) {}
}

/** The state of every option. A record never changes, and equal settings in one shell are the same record. */
export type Options = Readonly<OptionRecord>;

/** An option, named in camel case after the manual's name. */
export type OptionName = Exclude<keyof Options, 'emulation'>;

const template = new OptionRecord('zsh');

function isOptionName(name: string): name is OptionName {
  return name !== 'emulation' && Object.hasOwn(template, name);
}

/** Every option, in the manual's order. */
export const optionNames: readonly OptionName[] = Object.keys(template).filter(isOptionName);

/** The options named in `text`, which separates them by white space. */
export function optionList(text: string): OptionName[] {
  return text.split(/\s+/).filter(isOptionName);
}
