#pragma once

#include "ui/settings/versioned_file.h"

namespace nacre::ui {

// The saved layout. It belongs to one window at a time, so that a second window neither repeats the first one's tabs
// nor overwrites them.
class LayoutStore {
public:
    LayoutStore();
    ~LayoutStore();
    LayoutStore(const LayoutStore&) = delete;
    LayoutStore& operator=(const LayoutStore&) = delete;

    // Takes the layout and returns it, unless another window has it.
    QJsonObject claim();
    // Does nothing without the claim, or if nothing changed. Returns false only when saving fails.
    bool save(const QJsonObject& layout);
    const QString& problem() const { return file_.problem(); }

private:
    VersionedFile file_;
    int lockedFolder_ = -1;
    bool claimed_ = false;
    QJsonObject saved_;
};

} // namespace nacre::ui
