import { compileSubscript } from '../../expand/subscript/index.ts';
import { describeType, isAssociation, isParameterName, type Numeric, splitSubscript } from '../../state/index.ts';
import { attach, type Attachment } from '../attachment.ts';
import { toNumeric } from '../features/math-function.ts';
import type { ParameterFeature } from '../features/parameter.ts';
import type { Release } from '../owner.ts';
import { PrivateScoping } from '../../builtins/typeset/index.ts';
import { Area } from './area.ts';

/** Runs `body` in a new scope, and gives its result. */
export type Scope = <Result>(body: () => Result) => Result;

/** The shell's parameters, as the running code sees them. An assignment that the shell refuses is a shell error. */
export class ParametersArea extends Area {
  /** `$@` */
  get positional(): readonly string[] {
    return this.codec.listFromShell(this.shell.parameters.positional);
  }

  set positional(values: readonly string[]) {
    this.shell.parameters.positional = this.codec.listToShell(values).slice();
  }

  /** The value as one string, or undefined if it is unset. `name` may have a subscript. */
  get(name: string): string | undefined {
    const { shell, codec } = this;
    const split = splitSubscript(codec.toShell(name));
    const value =
      split.subscript === undefined
        ? shell.parameters.getScalar(split.name)
        : shell.elements.read(split.name, split.subscript);
    return value === undefined ? undefined : codec.fromShell(typeof value === 'string' ? value : value.join(' '));
  }

  /** The elements, if it is an array. Copy them to keep them while shell code runs. */
  getArray(name: string): readonly string[] | undefined {
    const elements = this.shell.parameters.getArray(this.codec.toShell(name));
    return elements && this.codec.listFromShell(elements);
  }

  /** What `"${(@)name}"` gives, or for `keys`, `"${(@k)name}"`. `name` may have a subscript. Undefined if it is unset. */
  getList(name: string, side: 'keys' | 'values' = 'values'): readonly string[] | undefined {
    const { shell, codec } = this;
    const split = splitSubscript(codec.toShell(name));
    const parameter = shell.parameters.find(split.name);
    if (parameter === undefined) return undefined;
    const content = shell.parameters.contentOf(parameter);
    const keys = side === 'keys' && isAssociation(content);
    const selection = compileSubscript(shell, split.subscript ?? '@', { keys }).select(content);
    return codec.listFromShell(typeof selection === 'string' ? [selection] : (selection ?? []));
  }

  /** The same for a name that may have a subscript, which must then select a range. */
  getElements(name: string): readonly string[] | undefined {
    const split = splitSubscript(this.codec.toShell(name));
    if (split.subscript === undefined) return this.getArray(name);
    const elements = this.shell.elements.read(split.name, split.subscript);
    return typeof elements === 'object' ? this.codec.listFromShell(elements) : undefined;
  }

  /** A copy of the entries, if it is an association. */
  getAssociation(name: string): Map<string, string> | undefined {
    const { codec } = this;
    const association = this.shell.parameters.getAssociation(codec.toShell(name));
    if (association === undefined) return undefined;
    return new Map(
      association.keys().map((key) => [codec.fromShell(key), codec.fromShell(association.get(key) ?? '')]),
    );
  }

  /** One entry of an association. The key is taken as it is. */
  getKey(name: string, key: string): string | undefined {
    const value = this.shell.parameters.getAssociation(this.codec.toShell(name))?.get(this.codec.toShell(key));
    return value === undefined ? undefined : this.codec.fromShell(value);
  }

  /** The value as a number. Text is evaluated as arithmetic. */
  getNumber(name: string): Numeric | undefined {
    return this.shell.parameters.getNumber(this.codec.toShell(name));
  }

  /** The same, cut towards zero. */
  getInteger(name: string): number | undefined {
    return this.shell.parameters.getInteger(this.codec.toShell(name));
  }

  /** Assigns a string or an array, as `name=value` does. `name` may have a subscript. */
  set(name: string, value: string | readonly string[]): void {
    const { codec } = this;
    const bytes = typeof value === 'object' ? codec.listToShell(value).slice() : codec.toShell(value);
    this.shell.parameters.set(codec.toShell(name), bytes);
  }

  /** Assigns a number. A new parameter becomes an integer or a float. */
  setNumber(name: string, value: Numeric): void {
    this.shell.parameters.setNumber(this.codec.toShell(name), toNumeric(value));
  }

  /** Makes `name` an association with these entries. */
  setAssociation(name: string, entries: Iterable<readonly [key: string, value: string]>): void {
    const { codec } = this;
    const pairs = Array.from(entries, ([key, value]) => [codec.toShell(key), codec.toShell(value)] as const);
    this.shell.parameters.setAssociation(codec.toShell(name), pairs);
  }

