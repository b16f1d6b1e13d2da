// Made from modules/ffi/index.ts by `npm run api`.
/** One subject of the facade. To add one, extend this in a file of its own, and list it in facade.ts and index.ts. */
declare abstract class Area {
}

/** The shell's arithmetic. A bad expression is an error of the shell, as it is in `$(( ))`. */
declare class ArithmeticArea extends Area {
    /** The exact value of an expression. */
    evaluate(expression: string): Numeric;
    /** The value of an expression, cut towards zero. */
    integer(expression: string): number;
    /** A value as `$(( ))` shows it. */
    format(value: Numeric): string;
}

/** A parameter of the script's to which a module has given its behaviour. */
declare interface Attachment {
    /** The parameter's own name, once references are followed. */
    readonly name: string;
    /** Whether `name` leads to this parameter from the running code. */
    isReachedBy(name: string): boolean;
    /** Unsets the parameter, even if it is read-only. */
    readonly release: Release;
}

/** A builtin, ready to be named in `defineModule`. */
declare interface BuiltinFeature {
    readonly kind: 'builtin';
}

/** What a terminal can do. Every standard flag is listed; a number or string that it lacks is not. */
declare interface Capabilities {
    readonly flags: Map<string, boolean>;
    readonly numbers: Map<string, number>;
    readonly strings: Map<string, string>;
}

/** The terminfo database's account of `$TERM`. Its sequences are always bytes. */
declare class CapabilitiesArea extends Area {
    /** The description by terminfo names or by termcap codes; undefined for a terminal that the database lacks. */
    describe(naming: 'terminfo' | 'termcap'): TerminalDescription | undefined;
    /** What to write for one of a description's strings: its arguments filled in, if it is given any, and no delays. */
    instantiate(capability: string, values?: readonly (number | string)[]): string;
}

/** The type of an argument. A `buffer` is a typed array, which the function may write to until it returns. */
export declare type CArgument = Exclude<CResult, 'void'> | 'buffer';

/** A copy of the shell that a module has started. */
declare interface ChildProcess {
    readonly pid: number;
    /** Whether it has yet to end. In a subshell, this is as it was when the subshell began. */
    isRunning(): boolean;
}

/** What may be passed for an argument of a type. */
export declare type CInput<Type extends CArgument> = Type extends 'buffer' ? ArrayBufferView : Type extends 'string' ? string | undefined : number | bigint;

