#include "ui/editor/text/script_document.h"

#include "ui/editor/text/highlighter.h"
#include "ui/editor/text/script_file.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QPlainTextDocumentLayout>
#include <QTextBlock>
#include <QTextCursor>

namespace nacre::ui {
namespace {

// Other programs often save in several steps.
constexpr int kDiskSettleMs = 150;
constexpr int kRecoveryDelayMs = 500;

QByteArray digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
}

} // namespace

ScriptDocument::ScriptDocument(QObject* parent)
    : QObject(parent), document_(new QTextDocument(this)), highlighter_(new Highlighter(document_)),
      recovery_(std::make_unique<RecoveryFile>()) {
    document_->setDocumentLayout(new QPlainTextDocumentLayout(document_));
    connect(document_, &QTextDocument::contentsChange, this, &ScriptDocument::noteEdit);
    connect(document_, &QTextDocument::modificationChanged, this, &ScriptDocument::noteStateChange);

    diskTimer_.setSingleShot(true);
    diskTimer_.setInterval(kDiskSettleMs);
    const auto checkSoon = [this] {
        if (!diskTimer_.isActive()) {
            diskTimer_.start();
        }
    };
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, checkSoon);
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, checkSoon);
    connect(&diskTimer_, &QTimer::timeout, this, [this] {
        const QFileInfo info(path_);
        if (stamp_ != FileStamp{info.metadataChangeTime(), info.size()}) {
            checkDisk();
        }
    });

    recoveryTimer_.setSingleShot(true);
    recoveryTimer_.setInterval(kRecoveryDelayMs);
    connect(&recoveryTimer_, &QTimer::timeout, this, &ScriptDocument::updateRecovery);
}

bool ScriptDocument::open(const QString& path, const QByteArray& preferredEncoding) {
    path_ = ScriptFile::identity(path);
    const QFileInfo info(path_);
    const bool isNew = !info.exists() && QFileInfo(info.path()).isExecutable();
    const auto bytes = isNew ? QByteArray() : ScriptFile::read(path_, problem_);
    if (!bytes) {
        return false;
    }
    if (bytes->startsWith("\177ELF")) {
        problem_ = tr("%1 is a compiled program, not a script.").arg(path_);
        return false;
    }
    const DecodedText decoded = TextCodec::decode(*bytes, preferredEncoding);
    format_ = decoded.format;
    encodingIsGuess_ = decoded.encodingIsGuess;
    document_->setPlainText(decoded.text);
    markSaved(*bytes);
    return true;
}

void ScriptDocument::showText(const QString& title, const QByteArray& bytes) {
    transientTitle_ = title;
    const DecodedText decoded = TextCodec::decodeAs(bytes, "UTF-8");
    format_ = decoded.format;
    savedFormat_ = format_;
    replaceText(decoded.text);
    document_->setModified(false);
    emit stateChanged();
}

QString ScriptDocument::title() const {
    if (isTransient()) {
        return transientTitle_;
    }
    return path_.isEmpty() ? tr("Untitled") : QFileInfo(path_).fileName();
}

bool ScriptDocument::restore(std::unique_ptr<RecoveryFile> file) {
    const auto unsaved = file->read(problem_);
    if (!unsaved) {
        return false;
    }
    if (!unsaved->path.isEmpty() && !open(unsaved->path, unsaved->format.encoding)) {
        path_ = unsaved->path;
    }
    recovery_ = std::move(file);
    replaceText(unsaved->text);
    format_ = unsaved->format;
    recovered_ = true;
    if (existed_ && digestOf(savedBytes_) != unsaved->baseDigest) {
        disk_ = Disk::Changed;
    }
    noteStateChange();
    return true;
}

bool ScriptDocument::save() {
    checkDisk();
    if (disk_ == Disk::Changed) {
        problem_ = tr("%1 was not saved, because another program has changed it.").arg(path_);
        return false;
    }
    // Leaves an unchanged file alone, so that a script which the user may not write can still be run.
    return (existed_ && !isModified()) || writeTo(path_);
}

bool ScriptDocument::saveAs(const QString& path) {
    return writeTo(path);
}

std::optional<QByteArray> ScriptDocument::encodedText() {
    const QString all = text();
    qsizetype lacking = 0;
    auto bytes = TextCodec::encode(all, format_, &lacking);
    if (!bytes) {
        problem_ =
            tr("Line %1 has the character %2, which %3 cannot store. Remove it, or convert the file to UTF-8.")
                .arg(QString::number(all.first(lacking).count('\n') + 1),
                     all.mid(lacking, all[lacking].isHighSurrogate() ? 2 : 1), QString::fromLatin1(format_.encoding));
    }
    return bytes;
}

bool ScriptDocument::writeTo(const QString& path) {
    const auto bytes = encodedText();
    if (!bytes || !ScriptFile::write(path, *bytes, problem_)) {
        return false;
    }
    path_ = ScriptFile::identity(path);
    markSaved(*bytes);
    emit saved();
    return true;
}

bool ScriptDocument::reload() {
    const auto bytes = ScriptFile::read(path_, problem_);
    if (!bytes) {
        return false;
    }
    const bool chosen = !encodingIsGuess_ && !savedFormat_.encoding.startsWith("UTF");
    const DecodedText decoded = TextCodec::decode(*bytes, chosen ? savedFormat_.encoding : QByteArray());
    format_ = decoded.format;
    encodingIsGuess_ = decoded.encodingIsGuess;
    replaceText(decoded.text);
    markSaved(*bytes);
    emit reloaded();
    return true;
}

