import { arrayParameter, type CodePlace, type ParameterFeature, type StackFrame } from 'tzsh/module';

function trace(describe: (frame: StackFrame) => string): ParameterFeature {
  return arrayParameter({ get: (shell) => shell.stack.frames().map(describe) });
}

function placeText({ name, line }: CodePlace): string {
  return `${name}:${line}`;
}

/** The parameters that show the running functions, sourced files and `eval`s. */
export const stackParameters: Record<string, ParameterFeature> = {
  funcstack: trace((frame) => frame.name),
  functrace: trace((frame) => placeText(frame.caller)),
  funcfiletrace: trace((frame) => placeText(frame.calledAt)),
  funcsourcetrace: trace((frame) => placeText(frame.definedAt)),
};
