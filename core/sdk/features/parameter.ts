import {
  type Association,
  Float,
  type Integer,
  isAssociation,
  type Numeric,
  type ParameterType,
  type SpecialDefinition,
  toDouble,
  toInteger,
  type Value,
} from '../../state/index.ts';
import { asShellError, refusePromise } from '../errors.ts';
import type { ModuleShell } from '../facade.ts';
import type { FeatureSettings, Placement } from './feature.ts';
import { toNumeric } from './math-function.ts';

/** What a parameter of any type may declare. */
export interface ParameterSettings extends FeatureSettings {
  /**
   * How it stands among the other parameters.
   * - `hidden`, the default for a feature: listings leave out its value, and a `local` of its name is an ordinary one.
   * - `special`, the default for a local: it is listed, and a `local` of its name keeps its behaviour.
   * - `ordinary`: it passes for a parameter that a script has made.
   */
  readonly standing?: 'hidden' | 'special' | 'ordinary';
  /** Lists a scalar and an array as a tied pair. Each names the other, and the module keeps their values in step. */
  readonly tie?: { readonly partner: string; readonly separator: string };
  /** Runs when the parameter is unset. */
  unset?(shell: ModuleShell): void;
  /** For a parameter that comes and goes by itself. */
  isSet?(shell: ModuleShell): boolean;
  /** Runs when a `local` stands in, and gives the way back. Without it the old value is assigned again. */
  save?(shell: ModuleShell): () => void;
}

/** A parameter whose value the module keeps. Without `set` it is read-only. */
export interface ValueParameter<Content> extends ParameterSettings {
  get(shell: ModuleShell): Readonly<Content>;
  set?(shell: ModuleShell, value: Content): void;
}

/** An association that is asked for one key at a time. Without `set` it is read-only. */
export interface AssociationParameter extends ParameterSettings {
  /** Undefined for a key that is not there. */
  get(shell: ModuleShell, key: string): string | undefined;
  keys(shell: ModuleShell): Iterable<string>;
  /** What every value reads as when the whole is expanded, if they are too costly to fetch. */
  readonly listedValue?: string;
  /** For `${+name[key]}`, where that is cheaper than `get`. */
  has?(shell: ModuleShell, key: string): boolean;
  set?(shell: ModuleShell, key: string, value: string): void;
  delete?(shell: ModuleShell, key: string): void;
  /** Runs when some entries are assigned to the whole, before `set` runs for each entry. Without it the old entries stay. */
  clear?(shell: ModuleShell): void;
}

/** A parameter, ready to be named in `defineModule` or `parameters.defineLocals`. */
export interface ParameterFeature {
  readonly kind: 'parameter';
  /** @internal */
  bind(placement: Placement, standing: NonNullable<ParameterSettings['standing']>): SpecialDefinition;
}

/** Runs a piece of a module's code on behalf of one parameter. */
type Guard = <Result>(body: () => Result) => Result;

function parameterFeature(
  type: ParameterType,
  declared: ParameterSettings & { readonly set?: unknown },
  access: (facade: ModuleShell, guard: Guard) => Pick<SpecialDefinition, 'get' | 'set'>,
): ParameterFeature {
  const bind: ParameterFeature['bind'] = ({ facade, name, undoable }, usualStanding) => {
    const { shell, codec, owner } = facade.context;
    const separates = !(declared.undoable ?? undoable);
    const guard: Guard = (body) => {
      if (separates) shell.journal.leaveProcess();
      try {
        return body();
      } catch (thrown) {
        throw asShellError(thrown, codec, name);
      }
    };
    const standing = declared.standing ?? usualStanding;
    const hide = standing === 'hidden';
    const { get, set } = access(facade, guard);
    return {
      get,
      set,
      type,
      module: owner.name,
      tie: declared.tie,
      ordinary: standing === 'ordinary',
      attributes: { readonly: declared.set === undefined, hide, hideValue: hide },
      unset: () => guard(() => declared.unset?.(facade)),
      isSet: declared.isSet && (() => guard(() => declared.isSet?.(facade) === true)),
      save:
        declared.save &&
        (() => {
          const restore = guard(() => declared.save?.(facade));
          return () => guard(() => restore?.());
        }),
    };
  };
  return { kind: 'parameter', bind };
}

