#include "shellcore/observe/stages.h"
#include "shellcore/protocol/explain_progress.h"

#include <algorithm>
#include <array>

namespace nacre {
namespace {

// Parameters of the terminal's "select graphic rendition" sequence.
constexpr std::string_view kInkBold = "1", kInkDim = "2", kInkRed = "31", kInkGreen = "32", kInkYellow = "33";
constexpr std::size_t kExplainLabelWidth = 13;

std::string_view inkOf(SegmentKind kind) {
    static constexpr std::array<std::string_view, 10> kInks = {"", "32", "35", "34", "36", "33", "33", "95", "94", "3"};
    return kInks[static_cast<std::size_t>(kind)];
}

/// Sets apart the words that stand among a command's arguments without being any.
std::string_view roleTag(WordRole role) {
    switch (role) {
    case WordRole::RedirectionTarget:
        return "target:";
    case WordRole::HereDocument:
    case WordRole::HereString:
        return "input:";
    case WordRole::ArrayElement:
    case WordRole::Subscript:
        return "element:";
    default:
        return "";
    }
}

std::string_view evaluationLabel(const Detail& detail) {
    if (detail.sentence.id == SentenceId::OperandSubscript) {
        return "subscript";
    }
    return detail.kind == Detail::Kind::Test ? "test" : "arithmetic";
}

std::string durationText(Microseconds duration) {
    if (duration < 1000) {
        return "under 1 ms";
    }
    return duration < 10000000 ? std::to_string(duration / 1000) + " ms" : std::to_string(duration / 1000000) + " s";
}

std::string firstLineOf(std::string_view text) {
    const std::size_t end = text.find('\n');
    return end == std::string_view::npos ? visibleText(text) : concat(visibleText(text.substr(0, end)), " ", kCutMark);
}

std::string descriptorsText(const std::vector<Descriptor>& table) {
    std::string text;
    for (const Descriptor& descriptor : table) {
        text += concat(text.empty() ? "" : "   ", std::to_string(descriptor.number));
        if (descriptor.kind == Descriptor::Kind::Closed) {
            text += " closed";
            continue;
        }
        const bool input = descriptor.reads && (!descriptor.writes || descriptor.number == 0);
        text += input ? " < " : descriptor.appends ? " >> " : " > ";
        text += descriptor.kind == Descriptor::Kind::Terminal   ? "terminal"
                : descriptor.kind == Descriptor::Kind::Document ? "document"
                                                                : visibleText(descriptor.target);
    }
    return text;
}

class Explainer {
public:
    Explainer(std::string& out, const CommandRecord& command, const ExplainStyle& style, ExplainProgress& progress)
        : out_(out), command_(command), style_(style), progress_(progress),
          indent_(static_cast<std::size_t>(std::clamp(style.depth, 0, 20)) * 4, ' ') {}

    void heading() {
        if (std::exchange(progress_.heading, true)) {
            return;
        }
        static constexpr std::array kSubshells = {
            "subshell",  "pipeline stage", "background", "command substitution", "process substitution",
            "coprocess", "program"};
        std::string where;
        const auto add = [&](std::string_view fact) { where += concat(where.empty() ? "   (" : ", ", fact); };
        if (!command_.file.empty()) {
            add(concat(visibleText(command_.file.substr(command_.file.rfind('/') + 1)), ":",
                       std::to_string(command_.lineNumber)));
        }
        if (command_.subshell) {
            add(kSubshells[static_cast<std::size_t>(*command_.subshell)]);
        }
        if (!command_.trap.empty()) {
            add(visibleText(command_.trap) + " trap");
        }
        out_ += concat(indent_, inked(kInkBold, "$ " + firstLineOf(command_.text)),
                       where.empty() ? "" : inked(kInkDim, where + ")"), "\n");
    }

