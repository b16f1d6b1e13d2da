// The shells that are run before the image is made. Their scripts are in scripts/build/rehearsal.

/** The descriptor on which the frozen process reports to the build. */
export const REPORT = 9;

/** One shell, which starts in a folder with copies of the scripts. */
export interface Act {
  readonly args: readonly string[];
  /** Whether it prompts, and the typist answers. */
  readonly prompts?: true;
  /** Whether it goes on as the child at each fork, and makes no real one. What a real child compiles is lost with it. */
  readonly playsChild?: true;
  /** Whether it inherits no variables, as under `env -i`. */
  readonly inheritsNothing?: true;
}

const script: Act = { args: ['-f', 'script.zsh', '5'] };
const portable: Act = { args: ['--emulate', 'sh', 'portable.sh'] };
const bare: Act = { args: ['-f'], prompts: true };
const plain: Act = { args: ['-d'], prompts: true };
const themed: Act = { args: ['-d', '-l'], prompts: true };
const children: readonly Act[] = [
  { args: ['-f', 'children.zsh', '3'], playsChild: true },
  { args: ['-f', 'children.zsh', '5'], playsChild: true },
  { args: ['-f', '-i', 'children.zsh', '1'], playsChild: true },
];
/** A module holds on to the first and the last shell that load it, so those are small ones. */
const modules: Act = { args: ['-f', 'modules.zsh'] };
/** A list that has never held anything is of another kind to V8, so each of these comes first in its shell. */
const ONE_LINERS = ['cat', 'exec cat', '(:)', '{ : }', ': | cat', ': $(:)', ': & wait', '(trap : INT)'];
const commands: readonly Act[] = [
  { args: ['-fc', ':'] },
  ...ONE_LINERS.map((code): Act => ({ args: ['-fc', code] })),
  { args: ['-fc', ':'], inheritsNothing: true },
  { args: ['-d', '-i', '-c', ':', 'name', 'argument'] },
];

/** V8 learns from these what values the interpreter meets. It makes code that suits any shell only after several. */
export const LEARNING: readonly Act[] = [modules, script, portable, ...children, themed, plain, bare, ...commands];

/** Each round V8 compiles again wherever it has assumed too much, and after this many little is left. */
const ROUNDS = 4;

/** V8 compiles during these. */
export const COMPILING: readonly Act[] = Array.from({ length: ROUNDS }, () => LEARNING).flat();

/** What runs too seldom to have been optimised gets baseline code in these. */
export const FINISHING: readonly Act[] = [...LEARNING, modules, ...commands];
