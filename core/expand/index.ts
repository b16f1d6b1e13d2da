// Words to fields: substitutions, splitting, braces, `~` and file names.
// Each `compile` function returns a closure that does its parsing on the first run.
export * from './words.ts';
export { compileArithmeticSource, compileArithmeticText } from './arithmetic.ts';
export { changeCase } from './characters.ts';
export * from './fields.ts';
export { FieldSeparators, type Separators, splitOnIfs } from './separators.ts';
export * from './sort.ts';
export * from './assignment/index.ts';
export { compileSubscript, type Selection, type Subscript } from './subscript/index.ts';
