#include "shellcore/protocol/notes.h"

#include "shellcore/observe/secrets.h"

#include <algorithm>
#include <sys/stat.h>

namespace nacre {
namespace {

constexpr std::size_t kMostNotes = 8;

bool isOneOf(std::string_view text, std::initializer_list<std::string_view> choices) {
    return std::ranges::find(choices, text) != choices.end();
}

bool holds(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

std::string_view afterLastSlash(std::string_view path) {
    return path.substr(path.rfind('/') + 1);
}

std::string_view commandNameOf(const CommandRecord& record) {
    return record.arguments.empty() ? std::string_view() : afterLastSlash(record.arguments[0]);
}

bool examine(const CommandRecord& record, const std::string& path, struct stat& facts) {
    return !path.empty() && stat((path[0] == '/' ? path : concat(record.directory, "/", path)).c_str(), &facts) == 0;
}

bool pathExists(const CommandRecord& record, const std::string& path) {
    struct stat facts{};
    return examine(record, path, facts);
}

bool hasExtension(std::string_view name) {
    const std::size_t dot = name.rfind('.');
    constexpr std::size_t kLongestExtension = 5;
    return dot != std::string_view::npos && dot > 0 && name.size() - dot - 1 <= kLongestExtension &&
           isName(name.substr(dot + 1));
}

/// Looks at one branch of one word.
class WordNotes {
public:
    WordNotes(CommandRecord& record, const WordTrace& word, const Branch& branch)
        : record_(record), word_(word), branch_(branch), name_(commandNameOf(record)) {}

    void raise() {
        if (std::ranges::any_of(branch_.substitutions, [](const Substitution& part) { return part.detail.unknown; })) {
            return;
        }
        if (const Detail* value = unquotedValue(); value != nullptr && branch_.split) {
            if (branch_.fields.empty() && isOneOf(name_, {"[", "test"})) {
                addQuotingNote(NoteKind::VanishedInTest, SentenceId::NoteVanished, *value, "");
            } else if (branch_.fields.size() > 1 && splitByAccident(*value)) {
                addQuotingNote(NoteKind::Split, SentenceId::NoteSplit, *value,
                               std::to_string(branch_.fields.size() + branch_.omitted));
            }
        }
        for (const Field& field : branch_.fields) {
            if (field.glob == GlobOutcome::Matched) {
                checkMatched(field);
            } else if (field.glob == GlobOutcome::NoMatchKept) {
                checkUnmatched(field);
            }
            checkBraceRange(field);
        }
    }

private:
    void addQuotingNote(NoteKind kind, SentenceId message, const Detail& value, const std::string& second) {
        addNote(record_, {kind, value.source, {message, {value.label, second}}, {SentenceId::FixQuote, {value.label}}});
    }

    /// The unquoted expansion that is most likely the cause. Lists are meant to give several words, or none.
    const Detail* unquotedValue() const {
        const Detail* found = nullptr;
        for (const auto& [place, quoted, detail] : branch_.substitutions) {
            const bool list = holds(detail.label, "@") || holds(detail.label, "[*]") || detail.label == "$*" ||
                              holds(detail.label, ":+");
            if (quoted || (detail.kind != Detail::Kind::Command && (detail.kind != Detail::Kind::Parameter || list))) {
                continue;
            }
            if (found == nullptr ||
                (!detail.values.empty() && detail.values[0].find_first_of(record_.separators) != std::string::npos)) {
                found = &detail;
            }
        }
        return found;
    }

    bool splitByAccident(const Detail& value) const {
        const std::vector<Field>& fields = branch_.fields;
        std::string whole;
        for (const Field& field : fields) {
            whole += field.separator + field.text;
        }
        if (word_.role == WordRole::RedirectionTarget) {
            return true;
        }
        if (word_.role == WordRole::Argument && name_ == "echo") {
            // Only the layout is at stake.
            return value.kind == Detail::Kind::Parameter && std::ranges::any_of(fields, [](const Field& field) {
                       return field.separator.size() > 1 || field.separator == "\n";
                   });
        }
        if (word_.role == WordRole::ArrayElement || isOneOf(name_, {"set", "eval"})) {
            return false;
        }
        if (record_.separators.starts_with(' ') && pathExists(record_, whole)) {
            return true;
        }
        const auto isOption = [](const Field& field) { return field.text.starts_with('-') || holds(field.text, "="); };
        if (word_.role != WordRole::Argument || &word_ == record_.words.data() ||
            std::ranges::any_of(fields, isOption) || std::ranges::all_of(fields, [&](const Field& field) {
                return field.glob || pathExists(record_, field.text);
            })) {
            return false;
        }
        if (isOneOf(name_, {"[", "test"})) {
            return record_.status == 2;
        }
        const bool oneFileName =
            !holds(whole, "\n") &&
            std::ranges::count_if(fields, [](const Field& field) { return hasExtension(field.text); }) == 1 &&
            hasExtension(fields.back().text);
        // These cannot do their work on names that do not exist.
        return oneFileName ||
               isOneOf(name_, {"cat", "cd", "cp", "mv", "ls", "wc", "head", "tail", "less", "du", "stat"}) ||
               (record_.status > 0 &&
                isOneOf(name_, {"rm", "rmdir", "chmod", "chown", "source", ".", "sort", "diff"})) ||
               (record_.status > 1 && name_ == "grep");
    }

    /// The segment that holds the field's first unquoted wildcard.
    static const Segment* wildcardSegment(const Field& field) {
        const auto found = std::ranges::find_if(field.segments, [&](const Segment& segment) {
            return !segment.quoted && field.text.find_first_of("*?[", segment.range.begin) < segment.range.end;
        });
        return found != field.segments.end() ? &*found : nullptr;
    }

    void checkMatched(const Field& field) {
        const Segment* segment = wildcardSegment(field);
        if (segment == nullptr || segment->detail < 0) {
            return;
        }
        // A variable may well hold a pattern for files. It does not when that is one word of a text, or when the
        // command takes no files.
        const Detail& value = branch_.substitutions[static_cast<std::size_t>(segment->detail)].detail;
        const bool inText = branch_.fields.size() > 1 && field.text == "*";
        const bool takesText = isOneOf(name_, {"echo", "printf", "[", "test", "expr", "find"}) ||
                               (name_ == "grep" && &word_ != &record_.words.back());
        const bool namedAsPattern =
            name_ != "find" && name_ != "grep" && (holds(value.label, "pat") || holds(value.label, "glob"));
        if (inText || (takesText && !namedAsPattern)) {
            addQuotingNote(NoteKind::Globbed, SentenceId::NoteGlobbed, value, field.text);
        }
    }

    bool loopChecksExistence() const {
        constexpr std::size_t kStartOfBody = 60;
        const std::size_t body = record_.text.find("do", word_.source.end);
        const std::string start = body != std::string::npos ? record_.text.substr(body, kStartOfBody) : "";
        return std::ranges::any_of(std::string_view("edfrxsL"),
                                   [&](char test) { return holds(start, std::string{' ', '-', test, ' '}); });
    }

    void checkUnmatched(const Field& field) {
        const Segment* segment = wildcardSegment(field);
        const bool written = segment != nullptr && segment->detail < 0;
        const bool forced = name_ == "rm" && std::ranges::any_of(record_.arguments, [](const std::string& argument) {
                                return argument.starts_with('-') && holds(argument, "f");
                            });
        const bool meantAsPattern =
            holds(field.text, "*") ? written || record_.status > 0 : written && record_.status > 0;
        if (meantAsPattern && !forced && !holds(field.text, "://") && !record_.tested &&
            !(word_.role == WordRole::ForItem && loopChecksExistence())) {
            addNote(record_, {NoteKind::UnmatchedGlob,
                              word_.source,
                              {SentenceId::NoteUnmatchedGlob, {field.text}},
                              {SentenceId::FixUnmatchedGlob}});
        }
    }

    void checkBraceRange(const Field& field) {
        const std::string_view text = field.text;
        const std::size_t dots = text.find("..");
        const std::size_t open = text.rfind('{', dots);
        const std::size_t close = text.find('}', dots);
        if (dots == std::string_view::npos || open == std::string_view::npos || close == std::string_view::npos ||
            name_ == "eval" ||
            !(word_.role == WordRole::Argument || word_.role == WordRole::ForItem ||
              word_.role == WordRole::ArrayElement)) {
            return;
        }
        const std::string first(text.substr(open + 1, dots - open - 1));
        const std::string last(text.substr(dots + 2, std::min(text.find("..", dots + 2), close) - dots - 2));
        const auto covers = [](const Segment& segment, std::size_t at) {
            return segment.range.begin <= at && at < segment.range.end;
        };
        const bool bareBrace = std::ranges::any_of(field.segments, [&](const Segment& segment) {
            return covers(segment, open) && segment.kind == SegmentKind::Literal;
        });
        const bool expandedInside = std::ranges::any_of(field.segments, [&](const Segment& segment) {
            return segment.detail >= 0 && segment.range.begin > open && segment.range.end <= close;
        });
        if (bareBrace && expandedInside && parseInteger(first) && parseInteger(last)) {
            addNote(record_, {NoteKind::BraceRange,
                              word_.source,
                              {SentenceId::NoteBraceRange, {word_.typed}},
                              {SentenceId::FixBraceRange, {first, last}}});
        }
    }

    CommandRecord& record_;
    const WordTrace& word_;
    const Branch& branch_;
    std::string_view name_;
};

void raiseCarriageReturn(CommandRecord& record, const WordTrace& word) {
    const bool inSource = word.typed.ends_with('\r');
    const bool used = word.role != WordRole::Assignment && word.role != WordRole::DeclarationArgument &&
                      word.role != WordRole::HereDocument && word.role != WordRole::HereString;
    // A command that mentions carriage returns knows about them.
    if (!inSource && (!used || holds(record.text, "\\r") || holds(record.text, "\\015"))) {
        return;
    }
    for (const std::string& result : word.results) {
        if (result.ends_with('\r') && (inSource || result.size() > 1)) {
            addNote(record, {NoteKind::CarriageReturn,
                             word.source,
                             {SentenceId::NoteCarriageReturn, {word.prefix + result}},
                             {SentenceId::FixCarriageReturn}});
        }
    }
}

bool mentionsAsWord(std::string_view text, std::string_view word) {
    constexpr std::string_view kEdges = " \t\n<\"'";
    for (std::size_t at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if (at > 0 && holds(kEdges, text.substr(at - 1, 1)) && holds(kEdges, text.substr(end, 1))) {
            return true;
        }
    }
    return false;
}

bool onlyPrintsItsArguments(std::string_view name) {
    return isOneOf(name, {"echo", "printf", "ls", "basename", "dirname", "realpath", "stat", "find", ":", "true"});
}

} // namespace

void addNote(CommandRecord& record, Note note) {
    const bool known = std::ranges::any_of(record.notes, [&](const Note& other) {
        return other.kind == note.kind && (other.source.begin == note.source.begin || other.message == note.message);
    });
    if (!known && record.notes.size() < kMostNotes) {
        record.notes.push_back(std::move(note));
    }
}

void raiseWordNotes(CommandRecord& record) {
    for (const WordTrace& word : record.words) {
        for (const Branch& branch : word.branches) {
            WordNotes(record, word, branch).raise();
        }
        raiseCarriageReturn(record, word);
    }
}

void raiseHiddenStatus(CommandRecord& record, int status) {
    const auto word = std::find_if(record.words.rbegin(), record.words.rend(), [](const WordTrace& trace) {
        return trace.role == WordRole::DeclarationArgument && (holds(trace.typed, "$(") || holds(trace.typed, "`"));
    });
    if (status == 0 || record.status != 0 || word == record.words.rend() || record.arguments.empty()) {
        return;
    }
    const std::string& builtin = record.arguments[0];
    addNote(record, {NoteKind::HiddenStatus,
                     word->source,
                     {SentenceId::NoteHiddenStatus, {builtin, std::to_string(status)}},
                     {SentenceId::FixHiddenStatus, {builtin, word->typed.substr(0, namePrefixLength(word->typed))}}});
}

void raiseTruncation(CommandRecord& record, const std::string& path, const CommandRecord* pipeline) {
    struct stat target{};
    if (record.words.empty() || !examine(record, path, target)) {
        return;
    }
    const auto isTarget = [&](const std::string& other) {
        struct stat facts{};
        return afterLastSlash(other) == afterLastSlash(path) && examine(record, other, facts) &&
               facts.st_dev == target.st_dev && facts.st_ino == target.st_ino;
    };
    bool read = !record.arguments.empty() && !onlyPrintsItsArguments(commandNameOf(record)) &&
                std::any_of(record.arguments.begin() + 1, record.arguments.end(), isTarget);
    for (const RedirectionStep& step : record.redirections) {
        read = read || (step.sentence.id == SentenceId::RedirectRead && isTarget(step.sentence.arguments[1]));
    }
    const auto written = std::ranges::find_if(record.words, [&](const WordTrace& word) {
        return word.role == WordRole::RedirectionTarget && word.results.size() == 1 && word.results[0] == path;
    });
    if (written == record.words.end()) {
        return;
    }
    for (std::size_t index = 0; pipeline != nullptr && index + 1 < pipeline->pipeline.size(); ++index) {
        const std::string_view stage = pipeline->pipeline[index].text;
        read = read || (stage != record.text && !onlyPrintsItsArguments(stage.substr(0, stage.find(' '))) &&
                        mentionsAsWord(stage, written->typed));
    }
    if (read) {
        addNote(record, {NoteKind::TruncatedInput,
                         written->source,
                         {SentenceId::NoteTruncated, {path}},
                         {SentenceId::FixTruncated, {path}}});
    }
}

std::string_view accidentalOctal(std::string_view expression) {
    for (std::size_t at = 0; at < expression.size();) {
        std::size_t end = at;
        while (end < expression.size() && (isNameChar(expression[end]) || expression[end] == '#')) {
            ++end;
        }
        const std::string_view token = expression.substr(at, end - at);
        at = end + 1;
        if (!token.starts_with('0') || !isAllDigits(token)) {
            continue;
        }
        const bool valid = token.find_first_of("89") == std::string_view::npos;
        const bool mode = token.size() == 4 && token[1] >= '4';
        if (!valid || (!mode && token.find_first_not_of('0') < token.size() - 1)) {
            return token;
        }
    }
    return {};
}

bool worksOnBits(std::string_view expression) {
    for (std::size_t at = 0; (at = expression.find_first_of("&|^~", at)) != std::string_view::npos; at += 2) {
        if (!isOneOf(expression.substr(at, 2), {"&&", "||"})) {
            return true;
        }
    }
    return false;
}

void findWrittenSecrets(std::string_view text, std::vector<std::string>& secrets) {
    for (std::size_t at = 0; (at = text.find('=', at)) != std::string_view::npos && secrets.size() < kMostNotes; ++at) {
        std::size_t start = at;
        while (start > 0 && isNameChar(text[start - 1])) {
            --start;
        }
        if (!looksSecret(text.substr(start, at - start))) {
            continue;
        }
        std::string_view value = text.substr(at + 1);
        const bool quoted = value.starts_with('\'') || value.starts_with('"');
        const bool literal = value.starts_with('\'');
        value = quoted ? value.substr(1, value.find(value[0], 1) - 1)
                       : value.substr(0, value.find_first_of(" \t\n;&|)\"'"));
        if (!value.empty() && (literal || value.find_first_of("$`(") == std::string_view::npos)) {
            secrets.emplace_back(value);
        }
    }
}

} // namespace nacre
