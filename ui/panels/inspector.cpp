#include "ui/panels/inspector.h"

#include "shellcore/protocol/trace_file.h"
#include "ui/panels/command_header.h"
#include "ui/panels/command_list.h"
#include "ui/panels/drawing/elements.h"
#include "ui/panels/expansion/preview_panel.h"
#include "ui/panels/panel_actions.h"
#include "ui/panels/panel_deck.h"
#include "ui/panels/panel_settings.h"
#include "ui/session/engine_link.h"
#include "ui/session/session.h"
#include "ui/settings/action_registry.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileInfo>
#include <QKeyEvent>
#include <QPainter>
#include <QSplitter>

namespace nacre::ui {

Inspector::Inspector(ActionRegistry& actions, QWidget* parent)
    : QWidget(parent), banner_(new Sheet(tr("What the panels show"), [this](Page& page) { composeBanner(page); })),
      idlePage_(new Sheet(tr("Why the panels are idle"), [this](Page& page) { composeIdlePage(page); })),
      messageBar_(new Sheet(tr("Message"),
                            [this](Page& page) {
                                page.y = 6;
                                const Card card(page, messageIsProblem_ ? themeColors().error : themeColors().accent);
                                addIconLine(page, messageIsProblem_ ? "error" : "info",
                                            messageIsProblem_ ? &Colors::error : &Colors::accent, bodyText(message_));
                            })),
      splitter_(new QSplitter(Qt::Vertical, this)), previewStrip_(new PreviewStrip(subject_)) {
    setAccessibleName(tr("Commands and panels"));
    auto* panelActions = new PanelActions(actions, subject_, this);
    list_ = new CommandList(subject_, panelActions->commandMenu(), panelActions->listMenu(), splitter_);
    list_->layout()->addWidget(previewStrip_);
    deck_ = new PanelDeck(subject_, new CommandHeader(subject_, panelActions->buttons(), panelActions->commandMenu()),
                          splitter_);
    panelActions->setDeck(deck_);

    splitter_->setChildrenCollapsible(false);
    splitter_->setSizes({2600, 7400});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(banner_);
    column->addWidget(splitter_, 1);
    column->addWidget(idlePage_, 1);
    column->addWidget(messageBar_);
    banner_->fitHeight(140);
    messageBar_->fitHeight(140);
    messageBar_->hide();
    messageTimer_.setSingleShot(true);

    connect(&messageTimer_, &QTimer::timeout, messageBar_, &QWidget::hide);
    connect(panelActions, &PanelActions::reported, this, &Inspector::report);
    connect(panelActions, &PanelActions::typingWanted, this, &Inspector::typeCommand);
    connect(deck_, &PanelDeck::panelChanged, this,
            [this] { previewStrip_->setWanted(deck_->currentId() != PanelId::Preview); });
    connect(&Settings::instance(), &Settings::changed, this, &Inspector::applySettings);
    addNavigationActions(actions);
    applySettings();
    showSource();
}

// The widgets refer to the subject and the logs, so they have to go first.
Inspector::~Inspector() {
    delete splitter_;
}

void Inspector::addNavigationActions(ActionRegistry& actions) {
    const auto offer = [&](const QString& id, const QString& text, const QString& shortcut, const auto& call) {
        const ActionSpec spec{.id = "panels." + id,
                              .menu = Menu::Panels,
                              .text = text,
                              .shortcut = shortcut,
                              .group = id.startsWith("show") ? "panels" : "go"};
        connect(actions.add(spec), &QAction::triggered, this, [this, call] {
            emit showRequested();
            call();
        });
    };
    const auto turnBy = [this](int distance) {
        deck_->showPanel(
            static_cast<PanelId>((static_cast<int>(deck_->currentId()) + distance) % PanelDeck::kPanelCount));
    };
    offer("focusList", tr("Go to Command List"), "Ctrl+Shift+L", [this] { list_->setFocus(); });
    offer("search", tr("Search Commands"), {}, [this] { list_->startSearch(); });
    offer("previous", tr("Previous Panel"), "Ctrl+{", [turnBy] { turnBy(PanelDeck::kPanelCount - 1); });
    offer("next", tr("Next Panel"), "Ctrl+}", [turnBy] { turnBy(1); });
    for (int number = 0; number < PanelDeck::kPanelCount; ++number) {
        const auto id = static_cast<PanelId>(number);
        offer("show" + QString::number(number + 1), tr("%1 Panel").arg(deck_->nameOf(id)), {},
              [this, id] { deck_->showPanel(id); });
    }
}

void Inspector::watch(Session* session) {
    connect(session, &Session::foregroundChanged, this, &Inspector::showSource);
    connect(session, &QObject::destroyed, this, [this, session] {
        const auto gone = watched_.extract(session);
        showSource();
    });
    if (!session->runsEngine()) {
        return;
    }
    ShellLog* log = (watched_[session].log = std::make_unique<ShellLog>()).get();
    log->setLive(true);
    connect(session->link(), &EngineLink::updated, log, &ShellLog::apply);
    connect(session->link(), &EngineLink::previewReady, log, &ShellLog::setPreview);
    connect(session, &Session::outputCaptured, log, &ShellLog::addOutput);
    connect(session, &Session::ended, log, [log] { log->setLive(false); });
    connect(session, &Session::ended, this, &Inspector::showSource);
    connect(log, &ShellLog::requested, session->link(), &EngineLink::request, Qt::QueuedConnection);
    connect(log, &ShellLog::requested, this, [this](const Request& request) {
        if (request.kind == Request::Kind::Foreground) {
            emit terminalFocusRequested();
        }
    });
    connect(log, &ShellLog::requestFailed, this, [this](const QString& message) { report(message, true); });
    tellShells();
}

void Inspector::showSession(Session* session) {
    session_ = session;
    showSource();
}

bool Inspector::openTrace(const QString& path, QString* error) {
    constexpr std::size_t kTraceBudget = std::size_t{512} << 20U;
    const LoadedTrace loaded = loadTrace(QFile::encodeName(path).toStdString());
    if (!loaded.error.empty()) {
        *error = oneLine(loaded.error);
        return false;
    }
    const auto previous = std::exchange(trace_, std::make_unique<ShellLog>(kTraceBudget));
    trace_->apply(loaded.content);
    traceDescription_ = tr("Saved trace: %1").arg(oneLine(QFileInfo(path).fileName().toStdString()));
    if (loaded.skippedLines > 0) {
        traceDescription_ += ". " + tr("Damaged lines that were skipped: %1 (%2)")
                                        .arg(countText(loaded.skippedLines), oneLine(loaded.firstProblem));
    }
    showSource();
    return true;
}

void Inspector::closeTrace() {
    const auto closed = std::move(trace_);
    showSource();
}

void Inspector::followProcess(Session* session, qint64 processId) {
    const auto found = watched_.find(session);
    if (found == watched_.end()) {
        return;
    }
    if (processId != 0 && !std::exchange(found->second.isDebugged, true)) {
        tellShells();
    }
    found->second.log->followProcess(static_cast<int>(processId));
    if (subject_.log() == found->second.log.get()) {
        subject_.resumeFollowing();
    }
}

ShellLog* Inspector::logOf(Session* session) const {
    const auto found = watched_.find(session);
    return found == watched_.end() ? nullptr : found->second.log.get();
}

void Inspector::showSource() {
    ShellLog* log = trace_ ? trace_.get() : logOf(session_);
    if (log != subject_.log()) {
        subject_.setLog(log);
    }
    splitter_->setVisible(log != nullptr);
    idlePage_->setVisible(log == nullptr);
    idlePage_->refresh();
    banner_->setVisible(!bannerText().isEmpty());
    banner_->refresh();
}

QString Inspector::bannerText() const {
    static const QStringList kOpaquePrograms{"ssh",    "mosh-client", "telnet", "tmux",  "tmux: client",
                                             "screen", "su",          "bash",   "zsh",   "fish",
                                             "dash",   "sh",          "ksh",    "ksh93", "tcsh"};
    if (trace_) {
        return traceDescription_;
    }
    if (session_ == nullptr || !session_->runsEngine()) {
        return {};
    }
    if (session_->state() == Session::State::Ended) {
        return tr("This shell has ended. What it ran is still here.");
    }
    const Foreground& foreground = session_->foreground();
    if (kOpaquePrograms.contains(foreground.program)) {
        return tr("%1 has the terminal. The panels see only Nacre's own shell, so they are idle until it ends.")
            .arg(foreground.program);
    }
    return {};
}

void Inspector::composeBanner(Page& page) {
    page.y = 6;
    page.left -= 6;
    page.right += 6;
    {
        const Card card(page, themeColors().accent);
        if (trace_) {
            const QRectF button(page.right - 16, page.y - 3, 20, 20);
            page.icon("close", &Colors::mutedText, button.adjusted(3, 3, -3, -3));
            page.addSpot({.key = "close",
                          .rect = button,
                          .name = tr("Close the trace"),
                          .toolTip = tr("Close the trace"),
                          .activate = [this] { closeTrace(); }});
        }
        const Indent indent(page, 0, trace_ ? 22 : 0);
        addIconLine(page, trace_ ? "file" : "info", &Colors::accent, bodyText(bannerText()));
    }
    page.y -= 9;
}

void Inspector::composeIdlePage(Page& page) const {
    addEmptyState(page, "panels", tr("The panels are idle"),
                  session_ == nullptr
                      ? tr("There is no terminal to watch.")
                      : tr("This terminal runs %1. Only Nacre's own shell reports what it does with each command.")
                            .arg(session_->launch().program));
}

void Inspector::applySettings() {
    subject_.setHiddenNotes(hiddenNotesSetting());
    list_->setHousekeepingShown(Settings::instance().get(setting::kShowHousekeeping));
    tellShells();
}

void Inspector::tellShells() {
    const bool previews = isVisible() && Settings::instance().get(setting::kPreview);
    for (const auto& [session, each] : watched_) {
        const DetailLevel level = isVisible() || each.isDebugged ? DetailLevel::Full : DetailLevel::Hidden;
        EngineLink* link = session->link();
        QMetaObject::invokeMethod(
            link,
            [link, level, previews] {
                link->setDetail(level);
                link->setPreviewEnabled(previews);
            },
            Qt::QueuedConnection);
    }
}

void Inspector::report(const QString& message, bool isProblem) {
    message_ = message;
    messageIsProblem_ = isProblem;
    messageBar_->show();
    messageBar_->refresh();
    // Long enough to read.
    messageTimer_.start((isProblem ? 6000 : 1200) + (50 * static_cast<int>(message.size())));
}

void Inspector::typeCommand(const QByteArray& command, bool pressEnter) {
    if (session_ != nullptr && session_->typeCommand(command, pressEnter)) {
        emit terminalFocusRequested();
    } else {
        report(tr("The shell is busy. Try again at its prompt."), true);
    }
}

void Inspector::showEvent(QShowEvent* /*event*/) {
    tellShells();
}

void Inspector::hideEvent(QHideEvent* /*event*/) {
    tellShells();
}

void Inspector::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        emit terminalFocusRequested();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Inspector::paintEvent(QPaintEvent* event) {
    QPainter(this).fillRect(event->rect(), themeColors().surface);
}

} // namespace nacre::ui
