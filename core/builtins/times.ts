import * as sys from '../sys/index.ts';
import { builtin } from './define.ts';

function minutesAndSeconds(seconds: number): string {
  const hundredths = Math.floor(seconds * 100);
  return `${Math.floor(hundredths / 6000)}m${((hundredths % 6000) / 100).toFixed(2)}s`;
}

export const times = builtin({ operands: [0, 0], special: true }, ({ out }) => {
  for (const { userTime, systemTime } of [sys.resourceUsage('self'), sys.resourceUsage('children')]) {
    out.write(`${minutesAndSeconds(userTime)} ${minutesAndSeconds(systemTime)}\n`);
  }
  return 0;
});
