#compdef bitfold
# Completion for bash and zsh. The program is asked for its commands, flags and codecs, so plugins
# count too. File names are left to the shell, which knows best how to quote them.

# Takes the word at the cursor, then those before it. Prints the candidates, and succeeds if the word
# may also be a file name.
_bitfold_candidates() {
  local current="$1" program="$2" first='' previous='' word
  shift 2
  command -v "$program" >/dev/null || program=bitfold
  for word in "$@"; do
    case $word in
      --) return 0 ;;
      =) continue ;;
      -*) ;;
      *) first=${first:-$word} ;;
    esac
    previous=$word
  done
  case $previous in
    --codec | --try)
      [ "$previous" = --try ] || echo auto
      "$program" codecs | sed -n 's/^\([a-z][a-z0-9.-]*\) \[.*/\1/p'
      return 1
      ;;
    --format)
      "$program" --help | sed -n 's/^ *--format=\([^ ]*\).*/\1/p' | tr '|' '\n'
      return 1
      ;;
    -o | --output | --output-dir | --plugins | -D | --dictionary) return 0 ;;
  esac
  case $current in
    -*)
      # Flags stand at the start of a line, up to the first double space.
      "$program" --help "${first:--}" | sed -n 's/^ \{2,6\}\(-[^ ]*\( -[^ ]*\)*\).*/\1/p' |
        tr ' ' '\n' | sed 's/[=,].*//'
      return 1
      ;;
    *[!a-z]*) ;;
    *) [ -n "$first" ] || "$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z-]*[a-z]\) .*/\1/p' ;;
  esac
  return 0
} 2>/dev/null </dev/null

if [ -n "${ZSH_VERSION-}" ]; then
  _complete_bitfold() {
    local found files=yes before="${compstate[nmatches]}"
    set -- "${words[@]:0:$((CURRENT - 1))}"
    compset -P '--[^=]#=' && set -- "$@" "${IPREFIX%=}"
    found=$(_bitfold_candidates "$PREFIX" "$@") || files=
    compadd -- ${=found}
    [ -z "$files" ] || _files
    [ "${compstate[nmatches]}" -gt "$before" ]
  }
  command -v compdef >/dev/null || { autoload -Uz compinit && compinit; }
  compdef _complete_bitfold bitfold
  # Found through $fpath, this file is itself the function that zsh calls the first time.
  if [ "${funcstack[1]}" = _bitfold ]; then _complete_bitfold; fi
else
  _complete_bitfold() {
    local current="${COMP_WORDS[COMP_CWORD]}" found files=yes
    [ "$current" = = ] && current=
    found=$(_bitfold_candidates "$current" "${COMP_WORDS[@]:0:COMP_CWORD}") || files=
    COMPREPLY=()
    local IFS=$'\n' word
    for word in $found; do
      [[ $word == "$current"* ]] && COMPREPLY+=("$word")
    done
    # Bash adds file names only to an empty reply. A word that starts a command needs no quoting.
    if [ -n "$files" ] && [ ${#COMPREPLY[@]} -gt 0 ]; then
      compopt -o filenames 2>/dev/null
      while read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$current")
    fi
  }
  complete -o default -o bashdefault -F _complete_bitfold bitfold
fi
