#pragma once

namespace nacre {

class Shell;

/// Offers the shell to the front end's debugger. Call it once the link is attached, before any command runs.
/// With `waitForFrontEnd` it returns only when the breakpoints have come. A restricted shell is never debugged.
void attachDebugger(Shell& shell, bool waitForFrontEnd);

} // namespace nacre
