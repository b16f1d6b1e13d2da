import { exitShell, Signals } from '../exec/index.ts';
import { type Shell, Terminal } from '../state/index.ts';
import * as sys from '../sys/index.ts';

/** Runs `read` under `$TMOUT`: SIGALRM comes once the time is up, and without a trap it ends an idle shell. */
export function withTimeout<Result>(shell: Shell, read: () => Result): Result {
  const limit = (): number => Math.max(0, shell.parameters.getInteger('TMOUT') ?? 0);
  if (limit() === 0) return read();
  const signals = shell.service(Signals);
  signals.onAlarm = (trap) => {
    const idle = shell.parameters.specialInteger('TTYIDLE');
    if (trap === 'trapped' || limit() === 0) return void sys.alarm(limit());
    if (idle >= 0 && idle < limit()) return void sys.alarm(limit() - idle);
    shell.service(Terminal).leave();
    shell.diagnostics.warn('timeout');
    exitShell(shell, sys.signals.ALRM, 'signal');
  };
  sys.alarm(limit());
  try {
    return read();
  } finally {
    sys.alarm(0);
    signals.onAlarm = undefined;
  }
}
