# Bash completion for fivebyte. Everything offered is read from the program's own help.

# The words of a description that ends "a, b or c" or "a, b, c", alone or after a colon.
_fivebyte_choices() {
  local list='(: |  )([a-z0-9-]+((, | or )[a-z0-9-]+)+)$'
  [[ $1 =~ $list ]] || return 1
  list=${BASH_REMATCH[2]//,/}
  echo "${list/ or / }"
}

_fivebyte_offer() { mapfile -t COMPREPLY < <(compgen -P "${3:-}" -W "$1" -- "$2"); }

_fivebyte_options() { grep -oE '^  -[^ ]+' <<<"$1" | tr , '\n'; }

# What follows an option. Fails if the help's line for it shows no value.
_fivebyte_value() {
  local line=$1 word=$2 choices valued='^  [^ ]+ ([A-Z][^ ]*)'
  [[ $line =~ $valued ]] || return 1
  if [[ ${BASH_REMATCH[1]} == @(FILE|FOLDER|OUT)* ]]; then
    compopt -o default 2>/dev/null
  elif [[ ${BASH_REMATCH[1]} == *'|'* ]]; then # N|max
    _fivebyte_offer "${BASH_REMATCH[1]#*|}" "$word"
  elif choices=$(_fivebyte_choices "$line"); then
    _fivebyte_offer "$choices" "${word##*,}" "${word%"${word##*,}"}"
  fi
  return 0
}

_fivebyte() {
  local program=${1/#\~/$HOME} word=$2 previous=$3 command=${COMP_WORDS[1]} help choices
  COMPREPLY=()
  if ((COMP_CWORD == 1)) || [[ $command == help ]]; then
    help=$("$program" --help 2>/dev/null)
    _fivebyte_offer "$(sed -n '/^Commands:/,/^$/s/^  \([a-z0-9]*\) .*/\1/p' <<<"$help")" "$word"
  else
    help=$("$program" help "$command" 2>/dev/null)
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]} # bash splits --fix=all in three
    if [[ $previous =~ ^-[a-z0-9-]+$ ]]; then
      _fivebyte_value "$(grep -E "^  (-.,)?${previous}[ ,]" <<<"$help")" "$word" && return
    fi
    if ((COMP_CWORD == 2)) && choices=$(_fivebyte_choices "$(grep '^  ACTION ' <<<"$help")"); then
      _fivebyte_offer "$choices" "$word"
    elif [[ $help == *$'\n  FILE '* ]]; then
      compopt -o default 2>/dev/null
    fi
  fi
  [[ $word != -* ]] || _fivebyte_offer "$(_fivebyte_options "$help")" "$word"
}

complete -F _fivebyte fivebyte
