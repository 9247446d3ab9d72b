// A C++ program that runs a compiled script, and collects what it prints in a string.
#include <iostream>
#include <memory>
#include <sh2c/sh2c.h>
#include <string>

extern "C" const sh2c_script greet;

static void append(const char *bytes, size_t size, void *text)
{
    static_cast<std::string *>(text)->append(bytes, size);
}

int main(int, char **argv)
{
    std::unique_ptr<sh2c, decltype(&sh2c_free)> sh(sh2c_new(), sh2c_free);
    if (!sh)
        return 1;

    std::string output;
    sh2c_on_output(sh.get(), append, &output);
    int status = sh2c_run(sh.get(), &greet, argv + 1);
    std::cout << "the script wrote " << output.size() << " bytes:\n" << output;
    return status;
}
