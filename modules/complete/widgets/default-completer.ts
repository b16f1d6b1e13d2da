// Where the standard widgets get their matches, having no completion function.
import { defineState, type ModuleShell, type Release } from 'tzsh/module';
import type { Completion } from '../state/completion.ts';

/** Adds the matches for a completion, which is the active one. */
export type DefaultCompleter = (completion: Completion) => void;

const choiceOf = defineState((): { completer?: DefaultCompleter | undefined } => ({}));

/** Has `completer` used until it is released, or the module that `owner` belongs to is unloaded. */
export function setDefaultCompleter(owner: ModuleShell, completer: DefaultCompleter): Release {
  const choice = choiceOf(owner);
  choice.completer = completer;
  return owner.modules.onUnload(() => {
    if (choice.completer === completer) choice.completer = undefined;
  });
}

/** The completer in force. If there is none, zsh/compctl is loaded to supply one. */
export function defaultCompleter(shell: ModuleShell): DefaultCompleter | undefined {
  if (choiceOf(shell).completer === undefined) shell.modules.load('zsh/compctl');
  return choiceOf(shell).completer;
}
