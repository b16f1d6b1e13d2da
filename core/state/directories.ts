import type { Shell } from './shell.ts';
import type { Table } from './table.ts';

/** The working directory, the directory stack and named directories. */
export declare class Directories {
  constructor(shell: Shell);
  /** The working directory by the path that led to it. */
  readonly logical: string;
  /** `$dirstack`: the stack without the working directory. */
  readonly stack: readonly string[];
  /** `hash -d` */
  readonly named: Table<string>;
  physical(): string;
  setStack(stack: readonly string[]): void;
  /** Sets `$PWD` and `$OLDPWD` as the shell starts. */
  start(): void;
  /** For AUTO_NAME_DIRS and names already in use: call when a global scalar is assigned. */
  parameterChanged(name: string, value: string): void;
  /** Names every user's home directory. */
  nameAllUsers(): void;
}

/** `path` with its longest named prefix written with `~`. */
export declare function abbreviateDirectory(shell: Shell, path: string): string;
