// The little stack language in which terminfo strings take their arguments (see terminfo(5)).

/** An argument of a capability. */
export type CapabilityArgument = number | string;

const INSTRUCTION = /%(?:[pPg].|'.'|\{\d+\}|(?::[-+# ]*|[# ]*)\d*(?:\.\d+)?[doxXs]|.)|[^%]+/gs;
const CONVERSION = /^%:?([-+# ]*)(\d*)(?:\.(\d+))?([doxXs])$/;

const BINARY = new Map<string, (left: number, right: number) => number | boolean>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['/', (left, right) => (right === 0 ? 0 : Math.trunc(left / right))],
  ['m', (left, right) => (right === 0 ? 0 : left % right)],
  ['&', (left, right) => left & right],
  ['|', (left, right) => left | right],
  ['^', (left, right) => left ^ right],
  ['=', (left, right) => left === right],
  ['<', (left, right) => left < right],
  ['>', (left, right) => left > right],
  ['A', (left, right) => left !== 0 && right !== 0],
  ['O', (left, right) => left !== 0 || right !== 0],
]);

function convert([, flags, width, precision, letter]: RegExpExecArray, value: CapabilityArgument): string {
  let text = `${value}`;
  if (letter !== 's') {
    const number = Number(value) || 0;
    text = letter === 'd' ? `${number}` : (number >>> 0).toString(letter === 'o' ? 8 : 16);
    text = text.padStart(Number(precision ?? 0), '0');
    if (flags.includes('#') && letter !== 'd') text = (letter === 'o' ? '0' : '0x') + text;
    if (letter === 'X') text = text.toUpperCase();
  }
  return flags.includes('-') ? text.padEnd(Number(width)) : text.padStart(Number(width), width[0] === '0' ? '0' : ' ');
}

/** The index of the `%;` that ends the branch at `index`, or of the `%e` if one comes first and is wanted. */
function endOfBranch(program: readonly string[], index: number, stopAt: '%e' | '%;'): number {
  let depth = 0;
  for (let at = index + 1; at < program.length; at++) {
    if (depth === 0 && (program[at] === stopAt || program[at] === '%;')) return at;
    if (program[at] === '%?') depth++;
    else if (program[at] === '%;') depth--;
  }
  return program.length;
}

class Machine {
  output = '';
  private readonly stack: CapabilityArgument[] = [];
  private readonly variables = new Map<string, CapabilityArgument>();

  constructor(private readonly values: CapabilityArgument[]) {}

  popNumber(): number {
    return Number(this.stack.pop()) || 0;
  }

  perform(instruction: string): void {
    const { stack, values } = this;
    const [, letter, operand] = instruction;
    const binary = BINARY.get(letter);
    if (binary !== undefined) {
      const right = this.popNumber();
      stack.push(Number(binary(this.popNumber(), right)));
    } else if (letter === 'p') stack.push(values[Number(operand) - 1] ?? 0);
    else if (letter === 'P') this.variables.set(operand, stack.pop() ?? 0);
    else if (letter === 'g') stack.push(this.variables.get(operand) ?? 0);
    else if (letter === "'") stack.push(instruction.charCodeAt(2));
    else if (letter === '{') stack.push(Number(instruction.slice(2, -1)));
    else if (letter === 'l') stack.push(`${stack.pop() ?? ''}`.length);
    else if (letter === '!') stack.push(Number(this.popNumber() === 0));
    else if (letter === '~') stack.push(~this.popNumber());
    else if (letter === 'i') values.splice(0, 2, Number(values[0] ?? 0) + 1, Number(values[1] ?? 0) + 1);
    else if (letter === '%') this.output += '%';
    // A terminal driver may drop NUL, so its place is taken by the byte that differs only in the top bit.
    else if (letter === 'c') this.output += String.fromCharCode(this.popNumber() & 0xff || 0x80);
    else {
      const conversion = CONVERSION.exec(instruction);
      if (conversion !== null) this.output += convert(conversion, stack.pop() ?? 0);
    }
  }
}

/** A capability with its arguments filled in, as `tparm` does it. Padding is left in. */
export function instantiate(capability: string, values: readonly CapabilityArgument[]): string {
  const program = capability.match(INSTRUCTION) ?? [];
  const machine = new Machine([...values]);
  for (let at = 0; at < program.length; at++) {
    const instruction = program[at];
    if (instruction[0] !== '%') machine.output += instruction;
    else if (instruction === '%e') at = endOfBranch(program, at, '%;');
    else if (instruction !== '%t') machine.perform(instruction);
    else if (machine.popNumber() === 0) at = endOfBranch(program, at, '%e');
  }
  return machine.output;
}

/** A sequence without the delays, written `$<5>`, that only mechanical terminals needed. */
export function withoutPadding(sequence: string): string {
  return sequence.replace(/\$<[\d.]+[*/]*>/g, '');
}
