#pragma once

#include "shellcore/protocol/update.h"

#include <QObject>
#include <QStringList>

namespace nacre::ui {

// A sentence in the user's language.
QString translated(const Sentence& sentence);

// The window's end of the link to one shell. It lives on that terminal's worker thread, so call its slots only through
// queued calls. What it emits are values that any thread may keep.
class EngineLink : public QObject {
    Q_OBJECT

public:
    explicit EngineLink(QObject* parent = nullptr);
    ~EngineLink() override;

    // Call on the worker thread, before the shell starts.
    bool listen(QString* error);
    // For the start of nacre-sh's command line.
    QStringList engineArguments() const;
    // What the shell puts in the marks that it writes to the terminal around each line.
    QByteArray markToken() const;

public slots:
    // To the top-level shell, or with `pid` to a paused process. One with an id is answered in Update::replies.
    void request(const nacre::Request& request, int pid = 0);
    // Previews are made only at DetailLevel::Full, which is the default.
    void setDetail(nacre::DetailLevel level);
    void setPreviewEnabled(bool enabled);
    // A debugger's message: one JSON object whose first member is a "type" that starts with "debug".
    void sendTo(quint64 connection, const QByteArray& json);

signals:
    // At most about 30 times a second.
    void updated(const nacre::Update& update);
    void previewReady(const nacre::Preview& preview);
    void debugMessage(quint64 connection, const QByteArray& json);
    void connectionClosed(quint64 connection);

private:
    struct Private;
    void serve();
    void publish();
    void startPreview();

    std::unique_ptr<Private> d_;
};

} // namespace nacre::ui
