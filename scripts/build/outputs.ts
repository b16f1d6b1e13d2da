import fs from 'node:fs';
import path from 'node:path';

/** Whether a file exists and holds exactly `content`. */
export function holds(file: string, content: Uint8Array | string): boolean {
  return fs.existsSync(file) && fs.readFileSync(file).equals(Buffer.from(content));
}

/** Replaces a file in one step, so that a running shell never sees half of it. An equal one is kept. */
export function publish(file: string, content: Uint8Array | string, mode: number = 0o644): void {
  if (holds(file, content)) return;
  const draft = `${file}.${process.pid}`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(draft, content, { mode, flush: true });
  fs.renameSync(draft, file);
}

const ALIGNMENT = 8;

/** A line that lists the lengths of `parts`, and then the parts. V8 copies a cache that is not aligned. */
export function joinParts(parts: readonly Buffer[]): Buffer {
  const header = `//${JSON.stringify(parts.map((part) => part.length))}`;
  const padded = header.padEnd(Math.ceil((header.length + 1) / ALIGNMENT) * ALIGNMENT - 1);
  return Buffer.concat([Buffer.from(`${padded}\n`), ...parts]);
}