/** Runs shell code. An error in it is reported there and then; look at `stopping` before doing more. */
declare class CodeArea extends Area {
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
declare interface CodePlace {
    /** A file, or where so stated a function. */
    readonly name: string;
    readonly line: number;
}

/** Gives the number to use for a colour on a terminal with `paletteSize` colours; undefined if none will do. */
declare type ColorMapper = (color: readonly [red: number, green: number, blue: number], paletteSize: number) => number | undefined;

/** The terminal's own colour, a place in its palette, or an exact colour. */
declare type Colour = 'default' | number | TrueColour;

/** Shell code that has been parsed. Each call runs it in this shell, and gives its status. */
declare type CompiledCode = () => number;

/** The command line as `read -c` and `read -l` show it. Both positions count from 0. */
declare interface CompletedLine {
    readonly text: string;
    readonly cursor: number;
    readonly words: readonly string[];
    readonly currentWord: number;
}

/** A condition, ready to be named (without its hyphen) in `defineModule`. */
declare interface ConditionFeature {
    readonly kind: 'condition';
    readonly infix: boolean;
}

/** The type of a result. */
export declare type CResult = keyof CValues;

/** What each C type is in JavaScript, as a result. A `pointer` is an address, and a null `string` is undefined. */
export declare interface CValues {
    void: undefined;
    int8: number;
    uint8: number;
    int16: number;
    uint16: number;
    int32: number;
    uint32: number;
    int64: bigint;
    uint64: bigint;
    float: number;
    double: number;
    pointer: bigint;
    string: string | undefined;
}

declare const _default: ModuleDefinition;
export default _default;

/** The script's file descriptors. As with `sys`, a failure is a negative errno. */
declare class DescriptorsArea extends Area {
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
declare type Dialect = (shell: ModuleShell, start: DialectStart) => number;

/** What another language needs of the shell. As with `sys`, its strings are always bytes. */
declare class DialectArea extends Area {
    /** Its first element is not 0 when a signal has come. Look at it between commands, and then call `takeSignals`. */
    get signalFlags(): Int32Array;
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
declare interface DialectJob {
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
declare interface DialectStart {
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
declare class DirectoriesArea extends Area {
    /** The working directory, by the path that led to it. */
    get current(): string;
    /** `$dirstack`: the stack without the working directory. */
    get stack(): readonly string[];
    set stack(paths: readonly string[]);
    /** `path` with its longest named prefix written with `~`. */
    abbreviate(path: string): string;
}

/** What a line editor needs of the shell, besides the terminal. */
declare class EditingArea extends Area {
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
declare interface EditRequest {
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
declare type Emulation = 'zsh' | 'sh' | 'ksh' | 'csh';

/** How a process ended or stopped. `signal` is 0 if it exited, with `code`. */
declare interface Ending {
    readonly code: number;
    readonly signal: number;
    readonly coreDumped: boolean;
}

/** The stages of expansion, one at a time. In a `source`, a backslash quotes the next character. */
declare class ExpansionArea extends Area {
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
declare interface FeatureSettings {
    /**
     * A promise that it changes things only through `shell`, or else uses `shell.processes` to allow for the change.
     * `$(...)` and `( ... )` can then use it without a fork. If absent, the module's own setting holds.
     */
    readonly undoable?: boolean;
}

/** A floating-point value. It is boxed so that `2.` and `2` stay different things. */
declare class Float {
    readonly value: number;
    constructor(value: number);
}

/** Shell functions. */
declare class FunctionsArea extends Area {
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
declare type FunctionWrapper = (shell: ModuleShell, name: string, run: () => number) => number;

/** The two things that have a colour. */
declare type Ground = 'foreground' | 'background';

/** What a specification such as `fg=red,bold,layer=20` says. */
declare interface Highlight {
    readonly attributes: TextAttributes;
    readonly layer?: number;
    /** In per cent. */
    readonly opacity?: Readonly<Record<Ground, number>>;
}

/** The history list, `!` expansion and spelling correction. */
declare class HistoryArea extends Area {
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
    /** The nearest event before or after number `from` that passes `test`. It is quickest in a `bytes` module. */
    find(from: number, direction: 'older' | 'newer', test?: (event: HistoryEvent) => boolean): HistoryEvent | undefined;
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
declare interface HistoryEvent {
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
declare type Hook = (shell: ModuleShell, args: readonly string[]) => void;

/** The moments at which the shell calls hook functions, each as its manual describes. */
declare type HookName = (typeof hookNames)[number];

declare const hookNames: readonly ['chpwd', 'periodic', 'precmd', 'preexec', 'zshaddhistory', 'zshexit'];

/** Hooks that come and go while a module is loaded. Lasting ones are simpler to declare in `defineModule`. */
declare class HooksArea extends Area {
    /** Has `hook` called at the moment `name`. */
    add(name: HookName, hook: Hook): Release;
    /** Has `mapper` choose a palette colour for each that is given in hex. It must change nothing. The newest wins. */
    mapColors(mapper: ColorMapper): Release;
    /** Puts `wrapper` around every call of a shell function. In a subshell it may run before there is a new process. */
    wrapFunctions(wrapper: FunctionWrapper): Release;
}

/** Whether the programs that the shell starts get a descriptor. */
declare type Inheritance = 'closeOnExec' | 'inherit';

/** An integer of 64 bits: a `number` while that is exact, and a `bigint` only past 2^53. */
declare type Integer = number | bigint;

/** A job as it stood when it was asked for. */
declare interface JobDescription {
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
declare class JobsArea extends Area {
    /** In order of number. */
    list(): JobDescription[];
    /** The job that a word such as `%1`, `%+` or `%make` names. */
    find(word: string): JobDescription | undefined;
}

/** A shared library. It stays open for as long as the shell runs. */
export declare interface Library {
    /** The function `name`, whose types must be as stated. Throws if the library has none. */
    declare<Result extends CResult, const Arguments extends readonly CArgument[]>(result: Result, name: string, types: Arguments): (...values: {
        [Index in keyof Arguments]: CInput<Arguments[Index]>;
    }) => CValues[Result];
}

/** A line editor, as the shell uses it. */
declare interface LineReader {
    /** The accepted text with a final newline, or undefined at the end of input. To give up, call `editing.abandon`. */
    readLine(request: EditRequest): string | undefined;
    /** Whether a line is being edited, so that `read -k` must use `readByte`. */
    readonly active: boolean;
    /** The next byte typed, whatever the module's string form; undefined at the end of input, or once the time is up. */
    readByte(milliseconds?: number): string | undefined;
}

/** A word or operator of a command line. `start` and `end` count bytes. */
declare interface LineToken {
    readonly text: string;
    readonly start: number;
    readonly end: number;
}

/** A math function, ready to be named in `defineModule`. */
declare interface MathFunctionFeature {
    readonly kind: 'math function';
}

/** All that a module is. `zmodload -F` can switch each builtin, condition, parameter and math function by itself. */
declare interface ModuleDefinition extends FeatureSettings {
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
declare class ModulesArea extends Area {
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
declare class ModuleShell {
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

/** The value of an arithmetic expression. */
declare type Numeric = Integer | Float;

/** Opens a library as `dlopen(3)` does. With no name, it is what the shell has already: the C and math libraries. */
export declare function openLibrary(path?: string): Library;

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
declare type Options = Readonly<OptionRecord>;

/** The shell's options. A name is spelled as for `setopt`: case and underscores are ignored, and `no` inverts it. */
declare class OptionsArea extends Area {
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

/** A parameter, ready to be named in `defineModule` or `parameters.defineLocals`. */
declare interface ParameterFeature {
    readonly kind: 'parameter';
}

/** The shell's parameters, as the running code sees them. An assignment that the shell refuses is a shell error. */
declare class ParametersArea extends Area {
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

/** A compiled pattern. It keeps the meaning that it had under the options of the time. */
declare class Pattern {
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
declare class PatternsArea extends Area {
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

/**
 * The shell's process. To be quick, a subshell runs in its parent's process for as long as all that it does can be
 * undone. Only a feature marked `undoable` ever runs in that state, and has need of `separate` and `onUndo`.
 */
declare class ProcessesArea extends Area {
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
declare interface ProgramCall {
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
declare type QuoteStyle = 'backslash' | 'single' | 'double' | 'dollar' | 'minimal' | 'readable' | 'pattern';

/** Quoting, and its reverse. */
declare class QuotingArea extends Area {
    /** Quotes text so that the shell reads it back as one word. The default style is that of `typeset -p`. */
    quote(text: string, style?: QuoteStyle): string;
    /** Removes one level of quotes, as `${(Q)text}` does. */
    unquote(text: string): string;
    /** Spells out what cannot be printed, as `${(V)text}` does. */
    visible(text: string): string;
    /** Replaces backslash escapes as `$'...'` or the named builtin does. */
    decodeEscapes(text: string, style: 'dollarQuote' | 'echo' | 'print' | 'printf' | 'bindkey'): string;
}

/** The text at an address, up to its NUL; undefined for a null pointer. */
export declare function readString(address: bigint): string | undefined;

/** Changes to descriptors, and the way back. */
declare interface Redirections {
    /** Points `descriptor` at what `source` is. */
    replace(descriptor: number, source: number): void;
    close(descriptor: number): void;
    /** Makes the changes last. */
    keep(): void;
    undo(): void;
}

/** Takes back something that a module added. Calling it again does nothing, and unloading the module calls it too. */
declare type Release = () => void;

/** A prompt as a line editor needs it. */
declare interface RenderedPrompt {
    readonly segments: readonly PromptSegment[];
    /** The attributes in force at its end. */
    readonly attributes: TextAttributes;
}

/** A token of text that may be unfinished or wrong. One that came out of an alias has that alias's range. */
declare interface ScannedToken extends SplitWord {
    readonly role: TokenRole;
}

/** Runs `body` in a new scope, and gives its result. */
declare type Scope = <Result>(body: () => Result) => Result;

/** The terminal that the shell talks to, for a module that draws on it. Sequences are bytes in either string form. */
declare class ScreenArea extends Area {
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

/** A token and its range in the text. A newline is given as `;`. */
declare interface SplitWord {
    readonly text: string;
    readonly start: number;
    readonly end: number;
}

/** Where the shell is in the running code. */
declare class StackArea extends Area {
    /** What messages call the running function or script. */
    get scriptName(): string;
    /** Runs `body` with `name` as what messages call the running code. */
    underName<Result>(name: string, body: () => Result): Result;
    /** What is running, the innermost first. */
    frames(): StackFrame[];
}

/** A running function, sourced file or `eval`. */
declare interface StackFrame {
    readonly kind: 'function' | 'source' | 'eval';
    readonly name: string;
    /** The function or file that called it, with the line as counted there. */
    readonly caller: CodePlace;
    /** The same place, as a line of a file. */
    readonly calledAt: CodePlace;
    readonly definedAt: CodePlace;
}

/**
 * What a module's strings are.
 * - `text`: ordinary JavaScript text, which is UTF-8 in the shell. A byte that is not valid UTF-8 arrives as a lone
 *   surrogate from U+DC80 to U+DCFF and goes back as the same byte, so nothing is ever lost.
 * - `bytes`: one character for each byte, as the shell itself holds them. Nothing is converted or copied.
 */
declare type StringForm = 'text' | 'bytes';

/** The tables in which the shell looks names up. */
declare class TablesArea extends Area {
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
declare type TableSide = 'enabled' | 'disabled';

/** A live view of names, each with a string. */
declare interface TableView {
    get(name: string): string | undefined;
    has(name: string): boolean;
    names(): string[];
}

/** A terminal's special characters, and the `VMIN` and `VTIME` counts. 0 turns a character off. */
declare type TerminalCharacter = 'VINTR' | 'VQUIT' | 'VERASE' | 'VKILL' | 'VEOF' | 'VTIME' | 'VMIN' | 'VSTART' | 'VSTOP' | 'VSUSP' | 'VREPRINT' | 'VDISCARD' | 'VWERASE' | 'VLNEXT';

/** What a terminal can do. Every standard flag is listed; a number or string that it lacks is not. */
declare interface TerminalDescription {
    readonly flags: ReadonlyMap<string, boolean>;
    readonly numbers: ReadonlyMap<string, number>;
    readonly strings: ReadonlyMap<string, string>;
}

/** The switches of a terminal that a shell touches, named as in termios. */
declare type TerminalFlag = 'ICANON' | 'ECHO' | 'ECHOE' | 'ECHOK' | 'ECHONL' | 'ECHOCTL' | 'ISIG' | 'IEXTEN' | 'TOSTOP' | 'FLUSHO' | 'ICRNL' | 'INLCR' | 'IGNCR' | 'IXON' | 'IXOFF' | 'ISTRIP' | 'OPOST' | 'ONLCR' | 'XTABS';

/** What a line editor needs to be told. */
declare interface TerminalListener {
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
declare type TextAttributes = Readonly<Partial<Record<Effect, boolean> & Record<Ground, Colour>>>;

/** Work that an interactive shell does at a set time: before a prompt, or while it waits for a command. */
declare class TimersArea extends Area {
    /** Has `action` run once, when `Date.now()` has reached `time`. An error in it is reported, and goes no further. */
    at(time: number, action: () => void): Release;
    /** For a line editor: how long it may wait for a key before it calls `runDue`, or -1 if for ever. */
    get millisecondsLeft(): number;
    /** For a line editor: does the work whose time has come. */
    runDue(): void;
}

/** What a token is to the command around it. */
declare type TokenRole = 'command' | 'argument' | 'assignment' | 'reserved' | 'alias' | 'operator' | 'separator' | 'redirection' | 'target' | 'arithmetic' | 'comment' | 'document';

/** A colour given by its three components, each from 0 to 255. */
declare interface TrueColour {
    readonly red: number;
    readonly green: number;
    readonly blue: number;
}

/** A view through which the table can be changed. */
declare interface WritableTableView extends TableView {
    set(name: string, value: string): void;
    delete(name: string): void;
}

export { }
