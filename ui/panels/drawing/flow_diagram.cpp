#include "ui/panels/drawing/flow_diagram.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <span>

namespace nacre::ui {
namespace {

constexpr qreal kWordGap = 5;
constexpr qreal kLaneGap = 7;
constexpr qreal kStageGap = 17;
constexpr qreal kRailWidth = 13;
constexpr qreal kWidestUnbrokenChip = 190;
constexpr std::size_t kTallestStack = 6;

// The words of one lane in one row.
struct LaneCell {
    std::size_t begin = 0;
    std::size_t end = 0;
    qreal lineWidth = 0;
    bool changed = false;
};

struct Lane {
    std::vector<LaneCell> cells;
    qreal naturalWidth = 0;
    qreal width = 0;
    qreal left = 0;
    bool changed = false;
};

// Where a word was last drawn.
struct WordAnchor {
    QRectF rect;
    bool isStacked = false;
    qreal stackBottom = 0;
};

Chip chipOf(const FlowWord& word, qreal maxWidth) {
    return {word.text, maxWidth, word.hue, word.look};
}

QRectF drawFlowWord(Page& page, const FlowWord& word, const Chip& chip, QPointF topLeft) {
    const Colors& colors = themeColors();
    const QRectF rect = chip.draw(page, topLeft);
    if (word.isLit) {
        page.box(rect, {}, QPen(colors.accent, 1.6), 5, Page::Layer::Chip);
    }
    if (!word.spot.key.isEmpty()) {
        Spot spot = word.spot;
        spot.rect = rect;
        page.addSpot(std::move(spot));
    }
    for (const FlowPiece& piece : word.pieces) {
        Spot spot = piece.spot;
        for (const QRectF& part : chip.rectsOf(piece.begin, piece.end, topLeft)) {
            spot.rect |= part;
            if (piece.isLit) {
                page.box(part.adjusted(-1, -1, 1, 1), tintOf(colors.accent, 0.3F), colors.accent, 3, Page::Layer::Chip);
            }
        }
        if (!spot.rect.isEmpty()) {
            page.addSpot(std::move(spot));
        }
    }
    return rect;
}

class FlowDiagram {
public:
    FlowDiagram(Page& page, const std::vector<FlowRow>& rows) : page_(page), rows_(rows), anchors_(rows.size()) {
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            anchors_[row].resize(rows_[row].words.size());
            const TextBlock label(RichText(rows_[row].label, Face::Small, {}), page.width() / 4, 2);
            labelWidth_ = std::max(labelWidth_, label.width());
        }
        lanesLeft_ = page_.left + labelWidth_ + 26;
    }

    void draw() {
        std::vector<Lane> lanes = makeLanes();
        std::span<Lane> rest(lanes);
        while (!rest.empty()) {
            const std::span<Lane> band = rest.first(lanesThatFit(rest));
            rest = rest.subspan(band.size());
            spread(band);
            drawBand(band);
            if (!rest.empty()) {
                const qreal y = std::floor(page_.y) + 0.5;
                page_.line({lanesLeft_, y}, {page_.right, y}, QPen(themeColors().border, 1, Qt::DashLine));
                page_.y += 12;
            }
        }
    }

private:
    qreal room() const { return page_.right - lanesLeft_; }

    std::vector<Lane> makeLanes() const {
        std::vector<Lane> lanes(rows_.front().words.size());
        std::vector<std::size_t> next(rows_.size());
        for (Lane& lane : lanes) {
            qreal widestChip = 0;
            for (std::size_t row = 0; row < rows_.size(); ++row) {
                const std::vector<FlowWord>& words = rows_[row].words;
                LaneCell cell{.begin = next[row], .end = next[row], .lineWidth = -kWordGap};
                const auto belongs = [&](std::size_t index) {
                    return row == 0 ? index == cell.begin : words[index].parent < lane.cells.back().end;
                };
                for (; cell.end < words.size() && belongs(cell.end); ++cell.end) {
                    const qreal width = chipOf(words[cell.end], TextBlock::kUnbounded).size().width();
                    cell.lineWidth += width + kWordGap;
                    cell.changed = cell.changed || words[cell.end].changed;
                    widestChip = std::max(widestChip, width);
                }
                next[row] = cell.end;
                lane.naturalWidth = std::max(lane.naturalWidth, cell.lineWidth);
                lane.changed = lane.changed || (row > 0 && cell.changed);
                lane.cells.push_back(cell);
            }
            const qreal stackWidth = std::clamp(widestChip, 110.0, kWidestUnbrokenChip) + kRailWidth;
            lane.width = std::min({lane.naturalWidth, stackWidth, room()});
        }
        return lanes;
    }

