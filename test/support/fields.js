// Macros for tests of expansion. Scripts run beside two files, f1 and f2, and can call `show`, which prints how many
// arguments it has and then each in angle brackets.
import { fails, prints } from './shell.js';

const show = 'show() { print -rn -- $#; (( $# == 0 )) || printf "<%s>" "$@"; print }; ';
const settings = { files: { f1: '', f2: '' }, env: { HOME: '/home/someone' } };

/** The script succeeds and prints `stdout`. */
export const shows = (t, script, stdout) => prints(t, show + script, stdout, settings);

/** The script fails on its first line with `message`. */
export const rejects = (t, script, message) => fails(t, show + script, `zsh:1: ${message}\n`, settings);
