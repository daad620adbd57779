#pragma once

#include "shellcore/observe/stages.h"
#include "ui/panels/drawing/rich_text.h"

// The name and colour of each kind of expansion.
namespace nacre::ui {

QString stageLabel(Stage::Kind kind);
QColor stageColor(Stage::Kind kind);
QColor detailColor(Detail::Kind kind);
QString roleLabel(WordRole role);
// Each piece in the colour of its origin. Blanks are marked, except between the words of code not yet expanded.
RichText wordText(const StageWord& word, const VisibleText& visible);

} // namespace nacre::ui
