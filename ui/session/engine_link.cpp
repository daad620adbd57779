#include "ui/session/engine_link.h"

#include "shellcore/protocol/link_server.h"
#include "shellcore/protocol/preview.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QFutureWatcher>
#include <QPromise>
#include <QSocketNotifier>
#include <QThreadPool>
#include <QTimer>

namespace nacre::ui {
namespace {

constexpr int kUpdateIntervalMs = 33;

// One thread for all terminals, apart from theirs, so that a slow folder holds up no output. It is never destroyed,
// since that would wait for such a folder.
QThreadPool& previewThread() {
    static QThreadPool* const pool = [] {
        auto* made = new QThreadPool;
        made->setMaxThreadCount(1);
        made->setThreadPriority(QThread::LowPriority);
        return made;
    }();
    return *pool;
}

} // namespace

QString translated(const Sentence& sentence) {
    const QString text = QCoreApplication::translate(kSentenceContext, sentenceTemplate(sentence.id));
    return QString::fromStdString(fillTemplate(text.toStdString(), sentence));
}

struct EngineLink::Private {
    LinkServer server;
    std::unique_ptr<QSocketNotifier> notifier;
    QTimer* publishTimer = nullptr;
    QElapsedTimer sincePublished;
    DetailLevel detail = DetailLevel::Full;
    // The shell has not connected yet to be told.
    bool detailPending = false;
    bool previewEnabled = true;
    TypedLine typed;
    // Counts the changes of what is to be previewed, so that a result that comes too late is dropped.
    quint64 previewNumber = 0;
    bool previewRunning = false;
    bool previewShown = false;
};

EngineLink::EngineLink(QObject* parent) : QObject(parent), d_(std::make_unique<Private>()) {
    d_->publishTimer = new QTimer(this);
    d_->publishTimer->setSingleShot(true);
    connect(d_->publishTimer, &QTimer::timeout, this, &EngineLink::publish);
    d_->server.onDebugMessage = [this](LinkServer::Connection connection, std::string_view json) {
        emit debugMessage(connection, QByteArray(json.data(), static_cast<qsizetype>(json.size())));
    };
    d_->server.onClosed = [this](LinkServer::Connection connection) { emit connectionClosed(connection); };
}

EngineLink::~EngineLink() = default;

bool EngineLink::listen(QString* error) {
    std::string problem;
    if (!d_->server.listen(problem)) {
        if (error != nullptr) {
            *error = QString::fromStdString(visibleText(problem));
        }
        return false;
    }
    d_->notifier = std::make_unique<QSocketNotifier>(d_->server.descriptor(), QSocketNotifier::Read);
    connect(d_->notifier.get(), &QSocketNotifier::activated, this, &EngineLink::serve);
    return true;
}

QStringList EngineLink::engineArguments() const {
    QStringList arguments;
    for (const std::string& argument : d_->server.engineArguments(d_->detail)) {
        arguments.append(QFile::decodeName(argument.c_str()));
    }
    return arguments;
}

QByteArray EngineLink::markToken() const {
    return QByteArray::fromStdString(d_->server.markToken());
}

void EngineLink::request(const Request& request, int pid) {
    if (!d_->server.request(request, pid) && request.id != 0) {
        Update update;
        update.replies.push_back({request.id, tr("The shell is not running.").toStdString()});
        emit updated(update);
    }
}

void EngineLink::setDetail(DetailLevel level) {
    d_->detail = level;
    d_->detailPending = !d_->server.request({.kind = Request::Kind::SetDetail, .detail = level});
    if (!d_->detailPending) {
        startPreview();
    }
}

void EngineLink::setPreviewEnabled(bool enabled) {
    d_->previewEnabled = enabled;
    startPreview();
}

void EngineLink::sendTo(quint64 connection, const QByteArray& json) {
    d_->server.send(connection, {json.constData(), static_cast<std::size_t>(json.size())});
}

void EngineLink::serve() {
    d_->server.serve();
    if (d_->detailPending) {
        setDetail(d_->detail);
    }
    if (d_->server.hasUpdate() && !d_->publishTimer->isActive()) {
        const qint64 waited = d_->sincePublished.isValid() ? d_->sincePublished.elapsed() : kUpdateIntervalMs;
        d_->publishTimer->start(static_cast<int>(std::max<qint64>(kUpdateIntervalMs - waited, 0)));
    }
}

void EngineLink::publish() {
    d_->sincePublished.start();
    const Update update = d_->server.takeUpdate();
    emit updated(update);
    if (update.typed) {
        d_->typed = *update.typed;
    }
    if (update.typed || update.snapshot) {
        startPreview();
    }
}

void EngineLink::startPreview() {
    const quint64 number = ++d_->previewNumber;
    const std::shared_ptr<const Snapshot> snapshot = d_->server.snapshot();
    if (!d_->previewEnabled || d_->detail != DetailLevel::Full || d_->typed.text.empty() || !snapshot) {
        if (std::exchange(d_->previewShown, false)) {
            emit previewReady({});
        }
        return;
    }
    if (std::exchange(d_->previewRunning, true)) {
        return;
    }
    const auto promise = std::make_shared<QPromise<Preview>>();
    auto* watcher = new QFutureWatcher<Preview>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, number, watcher] {
        watcher->deleteLater();
        d_->previewRunning = false;
        if (number != d_->previewNumber) {
            startPreview();
            return;
        }
        d_->previewShown = true;
        emit previewReady(watcher->result());
    });
    watcher->setFuture(promise->future());
    promise->start();
    previewThread().start([promise, snapshot, typed = d_->typed] {
        promise->addResult(previewLine(*snapshot, typed));
        promise->finish();
    });
}

} // namespace nacre::ui
