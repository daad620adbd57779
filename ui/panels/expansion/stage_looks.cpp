#include "ui/panels/expansion/stage_looks.h"

#include "ui/panels/drawing/chip.h"

#include <QCoreApplication>

namespace nacre::ui {
namespace {

struct StageLooks {
    Q_DECLARE_TR_FUNCTIONS(StageLooks)
};

QColor segmentColor(SegmentKind kind) {
    switch (kind) {
    case SegmentKind::Brace:
        return stageColor(Stage::Kind::Brace);
    case SegmentKind::Tilde:
        return stageColor(Stage::Kind::Tilde);
    case SegmentKind::Parameter:
        return stageColor(Stage::Kind::Parameter);
    case SegmentKind::Command:
    case SegmentKind::Process:
        return stageColor(Stage::Kind::Command);
    case SegmentKind::Arithmetic:
        return stageColor(Stage::Kind::Arithmetic);
    case SegmentKind::Glob:
        return stageColor(Stage::Kind::Pathname);
    case SegmentKind::Unknown:
        return themeColors().mutedText;
    default:
        return themeColors().text;
    }
}

} // namespace

QString stageLabel(Stage::Kind kind) {
    switch (kind) {
    case Stage::Kind::Typed:
        return StageLooks::tr("Typed");
    case Stage::Kind::History:
        return StageLooks::tr("History");
    case Stage::Kind::Alias:
        return StageLooks::tr("Alias");
    case Stage::Kind::Brace:
        return StageLooks::tr("Brace");
    case Stage::Kind::Tilde:
        return StageLooks::tr("Tilde");
    case Stage::Kind::Parameter:
        return StageLooks::tr("Parameter");
    case Stage::Kind::Command:
        return StageLooks::tr("Command");
    case Stage::Kind::Arithmetic:
        return StageLooks::tr("Arithmetic");
    case Stage::Kind::Process:
        return StageLooks::tr("Process");
    case Stage::Kind::Substitution:
        return StageLooks::tr("The rest");
    case Stage::Kind::Splitting:
        return StageLooks::tr("Splitting");
    case Stage::Kind::Pathname:
        return StageLooks::tr("Pathname");
    case Stage::Kind::QuoteRemoval:
        return StageLooks::tr("Quotes");
    case Stage::Kind::Final:
        break;
    }
    return StageLooks::tr("Result");
}

QColor stageColor(Stage::Kind kind) {
    const Colors& colors = themeColors();
    switch (kind) {
    case Stage::Kind::Brace:
        return colors.purple;
    case Stage::Kind::Tilde:
        return colors.cyan;
    case Stage::Kind::Parameter:
    case Stage::Kind::Substitution:
        return colors.blue;
    case Stage::Kind::Command:
    case Stage::Kind::Process:
        return colors.pink;
    case Stage::Kind::Arithmetic:
        return colors.yellow;
    case Stage::Kind::Splitting:
        return colors.orange;
    case Stage::Kind::Pathname:
        return colors.green;
    case Stage::Kind::Typed:
    case Stage::Kind::QuoteRemoval:
        return colors.mutedText;
    default:
        return colors.accent;
    }
}

QColor detailColor(Detail::Kind kind) {
    switch (kind) {
    case Detail::Kind::Tilde:
        return stageColor(Stage::Kind::Tilde);
    case Detail::Kind::Command:
    case Detail::Kind::Process:
        return stageColor(Stage::Kind::Command);
    case Detail::Kind::Arithmetic:
    case Detail::Kind::Reduction:
        return stageColor(Stage::Kind::Arithmetic);
    case Detail::Kind::Split:
        return stageColor(Stage::Kind::Splitting);
    case Detail::Kind::Glob:
    case Detail::Kind::Match:
        return stageColor(Stage::Kind::Pathname);
    case Detail::Kind::Test:
        return themeColors().accent;
    default:
        return stageColor(Stage::Kind::Parameter);
    }
}

QString roleLabel(WordRole role) {
    switch (role) {
    case WordRole::Argument:
    case WordRole::DeclarationArgument:
        return StageLooks::tr("Arguments");
    case WordRole::Assignment:
        return StageLooks::tr("Assignment");
    case WordRole::ArrayElement:
        return StageLooks::tr("Array elements");
    case WordRole::RedirectionTarget:
        return StageLooks::tr("Redirected to");
    case WordRole::HereDocument:
    case WordRole::HereString:
        return StageLooks::tr("Input");
    case WordRole::ForItem:
        return StageLooks::tr("Items of the list");
    case WordRole::CaseSubject:
        return StageLooks::tr("Word to match");
    case WordRole::CasePattern:
        return StageLooks::tr("Patterns tried");
    case WordRole::TestOperand:
    case WordRole::TestPattern:
    case WordRole::TestRegex:
        return StageLooks::tr("Operands");
    case WordRole::Arithmetic:
        return StageLooks::tr("Expression");
    default:
        return StageLooks::tr("Values");
    }
}

RichText wordText(const StageWord& word, const VisibleText& visible) {
    if (word.text.empty()) {
        return emptyValueText();
    }
    RichText text(visible.text, Face::Code, themeColors().text);
    for (const Segment& segment : word.segments) {
        const qsizetype begin = visible.position(segment.range.begin);
        const qsizetype end = visible.position(segment.range.end);
        text.recolor(begin, end, segmentColor(segment.kind));
        if (segment.kind == SegmentKind::Unknown) {
            QTextCharFormat doubt;
            doubt.setFontItalic(true);
            doubt.setUnderlineStyle(QTextCharFormat::DotLine);
            text.overlay(begin, end, doubt);
        }
        if (segment.kind != SegmentKind::Literal && segment.kind != SegmentKind::Unknown) {
            continue;
        }
        for (std::size_t at = segment.range.begin; at < std::min<std::size_t>(segment.range.end, word.text.size());
             ++at) {
            if (word.text[at] == ' ' && visible.position(at) < text.text.size()) {
                text.text[visible.position(at)] = ' ';
            }
        }
    }
    for (const auto& [begin, end] : visible.signs) {
        text.recolor(begin, end, themeColors().faintText);
    }
    return text;
}

} // namespace nacre::ui
