// The output of XTRACE.
import { expandPrompt } from '../expand/prompt/index.ts';
import { OptionSwitch, type Shell } from '../state/index.ts';
import { quote } from '../syntax/quote.ts';
import { Runtime } from './runtime.ts';

/** `PS4`, expanded without being traced itself. */
export function tracePrefix(shell: Shell): string {
  const { status, options } = shell;
  const optionSwitch = shell.service(OptionSwitch);
  optionSwitch.force('xtrace', false);
  try {
    return expandPrompt(shell, shell.parameters.getScalar('PS4') ?? '');
  } finally {
    optionSwitch.force('xtrace', options.xtrace);
    shell.status = status;
  }
}

/** Adds to the line being traced, which is written when it is whole. A subshell's first line begins with it too. */
export function traceWrite(shell: Shell, text: string, descriptor: number = 2): void {
  const runtime = shell.service(Runtime);
  const { tracing } = runtime;
  const line = runtime.unfinishedTrace + text;
  shell.journal.remember(runtime, 'unfinishedTrace');
  runtime.unfinishedTrace = line.endsWith('\n') ? '' : line;
  if (runtime.unfinishedTrace !== '') return;
  const kept = tracing?.functionDepth === shell.functionDepth && shell.descriptors.isInternal(tracing.descriptor);
  shell.output.write(kept ? tracing.descriptor : descriptor, line);
}

/** Writes one whole line of trace. */
export function traceLine(shell: Shell, text: string, descriptor: number = 2): void {
  traceWrite(shell, `${tracePrefix(shell)}${text}\n`, descriptor);
}

/** Words as the trace shows them. */
export function traceWords(words: readonly string[]): string {
  return words.map((word) => quote(word)).join(' ');
}
