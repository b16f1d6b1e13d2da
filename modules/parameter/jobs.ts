import { associationParameter, type JobDescription, type ModuleShell, type ParameterFeature } from 'tzsh/module';

function findJob(shell: ModuleShell, key: string): JobDescription | undefined {
  const word = /^\d+$/.test(key) ? `%${key}` : key;
  const job = shell.jobs.find(word);
  if (job === undefined && !/^%([%+-]?|\d+)$/.test(word)) shell.warn(`job not found: ${key.replace(/^%/, '')}`);
  return job;
}

function byJob(describe: (job: JobDescription) => string): ParameterFeature {
  return associationParameter({
    // What a subshell sees of jobs is settled when it gets its own process.
    undoable: false,
    keys: (shell) => shell.jobs.list().map((job) => String(job.number)),
    get(shell, key) {
      const job = findJob(shell, key);
      return job && describe(job);
    },
  });
}

/** The parameters that show jobs. */
export const jobParameters: Record<string, ParameterFeature> = {
  jobdirs: byJob((job) => job.directory),
  jobtexts: byJob((job) => job.text),
  jobstates: byJob(({ state, mark, processes }) =>
    [state, mark, ...processes.map((process) => `${process.pid}=${process.state}`)].join(':'),
  ),
};
