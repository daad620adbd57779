#include "ui/editor/debugger/expansion_strip.h"

#include "ui/editor/debugger/debug_text.h"
#include "ui/editor/debugger/debugger.h"
#include "ui/editor/view/display_text.h"
#include "ui/panels/drawing/chip.h"
#include "ui/panels/drawing/sheet.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QScrollBar>

namespace nacre::ui {
namespace {

using StageKind = debug::ExpansionStage::Kind;

constexpr int kTallestStrip = 142;
constexpr std::size_t kMostChips = 300;

QColor hueOfStage(StageKind kind) {
    const Colors& colors = themeColors();
    switch (kind) {
    case StageKind::Brace:
        return colors.purple;
    case StageKind::Tilde:
        return colors.blue;
    case StageKind::Substitution:
        return colors.cyan;
    case StageKind::Splitting:
        return colors.orange;
    case StageKind::Pathname:
        return colors.green;
    case StageKind::Final:
        return colors.accent;
    default:
        return colors.mutedText;
    }
}

QPushButton* makeChoiceButton(const QString& title, QAction* action) {
    auto* const button = new QPushButton(title);
    button->setFocusPolicy(Qt::TabFocus);
    button->setToolTip(action->shortcut().toString(QKeySequence::NativeText));
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    return button;
}

} // namespace

ExpansionStrip::ExpansionStrip(Debugger& debugger, const Actions& actions)
    : debugger_(debugger), sheet_(new Sheet(tr("The command's expansion"), [this](Page& page) { compose(page); })),
      choices_(new QWidget), nextStage_(makeChoiceButton(tr("Next Stage"), actions.nextStage)) {
    setObjectName("searchBar");
    setAttribute(Qt::WA_StyledBackground);
    sheet_->fitHeight(kTallestStrip);
    QPushButton* const run = makeChoiceButton(tr("Run It"), actions.run);
    run->setProperty("role", "primary");
    auto* const buttons = new QHBoxLayout(choices_);
    buttons->setContentsMargins(0, 6, 8, 6);
    buttons->addWidget(nextStage_);
    buttons->addWidget(makeChoiceButton(tr("Skip It"), actions.skip));
    buttons->addWidget(run);
    // Hidden, it keeps its place, so that a further click does not land on another button.
    QSizePolicy keepsPlace = nextStage_->sizePolicy();
    keepsPlace.setRetainSizeWhenHidden(true);
    nextStage_->setSizePolicy(keepsPlace);

    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins(0, 1, 0, 0);
    row->setSpacing(0);
    row->addWidget(sheet_, 1);
    row->addWidget(choices_, 0, Qt::AlignBottom);
    connect(&debugger, &Debugger::changed, this, &ExpansionStrip::refresh);
    hide();
}

void ExpansionStrip::refresh() {
    const debug::View* view = debugger_.view();
    setVisible(view != nullptr && !view->stages.empty());
    if (view != nullptr) {
        choices_->setVisible(view->reason == debug::StopReason::Expanded);
        nextStage_->setVisible(view->stage + 1 < view->stages.size());
        sheet_->reveal("last");
    }
}

void ExpansionStrip::compose(Page& page) const {
    page.y = 7;
    const debug::View* view = debugger_.view();
    if (view == nullptr || view->stages.empty()) {
        return;
    }
    const std::size_t last = view->stages.size() - 1;
    const std::size_t reached = view->reason == debug::StopReason::Expanded ? std::min(view->stage, last) : last;
    for (std::size_t index = 0; index <= reached; ++index) {
        composeStage(page, *view, index, index == reached);
    }
}

void ExpansionStrip::composeStage(Page& page, const debug::View& view, std::size_t index, bool isLast) const {
    const debug::ExpansionStage& stage = view.stages[index];
    const QColor hue = hueOfStage(stage.kind);
    qreal labelWidth = 0;
    for (const debug::ExpansionStage& each : view.stages) {
        labelWidth = std::max(labelWidth, TextBlock({DebugText::stage(each.kind), Face::SmallStrong, hue}).width());
    }
    const QPointF corner(page.left, page.y);
    const QString name = DebugText::stage(stage.kind);
    page.text(TextBlock({name, isLast ? Face::SmallStrong : Face::Small, hue}), corner + QPointF(0, 4));

    const Indent besideLabel(page, labelWidth + 12);
    Flow flow(page);
    const std::vector<std::string>& before = view.stages[std::max<std::size_t>(index, 1) - 1].words;
    for (std::size_t at = 0; at < std::min(stage.words.size(), kMostChips); ++at) {
        const std::string& word = stage.words[at];
        const bool isNew =
            stage.kind == StageKind::Final || std::find(before.begin(), before.end(), word) == before.end();
        const Chip chip = Chip::ofValue(debugger_.mask()(word), page.width(), isNew ? hue : QColor());
        chip.draw(page, flow.place(chip.size()));
    }
    if (stage.words.empty() || stage.words.size() > kMostChips) {
        const QString note = stage.words.empty() ? tr("no words are left")
                                                 : tr("and %1 more").arg(countText(stage.words.size() - kMostChips));
        const Chip chip(mutedText(note), page.width(), {}, Chip::Look::Dashed);
        chip.draw(page, flow.place(chip.size()));
    }
    page.y += 4;
    if (isLast) {
        page.addSpot({.key = "last", .rect = {corner, QSizeF(labelWidth, 22)}, .name = name});
    }
}

} // namespace nacre::ui
