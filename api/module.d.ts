// Made from core/sdk/index.ts by `npm run api`.
/** 0 if the user may use a file in that way. */
declare function access(path: string, use: keyof typeof accessModes): number;

/** How an open descriptor may be used. */
declare const accessMode: (fd: number) => {
    read: boolean;
    write: boolean;
    nonBlocking: boolean;
} | number;

declare const accessModes: {
    readonly exists: 0;
    readonly execute: 1;
    readonly write: 2;
    readonly read: 4;
};

/** Every group that the system will list. */
declare const allGroups: () => Group[];

/** Every user that the system will list. */
declare const allUsers: () => User[];

/** The version of this API, which a module names as `api` in its manifest. It grows only by additions. */
export declare const apiVersion: number;

/** One subject of the facade. To add one, extend this in a file of its own, and list it in facade.ts and index.ts. */
declare abstract class Area {
}

/** The shell's arithmetic. A bad expression is an error of the shell, as it is in `$(( ))`. */
export declare class ArithmeticArea extends Area {
    /** The exact value of an expression. */
    evaluate(expression: string): Numeric;
    /** The value of an expression, cut towards zero. */
    integer(expression: string): number;
    /** A value as `$(( ))` shows it. */
    format(value: Numeric): string;
}

/** Makes a parameter that holds an array. */
export declare function arrayParameter(declared: ValueParameter<string[]>): ParameterFeature;

/** An association that is asked for one key at a time. Without `set` it is read-only. */
export declare interface AssociationParameter extends ParameterSettings {
    /** Undefined for a key that is not there. */
    get(shell: ModuleShell, key: string): string | undefined;
    keys(shell: ModuleShell): Iterable<string>;
    /** What every value reads as when the whole is expanded, if they are too costly to fetch. */
    readonly listedValue?: string;
    /** For `${+name[key]}`, where that is cheaper than `get`. */
    has?(shell: ModuleShell, key: string): boolean;
    set?(shell: ModuleShell, key: string, value: string): void;
    delete?(shell: ModuleShell, key: string): void;
    /** Runs when some entries are assigned to the whole, before `set` runs for each entry. Without it the old entries stay. */
    clear?(shell: ModuleShell): void;
}

/** Makes a parameter that holds an association. */
export declare function associationParameter(declared: AssociationParameter): ParameterFeature;

/** A parameter of the script's to which a module has given its behaviour. */
export declare interface Attachment {
    /** The parameter's own name, once references are followed. */
    readonly name: string;
    /** Whether `name` leads to this parameter from the running code. */
    isReachedBy(name: string): boolean;
    /** Unsets the parameter, even if it is read-only. */
    readonly release: Release;
}

/** Holds signals back until they are unblocked. Programs that the shell starts are not affected. */
declare const blockSignals: (signals: readonly number[]) => void;

/** Makes a builtin from its interface and its body. The body returns the status, or nothing for 0. */
export declare function builtin<const Table extends OptionTable = Record<never, never>>(declared: BuiltinInterface<Table>, body: (call: BuiltinCall<Table>) => number | void): BuiltinFeature;

/** One run of a builtin. */
export declare interface BuiltinCall<Table extends OptionTable = OptionTable> {
    readonly shell: ModuleShell;
    /** What it was called as. */
    readonly name: string;
    readonly options: GivenOptions<Table>;
    /** The builtin's to keep or change. */
    readonly operands: string[];
    readonly out: BuiltinOutput;
}

/** Throw this to fail the running builtin. The message is printed under the builtin's name, and the script goes on. */
export declare class BuiltinError {
    readonly message: string;
    readonly status: number;
    constructor(message: string, status?: number);
}

/** A builtin, ready to be named in `defineModule`. */
export declare interface BuiltinFeature {
    readonly kind: 'builtin';
}

/** What a builtin declares about itself. Options are read, and operands counted, before its body runs. */
export declare interface BuiltinInterface<Table extends OptionTable> extends OptionSyntax<Table>, FeatureSettings {
    readonly operands?: OperandRange;
}

/** A builtin's standard output. It is written when the builtin ends or warns; `flush` before waiting or running code. */
export declare interface BuiltinOutput {
    write(text: string): void;
    flush(): void;
}

/** A date and time of day. `month` and `day` count from 1, and `year` is in full. */
declare interface CalendarTime {
    readonly year: number;
    readonly month: number;
    readonly day: number;
    readonly hour: number;
    readonly minute: number;
    readonly second: number;
}

/** What a terminal can do. Every standard flag is listed; a number or string that it lacks is not. */
export declare interface Capabilities {
    readonly flags: Map<string, boolean>;
    readonly numbers: Map<string, number>;
    readonly strings: Map<string, string>;
}

/** The terminfo database's account of `$TERM`. Its sequences are always bytes. */
export declare class CapabilitiesArea extends Area {
    /** The description by terminfo names or by termcap codes; undefined for a terminal that the database lacks. */
    describe(naming: 'terminfo' | 'termcap'): TerminalDescription | undefined;
    /** What to write for one of a description's strings: its arguments filled in, if it is given any, and no delays. */
    instantiate(capability: string, values?: readonly (number | string)[]): string;
}

/** One character of a byte string. */
declare interface Character {
    /** The code point, or the byte itself when it is not valid. */
    readonly code: number;
    /** Its length in bytes, at least 1. */
    readonly length: number;
    readonly valid: boolean;
}

/** The name of one of those. */
declare type CharacterClass = (typeof characterClasses)[number];

/** The POSIX classes of characters. */
declare const characterClasses: readonly ['alnum', 'alpha', 'blank', 'cntrl', 'digit', 'graph', 'lower', 'print', 'punct', 'space', 'upper', 'xdigit'];

/** The length in bytes of the character that starts at an index. */
declare function characterLength(text: string, index: number): number;

/** A copy of the shell that a module has started. */
export declare interface ChildProcess {
    readonly pid: number;
    /** Whether it has yet to end. In a subshell, this is as it was when the subshell began. */
    isRunning(): boolean;
}

/** Sets the permissions of a file, given by path or descriptor. */
declare const chmod: (file: string | number, mode: number) => number;

/** Sets the owner and group of a file, given by path or descriptor; -1 keeps either. */
declare const chown: (file: string | number, uid: number, gid: number) => number;

/** Closes a descriptor. */
declare const close: (fd: number) => number;

/** Runs shell code. An error in it is reported there and then; look at `stopping` before doing more. */
export declare class CodeArea extends Area {
    /** Whether an error, an interrupt, `return` or `exit` means that the running command should end now. */
    get stopping(): boolean;
    /** Runs code as `eval` does, and gives its status. Its errors end only that code. */
    evaluate(code: string): number;
    /** Runs code as if it stood in place of the running command. `context` is its entry in `$zsh_eval_context`. */
    run(code: string, context: string): number;
    /** Parses code now, to `run` it later. A syntax error is reported, and gives undefined. */
    compile(code: string, context: string): CompiledCode | undefined;
    /** The tokens of a command line that may be unfinished, with no comments. Text and offsets are bytes in either form. */
    tokens(line: string, aliases: 'expand' | 'keep'): ScannedToken[];
    /**
     * Parses a command line as the shell would, but runs and reports nothing. The tokens, those inside `$(...)` included,
     * go as far as any error. Text and offsets are bytes in either form.
     */
    survey(line: string): {
        tokens: ScannedToken[];
        verdict: 'complete' | 'unfinished' | 'wrong';
    };
    /** The offset just past the quote or substitution that starts at `start` in some bytes. Undefined if it never ends. */
    endOfConstruct(bytes: string, start: number, within?: 'unquoted' | 'double'): number | undefined;
    /** All that the code prints in a subshell, as `$(...)` but with its last newlines. */
    capture(code: string): string;
    /** Runs a file as `source` does. Undefined if it cannot be read. */
    source(path: string, args?: readonly string[]): number | undefined;
    /** Runs `body` and stops any error in it from going further: it is reported, and the result is undefined. */
    attempt<Result>(body: () => Result): Result | undefined;
    /** Call this in long or waiting work. It runs the traps of signals that have come, and throws if the work must stop. */
    checkInterrupt(): void;
    /** Repeats a system call while it gives `-EINTR`, running traps in between. Throws if the work must stop. */
    retryInterrupted<Result>(call: () => Result): Result;
}

/** A place in shell code. */
export declare interface CodePlace {
    /** A file, or where so stated a function. */
    readonly name: string;
    readonly line: number;
}

/** The name of the locale's encoding, such as `UTF-8`. */
declare const codeset: () => string;

/** Compares in the locale's order: negative, zero or positive. */
declare function collate(left: string, right: string): number;

/** Whether the locale sorts text by its bytes, as JavaScript's own comparison does. */
declare function collatesByBytes(): boolean;

/** A key whose byte order is the text's order in the locale, for sorting long lists. */
declare const collationKey: (text: string) => string;

/** Collects the young heap, if `hasMuchGarbage`. */
declare const collectGarbage: () => void;

/** Gives the number to use for a colour on a terminal with `paletteSize` colours; undefined if none will do. */
export declare type ColorMapper = (color: readonly [red: number, green: number, blue: number], paletteSize: number) => number | undefined;

/** The terminal's own colour, a place in its palette, or an exact colour. */
export declare type Colour = 'default' | number | TrueColour;

/** Shell code that has been parsed. Each call runs it in this shell, and gives its status. */
export declare type CompiledCode = () => number;

/** The command line as `read -c` and `read -l` show it. Both positions count from 0. */
export declare interface CompletedLine {
    readonly text: string;
    readonly cursor: number;
    readonly words: readonly string[];
    readonly currentWord: number;
}

/** Makes a condition for `[[ ]]` from its interface and its test. */
export declare function condition(declared: ConditionInterface, body: (call: ConditionCall) => boolean): ConditionFeature;

/** One test of a condition. */
export declare interface ConditionCall {
    readonly shell: ModuleShell;
    /** Each is expanded when it is asked for, as text or as the source of a pattern. */
    readonly operands: readonly ConditionOperand[];
}

