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

# These are how tar and most scripts call it. On a pipe, the program need not be asked about them.
case $#:$1 in
  0: | 1:-c | 1:-d | 1:-cd | 1:-dc) [ -f /dev/stdin ] && answer= || answer=100 ;;
  *) answer= ;;
esac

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
start() {
  exec "$java" "@$lib/jvm.options" ${collector:+"$collector"} $options $compilers -Dbitfold.terminals=$terminals \
    -Dbitfold.locale="$locale" $JAVA_OPTS "$@"
}

# Java first starts without its optimising compiler. The program does a short job at once. For any
# other it reads nothing, and its status says how to start it again. The class Start has the reasons.
compilers=-XX:TieredStopAtLevel=1
if [ -z "$answer" ]; then
  (start -Dbitfold.launcher=$$ "$@")
  answer=$?
fi
case $answer in
  100) start "$@" ;;
  101) compilers= && start "$@" ;;
esac
exit $answer
