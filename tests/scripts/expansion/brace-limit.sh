#!/bin/bash
# A word that would become too many is refused before any is made.
(: {1..99999999999}) 2>&1 | sed 's/.*: //'
(: {1..999}{a,{1..999}}{1..999}) 2>/dev/null
echo "$?"
