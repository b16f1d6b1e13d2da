import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'options are clustered, take arguments, and end at --',
  prints,
  'set -- -ab x +a -by -- -a; while getopts ab: o; do echo $o $OPTARG; done; shift OPTIND-1; echo $@',
  'a\nb x\n+a\nb y\n-a\n',
);

test(
  'a leading colon reports faults through OPTARG',
  prints,
  'while getopts :a: o -z -a; do echo $o $OPTARG; done',
  '? z\n: a\n',
);

test(
  'faults are otherwise printed',
  prints,
  'while getopts a: o -z -a 2>&1; do echo $o; done',
  'zsh:1: bad option: -z\n?\nzsh:1: argument expected after -a option\n?\n',
);

test(
  'each function call has its own place',
  prints,
  'f() { getopts xy p -yx; echo $p }; while getopts ab o -ab -a; do f; echo $o; done',
  'y\na\ny\nb\ny\na\n',
);

test(
  'a subshell does not move its parent',
  prints,
  'getopts ab o -ab; echo $(getopts ab o -ab; echo $o); getopts ab o -ab; echo $o',
  'b\nb\n',
);

test(
  '-p moves on at once, and takes no +',
  prints,
  'getopts -p a o -a +a; echo $OPTIND; getopts -p a o -a +a; echo $?',
  '2\n1\n',
);