function valueParameter<Content>(
  type: ParameterType,
  declared: ValueParameter<Content>,
  toShell: (content: Readonly<Content>, facade: ModuleShell) => Value,
  fromShell: (value: Value, facade: ModuleShell) => Content,
): ParameterFeature {
  return parameterFeature(type, declared, (facade, guard) => ({
    get: () =>
      guard(() => {
        const content = declared.get(facade);
        refusePromise(content);
        return toShell(content, facade);
      }),
    set: declared.set && ((value) => guard(() => refusePromise(declared.set?.(facade, fromShell(value, facade))))),
  }));
}

function numberIn(value: Value): Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Float ? value : 0;
}

/** Makes a parameter that holds a string. */
export function scalarParameter(declared: ValueParameter<string>): ParameterFeature {
  return valueParameter(
    'scalar',
    declared,
    (text, { context }) => context.codec.toShell(text),
    (value, { context }) => context.codec.fromShell(String(value)),
  );
}

/** Makes a parameter that holds an integer, which is a `bigint` only past 2^53. */
export function integerParameter(declared: ValueParameter<Integer>): ParameterFeature {
  return valueParameter(
    'integer',
    declared,
    (integer) => toInteger(toNumeric(integer)),
    (value) => toInteger(numberIn(value)),
  );
}

/** Makes a parameter that holds a floating-point number. */
export function floatParameter(declared: ValueParameter<number>): ParameterFeature {
  return valueParameter(
    'float',
    declared,
    (number) => new Float(Number(number)),
    (value) => toDouble(numberIn(value)),
  );
}

/** Makes a parameter that holds an array. */
export function arrayParameter(declared: ValueParameter<string[]>): ParameterFeature {
  return valueParameter(
    'array',
    declared,
    (elements, { context }) => context.codec.listToShell(elements).slice(),
    (value, { context }) => (Array.isArray(value) ? context.codec.listFromShell(value) : []),
  );
}

/** Makes a named reference to the parameter `referent`. It cannot be pointed elsewhere. */
export function referenceParameter(referent: string): ParameterFeature {
  return parameterFeature('reference', { standing: 'special' }, ({ context }) => ({
    get: () => context.codec.toShell(referent),
  }));
}

function liveAssociation(declared: AssociationParameter, facade: ModuleShell, guard: Guard): Association {
  const { codec } = facade.context;
  const keys = (): string[] => guard(() => codec.listToShell([...declared.keys(facade)]));
  const get = (key: string): string | undefined =>
    guard(() => {
      const value = declared.get(facade, codec.fromShell(key));
      return value === undefined ? undefined : codec.toShell(value);
    });
  return {
    get size() {
      return keys().length;
    },
    keys,
    listedValue: declared.listedValue && codec.toShell(declared.listedValue),
    get,
    has: (key) => guard(() => declared.has?.(facade, codec.fromShell(key))) ?? get(key) !== undefined,
    set: (key, value) => guard(() => declared.set?.(facade, codec.fromShell(key), codec.fromShell(value))),
    delete: (key) => guard(() => declared.delete?.(facade, codec.fromShell(key))),
  };
}

/** Makes a parameter that holds an association. */
export function associationParameter(declared: AssociationParameter): ParameterFeature {
  return parameterFeature('association', declared, (facade, guard) => {
    const live = liveAssociation(declared, facade, guard);
    function set(value: Value): void {
      if (!isAssociation(value) || value === live) return;
      // As in zsh, assigning nothing at all changes nothing.
      if (value.size > 0) guard(() => declared.clear?.(facade));
      for (const key of value.keys()) live.set(key, value.get(key) ?? '');
    }
    return { get: () => live, set: declared.set && set };
  });
}
