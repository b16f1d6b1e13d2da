#!/usr/bin/env tzsh
# Reports the largest and the newest files in a tree.
#
#   tree-report.zsh [-n COUNT] [FOLDER]

emulate -L zsh
zmodload zsh/datetime
zmodload -F zsh/stat b:zstat

usage() {
  print -u2 "usage: ${ZSH_ARGZERO:t} [-n COUNT] [FOLDER]"
  exit 2
}

# Sets REPLY to a size as people read it, such as 1.5K.
readable_size() {
  local -F size=$1
  local -a units=(B K M G T P)
  local -i unit=1
  for (( ; size >= 1024 && unit < $#units; unit++ )) (( size /= 1024 ))
  printf -v REPLY '%.*f%s' $(( unit > 1 )) $size $units[unit]
}

# Prints a heading, then a line for each of the files that follow it.
list_files() {
  local file changed
  local -A info
  print "\n$1"
  for file in $argv[2,-1]; do
    zstat -H info -- $file || continue
    readable_size $info[size]
    strftime -s changed '%F %R' $info[mtime]
    printf '%8s  %s  %s\n' $REPLY $changed ${(V)file}
  done
}

count=5
while getopts n: option; do
  [[ $option == n && $OPTARG == <1-> ]] || usage
  count=$OPTARG
done
shift OPTIND-1
(( $# <= 1 )) || usage
cd -q -- ${${1:-.}:a} || exit

files=(**/*(.DN))
sizes=()
(( $#files == 0 )) || zstat -A sizes +size -- $files || exit
integer total
for size in $sizes; (( total += size ))
readable_size $total
print "$#files files, $REPLY"

(( $#files > 0 )) || exit 0
list_files Largest **/*(.DOL[1,count])
list_files Newest **/*(.Dom[1,count])
