#include "ui/lessons/task_check.h"

#include "ui/models/shell_log.h"

#include <QJsonArray>
#include <QJsonObject>

namespace nacre::ui {
namespace {

bool usesExpansion(const WordTrace& word, const QString& kind) {
    static const QHash<QString, Detail::Kind> kSubstitutions{{"tilde", Detail::Kind::Tilde},
                                                             {"parameter", Detail::Kind::Parameter},
                                                             {"command", Detail::Kind::Command},
                                                             {"process", Detail::Kind::Process},
                                                             {"arithmetic", Detail::Kind::Arithmetic}};
    if (kind == "brace") {
        return word.braces;
    }
    return std::ranges::any_of(word.branches, [&](const Branch& branch) {
        if (kind == "pathname") {
            return std::ranges::count(branch.fields, GlobOutcome::Matched, &Field::glob) > 0;
        }
        return std::ranges::any_of(branch.substitutions, [&](const Substitution& part) {
            return kSubstitutions.contains(kind) && part.detail.kind == kSubstitutions[kind];
        });
    });
}

bool namesFile(const std::string& path, const QJsonValue& name) {
    return QString::fromStdString(path).section('/', -1) == name.toString();
}

bool descriptorsLeadTo(const CommandRecord& command, const QJsonObject& files) {
    return !command.redirections.empty() && std::ranges::all_of(files.keys(), [&](const QString& number) {
        return std::ranges::any_of(command.redirections.back().table, [&](const Descriptor& descriptor) {
            return descriptor.number == number.toInt() && namesFile(descriptor.target, files[number]);
        });
    });
}

bool commandHas(const CommandRecord& command, const QString& fact, const QJsonValue& wanted) {
    QJsonArray arguments;
    for (const std::string& argument : command.arguments) {
        arguments.append(QString::fromStdString(argument));
    }
    if (fact == "file") {
        return namesFile(command.file, wanted);
    }
    if (fact == "descriptors") {
        return descriptorsLeadTo(command, wanted.toObject());
    }
    const QJsonObject facts{{"arguments", arguments},
                            {"name", arguments.isEmpty() ? QJsonValue() : arguments.at(0)},
                            {"status", command.status},
                            {"stages", static_cast<int>(command.pipeline.size())},
                            {"trap", QString::fromStdString(command.trap)}};
    return facts[fact] == wanted;
}

bool variablesHold(const Snapshot* state, const QJsonObject& values) {
    return state != nullptr && std::ranges::all_of(values.keys(), [&](const QString& name) {
               const auto variable = std::ranges::find(state->variables, name.toStdString(), &VariableInfo::name);
               return variable != state->variables.end() && variable->value == values[name].toString().toStdString();
           });
}

} // namespace

std::optional<QString> printedBy(const ShellLog& log, LineId line) {
    static const QRegularExpression kLastNewlines("\n+\\z");
    const CapturedOutput* output = log.outputOf(line);
    return output != nullptr ? std::optional(QString::fromUtf8(output->text).remove(kLastNewlines)) : std::nullopt;
}

bool meetsCheck(const QJsonObject& check, const ShellLog& log, LineId line) {
    std::vector<CommandRecordPtr> commands = log.commands().records();
    std::erase_if(commands, [line](const CommandRecordPtr& command) { return command->line != line; });
    const QJsonObject wanted = check["command"].toObject();
    const auto isWanted = [&](const CommandRecordPtr& command) {
        return std::ranges::all_of(wanted.keys(),
                                   [&](const QString& fact) { return commandHas(*command, fact, wanted[fact]); });
    };
    const auto expands = [&](const CommandRecordPtr& command) {
        return std::ranges::any_of(
            command->words, [&](const WordTrace& word) { return usesExpansion(word, check["uses"].toString()); });
    };
    // A profile may print something first.
    const bool printed = printedBy(log, line).value_or("").endsWith(check["output"].toString());
    return printed && std::ranges::any_of(commands, isWanted) &&
           (!check.contains("uses") || std::ranges::any_of(commands, expands)) &&
           variablesHold(log.rawState(), check["variables"].toObject());
}

} // namespace nacre::ui
