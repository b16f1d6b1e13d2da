// Sequences, conditions, loops and exceptions.
import { notFinal, PLAIN, type Primitive } from '../interpreter.ts';
import { carriedBy, Exception, exceptionOf, isTrue, type List, TRUE, truth } from '../values.ts';
import { type Primitives, requireCount } from './define.ts';

const whileResultIs =
  (wanted: boolean): Primitive =>
  (es, commands, mode) => {
    for (const command of commands.slice(0, -1)) {
      const result = es.run([command]);
      if (isTrue(result) !== wanted) return result;
    }
    return commands.length === 0 ? truth(wanted) : es.run(commands.slice(-1), mode);
  };

export const control: Primitives = {
  and: whileResultIs(true),
  or: whileResultIs(false),
  not: (es, command, mode) => es.check(truth(!isTrue(es.run(command))), mode),
  result: (es, terms, mode) => es.check(terms, mode),
  exitonfalse: (es, command) => es.run(command, { checked: true, final: false }),
  seq(es, commands, mode) {
    for (let at = 0; at < commands.length - 1; at++) es.run([commands[at]], notFinal(mode));
    return es.run(commands.slice(-1), mode);
  },
  if(es, terms, mode) {
    let at = 0;
    for (; at + 1 < terms.length; at += 2) if (isTrue(es.run([terms[at]]))) return es.run([terms[at + 1]], mode);
    return es.run(terms.slice(at), mode);
  },
  while(es, terms, mode) {
    requireCount('while', terms, 1, Infinity, 'while test body');
    const [test, ...body] = terms;
    let result = TRUE;
    try {
      while (isTrue(es.run([test]))) result = es.run(body, notFinal(mode));
    } catch (thrown) {
      return carriedBy('break', thrown);
    }
    return result;
  },
  forever(es, command, mode) {
    for (;;) es.run(command, notFinal(mode));
  },
  noreturn(es, terms, mode) {
    requireCount('noreturn', terms, 1, Infinity, '$&noreturn lambda args ...');
    return es.enter(es.closureOf(terms[0]), terms.slice(1), mode);
  },
  throw(_es, terms) {
    requireCount('throw', terms, 1, Infinity, 'throw exception [args ...]');
    throw new Exception(terms);
  },
  catch(es, terms, mode) {
    requireCount('catch', terms, 1, Infinity, 'catch catcher body');
    const { signals } = es.processes;
    for (;;) {
      let exception: List;
      try {
        return es.run(terms.slice(1), notFinal(mode));
      } catch (thrown) {
        exception = exceptionOf(thrown);
      }
      signals.blocked++;
      try {
        // A `return` in the catcher leaves the function around it.
        const catcher = terms[0];
        return typeof catcher === 'string'
          ? es.run([catcher, ...exception], notFinal(mode))
          : es.enter(catcher, exception, notFinal(mode));
      } catch (thrown) {
        carriedBy('retry', thrown);
      } finally {
        signals.blocked--;
        signals.raise();
      }
    }
  },
  unwindprotect(es, terms, mode) {
    requireCount('unwindprotect', terms, 2, 2, 'unwind-protect body cleanup');
    try {
      return es.run([terms[0]], notFinal(mode));
    } finally {
      es.run([terms[1]], PLAIN);
    }
  },
};
