# Sets "$archive" to the class-data archive for "$java" and "$jar" in "$cache", and makes it if it is
# missing. It more than halves the start-up time. An empty one marks an attempt that failed.
archive=
[ -n "$cache" ] || return 0

# Some builds of BusyBox lack cksum.
digest() { cksum "$@" 2>/dev/null || md5sum "$@" 2>/dev/null; }
# Java checks the jar's path, size and time. The name depends on nothing else that two hosts with one
# home folder may see differently. A rehearsal may fail under a tight "ulimit -v" and not without.
archive=$({ digest "$java" "$jar"; date -r "$jar" +%s; ulimit -v; } 2>/dev/null | digest)
archive=$cache/start-${archive%% *}.jsa

# The user's options may be for this run alone, so the archive is made without them.
rehearse() {
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS BITFOLD_PLUGINS
  "$java" "@$lib/jvm.options" "@$lib/collector.options" -Xms96m -XX:TieredStopAtLevel=1 \
    -XX:DumpLoadedClassList="$work/classes" -Dbitfold.rehearse="$work" -jar "$jar" &&
    "$java" "@$lib/jvm.options" -Xshare:dump -XX:SharedClassListFile="$work/classes" \
      -XX:SharedArchiveFile="$work/archive" -cp "$jar"
}

# A folder is named after the process that works in it. One that is old, or whose process is gone,
# is litter.
another_is_at_work() {
  for work in "$cache"/trial.*; do
    [ "${work##*.}" != $$ ] && kill -0 "${work##*.}" && [ -n "$(find "$work" -prune -mmin -5)" ] && return
    rm -rf "$work"
  done
  return 1
}

# Each Java that is in use keeps its archive, so only the oldest of many go.
drop_old_archives() {
  cd "$cache" && ls -t start-*.jsa | tail -n +5 | while read -r name; do rm -f "./$name"; done
}

make_archive() (
  mkdir -p "$cache" && ! another_is_at_work && work=$cache/trial.$$ && mkdir "$work" || exit 0
  trap 'rm -rf "$work"' EXIT
  trap 'exit 129' HUP
  trap 'exit 130' INT
  trap 'exit 143' TERM
  rehearse
  case $? in
    0) ;;
    129 | 130 | 137 | 143) exit 0 ;; # It was stopped, so the next run tries again.
    *) rm -f "$work/archive" && touch "$work/archive" ;;
  esac
  mv -f "$work/archive" "$archive" && drop_old_archives
)

# The cause of a failure, such as a full disk, may have passed a day later.
if [ ! -s "$archive" ] && [ -z "$(find "$archive" -mtime -1 2>/dev/null)" ]; then
  make_archive </dev/null >/dev/null 2>&1
  # Some shells go on after a signal that their child has caught.
  case $? in 129) exit 129 ;; 130) exit 130 ;; 143) exit 143 ;; esac
fi
