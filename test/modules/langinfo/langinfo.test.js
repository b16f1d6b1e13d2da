import test from 'ava';
import { prints } from '../../support/shell.js';

const setUp = 'zmodload zsh/langinfo; ';

test(
  'items follow the locale',
  prints,
  setUp +
    'print $langinfo[CODESET] $langinfo[DAY_2] $langinfo[ABMON_12] $#langinfo ${+langinfo[x]}; LC_ALL=C; print $langinfo[CODESET]',
  'UTF-8 Monday Dec 55 0\nANSI_X3.4-1968\n',
);
