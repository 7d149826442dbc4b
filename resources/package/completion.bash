# shellcheck shell=bash
# Completes tapeyard and tapeyard-cli. Commands and options come from the program's own help, and barcodes and places
# from the site's status. Names are never expanded, as they come from files and devices.

# A word as it was typed, without its quoting.
_tapeyard_plain() {
    local word=${1/#\~\//$HOME/}
    word=${word#[\"\']}
    word=${word%[\"\']}
    # shellcheck disable=SC2162 # It is there to take the backslashes out.
    IFS= read word <<<"$word"
    printf '%s' "$word"
}

# Reads `status --json`, which has one key on a line, in order. Takes a word of the usage, as in BARCODE|DRIVE, and the
# command.
_tapeyard_names() {
    awk -F '"' -v kinds="$1" -v command="$2" '
        BEGIN { from = command == "unload" ? "/drive/" : command == "import" ? "/port/" : "/" }
        function number(text) { gsub(/[^0-9]/, "", text); return text + 0 }
        function offer(prefix, first, last,    at) {
            for (at = first; at <= last; ++at)
                if (kinds ~ /PLACE/ ? !((prefix at) in taken) : command != "unload" || (prefix at) in taken)
                    print prefix at
        }
        /^    "/ { list = $2 }
        list == "archivers" && /^        \{/ { ++count }
        list == "archivers" && $2 != "" { archiver[count, $2] = $2 == "name" ? $4 : number($3) }
        list == "cassettes" && $2 == "barcode" { barcode = $4 }
        list == "cassettes" && $2 == "place" { taken[$4]; if (kinds ~ /BARCODE/ && index($4, from)) print barcode }
        END {
            for (each = 1; each <= count; ++each) {
                name = archiver[each, "name"]
                if (kinds ~ /ARCHIVER|PLACE/)
                    print name
                if (kinds ~ /DRIVE|PLACE/)
                    offer(name "/drive/", 0, archiver[each, "drives"] - 1)
                if (kinds ~ /PLACE/) {
                    offer(name "/slot/", 1, archiver[each, "slots"])
                    offer(name "/port/", 1, archiver[each, "ports"])
                }
            }
        }'
}

# Takes the command's help, and the words between the command and the one that is being typed.
_tapeyard_operands() {
    local help=$1 kinds
    local -a usage operands=()
    shift
    while (($#)); do
        if [[ $1 != -* ]]; then
            operands+=("$1")
        elif [[ $help == *"  $1 <"* ]]; then
            shift
            (($#)) || return
        fi
        shift
    done
    read -ra usage < <(sed -nE '1{s/ (--|\[options).*//; s/.* SITE/SITE/p}' <<<"$help")
    ((${#operands[@]} && ${#usage[@]})) || return
    kinds=${usage[${#operands[@]}]}
    [[ -n $kinds || ${usage[-1]} != *...* ]] || kinds=${usage[-1]}
    [[ $kinds =~ BARCODE|PLACE|DRIVE|ARCHIVER ]] || return
    timeout 5 "${COMP_WORDS[0]}" status "$(_tapeyard_plain "${operands[0]}")" --json 2>/dev/null |
        _tapeyard_names "$kinds" "${COMP_WORDS[1]}"
}

_tapeyard_words() {
    local program=${COMP_WORDS[0]} typed=${COMP_WORDS[COMP_CWORD]} commands
    local -a command=()
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --lang) printf '%s\n' en de ja && return ;;
    --policy) [[ ${COMP_WORDS[1]} == cache ]] || printf '%s\n' plain foreground declustering replication adaptive && return ;;
    --theme) printf '%s\n' dark light && return ;;
    --page) printf '%s\n' floor requests cassettes files alarms history compare workload layout start && return ;;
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
    if [[ $typed == -* ]]; then
        "$program" "${command[@]}" --help 2>/dev/null | sed -nE 's/^  (-[a-z], )?(--[a-z-]+).*/\2/p'
    elif ((${#command[@]} == 1)); then
        _tapeyard_operands "$("$program" "${command[@]}" --lang en --help 2>/dev/null)" "${COMP_WORDS[@]:2:COMP_CWORD-2}"
    fi
}

_tapeyard() {
    local typed word
    typed=$(_tapeyard_plain "${COMP_WORDS[COMP_CWORD]}")
    COMPREPLY=()
    while IFS= read -r word; do
        [[ $word == "$typed"* ]] || continue
        # Within single quotes, it needs no more of them.
        [[ ${COMP_WORDS[COMP_CWORD]} == \'* && $word != *\'* ]] || printf -v word %q "$word"
        COMPREPLY+=("$word")
    done < <(_tapeyard_words)
}

complete -o default -F _tapeyard tapeyard tapeyard-cli
