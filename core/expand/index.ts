// Words to fields: substitutions, splitting, braces, `~` and file names.
// Each `compile` function returns a closure that does its parsing on the first run.
export * from './words.ts';
