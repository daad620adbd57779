#include "ui/window/layout_store.h"

#include <QDir>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace nacre::ui {
namespace {

constexpr int kLayoutVersion = 1;

} // namespace

LayoutStore::LayoutStore() : file_(statePath("layout.json"), kLayoutVersion) {}

LayoutStore::~LayoutStore() {
    if (lockedFolder_ >= 0) {
        close(lockedFolder_);
    }
}

// The lock is on the folder itself, so a window that is killed leaves no lock file behind.
QJsonObject LayoutStore::claim() {
    const QString folder = QFileInfo(file_.path()).path();
    QDir().mkpath(folder);
    lockedFolder_ = open(QFile::encodeName(folder).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    claimed_ = lockedFolder_ < 0 || flock(lockedFolder_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
    saved_ = claimed_ ? file_.load() : QJsonObject();
    return saved_;
}

bool LayoutStore::save(const QJsonObject& layout) {
    if (!claimed_ || layout == saved_) {
        return true;
    }
    if (!file_.save(layout)) {
        return false;
    }
    saved_ = layout;
    return true;
}

} // namespace nacre::ui
