/** The zsh whose behaviour this shell matches. */
export const ZSH_VERSION = '5.9.999.3';

/** This shell's own version. */
export const TZSH_VERSION = '0.1.0';

/** `$ZSH_PATCHLEVEL`, which tells this shell from the zsh of the same version. */
export const ZSH_PATCHLEVEL: string = `tzsh-${TZSH_VERSION}`;