  /** Unsets a parameter or, given a subscript, an element. */
  unset(name: string): void {
    this.shell.parameters.unset(this.codec.toShell(name));
  }

  /** What kind of value it has, or undefined if it is unset. */
  typeOf(name: string): 'scalar' | 'integer' | 'float' | 'array' | 'association' | undefined {
    const type = this.shell.parameters.find(this.codec.toShell(name))?.type;
    return type === 'reference' ? undefined : type;
  }

  /** What `$parameters[name]` gives: its type and attributes, or `undefined` (the word) until its module is loaded. */
  describe(name: string): string | undefined {
    const { parameters } = this.shell;
    const parameter = parameters.visible(parameters.binding(this.codec.toShell(name)));
    if (parameter === undefined || parameter.state === 'unset') return undefined;
    if (parameter.special?.load !== undefined) return 'undefined';
    const referent = parameter.type === 'reference' ? parameters.resolve(parameter.binding) : undefined;
    if (referent === undefined || referent === parameter) return describeType(parameter);
    return `${describeType(parameter)}-${describeType(referent)}`;
  }

  /** The names of all parameters in view, in no particular order. */
  names(): string[] {
    return this.shell.parameters.all().map((parameter) => this.codec.fromShell(parameter.name));
  }

  /** Whether `name`, which may have a subscript, could be assigned to. */
  isName(name: string): boolean {
    return isParameterName(splitSubscript(this.codec.toShell(name)).name, this.shell.options);
  }

  /** The environment that programs get, as `NAME=value` entries. */
  environment(): readonly string[] {
    return this.codec.listFromShell(this.shell.parameters.environment());
  }

  /** Makes a parameter in the innermost scope, as `local` does. */
  declareLocal(name: string, value?: string | readonly string[]): void {
    const { parameters } = this.shell;
    parameters.declareLocal(parameters.assignable(this.codec.toShell(name)).name);
    if (value !== undefined) this.set(name, value);
  }

  /**
   * Replaces the parameter that `name` leads to, local or global, with one that behaves as `feature` says. Its `unset`
   * runs when it is unset, its scope ends, it is released or the module is unloaded. A `local` of its name is ordinary.
   */
  attach(name: string, feature: ParameterFeature): Attachment {
    return attach(this.facade, this.codec.toShell(name), feature);
  }

  /** Makes a named reference in the innermost scope, as `local -n` does. */
  declareReference(name: string, referent: string): void {
    const { parameters } = this.shell;
    const reference = parameters.declareLocal(parameters.assignable(this.codec.toShell(name)).name);
    parameters.reset(reference, 'reference');
    parameters.pointAt(reference, this.codec.toShell(referent));
  }

  /** Lets `local -P` declare private parameters. */
  allowPrivate(): Release {
    const scoping = this.shell.service(PrivateScoping);
    this.shell.journal.leaveProcess();
    scoping.enabled = true;
    return this.owner.own(() => void (scoping.enabled = false));
  }

  /** Makes `name` a reserved word after which assignments are parsed as they are after `typeset`. */
  reserveDeclaration(name: string): Release {
    const { reservedWords, journal } = this.shell;
    const word = this.codec.toShell(name);
    journal.leaveProcess();
    reservedWords.set(word, 'declaration');
    return this.owner.own(() => void reservedWords.delete(word));
  }

  /** Runs `body` in a new scope, as a function would be, so that what it declares is local to it. */
  inScope<Result>(body: () => Result): Result {
    this.shell.parameters.enterScope();
    try {
      return body();
    } finally {
      this.shell.parameters.leaveScope();
    }
  }

  /**
   * Prepares parameters that exist only while some code runs, as `$BUFFER` does in a widget. They count as locals of
   * the function that the code calls. Keep the result.
   */
  defineLocals(features: Readonly<Record<string, ParameterFeature>>): Scope {
    const { parameters } = this.shell;
    const locals = Object.entries(features).map(([name, feature]) => ({
      binding: parameters.assignable(this.codec.toShell(name)),
      special: feature.bind({ facade: this.facade, name, undoable: false }, 'special'),
    }));
    return (body) =>
      this.inScope(() => {
        for (const { binding, special } of locals) {
          const parameter = parameters.createLocal(binding, special.type, '', parameters.level + 1);
          parameter.special = special;
          parameters.changeAttributes(parameter, special.attributes ?? {});
        }
        return body();
      });
  }
}