    void body() {
        words();
        for (; progress_.evaluations < command_.evaluations.size(); ++progress_.evaluations) {
            const Detail& detail = command_.evaluations[progress_.evaluations];
            row(evaluationLabel(detail), said(detail.sentence));
            children(detail, 0);
        }
        redirections();
        lookup();
        if (!command_.running) {
            changes();
        }
        for (; progress_.notes < command_.notes.size(); ++progress_.notes) {
            const Note& note = command_.notes[progress_.notes];
            if ((style_.hiddenNotes >> static_cast<unsigned>(note.kind) & 1U) == 0) {
                row("! note", inked(kInkYellow, concat(said(note.message), " ", said(note.fix))));
            }
        }
        if (!command_.running) {
            status();
        }
    }

private:
    std::string inked(std::string_view ink, std::string_view text) const {
        return style_.colour && !ink.empty() ? concat("\x1b[", ink, "m", text, "\x1b[0m") : std::string(text);
    }
    std::string said(const Sentence& sentence) const {
        return style_.render ? style_.render(sentence) : inEnglish(sentence);
    }
    void row(std::string_view label, std::string_view text) {
        if (std::exchange(progress_.interrupted, false)) {
            out_ += concat(indent_, inked(kInkDim, concat("  back in ", firstLineOf(command_.text))), "\n");
        }
        out_ += concat(indent_, "  ", label, std::string(kExplainLabelWidth - label.size(), ' '), text, "\n");
    }
    void aside(std::string_view text, std::size_t depth = 0) {
        row("", std::string(depth * 2, ' ') + inked(kInkDim, text));
    }
    static std::string moreText(std::size_t omitted) {
        return omitted == 0 ? "" : concat(" and ", std::to_string(omitted), " more");
    }

    std::string chips(const Stage& stage) const {
        std::string text;
        for (const StageWord& word : stage.words) {
            text += inked(kInkDim, concat(text.empty() ? "" : " ", roleTag(word.role), "["));
            for (const Segment& segment : word.segments) {
                text += inked(inkOf(segment.kind), visibleText(std::string_view(word.text).substr(
                                                       segment.range.begin, segment.range.end - segment.range.begin)));
            }
            text += inked(kInkDim, "]" + moreText(word.omitted));
        }
        return text.empty() ? "(no words)" : text;
    }

    void children(const Detail& parent, std::size_t depth) {
        for (const Detail& child : parent.children) {
            if (child.sentence && child.sentence != parent.sentence) {
                const bool operand = child.kind == Detail::Kind::Operand;
                aside(operand ? concat(visibleText(child.label), " -> [", visibleText(join(child.values, " ")), "]  ",
                                       said(child.sentence))
                              : said(child.sentence),
                      depth + 1);
            }
            children(child, depth + 1);
        }
        if (parent.omittedChildren > 0) {
            aside(moreText(parent.omittedChildren), depth + 1);
        }
    }

    void stageDetails(const Stage& stage) {
        std::vector<const Sentence*> told;
        const auto tell = [&](const Detail& detail) {
            if (std::ranges::none_of(told, [&](const Sentence* other) { return *other == detail.sentence; }) ||
                !detail.children.empty()) {
                told.push_back(&detail.sentence);
                aside(said(detail.sentence));
                children(detail, 0);
            }
        };
        for (const StageWord& word : stage.words) {
            std::ranges::for_each(word.details, tell);
        }
        std::ranges::for_each(stage.vanished, tell);
        if (told.empty()) {
            aside(said(stage.sentence));
        }
    }

    void words() {
        if (progress_.words == command_.words.size()) {
            return;
        }
        CommandRecord fresh = command_;
        fresh.words.erase(fresh.words.begin(), fresh.words.begin() + static_cast<std::ptrdiff_t>(progress_.words));
        progress_.words = command_.words.size();
        const std::vector<Stage> stages = stagesOf(fresh);
        const bool expanded = std::ranges::count(stages, true, &Stage::changed) > 2 || command_.expansionFailed;
        for (const Stage& stage : stages) {
            if (stage.kind == Stage::Kind::Final) {
                row(stageName(stage.kind),
                    command_.expansionFailed ? said(stage.sentence) : chips(stage) + moreText(command_.omittedWords));
            } else if (stage.changed && expanded) {
                row(stageName(stage.kind), chips(stage));
                if (stage.kind != Stage::Kind::Typed) {
                    stageDetails(stage);
                }
            }
        }
        std::vector<SentenceId> told;
        for (const WordTrace& word : fresh.words) {
            const Sentence role = roleSentence(word.role);
            const bool substituted = !word.branches.empty() && !word.branches[0].substitutions.empty();
            if (substituted && !expandsToList(word.role) && std::ranges::count(told, role.id) == 0) {
                told.push_back(role.id);
                aside(said(role));
            }
        }
    }

