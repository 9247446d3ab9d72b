libsh2c_a_SOURCES += \
	runtime/editor/commands.def \
	runtime/editor/display.c \
	runtime/editor/display.h \
	runtime/editor/keyboard.c \
	runtime/editor/keyboard.h \
	runtime/editor/keymap.c \
	runtime/editor/keymap.h \
	runtime/editor/line_editor.c \
	runtime/editor/line_editor.h \
	runtime/editor/matches.c \
	runtime/editor/matches.h \
	runtime/editor/modes.c \
	runtime/editor/modes.h \
	runtime/editor/notation.c \
	runtime/editor/notation.h \
	runtime/editor/preferences.def \
	runtime/editor/screen.c \
	runtime/editor/screen.h \
	runtime/editor/typing.c \
	runtime/editor/typing.h \
	runtime/editor/wide.c \
	runtime/editor/wide.h \
	runtime/editor/window.c \
	runtime/editor/window.h
