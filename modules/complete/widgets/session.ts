// The behaviour of the completion widgets, and what one press of a key remembers for the next.
import { defineState, type ModuleShell } from 'tzsh/module';
import { type Completer, type CompletionRequest, type Editor, editorOf } from 'tzsh/zsh/zle';
import { prepareCompletion, type Target } from '../context/prepare.ts';
import { Slot } from '../insertion/slot.ts';
import type { ListContents } from '../listing/layout.ts';
import { type ListPrinter, printRows } from '../listing/printer.ts';
import type { Match } from '../matches/match.ts';
import { type Completion, activeCompletion, whileActive } from '../state/completion.ts';
import { callCompletionFunction } from '../state/parameters.ts';
import { Choices } from './choices.ts';
import { defaultCompleter } from './default-completer.ts';
import { announceIntent, type Insertion, insertionOf, type ListWish, listWishOf, type Mode } from './intent.ts';

/** The text of the line, and the cursor. */
export interface LineState {
  readonly text: string;
  readonly cursor: number;
}

/** A match that is on the line on trial. */
export interface Trial {
  readonly choices: Choices;
  readonly index: number;
  readonly slot: Slot;
  /** Whether the completion keys go on to the next match, rather than complete afresh. */
  readonly isMenu: boolean;
  /** The line with the match in it. If that changes, the trial is over. */
  readonly line: LineState;
}

/** What zsh/complist adds. */
export interface ListExtension {
  readonly print: ListPrinter;
  /** Called when a menu has begun, with the line as it was before. It may take the menu over, and change the status. */
  menuStarted(request: CompletionRequest, original: LineState, status: number): number;
}

/** One run of a completion function, with all that is needed to act on it. */
interface Outcome {
  readonly completion: Completion;
  readonly choices: Choices;
  readonly slot: Slot;
  readonly list: ListWish;
  readonly keepsOldList: boolean;
}

/** Runs `body` so that an error or an interrupt ends only it, and not the editing of the line. Undefined after one. */
function confined(shell: ModuleShell, body: () => number | undefined): number | undefined {
  let status: number | undefined;
  try {
    status = shell.code.attempt(body);
  } catch (thrown) {
    if (shell.editing.stopped !== 'interrupt') throw thrown;
  }
  if (shell.editing.stopped === undefined) return status;
  shell.editing.resume();
  return undefined;
}

/** Completion in one shell's line editor. */
export class Session implements Completer {
  readonly editor: Editor;
  extension: ListExtension | undefined = undefined;
  choices: Choices | undefined = undefined;
  trial: Trial | undefined = undefined;
  private isListed = false;
  /** How far a run of presses has come with a word that stays ambiguous. */
  private ambiguity: 'none' | 'found' | 'listed' = 'none';
  private menuIsNext = false;
  /** Set after an unambiguous string was inserted: where it ends. */
  private commonEnd: number | undefined = undefined;

  constructor(private readonly shell: ModuleShell) {
    this.editor = editorOf(shell);
  }

  get inMenu(): boolean {
    return this.trial?.isMenu === true;
  }

  invalidate(): void {
    if (this.isListed) this.editor.display.forgetListing();
    this.choices = this.trial = this.commonEnd = undefined;
    this.isListed = this.menuIsNext = false;
    this.ambiguity = 'none';
  }

  complete(request: CompletionRequest): number {
    const { editor } = this;
    if (activeCompletion() !== undefined) {
      this.shell.warn('completion cannot be used recursively (yet)');
      return 1;
    }
    if (this.trial !== undefined && this.trial.line.text !== editor.line.text) this.invalidate();
    if (this.trial?.isMenu) return this.continueMenu(this.trial, request);
    if (request.style === 'accept-and-menu-complete') return 1;

    if (this.commonEnd !== undefined) editor.line.cursor = this.commonEnd;
    const original = this.lineState;
    const mode = this.modeOf(request);
    const listsFirst = mode === 'unambiguous' && this.ambiguity === 'found' && this.shell.options.current.bashAutoList;
    const status = this.attempt(request, listsFirst ? 'list' : mode);
    if (listsFirst) this.ambiguity = 'listed';
    return this.inMenu && this.extension ? this.extension.menuStarted(request, original, status) : status;
  }

  /** Starts a menu for the word at the cursor, even of one match, and with no list. Undefined if there is no match. */
  startMenu(request: CompletionRequest): Trial | undefined {
    this.invalidate();
    const found = this.generate(request, 'menu');
    const choices = found && new Choices(this.shell, found.completion.matches);
    if (found === undefined || !choices?.all.some((match) => match.kind !== 'filler')) return undefined;
    return this.tryMatch(choices, choices.indexOfNumber(1), Slot.around(this.shell, this.editor, found.target));
  }

