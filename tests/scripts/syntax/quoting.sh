#!/bin/sh
# What quotes and backslashes mean depends on what they stand in.
text='a"b}'
printf '<%s>\n' a\ b 'c\d' "e\f\$\"" "${none-'g'}" "${none-"h\}"}" "${text#'a'}" "${text%\}}"
printf '<%s>\n' "`echo \"i  j\"`" "$(case k in k) echo ")";; esac)" l\
m
cat <<END; cat <<-'END'
\"$text\" \$ n\
o ${none-'p'}
END
	$text \
	END
