#pragma once

#include "ui/editor/text/recovery.h"
#include "ui/editor/text/text_codec.h"

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QObject>
#include <QTimer>

class QTextDocument;

namespace nacre::ui {

class Highlighter;

// One open script: its text, how it is stored, and how it relates to the file on disk.
class ScriptDocument : public QObject {
    Q_OBJECT

public:
    // Changed means that there are unsaved edits as well; without any, the document follows the file.
    enum class Disk { Same, Changed, Missing };

    explicit ScriptDocument(QObject* parent = nullptr);

    // A file that does not exist yet opens empty. On failure problem() says why, here and below.
    bool open(const QString& path, const QByteArray& preferredEncoding = {});
    // Shows text that is in no file, such as what `eval` runs.
    void showText(const QString& title, const QByteArray& bytes);
    bool restore(std::unique_ptr<RecoveryFile> file);
    // Refuses to overwrite another program's changes until keepEdits() is called.
    bool save();
    bool saveAs(const QString& path);
    // Replaces the text with the file's, as a step that can be undone.
    bool reload();
    void keepEdits();
    void discardEdits();
    void checkDisk();
    // Reads the same bytes in another encoding.
    bool reinterpret(const QByteArray& encoding);
    // Changes how the text will be saved.
    void setFormat(const TextFormat& format);

    QTextDocument* textDocument() const { return document_; }
    Highlighter* highlighter() const { return highlighter_; }
    QString text() const;
    QString title() const;
    bool isTransient() const { return !transientTitle_.isEmpty(); }
    const QString& path() const { return path_; }
    const TextFormat& format() const { return format_; }
    const QByteArray& savedBytes() const { return savedBytes_; }
    const QString& problem() const { return problem_; }
    Disk disk() const { return disk_; }
    bool isModified() const;
    bool encodingIsGuess() const { return encodingIsGuess_; }
    bool wasRecovered() const { return recovered_; }
    // The position of what the shell calls line (from 1) and byte (from 0).
    int positionOf(int line, int byteColumn) const;

signals:
    void edited();
    // Anything but the text changed.
    void stateChanged();
    // The text now is what the file holds.
    void saved();
    void reloaded();
    void problemFound(const QString& message);

private:
    struct FileStamp {
        QDateTime changed;
        qint64 size = -1;
        bool operator==(const FileStamp&) const = default;
    };

    void noteEdit(int position);
    void noteStateChange();
    void replaceText(const QString& text);
    void markSaved(const QByteArray& bytes);
    bool writeTo(const QString& path);
    std::optional<QByteArray> encodedText();
    void watch();
    void updateRecovery();

    QTextDocument* document_;
    Highlighter* highlighter_;
    QString path_;
    QString transientTitle_;
    TextFormat format_;
    TextFormat savedFormat_;
    QByteArray savedBytes_;
    FileStamp stamp_;
    QString problem_;
    Disk disk_ = Disk::Same;
    bool existed_ = false;
    bool encodingIsGuess_ = false;
    bool recovered_ = false;
    bool recoveryFailed_ = false;
    std::unique_ptr<RecoveryFile> recovery_;
    QFileSystemWatcher watcher_;
    QTimer diskTimer_;
    QTimer recoveryTimer_;
};

} // namespace nacre::ui
