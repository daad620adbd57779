#include "ui/panels/command_parts.h"
#include "ui/panels/drawing/elements.h"
#include "ui/panels/expansion/expansion_view.h"
#include "ui/panels/expansion/stage_looks.h"

#include <algorithm>

// The part of ExpansionView that opens up each expansion.
namespace nacre::ui {
namespace {

constexpr std::size_t kDetailsShown = 40;
constexpr std::size_t kDetailValuesShown = 8;

RichText withMatchMarked(std::string_view bytes, Span match, Blanks blanks, const QColor& hue) {
    const VisibleText visible(bytes, blanks, 400);
    RichText text = codeText(visible, themeColors().text);
    QTextCharFormat mark;
    mark.setForeground(hue);
    mark.setBackground(tintOf(hue, 0.22F));
    mark.setFontUnderline(true);
    text.overlay(visible.position(match.begin), visible.position(match.end), mark);
    return text;
}

void addFlowText(Page& page, Flow& flow, const RichText& text) {
    const TextBlock block(text, page.width(), 3);
    page.text(block, flow.place(block.size() + QSizeF(0, 6)) + QPointF(0, 3));
}

// The expansion as written, and what it gave.
void addDetailHeadline(Page& page, const Detail& detail) {
    const QColor hue = detailColor(detail.kind);
    Flow flow(page, 4);
    if (detail.kind == Detail::Kind::Reduction) {
        addFlowText(page, flow,
                    RichText("= ", Face::Code, themeColors().faintText)
                        .add(withMatchMarked(detail.label, detail.matched, Blanks::OneLine, hue)));
        return;
    }
    if (detail.kind == Detail::Kind::Match && !detail.values.empty()) {
        const Chip chip(withMatchMarked(detail.values.front(), detail.matched, Blanks::Marked, hue), page.width());
        chip.draw(page, flow.place(chip.size()));
        return;
    }
    addFlowText(page, flow, codeText(detail.label, hue));
    if (detail.values.empty() && !detail.unknown) {
        return;
    }
    addFlowText(page, flow, RichText(detail.unknown ? "→ ?" : "→", Face::Code, themeColors().faintText));
    const std::size_t shown = detail.unknown ? 0 : std::min(detail.values.size(), kDetailValuesShown);
    for (const std::string& value : std::span(detail.values).first(shown)) {
        const Chip chip = Chip::ofValue(value, page.width());
        chip.draw(page, flow.place(chip.size()));
    }
    if (const std::size_t more = detail.values.size() - shown + detail.omitted; more > 0 && !detail.unknown) {
        addFlowText(page, flow, mutedText(ExpansionView::tr("%1 more").arg(countText(more)), Face::Code));
    }
}

} // namespace

// The copies of a word that braces made often expand alike, and are listed once.
std::vector<const Detail*> ExpansionView::details() const {
    std::vector<const Detail*> all;
    const auto take = [&all](const std::vector<Detail>& some) {
        for (const Detail& detail : some) {
            const bool isRepeat = std::ranges::any_of(all, [&detail](const Detail* other) {
                return other->kind == detail.kind && other->label == detail.label && other->values == detail.values;
            });
            if (!isRepeat) {
                all.push_back(&detail);
            }
        }
    };
    for (const Stage& stage : steps_.stages) {
        for (const StageWord& word : stage.words) {
            take(word.details);
        }
        take(stage.vanished);
    }
    for (const Detail& detail : command_->evaluations) {
        all.push_back(&detail);
    }
    return all;
}

void ExpansionView::addDetails(Page& page) {
    const std::vector<const Detail*> all = details();
    if (all.empty()) {
        return;
    }
    page.heading(tr("Inside each expansion"));
    const std::size_t shown = std::min(all.size(), kDetailsShown);
    for (std::size_t index = 0; index < shown; ++index) {
        const QString key = "detail/" + QString::number(index);
        const qreal top = page.y;
        addDetail(page, *all[index], key);
        page.addAnchor(key + "/whole", QRectF(page.left, top, page.width(), page.y - top));
        page.y += 4;
    }
    if (all.size() > shown) {
        page.paragraph(mutedText(tr("%1 more are not listed.").arg(countText(all.size() - shown)), Face::Small));
    }
}

void ExpansionView::addDetail(Page& page, const Detail& detail, const QString& key) {
    const bool opens = !detail.children.empty() || (detail.substitution > 0 && !isPreview_);
    const bool isOpen = opens && !closedDetails_.contains(key);
    const qreal top = page.y;
    const QColor hue = detailColor(detail.kind);
    if (opens) {
        page.icon(isOpen ? "chevron-down" : "chevron-right", &Colors::mutedText, {page.left - 1, top + 4, 12, 12});
        page.addSpot({.key = key + "/toggle",
                      .rect = QRectF(page.left - 4, top + 1, 18, 18),
                      .name = (isOpen ? tr("Close %1") : tr("Open %1")).arg(oneLine(detail.label)),
                      .activate = [this, key] {
                          if (!closedDetails_.remove(key)) {
                              closedDetails_.insert(key);
                          }
                          emit changed();
                      }});
    } else if (detail.kind != Detail::Kind::Reduction) {
        page.dot({page.left + 5, top + 10.5}, 2.5, hue);
    }

    const qreal rail = std::floor(page.left) + 5.5;
    const Indent indent(page, page.width() > 150 ? 16 : 0);
    addDetailHeadline(page, detail);
    page.y -= 2;
    const RichText sentence = sentenceText(detail.sentence, themeColors().mutedText, Face::Small);
    if (detail.kind != Detail::Kind::Reduction) {
        page.paragraph(sentence, 5);
    }
    page.addSpot({.key = key,
                  .rect = QRectF(page.left - 2, top - 1, page.width() + 2, page.y - top),
                  .name = oneLine(detail.label) + ". " + sentence.text,
                  .toolTip = detail.kind == Detail::Kind::Reduction ? sentence.text : QString(),
                  .activate = [this, source = detail.source] { subject_.light(isPreview_ ? Span() : source); },
                  .activatesOnFocus = true});
    if (isOpen) {
        addDetailChildren(page, detail, key);
        page.line({rail, top + 20}, {rail, page.y - 4}, QPen(tintOf(hue, 0.35F)));
    }
}

void ExpansionView::addDetailChildren(Page& page, const Detail& detail, const QString& key) {
    for (std::size_t index = 0; index < detail.children.size(); ++index) {
        addDetail(page, detail.children[index], key + '/' + QString::number(index));
    }
    if (detail.omittedChildren > 0) {
        page.paragraph(
            mutedText(tr("%1 more steps were not recorded.").arg(countText(detail.omittedChildren)), Face::Small));
    }
    const CommandModel::Node* node = subject_.node();
    if (detail.substitution == 0 || isPreview_ || node == nullptr) {
        return;
    }
    std::size_t listed = 0;
    for (const auto& child : node->children) {
        if (child->record->substitution == detail.substitution && listed++ < kDetailValuesShown) {
            addCommandLink(page, subject_, *child, key + "/command/");
        }
    }
}

} // namespace nacre::ui