  /** Ends a trial by taking its match, as if it had been the only one. */
  finish({ choices, index, slot }: Trial): void {
    this.insert(choices, choices.all[index], slot, { isFinal: true });
    this.invalidate();
  }

  private get lineState(): LineState {
    const { text, cursor } = this.editor.line;
    return { text, cursor };
  }

  /** Completes the word at the cursor afresh, and gives the widget's status. */
  private attempt(request: CompletionRequest, mode: Mode): number {
    const { editor } = this;
    const found = this.generate(request, mode);
    if (found === undefined) return this.giveUp();
    const { completion, target, status } = found;
    const insertion = insertionOf(completion);
    if (insertion.kind === 'tab') {
      this.invalidate();
      return editor.call('.self-insert') || status;
    }
    const oldChoices = completion.oldList === 'keep' ? this.choices : undefined;
    const choices = oldChoices ?? new Choices(this.shell, completion.matches);
    const hasMessages = choices.matches.groups.some((group) => group.explanations.some(({ isMessage }) => isMessage));
    if (choices.all.length === 0 && !hasMessages) return this.giveUp();

    const oldSlot = oldChoices && this.trial?.slot;
    const slot =
      (completion.oldInsert === 'keep' ? oldSlot?.accept() : oldSlot) ?? Slot.around(this.shell, editor, target);
    choices.listMax = completion.listMax;
    this.choices = choices;
    this.menuIsNext =
      completion.insert === 'automenu-unambiguous' || (completion.insert === '' && this.shell.options.current.autoMenu);
    const outcome = { completion, choices, slot, list: listWishOf(completion), keepsOldList: oldChoices !== undefined };
    return this.act(outcome, insertion, request) || status;
  }

  /** Puts the match at `index` on the line, in `slot`, and makes it the current one of a menu. */
  tryMatch(choices: Choices, index: number, slot: Slot): Trial {
    const filled = this.insert(choices, choices.all[index], slot, { isFinal: false });
    this.choices = choices;
    this.trial = { choices, index, slot: filled, isMenu: true, line: this.lineState };
    return this.trial;
  }

  /** Shows the list of the current matches. */
  showList(contents: ListContents = {}): void {
    this.isListed = true;
    this.choices?.show(this.editor, contents, this.extension?.print ?? printRows);
  }

  private modeOf({ style }: CompletionRequest): Mode {
    const { menuComplete, bashAutoList } = this.shell.options.current;
    if (style === 'list-choices' || style === 'delete-char-or-list') return 'list';
    if (this.menuIsNext && (!bashAutoList || this.ambiguity === 'listed')) return 'automenu';
    return menuComplete || style.includes('menu') ? 'menu' : 'unambiguous';
  }

  private continueMenu({ choices, index, slot }: Trial, request: CompletionRequest): number {
    if (this.modeOf(request) === 'list') this.showList();
    else {
      const place = request.style === 'accept-and-menu-complete' ? slot.accept() : slot;
      this.tryMatch(choices, choices.step(index, this.distanceOf(request)), place);
    }
    return 0;
  }

  private distanceOf({ style }: CompletionRequest): number {
    return style === 'reverse-menu-complete' ? -this.editor.count : this.editor.count;
  }

  private prepare(request: CompletionRequest, mode: Mode): { completion: Completion; target: Target } {
    const { shell, editor, choices, trial } = this;
    const { cursor } = editor.line;
    const text = request.style === 'expand-or-complete-prefix' ? editor.line.text.slice(0, cursor) : editor.line.text;
    const { completion, target } = prepareCompletion(shell, { previousLines: editor.previousLines, text, cursor });
    announceIntent(completion, editor, request, mode);
    completion.toEnd = target.cursor === target.end || shell.options.current.alwaysToEnd ? 'match' : 'single';
    if (choices !== undefined) completion.oldList = this.isListed ? 'shown' : 'yes';
    if (trial !== undefined) completion.oldInsert = String(trial.index + 1);
    return { completion, target };
  }

