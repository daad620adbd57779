#include "ui/models/command_facts.h"
#include "ui/panels/command_parts.h"
#include "ui/panels/drawing/elements.h"
#include "ui/panels/panel.h"

#include <QCoreApplication>

#include <algorithm>

namespace nacre::ui {
namespace {

class LookupPage {
    Q_DECLARE_TR_FUNCTIONS(LookupPage)
    using Where = LookupStep::Place;
    using Outcome = LookupStep::Outcome;

public:
    LookupPage(Page& page, Subject& subject) : page_(page), subject_(subject) {}

    void compose() {
        const CommandRecordPtr& command = subject_.command();
        if (!command) {
            addEmptyState(page_, "lookup", tr("See which command a name means"),
                          tr("The shell tries aliases, keywords, functions, builtins and each directory of PATH in "
                             "turn. Run a command to see its search, and what it hid."),
                          "ls");
            return;
        }
        addBriefRemark(page_, *command);
        if (!command->lookup.empty()) {
            addOutcome(*command);
            addSearch(command->lookup);
        }
        const bool listsCommands =
            command->kind != CommandKind::Simple && addInnerCommands(page_, subject_, tr("Commands inside it"));
        if (!listsCommands && page_.labels().empty()) {
            addEmptyState(page_, "lookup", tr("Nothing was looked up"),
                          command->expansionFailed ? tr("Expansion failed before the search began.")
                                                   : tr("This command has no name to search for."));
        }
    }

private:
    static QString placeLabel(Where place) {
        switch (place) {
        case Where::Alias:
            return tr("Alias");
        case Where::Keyword:
            return tr("Keyword");
        case Where::SpecialBuiltin:
            return tr("Special builtin");
        case Where::Function:
            return tr("Function");
        case Where::Builtin:
            return tr("Builtin");
        case Where::ExplicitPath:
            return tr("File");
        case Where::HashTable:
            return tr("Hash table");
        case Where::PathDirectory:
            return QStringLiteral("PATH");
        case Where::NotFoundHandler:
            return tr("Handler");
        case Where::ScriptFallback:
            return tr("Script");
        case Where::Interpreter:
            break;
        }
        return tr("Interpreter");
    }

    void addOutcome(const CommandRecord& command) {
        const Colors& colors = themeColors();
        const auto winner = std::ranges::find_if(command.lookup, [](const LookupStep& step) {
            return step.outcome == Outcome::Found && step.place != Where::Alias;
        });
        const auto refusal = std::ranges::find_if(command.reasons, [](const Sentence& reason) {
            return reason.id == SentenceId::StatusNotFound || reason.id == SentenceId::StatusCannotExecute;
        });
        const bool ran = winner != command.lookup.end() && refusal == command.reasons.end();
        const Card card(page_, ran ? colors.success : colors.error);
        RichText title =
            codeText(command.arguments.empty() ? command.lookup.front().what : command.arguments.front(), colors.text);
        title.add("  →  ", Face::Code, colors.faintText);
        if (ran && !command.program.empty()) {
            title.add(codeText(command.program, colors.success));
        } else if (ran) {
            title.add(placeLabel(winner->place), Face::Strong, colors.success);
        } else {
            title.add(command.status == 126 ? tr("Cannot be run") : tr("Not found"), Face::Strong, colors.error);
        }
        page_.paragraph(title);
        if (refusal != command.reasons.end()) {
            page_.paragraph(sentenceText(*refusal, colors.mutedText));
        }
    }

    void addSearch(const std::vector<LookupStep>& steps) {
        page_.heading(tr("The search, in order"));
        for (const LookupStep& step : steps) {
            labelWidth_ =
                std::max(labelWidth_, TextBlock(RichText(placeLabel(step.place), Face::SmallStrong, {})).width());
        }
        const LookupStep* previous = nullptr;
        for (const LookupStep& step : steps) {
            addStep(step, previous == nullptr || previous->place != step.place);
            previous = &step;
        }
    }

    void addStep(const LookupStep& step, bool showsPlace) {
        const Colors& colors = themeColors();
        const bool isMiss = step.outcome == Outcome::Missing;
        const bool isFound = step.outcome == Outcome::Found;
        const qreal top = page_.y;
        const QPointF center(std::floor(page_.left) + 8.5, top + 7);
        if (previousDot_) {
            page_.line(*previousDot_, center, QPen(colors.border, 1, isDecided_ ? Qt::DotLine : Qt::SolidLine));
        }
        previousDot_ = center;
        addMark(step.outcome, center);
        isDecided_ = isDecided_ || (isFound && step.place != Where::Alias);
        if (showsPlace || !isMiss) {
            const RichText label(placeLabel(step.place), isFound ? Face::SmallStrong : Face::Small,
                                 isFound ? colors.success : colors.mutedText);
            page_.text(TextBlock(label), {page_.left + 24, top + 1});
        }

        const Indent indent(page_, labelWidth_ + 34);
        RichText text = sentenceText(step.sentence, colors.text);
        if (isMiss && step.place == Where::PathDirectory) {
            text = codeText(step.what, colors.faintText, Face::SmallCode)
                       .add("  " + tr("not there"), Face::Small, colors.faintText);
        } else if (isMiss) {
            text.recolor(0, text.text.size(), colors.mutedText);
        }
        page_.paragraph(text, isMiss ? 7 : 10);
    }

    void addMark(Outcome outcome, QPointF center) {
        const Colors& colors = themeColors();
        const auto badge = [&](const QString& iconName, QColor Colors::* color) {
            page_.dot(center, 8, tintOf(colors.*color, 0.22F));
            page_.icon(iconName, color, QRectF(center - QPointF(6, 6), QSizeF(11, 11)));
        };
        if (outcome == Outcome::Found) {
            badge("check", &Colors::success);
        } else if (outcome == Outcome::NotExecutable) {
            badge("close", &Colors::error);
        } else if (outcome == Outcome::Missing) {
            page_.dot(center, 3, colors.surface, QPen(colors.faintText));
        } else {
            badge("minus", &Colors::warning);
        }
    }

    Page& page_;
    Subject& subject_;
    qreal labelWidth_ = 0;
    std::optional<QPointF> previousDot_;
    bool isDecided_ = false;
};

} // namespace

void composeLookup(Page& page, Subject& subject) {
    LookupPage(page, subject).compose();
}

} // namespace nacre::ui
