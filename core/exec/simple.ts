// Simple commands: expanding their words, and the short way to a function or a builtin.
import { compileDeclaration } from '../expand/assignment/index.ts';
import { compileFields, constantText, type FieldSettings } from '../expand/index.ts';
import {
  type Builtin,
  type Declaration,
  FatalError,
  GlobError,
  ShellError,
  type Runnable,
  type Shell,
  type ShellFunction,
} from '../state/index.ts';
import { type DeclarationCommand, extended, type SimpleCommand, type Word } from '../syntax/index.ts';
import { compileWithoutWords } from './assignments.ts';
import { recordEnding, recordStatus } from './command.ts';
import { runBuiltin } from './builtin.ts';
import { Dispatcher, lastWord } from './dispatch.ts';
import { Functions } from './functions.ts';
import { Call, precommandModifiers, resolve } from './modifiers.ts';
import { argumentsEmbedCode, outsidePipes } from './piped-words.ts';
import { failCommand } from './recovery.ts';
import { confirmRemoval } from './rm-star.ts';
import type { Context } from './runtime.ts';

/** The literal words with which a command starts, up to and including the first that is no modifier. */
export function leadingNames(shell: Shell, words: readonly Word[]): string[] {
  let names: string[] = [];
  for (const word of words) {
    const name = constantText(shell, word);
    if (name === undefined) break;
    names = extended(names, name);
    if (!precommandModifiers.has(name)) break;
  }
  return names;
}

function fieldSettings(shell: Shell, names: readonly string[]): FieldSettings {
  const assigns = shell.builtins.get(names.at(-1) ?? '')?.assigns;
  return {
    globbing: names.includes('noglob') ? 'off' : undefined,
    equals: assigns ? 'always' : 'option',
    inspectPattern: names.at(-1) === 'rm' ? (source) => confirmRemoval(shell, source) : undefined,
  };
}

/** The name that `exec -a` gives a program is no pattern. */
function compileArguments(shell: Shell, words: readonly Word[], names: readonly string[]): () => string[] {
  const settings = fieldSettings(shell, names);
  if (names[0] !== 'exec' || names[1] !== '-a') return compileFields(shell, words, settings);
  const options = compileFields(shell, words.slice(0, 2), { globbing: 'off' });
  const rest = compileFields(shell, words.slice(2), settings);
  return () => [...options(), ...rest()];
}

/** What a command's name stood for when it last ran, where that needs no modifier and no search. */
class NameCache {
  function: ShellFunction | undefined = undefined;
  code: Runnable | undefined = undefined;
  builtin: Builtin | undefined = undefined;
  name = '';
  version = -1;

  refresh(shell: Shell, name: string): void {
    this.name = name;
    this.version = shell.commandVersion.value;
    this.function = shell.functions.get(name);
    this.code = this.function && shell.service(Functions).compile(this.function);
    this.builtin = this.function || precommandModifiers.has(name) ? undefined : shell.builtins.get(name);
    if (this.function?.redirections?.length) this.function = undefined;
  }
}

/** An error among a command's words leaves `$?` as it is, if that is a failure already. */
function keepingFailure(shell: Shell, error: unknown): unknown {
  const keeps = error instanceof ShellError && !(error instanceof FatalError) && shell.status !== 0;
  return keeps ? new ShellError(error.message, shell.status) : error;
}

/** zsh generates a program's file names after it has forked, so a failure there is that command's alone. */
function failToExpand(shell: Shell, error: unknown, names: readonly string[]): number {
  if (!(error instanceof GlobError)) throw keepingFailure(shell, error);
  if (names.length === 0) throw error;
  const call = new Call(names[0], [...names.slice(1), '']);
  const target = resolve(shell, call);
  if (target.function || target.builtin || call.name === '') throw error;
  return recordStatus(shell, failCommand(shell, error));
}

function compileWithWords(context: Context, node: SimpleCommand): Runnable {
  const { shell } = context;
  const functions = shell.service(Functions);
  const names = leadingNames(shell, node.words);
  const literal = names.at(0);
  const expandFirst = literal === undefined ? compileFields(shell, node.words.slice(0, 1)) : undefined;
  const expandArguments = compileArguments(shell, node.words.slice(1), names);
  const expandRest = argumentsEmbedCode(node) ? outsidePipes(context, node, expandArguments) : expandArguments;
  const plain = node.assignments.length === 0 && node.redirections.length === 0;
  const cache = new NameCache();
  let dispatcher: Dispatcher | undefined;

  return () => {
    shell.substitutionStatus = 0;
    const first = expandFirst?.();
    let args: string[];
    try {
      args = expandRest();
    } catch (error) {
      return failToExpand(shell, error, first ?? names);
    }
    if (first !== undefined) args = first.concat(args);
    const name = literal ?? args.shift();
    const { pipeStatuses } = shell;
    if (plain && name !== undefined && !shell.options.xtrace) {
      if (cache.version !== shell.commandVersion.value || cache.name !== name) cache.refresh(shell, name);
      const lastArgument = (shell.lastArgument = args.length > 0 ? args[args.length - 1] : name);
      if (cache.builtin !== undefined) return recordStatus(shell, runBuiltin(shell, cache.builtin, name, args));
      if (cache.function !== undefined) {
        const status = functions.call(cache.function, args, cache.code);
        shell.lastArgument = lastArgument;
        return recordEnding(shell, status, pipeStatuses);
      }
    }
    dispatcher ??= new Dispatcher(context, node);
    const call = name === undefined ? undefined : new Call(name, args);
    const status = dispatcher.run(call);
    return call && shell.functions.get(call.name)
      ? recordEnding(shell, status, pipeStatuses)
      : recordStatus(shell, status);
  };
}

/** `typeset` and its kin as reserved words, whose arguments may be assignments. */
function compileDeclaring(context: Context, node: DeclarationCommand): Runnable {
  const { shell } = context;
  const name = node.name.text;
  const plain = node.assignments.length === 0 && node.redirections.length === 0;
  const cache = new NameCache();
  const parts = node.arguments.map((argument) =>
    argument.kind === 'word'
      ? compileFields(shell, [argument.word], { equals: 'always' })
      : compileDeclaration(shell, argument),
  );
  let dispatcher: Dispatcher | undefined;

  return () => {
    shell.substitutionStatus = 0;
    let args: string[] = [];
    let declarations: (Declaration | undefined)[] = [];
    for (let index = 0; index < parts.length; index++) {
      const expanded = parts[index]();
      if (Array.isArray(expanded)) {
        for (let at = 0; at < expanded.length; at++) {
          args = extended(args, expanded[at]);
          declarations = extended(declarations, undefined);
        }
      } else {
        args = extended(args, expanded.name);
        declarations = extended(declarations, expanded);
      }
    }
    if (cache.version !== shell.commandVersion.value) cache.refresh(shell, name);
    if (plain && cache.builtin !== undefined && !shell.options.xtrace) {
      shell.lastArgument = lastWord(name, args, declarations);
      return recordStatus(shell, runBuiltin(shell, cache.builtin, name, args, declarations));
    }
    dispatcher ??= new Dispatcher(context, node);
    return recordStatus(shell, dispatcher.run(new Call(name, args, declarations)));
  };
}

/** Compiles a simple command. */
export function compileSimple(context: Context, node: SimpleCommand | DeclarationCommand): Runnable {
  if (node.kind === 'declaration') return compileDeclaring(context, node);
  return node.words.length > 0 ? compileWithWords(context, node) : compileWithoutWords(context, node);
}
