// What is to be done with the matches: put in `compstate` before the function runs, and read back afterwards.
import type { CompletionRequest, Editor } from 'tzsh/zsh/zle';
import type { ListContents } from '../listing/layout.ts';
import type { Completion } from '../state/completion.ts';

/** What a press of a completion key asks for, before any function has had its say. */
export type Mode = 'list' | 'unambiguous' | 'menu' | 'automenu';

/** The meaning of `compstate[insert]`. A `number` counts matches from 1. */
export type Insertion =
  | { readonly kind: 'nothing' | 'tab' | 'all' | 'unambiguous' }
  | { readonly kind: 'menu' | 'automenu'; readonly number: number | undefined }
  | { readonly kind: 'one'; readonly number: number; readonly isFinal: boolean };

/** The meaning of `compstate[list]`. */
export interface ListWish extends ListContents {
  /** `ambiguous` lists only if nothing could be inserted. */
  readonly when: 'never' | 'always' | 'ambiguous';
  readonly force: boolean;
}

/** Gives the keys of `compstate` that come from the options and the widget their first values. */
export function announceIntent(completion: Completion, editor: Editor, request: CompletionRequest, mode: Mode): void {
  const { shell } = completion;
  const options = shell.options.current;
  const insert = mode === 'unambiguous' && options.autoMenu ? 'automenu-unambiguous' : mode;
  const autoList = options.listAmbiguous ? 'ambiguous' : 'autolist';
  const list = mode === 'list' ? 'list' : options.autoList && !options.bashAutoList ? autoList : '';
  completion.insert = mode === 'list' ? '' : request.wouldInsertTab ? `tab ${insert}` : insert;
  completion.list = [list, options.listPacked && 'packed', options.listRowsFirst && 'rows'].filter(Boolean).join(' ');
  completion.listMax = shell.parameters.getInteger('LISTMAX') ?? 0;
  completion.lastPrompt = options.alwaysLastPrompt === (editor.numeric === undefined) ? 'yes' : '';
  completion.exact = options.recExact ? 'accept' : '';
  completion.patternMatch = options.globComplete ? '*' : '';
  completion.vared = editor.editedParameter ?? '';
}

/** Reads `compstate[insert]`. */
export function insertionOf({ insert }: Completion): Insertion {
  if (insert === '') return { kind: 'nothing' };
  if (insert.includes('tab')) return { kind: 'tab' };
  if (insert === 'all') return { kind: 'all' };
  if (/^-?\d/.test(insert)) return { kind: 'one', number: Number.parseInt(insert), isFinal: insert.endsWith(' ') };
  const menu = /^(menu|automenu)(?::(-?\d+))?(?!-)/.exec(insert);
  if (menu === null) return { kind: 'unambiguous' };
  return {
    kind: menu[1] === 'menu' ? 'menu' : 'automenu',
    number: menu[2] === undefined ? undefined : Number(menu[2]),
  };
}

/** Reads `compstate[list]`. */
export function listWishOf({ list }: Completion): ListWish {
  const when = /^(?:list|auto)/.test(list) ? 'always' : list.startsWith('ambig') ? 'ambiguous' : 'never';
  const only = { explanations: list.includes('expl'), messages: list.includes('messages') };
  return { when, force: list.includes('force'), only: only.explanations || only.messages ? only : undefined };
}