/** A condition, ready to be named (without its hyphen) in `defineModule`. */
export declare interface ConditionFeature {
    readonly kind: 'condition';
    readonly infix: boolean;
}

/** What a condition declares about itself: `[[ -name a b ]]` by default, or `[[ a -name b ]]` if it is `infix`. */
export declare type ConditionInterface = FeatureSettings & ({
    readonly operands: OperandRange;
    readonly infix?: false;
} | {
    readonly infix: true;
});

/** An operand of a module's condition. */
export declare interface ConditionOperand {
    text(): string;
    /** Pattern source, in which a backslash quotes the next byte. */
    pattern(): string;
}

/** How many characters the text has. */
declare function countCharacters(text: string): number;

/** The locale's decimal point. */
declare const decimalPoint: () => string;

/** Makes another member of the `typeset` family. */
export declare function declarationBuiltin(declared: DeclarationInterface): BuiltinFeature;

/** How a builtin differs from `typeset`. */
export declare interface DeclarationInterface {
    /** The option letters of `typeset` that it takes. */
    readonly letters: string;
    /** The letters that its name stands for, as `integer` stands for `i`. `P` makes parameters private. */
    readonly implied: string;
    /** As with `local`, `-x` does not make a parameter global. */
    readonly alwaysLocal?: boolean;
}

/** The character that starts at a byte index within the text. */
declare function decodeCharacter(text: string, index: number): Character;

/** Declares a module. Make the result the default export; the other exports are for modules that depend on this one. */
export declare function defineModule(definition: ModuleDefinition): ModuleDefinition;

/**
 * Declares state that a module keeps for a shell. The result gives that state, which `create` makes at the first call.
 * It lasts until the module is unloaded.
 */
export declare function defineState<State>(create: (shell: ModuleShell) => State): (shell: ModuleShell) => State;

/** The script's file descriptors. As with `sys`, a failure is a negative errno. */
export declare class DescriptorsArea extends Area {
    /** Writes all of `text`. Use this rather than `sys.write` for a descriptor of the script's, which may be captured. */
    write(descriptor: number, text: string): number;
    /** Call this before handing descriptor 1 to `sys` or to an addon: in `${ ... }` it is not real until then. */
    makeReal(): void;
    /** Reads one line, without its newline and without reading past it. Undefined at the end of the input. */
    readLine(descriptor: number): string | number | undefined;
    /** Reads to the end of the input. */
    readAll(descriptor: number): string | number;
    /**
     * Makes a descriptor the module's own. It moves clear of those that scripts use, programs do not get it, and it is
     * closed by `release` or at unloading.
     */
    keep(descriptor: number): {
        readonly descriptor: number;
        readonly release: Release;
    } | number;
    /** Hands a descriptor to the script, as `{name}>file` does, and gives its new number. The script closes it. */
    giveToScript(descriptor: number, inheritance?: Inheritance): number;
    /** The same, under the number `target` if there is one. On failure the descriptor is closed. */
    giveToScriptAs(descriptor: number, target: number | undefined, inheritance?: Inheritance): number;
    /** Closes a descriptor that was given to the script, unless the shell has since taken its number. */
    takeFromScript(descriptor: number): void;
    /** Whether a descriptor is the shell's or a module's own, so that scripts must not touch it. */
    isInternal(descriptor: number): boolean;
}

/** A language. It reads its own flags and start-up file, runs its input, and returns the shell's exit status. */
export declare type Dialect = (shell: ModuleShell, start: DialectStart) => number;

/** What another language needs of the shell. As with `sys`, its strings are always bytes. */
export declare class DialectArea extends Area {
    /** Its first element is not 0 when a signal has come. Look at it between commands, and then call `takeSignals`. */
    get signalFlags(): Int32Array;
    /** The language's patterns, in which `negation` at the start of `[...]` inverts it. Keep the result: it has a cache. */
    wildcards(negation: string): Wildcards;
    /** A job with no members yet. A `helper` is never given the terminal, and need not be waited for. */
    job(kind: 'foreground' | 'background' | 'helper'): DialectJob;
    /** Sleeps until `job` has ended. Undefined if a signal for `takeSignals` came first. */
    waitFor(job: DialectJob): Ending[] | undefined;
    /** Replaces the shell by a program. It returns only on failure, with a negative errno. */
    exec(program: ProgramCall): number;
    /** All that `body` prints in a forked subshell, and the status that it returns. */
    capture(body: () => number): {
        text: string;
        status: number;
    };
    /** Begins a set of redirections. */
    redirections(): Redirections;
    /** A pipe whose ends are held. */
    pipe(): [reader: number, writer: number];
    /** Moves a descriptor clear of the script's, and gives its new number. Neither programs nor subshells get it. */
    hold(descriptor: number): number;
    /** Closes a held descriptor. */
    release(descriptor: number): void;
    /** Says what a signal does. One that is caught is given by `takeSignals`, until the shell forks.
     * A `fatal` one does what it would to any program, though the shell would shrug it off by `default`. */
    trap(signal: number, action: 'catch' | 'ignore' | 'default' | 'fatal'): void;
    /** The caught signals that have come; call it after each wait too. It throws on a Ctrl-C that is not caught. */
    takeSignals(): number[];
    /** Runs one command of a prompt loop. Whatever stops it, Ctrl-C too, is reported and goes no further. */
    attempt(body: () => void): boolean;
    /** Changes the working directory. Returns a negative errno on failure. */
    changeDirectory(path: string): number;
    /** Runs one of the shell's own builtins, such as `fg`. Undefined if there is none of that name. */
    runBuiltin(name: string, args: readonly string[]): number | undefined;
}

/** Processes that run, stop and are waited for together. Each starts on the descriptors that the shell has then. */
export declare interface DialectJob {
    /** Starts a program, with no copy of the shell. Returns its process id, or a negative errno. */
    spawn(program: ProgramCall, describe: () => string): number;
    /** Runs `body` in a forked subshell, which exits with what it returns. Returns the process id. */
    fork(body: () => number, describe: () => string): number;
    /** Counts a member that needed no process. */
    addFinished(status: number, describe: () => string): void;
    /** Waits until a job in the foreground ends or is suspended. */
    wait(): Ending[];
    /** Puts a job in the background in the table of jobs. */
    enlist(): void;
    /** How each member has ended, or undefined while any has not. */
    endings(): Ending[] | undefined;
}

/** How a shell was started in a dialect. Its strings are bytes. */
export declare interface DialectStart {
    /** The name that it was started under, with a login shell's hyphen, and then its arguments. */
    readonly argv: readonly string[];
    /** As it was inherited: each entry is `name=value`, whatever the name. */
    readonly environment: readonly string[];
    /** Makes the shell interactive: it survives Ctrl-C, and at a terminal it has job control and the line editor. */
    becomeInteractive(): void;
    /** Prompts for a line of the command that begins with `previousLines`. It has its newline; undefined at the end. */
    readLine(prompt: string, previousLines: string): string | undefined;
}

/** The working directory and the directory stack. */
export declare class DirectoriesArea extends Area {
    /** The working directory, by the path that led to it. */
    get current(): string;
    /** `$dirstack`: the stack without the working directory. */
    get stack(): readonly string[];
    set stack(paths: readonly string[]);
    /** `path` with its longest named prefix written with `~`. */
    abbreviate(path: string): string;
}

/** A directory's entries without `.` and `..`, unsorted; `types[i]` belongs to `names[i]`. */
declare interface DirectoryListing {
    readonly names: string[];
    readonly types: FileType[];
}

/** Drops what was typed and not yet read. */
declare const discardInput: (fd: number) => number;

/** Makes `to` a copy of `from` that programs inherit, even when the two are the same. */
declare const dup2: (from: number, to: number) => number;

/** Copies a descriptor to the lowest free one that is at least `minimum`. */
declare function dupAbove(fd: number, minimum: number, inheritance?: Inheritance): number;

/** What a line editor needs of the shell, besides the terminal. */
export declare class EditingArea extends Area {
    /** Has the shell read its commands through `reader`, while the ZLE option is on. */
    install(reader: LineReader): Release;
    /** Pushes text onto the buffer stack, as `print -z` does. */
    pushBuffer(text: string): void;
    /** Takes the top of the buffer stack. */
    popBuffer(): string | undefined;
    /** The words and operators of a line, which may be unfinished, as `${(z)line}` gives them. */
    tokens(line: string): LineToken[];
    /** Runs `body` with its standard input from `/dev/null`, so that no program takes the editor's keys. */
    withoutInput<Result>(body: () => Result): Result;
    /** Runs `body`, in which `read -c` and `read -l` give `line`. */
    whileCompleting<Result>(line: CompletedLine, body: () => Result): Result;
    /** Runs the traps of signals that have come. Look at `stopped` afterwards. */
    handleSignals(): void;
    /** Why the running code is being given up, if it is. */
    get stopped(): 'error' | 'interrupt' | 'exit' | undefined;
    /** Has the running code given up, as Ctrl-C does, but with no signal. */
    interrupt(): void;
    /** Lets the shell go on after an error or an interrupt. */
    resume(): void;
    /** Gives up the command that is being read or run. */
    abandon(): never;
    /** `$ZSH_SUBSHELL`. An editor is not at work in the subshells of its widgets. */
    get subshellDepth(): number;
}

/** What a line editor is asked for. The prompts are not yet expanded, since it may have to draw them again. */
export declare interface EditRequest {
    readonly prompt: string;
    readonly rightPrompt: string;
    /** `$CONTEXT`: a command's first line, one that continues it, or an answer to `select`. */
    readonly context: 'start' | 'cont' | 'select';
    /** `$PREBUFFER`: the lines of the command so far. */
    readonly previousLines: string;
}

/** One of those. */
declare type Effect = (typeof EFFECTS)[number];

/** The attributes that are either on or off. */
declare const EFFECTS: readonly ['bold', 'faint', 'standout', 'underline', 'italic'];

/** The shell whose behaviour is followed. */
export declare type Emulation = 'zsh' | 'sh' | 'ksh' | 'csh';

/** A code point in the locale's encoding; undefined if that has no such character. */
declare function encodeCharacter(code: number): string | undefined;

