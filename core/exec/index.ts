// Trees to closures, and all that running them takes: commands, redirections, pipelines, subshells, jobs and traps.
// A compiled command returns its status, and leaves `break`, `return` and errors in `shell.flow`.
export { attempt } from './attempt.ts';
export { Compiler } from './compiler.ts';
export { ExitDuties, exitShell, jobsPreventExit, requestExit } from './exit.ts';
export { readInputLine } from './input.ts';
export { ClosureInterpreter } from './interpreter.ts';
export { Children } from './jobs/children.ts';
export { JobControl } from './jobs/control.ts';
export { describeState, listJob } from './jobs/listing.ts';
export { waitInForeground, waitUntil } from './jobs/waiting.ts';
export { compileList } from './list.ts';
export { asShellError, PromptContext } from './parsing.ts';
export { findScript } from './path.ts';
export { defaultPath } from './program.ts';
export { askForKey } from './question.ts';
export { recover } from './recovery.ts';
export { Runtime } from './runtime.ts';
export { CommandReader } from './reader.ts';
export { Signals } from './signals.ts';
export { finalCommandOf, Subshells } from './subshell.ts';
