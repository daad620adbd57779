#include "ui/panels/jobs_panel.h"

#include "ui/panels/drawing/command_text.h"
#include "ui/panels/drawing/elements.h"

#include <QMenu>

#include <algorithm>
#include <csignal>

namespace nacre::ui {
namespace {

constexpr std::size_t kJobsShown = 50;
constexpr int kProcessRowsPerJob = 40;

QString processStateText(ProcessState state) {
    switch (state) {
    case ProcessState::Running:
        return QCoreApplication::translate("JobsPanel", "Running");
    case ProcessState::Stopped:
        return QCoreApplication::translate("JobsPanel", "Stopped");
    case ProcessState::Done:
        break;
    }
    return QCoreApplication::translate("JobsPanel", "Done");
}

QColor Colors::* processStateColor(ProcessState state) {
    if (state == ProcessState::Done) {
        return &Colors::mutedText;
    }
    return state == ProcessState::Running ? &Colors::success : &Colors::warning;
}

void addRightAligned(Page& page, const QString& text, qreal right, const QColor& color) {
    const TextBlock block(RichText(text, Face::Small, color));
    page.text(block, {right - block.width(), page.y + 1});
}

} // namespace

JobsPanel::JobsPanel(Subject& subject) : SheetPanel(subject, tr("Jobs")) {
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, &JobsPanel::measure);
    connect(&subject, &Subject::stateChanged, this, &JobsPanel::measure);
}

void JobsPanel::showEvent(QShowEvent* /*event*/) {
    measure();
}

void JobsPanel::hideEvent(QHideEvent* /*event*/) {
    timer_.stop();
}

void JobsPanel::measure() {
    if (!isVisible()) {
        return;
    }
    const ShellLog* log = subject().log();
    jobs_ = log != nullptr ? log->jobs() : JobList();
    const bool isLive = log != nullptr && log->isLive();
    if (isLive && !jobs_.jobs.empty()) {
        measureJobs(jobs_);
    }
    const QHash<int, Usage> before = std::exchange(usage_, {});
    for (const JobInfo& job : jobs_.jobs) {
        measureShares(job.processes, before);
    }
    if (!isLive || std::ranges::find(jobs_.jobs, ProcessState::Running, &JobInfo::state) == jobs_.jobs.end()) {
        timer_.stop();
    } else if (!timer_.isActive()) {
        timer_.start();
    }
    sheet().refresh();
}

void JobsPanel::measureShares(const std::vector<ProcessInfo>& processes, const QHash<int, Usage>& before) {
    // The kernel counts in ticks, so over a shorter time the share would be noise.
    constexpr Microseconds kShortestInterval = 400000;
    for (const ProcessInfo& process : processes) {
        const Usage now{.cpuTime = process.cpuTime, .measured = jobs_.measured};
        Usage usage = before.value(process.pid, now);
        if (const Microseconds interval = now.measured - usage.measured; interval >= kShortestInterval) {
            const double share = static_cast<double>(now.cpuTime - usage.cpuTime) / static_cast<double>(interval);
            usage = now;
            usage.share = std::max(share, 0.0);
        }
        usage_.insert(process.pid, usage);
        measureShares(process.children, before);
    }
}

void JobsPanel::compose(Page& page) {
    if (jobs_.jobs.empty()) {
        addEmptyState(page, "jobs", tr("No jobs"),
                      tr("A command becomes a job while it runs, when Ctrl+Z stops it, or when & puts it in the "
                         "background. Try this one:"),
                      "sleep 100 | cat &");
        return;
    }
    if (jobs_.shellHasTerminal) {
        addIconLine(page, "terminal", &Colors::mutedText,
                    mutedText(tr("The shell, process %1, has the terminal.").arg(jobs_.shellPid)));
        page.y += 3;
    }
    const std::size_t shown = std::min(jobs_.jobs.size(), kJobsShown);
    for (const JobInfo& job : std::span(jobs_.jobs).first(shown)) {
        addJob(page, job);
    }
    if (jobs_.jobs.size() > shown) {
        page.paragraph(mutedText(tr("%1 more jobs are not listed.").arg(countText(jobs_.jobs.size() - shown))));
    }
}

void JobsPanel::addJob(Page& page, const JobInfo& job) {
    const Colors& colors = themeColors();
    const Card card(page);
    const qreal right =
        Pill(processStateText(job.state), colors.*processStateColor(job.state)).drawEndingAt(page, page.right, page.y);
    {
        const Indent indent(page, 0, page.right - right);
        RichText title(job.number > 0 ? '%' + QString::number(job.number) + "  " : QString(), Face::Strong,
                       colors.accent);
        page.paragraph(title.add(commandText(subject().log()->shown(job.command))), 4, 2);
    }
    QStringList facts{tr("Process group %1").arg(job.group)};
    if (job.foreground || std::ranges::any_of(job.processes, &ProcessInfo::hasTerminal)) {
        facts.append(tr("has the terminal"));
    } else if (job.mark != ' ') {
        facts.append(job.mark == '+' ? tr("the current job") : tr("the previous job"));
    }
    page.paragraph(mutedText(facts.join(" · "), Face::Small), 8);

    page.text(TextBlock(RichText(tr("Process"), Face::Small, colors.faintText)), {page.left, page.y + 1});
    addRightAligned(page, tr("CPU"), page.right - 66, colors.faintText);
    addRightAligned(page, tr("Memory"), page.right, colors.faintText);
    page.y += QFontMetrics(fontFor(Face::Small)).height() + 4;
    page.line({page.left, std::floor(page.y) + 0.5}, {page.right, std::floor(page.y) + 0.5}, QPen(colors.border));
    page.y += 6;
    int rowsLeft = kProcessRowsPerJob;
    for (const ProcessInfo& process : job.processes) {
        addProcess(page, process, 0, rowsLeft);
    }
    if (rowsLeft < 0) {
        page.paragraph(mutedText(tr("%1 more processes are not listed.").arg(-rowsLeft), Face::Small));
    }
    page.y += 3;
    addActions(page, job);
}

