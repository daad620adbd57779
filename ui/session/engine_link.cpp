#include "ui/session/engine_link.h"

#include "shellcore/protocol/link_server.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QSocketNotifier>
#include <QTimer>

namespace nacre::ui {
namespace {

constexpr int kUpdateIntervalMs = 33;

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
        startPreview();
    }
}

void EngineLink::startPreview() {}

} // namespace nacre::ui
