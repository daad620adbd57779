#include "ui/editor/debugger/run_settings.h"

#include "shellcore/base/quoting.h"
#include "shellcore/syntax/parser.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace nacre::ui {
namespace {

QString withHomeFolder(const QString& path) {
    return path == "~" || path.startsWith("~/") ? QDir::homePath() + path.sliced(1) : path;
}

// Nothing if a part would have to be expanded.
std::optional<QString> unquotedText(const std::vector<WordPart>& parts) {
    QString text;
    for (const WordPart& part : parts) {
        std::optional<QString> piece;
        if (part.kind == PartKind::DoubleQuoted) {
            piece = unquotedText(part.as<DoubleQuotedPart>().parts);
        } else if (part.kind == PartKind::Literal && &part == &parts.front()) {
            piece = withHomeFolder(QString::fromStdString(part.text));
        } else if (part.kind == PartKind::Literal || part.kind == PartKind::Quoted) {
            piece = QString::fromStdString(part.text);
        }
        if (!piece) {
            return std::nullopt;
        }
        text += *piece;
    }
    return text;
}

QStringList interpreterOptions(const QString& firstLine) {
    static const QRegularExpression withOptions(R"(^#!.*[/\s](?:ba|nacre-)?sh\s+(-[abefhkmnptuvxBCEHPT]+)\s*$)");
    const QRegularExpressionMatch match = withOptions.match(firstLine);
    return match.hasMatch() ? QStringList(match.captured(1)) : QStringList();
}

} // namespace

std::optional<QStringList> RunSettings::splitArguments(const QString& text, QString& problem) {
    const std::string line = "script " + text.toStdString() + '\n';
    StringReader reader(line);
    const ParseSettings settings;
    const ParseResult parsed = Parser(reader, settings, {}).next();
    if (parsed.error && parsed.error->atEndOfInput) {
        problem = tr("The arguments have a quote or bracket that is not closed.");
        return std::nullopt;
    }
    const Command* command = parsed.program ? parsed.program->command.get() : nullptr;
    if (command == nullptr || command->kind != CommandKind::Simple || !command->redirections.empty() ||
        !reader.atEnd()) {
        problem = tr("Put quotes around any of ; & | < > ( ) in the arguments.");
        return std::nullopt;
    }
    QStringList arguments;
    for (const Word& word : command->as<SimpleCommand>().words) {
        const std::optional<QString> argument = unquotedText(word.parts);
        if (!argument) {
            problem = tr("Arguments are not expanded. Write out %1, or put it in single quotes.")
                          .arg(QString::fromUtf8(word.written()));
            return std::nullopt;
        }
        arguments.append(*argument);
    }
    return arguments.sliced(1);
}

QString RunSettings::joinArguments(const QStringList& arguments) {
    QStringList quoted;
    for (const QString& argument : arguments) {
        quoted.append(argument.isEmpty() ? "''" : QString::fromStdString(quotedIfNeeded(argument.toStdString())));
    }
    return quoted.join(' ');
}

std::optional<Launch> RunSettings::launch(const QString& path, const QString& name, const QString& firstLine,
                                          QString& problem) const {
    const std::optional<QStringList> words = splitArguments(arguments, problem);
    if (!words) {
        return std::nullopt;
    }
    const QFileInfo folder(QFileInfo(path).dir(), directory.isEmpty() ? "." : withHomeFolder(directory));
    if (!folder.isDir()) {
        problem = tr("The working directory %1 does not exist.").arg(folder.absoluteFilePath());
        return std::nullopt;
    }
    static const QRegularExpression assignment("^[A-Za-z_][A-Za-z0-9_]*=");
    for (const QString& entry : environment) {
        if (!entry.contains(assignment)) {
            problem = tr("The environment line “%1” is not of the form NAME=value.").arg(entry);
            return std::nullopt;
        }
    }
    const bool looksLikeOption = name.startsWith('-') || name.startsWith('+');
    return Launch{.arguments = interpreterOptions(firstLine) << (looksLikeOption ? "./" + name : name) << *words,
                  .directory = QFile::encodeName(folder.absoluteFilePath()),
                  .environment = environment};
}

} // namespace nacre::ui
