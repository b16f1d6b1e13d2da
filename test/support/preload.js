// Libraries for LD_PRELOAD, which make a signal come or a call fail at an exact moment.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { scratch } from './shell.js';

const HEAD = `#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#define NEXT(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))
`;

/** Compiles C `source`, in which `NEXT(name)` is the C library's own function, and gives the library's path. */
export function preloading(t, source) {
  const library = path.join(scratch(t), 'preload.so');
  execFileSync('cc', ['-shared', '-fPIC', '-xc', '-', '-o', library], { input: HEAD + source });
  return library;
}
