// Which parameter a name stands for: bindings, dynamic scope, private parameters and named references.
import { ShellError } from '../errors.ts';
import type { Journal } from '../journal.ts';
import type { Shell } from '../shell.ts';
import { Environment } from './environment.ts';
import { Binding, Parameter, type ParameterType, type Value } from './parameter.ts';

// Loops are refused when they are made, but unsetting a parameter can close one behind the shell's back.
const LONGEST_REFERENCE_CHAIN = 256;

/** The table of parameters and the stack of scopes. `Parameters` adds values to it. */
export abstract class Scopes {
  /** How many scopes are open: 0 at the top level. */
  level = 0;
  protected readonly journal: Journal;
  protected readonly exports: Environment;
  private readonly bindings = new Map<string, Binding>();
  /** The bindings that have locals, innermost last, and where each scope's share of them starts. */
  private readonly locals: Binding[] = [];
  private readonly scopeStarts: number[] = [];
  /** The levels that belong to `${ ... }` substitutions, which share the privates of their function. */
  private readonly substitutionLevels: number[] = [];
  /** References that will outlive their referents. The list is replaced, never changed. */
  private inwardReferences: readonly Parameter[] = [];
  /** What is to be done as scopes end, innermost last. */
  private readonly endings: { readonly level: number; readonly action: () => void }[] = [];

  constructor(protected readonly shell: Shell) {
    this.journal = shell.journal;
    this.exports = new Environment(this.binding('TZ'));
  }

  /** The cell of `name`, whether or not there is such a parameter. */
  binding(name: string): Binding {
    let binding = this.bindings.get(name);
    if (binding === undefined) {
      this.bindings.set(name, (binding = new Binding(name)));
      this.furnish(binding);
    }
    return binding;
  }

  /** Every parameter that is in view and not unset, in no particular order. Modules' stand-ins are not loaded. */
  all(): Parameter[] {
    const found: Parameter[] = [];
    for (const binding of this.bindings.values()) {
      const parameter = this.visible(binding);
      if (parameter !== undefined && parameter.state !== 'unset' && !parameter.special?.unlisted) found.push(parameter);
    }
    return found;
  }

  /** The innermost parameter that the running code may see, set or not. A reference is not followed. */
  visible(binding: Binding): Parameter | undefined {
    let parameter = binding.parameter;
    while (parameter !== undefined && parameter.attributes.private && !this.seesPrivatesOf(parameter.level)) {
      parameter = parameter.outer;
    }
    return parameter;
  }

  /** The same, after loading the module that supplies it. */
  own(binding: Binding): Parameter | undefined {
    const parameter = this.visible(binding);
    if (parameter?.special?.load === undefined) return parameter;
    parameter.special.load();
    const loaded = this.visible(binding);
    return loaded === parameter ? undefined : loaded;
  }

  /** Where a use of `binding` leads once references are followed: a parameter, set or not, or a binding with none. */
  locate(binding: Binding): Parameter | Binding {
    let found = this.own(binding) ?? binding;
    for (let hops = 0; found instanceof Parameter && found.type === 'reference' && found.value !== ''; hops++) {
      if (hops === LONGEST_REFERENCE_CHAIN) throw new ShellError(`${binding.name}: invalid self reference`);
      found = this.referent(found);
    }
    return found;
  }

  /** The parameter that `binding` leads to, if it is set. */
  resolve(binding: Binding): Parameter | undefined {
    const { parameter } = binding;
    if (parameter === undefined || parameter.plain || parameter.isEvident) return parameter;
    const found = this.locate(binding);
    return found instanceof Parameter && found.isSet ? found : undefined;
  }

  /** The parameter that `name` leads to, if it is set. */
  find(name: string): Parameter | undefined {
    const binding = this.bindings.get(name) ?? (name.charCodeAt(0) <= 57 ? this.binding(name) : undefined);
    return binding === undefined ? undefined : this.resolve(binding);
  }

  /** Opens the scope of a function. */
  enterScope(): void {
    this.scopeStarts[this.level++] = this.locals.length;
  }

  /** Opens the scope of a `${ ... }` substitution. */
  enterSubstitutionScope(): void {
    this.enterScope();
    this.substitutionLevels.push(this.level);
  }

  /** Has `action` run as the innermost scope ends, while its locals still exist. */
  atScopeEnd(action: () => void): void {
    this.journal.leaveProcess();
    this.endings.push({ level: this.level, action });
  }

  /** Closes the innermost scope, and ends its locals. */
  leaveScope(): void {
    const { locals, substitutionLevels, endings } = this;
    while (endings.length > 0 && endings.at(-1)?.level === this.level) endings.pop()?.action();
    if (substitutionLevels.length > 0 && substitutionLevels.at(-1) === this.level) substitutionLevels.pop();
    const start = this.scopeStarts[--this.level];
    while (locals.length > start) {
      const parameter = locals.pop()?.parameter;
      if (parameter !== undefined && parameter.level > this.level) this.endLocal(parameter);
    }
    if (this.inwardReferences.length > 0) this.rebindInwardReferences();
  }

  /** Call before changing any field of `parameter`. */
  touch(parameter: Parameter): void {
    const { journal } = this;
    if (parameter.epoch === journal.epoch) return;
    if (journal.active) {
      const saved = parameter.snapshot();
      journal.record(() => {
        const isExported = parameter.exportedAs !== undefined || saved.exportedAs !== undefined;
        parameter.takeFrom(saved);
        if (isExported) this.exports.invalidate();
        parameter.outer = saved.outer;
        parameter.epoch = saved.epoch;
      });
    }
    parameter.epoch = journal.epoch;
  }

