import { type BuiltinCall, defineState, type ModuleShell } from 'tzsh/module';
import type { Connection } from './connection.ts';
import { show } from './variables.ts';

export const FIRST_SESSION = 'default';

/** A connection, if one is open, and what `zftp params` has stored for it. */
export interface Session {
  readonly name: string;
  connection?: Connection | undefined;
  stored: string[];
}

/** One run of a subcommand. `name` is `zftp` and the subcommand, and `operands` follow that. */
export interface Call extends Omit<BuiltinCall, 'options'> {
  readonly sessions: Sessions;
}

/** A subcommand: one that stands alone, or one that needs a connection or a login too. */
export type Subcommand = { readonly operands: readonly [least: number, most: number] } & (
  | { readonly needs?: undefined; run(call: Call): number }
  | { readonly needs: 'connection' | 'login'; run(call: Call, connection: Connection): number }
);

/** All sessions, the oldest first. */
export class Sessions {
  current: Session = { name: FIRST_SESSION, stored: [] };
  readonly byName = new Map([[FIRST_SESSION, this.current]]);

  constructor(private readonly shell: ModuleShell) {}

  /** Switches to a session, which is made if need be. */
  choose(name: string): void {
    this.current = this.byName.get(name) ?? { name, stored: [] };
    this.byName.set(name, this.current);
  }

  /** Makes the parameters tell of the current session. One whose connection has closed, here or in a subshell, ends. */
  publish(): void {
    const { shell, current } = this;
    const closed = current.connection?.state.isOpen === false;
    if (closed) {
      current.connection?.drop();
      current.connection = undefined;
    }
    const { host, port, address, facts, state } = current.connection ?? {};
    const values = {
      SESSION: current.name,
      HOST: host,
      PORT: port,
      IP: address,
      SYSTEM: facts?.SYSTEM,
      USER: facts?.USER,
      ACCOUNT: facts?.ACCOUNT,
      PWD: facts?.PWD,
      TYPE: state?.type,
      MODE: state?.mode,
    };
    for (const [name, value] of Object.entries(values)) show(shell, name, value);
    if (closed) shell.functions.call('zftp_chpwd');
  }
}

export const sessionsOf = defineState((shell) => new Sessions(shell));