  /** Has the matches made, and gives the function's status too. Undefined if it failed or was interrupted. */
  private generate(
    request: CompletionRequest,
    mode: Mode,
  ): { completion: Completion; target: Target; status: number } | undefined {
    const { shell, editor } = this;
    const { functionName, args } = request;
    const { completion, target } = this.prepare(request, mode);
    const completer = functionName === undefined ? defaultCompleter(shell) : undefined;
    const run = (): number | undefined => {
      if (functionName !== undefined) return callCompletionFunction(completion, functionName, args);
      completer?.(completion);
      return 0;
    };
    const { cursor } = editor.line;
    editor.line.cursor = target.cursor;
    const status = confined(shell, () => whileActive(completion, () => editor.withParameters(run)));
    editor.line.cursor = cursor;
    return status === undefined ? undefined : { completion, target, status };
  }

  private giveUp(): number {
    this.invalidate();
    this.editor.display.clearListing();
    return 1;
  }

  private act(outcome: Outcome, insertion: Insertion, request: CompletionRequest): number {
    const { choices, slot, list, completion, keepsOldList } = outcome;
    const [first] = choices.all.filter((match) => match.kind !== 'filler');
    if (insertion.kind === 'nothing' || first === undefined) {
      if (list.when !== 'never') this.showList(list);
      else if (!keepsOldList) this.invalidate();
      this.ambiguity = 'found';
      return insertion.kind !== 'nothing' ? 1 : 0;
    }
    if (insertion.kind !== 'all' && choices.matches.isAmbiguous) return this.resolve(outcome, insertion, request);
    const match = insertion.kind === 'all' ? undefined : first;
    const isFinal = insertion.kind !== 'one' || insertion.isFinal;
    this.insert(choices, match, slot, { isFinal, pastAll: completion.toEnd === 'always' });
    this.invalidate();
    if (list.force && list.when !== 'never') {
      this.choices = choices;
      this.showList(list);
    } else if (list.force) this.editor.display.clearListing();
    return 0;
  }

  /** Acts on matches that differ. */
  private resolve(outcome: Outcome, insertion: Insertion, request: CompletionRequest): number {
    const { completion, choices, slot, list, keepsOldList } = outcome;
    const { exact, hasPattern } = choices.matches;
    const options = this.shell.options.current;
    if (exact?.isAccepted && !exact.isContested && !(this.commonEnd !== undefined && options.autoMenu)) {
      this.insert(choices, exact.match, slot, { isFinal: true });
      this.invalidate();
      return 0;
    }
    this.ambiguity = 'found';
    if (insertion.kind === 'one') {
      const index = choices.indexOfNumber(insertion.number);
      const filled = this.insert(choices, choices.all[index], slot, insertion);
      this.trial = { choices, index, slot: filled, isMenu: false, line: this.lineState };
    } else if (insertion.kind !== 'unambiguous' || (hasPattern && completion.patternInsert.startsWith('m'))) {
      const number = ('number' in insertion ? insertion.number : undefined) ?? this.distanceOf(request);
      this.tryMatch(choices, choices.indexOfNumber(number), slot);
    } else if (this.insertCommon(outcome)) return 0;

    const isShown = this.isListed && (keepsOldList || insertion.kind === 'automenu');
    if (list.when !== 'never' && !isShown) {
      const hasChoice = list.force || choices.all.filter((match) => !match.batch.hidden).length > 1;
      this.showList(hasChoice ? list : { only: { explanations: true, messages: true } });
    }
    return options.listBeep && !keepsOldList ? 1 : 0;
  }

  /** Inserts the unambiguous string. True if that is all for this press, as LIST_AMBIGUOUS would have it. */
  private insertCommon({ choices, slot, list }: Outcome): boolean {
    const { line, suffix, display } = this.editor;
    const { bashAutoList, listAmbiguous } = this.shell.options.current;
    const [opening, closing] = choices.commonHalves();
    const before = line.text;
    suffix.retain();
    this.trial = undefined;
    const losesText = slot.wouldShrink(opening + closing) && !choices.matches.hasUnmatched;
    const end = losesText ? line.cursor : slot.fill(opening, closing).end - choices.matches.ignoredEnd.length;
    const waitsToList = list.when === 'ambiguous' || (list.when === 'never' && bashAutoList && listAmbiguous);
    const isDone = waitsToList && line.text !== before;
    if (isDone) {
      this.invalidate();
      display.clearListing();
    }
    this.commonEnd = end;
    return isDone;
  }

  /** Inserts one match, or all of them if there is no `match` or it stands for all. */
  private insert(choices: Choices, match: Match | undefined, slot: Slot, how: Parameters<Slot['insert']>[1]): Slot {
    if (match !== undefined && match.kind !== 'all') return slot.insert(match, how);
    return slot.insertAll(choices.all.filter(({ kind }) => kind === 'word'));
  }
}

/** The shell's session. */
export const sessionOf = defineState((shell) => new Session(shell));
