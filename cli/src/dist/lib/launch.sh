# Starts Java on "$jar" with the caller's arguments. This file lies in "$lib". Start-up archives are
# kept in "$cache", unless that is empty. If Java is missing, it exits with "$failed".
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
java=$(command -v "$java") || { echo "bitfold: Java 17 or later is needed; set JAVA_HOME or the PATH" >&2; exit $failed; }

# Under an ASCII locale, or one that is not installed, Java cannot open a file whose name has other
# letters. A UTF-8 locale takes its place, unless the user has another encoding that works.
use_locale() {
  for name; do
    case $(env LC_ALL="$name" locale charmap 2>/dev/null) in
      '' | ANSI_* | *ASCII) ;;
      *) export LC_ALL="$name" && return ;;
    esac
  done
  return 1
}
own=${LC_ALL:-${LC_CTYPE:-$LANG}}
# grep still reads patterns in the locale that the user has.
locale=$own
case $own in C | POSIX | *.[uU][tT][fF]*) own= ;; esac
# Asking takes time, and BusyBox and musl have no "locale" program to ask.
if [ -z "$own" ] && [ -d /usr/lib/locale/C.utf8 ] || ! command -v locale >/dev/null; then
  export LC_ALL=C.UTF-8
else
  use_locale $own C.UTF-8 en_US.UTF-8 || use_locale $(locale -a 2>/dev/null | grep -ai 'utf-*8')
fi

terminals=
for descriptor in 0 1 2; do [ -t $descriptor ] && terminals=$terminals$descriptor; done

# Each arena reserves addresses that are never used, which fails under "ulimit -v".
export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"
# The user's options, in the order in which Java reads them.
given="$JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $JAVA_OPTS $_JAVA_OPTIONS"
case $given in
  *-XX:+Use*GC*) collector= ;;
  *) collector=@$lib/collector.options ;;
esac
has_small_limit() {
  heap= memory=
  for option in $given; do
    case $option in
      *-Xmx* | *-XX:MaxHeapSize=*) heap=${option##*[x=]} ;;
      *-XX:MaxRAM=*) memory=${option##*=} ;;
    esac
  done
  limit=${heap:-$memory}
  # Java's variables may quote an option. A size that cannot be read counts as small.
  limit=${limit%[\"\']}
  case $limit in
    '' | *[gGtT]) false ;;
    *[mM]) ! [ "${limit%?}" -ge 256 ] ;;
    *[kK]) ! [ "${limit%?}" -ge $((256 << 10)) ] ;;
    *) ! [ "$limit" -ge $((256 << 20)) ] ;;
  esac 2>/dev/null
}
# The old generation is not collected before it has reached its first size. A fixed size could pass
# a small limit, so under one the heap starts as large as it may become.
case $given in
  *-Xms* | *InitialHeapSize* | *MinHeapSize* | *InitialRAM*) options= ;;
  *) has_small_limit && options=-XX:InitialRAMPercentage=100 || options=-Xms96m ;;
esac
# Match tables and suffix arrays are read at random, and miss the TLB less in large pages.
[ -d /sys/kernel/mm/transparent_hugepage ] && options="$options -XX:+UseTransparentHugePages"

# The optimising compiler, and the profiling before it, cost more than they save in a job of under
# a second. That is one at a fast level, on regular files of this many bytes in all.
is_short_job() (
  most=50000000
  previous= command=$1
  for argument; do
    shift
    case $command in grep | cat)
      most=16000000
      [ -e "$argument" ] && set -- "$@" "$argument"
      continue
    esac
    case $previous in -o | -D | -T | --format) previous= && continue ;; esac
    case $argument in
      -T* | -o | -D | --rm | compress) ;;
      --format*) most=25000000 ;;
      - | -*[!cdfknqtvz123]* | -*[123][123]* | analyze | compare | explain | recover) exit 1 ;;
      -*[dt]* | decompress | test) most=16000000 ;;
      -*) ;;
      *) set -- "$@" "$argument" ;;
    esac
    previous=$argument
  done
  [ $# -gt 0 ] && files=$(ls -dlLn -- "$@") || exit 1
  while read -r mode _ _ _ size _; do
    # A name may hold a line break, and what follows that must never be evaluated.
    case $size in '' | *[!0-9]*) exit 1 ;; esac
    case $mode in -*) most=$((most - size)) ;; *) exit 1 ;; esac
  done <<END
$files
END
  [ $most -ge 0 ]
)
is_short_job "$@" </dev/null >/dev/null 2>&1 && short=-XX:TieredStopAtLevel=1 || short=

set -- -jar "$jar" "$@"
# Java refuses our class-data archive beside some of these, and the rest replace it.
case $given in
  *-XX:AOT* | *-Xshare* | *SharedArchive* | *SharedClassList* | *ArchiveClasses* | *DumpLoadedClass*) ;;
  *) . "$lib/archive.sh" && [ -s "$archive" ] && set -- -XX:SharedArchiveFile="$archive" "$@" ;;
esac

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
exec "$java" "@$lib/jvm.options" ${collector:+"$collector"} $options $short -Dbitfold.terminals=$terminals \
  -Dbitfold.locale="$locale" $JAVA_OPTS "$@"
