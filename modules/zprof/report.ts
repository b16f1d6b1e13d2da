import type { FunctionTally, Profile, Tally } from './profile.ts';

const HEADING = 'num  calls                time                       self            name\n';
const RULE = `${'-'.repeat(83)}\n`;

function figure(value: number, width: number): string {
  return value.toFixed(2).padStart(width);
}

function timeAndAverage(time: number, calls: number): string {
  return `${figure(time, 8)} ${figure(time / calls, 8)}`;
}

/** A summary by each function's own time, then each one's callers and callees, by its total time. */
export function report(profile: Profile): string {
  const ranked = [...profile.functions.values()]
    .filter(({ calls }) => calls > 0)
    .sort((one, other) => other.self - one.self);
  const ranks = new Map(ranked.map((tally, index) => [tally, index + 1]));
  const whole = ranked.reduce((sum, { self }) => sum + self, 0);
  const share = (time: number): string => `${figure(whole > 0 ? (100 * time) / whole : 0, 6)}%`;

  function ownLine(tally: FunctionTally): string {
    const { calls, total, self, name } = tally;
    const times = [total, self].map((time) => `${timeAndAverage(time, calls)}  ${share(time)}`).join('  ');
    return `${`${ranks.get(tally)}`.padStart(2)}) ${`${calls}`.padStart(4)}       ${times}  ${name}\n`;
  }

  function arcLine({ calls, total, self }: Tally, callee: FunctionTally, shown: FunctionTally): string {
    const counts = `${`${calls}`.padStart(8)}/${`${callee.calls}`.padEnd(4)}`;
    const times = `${timeAndAverage(total, calls)}  ${share(total)}  ${timeAndAverage(self, calls)}`;
    return `${counts}  ${times}             ${shown.name} [${ranks.get(shown)}]\n`;
  }

  const arcs = ranked
    .flatMap((caller) => [...caller.callees].map(([callee, tally]) => ({ caller, callee, tally })))
    .filter(({ callee, tally }) => tally.calls > 0 && ranks.has(callee))
    .sort((one, other) => other.tally.total - one.tally.total);

  function section(subject: FunctionTally): string {
    const callers = arcs
      .filter(({ callee }) => callee === subject)
      .map((arc) => arcLine(arc.tally, subject, arc.caller));
    const callees = arcs
      .filter(({ caller }) => caller === subject)
      .map((arc) => arcLine(arc.tally, arc.callee, arc.callee));
    return `\n${RULE}\n${callers.join('')}${ownLine(subject)}${callees.reverse().join('')}`;
  }

  const sections = ranked.toSorted((one, other) => other.total - one.total).map(section);
  return HEADING + RULE + ranked.map(ownLine).join('') + sections.join('');
}