/** A code point below 2^31 in UTF-8, whatever the locale. */
declare function encodeUtf8(code: number): string;

/** How a process ended or stopped. `signal` is 0 if it exited, with `code`. */
export declare interface Ending {
    readonly code: number;
    readonly signal: number;
    readonly coreDumped: boolean;
}

/** Error numbers, all positive. Calls return them negated: `result === -errno.ENOENT`. */
declare const errno: Readonly<Record<ErrorName, number>>;

declare type ErrorName = 'E2BIG' | 'EACCES' | 'EAGAIN' | 'EBADF' | 'ECHILD' | 'EEXIST' | 'EILSEQ' | 'EINTR' | 'EINVAL' | 'EIO' | 'EISDIR' | 'ELOOP' | 'EMFILE' | 'ENAMETOOLONG' | 'ENOENT' | 'ENOEXEC' | 'ENOMEM' | 'ENOSPC' | 'ENOTDIR' | 'ENOTEMPTY' | 'ENOTTY' | 'ENXIO' | 'EPERM' | 'EPIPE' | 'ERANGE' | 'EROFS' | 'ESPIPE' | 'ESRCH' | 'EXDEV';

/** An error number of either sign, as zsh words it: "no such file or directory". */
declare function errorText(error: number): string;

/** The stages of expansion, one at a time. In a `source`, a backslash quotes the next character. */
export declare class ExpansionArea extends Area {
    /** Substitutes parameters, commands and arithmetic, as in a here-document. */
    substitute(text: string): string;
    /** What one word of a command line expands to, through every stage. A word that is not complete is an error. */
    word(text: string): string[];
    /** Splits text into fields at the characters of `$IFS`. */
    split(text: string): string[];
    /** The sources that `{a,b}` and `{1..3}` stand for. */
    braces(source: string): string[];
    /** The path that a leading `~` or `=` stands for. */
    filename(source: string): string;
    /** The words in the locale's order, as `${(o)words}` gives them; `numeric` compares runs of digits as numbers. */
    sort(words: readonly string[], order?: {
        readonly numeric?: boolean;
        readonly reverse?: boolean;
    }): string[];
    /** The files that a pattern matches, with its qualifiers. Add `(N)` to allow there to be none. */
    glob(source: string): string[];
}

/** What every feature may declare. */
export declare interface FeatureSettings {
    /**
     * A promise that it changes things only through `shell`, or else uses `shell.processes` to allow for the change.
     * `$(...)` and `( ... )` can then use it without a fork. If absent, the module's own setting holds.
     */
    readonly undoable?: boolean;
}

/** A file's status. Times are whole seconds since 1970, with their nanoseconds beside them. */
declare interface FileStatus {
    readonly type: FileType;
    /** The whole of `st_mode`; `mode & 0o7777` is the permissions. */
    readonly mode: number;
    readonly device: number;
    /** A `bigint` only past 2^53, where overlay file systems put some. */
    readonly inode: number | bigint;
    readonly links: number;
    readonly uid: number;
    readonly gid: number;
    readonly rdev: number;
    readonly size: number;
    readonly blockSize: number;
    readonly blocks: number;
    readonly atime: number;
    readonly atimeNanoseconds: number;
    readonly mtime: number;
    readonly mtimeNanoseconds: number;
    readonly ctime: number;
    readonly ctimeNanoseconds: number;
}

/** The kinds of file. Only a directory entry can be 'unknown': `lstat` it then. */
declare type FileType = 'file' | 'directory' | 'symlink' | 'fifo' | 'socket' | 'character' | 'block' | 'unknown';

/** The kind of file that a path leads to, following links; undefined if there is none. */
declare function fileType(path: string): FileType | undefined;

/** Looks a group up by name or id. */
declare const findGroup: (key: string | number) => Group | undefined;

/** Looks a user up by name or id. */
declare const findUser: (key: string | number) => User | undefined;

/** A floating-point value. It is boxed so that `2.` and `2` stay different things. */
export declare class Float {
    readonly value: number;
    constructor(value: number);
}

/** Makes a parameter that holds a floating-point number. */
export declare function floatParameter(declared: ValueParameter<number>): ParameterFeature;

/** `strftime` with zsh's `%f`, `%K`, `%L`, `%N` and `%.`; undefined if the year is out of range. */
export declare function formatTime(format: string, seconds: number, nanoseconds?: number, zone?: 'local' | 'utc'): string | undefined;

/** The status of an open file. */
declare function fstat(fd: number): FileStatus | number;

/** Waits until an open file is on disk. */
declare const fsync: (fd: number) => number;

/** Shell functions. */
export declare class FunctionsArea extends Area {
    /** How many functions are running. */
    get depth(): number;
    /** Whether a function is defined, or marked for autoloading, and not disabled. */
    has(name: string): boolean;
    /** Calls a function and gives its status, or undefined if there is none. `beforeReturn` can still see its locals. */
    call(name: string, args?: readonly string[], beforeReturn?: () => void): number | undefined;
    /** Calls the function `name` and those listed in `${name}_functions`, keeping `$?`. Undefined if there are none. */
    callHook(name: string, args?: readonly string[]): number | undefined;
}

/** Runs around the body of each shell function, in that function's scope. It calls `run` once and returns its result. */
export declare type FunctionWrapper = (shell: ModuleShell, name: string, run: () => number) => number;

/** The physical working directory. */
declare const getcwd: () => string | number;

/** The effective group id. */
declare const getegid: () => number;

/** The effective user id. */
declare const geteuid: () => number;

/** A terminal's foreground process group. */
declare const getForegroundGroup: (fd: number) => number;

/** The real group id. */
declare const getgid: () => number;

/** The supplementary group ids. */
declare const getgroups: () => number[];

/** A limit as the user set or inherited it, whatever the interpreter keeps for its own stack. */
declare function getLimit(resource: Resource, scope?: LimitScope): Limit;

/** The name logged in on the controlling terminal. */
declare const getlogin: () => string | undefined;

/** The group of a process; 0 means this one. */
declare const getpgid: (pid: number) => number;

/** This process's id, which differs in a forked child. */
declare const getpid: () => number;

/** The parent's id. */
declare const getppid: () => number;

/** Reads a terminal's modes. */
declare const getTerminalModes: (fd: number) => TerminalModes | number;

/** Reads only the `termios` of a terminal's modes, which is much quicker. */
declare const getTermios: (fd: number) => string | number;

/** The real user id. */
declare const getuid: () => number;

/** Reads a terminal's size. */
declare const getWindowSize: (fd: number) => WindowSize | number;

/** The options that were given. */
export declare type GivenOptions<Table extends OptionTable> = {
    -readonly [Letter in keyof Table]?: Table[Letter] extends 'flag' | 'switch' ? boolean : string;
};

/** The two things that have a colour. */
declare type Ground = 'foreground' | 'background';

/** An entry of the group database. */
declare interface Group {
    readonly name: string;
    readonly gid: number;
}

/** Whether a collection now is likely to spare the next command one. */
declare const hasMuchGarbage: () => boolean;

/** What a specification such as `fg=red,bold,layer=20` says. */
export declare interface Highlight {
    readonly attributes: TextAttributes;
    readonly layer?: number;
    /** In per cent. */
    readonly opacity?: Readonly<Record<Ground, number>>;
}

/** The history list, `!` expansion and spelling correction. */
export declare class HistoryArea extends Area {
    /** The number that the next event will get: that of the line being edited. */
    get nextNumber(): number;
    /** The number of the command being entered or run; 0 in a script. */
    get commandNumber(): number;
    /** The number of the oldest event, or `nextNumber` if there is none. */
    get firstNumber(): number;
    /** Every event, oldest first. In a long history it costs far more than `get`, `find` and `search`. */
    events(): readonly HistoryEvent[];
    /** The event with a number. */
    get(number: number): HistoryEvent | undefined;
    /**
     * The nearest event before or after number `from` that passes `test`. It is quickest in a `bytes` module, and with a
     * `clue`: text that every event that passes has in it, though perhaps with ASCII letters in the other case.
     */
    find(from: number, direction: 'older' | 'newer', test?: (event: HistoryEvent) => boolean, clue?: string): HistoryEvent | undefined;
    /** The nearest event before or after number `from` that has `text` at its start, or anywhere. */
    search(from: number, direction: 'older' | 'newer', text: string, where: 'start' | 'anywhere'): HistoryEvent | undefined;
    /** The words of an event, with their quotes; none if there is no such event. */
    words(number: number): string[];
    /** Adds an event, as `print -S` does. */
    add(text: string): void;
    /** `text` with its `!` references expanded. `before` is the command's earlier lines. A bad one throws `ShellError`. */
    expand(text: string, before?: string): string;
    /** What a misspelt command name or path should be; undefined if it is right, or nothing is near enough. */
    correct(word: string, kind: 'command' | 'path'): string | undefined;
}

/** One event of the history. */
export declare interface HistoryEvent {
    /** Numbers rise through the list, and may have gaps. */
    readonly number: number;
    readonly text: string;
    /** When it started, in seconds since 1970, and how many seconds it ran. */
    readonly started: number;
    readonly elapsed: number;
    /** Entered in this shell, read from a file, or imported from another shell under SHARE_HISTORY. */
    readonly origin: 'internal' | 'file' | 'foreign';
}

/** Runs at a hook, with the arguments that hook functions get. An error in it is reported, and goes no further. */
export declare type Hook = (shell: ModuleShell, args: readonly string[]) => void;

/** The moments at which the shell calls hook functions, each as its manual describes. */
export declare type HookName = (typeof hookNames)[number];

declare const hookNames: readonly ['chpwd', 'periodic', 'precmd', 'preexec', 'zshaddhistory', 'zshexit'];

/** Hooks that come and go while a module is loaded. Lasting ones are simpler to declare in `defineModule`. */
export declare class HooksArea extends Area {
    /** Has `hook` called at the moment `name`. */
    add(name: HookName, hook: Hook): Release;
    /** Has `mapper` choose a palette colour for each that is given in hex. It must change nothing. The newest wins. */
    mapColors(mapper: ColorMapper): Release;
    /** Puts `wrapper` around every call of a shell function. In a subshell it may run before there is a new process. */
    wrapFunctions(wrapper: FunctionWrapper): Release;
}

