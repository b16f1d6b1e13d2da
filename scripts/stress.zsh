# Trials too slow for the test suite: `bin/tzsh -f scripts/stress.zsh [TRIAL...]`. At most 20 children live at once.
emulate -L zsh
scratch=$(mktemp -d) || exit
TMPPREFIX=$scratch/z

no_children() {
  local children
  read -r children </proc/$$/task/$$/children
  [[ -z $children ]]
}

# 2,000 background jobs lose no status and leave no zombie.
trial_jobs() {
  local -a pids
  local pid
  repeat 100; do
    pids=()
    repeat 20 { sh -c 'exit 3' & pids+=($!) }
    for pid in $pids; do
      wait $pid
      (( $? == 3 )) || return 1
    done
  done
  no_children
}

# 2,000 background jobs that nobody waits for, half of them disowned, leave no zombie either.
trial_strays() {
  local -i deadline
  repeat 100; do
    repeat 10 { /bin/true & /bin/true &! }
    deadline=SECONDS+60
    until no_children; do (( SECONDS < deadline )) || return 1; done
  done
}

# 10,000 forks while garbage piles up. Setting a trap makes a subshell a real process.
trial_forks() {
  local -a garbage
  repeat 10000; do
    garbage=({1..2000})
    ( trap : USR1; garbage=({1..2000}); exit 5 )
    (( $? == 5 )) || return 1
  done
  no_children
}

# 100,000 mixed commands leave no descriptor or temporary file.
trial_leaks() {
  local line
  mixed() { line=$(print a); read line <<<b; : =(print c); print d | read line; print e >/dev/null }
  mixed
  local -a before=(/proc/$$/fd/*)
  repeat 20000 mixed
  local -a after=(/proc/$$/fd/*) left=($scratch/*(N))
  (( $#before == $#after && $#left == 0 ))
}

# 2,000 children keep their statuses while another process signals the shell as fast as it can.
trial_signals() {
  local -i caught lost rounds
  local storm output
  trap '(( ++caught ))' USR1
  sh -c 'while kill -USR1 $PPID; do :; done' &
  storm=$!
  # On a busy machine the storm is weaker, and the trial goes on for longer.
  while (( ++rounds <= 1000 || caught <= 1000 && rounds <= 100000 )); do
    sh -c 'exit 7'
    (( $? == 7 || ++lost ))
    output=$(sh -c 'echo a; exit 9')
    [[ $? = 9 && $output = a ]] || (( ++lost ))
  done
  trap '' USR1
  kill $storm
  wait
  (( lost == 0 && caught > 1000 )) && no_children
}

(( $# )) || set -- jobs strays forks leaks signals
failures=0
for name; do
  if trial_$name; then print "ok: $name"; else print "FAILED: $name"; (( ++failures )); fi
done
rm -r $scratch
exit $failures
