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

/** Adds to the line being traced. */
export function traceWrite(shell: Shell, text: string, descriptor: number = 2): void {
  const { tracing } = shell.service(Runtime);
  const kept = tracing?.functionDepth === shell.functionDepth && shell.descriptors.isInternal(tracing.descriptor);
  shell.output.write(kept ? tracing.descriptor : descriptor, text);
}

/** Writes one whole line of trace. */
export function traceLine(shell: Shell, text: string, descriptor: number = 2): void {
  traceWrite(shell, `${tracePrefix(shell)}${text}\n`, descriptor);
}

/** Words as the trace shows them. */
export function traceWords(words: readonly string[]): string {
  return words.map((word) => quote(word)).join(' ');
}
