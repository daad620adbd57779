#include "ui/editor/sidebar/state_card.h"

#include "ui/editor/debugger/debug_text.h"
#include "ui/editor/debugger/debugger.h"
#include "ui/editor/view/display_text.h"
#include "ui/panels/drawing/command_text.h"

namespace nacre::ui {
namespace {

constexpr int kTallestCard = 160;
constexpr qreal kCardIconSize = 16;

} // namespace

StateCard::StateCard(Debugger& debugger)
    : Sheet(tr("State of the script"), [this](Page& page) { compose(page); }), debugger_(debugger) {
    fitHeight(kTallestCard);
    setFocusPolicy(Qt::NoFocus);
    connect(&debugger, &Debugger::changed, this, &Sheet::refresh);
    connect(&debugger, &Debugger::failed, this, [this](const QString& message) {
        failure_ = message;
        refresh();
    });
    const auto forgetFailure = [this] {
        failure_.clear();
        refresh();
    };
    connect(&debugger, &Debugger::moved, this, forgetFailure);
    connect(&debugger, &Debugger::runBegan, this, forgetFailure);
}

StateCard::Summary StateCard::summary() const {
    switch (debugger_.phase()) {
    case Debugger::Phase::Paused:
    case Debugger::Phase::Replaying:
        return viewSummary();
    case Debugger::Phase::Running:
        return {"play", &Colors::success, tr("Running"), mutedText(tr("Its input and output are in the terminal."))};
    case Debugger::Phase::Ended:
        return endSummary();
    default:
        return {"bug", &Colors::accent, tr("Ready to debug"),
                mutedText(tr("Set a breakpoint and debug, or start paused."))};
    }
}

StateCard::Summary StateCard::viewSummary() const {
    const debug::View& view = *debugger_.view();
    const debug::Location& location = view.frames.front().location;
    Summary summary{"pause", &Colors::warning, DebugText::reason(view), commandText(location.command, Face::SmallCode),
                    DebugText::place(location)};
    if (view.reason == debug::StopReason::Replay) {
        summary.icon = "play-back";
        summary.hue = &Colors::purple;
        summary.title = tr("Replay: nothing outside is undone");
    } else if (view.reason == debug::StopReason::Failure || view.reason == debug::StopReason::ErrExit) {
        summary.icon = "error";
        summary.hue = &Colors::error;
    }
    return summary;
}

StateCard::Summary StateCard::endSummary() const {
    const Ending ending = debugger_.current()->ending().value_or(Ending());
    const RichText advice =
        mutedText(debugger_.controller()->stepCount() > 0 ? tr("Step back to replay it from its last command.")
                                                          : tr("Nothing was recorded."));
    if (ending.kind == Ending::Kind::FailedToStart) {
        return {"error", &Colors::error, tr("Could not start"), mutedText(ending.message)};
    }
    if (debugger_.current()->wasStopped()) {
        return {"stop", &Colors::mutedText, tr("Stopped"), advice};
    }
    if (ending.kind == Ending::Kind::Killed) {
        return {"stop", &Colors::error, tr("Ended by signal %1").arg(ending.code), advice};
    }
    const QString title = tr("Ended with status %1").arg(ending.code);
    return ending.code == 0 ? Summary{"check", &Colors::success, title, advice}
                            : Summary{"error", &Colors::error, title, advice};
}

void StateCard::compose(Page& page) const {
    const Summary now = summary();
    const Colors& colors = themeColors();
    page.y = 8;
    const Card card(page, colors.*now.hue);
    page.icon(now.icon, now.hue, {page.left, page.y, kCardIconSize, kCardIconSize});
    const Indent besideIcon(page, kCardIconSize + 8);
    const TextBlock place(mutedText(now.place, Face::Small), page.width() / 3, 1);
    page.text(place, {page.right - place.width(), page.y + 1});
    {
        const Indent besidePlace(page, 0, place.width() + 6);
        page.paragraph({now.title, Face::Strong, colors.text}, 0, 2);
    }
    // A fixed height, so that the sections below keep still from step to step.
    const qreal top = page.y + 3;
    page.text(TextBlock(now.detail, page.width(), 1), {page.left, top});
    page.y = top + QFontMetricsF(fontFor(Face::Code)).height();
    const QString problem = debugger_.view() != nullptr ? oneLine(debugger_.view()->problem) : QString();
    for (const QString& complaint : {problem, failure_}) {
        if (!complaint.isEmpty()) {
            page.paragraph({complaint, Face::Small, colors.error}, 0, 3);
        }
    }
}

} // namespace nacre::ui
