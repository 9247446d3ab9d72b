#!/bin/bash
help -s pwd; help -s pus
help -d cd | cut -c1-5
help -m pwd | head -n 1
help pwd | head -n 1
help 'p?pd' | grep -c '^popd: '
help | grep -c 'popd \['
pwd --help | head -n 1
help no-such-topic 2>/dev/null; echo "unknown $?"
