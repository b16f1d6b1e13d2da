// The shells that are run before the image is made. Their scripts are in scripts/build/rehearsal.

/** The descriptor on which the frozen process reports to the build. */
export const REPORT = 9;

/** One shell, which starts in a folder with copies of the scripts. */
export interface Act {
  readonly args: readonly string[];
  /** For an interactive shell: how many rounds of commands the typist gives it. */
  readonly rounds?: number;
  /**
   * `hasten` has V8 optimise, from here on, even what runs seldom. By then it should have seen every kind of value.
   * `tidy` collects all garbage. That makes V8 forget some of what it has learnt, so it does not come last.
   */
  readonly preparation?: 'hasten' | 'tidy';
}

const script = (passes: number): Act => ({ args: ['-f', 'script.zsh', String(passes)] });
const plain = (rounds: number): Act => ({ args: ['-d'], rounds });
const themed = (rounds: number): Act => ({ args: ['-d', '-l'], rounds });

/** V8 compiles code that suits any shell only once it has seen several. */
export const PROGRAMME: readonly Act[] = [
  script(2),
  themed(1),
  plain(4),
  script(60),
  themed(2),
  { ...script(10), preparation: 'hasten' },
  plain(2),
  script(5),
  { ...script(1), preparation: 'tidy' },
  ...Array.from({ length: 6 }, () => ({ args: ['-fc', ':'] })),
];
