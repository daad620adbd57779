#include "ui/lessons/scratch_folder.h"

#include <QDir>

namespace nacre::ui {

ScratchFolder::ScratchFolder() : QTemporaryDir(QDir::temp().absoluteFilePath("nacre-lesson-XXXXXX")) {
    if (isValid()) {
        // Its input ends when this process does, however that happens.
        janitor_.start("/bin/sh", {"-c", R"(trap '' HUP INT TERM; read -r _; exec rm -rf -- "$0")", path()});
    }
}

ScratchFolder::~ScratchFolder() {
    janitor_.closeWriteChannel();
    janitor_.waitForFinished();
}

} // namespace nacre::ui
