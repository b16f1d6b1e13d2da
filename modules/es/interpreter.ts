// Runs commands, and keeps the dynamic variables.
import type { Wildcards } from 'tzsh/module';
import { closureFrom, looksLikeCode, parseClosure, textOf } from './closures.ts';
import type { Input } from './input.ts';
import type { Processes } from './processes.ts';
import type { Assignment, Binder, Tree } from './syntax/tree.ts';
import {
  carriedBy,
  type Closure,
  Exception,
  fail,
  findBinding,
  isTrue,
  type List,
  type Scope,
  shareOf,
  type Term,
  TRUE,
  truth,
} from './values.ts';
import { evaluate, expand, matchesAny, patternsOf } from './words.ts';

export interface Mode {
  /** A false result ends the shell, as under `-e`. */
  readonly checked: boolean;
  /** Nothing follows in this process: a program may replace it, and redirections are not undone. */
  readonly final: boolean;
}
export const PLAIN: Mode = { checked: false, final: false };
const CHECKED: Mode = { checked: true, final: false };
/** The mode for a command that something will follow. */
export const notFinal = (mode: Mode): Mode => (mode.checked ? CHECKED : PLAIN);

export type Primitive = (es: Interpreter, terms: List, mode: Mode, scope: Scope) => List;
type Setting = readonly [name: string, value: List];

const LONGEST_ALIAS_CHAIN = 10_000;
const PARSED_TEXTS_KEPT = 1000;

export class Interpreter {
  readonly variables = new Map<string, List>();
  /** The definitions that the shell starts with. A variable that still has its own is not exported. */
  internals = new Map<string, List>();
  input: Input | undefined;
  maximumDepth = Infinity;
  /** Whether the shell was started for a person to type at. */
  interactive = false;
  unexported = new Set<string>();
  readonly processes: Processes;
  readonly primitives: ReadonlyMap<string, Primitive>;
  readonly wildcards: Wildcards;
  private readonly parsed = new Map<string, Closure>();
  private depth = 0;

  constructor(processes: Processes, primitives: ReadonlyMap<string, Primitive>) {
    this.processes = processes;
    this.primitives = primitives;
    this.wildcards = processes.shell.dialect.wildcards('~');
  }

  lookUp(name: string, scope?: Scope): List {
    if (name[0] <= '9' && /^0*[1-9]\d*$/.test(name))
      return this.lookUp('*', scope).slice(Number(name) - 1, Number(name));
    return findBinding(name, scope)?.value ?? this.variables.get(name) ?? [];
  }

  /** Assigns to a dynamic variable, through its settor function. */
  assign(name: string, value: List): List {
    const settor = this.variables.get(`set-${name}`);
    const settled = settor ? this.named(name, () => this.run([...settor, ...value])) : value;
    this.store(name, settled);
    return settled;
  }

  store(name: string, value: List): void {
    if (value.length > 0) this.variables.set(name, value);
    else this.variables.delete(name);
  }

  /** Runs `body` with dynamic variables bound. */
  locally(settings: readonly Setting[], body: () => List): List {
    if (settings.length === 0) return body();
    const [name, value] = settings[0];
    const previous = this.variables.get(name) ?? [];
    this.assign(name, value);
    try {
      return this.locally(settings.slice(1), body);
    } finally {
      this.store(name, previous);
      this.assign(name, previous);
    }
  }

  /** Gives a result back, unless it is false under `-e`. */
  check(result: List, mode: Mode): List {
    if (mode.checked && !isTrue(result)) throw new Exception(['exit', ...result]);
    return result;
  }

  walk(tree: Tree, scope: Scope, mode: Mode): List {
    switch (tree.kind) {
      case 'assignment': {
        const values = this.settings(tree, scope).map(([name, value]) => {
          const binding = findBinding(name, scope);
          if (binding) binding.value = value;
          return binding ? value : this.assign(name, value);
        });
        return values.length === 1 ? values[0] : values.flat();
      }
      case 'let': {
        const settings = tree.bindings.flatMap((binding) => this.settings(binding, scope));
        return this.walk(
          tree.body,
          settings.reduce<Scope>((outer, [name, value]) => ({ name, value, outer }), scope),
          mode,
        );
      }
      case 'local': {
        const settings = tree.bindings.flatMap((binding) => this.settings(binding, scope));
        return this.locally(settings, () => this.walk(tree.body, scope, notFinal(mode)));
      }
      case '%closure':
        return this.run([closureFrom(tree)], mode);
      case 'for':
        return this.loop(tree, scope, notFinal(mode));
      case 'match': {
        const subjects = expand(this, tree.subject, scope).map(textOf);
        return this.check(truth(matchesAny(this, subjects, patternsOf(this, tree.patterns, scope))), mode);
      }
      case 'extract': {
        const subjects = expand(this, tree.subject, scope).map(textOf);
        const patterns = patternsOf(this, tree.patterns, scope);
        return subjects.flatMap(
          (subject) => patterns.map((pattern) => this.wildcards.extract(subject, pattern)).find(Boolean) ?? [],
        );
      }
      default:
        return this.run(expand(this, tree, scope), mode, scope);
    }
  }