    std::size_t lanesThatFit(std::span<Lane> lanes) const {
        std::size_t count = 1;
        qreal used = lanes.front().width;
        for (; count < lanes.size() && used + kLaneGap + lanes[count].width <= room(); ++count) {
            used += kLaneGap + lanes[count].width;
        }
        return count;
    }

    // Spare room goes first to the lanes that need least to stand on one line.
    void spread(std::span<Lane> band) const {
        qreal spare = room() + kLaneGap;
        std::vector<Lane*> byNeed;
        for (Lane& lane : band) {
            spare -= lane.width + kLaneGap;
            byNeed.push_back(&lane);
        }
        std::ranges::stable_sort(byNeed, {}, [](const Lane* lane) { return lane->naturalWidth - lane->width; });
        auto waiting = static_cast<qreal>(byNeed.size());
        for (Lane* lane : byNeed) {
            const qreal need = lane->naturalWidth - lane->width;
            const qreal share = need <= spare ? need : std::floor(spare / waiting);
            lane->width += share;
            spare -= share;
            --waiting;
        }
        qreal left = lanesLeft_;
        for (Lane& lane : band) {
            lane.left = left;
            left += lane.width + kLaneGap;
        }
    }

    void drawBand(std::span<Lane> band) {
        std::optional<QPointF> previousDot;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            const bool isShown =
                row == 0 || std::ranges::any_of(band, [row](const Lane& lane) { return lane.cells[row].changed; });
            page_.opacity = rows_[row].isAhead ? 0.16 : 1;
            qreal bottom = page_.y;
            for (const Lane& lane : band) {
                bottom = std::max(bottom, drawCell(lane, row, isShown));
            }
            page_.opacity = 1;
            if (isShown) {
                previousDot = drawLabel(rows_[row], bottom, previousDot);
                page_.y = bottom + kStageGap;
            }
        }
        page_.y -= 5;
        ++bandNumber_;
    }

    QPointF drawLabel(const FlowRow& row, qreal bottom, std::optional<QPointF> previousDot) {
        const Colors& colors = themeColors();
        const qreal middle = page_.y + (Chip(emptyValueText(), room()).size().height() / 2);
        const QPointF center(page_.left + 4.5, middle);
        if (row.isCurrent) {
            page_.box(QRectF(QPointF(page_.left - 7, page_.y - 5), QPointF(page_.right + 1, bottom + 5)),
                      tintOf(row.hue, 0.07F), Qt::NoPen, 7, Page::Layer::Well);
        }
        if (previousDot) {
            page_.line(*previousDot, center, QPen(colors.border));
        }
        if (row.hasNote) {
            page_.dot(center, 8, colors.surface);
            page_.icon("warning", &Colors::warning, QRectF(center - QPointF(7, 7), QSizeF(14, 14)));
        } else {
            page_.dot(center, 3.5, row.isAhead ? colors.surface : row.hue, QPen(row.hue, 1.2));
        }
        const QColor color = row.isAhead ? colors.faintText : row.hue;
        const TextBlock label(RichText(row.label, Face::Small, color), labelWidth_ + 1, 2);
        const QRectF rect = page_.text(label, {page_.left + 15, middle - (label.height() / 2)});
        Spot spot = row.spot;
        spot.key += bandNumber_ == 0 ? QString() : "/" + QString::number(bandNumber_);
        spot.rect = QRectF(page_.left - 5, rect.top() - 4, labelWidth_ + 24, rect.height() + 8);
        page_.addSpot(std::move(spot));
        return center;
    }

    // Returns the bottom of what it drew.
    qreal drawCell(const Lane& lane, std::size_t row, bool isShown) {
        const LaneCell& cell = lane.cells[row];
        const bool fitsOneLine = cell.lineWidth <= lane.width;
        if (cell.begin == cell.end) {
            return page_.y;
        }
        if (row > 0 && !cell.changed && !(isShown && fitsOneLine)) {
            for (std::size_t index = cell.begin; index < cell.end; ++index) {
                anchors_[row][index] = parentOf(row, index);
            }
            return page_.y;
        }
        if (fitsOneLine || cell.end - cell.begin == 1) {
            return drawLine(lane, row);
        }
        return cell.end - cell.begin <= kTallestStack ? drawStack(lane, row) : drawCloud(lane, row);
    }

    qreal drawLine(const Lane& lane, std::size_t row) {
        const LaneCell& cell = lane.cells[row];
        qreal left = lane.left;
        qreal remaining = cell.lineWidth;
        qreal bottom = page_.y;
        for (std::size_t index = cell.begin; index < cell.end; ++index) {
            if (row > 0 && !parentOf(row, index).isStacked) {
                left = std::max(left, std::min(parentOf(row, index).rect.left(), lane.left + lane.width - remaining));
            }
            const FlowWord& word = rows_[row].words[index];
            anchors_[row][index] = {.rect = drawFlowWord(page_, word, chipOf(word, lane.width + 1), {left, page_.y})};
            connect(lane, row, index);
            const QRectF& rect = anchors_[row][index].rect;
            left = rect.right() + kWordGap;
            remaining -= rect.width() + kWordGap;
            bottom = std::max(bottom, rect.bottom());
        }
        return bottom;
    }

