#include "ui/terminal/terminal_pane.h"

#include "ui/session/session.h"
#include "ui/settings/settings_table.h"
#include "ui/terminal/notice_bar.h"
#include "ui/terminal/scrollback_search.h"
#include "ui/terminal/terminal_view.h"
#include "ui/terminal/typed_text.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QDir>
#include <QPainter>
#include <QProcess>
#include <QTimer>
#include <QVBoxLayout>

#include <unistd.h>

namespace nacre::ui {
namespace {

constexpr int kBellFlashMs = 110;
constexpr int kActiveMarkHeight = 2;

// The answer to OSC 10 or 11, by which vim and others tell a light terminal from a dark one.
QByteArray colorReport(int which) {
    const Colors& colors = Theme::instance().colors();
    const QRgba64 color = (which == 10 ? colors.text : colors.base).rgba64();
    return QString::asprintf("\033]%d;rgb:%04x/%04x/%04x\033\\", which, color.red(), color.green(), color.blue())
        .toLatin1();
}

bool isLongCommand(qint64 elapsedMs) {
    return elapsedMs >= qint64{1000} * Settings::instance().get(setting::kLongCommandSeconds);
}

} // namespace

TerminalSpec TerminalSpec::shell(const QByteArray& directory) {
    TerminalSpec spec;
    const bool usable = directory.isEmpty() || access((directory + "/.").constData(), X_OK) == 0;
    spec.launch.directory = usable ? directory : QFile::encodeName(QDir::homePath());
    spec.launch.arguments = QProcess::splitCommand(Settings::instance().get(setting::kStartCommand));
    if (!spec.launch.arguments.isEmpty()) {
        spec.launch.program = spec.launch.arguments.takeFirst();
    }
    if (spec.launch.program == "nacre-sh") {
        spec.launch.program.clear();
    }
    // A start command with arguments says for itself how it wants to be run.
    if (spec.launch.arguments.isEmpty() && Settings::instance().get(setting::kLoginShell)) {
        spec.launch.arguments = {"-l"};
    }
    return spec;
}

TerminalPane::TerminalPane(TerminalSpec spec, QWidget* parent)
    : QFrame(parent), spec_(std::move(spec)), view_(new TerminalView(this)), notice_(new NoticeBar(this)) {
    setObjectName("terminalPane");
    setFocusProxy(view_);
    setMinimumSize(120, 60);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, kActiveMarkHeight, 0, 0);
    column->setSpacing(0);
    column->addWidget(view_, 1);
    column->addWidget(notice_);

    connect(view_, &TerminalView::typed, this, &TerminalPane::handleTyped);
    connect(view_, &TerminalView::termGetFocus, this, &TerminalPane::focused);
    connect(view_, &TerminalView::bell, this, &TerminalPane::ringBell);
}

Session* TerminalPane::launch(const Launch& instead) {
    spec_.launch = instead;
    return launch();
}

Session* TerminalPane::launch() {
    if (session_ != nullptr) {
        if (spec_.kind == TerminalSpec::Kind::Shell) {
            spec_.launch = TerminalSpec::shell(directory()).launch;
        }
        session_->disconnect(this);
        session_->disconnect(view_);
        session_->deleteLater();
        view_->resetModes();
        view_->showOutput("\r\n");
    }
    notice_->hide();
    lastResult_.reset();
    foreignCommandClock_.invalidate();
    userHasTyped_ = false;
    session_ = new Session(spec_.launch, this);
    connectSession();
    emit sessionCreated(session_);
    emit changed();
    // By then the layout has given the view its size, so the program never sees another.
    QTimer::singleShot(0, session_, [this, session = session_] { session->start(view_->terminalSize()); });
    return session_;
}

void TerminalPane::connectSession() {
    connect(view_, &TerminalView::terminalSizeChanged, session_,
            [this, session = session_] { session->resize(view_->terminalSize()); });
    connect(session_, &Session::output, view_, &TerminalView::showOutput);
    connect(session_, &Session::ended, this, &TerminalPane::handleEnding);
    connect(session_, &Session::foregroundChanged, this, &TerminalPane::handleForeground);
    connect(session_, &Session::colorRequested, this, [this](int which) { session_->sendInput(colorReport(which)); });
    connect(session_, &Session::commandFinished, this, [this](const CommandResult& result) {
        lastResult_ = result;
        emit changed();
        if (isLongCommand(result.elapsedMs)) {
            emit attentionWanted(result.status);
        }
    });
    connect(session_, &Session::outputPaused, this, [this](bool paused) {
        notice_->announce(NoticeBar::Severity::Information, tr("Ctrl+S paused the output. Press Ctrl+Q to go on."));
        notice_->setVisible(paused);
    });
    connect(session_, &Session::clipboardWriteRequested, this, [](const QByteArray& text, bool primarySelection) {
        if (Settings::instance().get(setting::kAllowClipboardWrites)) {
            QApplication::clipboard()->setText(QString::fromUtf8(text),
                                               primarySelection ? QClipboard::Selection : QClipboard::Clipboard);
        }
    });
}

