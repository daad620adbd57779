#include "shellcore/state/traps.h"

namespace nacre {

bool TrapTable::anyRuns() const {
    for (int condition = kExit; condition < kDebug; ++condition) {
        if ((*this)[condition].runs()) {
            return true;
        }
    }
    return (*this)[kError].runs();
}

} // namespace nacre
