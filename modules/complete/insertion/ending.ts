// What follows a match on the line: its suffix, a slash, a closing quote or brace, or a space.
import { type ModuleShell, sys } from 'tzsh/module';
import type { RemovableSuffix } from 'tzsh/zsh/zle';
import type { Batch, Match } from '../matches/match.ts';

/** Text after a match, and the rules by which the next key may take some of it away. */
export interface Ending {
  readonly text: string;
  /** How much of it goes when the match is accepted and another is put after it. */
  readonly removable: number;
  arm(suffix: RemovableSuffix): void;
}

/** The circumstances of an insertion. */
export interface Occasion {
  /** Whether the word is done with, rather than on trial in a menu. */
  readonly isFinal: boolean;
  readonly inBraces: boolean;
}

const AFTER_BARE_NAME = '[:';
const AFTER_BRACED_NAME = '[:#%?-+=';

function lasting(text: string): Ending {
  return { text, removable: 0, arm: () => undefined };
}

/** `text`, after `kept`, goes when a blank or one of `characters` is typed, unless `-r` or `-R` says otherwise. */
function removable(batch: Batch, kept: string, text: string, characters: string): Ending {
  const { length } = text;
  function arm(suffix: RemovableSuffix): void {
    if (batch.removeFunction !== undefined) suffix.markForFunction(length, batch.removeFunction);
    else if (batch.removeCharacters !== undefined) suffix.markForCharacters(length, batch.removeCharacters);
    else {
      suffix.mark(length);
      if (characters !== '') suffix.addRule(length, characters);
    }
  }
  return { text: kept + text, removable: length, arm };
}

function withRule(ending: Ending, length: number, characters: string): Ending {
  function arm(suffix: RemovableSuffix): void {
    ending.arm(suffix);
    if (length > 0) suffix.addRule(length, characters);
  }
  return { ...ending, arm };
}

function namesDirectory(shell: ModuleShell, match: Match): boolean {
  const { path, batch, name } = match;
  if (path !== undefined) return sys.fileType(path + shell.quoting.unquote(batch.hiddenSuffix)) === 'directory';
  if (batch.parameters === undefined || !shell.options.current.autoParamSlash) return false;
  // Only a plain `$name` or `${name` stands for the value itself.
  const isPlain =
    /\$\{?$/.test(match.opening) && /^\w+$/.test(name) && shell.parameters.describe(name)?.startsWith('scalar');
  return isPlain === true && sys.fileType(shell.parameters.get(name) ?? '') === 'directory';
}

/** The ending that comes from the match itself, if it has one. */
function ownEnding(shell: ModuleShell, match: Match, brace: string): Ending | undefined {
  const { batch } = match;
  if (batch.hasSuffix) {
    if (!batch.removable || batch.suffix === '') return lasting(batch.suffix);
    return removable(batch, '', batch.suffix, sys.countCharacters(batch.suffix) === 1 ? batch.suffix : '');
  }
  if (!namesDirectory(shell, match)) return undefined;
  if ((match.opening + match.text + batch.hiddenSuffix).endsWith('/')) return lasting('');
  const isRemovable =
    shell.options.current.autoRemoveSlash || (batch.removeCharacters ?? batch.removeFunction) !== undefined;
  return isRemovable ? removable(batch, brace, '/', '/') : lasting(`${brace}/`);
}

/** What to put after `match`. */
export function endingOf(shell: ModuleShell, match: Match, { isFinal, inBraces }: Occasion): Ending {
  const { batch } = match;
  const { autoParamKeys } = shell.options.current;
  const following = batch.ignoredSuffix + batch.lineSuffix;
  const brace = batch.parameters === 'braced' && !following.includes('}') ? '}' : '';
  let ending = ownEnding(shell, match, brace);
  if (inBraces) {
    ending ??= isFinal ? removable(batch, '', ',', '') : lasting('');
    return autoParamKeys ? withRule(ending, ending.removable, ',}') : ending;
  }
  if (ending === undefined) {
    const quote = following.startsWith(batch.closingQuote) ? '' : batch.closingQuote;
    const isInsideBraces = batch.parameters === 'braced' && brace === '';
    ending = isFinal && !isInsideBraces ? removable(batch, brace + quote, ' ', '') : lasting(brace + quote);
  }
  if (batch.parameters === undefined || !autoParamKeys) return ending;
  if (batch.parameters === 'bare') return withRule(ending, ending.text.length, AFTER_BARE_NAME);
  return withRule(ending, ending.text.length, `${AFTER_BRACED_NAME}}`);
}
