// Subscripts: which part of an array, a scalar or an association the text between brackets selects.
// The text is parsed once, but what it means is decided on each use, by the type of the value.
export { compileSubscript, type Selection, Subscript, type SubscriptSettings } from './subscript.ts';
export * from './span.ts';
