#pragma once

#include "ui/panels/drawing/chip.h"

namespace nacre::ui {

// A part of a word that can be chosen by itself.
struct FlowPiece {
    qsizetype begin = 0;
    qsizetype end = 0;
    bool isLit = false;
    Spot spot;
};

struct FlowWord {
    RichText text;
    QColor hue;
    Chip::Look look = Chip::Look::Solid;
    // The word in the row above that this one came from. These never decrease along a row.
    std::size_t parent = 0;
    bool changed = false;
    bool isLit = false;
    Spot spot;
    std::vector<FlowPiece> pieces;
};

struct FlowRow {
    QString label;
    QColor hue;
    bool isCurrent = false;
    bool isAhead = false; // The stepper has not reached it.
    bool hasNote = false;
    Spot spot;
    std::vector<FlowWord> words;
};

// Draws rows of words, with lines from each word to those it became. Each word of the first row has a lane for its
// descendants; lanes that do not fit side by side go on in a further band below.
void addFlowDiagram(Page& page, const std::vector<FlowRow>& rows);
void addFlowWord(Page& page, Flow& flow, const FlowWord& word);

} // namespace nacre::ui
