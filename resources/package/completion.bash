# shellcheck shell=bash
# Completes tapeyard and tapeyard-cli. Commands and options come from the program's own help.

_tapeyard_words() {
    local program=${COMP_WORDS[0]} typed=${COMP_WORDS[COMP_CWORD]} commands
    local -a command=()
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --lang) echo en de ja && return ;;
    --policy) [[ ${COMP_WORDS[1]} == cache ]] || echo plain foreground declustering replication adaptive && return ;;
    --theme) echo dark light && return ;;
    --page) echo floor requests cassettes files alarms history compare workload layout start && return ;;
    esac

    if [[ $program == *-cli ]]; then
        commands=$("$program" --help 2>/dev/null | sed -nE 's/^  ([a-z-]+( [a-z-]+)?)  .*/\1/p')
        command=("${COMP_WORDS[1]}")
        if ((COMP_CWORD == 1)); then
            cut -d ' ' -f 1 <<<"$commands" | sort -u
            return
        elif ! grep -qxF -e "${COMP_WORDS[1]}" <<<"$commands"; then
            ((COMP_CWORD > 2)) || awk -v first="${COMP_WORDS[1]}" '$1 == first { print $2 }' <<<"$commands"
            command+=("${COMP_WORDS[2]}")
        fi
    fi
    [[ $typed != -* ]] ||
        "$program" "${command[@]}" --help 2>/dev/null | sed -nE 's/^  (-[a-z], )?(--[a-z-]+).*/\2/p'
}

_tapeyard() {
    mapfile -t COMPREPLY < <(compgen -W "$(_tapeyard_words)" -- "${COMP_WORDS[COMP_CWORD]}")
}

complete -o default -F _tapeyard tapeyard tapeyard-cli
