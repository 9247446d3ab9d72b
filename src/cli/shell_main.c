#include "src/cli/shell.h"

int main(int argc, char **argv)
{
    return sh2c_shell_main(argc, argv);
}