void JobsPanel::addProcess(Page& page, const ProcessInfo& process, int depth, int& rowsLeft) {
    const Colors& colors = themeColors();
    const qreal left = page.left + (std::min(depth, 6) * 13);
    const qreal top = page.y;
    if (--rowsLeft >= 0) {
        const bool isDone = process.state == ProcessState::Done;
        const char* runningIcon = process.state == ProcessState::Running ? "play" : "pause";
        page.icon(isDone ? "stop" : runningIcon, processStateColor(process.state), {left, top + 2, 11, 11});
        RichText text(QString::number(process.pid) + ' ', Face::Code, colors.mutedText);
        text.add(codeText(subject().log()->shown(process.command), isDone ? colors.mutedText : colors.text));
        const QRectF rect = page.text(TextBlock(text, page.right - left - 122, 1), {left + 16, top});
        if (isDone) {
            addRightAligned(page, tr("ended with %1").arg(process.status), page.right, colors.mutedText);
        } else {
            const std::optional<double> share =
                process.state == ProcessState::Stopped ? 0 : usage_.value(process.pid).share;
            const qreal filled = std::min(share.value_or(0), 1.0) * 38;
            page.box({page.right - 102, top, filled, rect.height()}, tintOf(colors.accent, 0.3F), Qt::NoPen, 3,
                     Page::Layer::Well);
            addRightAligned(page, share ? tr("%1%").arg(qRound(*share * 100)) : "…", page.right - 66, colors.text);
            addRightAligned(page, sizeText(static_cast<qint64>(process.residentBytes)), page.right, colors.text);
            const QString key = "process/" + QString::number(process.pid);
            page.addSpot(
                {.key = key,
                 .rect = QRectF(left - 3, top - 2, page.right - left + 6, rect.height() + 4),
                 .name = text.text + ", " + processStateText(process.state),
                 .toolTip =
                     tr("%1\nProcess group %2. Click to send a signal.").arg(text.text, QString::number(process.group)),
                 .activate = [this, key, pid = process.pid] { offerSignals(key, {.pid = pid}); }});
        }
        page.y = rect.bottom() + 6;
    }
    for (const ProcessInfo& child : process.children) {
        if (rowsLeft > 0 && depth < 6) {
            QPainterPath elbow({std::floor(left) + 5.5, top + 16});
            elbow.lineTo(std::floor(left) + 5.5, std::floor(page.y) + 7.5);
            elbow.lineTo(left + 11, std::floor(page.y) + 7.5);
            page.stroke(elbow, QPen(colors.faintText));
        }
        addProcess(page, child, depth + 1, rowsLeft);
    }
}

void JobsPanel::addActions(Page& page, const JobInfo& job) {
    if (!subject().log()->isLive() || job.state == ProcessState::Done) {
        return;
    }
    Flow flow(page);
    const QString prefix = QString("job/%1/").arg(job.number);
    const auto offer = [&](const QString& id, const QString& iconName, const QString& name, const Request& request) {
        addButton(page, flow, iconName,
                  {.key = prefix + id, .name = name, .activate = [this, request] { send(request); }});
    };
    if (!job.foreground && subject().log()->isAtPrompt()) {
        offer("foreground", "terminal", tr("Foreground"), {.kind = Request::Kind::Foreground, .job = job.number});
    }
    if (job.state == ProcessState::Stopped) {
        offer("background", "play", tr("Background"), {.kind = Request::Kind::Background, .job = job.number});
    } else {
        offer("stop", "pause", tr("Stop"), {.kind = Request::Kind::Signal, .job = job.number, .number = SIGSTOP});
    }
    addButton(page, flow, "trap",
              {.key = prefix + "signal", .name = tr("Signal…"), .activate = [this, prefix, number = job.number] {
                   offerSignals(prefix + "signal", {.job = number});
               }});
    if (!job.foreground) {
        offer("disown", "close", tr("Disown"), {.kind = Request::Kind::Disown, .job = job.number});
    }
}

void JobsPanel::offerSignals(const QString& spotKey, const Request& target) {
    const std::pair<int, QString> offers[] = {
        {SIGTERM, tr("Ask it to end") + "\tTERM"}, {SIGINT, tr("Interrupt") + "\tINT"},
        {SIGHUP, tr("Hang up") + "\tHUP"},         {SIGQUIT, tr("Quit") + "\tQUIT"},
        {SIGSTOP, tr("Stop") + "\tSTOP"},          {SIGCONT, tr("Continue") + "\tCONT"},
        {SIGUSR1, tr("User signal 1") + "\tUSR1"}, {SIGUSR2, tr("User signal 2") + "\tUSR2"},
        {SIGKILL, tr("Kill") + "\tKILL"},
    };
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const auto& [number, text] : offers) {
        Request request = target;
        request.kind = Request::Kind::Signal;
        request.number = number;
        menu->addAction(text, subject().log(), [log = subject().log(), request] { log->send(request); });
    }
    menu->popup(sheet().globalPlaceBelow(spotKey));
}

void JobsPanel::send(const Request& request) {
    if (subject().log() != nullptr) {
        subject().log()->send(request);
    }
}

} // namespace nacre::ui
