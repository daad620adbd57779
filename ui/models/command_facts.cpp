#include "ui/models/command_facts.h"

#include "ui/models/visible_text.h"

#include <QCoreApplication>
#include <QDateTime>

#include <algorithm>

namespace nacre::ui {
namespace {

struct CommandFacts {
    Q_DECLARE_TR_FUNCTIONS(CommandFacts)
};

std::size_t weightOfStrings(const std::vector<std::string>& strings) {
    std::size_t weight = 0;
    for (const std::string& text : strings) {
        weight += sizeof(std::string) + text.size();
    }
    return weight;
}

std::size_t weightOfDetail(const Detail& detail) {
    std::size_t weight = sizeof(Detail) + detail.label.size() + weightOfStrings(detail.values) +
                         weightOfStrings(detail.sentence.arguments);
    for (const Detail& child : detail.children) {
        weight += weightOfDetail(child);
    }
    return weight;
}

std::size_t weightOfWord(const WordTrace& word) {
    std::size_t weight = sizeof(WordTrace) + word.typed.size() + weightOfStrings(word.results);
    for (const Branch& branch : word.branches) {
        weight += sizeof(Branch) + branch.text.size();
        for (const Substitution& substitution : branch.substitutions) {
            weight += weightOfDetail(substitution.detail);
        }
        for (const Field& field : branch.fields) {
            weight += sizeof(Field) + field.text.size() + (field.segments.size() * sizeof(Segment)) +
                      weightOfStrings(field.matches);
        }
    }
    return weight;
}

} // namespace

Verdict verdictOf(const CommandRecord& command) {
    if (command.running) {
        return Verdict::Running;
    }
    if (command.status <= 0) {
        return command.status == 0 ? Verdict::Succeeded : Verdict::Unknown;
    }
    if (std::ranges::find(command.reasons, SentenceId::StatusStopped, &Sentence::id) != command.reasons.end()) {
        return Verdict::Stopped;
    }
    return command.failed ? Verdict::Failed : Verdict::Tested;
}

QString verdictText(const CommandRecord& command) {
    switch (verdictOf(command)) {
    case Verdict::Running:
        return CommandFacts::tr("Running");
    case Verdict::Succeeded:
        return CommandFacts::tr("Succeeded");
    case Verdict::Tested:
        return CommandFacts::tr("False, with status %1").arg(command.status);
    case Verdict::Failed:
        return CommandFacts::tr("Failed with status %1").arg(command.status);
    case Verdict::Stopped:
        return CommandFacts::tr("Stopped");
    case Verdict::Unknown:
        break;
    }
    return CommandFacts::tr("Status unknown");
}

std::string typedText(const CommandRecord& command) {
    std::vector<AliasUse> aliases = command.aliases;
    std::ranges::stable_sort(aliases, [](const AliasUse& first, const AliasUse& second) {
        return std::pair(first.span.begin, second.span.end) < std::pair(second.span.begin, first.span.end);
    });
    std::string text;
    std::size_t copied = 0;
    for (const AliasUse& alias : aliases) {
        const bool isOutermost = alias.span.begin >= copied;
        if (isOutermost && alias.span.begin < alias.span.end && alias.span.end <= command.text.size()) {
            text += command.text.substr(copied, alias.span.begin - copied) + alias.name;
            copied = alias.span.end;
        }
    }
    return text + command.text.substr(copied);
}

QString circumstanceOf(const CommandRecord& command) {
    if (command.subshell == ForkKind::CommandSubstitution) {
        return QStringLiteral("$(…)");
    }
    if (command.subshell == ForkKind::ProcessSubstitution) {
        return QStringLiteral("<(…)");
    }
    if (command.subshell == ForkKind::Background) {
        return CommandFacts::tr("background");
    }
    return command.trap.empty() ? QString() : CommandFacts::tr("trap %1").arg(oneLine(command.trap));
}

bool isHousekeeping(const CommandRecord& command) {
    return command.line == 0 && command.trap.empty();
}

std::size_t weightOf(const CommandRecord& command) {
    std::size_t weight = sizeof(CommandRecord) + command.text.size() + command.file.size() + command.directory.size() +
                         weightOfStrings(command.arguments) + weightOfStrings(command.errors) +
                         (command.lookup.size() * 2 * sizeof(LookupStep));
    for (const WordTrace& word : command.words) {
        weight += weightOfWord(word);
    }
    for (const Detail& detail : command.evaluations) {
        weight += weightOfDetail(detail);
    }
    for (const EnvironmentEntry& entry : command.environment) {
        weight += sizeof(entry) + entry.value.size();
    }
    for (const VariableEdit& edit : command.changes) {
        weight += sizeof(edit) + edit.value.size();
    }
    for (const RedirectionStep& step : command.redirections) {
        weight += sizeof(step) + (step.table.size() * 2 * sizeof(Descriptor));
    }
    return weight;
}

QString shortPath(std::string_view path) {
    const std::string home = qgetenv("HOME").toStdString();
    if (home.size() > 1 && (path == home || path.starts_with(home + '/'))) {
        return '~' + oneLine(path.substr(home.size()));
    }
    return oneLine(path);
}

QString placeText(std::string_view file, int line) {
    return QString("%1:%2").arg(shortPath(file), QString::number(line));
}

QString clockText(Microseconds time, bool withMilliseconds) {
    return QDateTime::fromMSecsSinceEpoch(time / 1000).toString(withMilliseconds ? "HH:mm:ss.zzz" : "HH:mm:ss");
}

} // namespace nacre::ui
