/* Linked into a coverage build with --wrap=_exit, so that a forked shell's lines are counted. */
void __gcov_dump(void);
void __gcov_reset(void);
_Noreturn void __real__exit(int status);
_Noreturn void __wrap__exit(int status);

_Noreturn void __wrap__exit(int status)
{
    __gcov_dump();
    /* After vfork the parent shares the note that the counts are saved, and must forget it. */
    __gcov_reset();
    __real__exit(status);
}
