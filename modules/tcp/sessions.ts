// The session table.
import { defineState } from 'tzsh/module';
import { type Endpoint, endpointOf } from './sockets.ts';

/** One entry of the table. */
export interface Session {
  /** The peer's address, or a listener's own. */
  readonly address: string;
  kind: 'listener' | 'inbound' | 'outbound' | 'shutDown' | 'zftp';
  /** Closes its descriptor. */
  close(): void;
}

/** The sessions, by descriptor, the oldest first. */
export const sessionsOf = defineState(() => new Map<number, Session>());

const NOWHERE: Endpoint = { host: '0.0.0.0', port: 0 };
const LETTERS = { listener: 'L', inbound: 'I', outbound: 'O', shutDown: 'S', zftp: 'Z' };
const ARROWS = { listener: '-<', inbound: '<-', outbound: '->', shutDown: '->', zftp: '->' };

/** A line of the table, for `scripts` to parse or for `people` to read. */
export function describeSession(descriptor: number, { kind, address }: Session, reader: 'scripts' | 'people'): string {
  const local = kind === 'listener' ? endpointOf(address, 'number') : NOWHERE;
  const remote = kind === 'listener' ? NOWHERE : endpointOf(address, 'name');
  if (reader === 'scripts')
    return `${descriptor} ${LETTERS[kind]} ${local.host} ${local.port} ${remote.host} ${remote.port}\n`;
  const ends = `${local.host}:${local.port} ${ARROWS[kind]} ${remote.host}:${remote.port}`;
  return `${ends} is on fd ${descriptor}${kind === 'zftp' ? ' ZFTP' : ''}\n`;
}
