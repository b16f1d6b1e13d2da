// The syntax tree.
//
// Invariant: a tree is immutable, and means the same whenever it runs. Aliases are already
// expanded, comments are gone, and every alternate form (`foreach`, `if [[ ]] { }`, `a |& b`) is held as
// the standard form. Words stay raw source text, known to be balanced, with the options they were read under.
// Lines count from the parser's first line, in function bodies too.

import type { SyntaxOptions } from './context.ts';

/** One word with its quotes and substitutions, not yet split into parts. */
export interface Word {
  /** The source, less any backslash-newline outside single quotes and substitutions. */
  readonly text: string;
  /** Offsets in the parser's input. A word out of an alias has the range of the alias's name. */
  readonly start: number;
  readonly end: number;
  readonly syntax: SyntaxOptions;
}

/** Sublists, run in order. */
export interface List {
  readonly kind: 'list';
  readonly items: readonly ListItem[];
}

/** A sublist and its terminator: `;` or newline, `&`, or `&|` and `&!`. */
export interface ListItem {
  readonly sublist: Sublist;
  readonly mode: 'sync' | 'background' | 'disown';
}

/** Pipelines joined by `&&` and `||`, which have equal precedence and group to the left. */
export interface Sublist {
  readonly kind: 'sublist';
  readonly first: Pipeline;
  readonly rest: readonly SublistLink[];
}

/** A pipeline and the operator before it. */
export interface SublistLink {
  readonly operator: '&&' | '||';
  readonly pipeline: Pipeline;
}

/** Commands joined by `|`. `a |& b` is held as `a 2>&1 | b`. Only a lone `!` or `coproc` has no command. */
export interface Pipeline {
  readonly kind: 'pipeline';
  readonly line: number;
  readonly negated: boolean;
  readonly coproc: boolean;
  readonly commands: readonly Command[];
}

/** Anything that can stand in a pipeline. */
export type Command =
  | SimpleCommand
  | DeclarationCommand
  | IfCommand
  | ForCommand
  | ArithmeticForCommand
  | WhileCommand
  | RepeatCommand
  | CaseCommand
  | SelectCommand
  | SubshellCommand
  | GroupCommand
  | TryCommand
  | FunctionDefinition
  | AnonymousFunction
  | TimeCommand
  | ArithmeticCommand
  | ConditionalCommand;

interface CommandBase {
  /** The line on which the command starts. */
  readonly line: number;
  readonly redirections: readonly Redirection[];
}

/** Assignments, words and redirections, of which there is at least one. */
export interface SimpleCommand extends CommandBase {
  readonly kind: 'simple';
  readonly assignments: readonly Assignment[];
  readonly words: readonly Word[];
  readonly nocorrect: boolean;
}

/** `typeset` and its family as reserved words. `assignments` are the ones before the command's name. */
export interface DeclarationCommand extends CommandBase {
  readonly kind: 'declaration';
  readonly assignments: readonly Assignment[];
  readonly name: Word;
  readonly arguments: readonly DeclarationArgument[];
}

/** An argument of a declaration: an option or name, or an assignment. */
export type DeclarationArgument = { readonly kind: 'word'; readonly word: Word } | Assignment;

/** `name[subscript]+=value` or `name=(word ...)`. */
export type Assignment = ScalarAssignment | ArrayAssignment;

interface AssignmentBase {
  /** Always a plain name: `local $name=x` has a word for its argument. */
  readonly name: string;
  /** The raw text between the brackets. */
  readonly subscript: string | undefined;
  readonly append: boolean;
  /** Name and subscript together, as written before the `=` or `+=`. */
  readonly target: Word;
}

/** `name=value`; the value's text may be empty. */
export interface ScalarAssignment extends AssignmentBase {
  readonly kind: 'scalar';
  readonly value: Word;
}

/** `name=(word ...)`. An element such as `[key]=value` is an ordinary word here. */
export interface ArrayAssignment extends AssignmentBase {
  readonly kind: 'array';
  readonly values: readonly Word[];
}

/** `if`, with a clause for each `elif` too. */
export interface IfCommand extends CommandBase {
  readonly kind: 'if';
  readonly clauses: readonly IfClause[];
  readonly otherwise: List | undefined;
}

/** A test and what it guards. */
export interface IfClause {
  readonly condition: List;
  readonly body: List;
}

/** `for` and `foreach`. Without `words` it runs over the positional parameters. */
export interface ForCommand extends CommandBase {
  readonly kind: 'for';
  readonly names: readonly string[];
  readonly words: readonly Word[] | undefined;
  readonly body: List;
}

/** `for (( initial; condition; step ))`. Each is raw text, and may be empty or blank. */
export interface ArithmeticForCommand extends CommandBase {
  readonly kind: 'arithmeticFor';
  readonly initial: string;
  readonly condition: string;
  readonly step: string;
  readonly body: List;
}

/** `while` and `until`. */
export interface WhileCommand extends CommandBase {
  readonly kind: 'while';
  readonly until: boolean;
  readonly condition: List;
  readonly body: List;
}