/** The host's name. */
declare function hostname(): string;

/** Whether the programs that the shell starts get a descriptor. */
declare type Inheritance = 'closeOnExec' | 'inherit';

/** A moment, split so that no precision is lost. */
declare interface Instant {
    readonly seconds: number;
    readonly nanoseconds: number;
}

/** An integer of 64 bits: a `number` while that is exact, and a `bigint` only past 2^53. */
export declare type Integer = number | bigint;

/** Makes a parameter that holds an integer, which is a `bigint` only past 2^53. */
export declare function integerParameter(declared: ValueParameter<Integer>): ParameterFeature;

/** Runs `body` with local time in another zone. */
declare function inTimeZone<Result>(zone: string | undefined, body: () => Result): Result;

/** Whether every byte is below 128, so that bytes are characters in any locale. */
declare function isAscii(text: string): boolean;

/** Whether a descriptor is a terminal. */
declare const isatty: (fd: number) => boolean;

/** Whether a descriptor is open and hidden from programs. */
declare function isCloseOnExec(fd: number): boolean;

/** Whether a code point is in a class, according to the locale. */
declare const isInClass: (code: number, name: CharacterClass) => boolean;

/** Whether the bytes are the start of a character that more input could complete. */
declare function isIncompleteCharacter(bytes: string): boolean;

/** Whether a character can be more than one byte. The MULTIBYTE option is the caller's business. */
declare function isMultibyteLocale(): boolean;

/** Whether a descriptor is open. */
declare function isOpen(fd: number): boolean;

/** Whether something caught is the shell abandoning a command. Code that catches it must throw it again. */
export declare function isShellUnwinding(thrown: unknown): boolean;

/** Whether the locale's encoding is UTF-8. */
declare function isUtf8Locale(): boolean;

/** A job as it stood when it was asked for. */
export declare interface JobDescription {
    readonly number: number;
    readonly state: 'running' | 'suspended' | 'done';
    /** `+` for the current job and `-` for the previous one. */
    readonly mark: '+' | '-' | '';
    readonly text: string;
    /** Where it was started. */
    readonly directory: string;
    /** Each state is worded as `jobs` words it. */
    readonly processes: readonly {
        readonly pid: number;
        readonly state: string;
    }[];
}

/** The jobs that are in the background or suspended. */
export declare class JobsArea extends Area {
    /** In order of number. */
    list(): JobDescription[];
    /** The job that a word such as `%1`, `%+` or `%make` names. */
    find(word: string): JobDescription | undefined;
}

/** What has been typed. `bytes` is empty at the end of input. */
declare interface Keys {
    readonly bytes: string;
    /** Whether more of the line is waiting. That is not asked after a newline. */
    readonly isInBurst: boolean;
}

/** Sends a signal; a negative `pid` names a group. One sent to this process is pending on return. */
declare const kill: (pid: number, signal: number) => number;

/** The number of the last failed call, for `$ERRNO`. */
declare const lastError: () => number;

/** A pair of limits, either of which may be `unlimited`. */
declare interface Limit {
    readonly soft: bigint;
    readonly hard: bigint;
}

/** Whose limits: the shell's own (and so its children's), or only those of children to come. */
declare type LimitScope = 'shell' | 'children';

/** What `readLine` got. */
declare interface Line {
    /** The bytes read, without the delimiter. */
    readonly text: string;
    /** Why reading stopped. After `-EINTR`, call again for the rest of the line. */
    readonly ending: 'delimiter' | 'end' | number;
}

/** A line editor, as the shell uses it. */
export declare interface LineReader {
    /** The accepted text with a final newline, or undefined at the end of input. To give up, call `editing.abandon`. */
    readLine(request: EditRequest): string | undefined;
    /** Whether a line is being edited, so that `read -k` must use `readByte`. */
    readonly active: boolean;
    /** The next byte typed, whatever the module's string form; undefined at the end of input, or once the time is up. */
    readByte(milliseconds?: number): string | undefined;
    /** Told that the command is complete, before `preexec`. */
    beforeCommand?(): void;
}

/** A word or operator of a command line. `start` and `end` count bytes. */
export declare interface LineToken {
    readonly text: string;
    readonly start: number;
    readonly end: number;
}

/** Makes `path` a hard link to `target`. */
declare const link: (target: string, path: string) => number;

/**
 * Loads the module's C++ addon, `build/Release/NAME.node`. `Addon` states what it exports. Call this at the top level,
 * so that a missing addon fails `zmodload`.
 */
export declare function loadAddon<Addon>(name: string): Addon;

/** A moment in the local zone. `weekday` counts from Sunday as 0, and `yearDay` from 0. */
declare interface LocalTime extends CalendarTime {
    readonly weekday: number;
    readonly yearDay: number;
}

/** Splits a time since 1970; undefined if its year is out of range. */
declare function localtime(seconds: number): LocalTime | undefined;

/** Takes or releases an `fcntl` lock on a whole file. Without `wait`, a held lock gives `-EAGAIN`. */
declare const lock: (fd: number, kind: 'read' | 'write' | 'unlock', settings: {
    readonly wait?: boolean;
}) => number;

/** The lower-case form of a code point. */
declare const lowerCode: (code: number) => number;

/** The status of a file, or of the symbolic link itself. */
declare function lstat(path: string): FileStatus | number;

/** Makes a function for arithmetic. `toDouble` gives an operand as a plain number; a whole result is an integer. */
export declare function mathFunction(declared: FeatureSettings & {
    readonly operands: OperandRange;
}, body: (call: {
    readonly shell: ModuleShell;
    readonly operands: readonly Numeric[];
}) => Numeric): MathFunctionFeature;

/** A math function, ready to be named in `defineModule`. */
export declare interface MathFunctionFeature {
    readonly kind: 'math function';
}

/** A nameless file that holds `content`, positioned at its start, close-on-exec and at 10 or above. */
declare const memfd: (content: string) => number;

/** Makes a directory. */
declare const mkdir: (path: string, mode: number) => number;

/** Makes a named pipe. */
declare const mkfifo: (path: string, mode: number) => number;

/** The time since 1970 of a local date. Fields out of range carry over. */
declare function mktime(time: CalendarTime): number;

/** All that a module is. `zmodload -F` can switch each builtin, condition, parameter and math function by itself. */
export declare interface ModuleDefinition extends FeatureSettings {
    /** The form of every string that passes between the shell and this module. `text` if absent. */
    readonly strings?: StringForm;
    readonly builtins?: Readonly<Record<string, BuiltinFeature>>;
    readonly conditions?: Readonly<Record<string, ConditionFeature>>;
    readonly parameters?: Readonly<Record<string, ParameterFeature>>;
    readonly mathFunctions?: Readonly<Record<string, MathFunctionFeature>>;
    readonly hooks?: {
        readonly [Name in HookName]?: Hook;
    };
    readonly wrapFunctions?: FunctionWrapper;
    /** The language that `tzsh --dialect` runs in place of zsh's. */
    readonly dialect?: Dialect;
    /** Runs once the dependencies are loaded, before any feature is added. If it throws, the module is not loaded. */
    setUp?(shell: ModuleShell): void;
    /** Runs before the module is unloaded. If it throws, the module stays. */
    cleanUp?(shell: ModuleShell): void;
}

/** The module that holds this facade, and the others. */
export declare class ModulesArea extends Area {
    /** The name under which this module was loaded. */
    get ownName(): string;
    /** The folder that this module was loaded from. */
    get ownFolder(): string;
    /** Has `undo` run when this module is unloaded. Use it for whatever one module adds to another. */
    onUnload(undo: () => void): Release;
    /** Loads a module as `zmodload -s` does, and says whether it is there. */
    load(name: string): boolean;
    isLoaded(name: string): boolean;
    /** Each known module, with `loaded`, `autoloaded` or `alias:NAME`. */
    states(): Map<string, string>;
    /** Adds a builtin whose name is not known in advance. `zmodload -F` does not list it. A name in use is an error. */
    addBuiltin(name: string, feature: BuiltinFeature): Release;
    /** The same for a math function. */
    addMathFunction(name: string, feature: MathFunctionFeature): Release;
}

/** The shell, as one module sees it. Whatever is added through it is taken back when that module is unloaded. */
export declare class ModuleShell {
    readonly arithmetic: ArithmeticArea;
    readonly capabilities: CapabilitiesArea;
    readonly code: CodeArea;
    readonly descriptors: DescriptorsArea;
    readonly dialect: DialectArea;
    readonly directories: DirectoriesArea;
    readonly editing: EditingArea;
    readonly expansion: ExpansionArea;
    readonly functions: FunctionsArea;
    readonly history: HistoryArea;
    readonly hooks: HooksArea;
    readonly jobs: JobsArea;
    readonly modules: ModulesArea;
    readonly options: OptionsArea;
    readonly parameters: ParametersArea;
    readonly patterns: PatternsArea;
    readonly processes: ProcessesArea;
    readonly quoting: QuotingArea;
    readonly screen: ScreenArea;
    readonly stack: StackArea;
    readonly tables: TablesArea;
    readonly timers: TimersArea;
    /** `$?` */
    get status(): number;
    set status(status: number);
    /** Prints a message on standard error with the place that it comes from, under the name of `command` if given. */
    warn(message: string, command?: string): void;
    /** The same shell, with its strings in the given form whatever the module's own is. */
    using(form: StringForm): ModuleShell;
}

/** Seconds, with their fraction, on a clock that never jumps. */
declare function monotonicSeconds(): number;

/** As `dupAbove`, and closes the original whatever happens. A negative `fd` is handed back. */
declare function moveAbove(fd: number, minimum: number, inheritance?: Inheritance): number;

/** Whether some character of the text may be longer than a byte. */
declare function needsDecoding(text: string): boolean;

/** Adds to this process's niceness. Returns 0 or an error. */
declare const nice: (increment: number) => number;

