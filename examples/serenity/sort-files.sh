#!/usr/bin/env Shell
# Says which folder each file belongs in, and with --move puts it there.
#
#   sh2c sort-files.sh && ./sort-files --move *
argsparser_parse --general-help 'Sort files into folders by their names.' \
    --add-option move --type bool --long-name move --short-name m --help-string 'Move them' \
    --add-positional-argument files --min 1 --max 100000 --help-string 'The files to sort' \
    -- $0 $* || exit 2

file_under(folder file) {
    echo "$file -> $folder/"
    if test $move = true {
        mkdir -p $folder && mv -- $file $folder
    }
}

for file in $files {
    match $file {
        (?:IMG_(?<year>\d{4})\d{4}.*\.jpe?g) { file_under "pictures/$year" $file }
        *.jpg | *.png { file_under pictures $file }
        *.tar.* as (name) { file_under "archives/$name" $file }
        * { file_under other $file }
    }
}
