import { findJob } from '../../builtins/job-specification.ts';
import { describeState } from '../../exec/index.ts';
import { BuiltinError, type Job, JobTable } from '../../state/index.ts';
import { Area } from './area.ts';

/** A job as it stood when it was asked for. */
export interface JobDescription {
  readonly number: number;
  readonly state: 'running' | 'suspended' | 'done';
  /** `+` for the current job and `-` for the previous one. */
  readonly mark: '+' | '-' | '';
  readonly text: string;
  /** Where it was started. */
  readonly directory: string;
  /** Each state is worded as `jobs` words it. */
  readonly processes: readonly { readonly pid: number; readonly state: string }[];
}

/** The jobs that are in the background or suspended. */
export class JobsArea extends Area {
  /** In order of number. */
  list(): JobDescription[] {
    return this.shell
      .service(JobTable)
      .list()
      .map((job) => this.describe(job));
  }

  /** The job that a word such as `%1`, `%+` or `%make` names. */
  find(word: string): JobDescription | undefined {
    try {
      return this.describe(findJob(this.shell, this.codec.toShell(word)));
    } catch (thrown) {
      if (thrown instanceof BuiltinError) return undefined;
      throw thrown;
    }
  }

  private describe(job: Job): JobDescription {
    return {
      number: job.number,
      state: job.state,
      mark: this.shell.service(JobTable).markOf(job),
      text: this.codec.fromShell(job.text),
      directory: this.codec.fromShell(job.directory),
      processes: job.listed.map((process) => ({ pid: process.pid, state: describeState(process) })),
    };
  }
}
