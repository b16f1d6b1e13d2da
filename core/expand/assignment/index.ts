// Assignments: `name=value` in all its forms, and parameters that are named by text such as `a[1]`.
export * from './compile.ts';
export * from './lists.ts';
export * from './named.ts';
export { assignElement } from './elements.ts';