/** The time since 1970. */
declare function now(): Instant;

/** The value of an arithmetic expression. */
export declare type Numeric = Integer | Float;

/** Opens a file on the lowest free descriptor. A terminal never becomes the controlling one. */
declare const open: (path: string, flags: OpenFlags) => number;

/** How to open a file. With neither `write` nor `append` it is opened for reading. */
declare interface OpenFlags {
    readonly read?: boolean;
    readonly write?: boolean;
    readonly append?: boolean;
    readonly create?: boolean;
    readonly exclusive?: boolean;
    readonly truncate?: boolean;
    readonly closeOnExec?: boolean;
    readonly nonBlocking?: boolean;
    readonly noFollow?: boolean;
    readonly directory?: boolean;
    /** Permissions of a new file, before the umask; 0o666 if absent. */
    readonly mode?: number;
}

/** The least and the most operands that something takes. The most may be `Infinity`. */
export declare type OperandRange = readonly [least: number, most: number];

/**
 * How an option letter is given.
 * - `flag`: `-x`.
 * - `switch`: `-x` reads as true and `+x` as false.
 * - `value`: `-xTEXT` or `-x TEXT`.
 * - `attached`: `-xTEXT`, or `-x` alone, which reads as the empty string.
 * - `number`: `-x3`, `-x 3`, or `-x` alone, which reads as the empty string.
 */
export declare type OptionKind = 'flag' | 'switch' | 'value' | 'attached' | 'number';

/** An option, named in camel case after the manual's name. */
export declare type OptionName = Exclude<keyof Options, 'emulation'>;

/** A fresh record of zsh's defaults. V8 gives each instance one shape, which it does not for so large a literal. */
declare class OptionRecord {
    readonly emulation: Emulation;
    autoCd: boolean;
    autoPushd: boolean;
    cdableVars: boolean;
    cdSilent: boolean;
    chaseDots: boolean;
    chaseLinks: boolean;
    posixCd: boolean;
    pushdIgnoreDups: boolean;
    pushdMinus: boolean;
    pushdSilent: boolean;
    pushdToHome: boolean;
    alwaysLastPrompt: boolean;
    alwaysToEnd: boolean;
    autoList: boolean;
    autoMenu: boolean;
    autoNameDirs: boolean;
    autoParamKeys: boolean;
    autoParamSlash: boolean;
    autoRemoveSlash: boolean;
    bashAutoList: boolean;
    completeAliases: boolean;
    completeInWord: boolean;
    globComplete: boolean;
    hashListAll: boolean;
    listAmbiguous: boolean;
    listBeep: boolean;
    listPacked: boolean;
    listRowsFirst: boolean;
    listTypes: boolean;
    menuComplete: boolean;
    recExact: boolean;
    badPattern: boolean;
    bareGlobQual: boolean;
    braceCcl: boolean;
    caseGlob: boolean;
    caseMatch: boolean;
    casePaths: boolean;
    cshNullGlob: boolean;
    equals: boolean;
    extendedGlob: boolean;
    forceFloat: boolean;
    glob: boolean;
    globAssign: boolean;
    globDots: boolean;
    globStarShort: boolean;
    globSubst: boolean;
    histSubstPattern: boolean;
    ignoreBraces: boolean;
    ignoreCloseBraces: boolean;
    kshGlob: boolean;
    magicEqualSubst: boolean;
    markDirs: boolean;
    multibyte: boolean;
    nomatch: boolean;
    nullGlob: boolean;
    numericGlobSort: boolean;
    rcExpandParam: boolean;
    rematchPcre: boolean;
    shGlob: boolean;
    unset: boolean;
    warnCreateGlobal: boolean;
    warnNestedVar: boolean;
    appendHistory: boolean;
    bangHist: boolean;
    extendedHistory: boolean;
    histAllowClobber: boolean;
    histBeep: boolean;
    histExpireDupsFirst: boolean;
    histFcntlLock: boolean;
    histFindNoDups: boolean;
    histIgnoreAllDups: boolean;
    histIgnoreDups: boolean;
    histIgnoreSpace: boolean;
    histLexWords: boolean;
    histNoFunctions: boolean;
    histNoStore: boolean;
    histReduceBlanks: boolean;
    histSaveByCopy: boolean;
    histSaveNoDups: boolean;
    histVerify: boolean;
    incAppendHistory: boolean;
    incAppendHistoryTime: boolean;
    shareHistory: boolean;
    allExport: boolean;
    globalExport: boolean;
    globalRcs: boolean;
    rcs: boolean;
    aliases: boolean;
    clobber: boolean;
    clobberEmpty: boolean;
    correct: boolean;
    correctAll: boolean;
    dvorak: boolean;
    flowControl: boolean;
    ignoreEof: boolean;
    interactiveComments: boolean;
    hashCmds: boolean;
    hashDirs: boolean;
    hashExecutablesOnly: boolean;
    mailWarning: boolean;
    pathDirs: boolean;
    pathScript: boolean;
    printEightBit: boolean;
    printExitValue: boolean;
    rcQuotes: boolean;
    rmStarSilent: boolean;
    rmStarWait: boolean;
    shortLoops: boolean;
    shortRepeat: boolean;
    sunKeyboardHack: boolean;
    autoContinue: boolean;
    autoResume: boolean;
    bgNice: boolean;
    checkJobs: boolean;
    checkRunningJobs: boolean;
    hup: boolean;
    longListJobs: boolean;
    monitor: boolean;
    notify: boolean;
    posixJobs: boolean;
    promptBang: boolean;
    promptCr: boolean;
    promptSp: boolean;
    promptPercent: boolean;
    promptSubst: boolean;
    transientRprompt: boolean;
    aliasFuncDef: boolean;
    cBases: boolean;
    cPrecedences: boolean;
    debugBeforeCmd: boolean;
    errExit: boolean;
    errReturn: boolean;
    evalLineno: boolean;
    exec: boolean;
    functionArgzero: boolean;
    localLoops: boolean;
    localOptions: boolean;
    localPatterns: boolean;
    localTraps: boolean;
    multiFuncDef: boolean;
    multios: boolean;
    octalZeroes: boolean;
    pipeFail: boolean;
    sourceTrace: boolean;
    typesetSilent: boolean;
    typesetToUnset: boolean;
    verbose: boolean;
    xtrace: boolean;
    appendCreate: boolean;
    bashRematch: boolean;
    bsdEcho: boolean;
    continueOnError: boolean;
    cshJunkieHistory: boolean;
    cshJunkieLoops: boolean;
    cshJunkieQuotes: boolean;
    cshNullcmd: boolean;
    kshArrays: boolean;
    kshAutoload: boolean;
    kshOptionPrint: boolean;
    kshTypeset: boolean;
    kshZeroSubscript: boolean;
    posixAliases: boolean;
    posixArgzero: boolean;
    posixBuiltins: boolean;
    posixIdentifiers: boolean;
    posixStrings: boolean;
    posixTraps: boolean;
    shFileExpansion: boolean;
    shNullcmd: boolean;
    shOptionLetters: boolean;
    shWordSplit: boolean;
    trapsAsync: boolean;
    interactive: boolean;
    login: boolean;
    privileged: boolean;
    shinStdin: boolean;
    singleCommand: boolean;
    beep: boolean;
    combiningChars: boolean;
    emacs: boolean;
    overstrike: boolean;
    singleLineZle: boolean;
    vi: boolean;
    zle: boolean;
    constructor(emulation: Emulation);
}

/** The state of every option. A record never changes, and equal settings in one shell are the same record. */
export declare type Options = Readonly<OptionRecord>;

/** The shell's options. A name is spelled as for `setopt`: case and underscores are ignored, and `no` inverts it. */
export declare class OptionsArea extends Area {
    /** Every option by its camel-case name, as in `current.extendedGlob`. A change makes a new record. */
    get current(): Readonly<Options>;
    /** Whether an option is on. Undefined if there is no such option. */
    get(name: string): boolean | undefined;
    /** Turns an option on or off. False if there is no such option, or it cannot be changed. */
    set(name: string, value: boolean): boolean;
    /** The names of all options in lower case, their aliases included. */
    names(): string[];
    /** Runs `body`, then puts every option back as it was. */
    locally<Result>(body: () => Result): Result;
}

/** How a builtin's arguments are read. */
export declare interface OptionSyntax<Table extends OptionTable> {
    /** Without a table, every argument is an operand, but for a first `--`. */
    readonly options?: Table;
    /** An argument with an unknown letter is an error, unless this makes it an operand, as `-3` always is. */
    readonly unknown?: 'operand';
    /** A lone `-` and `--` end the options and are dropped, unless this keeps them as operands. */
    readonly keeps?: '-' | '--' | 'both';
    /** An argument that this matches is an operand, whatever its letters. */
    readonly operandPattern?: RegExp;
    /** The options end with the argument that holds this letter. */
    readonly last?: string;
}

/** A builtin's options, by letter. */
export declare type OptionTable = Readonly<Record<string, OptionKind>>;

declare const origins: {
    readonly start: 0;
    readonly current: 1;
    readonly end: 2;
};

/** A parameter, ready to be named in `defineModule` or `parameters.defineLocals`. */
export declare interface ParameterFeature {
    readonly kind: 'parameter';
}

