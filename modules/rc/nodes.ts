// The syntax tree, and the values that it works on. Every string is bytes.

/** The only kind of value. A list is never changed once it has been made. */
export type List = readonly string[];

/** An error that abandons all that is running, up to the prompt. */
export class RcError {
  constructor(
    readonly message: string,
    readonly line?: number,
    /** The token at which a syntax error was found. */
    readonly near?: string,
  ) {}
}

export type Word =
  | { readonly kind: 'text'; readonly text: string; readonly quoted: boolean }
  | { readonly kind: 'variable'; readonly name: Word; readonly subscripts?: readonly Word[] }
  | { readonly kind: 'count' | 'flat'; readonly name: Word }
  | { readonly kind: 'concatenation'; readonly parts: readonly Word[] }
  | { readonly kind: 'list'; readonly words: readonly Word[] }
  | { readonly kind: 'backquote'; readonly separators: Word | undefined; readonly body: Command }
  | { readonly kind: 'process'; readonly operator: '<' | '>'; readonly body: Command };

export type FileOperator = '<' | '>' | '>>';

/** A here-document becomes a here-string, whose `target` is filled in once its lines have been read. */
export type Redirection =
  | { readonly kind: 'open'; readonly operator: FileOperator | '<<<'; readonly descriptor: number; target: Word }
  | { readonly kind: 'duplicate'; readonly descriptor: number; readonly source: number | undefined };

/** A descriptor of the command on the left, and the one of the command on the right that it feeds. */
export type Pipe = readonly [from: number, to: number];

export interface SimpleCommand {
  readonly kind: 'simple';
  readonly words: readonly Word[];
  readonly redirections: readonly Redirection[];
  readonly line: number;
}

export interface Case {
  readonly patterns: readonly Word[];
  readonly body: Command;
}

export type Command =
  | SimpleCommand
  | { readonly kind: 'sequence'; readonly commands: readonly Command[] }
  | { readonly kind: 'background' | 'not' | 'subshell' | 'group'; readonly body: Command }
  | { readonly kind: 'redirected'; readonly body: Command; readonly redirections: readonly Redirection[] }
  | { readonly kind: 'if'; readonly test: Command; readonly body: Command; readonly otherwise: Command | undefined }
  | { readonly kind: 'while'; readonly test: Command; readonly body: Command }
  | { readonly kind: 'for'; readonly name: Word; readonly words: readonly Word[]; readonly body: Command }
  | { readonly kind: 'switch'; readonly subject: Word; readonly cases: readonly Case[] }
  | { readonly kind: 'match'; readonly subject: Word; readonly patterns: readonly Word[]; readonly line: number }
  | { readonly kind: '&&' | '||'; readonly left: Command; readonly right: Command }
  | { readonly kind: 'pipeline'; readonly commands: readonly Command[]; readonly pipes: readonly Pipe[] }
  | {
      readonly kind: 'assignment';
      readonly name: Word;
      readonly value: Word;
      readonly body: Command;
      readonly line: number;
    }
  | { readonly kind: 'function'; readonly names: readonly Word[]; readonly body: Command | undefined };

/** Where a command could stand and none does. */
export const NOTHING: Command = { kind: 'sequence', commands: [] };
