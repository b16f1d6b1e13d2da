import type { Shell } from '../../state/index.ts';
import type { BinaryCondition, ModuleCondition } from '../../syntax/index.ts';
import { tracePrefix, traceWords, traceWrite } from '../trace.ts';
import { regexConditionName } from './tests.ts';

/** Pattern source as the trace shows it: with a backslash before what is special to the shell and meant literally. */
function showPattern(source: string): string {
  return source.replace(/\\(.)|[ $"'`]/gs, (whole: string, quoted: string | undefined) => {
    if (quoted === undefined) return `\\${whole}`;
    return '-=,!{}'.includes(quoted) ? quoted : whole;
  });
}

/** Writes the XTRACE line of a condition, a test at a time, so that it shows only those that were reached. */
export class ConditionTrace {
  constructor(private readonly shell: Shell) {}

  open(): void {
    traceWrite(this.shell, `${tracePrefix(this.shell)}[[`);
  }

  close(): void {
    this.add(']]\n');
  }

  operator(operator: string): void {
    this.add(operator);
  }

  unary(operator: string, operand: string): void {
    this.add(`${operator} ${traceWords([operand])}`);
  }

  binary(left: string, operator: string, right: string): void {
    this.add(`${traceWords([left])} ${operator} ${traceWords([right])}`);
  }

  /** `=~` stands for a module's condition, and is shown as one. */
  regex({ left, right }: BinaryCondition): void {
    this.add(`${left.text} -${regexConditionName(this.shell)} ${right.text}`);
  }

  match(text: string, operator: string, source: string): void {
    this.add(`${traceWords([text])} ${operator} ${showPattern(source)}`);
  }

  /** A module expands its own operands, so they are shown as written. */
  module({ operator, operands, infix }: ModuleCondition): void {
    const words = operands.toSpliced(infix ? 1 : 0, 0, operator);
    this.add(words.map((word) => word.text).join(' '));
  }

  private add(text: string): void {
    traceWrite(this.shell, ` ${text}`);
  }
}
