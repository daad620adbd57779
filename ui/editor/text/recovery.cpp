#include "ui/editor/text/recovery.h"

#include "ui/settings/versioned_file.h"

#include <QDir>
#include <QUuid>

namespace nacre::ui {
namespace {

constexpr int kRecoveryVersion = 1;

QDir recoveryFolder() {
    return {statePath("recovery")};
}

} // namespace

RecoveryFile::RecoveryFile()
    : RecoveryFile(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")) {}

RecoveryFile::RecoveryFile(const QString& path) : path_(path), lock_(path + ".lock") {
    // A lock goes stale when its process dies, never by age.
    lock_.setStaleLockTime(0);
}

std::vector<std::unique_ptr<RecoveryFile>> RecoveryFile::claimAbandoned() {
    std::vector<std::unique_ptr<RecoveryFile>> claimed;
    for (const QFileInfo& info : recoveryFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time | QDir::Reversed)) {
        std::unique_ptr<RecoveryFile> file(new RecoveryFile(info.filePath()));
        if (file->lock_.tryLock()) {
            claimed.push_back(std::move(file));
        }
    }
    return claimed;
}

QString RecoveryFile::write(const UnsavedText& unsaved) {
    if (!lock_.isLocked()) {
        const QString folder = recoveryFolder().path();
        QDir().mkpath(folder);
        QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        lock_.tryLock();
    }
    VersionedFile file(path_, kRecoveryVersion);
    file.save({{"path", unsaved.path},
               {"text", unsaved.text},
               {"encoding", QString::fromLatin1(unsaved.format.encoding)},
               {"byteOrderMark", unsaved.format.byteOrderMark},
               {"lineEnd", static_cast<int>(unsaved.format.lineEnd)},
               {"baseDigest", QString::fromLatin1(unsaved.baseDigest)}});
    return file.problem();
}

std::optional<UnsavedText> RecoveryFile::read(QString& problem) const {
    VersionedFile file(path_, kRecoveryVersion);
    const QJsonObject content = file.load();
    problem = file.problem();
    if (!content["text"].isString()) {
        return std::nullopt;
    }
    const int lineEnd = std::clamp(content["lineEnd"].toInt(), 0, static_cast<int>(LineEnd::Cr));
    return UnsavedText{content["path"].toString(),
                       content["text"].toString(),
                       {content["encoding"].toString("UTF-8").toLatin1(), content["byteOrderMark"].toBool(),
                        static_cast<LineEnd>(lineEnd)},
                       content["baseDigest"].toString().toLatin1()};
}

void RecoveryFile::discard() {
    QFile::remove(path_);
    lock_.unlock();
}

} // namespace nacre::ui
