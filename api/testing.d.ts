// Made from core/testing/index.ts by `npm run api`.
/** The shell's executable. */
export declare const executable: string;

/** Runs a script in a new shell, in an empty directory that is also its `HOME` and is removed afterwards. */
export declare type Runner = (script: string, settings?: RunSettings) => RunResult;

/** What a script did. */
export declare interface RunResult {
    readonly stdout: string;
    readonly stderr: string;
    /** As `$?` would show it: for a signal, 128 and its number. */
    readonly status: number;
}

/** What a script has to work with. */
export declare interface RunSettings {
    /** Files to make in its directory first: contents, by relative path. */
    readonly files?: Readonly<Record<string, string | Uint8Array>>;
    /** Variables to add to an environment that has only `PATH`, `HOME` and `LANG`. */
    readonly env?: Readonly<Record<string, string>>;
    readonly input?: string | Uint8Array;
    /** In milliseconds; a minute if absent. A script that takes longer is killed, and the call throws. */
    readonly timeout?: number;
}

/** A way to run scripts with these modules loaded, in order. Each is a package's folder or a single file. */
export declare function shellWith(...modules: readonly (string | URL)[]): Runner;

export { }
