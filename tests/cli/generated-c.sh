# The C for any script compiles without a warning, and the script's text stays text in it.
compilers=$CC
! command -v clang >/dev/null || compilers="$compilers clang"

mkdir 'odd *'
name='odd */ "name" ??).sh'
cat >"$name" <<'END'
#!/bin/bash
# a comment with */ and /* and a trigraph ??/
f-1() { for int in '??/' '*/' '\' '"' '%s' $'\001\377\n7'; do
    case $int in '??/' | \\ | \") main=$int${int//\"/??=} ;; *) main=$int ;; esac
    printf '%s|' "$main"
done; }
f.1() { ((1 == 1 && x < x || (x > 0) == 2)) || f-1; }
f.1
END
compile "./$name" -o odd
bash "./$name" >expected
./odd | cmp - expected

for script in "./$name" "$STAGE"/tests/scripts/guards/*.sh; do
    sh2c --emit-c "$script" -o script.c 2>/dev/null
    for compiler in $compilers; do
        "$compiler" -std=c11 -Wall -Wextra -Werror -fsyntax-only -I"$STAGE/include" script.c ||
            fail "$compiler warns about the C for $script"
    done
done

# The text is left out when nothing can ask for it.
put private.sh '# a private remark' 'echo "${1-}"'
compile private.sh
lacks private 'private remark'