void ScriptDocument::keepEdits() {
    QString ignored;
    savedBytes_ = ScriptFile::read(path_, ignored).value_or(savedBytes_);
    disk_ = Disk::Same;
    document_->setModified(true);
    noteStateChange();
}

void ScriptDocument::discardEdits() {
    recoveryTimer_.stop();
    recovery_->discard();
}

void ScriptDocument::checkDisk() {
    if (path_.isEmpty()) {
        return;
    }
    watch();
    QString ignored;
    const auto bytes = ScriptFile::read(path_, ignored);
    const Disk before = disk_;
    if (!bytes) {
        disk_ = existed_ ? Disk::Missing : Disk::Same;
    } else if (*bytes == savedBytes_) {
        // Recovered edits may have started from still older bytes.
        disk_ = recovered_ && disk_ == Disk::Changed ? disk_ : Disk::Same;
    } else if (document_->isModified() || format_ != savedFormat_) {
        disk_ = Disk::Changed;
    } else {
        reload();
    }
    if (disk_ != before) {
        noteStateChange();
    }
}

bool ScriptDocument::reinterpret(const QByteArray& encoding) {
    const auto bytes = encodedText();
    if (!bytes) {
        return false;
    }
    const bool wasModified = isModified();
    const DecodedText decoded = TextCodec::decodeAs(*bytes, encoding);
    format_ = decoded.format;
    savedFormat_ = decoded.format;
    encodingIsGuess_ = false;
    replaceText(decoded.text);
    // Undoing would bring back text that belongs to the other encoding.
    document_->clearUndoRedoStacks();
    document_->setModified(wasModified);
    noteStateChange();
    emit reloaded();
    return true;
}

void ScriptDocument::setFormat(const TextFormat& format) {
    encodingIsGuess_ = encodingIsGuess_ && format.encoding == format_.encoding;
    format_ = format;
    noteStateChange();
}

QString ScriptDocument::text() const {
    // toPlainText() would turn no-break spaces into spaces.
    return document_->toRawText().replace(QChar::ParagraphSeparator, '\n');
}

bool ScriptDocument::isModified() const {
    return document_->isModified() || format_ != savedFormat_ || disk_ != Disk::Same;
}

int ScriptDocument::positionOf(int line, int byteColumn) const {
    const QTextBlock block = document_->findBlockByNumber(std::clamp(line, 1, document_->blockCount()) - 1);
    const QByteArray bytes = TextCodec::encode(block.text(), {format_.encoding}).value_or(QByteArray());
    const int markBytes = line == 1 && format_.byteOrderMark ? 3 : 0;
    const QByteArray before = bytes.left(std::max(byteColumn - markBytes, 0));
    return block.position() + static_cast<int>(TextCodec::decodeAs(before, format_.encoding).text.size());
}

void ScriptDocument::noteEdit(int position) {
    if (highlighter_->isColouring()) {
        return;
    }
    highlighter_->invalidateFrom(position);
    if (!recoveryTimer_.isActive()) {
        recoveryTimer_.start();
    }
    emit edited();
}

void ScriptDocument::noteStateChange() {
    if (!recoveryTimer_.isActive()) {
        recoveryTimer_.start();
    }
    emit stateChanged();
}

// Replaces only the part that differs, so that the caret and the scroll position mostly stay.
void ScriptDocument::replaceText(const QString& text) {
    const QString old = this->text();
    if (old == text) {
        return;
    }
    const auto head = std::mismatch(old.begin(), old.end(), text.begin(), text.end()).first - old.begin();
    const auto tail =
        std::mismatch(old.rbegin(), old.rend() - head, text.rbegin(), text.rend() - head).first - old.rbegin();
    QTextCursor cursor(document_);
    cursor.setPosition(static_cast<int>(head));
    cursor.setPosition(static_cast<int>(old.size() - tail), QTextCursor::KeepAnchor);
    cursor.beginEditBlock();
    cursor.insertText(text.sliced(head, text.size() - head - tail));
    cursor.endEditBlock();
}

void ScriptDocument::markSaved(const QByteArray& bytes) {
    savedBytes_ = bytes;
    savedFormat_ = format_;
    disk_ = Disk::Same;
    recovered_ = false;
    existed_ = QFileInfo::exists(path_);
    document_->setModified(false);
    recovery_->discard();
    watch();
    emit stateChanged();
}

// The folder is watched too, because a file that is replaced or deleted drops out of the watch.
void ScriptDocument::watch() {
    const QFileInfo info(path_);
    stamp_ = {info.metadataChangeTime(), info.size()};
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    for (const QString& path : {path_, info.path()}) {
        if (QFileInfo::exists(path)) {
            watcher_.addPath(path);
        }
    }
}

void ScriptDocument::updateRecovery() {
    if (!isModified()) {
        recovery_->discard();
        return;
    }
    const QString failure = recovery_->write({path_, text(), format_, digestOf(savedBytes_)});
    if (!failure.isEmpty() && !recoveryFailed_) {
        emit problemFound(tr("Unsaved text would not survive a crash. %1").arg(failure));
    }
    recoveryFailed_ = !failure.isEmpty();
}

} // namespace nacre::ui
