libsh2c_a_SOURCES += \
	runtime/builtins/process/exec.c \
	runtime/builtins/process/jobs.c \
	runtime/builtins/process/kill.c \
	runtime/builtins/process/resume.c \
	runtime/builtins/process/rows.def \
	runtime/builtins/process/times.c \
	runtime/builtins/process/trap.c \
	runtime/builtins/process/ulimit.c \
	runtime/builtins/process/umask.c \
	runtime/builtins/process/wait.c
