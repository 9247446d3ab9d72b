#!/bin/sh
# Finding programs, remembering them, and running a file that has no #! line.
mkdir early late
PATH=$PWD/early:$PWD/late:$PATH
make_tool() { echo "echo $1 \"\$1\" \"[\$private]\"" >"$1/tool" && chmod +x "$1/tool"; }
private=secret
make_tool late
echo "$(tool first)"
make_tool early
tool "a subshell leaves nothing remembered"
rm early/tool
tool "a path that has gone is looked for again"
hash -r
tool found
make_tool early
(PATH=$PWD/early:$PATH; tool "under another PATH")
tool remembered
hash -r
tool forgotten
chmod -x early/tool late/tool
hash -r
tool 2>/dev/null
echo "not executable: $?"
./early 2>/dev/null
echo "a folder: $?"
no_such_tool 2>/dev/null
echo "unknown: $?"
PATH= command -p ls -d late
