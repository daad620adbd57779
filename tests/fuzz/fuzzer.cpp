// libFuzzer's entry point. NACRE_FUZZ_TARGET names the target.
#include "tests/fuzz/targets.h"

#include <cstdint>
#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const name = std::getenv("NACRE_FUZZ_TARGET");
    static const nacre::fuzz::Target target = nacre::fuzz::prepareTarget(name != nullptr ? name : "");
    target({reinterpret_cast<const char*>(data), size});
    return 0;
}