/** The shell's parameters, as the running code sees them. An assignment that the shell refuses is a shell error. */
export declare class ParametersArea extends Area {
    /** `$@` */
    get positional(): readonly string[];
    set positional(values: readonly string[]);
    /** The value as one string, or undefined if it is unset. `name` may have a subscript. */
    get(name: string): string | undefined;
    /** The elements, if it is an array. Copy them to keep them while shell code runs. */
    getArray(name: string): readonly string[] | undefined;
    /** What `"${(@)name}"` gives, or for `keys`, `"${(@k)name}"`. `name` may have a subscript. Undefined if it is unset. */
    getList(name: string, side?: 'keys' | 'values'): readonly string[] | undefined;
    /** The same for a name that may have a subscript, which must then select a range. */
    getElements(name: string): readonly string[] | undefined;
    /** A copy of the entries, if it is an association. */
    getAssociation(name: string): Map<string, string> | undefined;
    /** One entry of an association. The key is taken as it is. */
    getKey(name: string, key: string): string | undefined;
    /** The value as a number. Text is evaluated as arithmetic. */
    getNumber(name: string): Numeric | undefined;
    /** The same, cut towards zero. */
    getInteger(name: string): number | undefined;
    /** Assigns a string or an array, as `name=value` does. `name` may have a subscript. */
    set(name: string, value: string | readonly string[]): void;
    /** Assigns a number. A new parameter becomes an integer or a float. */
    setNumber(name: string, value: Numeric): void;
    /** Makes `name` an association with these entries. */
    setAssociation(name: string, entries: Iterable<readonly [key: string, value: string]>): void;
    /** Unsets a parameter or, given a subscript, an element. */
    unset(name: string): void;
    /** What kind of value it has, or undefined if it is unset. */
    typeOf(name: string): 'scalar' | 'integer' | 'float' | 'array' | 'association' | undefined;
    /** What `$parameters[name]` gives: its type and attributes, or `undefined` (the word) until its module is loaded. */
    describe(name: string): string | undefined;
    /** The names of all parameters in view, in no particular order. */
    names(): string[];
    /** Whether `name`, which may have a subscript, could be assigned to. */
    isName(name: string): boolean;
    /** The environment that programs get, as `NAME=value` entries. */
    environment(): readonly string[];
    /** Makes a parameter in the innermost scope, as `local` does. */
    declareLocal(name: string, value?: string | readonly string[]): void;
    /**
     * Replaces the parameter that `name` leads to, local or global, with one that behaves as `feature` says. Its `unset`
     * runs when it is unset, its scope ends, it is released or the module is unloaded. A `local` of its name is ordinary.
     */
    attach(name: string, feature: ParameterFeature): Attachment;
    /** Makes a named reference in the innermost scope, as `local -n` does. */
    declareReference(name: string, referent: string): void;
    /** Lets `local -P` declare private parameters. */
    allowPrivate(): Release;
    /** Makes `name` a reserved word after which assignments are parsed as they are after `typeset`. */
    reserveDeclaration(name: string): Release;
    /** Runs `body` in a new scope, as a function would be, so that what it declares is local to it. */
    inScope<Result>(body: () => Result): Result;
    /**
     * Prepares parameters that exist only while some code runs, as `$BUFFER` does in a widget. They count as locals of
     * the function that the code calls. Keep the result.
     */
    defineLocals(features: Readonly<Record<string, ParameterFeature>>): Scope;
}

/** What a parameter of any type may declare. */
export declare interface ParameterSettings extends FeatureSettings {
    /**
     * How it stands among the other parameters.
     * - `hidden`, the default for a feature: listings leave out its value, and a `local` of its name is an ordinary one.
     * - `special`, the default for a local: it is listed, and a `local` of its name keeps its behaviour.
     * - `ordinary`: it passes for a parameter that a script has made.
     */
    readonly standing?: 'hidden' | 'special' | 'ordinary';
    /** Lists a scalar and an array as a tied pair. Each names the other, and the module keeps their values in step. */
    readonly tie?: {
        readonly partner: string;
        readonly separator: string;
    };
    /** Runs when the parameter is unset. */
    unset?(shell: ModuleShell): void;
    /** For a parameter that comes and goes by itself. */
    isSet?(shell: ModuleShell): boolean;
    /** Runs when a `local` stands in, and gives the way back. Without it the old value is assigned again. */
    save?(shell: ModuleShell): () => void;
}

/** A compiled pattern. It keeps the meaning that it had under the options of the time. */
export declare class Pattern {
    /** The one string that it matches, if it has no operators. */
    get literal(): string | undefined;
    /** Whether it has `(#b)` groups or `(#m)`. */
    get captures(): boolean;
    /** Whether it matches all of `text`. As in `[[ ]]`, `(#b)` and `(#m)` set `$match`, `$MATCH` and their kin. */
    test(text: string): boolean;
    /** Whether it matches all of `text`. Sets no parameter. */
    matches(text: string): boolean;
    /** Where its `(#b)` groups lie, in bytes, if it matches all of `text`; undefined for one that took no part. Sets no parameter. */
    groups(text: string): ({
        readonly start: number;
        readonly end: number;
    } | undefined)[];
    /** The start of `text` that it matches, if any. */
    prefix(text: string, extent: 'shortest' | 'longest'): string | undefined;
    /** The end of `text` that it matches, if any. */
    suffix(text: string, extent: 'shortest' | 'longest'): string | undefined;
}

/** The shell's patterns. In their source a backslash quotes the next character. */
export declare class PatternsArea extends Area {
    /** Compiles a pattern under the current options. Undefined if it is not valid. */
    compile(source: string): Pattern | undefined;
    /**
     * Reports a match of a regular expression as `=~` does: in `$MATCH`, `$match` and their kin, or in `$BASH_REMATCH`.
     * `offsets` holds the start and end in bytes of the whole match and then of each group, -1 for one that took no part.
     */
    reportMatch(text: string, offsets: ArrayLike<number>): void;
    /** The source of a pattern that matches only `text`. */
    escape(text: string): string;
    /** Whether `source` has any operator under the current options. */
    hasOperators(source: string): boolean;
}

/** How many bytes can be read without waiting. */
declare const pendingInput: (fd: number) => number;

/** Makes a pipe. Both ends are close-on-exec and at 10 or above, clear of a script's descriptors. */
declare function pipe(): [read: number, write: number] | number;

/**
 * Waits for descriptors, for ever if `milliseconds` is negative, and answers each request in order.
 * Gives `-EINTR` if a caught signal is pending or arrives.
 */
declare function poll(requests: readonly PollRequest[], milliseconds: number): PollResult[] | number;

/** A descriptor to wait for. It is watched for reading unless `write` is set. */
declare interface PollRequest {
    readonly fd: number;
    readonly write?: boolean;
}

/** What became of one request; `ready` means that the read or write would not block. */
declare interface PollResult {
    readonly ready: boolean;
    readonly hangUp: boolean;
    readonly error: boolean;
    readonly invalid: boolean;
}

/** Where the character that ends just before byte `index` starts. */
declare function previousCharacterStart(text: string, index: number): number;

/**
 * The shell's process. To be quick, a subshell runs in its parent's process for as long as all that it does can be
 * undone. Only a feature marked `undoable` ever runs in that state, and has need of `separate` and `onUndo`.
 */
export declare class ProcessesArea extends Area {
    /** Gives the running subshell a process of its own, if it has none. Call it before what cannot be undone. */
    separate(): void;
    /** Says how to take back a change to the module's own state, should it be made in a subshell that has no process. */
    onUndo(undo: () => void): void;
    /** The id of the last process that `<(...)` or `>(...)` started, or 0. */
    get lastSubstitutionPid(): number;
    /**
     * Runs `body` in a forked subshell, which ends with the status that it returns. The child is no job: nothing waits
     * for it, and the shell reaps it. It looks for its terminal afresh, so `body` may give it another.
     * Its `$$` is its own process id.
     */
    start(body: () => number): ChildProcess;
    /**
     * Forks a second shell, which is no subshell: both return from here. The new one first runs `attach`, to give itself
     * a terminal on descriptors 0 to 2. Returns its process id, or 0 in the new shell, and sets `$!` to that.
     */
    clone(attach: () => void): number;
    /** Runs the exit traps and hooks, and ends the shell or the subshell. */
    exit(status: number): never;
}

/** A program to start. */
export declare interface ProgramCall {
    readonly path: string;
    readonly argv: string[];
    readonly environment: string[];
}

/** A stretch of a prompt. */
declare interface PromptSegment {
    readonly text: string;
    /** Given for an escape sequence or the inside of `%{...%}`: the columns that it is said to take, mostly 0. */
    readonly width?: number;
}

/**
 * - `backslash`: `(q)`, `:q` and `%q`.
 * - `single`, `double`, `dollar`: `(qq)`, `(qqq)` and `(qqqq)`.
 * - `minimal`: `(q-)`.
 * - `readable`: `(q+)`, which is also how traces, `typeset -p` and `alias` write a word.
 * - `pattern`: `(b)`.
 */
export declare type QuoteStyle = 'backslash' | 'single' | 'double' | 'dollar' | 'minimal' | 'readable' | 'pattern';

/** Quoting, and its reverse. */
export declare class QuotingArea extends Area {
    /** Quotes text so that the shell reads it back as one word. The default style is that of `typeset -p`. */
    quote(text: string, style?: QuoteStyle): string;
    /** Removes one level of quotes, as `${(Q)text}` does. */
    unquote(text: string): string;
    /** Spells out what cannot be printed, as `${(V)text}` does. */
    visible(text: string): string;
    /** Replaces backslash escapes as `$'...'` or the named builtin does. */
    decodeEscapes(text: string, style: 'dollarQuote' | 'echo' | 'print' | 'printf' | 'bindkey'): string;
}

/** One read of at most `limit` bytes: '' at the end, `-EINTR` in place of a wait with a caught signal pending. */
declare const read: (fd: number, limit: number) => string | number;

/** Reads to the end of the input, through any signals. `onSignal` runs when one comes while it waits, and may throw. */
declare function readAll(fd: number, onSignal?: () => void): string | number;

/** Lists a directory. */
declare function readDirectory(path: string): DirectoryListing | number;

/** The whole content of a file. `onSignal` is as for `readAll`. */
declare function readFile(path: string, onSignal?: () => void): string | number;

/**
 * Reads up to `limit` bytes for a line editor, and gives EINTR rather than wait while a signal is pending. At a newline
 * it has the processor fetch the memory that the shell needs until the next prompt.
 */
declare function readKeys(fd: number, limit: number): Keys | number;

/** Reads up to the byte `delimiter` (a newline if absent), and never consumes anything past it. */
declare function readLine(fd: number, delimiter?: number): Line;

/** The target of a symbolic link. */
declare const readlink: (path: string) => string | number;

/** The absolute path of an existing file, with every link resolved. */
declare const realpath: (path: string) => string | number;

