#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace nacre::ui {

// A private temporary folder that goes with this object, and also if the window is killed.
class ScratchFolder : public QTemporaryDir {
public:
    ScratchFolder();
    ~ScratchFolder();
    Q_DISABLE_COPY_MOVE(ScratchFolder)

private:
    QProcess janitor_;
};

} // namespace nacre::ui