/** `repeat count`. */
export interface RepeatCommand extends CommandBase {
  readonly kind: 'repeat';
  readonly count: Word;
  readonly body: List;
}

/** `case subject in ... esac`. */
export interface CaseCommand extends CommandBase {
  readonly kind: 'case';
  readonly subject: Word;
  readonly clauses: readonly CaseClause[];
}

/** Alternative patterns, their commands, and what happens next. A last clause with no terminator has `;;`. */
export interface CaseClause {
  readonly patterns: readonly Word[];
  readonly body: List;
  readonly terminator: ';;' | ';&' | ';|';
}

/** `select`. Without `words` it offers the positional parameters. */
export interface SelectCommand extends CommandBase {
  readonly kind: 'select';
  readonly name: string;
  readonly words: readonly Word[] | undefined;
  readonly body: List;
}

/** `( list )`. */
export interface SubshellCommand extends CommandBase {
  readonly kind: 'subshell';
  readonly body: List;
}

/** `{ list }`. */
export interface GroupCommand extends CommandBase {
  readonly kind: 'group';
  readonly body: List;
}

/** `{ body } always { always }`. */
export interface TryCommand extends CommandBase {
  readonly kind: 'try';
  readonly body: List;
  readonly always: List;
}

/**
 * A definition in any form. Its redirections apply to each call, not to the definition.
 * `$LINENO` in the body is a command's line less this node's.
 */
export interface FunctionDefinition extends CommandBase {
  readonly kind: 'function';
  readonly names: readonly Word[];
  /** Whether `function -T` asked for tracing. */
  readonly traced: boolean;
  readonly body: List;
}

/** `() { body } argument ...` and `function { body } argument ...`. */
export interface AnonymousFunction extends CommandBase {
  readonly kind: 'anonymous';
  readonly traced: boolean;
  readonly body: List;
  readonly arguments: readonly Word[];
}

/** `time`, alone or before a pipeline. */
export interface TimeCommand extends CommandBase {
  readonly kind: 'time';
  readonly pipeline: Pipeline | undefined;
}

/** `(( text ))`, with the text raw. */
export interface ArithmeticCommand extends CommandBase {
  readonly kind: 'arithmetic';
  readonly text: string;
}

/** `[[ condition ]]`. */
export interface ConditionalCommand extends CommandBase {
  readonly kind: 'conditional';
  readonly condition: Condition;
}

/** The inside of `[[ ]]`. A lone word is held as `-n word`. */
export type Condition = LogicalCondition | NotCondition | UnaryCondition | BinaryCondition | ModuleCondition;

/** `left && right` and `left || right`. */
export interface LogicalCondition {
  readonly kind: 'and' | 'or';
  readonly left: Condition;
  readonly right: Condition;
}

/** `! operand`. */
export interface NotCondition {
  readonly kind: 'not';
  readonly operand: Condition;
}

/** One of the manual's one-letter tests; the operator keeps its dash (`-f`). */
export interface UnaryCondition {
  readonly kind: 'unary';
  readonly operator: string;
  readonly operand: Word;
}

/** The infix operators that the shell itself knows. */
export type BinaryOperator =
  | '='
  | '=='
  | '!='
  | '=~'
  | '<'
  | '>'
  | '-nt'
  | '-ot'
  | '-ef'
  | '-eq'
  | '-ne'
  | '-lt'
  | '-gt'
  | '-le'
  | '-ge';

/** `left operator right`. */
export interface BinaryCondition {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly left: Word;
  readonly right: Word;
}

/** Any other operator, looked up when it runs: `-name operand ...`, or `left -name right` when infix. */
export interface ModuleCondition {
  readonly kind: 'module';
  /** With its dash. */
  readonly operator: Word;
  readonly infix: boolean;
  readonly operands: readonly Word[];
}

/**
 * Each operator in one spelling: `>!` is `>|`, `>&|` is `&>|`, `>>&` is `&>>`, and so on.
 * `>&` stays as it is, because only its expanded target tells a descriptor from a file.
 */
export type RedirectionOperator =
  | '<'
  | '<>'
  | '>'
  | '>|'
  | '>>'
  | '>>|'
  | '&>'
  | '&>|'
  | '&>>'
  | '&>>|'
  | '<&'
  | '>&'
  | '<<'
  | '<<-'
  | '<<<';

/** One redirection. The target of `< <(list)` is the word `<(list)`. */
export interface Redirection {
  readonly operator: RedirectionOperator;
  /** The digit before the operator, or else the operator's default of 0 or 1. */
  readonly descriptor: number;
  /** The name in `{name}>file`, which takes the place of `descriptor`. */
  readonly variable: string | undefined;
  /** For a here-document, its delimiter as written. */
  readonly target: Word;
  /** Present for `<<` and `<<-` only. */
  readonly document: HereDocument | undefined;
}

/** The text of a here-document. */
export interface HereDocument {
  /** The delimiter with its quotes removed. */
  readonly delimiter: string;
  /** Whether any of the delimiter was quoted, which leaves the body unexpanded. */
  readonly quoted: boolean;
  /** Whole lines, with leading tabs gone for `<<-`, and backslash-newline gone unless quoted. */
  readonly body: string;
}
