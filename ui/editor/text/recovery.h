#pragma once

#include "ui/editor/text/text_codec.h"

#include <QLockFile>

#include <memory>
#include <vector>

namespace nacre::ui {

struct UnsavedText {
    QString path; // Empty if the text was never saved.
    QString text;
    TextFormat format;
    QByteArray baseDigest; // Of the bytes on disk that the edits started from.
};

// A private copy of one document's unsaved text. It is locked while its window lives, and outlasts the window unless
// it is discarded.
class RecoveryFile {
public:
    RecoveryFile();

    // The copies that no living window holds, now held by the caller.
    static std::vector<std::unique_ptr<RecoveryFile>> claimAbandoned();

    // Returns a sentence for the user if it fails.
    QString write(const UnsavedText& unsaved);
    std::optional<UnsavedText> read(QString& problem) const;
    void discard();

private:
    explicit RecoveryFile(const QString& path);

    QString path_;
    QLockFile lock_;
};

} // namespace nacre::ui