    qreal drawStack(const Lane& lane, std::size_t row) {
        const LaneCell& cell = lane.cells[row];
        qreal bottom = page_.y - 3;
        for (std::size_t index = cell.begin; index < cell.end; ++index) {
            const FlowWord& word = rows_[row].words[index];
            const Chip chip = chipOf(word, lane.width - kRailWidth + 1);
            anchors_[row][index] = {.rect = drawFlowWord(page_, word, chip, {lane.left + kRailWidth, bottom + 3}),
                                    .isStacked = true};
            bottom = anchors_[row][index].rect.bottom();
        }
        for (std::size_t index = cell.begin; index < cell.end; ++index) {
            anchors_[row][index].stackBottom = bottom;
            connect(lane, row, index);
        }
        return bottom;
    }

    // Too many words for a line each: they share one frame, and the lines lead to that.
    qreal drawCloud(const Lane& lane, std::size_t row) {
        const LaneCell& cell = lane.cells[row];
        const qreal top = page_.y;
        const Indent indent(page_, lane.left + 4 - page_.left, page_.right - lane.left - lane.width + 4);
        page_.y += 4;
        Flow flow(page_, 3);
        for (std::size_t index = cell.begin; index < cell.end; ++index) {
            addFlowWord(page_, flow, rows_[row].words[index]);
        }
        const QRectF frame(lane.left, top, lane.width, page_.y + 1 - top);
        page_.box(frame, {}, tintOf(rows_[row].hue, 0.5F), 8, Page::Layer::Lines);
        page_.y = top;
        for (std::size_t index = cell.begin; index < cell.end; ++index) {
            anchors_[row][index] = {.rect = frame};
            if (index == cell.begin || parentOf(row, index).rect != parentOf(row, index - 1).rect) {
                connect(lane, row, index);
            }
        }
        return frame.bottom();
    }

    const WordAnchor& parentOf(std::size_t row, std::size_t index) const {
        return anchors_[row - 1][rows_[row].words[index].parent];
    }

    // Words in a stack are reached from the side, along a rail; the others from above.
    void connect(const Lane& lane, std::size_t row, std::size_t index) {
        if (row == 0) {
            return;
        }
        const FlowWord& word = rows_[row].words[index];
        const WordAnchor& from = parentOf(row, index);
        const WordAnchor& to = anchors_[row][index];
        const auto stem = [](const QRectF& rect) { return std::floor(rect.left()) + 9.5; };
        const qreal rail = std::floor(lane.left) + 6.5 - (4 * static_cast<qreal>(word.parent % 2));

        QPainterPath path;
        if (from.isStacked) {
            const qreal y = from.rect.center().y();
            path.moveTo(from.rect.left(), y);
            path.quadTo(rail, y, rail, y + 7);
            path.lineTo(rail, from.stackBottom);
        } else {
            path.moveTo(stem(from.rect), from.rect.bottom());
        }
        const QPointF turn(path.currentPosition().x(), page_.y - kStageGap);
        const QPointF arrival(to.isStacked ? rail : stem(to.rect), page_.y);
        const QPointF pull(0, kStageGap * 0.75);
        path.lineTo(turn);
        path.cubicTo(turn + pull, arrival - pull, arrival);
        if (to.isStacked) {
            const qreal y = to.rect.center().y();
            path.lineTo(rail, y - 7);
            path.quadTo(rail, y, to.rect.left(), y);
        }
        if (word.isLit) {
            page_.stroke(path, QPen(themeColors().accent, 1.8));
        } else {
            page_.stroke(path, word.changed ? QPen(tintOf(rows_[row].hue, 0.8F), 1.3) : QPen(themeColors().border));
        }
    }

    Page& page_;
    const std::vector<FlowRow>& rows_;
    std::vector<std::vector<WordAnchor>> anchors_;
    qreal labelWidth_ = 0;
    qreal lanesLeft_ = 0;
    int bandNumber_ = 0;
};

} // namespace

void addFlowDiagram(Page& page, const std::vector<FlowRow>& rows) {
    if (!rows.empty()) {
        FlowDiagram(page, rows).draw();
    }
}

void addFlowWord(Page& page, Flow& flow, const FlowWord& word) {
    const Chip chip = chipOf(word, page.width());
    drawFlowWord(page, word, chip, flow.place(chip.size()));
}

} // namespace nacre::ui