    void redirections() {
        if (!command_.descriptors.empty() && !std::exchange(progress_.pipes, true)) {
            row("descriptors", descriptorsText(command_.descriptors));
        }
        for (; progress_.redirections < command_.redirections.size(); ++progress_.redirections) {
            const RedirectionStep& step = command_.redirections[progress_.redirections];
            row("redirection",
                concat(firstLineOf(step.written), "   ", step.failed ? "" : descriptorsText(step.table)));
            aside(said(step.sentence));
        }
    }

    void lookup() {
        static constexpr std::array kPlaces = {"alias",      "keyword", "special builtin",   "function", "builtin", "",
                                               "hash table", "",        "not-found handler", "",         ""};
        std::string missed;
        std::string_view label = "lookup";
        const auto tellMissed = [&] {
            if (!missed.empty()) {
                row(std::exchange(label, ""), inked(kInkDim, std::exchange(missed, {})));
            }
        };
        for (; progress_.lookups < command_.lookup.size(); ++progress_.lookups) {
            const LookupStep& step = command_.lookup[progress_.lookups];
            if (step.outcome == LookupStep::Outcome::Missing && step.place != LookupStep::Place::Interpreter) {
                const std::string_view place = kPlaces[static_cast<std::size_t>(step.place)];
                missed += concat(missed.empty() ? "not: " : ", ", place.empty() ? visibleText(step.what) : place);
            } else {
                tellMissed();
                row(std::exchange(label, ""), said(step.sentence));
            }
        }
        tellMissed();
    }

    void changes() {
        for (const VariableEdit& edit : command_.changes) {
            const std::string name =
                visibleText(edit.subscript.empty() ? edit.name : concat(edit.name, "[", edit.subscript, "]"));
            const std::string scope = concat(edit.temporary ? "  for this command only"
                                             : edit.local   ? "  local"
                                                            : "",
                                             edit.attributes.empty() ? "" : "  -", visibleText(edit.attributes));
            if (edit.change == VariableChange::Assigned) {
                row("assigns", concat(name, " = [", visibleText(edit.value), "]", inked(kInkDim, scope)));
            } else {
                row(edit.change == VariableChange::Unset ? "unsets" : "declares", name + inked(kInkDim, scope));
            }
        }
        if (command_.omittedChanges > 0) {
            aside(moreText(command_.omittedChanges));
        }
    }

    void status() {
        for (const std::string& error : command_.errors) {
            row("error", inked(kInkRed, visibleText(error)));
        }
        if (command_.omittedCommands > 0) {
            row("left out", concat(std::to_string(command_.omittedCommands), " commands inside it ran unrecorded"));
        }
        if (command_.status >= 0) {
            row("status", concat(inked(command_.status == 0 ? kInkGreen : kInkRed, std::to_string(command_.status)),
                                 command_.brief ? "" : inked(kInkDim, "   " + durationText(command_.duration))));
        }
        for (const Sentence& reason : command_.reasons) {
            const bool obvious = reason.id == SentenceId::StatusOwn ||
                                 (command_.status == 0 && reason.id != SentenceId::StatusLastStage &&
                                  reason.id != SentenceId::StatusNegated);
            if (command_.status < 0) {
                row("status", said(reason));
            } else if (!obvious) {
                aside(said(reason));
            }
        }
    }

    std::string& out_;
    const CommandRecord& command_;
    const ExplainStyle& style_;
    ExplainProgress& progress_;
    std::string indent_;
};

} // namespace

void explainMore(std::string& out, const CommandRecord& command, const ExplainStyle& style, ExplainExtent extent,
                 ExplainProgress& progress) {
    Explainer explainer(out, command, style, progress);
    explainer.heading();
    if (extent == ExplainExtent::SoFar) {
        explainer.body();
    }
}

std::string explainText(const CommandRecord& command, const ExplainStyle& style) {
    std::string text;
    ExplainProgress progress;
    explainMore(text, command, style, ExplainExtent::SoFar, progress);
    return text;
}

} // namespace nacre
