# shellcheck shell=sh
# What the launchers of a checkout and of an archive share. They read it with the dot command.

fail() {
  printf 'betabem: %s\n' "$1" >&2
  exit 70
}

# Takes a version such as 17.0.2, 21-ea or 1.8.0_392.
require_java_17() {
  major=${1%%[!0-9]*}
  [ "${major:-17}" -ge 17 ] ||
    fail "$java is Java $1; install a JDK 17 or newer, or point JAVA_HOME to one"
}

# Slow, so it is kept for first runs.
ask_java_version() {
  require_java_17 "$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')"
}

# Sets java.
find_java() {
  if [ -z "${JAVA_HOME:-}" ]; then
    java=$(command -v java) || fail "Java was not found; install a JDK 17 or newer, or set JAVA_HOME"
    return
  fi
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; set it to a JDK 17 or newer"
  if [ -r "$JAVA_HOME/release" ]; then
    while IFS='="' read -r key _ version; do
      [ "$key" != JAVA_VERSION ] || require_java_17 "${version%\"}"
    done <"$JAVA_HOME/release"
  fi
}

# Writes the archive of the classes that small jobs load. It is a static one, made from a list,
# because a dynamic one leaves out picocli. An empty archive records that this Java cannot make one.
archive_classes() (
  draft=$archive.$$
  mkdir -p "$draft" || exit 0
  trap 'rm -rf "$draft"' EXIT
  trap 'exit 130' HUP INT TERM
  find "${archive%/*}" -name 'classes-*.jsa*' -prune -mtime +30 -exec rm -rf {} + || :
  if ! "$java" -XX:+UseSerialGC -XX:DumpLoadedClassList="$draft/list" -cp "$jar" \
    betabem.cli.Rehearsal "$draft" ||
    ! "$java" -XX:+UseSerialGC -Xshare:dump -XX:SharedClassListFile="$draft/list" \
      -XX:SharedArchiveFile="$draft/archive" -cp "$jar"; then
    rm -f "$draft/archive"
    true >"$draft/archive"
  fi
  mv -f "$draft/archive" "$archive"
)

# jit.options silences Java, which would then refuse a bad heap size without a word.
check_user_options() {
  set --
  for option in ${BETABEM_JAVA_OPTS:-}; do
    case $option in -Xm* | -Xss* | -XX:*) set -- "$@" "$option" ;; esac
  done
  [ $# -eq 0 ] || refusal=$("$java" "$@" -version 2>&1) ||
    fail "Java refuses BETABEM_JAVA_OPTS: $refusal"
}

# Takes the jar, the folder of jit.options, a folder for class archives (or nothing), and the
# user's arguments. It does not return.
launch() {
  jar=$1 config=$2 cache=$3
  shift 3

  # An archive suits one Java and one jar, so its name changes with either.
  # shellcheck disable=SC2012 # The listing is not parsed.
  key=$(LC_ALL=C TZ=UTC0 ls -lLin -- "$java" "$jar" | cksum)
  archive=$cache/classes-${key%%[!0-9]*}.jsa
  if [ ! -e "$archive" ]; then
    ask_java_version
    # The user's own options could clash with those of the archive's runs.
    [ -z "$cache" ] || (
      unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
      archive_classes
    ) </dev/null >/dev/null 2>&1 || :
  fi

  # Java's own warnings would go to standard output, among the results.
  options="-XX:-UsePerfData -Xlog:disable -Xlog:all=warning,cds*=off:stderr"
  case "${BETABEM_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) ;;
    *) options="$options -XX:+UseSerialGC" ;; # The collector that starts fastest.
  esac
  # Java would write classes to speed up reflection, which only reading the command line uses.
  options="$options -Dsun.reflect.inflationThreshold=1000000"
  if [ -t 2 ] && [ "${TERM:-}" != dumb ]; then
    options="$options -Dbetabem.terminal=true"
  fi

  set -f
  check_user_options
  # shellcheck disable=SC2086 # The options are meant to be split into words.
  set -- "@$config/jit.options" -XX:CompilerDirectivesFile="$config/jit.json" \
    $options ${BETABEM_JAVA_OPTS:-} -jar "$jar" "$@"
  [ ! -s "$archive" ] || set -- -XX:SharedArchiveFile="$archive" "$@"
  exec "$java" "$@"
}