/** The range of the real-time signals. No signal has a higher number than `last`. */
declare const realTimeSignals: {
    readonly first: number;
    readonly last: number;
};

/** Changes to descriptors, and the way back. */
export declare interface Redirections {
    /** Points `descriptor` at what `source` is. */
    replace(descriptor: number, source: number): void;
    close(descriptor: number): void;
    /** Makes the changes last. */
    keep(): void;
    undo(): void;
}

/** Makes a named reference to the parameter `referent`. It cannot be pointed elsewhere. */
export declare function referenceParameter(referent: string): ParameterFeature;

/** Takes back something that a module added. Calling it again does nothing, and unloading the module calls it too. */
export declare type Release = () => void;

/** Renames a file, replacing `to`. */
declare const rename: (from: string, to: string) => number;

/** A prompt as a line editor needs it. */
export declare interface RenderedPrompt {
    readonly segments: readonly PromptSegment[];
    /** The attributes in force at its end. */
    readonly attributes: TextAttributes;
}

/** A resource that can be limited. */
declare type Resource = (typeof resourceNames)[number];

/** The resources that can be limited, by zsh's names and in the system's order. */
declare const resourceNames: readonly ['cputime', 'filesize', 'datasize', 'stacksize', 'coredumpsize', 'resident', 'maxproc', 'descriptors', 'memorylocked', 'addressspace', 'maxfilelocks', 'sigpending', 'msgqueue', 'nice', 'rt_priority', 'rt_time'];

/** What a process has used. Times are in seconds and sizes in kilobytes. */
declare interface ResourceUsage {
    readonly userTime: number;
    readonly systemTime: number;
    readonly maximumResident: number;
    readonly minorFaults: number;
    readonly majorFaults: number;
    readonly swaps: number;
    readonly blocksIn: number;
    readonly blocksOut: number;
    readonly messagesSent: number;
    readonly messagesReceived: number;
    readonly signals: number;
    readonly voluntarySwitches: number;
    readonly involuntarySwitches: number;
}

/** What the shell, or all the children that it has waited for, have used. */
declare function resourceUsage(who: 'self' | 'children'): ResourceUsage;

/** Removes an empty directory. */
declare const rmdir: (path: string) => number;

/** Makes a parameter that holds a string. */
export declare function scalarParameter(declared: ValueParameter<string>): ParameterFeature;

/** A token of text that may be unfinished or wrong. One that came out of an alias has that alias's range. */
export declare interface ScannedToken extends SplitWord {
    readonly role: TokenRole;
}

/** Runs `body` in a new scope, and gives its result. */
export declare type Scope = <Result>(body: () => Result) => Result;

/** The terminal that the shell talks to, for a module that draws on it. Sequences are bytes in either string form. */
export declare class ScreenArea extends Area {
    /** A descriptor for reading and writing; negative where there is no terminal. */
    get descriptor(): number;
    /** What `$TERM` can do, by terminfo names; undefined for an unknown terminal. It is the same object until that changes. */
    get capabilities(): Capabilities | undefined;
    /** What to write for a terminfo capability with at most one argument; '' if the terminal lacks it. */
    sequence(name: string, value?: number): string;
    /** Says which modes the module has given the terminal, so that they outlast programs; undefined once it has put the old ones back. */
    holdModes(modes: TerminalModes | undefined): void;
    /** Has `listener` told of messages that the shell writes, and of changes of size. */
    listen(listener: TerminalListener): Release;
    /** Expands a prompt, starting from the given attributes. The text of its segments is bytes. */
    renderPrompt(prompt: string, attributes: TextAttributes): RenderedPrompt;
    /** `text` with its `%` escapes expanded and nothing else, whatever the options say. */
    expandEscapes(text: string): string;
    /** Runs `print` with any line being edited out of the way. */
    makeWayFor(print: () => void): void;
    /** Reads a specification such as `fg=red,bold`. */
    parseHighlight(specification: string): Highlight;
    /** What to write to make `change` to text that looks like `current`. */
    transition(current: TextAttributes, change: TextAttributes): string;
}

/** Moves the file position and returns the new one. */
declare function seek(fd: number, offset: number, origin: keyof typeof origins): number;

/** Chooses whether reads and writes wait. */
declare function setBlocking(fd: number, mode: 'blocking' | 'nonBlocking'): number;

/** Hands a terminal to a process group, without being stopped for it. */
declare const setForegroundGroup: (fd: number, group: number) => number;

/** Chooses whether programs get a descriptor. */
declare function setInheritance(fd: number, inheritance: Inheritance): number;

/** Replaces what `lastError` gives. */
declare const setLastError: (error: number) => void;

/** Sets or (with undefined) removes a variable that libc reads, such as `TZ`. Programs never see it. */
declare const setLibcVariable: (name: string, value: string | undefined) => void;

/** Sets a limit. One for 'children' takes effect in each `fork`, `spawn` and `exec`. */
declare function setLimit(resource: Resource, limit: Limit, scope?: LimitScope): number;

/** Moves a process into a group; 0 means this process, and a group of its own. */
declare const setpgid: (pid: number, group: number) => number;

/** Starts a new session. */
declare const setsid: () => number;

/** Sets a terminal's modes: by default once output has drained; 'flush' also drops unread input. */
declare const setTerminalModes: (fd: number, modes: TerminalModes, when?: 'now' | 'drain' | 'flush') => number;

/** Gives a terminal, at once, the modes that a `termios` was read from. */
declare const setTermios: (fd: number, termios: string) => number;

/** Sets a terminal's size. */
declare const setWindowSize: (fd: number, size: WindowSize) => number;

/** Throw this for an error that ends a script, or returns an interactive shell to its prompt. */
export declare class ShellError {
    readonly message: string;
    readonly status: number;
    constructor(message: string, status?: number);
}

/** A signal's name without `SIG`, such as `INT` or `RTMIN+2`. */
declare function signalName(signal: number): string | undefined;

/** The classic signals' names in order: signal `n` is at index `n - 1`. */
declare const signalNames: readonly string[];

/** The number for an upper-case name without `SIG`. */
declare function signalNumber(name: string): number | undefined;

/** The numbers of the classic signals, by their names without `SIG`. */
declare const signals: {
    readonly HUP: 1;
    readonly INT: 2;
    readonly QUIT: 3;
    readonly ILL: 4;
    readonly TRAP: 5;
    readonly ABRT: 6;
    readonly BUS: 7;
    readonly FPE: 8;
    readonly KILL: 9;
    readonly USR1: 10;
    readonly SEGV: 11;
    readonly USR2: 12;
    readonly PIPE: 13;
    readonly ALRM: 14;
    readonly TERM: 15;
    readonly STKFLT: 16;
    readonly CHLD: 17;
    readonly CONT: 18;
    readonly STOP: 19;
    readonly TSTP: 20;
    readonly TTIN: 21;
    readonly TTOU: 22;
    readonly URG: 23;
    readonly XCPU: 24;
    readonly XFSZ: 25;
    readonly VTALRM: 26;
    readonly PROF: 27;
    readonly WINCH: 28;
    readonly POLL: 29;
    readonly PWR: 30;
    readonly SYS: 31;
};

/** Sends a signal with a value attached. */
declare const sigqueue: (pid: number, signal: number, value: number) => number;

/** The byte index that lies `count` characters after byte `start`, or the text's length. */
declare function skipCharacters(text: string, start: number, count: number): number;

/** The text's characters, each as its bytes. */
declare function splitCharacters(text: string): string[];

/** A token and its range in the text. A newline is given as `;`. */
declare interface SplitWord {
    readonly text: string;
    readonly start: number;
    readonly end: number;
}

/** Seeds `rand`. */
declare const srand: (seed: number) => void;

/** Where the shell is in the running code. */
export declare class StackArea extends Area {
    /** What messages call the running function or script. */
    get scriptName(): string;
    /** Runs `body` with `name` as what messages call the running code. */
    underName<Result>(name: string, body: () => Result): Result;
    /** What is running, the innermost first. */
    frames(): StackFrame[];
}

/** A running function, sourced file or `eval`. */
export declare interface StackFrame {
    readonly kind: 'function' | 'source' | 'eval';
    readonly name: string;
    /** The function or file that called it, with the line as counted there. */
    readonly caller: CodePlace;
    /** The same place, as a line of a file. */
    readonly calledAt: CodePlace;
    readonly definedAt: CodePlace;
}

/** The status of a file, following symbolic links. */
declare function stat(path: string): FileStatus | number;

/** libc's own wording of a positive error number. */
declare const strerror: (error: number) => string;

/** libc's `strftime`, without zsh's extensions; undefined if the year is out of range. */
declare function strftime(format: string, seconds: number, zone?: 'local' | 'utc'): string | undefined;

/**
 * What a module's strings are.
 * - `text`: ordinary JavaScript text, which is UTF-8 in the shell. A byte that is not valid UTF-8 arrives as a lone
 *   surrogate from U+DC80 to U+DCFF and goes back as the same byte, so nothing is ever lost.
 * - `bytes`: one character for each byte, as the shell itself holds them. Nothing is converted or copied.
 */
export declare type StringForm = 'text' | 'bytes';

/** Makes `path` a symbolic link to `target`. */
declare const symlink: (target: string, path: string) => number;

