// A place for a development script's trials.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Calls `work` with a new folder, which is removed afterwards. */
export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tzsh-scratch-'));
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
