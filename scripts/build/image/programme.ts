// The shells that are run before the image is made. Their scripts are in scripts/build/rehearsal.

/** The descriptor on which the frozen process reports to the build. */
export const REPORT = 9;

/** One shell, which starts in a folder with copies of the scripts. */
export interface Act {
  readonly args: readonly string[];
  /** For an interactive shell: how many rounds of commands the typist gives it. */
  readonly rounds?: number;
}

const script = (passes: number): Act => ({ args: ['-f', 'script.zsh', String(passes)] });
const plain = (rounds: number): Act => ({ args: ['-d'], rounds });
const themed = (rounds: number): Act => ({ args: ['-d', '-l'], rounds });

/** V8 learns from these what values the interpreter meets. It makes code that suits any shell only after several. */
export const FIRST_HALF: readonly Act[] = [script(2), themed(1), plain(2), script(40), themed(1)];

/** V8 compiles for good during these. All their garbage stays in the image, so they are short. */
export const SECOND_HALF: readonly Act[] = [
  script(6),
  plain(2),
  script(4),
  ...Array.from({ length: 6 }, () => ({ args: ['-fc', ':'] })),
];