void TerminalPane::handleTyped(const QByteArray& bytes) {
    if (session_ == nullptr) {
        return;
    }
    if (session_->state() != Session::State::Ended) {
        userHasTyped_ = true;
        session_->sendInput(bytes);
    } else if (bytes == "\r" && spec_.kind != TerminalSpec::Kind::Script) {
        launch();
    }
}

void TerminalPane::handleForeground(const Foreground& foreground) {
    emit changed();
    if (session_->runsEngine()) {
        return;
    }
    // Another shell reports nothing, but a command of its has ended when it gets the terminal back.
    if (!foreground.isLeader && !foreignCommandClock_.isValid()) {
        foreignCommandClock_.start();
    } else if (foreground.isLeader && foreignCommandClock_.isValid()) {
        if (isLongCommand(foreignCommandClock_.elapsed())) {
            emit attentionWanted(std::nullopt);
        }
        foreignCommandClock_.invalidate();
    }
}

void TerminalPane::handleEnding(const Ending& ending) {
    using Kind = TerminalSpec::Kind;
    // `exit` passes on the last command's status, so a shell's status means trouble only if nobody asked it to go.
    const bool shellLeft = ending.kind == Ending::Kind::Exited && (ending.code == 0 || userHasTyped_);
    if ((spec_.kind == Kind::Shell && shellLeft) ||
        (spec_.kind == Kind::Command && ending.kind != Ending::Kind::FailedToStart)) {
        emit closeRequested();
        return;
    }
    view_->resetModes();
    const bool succeeded = ending.kind == Ending::Kind::Exited && ending.code == 0;
    notice_->announce(succeeded ? NoticeBar::Severity::Information : NoticeBar::Severity::Problem, ending.message);
    if (spec_.kind != Kind::Script) {
        notice_->addButton(tr("Restart"), [this] { launch(); }, true);
    }
    notice_->addButton(tr("Close"), [this] { emit closeRequested(); });
    emit changed();
    emit attentionWanted(succeeded ? 0 : 1);
}

void TerminalPane::ringBell() {
    const QString style = Settings::instance().get(setting::kBell);
    if (style == "none") {
        return;
    }
    if (style == "sound") {
        QApplication::beep();
    } else {
        auto* flash = new QWidget(this);
        flash->setAttribute(Qt::WA_TransparentForMouseEvents);
        flash->setStyleSheet("background: rgba(128, 136, 200, 40)");
        flash->setGeometry(rect());
        flash->show();
        QTimer::singleShot(kBellFlashMs, flash, &QObject::deleteLater);
    }
    emit attentionWanted(std::nullopt);
}

QString TerminalPane::notice() const {
    return notice_->text();
}

QByteArray TerminalPane::directory() const {
    return session_ != nullptr ? session_->foreground().directory : spec_.launch.directory;
}

QString TerminalPane::titleWith(const QString& folder) const {
    if (!spec_.title.isEmpty()) {
        return labelText(spec_.title.toUtf8());
    }
    if (session_ == nullptr || session_->foreground().program.isEmpty()) {
        return folder.isEmpty() ? tr("Terminal") : folder;
    }
    const Foreground& foreground = session_->foreground();
    const bool atPrompt = foreground.isLeader && spec_.kind == TerminalSpec::Kind::Shell;
    return atPrompt ? folder : labelText(foreground.program.toUtf8()) + " · " + folder;
}

QString TerminalPane::shortTitle() const {
    // A title from ssh or vim says more than the local folder. The shell's own usually just repeats the prompt.
    if (session_ != nullptr && !session_->foreground().isLeader && !session_->foreground().title.isEmpty()) {
        return longTitle();
    }
    const QString folder = folderLabel(directory());
    return titleWith(folder == "/" ? folder : folder.section('/', -1));
}

QString TerminalPane::longTitle() const {
    if (spec_.title.isEmpty() && session_ != nullptr && !session_->foreground().title.isEmpty()) {
        return labelText(session_->foreground().title.toUtf8());
    }
    return titleWith(folderLabel(directory()));
}

void TerminalPane::setFixedTitle(const QString& title) {
    spec_.title = title;
    emit changed();
}

void TerminalPane::setMarkedActive(bool marked) {
    markedActive_ = marked;
    update();
}

void TerminalPane::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    if (markedActive_) {
        QPainter(this).fillRect(0, 0, width(), kActiveMarkHeight, Theme::instance().colors().accent);
    }
}

void TerminalPane::clearScrollback() {
    if (session_->isAtPrompt()) {
        view_->showOutput("\033[H\033[J");
        session_->sendInput("\f"); // The shell draws its prompt again.
    }
    view_->clearScrollback();
}

void TerminalPane::addHeader(QWidget* header) {
    static_cast<QBoxLayout*>(layout())->insertWidget(0, header);
}

void TerminalPane::openSearch() {
    if (search_ == nullptr) {
        search_ = new ScrollbackSearch(view_, this);
        layout()->addWidget(search_);
    }
    search_->open();
}

} // namespace nacre::ui
