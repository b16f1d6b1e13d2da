// The functions and variables that every shell starts with.

/** Functions that are a primitive of the same name, less any `%` and `-`. */
export const primitiveFunctions =
  `access bg catch echo exec fg forever fork if jobs limit newpgrp result throw time umask
  unwind-protect wait while %and %apids %batch-loop %close %count %dup %exit-on-false %flatten %fsplit %here %home
  %interactive-loop %is-interactive %newfd %not %one %openfile %or %pipe %readfrom %run %seq %split %var %whatis
  %write-history %writeto`.split(/\s+/);

export const prelude = String.raw`
fn-. = $&dot
fn-vars = $&listvars
fn-%parse = $&parseinput
fn-true = $&result 0
fn-false = $&result 1
fn-break = $&throw break
fn-exit = $&throw exit
fn-return = $&throw return
fn-eval = $&noreturn @ words { '{'^<={$&flatten ' ' $words}^'}' }

fn-%open = %openfile r
fn-%create = %openfile w
fn-%append = %openfile a
fn-%open-write = %openfile r+
fn-%open-create = %openfile w+
fn-%open-append = %openfile a+

fn-%eval-noprint = $&noreturn @ command { $command }
fn-%eval-print = $&noreturn @ command { $&echo -- $command >[1=2]; $command }
fn-%noeval-noprint = {}
fn %noeval-print command { $&echo -- $command >[1=2] }

fn cd directory {
  if {~ $#directory 0} {
    if {~ $#home 1} { $&cd $home } { throw error cd 'cd: $home must be one directory' }
  } {
    $&cd $directory
  }
}
fn var names { for (line = <={%var $names}) echo -- $line }
fn whatis names { for (name = $names) echo -- <={%whatis $name} }
fn %pathsearch program { $&access -1exf -n $program -- $path }
fn %read { let (parts = <=$&read) if {~ $#parts 0} { result } { %flatten '' $parts } }
fn %backquote arguments {
  let ((status words) = <={$&backquote $arguments}) { bqstatus = $status; $&result $words }
}
fn %background command {
  apid = <={$&background $command}
  if %is-interactive { echo $apid >[1=2] }
}

set-noexport = $&setnoexport
set-signals = $&setsignals
set-history = $&sethistory
set-max-history-length = $&setmaxhistorylength
set-max-eval-depth = $&setmaxevaldepth
set-home = @ { local (set-HOME = ) HOME = $*; $&result $* }
set-HOME = @ { local (set-home = ) home = $*; $&result $* }
set-path = @ { local (set-PATH = ) PATH = <={$&flatten : $*}; $&result $* }
set-PATH = @ { local (set-path = ) path = <={$&fsplit : $*}; $&result $* }

noexport = noexport pid signals apid bqstatus matchexpr path home fn-%dispatch
ifs = ' ' \t \n
prompt = '; ' ''
home = /
path = /usr/local/bin /usr/bin /bin
max-eval-depth = 640
max-history-length = 5000
`;
