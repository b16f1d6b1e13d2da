import { ArithmeticArea } from './areas/arithmetic.ts';
import { CapabilitiesArea } from './areas/capabilities.ts';
import { CodeArea } from './areas/code.ts';
import { DescriptorsArea } from './areas/descriptors.ts';
import { DialectArea } from './areas/dialect.ts';
import { DirectoriesArea } from './areas/directories.ts';
import { EditingArea } from './areas/editing.ts';
import { ExpansionArea } from './areas/expansion.ts';
import { FunctionsArea } from './areas/functions.ts';
import { HistoryArea } from './areas/history.ts';
import { HooksArea } from './areas/hooks.ts';
import { JobsArea } from './areas/jobs.ts';
import { ModulesArea } from './areas/modules.ts';
import { OptionsArea } from './areas/options.ts';
import { ParametersArea } from './areas/parameters.ts';
import { PatternsArea } from './areas/patterns.ts';
import { ProcessesArea } from './areas/processes.ts';
import { QuotingArea } from './areas/quoting.ts';
import { ScreenArea } from './areas/screen.ts';
import { StackArea } from './areas/stack.ts';
import { TablesArea } from './areas/tables.ts';
import { TimersArea } from './areas/timers.ts';
import type { AreaContext } from './owner.ts';
import { codecs, type StringForm } from './strings.ts';

/** The shell, as one module sees it. Whatever is added through it is taken back when that module is unloaded. */
export class ModuleShell {
  /** @internal */
  readonly context: AreaContext;
  /** @internal */
  private twin: ModuleShell | undefined = undefined;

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

  /** @internal */
  constructor(context: AreaContext) {
    this.context = context;
    this.arithmetic = new ArithmeticArea(this);
    this.capabilities = new CapabilitiesArea(this);
    this.code = new CodeArea(this);
    this.descriptors = new DescriptorsArea(this);
    this.dialect = new DialectArea(this);
    this.directories = new DirectoriesArea(this);
    this.editing = new EditingArea(this);
    this.expansion = new ExpansionArea(this);
    this.functions = new FunctionsArea(this);
    this.history = new HistoryArea(this);
    this.hooks = new HooksArea(this);
    this.jobs = new JobsArea(this);
    this.modules = new ModulesArea(this);
    this.options = new OptionsArea(this);
    this.parameters = new ParametersArea(this);
    this.patterns = new PatternsArea(this);
    this.processes = new ProcessesArea(this);
    this.quoting = new QuotingArea(this);
    this.screen = new ScreenArea(this);
    this.stack = new StackArea(this);
    this.tables = new TablesArea(this);
    this.timers = new TimersArea(this);
  }

  /** `$?` */
  get status(): number {
    return this.context.shell.status;
  }

  set status(status: number) {
    this.context.shell.status = status;
  }

  /** Prints a message on standard error with the place that it comes from, under the name of `command` if given. */
  warn(message: string, command?: string): void {
    const { shell, codec } = this.context;
    shell.diagnostics.warn(codec.toShell(message), command === undefined ? undefined : codec.toShell(command));
  }

  /** The same shell, with its strings in the given form whatever the module's own is. */
  using(form: StringForm): ModuleShell {
    if (form === this.context.codec.form) return this;
    if (this.twin === undefined) {
      this.twin = new ModuleShell({ ...this.context, codec: codecs[form] });
      this.twin.twin = this;
    }
    return this.twin;
  }
}
