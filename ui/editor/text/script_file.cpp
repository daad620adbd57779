#include "ui/editor/text/script_file.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <linux/limits.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

namespace nacre::ui {
namespace {

// Access control lists and security labels are extended attributes too.
void copyExtendedAttributes(const char* from, int to) {
    QByteArray names(XATTR_LIST_MAX, '\0');
    names.truncate(std::max<ssize_t>(listxattr(from, names.data(), names.size()), 0));
    QByteArray value(XATTR_SIZE_MAX, '\0');
    for (const QByteArray& name : names.split('\0')) {
        const ssize_t size = getxattr(from, name.constData(), value.data(), value.size());
        if (size >= 0) {
            fsetxattr(to, name.constData(), value.constData(), size, 0);
        }
    }
}

bool inheritMetadata(const QString& path, int descriptor, bool isProgram) {
    const QByteArray name = QFile::encodeName(path);
    struct stat status{};
    if (stat(name.constData(), &status) != 0) {
        // A new file with a #! line is executable for whoever may read it.
        const bool known = fstat(descriptor, &status) == 0;
        return !isProgram || (known && fchmod(descriptor, status.st_mode | ((status.st_mode & 0444) >> 2)) == 0);
    }
    // Only root may give a file away; anybody else can still keep its group.
    if (fchown(descriptor, status.st_uid, status.st_gid) != 0) {
        status.st_mode &= fchown(descriptor, -1, status.st_gid) == 0 ? ~S_ISUID : ~(S_ISUID | S_ISGID);
    }
    copyExtendedAttributes(name.constData(), descriptor);
    return fchmod(descriptor, status.st_mode & ALLPERMS) == 0;
}

} // namespace

QString ScriptFile::identity(const QString& path) {
    const QFileInfo info(path);
    if (info.exists()) {
        return info.canonicalFilePath();
    }
    const QString folder = info.absoluteDir().canonicalPath();
    return folder.isEmpty() ? info.absoluteFilePath() : QDir(folder).filePath(info.fileName());
}

std::optional<QByteArray> ScriptFile::read(const QString& path, QString& problem) {
    const QFileInfo info(path);
    QFile file(path);
    if (info.exists() && !info.isFile()) {
        problem = (info.isDir() ? tr("%1 is a folder.") : tr("%1 is not an ordinary file.")).arg(path);
    } else if (info.size() > kLargestMegabytes << 20) {
        problem =
            tr("%1 is larger than the %2 MB that the editor opens.").arg(path, QString::number(kLargestMegabytes));
    } else {
        if (file.open(QIODevice::ReadOnly)) {
            QByteArray bytes = file.readAll();
            if (file.error() == QFile::NoError) {
                return bytes;
            }
        }
        problem = tr("%1 cannot be read: %2.").arg(path, file.errorString());
    }
    return std::nullopt;
}

bool ScriptFile::write(const QString& path, const QByteArray& bytes, QString& problem) {
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        problem = tr("%1 is not an ordinary file.").arg(path);
        return false;
    }
    QSaveFile file(path);
    // The mode is set before writing, so that a private script is never readable, and again afterwards, since writing
    // clears the set-user-ID bit. File systems without modes refuse it, which is no reason not to save.
    const auto inherit = [&] { return inheritMetadata(path, file.handle(), bytes.startsWith("#!")); };
    if (file.open(QIODevice::WriteOnly)) {
        inherit();
        if (file.write(bytes) == bytes.size() && file.flush()) {
            inherit();
            if (file.commit()) {
                return true;
            }
        }
    }
    problem = tr("%1 could not be saved: %2. The file is unchanged.").arg(path, file.errorString());
    return false;
}

} // namespace nacre::ui
