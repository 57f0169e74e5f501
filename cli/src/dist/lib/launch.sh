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

# The JVM's own messages must never mix with the data on standard output.
options="-XX:+DisplayVMOutputToStderr -Xlog:disable -XX:-UsePerfData -Xss2m"
# Buffers are reused, so the simplest collector and a small young generation keep memory flat.
case "$JAVA_OPTS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS" in
  *-XX:+Use*GC*) ;;
  *) options="$options -XX:+UseSerialGC -Xmn8m" ;;
esac

set -f
exec "$java" $options -Dbitfold.terminals=$terminals $JAVA_OPTS -jar "$jar" "$@"
