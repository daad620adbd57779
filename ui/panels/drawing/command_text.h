#pragma once

#include "ui/panels/drawing/rich_text.h"

namespace nacre::ui {

// Shell code in the theme's colours. Positions in the result are those of `visible`.
RichText commandText(const VisibleText& visible, Face face = Face::Code);
RichText commandText(std::string_view code, Face face = Face::Code);

} // namespace nacre::ui
