# Starts Java on "$jar" with the caller's arguments. Start-up archives are kept in "$cache".
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
java=$(command -v "$java") || { echo "bitfold: Java 17 or later is needed; set JAVA_HOME or the PATH" >&2; exit 1; }

# Under an ASCII locale, Java cannot open a file whose name has other letters.
case ${LC_ALL:-${LC_CTYPE:-$LANG}} in
  *.[iI][sS][oO]* | *.[eE][uU][cC]* | *.KOI8* | *.GB* | *.BIG5*) ;;
  *) if [ -d /System/Library ]; then LC_ALL=en_US.UTF-8; else LC_ALL=C.UTF-8; fi; export LC_ALL ;;
esac

terminals=
for descriptor in 0 1 2; do [ -t $descriptor ] && terminals=$terminals$descriptor; done

# By default Java reserves gigabytes of addresses that it never uses, and fails under "ulimit -v".
export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"
small="-XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=64m"
options="$small -XX:+DisplayVMOutputToStderr -Xlog:disable -XX:-UsePerfData -Xss2m"
# Buffers are reused, so the simplest collector and a small young generation keep memory flat.
# Large arrays go straight to the old generation, since copying them there stops all threads.
given="$JAVA_OPTS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS"
case $given in
  *-XX:+Use*GC*) ;;
  *) options="$options -XX:+UseSerialGC -Xmn8m -XX:PretenureSizeThreshold=256k" ;;
esac
# The old generation is not collected before it has reached its first size.
case $given in
  *-Xm[sx]* | *HeapSize* | *RAM*) ;;
  *) options="$options -Xms96m" ;;
esac
# Match tables and suffix arrays are read at random, and miss the TLB less in large pages.
[ -d /sys/kernel/mm/transparent_hugepage ] && options="$options -XX:+UseTransparentHugePages"
# A loop leaves the interpreter soon, but only a truly hot one goes on to the optimising compiler.
options="$options -XX:Tier3MinInvocationThreshold=2 -XX:Tier3BackEdgeThreshold=8000"
options="$options -XX:Tier4InvocationThreshold=200000 -XX:Tier4MinInvocationThreshold=3"
options="$options -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=400000"

# The optimising compiler, and the profiling before it, cost more than they save in a job of under
# a second. That is one at a fast level, on regular files of this many bytes in all.
is_short_job() (
  most=50000000
  previous=
  for argument; do
    shift
    case $previous in -o | -T) previous= && continue ;; esac
    case $argument in
      -T* | -o | --rm | compress) ;;
      - | -*[!cdfkqtv123]* | analyze | compare | explain | recover) exit 1 ;;
      -*[dt]* | decompress | test) most=16000000 ;;
      -*) ;;
      *) set -- "$@" "$argument" ;;
    esac
    previous=$argument
  done
  [ $# -gt 0 ] && files=$(ls -dlLnq -- "$@") || exit 1
  while read -r mode _ _ _ size _; do
    case $mode in -*) most=$((most - size)) ;; *) exit 1 ;; esac
  done <<END
$files
END
  [ $most -ge 0 ]
)
is_short_job "$@" </dev/null >/dev/null 2>&1 && short=-XX:TieredStopAtLevel=1 || short=

# A class-data archive more than halves the start-up time. It is made once for each Java and jar, by
# a rehearsal. If that fails an empty file takes its place, which Java ignores in silence.
make_archive() (
  mkdir -p "$cache" && work=$(mktemp -d "$cache/trial.XXXXXX") || exit
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' INT TERM
  rm -f "$archives"-*.jsa
  : >"$archive"
  BITFOLD_PLUGINS= "$java" $options -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$work/classes" \
    -Dbitfold.rehearse="$work" -jar "$jar" &&
    "$java" $small -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/archive" -cp "$jar" &&
    mv -f "$work/archive" "$archive"
)
# The rehearsal may fail under a tight "ulimit -v", which must not slow down the runs without it.
archives=$({ printf '%s\n' "$java" "$jar"; ulimit -v 2>/dev/null; } | cksum)
archives=$cache/start-${archives%% *}
state=$(ls -lLni "$java" "$jar" 2>/dev/null | cksum)
archive=$archives-${state%% *}.jsa
[ -f "$archive" ] && ! [ "$jar" -nt "$archive" ] || { make_archive; } </dev/null >/dev/null 2>&1
set -- -jar "$jar" "$@"
[ -s "$archive" ] && set -- -XX:SharedArchiveFile="$archive" "$@"

# No option keeps all of the JVM's messages off descriptor 1, a crash report for one. So that becomes
# standard error, and the data leaves by a descriptor that is free.
{ true 9>&2; } || exec 2>/dev/null
for descriptor in 9 8 7 6 5 4 3; do
  if ! { true >&$descriptor; } 2>/dev/null; then
    { true 9>&1; } 2>/dev/null && eval "exec $descriptor>&1 >&2" && options="$options -Dbitfold.output=$descriptor"
    break
  fi
done

set -f
exec "$java" $options $short -Dbitfold.terminals=$terminals $JAVA_OPTS "$@"
