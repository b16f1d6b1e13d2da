import { arrayParameter, associationParameter, type ParameterFeature } from 'tzsh/module';

/** The parameters that show the history. They are empty, since the shell keeps none. */
export const historyParameters: Record<string, ParameterFeature> = {
  history: associationParameter({ get: () => undefined, keys: () => [] }),
  historywords: arrayParameter({ get: () => [] }),
};
