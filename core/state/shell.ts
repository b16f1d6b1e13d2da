import * as sys from '../sys/index.ts';
import type { Alias, Builtin, MathFunction, ModuleCondition, ShellFunction, StickyEmulation } from './commands.ts';
import { Descriptors } from './descriptors.ts';
import { Diagnostics } from './diagnostics.ts';
import { Unwind } from './errors.ts';
import { Flow } from './flow.ts';
import type { Frame } from './frames.ts';
import type { Calculator, Elements, Interpreter } from './interpreter.ts';
import { Journal } from './journal.ts';
import type { Options } from './options/index.ts';
import { Output } from './output.ts';
import { Parameters } from './parameters/index.ts';
import { Table, Version } from './table.ts';

/** A class of which each shell has one instance, made when it is first asked for. */
export type Service<Instance> = new (shell: Shell) => Instance;

/** The higher layers, as the lower ones see them. Each is made from the shell that it serves. */
export interface Layers {
  readonly interpreter: Service<Interpreter>;
  readonly elements: Service<Elements>;
  readonly calculate: (shell: Shell, text: string) => ReturnType<Calculator>;
}

/** All the state of one shell. */
export class Shell {
  // These two come first, since the other parts use them as they are made.
  private readonly services = new Map<Service<unknown>, unknown>();
  readonly journal = new Journal();

  /** `$?` */
  status = 0;
  /** `$pipestatus`, where the last pipeline had several commands; else it is `lastPipelineStatus` alone. */
  pipeStatuses: number[] | undefined = undefined;
  lastPipelineStatus = 0;
  /** The status of the last command substitution, which a command with no words takes as its own. */
  substitutionStatus = 0;
  /** `$_` */
  lastArgument = '';
  /** `$$` and `$PPID`, which a subshell keeps. */
  pid = sys.getpid();
  parentPid = sys.getppid();
  /** `$!` */
  lastBackgroundPid = 0;
  subshellDepth = 0;
  /** How many of those subshells a module started, which `$ZSH_SUBSHELL` does not count. */
  moduleSubshells = 0;
  /** `$TRY_BLOCK_ERROR` and `$TRY_BLOCK_INTERRUPT` */
  tryBlockError = -1;
  tryBlockInterrupt = -1;

  flow: Flow = Flow.Normal;
  /** How many loops enclose the running command, and how many of them a `break` or `continue` has yet to leave. */
  loopDepth = 0;
  loopsToLeave = 0;

  /** `$LINENO` */
  line = 1;
  /** `$0`, and what it was when the shell started. */
  argumentZero: string;
  initialArgumentZero: string;
  /** What messages and `%N` call the running script or function. */
  scriptName: string | undefined = undefined;
  /** The file being read, which `%x` shows. */
  scriptFile: string | undefined = undefined;
  /** The innermost function, sourced file or `eval`. */
  frame: Frame | undefined = undefined;
  functionDepth = 0;
  /** `$zsh_eval_context` */
  readonly evalContext: string[] = [];
  /** The constructs being read or run, outermost first, as `%_` shows them. */
  constructs: string[] = [];
  /** The emulation that functions defined now will keep. */
  sticky: StickyEmulation | undefined = undefined;

  /** Changes whenever a function or builtin does. */
  readonly commandVersion = new Version();
  readonly functions = new Table<ShellFunction>(this.journal, this.commandVersion);
  readonly builtins = new Table<Builtin>(this.journal, this.commandVersion);
  /** Changes whenever an alias or reserved word does. */
  readonly syntaxVersion = new Version();
  readonly aliases = new Table<Alias>(this.journal, this.syntaxVersion);
  readonly suffixAliases = new Table<Alias>(this.journal, this.syntaxVersion);
  readonly reservedWords = new Table<'keyword' | 'declaration'>(this.journal, this.syntaxVersion);
  /** Modules' conditions, by name without the hyphen. */
  readonly conditions = {
    prefix: new Table<ModuleCondition>(this.journal),
    infix: new Table<ModuleCondition>(this.journal),
  };
  /** Loads a module, or its one feature, such as `C:regex-match`, and says whether it could. The registry supplies it. */
  requireFeature: (module: string, feature?: string) => boolean = () => false;
  readonly mathFunctions = new Table<MathFunction>(this.journal);
  /** The operators that `disable -p` has turned off. It is replaced, never changed. */
  disabledPatterns: ReadonlySet<string> = new Set();

  readonly descriptors = new Descriptors();
  readonly output = new Output(this);
  readonly diagnostics = new Diagnostics(this);
  readonly parameters: Parameters;
  readonly interpreter: Interpreter;
  readonly elements: Elements;
  readonly calculate: Calculator;

  /** `name` is what the shell was started as, without its folder. Change `options` through `OptionSwitch`. */
  constructor(
    readonly name: string,
    public options: Options,
    layers: Layers,
  ) {
    this.argumentZero = this.initialArgumentZero = name;
    this.parameters = new Parameters(this);
    this.calculate = (text) => layers.calculate(this, text);
    this.elements = this.service(layers.elements);
    this.interpreter = this.service(layers.interpreter);
  }

  /** This shell's instance of `type`. Hot code asks once, when it is compiled. */
  service<Instance>(type: Service<Instance>): Instance {
    // The map is keyed by each instance's own class, which the checker cannot express.
    let instance = this.services.get(type) as Instance | undefined;
    if (instance === undefined) this.services.set(type, (instance = new type(this)));
    return instance;
  }

  /** For long or blocking work: runs pending traps, and throws `Unwind` if the work must stop. */
  checkInterrupt(): void {
    if (sys.signalFlags[0] !== 0) this.interpreter.handleSignals();
    if (this.flow >= Flow.Return) throw new Unwind();
  }
}