export declare namespace sys {
    export {
        hasMuchGarbage,
        collectGarbage,
        Keys,
        readKeys,
        OpenFlags,
        open,
        close,
        dup2,
        Inheritance,
        dupAbove,
        moveAbove,
        pipe,
        memfd,
        temporaryFile,
        read,
        readAll,
        readFile,
        Line,
        readLine,
        write,
        seek,
        PollRequest,
        PollResult,
        poll,
        waitForInput,
        isOpen,
        isCloseOnExec,
        setInheritance,
        accessMode,
        setBlocking,
        errno,
        strerror,
        errorText,
        lastError,
        setLastError,
        FileType,
        FileStatus,
        stat,
        lstat,
        fstat,
        fileType,
        access,
        DirectoryListing,
        readDirectory,
        readlink,
        realpath,
        getcwd,
        umask,
        unlink,
        rename,
        link,
        symlink,
        mkdir,
        rmdir,
        mkfifo,
        truncate,
        fsync,
        chmod,
        chown,
        lock,
        resourceNames,
        Resource,
        Limit,
        unlimited,
        LimitScope,
        getLimit,
        setLimit,
        setLibcVariable,
        codeset,
        decimalPoint,
        thousandsSeparator,
        isMultibyteLocale,
        isUtf8Locale,
        collatesByBytes,
        collate,
        collationKey,
        ResourceUsage,
        resourceUsage,
        kill,
        sigqueue,
        getpid,
        getppid,
        getpgid,
        setpgid,
        setsid,
        nice,
        uname,
        hostname,
        srand,
        signals,
        signalNames,
        realTimeSignals,
        signalName,
        signalNumber,
        blockSignals,
        unblockSignals,
        TerminalFlag,
        TerminalCharacter,
        TerminalModes,
        isatty,
        ttyname,
        getTerminalModes,
        getTermios,
        setTerminalModes,
        setTermios,
        WindowSize,
        getWindowSize,
        setWindowSize,
        getForegroundGroup,
        setForegroundGroup,
        pendingInput,
        discardInput,
        isAscii,
        needsDecoding,
        Character,
        decodeCharacter,
        characterLength,
        previousCharacterStart,
        isIncompleteCharacter,
        splitCharacters,
        countCharacters,
        skipCharacters,
        encodeUtf8,
        encodeCharacter,
        wcwidth,
        textWidth,
        CharacterClass,
        characterClasses,
        isInClass,
        upperCode,
        lowerCode,
        toUpperCase,
        toLowerCase,
        Instant,
        now,
        monotonicSeconds,
        CalendarTime,
        LocalTime,
        inTimeZone,
        localtime,
        mktime,
        strftime,
        User,
        Group,
        findUser,
        findGroup,
        allUsers,
        allGroups,
        getlogin,
        getuid,
        geteuid,
        getgid,
        getegid,
        getgroups
    }
}

/** The tables in which the shell looks names up. */
export declare class TablesArea extends Area {
    /** Aliases of one kind, with what they stand for. */
    aliases(kind: 'regular' | 'global' | 'suffix', side?: TableSide): WritableTableView;
    /** Functions, with the text of their bodies. A body that does not parse is reported, and changes nothing. */
    functions(side?: TableSide): WritableTableView;
    /** Functions, with the files that they come from. */
    functionSources(side?: TableSide): TableView;
    /** Builtins, each `defined`, or `undefined` until its module is loaded. */
    builtins(side?: TableSide): TableView;
    /** Reserved words. */
    reservedWords(side?: TableSide): string[];
    /** The operators of patterns. */
    patternOperators(side?: TableSide): string[];
    /** The command hash table, with the path of each program. It is filled as it is read, as the options allow. */
    commands(): WritableTableView;
    /** Named directories, as `hash -d` lists them. */
    namedDirectories(): WritableTableView;
}

/** Which entries of a table to see: those in use, or those that `disable` has hidden. */
export declare type TableSide = 'enabled' | 'disabled';

/** A live view of names, each with a string. */
export declare interface TableView {
    get(name: string): string | undefined;
    has(name: string): boolean;
    names(): string[];
}

/** Creates a private file named `prefix` plus six random letters; `fd` is close-on-exec, 10 or above. */
declare const temporaryFile: (prefix: string) => {
    fd: number;
    path: string;
} | number;

/** A terminal's special characters, and the `VMIN` and `VTIME` counts. 0 turns a character off. */
declare type TerminalCharacter = 'VINTR' | 'VQUIT' | 'VERASE' | 'VKILL' | 'VEOF' | 'VTIME' | 'VMIN' | 'VSTART' | 'VSTOP' | 'VSUSP' | 'VREPRINT' | 'VDISCARD' | 'VWERASE' | 'VLNEXT';

/** What a terminal can do. Every standard flag is listed; a number or string that it lacks is not. */
export declare interface TerminalDescription {
    readonly flags: ReadonlyMap<string, boolean>;
    readonly numbers: ReadonlyMap<string, number>;
    readonly strings: ReadonlyMap<string, string>;
}

/** The switches of a terminal that a shell touches, named as in termios. */
declare type TerminalFlag = 'ICANON' | 'ECHO' | 'ECHOE' | 'ECHOK' | 'ECHONL' | 'ECHOCTL' | 'ISIG' | 'IEXTEN' | 'TOSTOP' | 'FLUSHO' | 'ICRNL' | 'INLCR' | 'IGNCR' | 'IXON' | 'IXOFF' | 'ISTRIP' | 'OPOST' | 'ONLCR' | 'XTABS';

/** What a line editor needs to be told. */
export declare interface TerminalListener {
    beforeMessage?(): void;
    afterMessage?(): void;
    resized?(): void;
}

/** A terminal's modes. Change them by copying: `{ ...modes, ECHO: false, VMIN: 1 }`. */
declare interface TerminalModes extends Readonly<Record<TerminalFlag, boolean>>, Readonly<Record<TerminalCharacter, number>> {
    /** The output speed in bits a second; only read. */
    readonly baud: number;
    /** The whole termios, which keeps whatever has no name above. */
    readonly termios: string;
}

/** How text looks. What is absent is unknown, or in a change is left as it is. */
export declare type TextAttributes = Readonly<Partial<Record<Effect, boolean> & Record<Ground, Colour>>>;

/** Makes a function for arithmetic that is given the text between its parentheses, unevaluated. */
export declare function textMathFunction(declared: FeatureSettings, body: (call: {
    readonly shell: ModuleShell;
    readonly text: string;
}) => Numeric): MathFunctionFeature;

/** The columns that the text takes. An invalid byte takes one, and an unprintable character none. */
declare function textWidth(text: string): number;

/** The locale's separator of thousands, which may be empty. */
declare const thousandsSeparator: () => string;

/** Work that an interactive shell does at a set time: before a prompt, or while it waits for a command. */
export declare class TimersArea extends Area {
    /** Has `action` run once, when `Date.now()` has reached `time`. An error in it is reported, and goes no further. */
    at(time: number, action: () => void): Release;
    /** For a line editor: how long it may wait for a key before it calls `runDue`, or -1 if for ever. */
    get millisecondsLeft(): number;
    /** For a line editor: does the work whose time has come. */
    runDue(): void;
}

/** Ordinary text as a string of bytes. */
export declare function toBytes(text: string): string;

/** The nearest double. */
export declare function toDouble(value: Numeric): number;

/** The integer that a value becomes when it is cut towards zero. What does not fit becomes the least integer. */
export declare function toInteger(value: Numeric): Integer;

/** What a token is to the command around it. */
export declare type TokenRole = 'command' | 'argument' | 'assignment' | 'reserved' | 'alias' | 'operator' | 'separator' | 'redirection' | 'target' | 'arithmetic' | 'comment' | 'document';

/** The text in lower case. */
declare function toLowerCase(text: string): string;

/** A string of bytes as ordinary text. */
export declare function toText(bytes: string): string;

/** The text in upper case. */
declare function toUpperCase(text: string): string;

/** A colour given by its three components, each from 0 to 255. */
export declare interface TrueColour {
    readonly red: number;
    readonly green: number;
    readonly blue: number;
}

/** Sets the length of an open file. */
declare const truncate: (fd: number, length: number) => number;

/** The path of a terminal. */
declare const ttyname: (fd: number) => string | number;

/** Returns the file creation mask, and replaces it if given another. */
declare const umask: (mask?: number) => number;

/** The names of the machine and its system. */
declare const uname: () => {
    system: string;
    host: string;
    release: string;
    machine: string;
};

/** Lets signals through again. */
declare const unblockSignals: (signals: readonly number[]) => void;

/** The value of a limit that does not limit. */
declare const unlimited: bigint;

/** Removes a name. */
declare const unlink: (path: string) => number;

/** The upper-case form of a code point. */
declare const upperCode: (code: number) => number;

/** An entry of the password database. */
declare interface User {
    readonly name: string;
    readonly uid: number;
    readonly gid: number;
    readonly home: string;
    readonly shell: string;
}

/** A parameter whose value the module keeps. Without `set` it is read-only. */
export declare interface ValueParameter<Content> extends ParameterSettings {
    get(shell: ModuleShell): Readonly<Content>;
    set?(shell: ModuleShell, value: Content): void;
}

/** `poll` for one descriptor: 1 when a read would not block, 0 when the time is up, or an error. */
declare const waitForInput: (fd: number, milliseconds: number) => number;

/** Reports a problem under the builtin's name, and returns 1. To stop as well, throw a `BuiltinError`. */
export declare function warn(call: Pick<BuiltinCall, 'shell' | 'name' | 'out'>, message: string): number;

/** The columns that a code point takes: 0 for a combining one, -1 if it cannot be printed. */
declare function wcwidth(code: number): number;

/**
 * Patterns of `*`, `?` and `[...]` alone, whatever zsh's options are. A backslash quotes the next character, and a `[`
 * that is not closed stands for itself. Strings are bytes.
 */
export declare class Wildcards {
    /** The pattern that matches only `text`. */
    quote(text: string): string;
    /** The text of a pattern, without its backslashes. */
    unquote(pattern: string): string;
    matches(subject: string, pattern: string): boolean;
    /** What each wildcard matched, with each `*` as short as it can be. Undefined if the subject does not match. */
    extract(subject: string, pattern: string): string[] | undefined;
    /** The files that match, in the order of their bytes. A name that starts with a dot, `.` and `..` too, needs the dot. */
    glob(pattern: string): string[];
}

/** A terminal's size in characters; either may be 0 if nobody has set it. */
declare interface WindowSize {
    readonly rows: number;
    readonly columns: number;
}

/** A view through which the table can be changed. */
export declare interface WritableTableView extends TableView {
    set(name: string, value: string): void;
    delete(name: string): void;
}

/** Writes all of `data`, waiting if need be, and returns its length. Only a caught SIGINT cuts it short. */
declare const write: (fd: number, data: string) => number;

export { }
