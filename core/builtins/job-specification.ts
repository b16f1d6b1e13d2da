// `%1`, `%+`, `%-`, `%name` and `%?text`.
import { BuiltinError, type Job, JobTable, type Shell } from '../state/index.ts';

function lookUp(table: JobTable, text: string): Job | undefined {
  if (text === '' || text === '%' || text === '+') return table.current;
  if (text === '-') return table.previous;
  if (/^\d+$/.test(text)) return table.get(Number(text));
  if (text.startsWith('?')) return table.list().findLast((job) => job.text.includes(text.slice(1)));
  return table.list().findLast((job) => job.text.startsWith(text));
}

/** The job that `word` names. Throws a `BuiltinError` with status 127 if there is none. */
export function findJob(shell: Shell, word: string): Job {
  const text = word.replace(/^%/, '');
  const table = shell.service(JobTable);
  const job = word.startsWith('%')
    ? lookUp(table, text)
    : table.list().findLast((other) => other.text.startsWith(word));
  if (job) return job;
  const numbered = /^%([%+-]?|\d+)$/.test(word);
  throw new BuiltinError(numbered ? `${word}: no such job` : `job not found: ${text}`, 127);
}
