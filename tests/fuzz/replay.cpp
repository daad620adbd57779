// Gives saved inputs to a target, without libFuzzer.
#include "tests/fuzz/targets.h"

#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>

int main(int argc, char** argv) {
    using namespace nacre::fuzz;
    try {
        require(argc == 3, "usage: fuzz_replay TARGET FOLDER");
        const Target target = prepareTarget(argv[1]);
        require(!std::filesystem::is_empty(argv[2]), "there are no inputs");
        for (const auto& entry : std::filesystem::directory_iterator(argv[2])) {
            std::cerr << entry.path().string() << '\n';
            std::ifstream file(entry.path(), std::ios::binary);
            target(std::string(std::istreambuf_iterator<char>(file), {}));
        }
    } catch (const std::exception& error) {
        std::cerr << "failed: " << error.what() << '\n';
        return 1;
    }
    return 0;
}
