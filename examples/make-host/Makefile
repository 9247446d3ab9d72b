# make && ./host holiday.JPG todo.txt

CPPFLAGS += $(shell pkg-config --cflags sh2c)
LDLIBS += $(shell pkg-config --libs sh2c)

host: host.o rules.o

%.c: %.sh
	sh2c --emit-c --name=$* --bundle -MD $< -o $@

clean:
	rm -f host host.o rules.o rules.c rules.d

.PHONY: clean
.SECONDARY: rules.c
-include rules.d