  /** Makes a parameter in the innermost scope, where `binding` has none yet. It may pass for one of a deeper `level`. */
  createLocal(binding: Binding, type: ParameterType, value: Value, level: number = this.level): Parameter {
    const parameter = new Parameter(binding, type, value, level, this.journal.epoch);
    parameter.outer = binding.parameter;
    if (this.level > 0) this.locals.push(binding);
    this.rebind(binding, parameter);
    return parameter;
  }

  /** Makes a parameter in the outermost scope, beneath any locals, where `binding` has none yet. */
  createGlobal(binding: Binding, type: ParameterType, value: Value): Parameter {
    const parameter = new Parameter(binding, type, value, 0, this.journal.epoch);
    this.replaceBelow(binding, undefined, parameter);
    return parameter;
  }

  /** Takes `parameter` out of the table, with no checks and no hooks. */
  remove(parameter: Parameter): void {
    this.replaceBelow(parameter.binding, parameter, parameter.outer);
  }

  /** Decides which scope's parameter `reference` means, from what is in view now. Returns false if that makes a loop. */
  protected bindReference(reference: Parameter): boolean {
    let referent = this.own(this.binding(String(reference.value)));
    if (referent === reference) referent = reference.outer;
    reference.referentLevel = reference.attributes.upper ? 0 : (referent?.level ?? 0);
    if (reference.referentLevel > reference.level && !this.inwardReferences.includes(reference)) {
      this.setInwardReferences([...this.inwardReferences, reference]);
    }
    let found = this.referent(reference);
    for (let hops = 0; found instanceof Parameter && found.type === 'reference' && found.value !== ''; hops++) {
      if (found === reference || hops === LONGEST_REFERENCE_CHAIN) return false;
      found = this.referent(found);
    }
    return true;
  }

  /** Gives a new binding the parameter that its name implies, if any. */
  protected abstract furnish(binding: Binding): void;

  /** Undoes what a local did beyond hiding the parameter outside it, which is in view again. */
  protected abstract afterLocal(local: Parameter): void;

  /** Unsets a reference that leads to itself, and returns the error. */
  protected abstract breakLoop(reference: Parameter): ShellError;

  /** Whether the running code may use the private parameters of the scope at `level`. */
  protected seesPrivatesOf(level: number): boolean {
    if (level === this.level) return true;
    let functionLevel = this.level;
    while (this.substitutionLevels.includes(functionLevel)) functionLevel--;
    return level === functionLevel;
  }

  /** The next step from an initialised reference. */
  private referent(reference: Parameter): Parameter | Binding {
    const binding = this.binding(String(reference.value));
    const found = this.inScopeOf(reference, binding);
    if (found?.special?.load === undefined) return found ?? binding;
    found.special.load();
    const loaded = this.inScopeOf(reference, binding);
    return loaded === found ? binding : (loaded ?? binding);
  }

  private inScopeOf(reference: Parameter, binding: Binding): Parameter | undefined {
    const { upper } = reference.attributes;
    let found: Parameter | undefined;
    for (let parameter = binding.parameter; parameter !== undefined; parameter = parameter.outer) {
      const { level } = parameter;
      if (parameter.attributes.private && level !== reference.level && !this.seesPrivatesOf(level)) continue;
      if (upper && (level < reference.level || level === 0)) return parameter;
      if (!upper && (found === undefined || level >= reference.referentLevel)) found = parameter;
    }
    return found;
  }

  private rebindInwardReferences(): void {
    const orphans = this.inwardReferences.filter((reference) => reference.referentLevel > this.level);
    if (orphans.length === 0) return;
    this.setInwardReferences(this.inwardReferences.filter((reference) => !orphans.includes(reference)));
    for (const reference of orphans) {
      if (reference.type !== 'reference' || reference.value === '' || reference.level > this.level) continue;
      this.touch(reference);
      if (!this.bindReference(reference)) this.shell.diagnostics.report(this.breakLoop(reference));
    }
  }

  private setInwardReferences(references: readonly Parameter[]): void {
    const previous = this.inwardReferences;
    if (this.journal.active) this.journal.record(() => (this.inwardReferences = previous));
    this.inwardReferences = references;
  }

  private endLocal(local: Parameter): void {
    const { outer } = local;
    this.rebind(local.binding, outer);
    if (!local.plain || (outer !== undefined && !outer.plain)) this.afterLocal(local);
  }

  private rebind(binding: Binding, parameter: Parameter | undefined): void {
    const previous = binding.parameter;
    if (this.journal.active) this.recordRebinding(binding, previous);
    binding.parameter = parameter;
    if (previous?.exportedAs !== undefined || parameter?.exportedAs !== undefined) this.exports.invalidate();
  }

  private recordRebinding(binding: Binding, previous: Parameter | undefined): void {
    if (binding.epoch === this.journal.epoch) return;
    const { epoch } = binding;
    binding.epoch = this.journal.epoch;
    this.journal.record(() => {
      this.rebind(binding, previous);
      binding.epoch = epoch;
    });
  }

  /** In the chain of `binding`, makes whatever points at `old` point at `replacement`. */
  private replaceBelow(binding: Binding, old: Parameter | undefined, replacement: Parameter | undefined): void {
    if (binding.parameter === old) return this.rebind(binding, replacement);
    let inner = binding.parameter;
    while (inner !== undefined && inner.outer !== old) inner = inner.outer;
    if (inner === undefined) return;
    this.touch(inner);
    inner.outer = replacement;
  }
}
