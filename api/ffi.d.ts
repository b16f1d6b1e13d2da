// Made from modules/ffi/index.ts by `npm run api`.
import { ModuleDefinition } from 'tzsh/module';

/** The type of an argument. A `buffer` is a typed array, which the function may write to until it returns. */
export declare type CArgument = Exclude<CResult, 'void'> | 'buffer';

/** What may be passed for an argument of a type. */
export declare type CInput<Type extends CArgument> = Type extends 'buffer' ? ArrayBufferView : Type extends 'string' ? string | undefined : number | bigint;

/** The type of a result. */
export declare type CResult = keyof CValues;

/** What each C type is in JavaScript, as a result. A `pointer` is an address, and a null `string` is undefined. */
export declare interface CValues {
    void: undefined;
    int8: number;
    uint8: number;
    int16: number;
    uint16: number;
    int32: number;
    uint32: number;
    int64: bigint;
    uint64: bigint;
    float: number;
    double: number;
    pointer: bigint;
    string: string | undefined;
}

declare const _default: ModuleDefinition;
export default _default;

/** A shared library. It stays open for as long as the shell runs. */
export declare interface Library {
    /** The function `name`, whose types must be as stated. Throws if the library has none. */
    declare<Result extends CResult, const Arguments extends readonly CArgument[]>(result: Result, name: string, types: Arguments): (...values: {
        [Index in keyof Arguments]: CInput<Arguments[Index]>;
    }) => CValues[Result];
}

/** Opens a library as `dlopen(3)` does. With no name, it is what the shell has already: the C and math libraries. */
export declare function openLibrary(path?: string): Library;

/** The text at an address, up to its NUL; undefined for a null pointer. */
export declare function readString(address: bigint): string | undefined;

export { }
