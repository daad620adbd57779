#include "ui/panels/traps_panel.h"

#include "shellcore/state/traps.h"
#include "ui/models/command_facts.h"
#include "ui/panels/command_parts.h"
#include "ui/panels/drawing/chip.h"
#include "ui/panels/drawing/command_text.h"
#include "ui/panels/drawing/elements.h"

#include <algorithm>
#include <csignal>

namespace nacre::ui {
namespace {

using TrapDisposition = TrapInfo::Disposition;

std::pair<QString, QColor> dispositionLook(TrapDisposition disposition) {
    const Colors& colors = themeColors();
    switch (disposition) {
    case TrapDisposition::Trapped:
        return {TrapsPanel::tr("Trapped"), colors.accent};
    case TrapDisposition::Ignored:
        return {TrapsPanel::tr("Ignored"), colors.warning};
    case TrapDisposition::IgnoredOnEntry:
        return {TrapsPanel::tr("Ignored on entry"), colors.warning};
    case TrapDisposition::Default:
        break;
    }
    return {TrapsPanel::tr("Default"), colors.mutedText};
}

std::pair<QString, QColor> trapEventLook(TrapEvent::Kind kind) {
    const Colors& colors = themeColors();
    switch (kind) {
    case TrapEvent::Kind::Set:
        return {TrapsPanel::tr("trap changed"), colors.mutedText};
    case TrapEvent::Kind::Received:
        return {TrapsPanel::tr("received"), colors.blue};
    case TrapEvent::Kind::Deferred:
        return {TrapsPanel::tr("deferred until the command ends"), colors.warning};
    case TrapEvent::Kind::Started:
        return {TrapsPanel::tr("trap started"), colors.accent};
    case TrapEvent::Kind::Finished:
        break;
    }
    return {TrapsPanel::tr("trap ran"), colors.success};
}

bool isRealSignal(const TrapInfo& trap) {
    return trap.condition > TrapTable::kExit && trap.condition < TrapTable::kDebug;
}

// An interactive shell survives these without a trap.
bool isHarmlessToShell(const TrapInfo& trap) {
    constexpr int kHarmless[] = {SIGINT, SIGCHLD, SIGCONT, SIGURG, SIGWINCH};
    return trap.disposition != TrapDisposition::Default || std::ranges::count(kHarmless, trap.condition) > 0;
}

} // namespace

TrapsPanel::TrapsPanel(Subject& subject) : SheetPanel(subject, tr("Traps")) {
    connect(&subject, &Subject::stateChanged, &sheet(), &Sheet::refresh);
}

void TrapsPanel::compose(Page& page) {
    const Snapshot* state = subject().log() != nullptr ? subject().log()->state() : nullptr;
    if (state == nullptr) {
        addEmptyState(page, "trap", tr("No traps to show yet"),
                      tr("The shell reports its traps at each prompt, and when it is paused."));
        return;
    }
    for (const TrapDisposition wanted : {TrapDisposition::Trapped, TrapDisposition::Ignored}) {
        for (const TrapInfo& trap : state->traps) {
            if (trap.disposition == wanted) {
                addTrap(page, trap);
            }
        }
    }
    if (page.labels().empty()) {
        const Card card(page);
        addIconLine(page, "trap", &Colors::accent,
                    RichText(tr("No trap is set."), Face::Strong, themeColors().text)
                        .add(mutedText(' ' + tr("A trap runs a command when a signal comes. Try this one:") + ' '))
                        .add("trap 'echo hi' USR1", Face::Code, themeColors().accent));
    }
    addTimeline(page);
    addDefaults(page, *state);
}

void TrapsPanel::addTrap(Page& page, const TrapInfo& trap) {
    const Colors& colors = themeColors();
    const Card card(page);
    const auto [stateName, hue] = dispositionLook(trap.disposition);
    Pill(stateName, hue).drawEndingAt(page, page.right, page.y);
    RichText title(oneLine(trap.name), Face::Strong, colors.text);
    if (isRealSignal(trap)) {
        title.add("  " + tr("signal %1").arg(trap.condition), Face::Small, colors.mutedText);
    }
    page.paragraph(title, 7);
    if (!trap.action.empty()) {
        page.paragraph(commandText(VisibleText(trap.action, Blanks::MultiLine, 2000)), 7, 8);
    }
    RichText facts;
    if (trap.disposition == TrapDisposition::Trapped || trap.disposition == TrapDisposition::Ignored) {
        facts = mutedText((trap.set.file.empty() ? tr("Set at the prompt.")
                                                 : tr("Set at %1.").arg(placeText(trap.set.file, trap.set.line))) +
                              ' ',
                          Face::Small);
    }
    page.paragraph(facts.add(sentenceText(trap.inheritance, colors.mutedText, Face::Small)), 7);

    Flow flow(page);
    if (isRealSignal(trap) && subject().log()->isLive()) {
        addButton(page, flow, isHarmlessToShell(trap) ? "trap" : "warning",
                  {.key = "send/" + oneLine(trap.name),
                   .name = isHarmlessToShell(trap) ? tr("Send to the shell")
                                                   : tr("Send, though it may end or stop the shell"),
                   .activate = [this, trap] { send(trap); }});
    }
    if (subject().log()->commands().find(trap.set.command) != nullptr) {
        addButton(page, flow, "search",
                  {.key = "origin/" + oneLine(trap.name),
                   .name = tr("Show where it was set"),
                   .activate = [this, id = trap.set.command] { subject().select(id); }});
    }
}

void TrapsPanel::addTimeline(Page& page) {
    constexpr std::size_t kEventsShown = 12;
    const std::deque<TrapEvent>& events = subject().log()->trapEvents();
    if (events.empty()) {
        return;
    }
    const Colors& colors = themeColors();
    page.heading(tr("Timeline"));
    const std::size_t first = events.size() - std::min(events.size(), kEventsShown);
    if (first > 0) {
        page.paragraph(mutedText(tr("Earlier events are not listed."), Face::Small));
    }
    std::optional<QPointF> previous;
    for (std::size_t index = first; index < events.size(); ++index) {
        const TrapEvent& event = events[index];
        const auto [what, hue] = trapEventLook(event.kind);
        const TextBlock time(RichText(clockText(event.time, true), Face::SmallCode, colors.faintText));
        const QPointF center(std::floor(page.text(time, {page.left, page.y + 1}).right()) + 12.5, page.y + 7);
        if (previous) {
            page.line(*previous, center, QPen(colors.border));
        }
        previous = center;
        page.dot(center, 3.5, hue);
        const Indent indent(page, center.x() + 12 - page.left);
        RichText text(oneLine(event.name) + ' ', Face::Code, colors.text);
        text.add(what, Face::Body, hue);
        if (event.pid != subject().log()->state()->pid) {
            text.add(' ' + tr("in process %1").arg(event.pid), Face::Small, colors.mutedText);
        }
        page.paragraph(text);
    }
}

void TrapsPanel::addDefaults(Page& page, const Snapshot& state) {
    const Colors& colors = themeColors();
    for (const TrapDisposition wanted : {TrapDisposition::IgnoredOnEntry, TrapDisposition::Default}) {
        if (std::ranges::find(state.traps, wanted, &TrapInfo::disposition) == state.traps.end()) {
            continue;
        }
        page.heading(dispositionLook(wanted).first);
        const TrapInfo* opened = nullptr;
        Flow flow(page, 4);
        for (const TrapInfo& trap : state.traps) {
            if (trap.disposition != wanted) {
                continue;
            }
            const bool isOpened = trap.condition == opened_;
            opened = isOpened ? &trap : opened;
            const QString name = oneLine(trap.name.starts_with("SIG") ? trap.name.substr(3) : trap.name);
            const Chip chip(RichText(name, Face::SmallCode, isOpened ? colors.accent : colors.mutedText), page.width(),
                            isOpened ? colors.accent : QColor(),
                            isOpened || !isRealSignal(trap) ? Chip::Look::Solid : Chip::Look::Ghost);
            page.addSpot({.key = "condition/" + name,
                          .rect = chip.draw(page, flow.place(chip.size())),
                          .name = oneLine(trap.name) + ", " + dispositionLook(wanted).first,
                          .activate = [this, condition = trap.condition] {
                              opened_ = opened_ == condition ? -1 : condition;
                              sheet().reveal("opened");
                          }});
        }
        if (opened != nullptr) {
            const qreal top = page.y += 4;
            addTrap(page, *opened);
            page.addAnchor("opened", QRectF(page.left, top, page.width(), page.y - top));
        }
    }
}

void TrapsPanel::send(const TrapInfo& trap) {
    if (subject().log() != nullptr) {
        subject().log()->send({.kind = Request::Kind::Signal, .number = trap.condition});
    }
}

} // namespace nacre::ui
