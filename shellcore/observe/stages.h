#pragma once

#include "shellcore/observe/events.h"

// A command's words, laid out as rows for showing.
namespace nacre {

struct StageWord {
    std::string text;
    /// They cover `text`, in order.
    std::vector<Segment> segments;
    /// The word of the stage before that it came from, or -1. A word that nothing comes from has vanished.
    int from = -1;
    /// An index into CommandRecord::words, or -1.
    int word = -1;
    WordRole role = WordRole::Argument;
    Span source;
    /// By this stage.
    bool changed = false;
    /// False where the word's role rules this stage out; roleSentence says why.
    bool applies = true;
    /// Further words like it that are not listed.
    std::size_t omitted = 0;
    /// What this stage did to it.
    std::vector<Detail> details;
};

struct Stage {
    /// Parameter, Command, Arithmetic and Process are one pass from left to right, so they come in the order in which
    /// they happened, and may come more than once. Substitution stands for the rest of a very long pass.
    enum class Kind : unsigned char {
        Typed,
        History,
        Alias,
        Brace,
        Tilde,
        Parameter,
        Command,
        Arithmetic,
        Process,
        Substitution,
        Splitting,
        Pathname,
        QuoteRemoval,
        Final,
    };
    Kind kind = Kind::Typed;
    Sentence sentence;
    /// Whether it changed a word or has something to say, as about a glob that matched nothing.
    /// Typed and Final count as changed.
    bool changed = false;
    /// In the order of the text.
    std::vector<StageWord> words;
    /// Why words vanished.
    std::vector<Detail> vanished;
};

/// From Typed to Final. Brace, Tilde, Parameter, Splitting, Pathname and QuoteRemoval are always there, changed or not.
/// Empty if the command has no words.
std::vector<Stage> stagesOf(const CommandRecord& command);
/// Such as "brace".
const char* stageName(Stage::Kind kind);
/// Which stages apply to a word in that place.
Sentence roleSentence(WordRole role);
/// Whether braces, splitting and pathname expansion apply there.
bool expandsToList(WordRole role);

} // namespace nacre
