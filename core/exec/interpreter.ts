import type { EmbeddedCode, Interpreter, Runnable, Shell, ShellFunction } from '../state/index.ts';
import type { List, ParseContext } from '../syntax/index.ts';
import { Compiler } from './compiler.ts';
import { exitShell } from './exit.ts';
import { Functions } from './functions.ts';
import { parseText, ScriptContext } from './parsing.ts';
import { findExternal } from './path.ts';
import { Scripts } from './scripts.ts';
import { Signals } from './signals.ts';
import { Embedded } from './substitution.ts';

/** This layer as the lower ones see it. */
export class ClosureInterpreter implements Interpreter {
  constructor(private readonly shell: Shell) {}

  get parseContext(): ParseContext {
    return this.shell.service(ScriptContext);
  }

  parse(text: string): List {
    return parseText(this.shell, text);
  }

  compile(list: List): Runnable {
    return this.shell.service(Compiler).body(list);
  }

  embed(text: string): EmbeddedCode {
    return new Embedded(this.shell, text);
  }

  run(text: string, context: string): number {
    return this.shell.service(Scripts).run(text, context);
  }

  evaluate(text: string): number {
    return this.shell.service(Scripts).evaluate(text);
  }

  source(path: string, args?: string[]): number | undefined {
    return this.shell.service(Scripts).source(path, args);
  }

  callFunction(fn: ShellFunction, args: string[], beforeReturn?: () => void): number {
    return this.shell.service(Functions).call(fn, args, undefined, beforeReturn);
  }

  hasHook(name: string): boolean {
    return this.shell.service(Functions).hasHook(name);
  }

  callHook(name: string, args: string[] = []): number | undefined {
    return this.shell.service(Functions).callHook(name, args);
  }

  findProgram(name: string): string | undefined {
    return findExternal(this.shell, name);
  }

  handleSignals(): void {
    this.shell.service(Signals).handle();
  }

  exit(status: number): never {
    return exitShell(this.shell, status, 'exit');
  }
}
