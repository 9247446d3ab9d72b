# Where the program goes, and what is never overwritten.
put src/hello.tool.sh 'echo "hello $*"'
compile src/hello.tool.sh
prints 'hello --help -o' ./hello.tool --help -o
compile -oattached src/hello.tool.sh
prints 'hello a' ./attached a
compile - -o piped <src/hello.tool.sh
prints 'hello b' ./piped b

for name in '-dash' 'two words' "it's \"so\"" 'a*/b??)%s\n'; do
    put "./$name.sh" 'echo odd'
    compile -o "./$name" -- "$name.sh"
    prints odd "./$name"
done

put plain 'echo plain'
ln plain hard
ln -s plain soft
refuses 1 '*would overwrite the input*' compile plain
refuses 1 '*would overwrite the input*' compile plain -o hard
refuses 1 '*would overwrite the input*' sh2c --emit-c plain -o soft
# shellcheck disable=SC2094 # the mistake under test
refuses 1 '*would overwrite the input*' compile - -o plain <plain
put user.sh '. ./plain'
refuses 1 '*would overwrite the input*' compile --bundle user.sh -o plain
same 'echo plain' "$(cat plain)"

# A pipe is written to, and a link is followed.
mkfifo pipe
cat pipe >through &
compile plain -o pipe
wait
[ -p pipe ]
chmod +x through
prints plain ./through
put target old
ln -s target link
compile plain -o link
[ -L link ]
prints plain ./target
prints '' compile plain -o /dev/null

(umask 027 && compile plain -o masked && sh2c --emit-c plain -o masked.c)
same '750 640' "$(stat -c %a masked) $(stat -c %a masked.c)"
sh2c --emit-c plain | cmp - masked.c
files_are "$TMPDIR"
