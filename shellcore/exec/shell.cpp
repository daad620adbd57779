#include "shellcore/exec/interpreter.h"
#include "shellcore/process/jobs.h"

namespace nacre {

Shell::Shell()
    : signals(std::make_unique<Signals>(*this)), jobs(std::make_unique<Jobs>(*this, *signals)),
      interpreter(std::make_unique<Interpreter>(*this)) {}

Shell::~Shell() = default;

void Shell::needOwnProcess() {
    interpreter->needOwnProcess();
}

void Shell::serveSignals() {
    interpreter->handleSignals();
}

} // namespace nacre