  /** Runs a list as a command. Its function is looked for in `scope` first. */
  run(command: List, mode = PLAIN, scope?: Scope): List {
    this.processes.signals.raise();
    let name: string | undefined;
    for (let hops = 0; command.length > 0; hops++) {
      const head = command[0];
      const rest = command.slice(1);
      if (typeof head !== 'string' || looksLikeCode(head))
        return this.apply(this.closureOf(head), rest, mode, scope, name);
      if (hops > LONGEST_ALIAS_CHAIN) fail('es:eval', `${head}: the function is defined as itself`);
      let meaning = this.lookUp(`fn-${head}`, scope);
      if (meaning.length === 0) {
        if (/^\.{0,2}\//.test(head))
          return this.check(this.processes.runProgram(this, head, [name ?? head, ...rest], mode), mode);
        meaning = this.search(head);
        const file = meaning[0];
        if (typeof file === 'string' && !looksLikeCode(file)) {
          return this.check(this.processes.runProgram(this, file, [head, ...meaning.slice(1), ...rest], mode), mode);
        }
      }
      name = head;
      command = meaning.concat(rest);
    }
    return TRUE;
  }

  search(program: string): List {
    const hook = this.lookUp('fn-%pathsearch');
    const found = hook.length > 0 ? this.run([...hook, program]) : [];
    return found.length > 0 ? found : fail('es:pathsearch', `${program}: not found`);
  }

  closureOf(term: Term): Closure {
    if (typeof term !== 'string') return term;
    const closure = this.parsed.get(term) ?? parseClosure(term);
    if (this.parsed.size >= PARSED_TEXTS_KEPT) {
      // One with bindings holds state, and must stay.
      for (const [text, each] of this.parsed) if (!each.scope) this.parsed.delete(text);
    }
    this.parsed.set(term, closure);
    return closure;
  }

  /** Runs a fragment or a lambda, and lets `return` through. */
  enter({ code, scope }: Closure, terms: List, mode: Mode): List {
    if (code.kind === 'primitive') return this.run([{ code, scope }, ...terms], mode);
    if (code.kind === 'lambda') {
      const count = code.parameters.length;
      for (const [index, name] of code.parameters.entries())
        scope = { name, value: shareOf(terms, index, count), outer: scope };
    }
    if (this.depth >= this.maximumDepth) fail('es:eval', 'max-eval-depth exceeded');
    this.depth++;
    try {
      return this.walk(code.body, scope, mode);
    } finally {
      this.depth--;
    }
  }

  private apply(closure: Closure, terms: List, mode: Mode, scope: Scope, name?: string): List {
    const { code } = closure;
    if (code.kind === 'fragment') return this.enter(closure, terms, mode);
    if (code.kind === 'primitive') {
      const primitive = this.primitives.get(code.name) ?? fail('es:prim', `unknown primitive: ${code.name}`);
      return primitive(this, terms, mode, scope);
    }
    try {
      return name === undefined
        ? this.enter(closure, terms, mode)
        : this.named(name, () => this.enter(closure, terms, mode));
    } catch (thrown) {
      return this.check(carriedBy('return', thrown), mode);
    }
  }

  private named(name: string, body: () => List): List {
    const previous = this.variables.get('0') ?? [];
    this.variables.set('0', [name]);
    try {
      return body();
    } finally {
      this.store('0', previous);
    }
  }

  private names(tree: Tree, scope: Scope): string[] {
    const names = evaluate(this, tree, scope).map(textOf);
    if (names.length === 0) fail('es:assign', 'null variable name');
    if (names.includes('')) fail('es:var', 'zero-length variable name');
    const numeric = names.find((name) => /^0*[1-9]\d*$/.test(name));
    return numeric === undefined ? names : fail('es:var', `illegal variable name: ${numeric}`);
  }

  private settings(assignment: Assignment, scope: Scope): Setting[] {
    const names = this.names(assignment.names, scope);
    const values = expand(this, assignment.values, scope);
    return names.map((name, index) => [name, shareOf(values, index, names.length)]);
  }

  private loop({ bindings, body }: Binder, scope: Scope, mode: Mode): List {
    const columns = bindings.map((each) => ({
      names: this.names(each.names, scope),
      values: expand(this, each.values, scope),
    }));
    let result = TRUE;
    try {
      for (let pass = 0; columns.some(({ names, values }) => pass * names.length < values.length); pass++) {
        let inner = scope;
        for (const { names, values } of columns) {
          let at = pass * names.length;
          for (const name of names) inner = { name, value: values.slice(at, ++at), outer: inner };
        }
        result = this.walk(body, inner, mode);
      }
    } catch (thrown) {
      return carriedBy('break', thrown);
    }
    return result;
  }
}
