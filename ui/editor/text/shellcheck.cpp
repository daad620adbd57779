#include "ui/editor/text/shellcheck.h"

#include "ui/editor/text/script_document.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QStandardPaths>
#include <QTextBlock>
#include <QTextDocument>

#include <csignal>
#include <sys/prctl.h>

namespace nacre::ui {
namespace {

// ShellCheck counts columns from 1, in code points.
int shellCheckPosition(const QTextDocument* document, int line, int column) {
    const QTextBlock block = document->findBlockByNumber(std::clamp(line, 1, document->blockCount()) - 1);
    const QString text = block.text();
    int index = 0;
    for (; column > 1 && index < text.size(); --column) {
        index += text[index].isHighSurrogate() ? 2 : 1;
    }
    return block.position() + index;
}

QTextCursor shellCheckRange(QTextDocument* document, const QJsonValue& place) {
    return rangeIn(document, shellCheckPosition(document, place["line"].toInt(), place["column"].toInt()),
                   shellCheckPosition(document, place["endLine"].toInt(), place["endColumn"].toInt()));
}

Problem problemFromComment(QTextDocument* document, const QJsonValue& comment) {
    const QString level = comment["level"].toString();
    // Red is kept for what the shell itself refuses.
    Problem problem{level == "error" || level == "warning" ? Severity::Warning : Severity::Note,
                    shellCheckRange(document, comment),
                    QString("%1 (SC%2)").arg(comment["message"].toString(), QString::number(comment["code"].toInt()))};
    for (const QJsonValue replacement : comment["fix"]["replacements"].toArray()) {
        problem.fix.append({shellCheckRange(document, replacement), replacement["replacement"].toString()});
    }
    return problem;
}

} // namespace

ShellCheck::~ShellCheck() {
    cancel();
    for (QProcess* process : findChildren<QProcess*>()) {
        process->waitForFinished();
    }
}

void ShellCheck::start() {
    cancel();
    excuse_.clear();
    const QString program = QStandardPaths::findExecutable("shellcheck");
    if (program.isEmpty()) {
        giveUp(tr("ShellCheck is not installed."));
        return;
    }
    if (document_.textDocument()->blockCount() > kMostLines) {
        giveUp(tr("ShellCheck is not run on more than %1 lines.").arg(kMostLines));
        return;
    }
    const QString text = document_.text();
    // SC1091 says that a sourced file was not read, which is so for every one.
    QStringList arguments{"--format=json1", "--exclude=SC1091"};
    if (!text.startsWith("#!") && !text.contains("shellcheck shell=")) {
        arguments << "--shell=bash";
    }
    process_ = new QProcess(this);
    if (const QFileInfo folder(QFileInfo(document_.path()).path()); folder.isDir()) {
        process_->setWorkingDirectory(folder.filePath());
    }
    process_->setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    connect(process_, &QProcess::finished, process_, &QObject::deleteLater);
    connect(process_, &QProcess::finished, this, &ShellCheck::collect);
    connect(process_, &QProcess::errorOccurred, this,
            [this] { giveUp(tr("ShellCheck failed: %1").arg(process_->errorString())); });
    process_->start(program, arguments << "-");
    process_->write(text.toUtf8());
    process_->closeWriteChannel();
}

void ShellCheck::cancel() {
    if (process_ != nullptr) {
        process_->disconnect(this);
        process_->kill();
        process_ = nullptr;
    }
}

void ShellCheck::collect() {
    const QJsonValue comments = QJsonDocument::fromJson(process_->readAllStandardOutput())["comments"];
    if (!comments.isArray()) {
        giveUp(
            tr("ShellCheck failed: %1").arg(QString::fromUtf8(process_->readAllStandardError()).section('\n', 0, 0)));
        return;
    }
    QList<Problem> findings;
    for (const QJsonValue comment : comments.toArray()) {
        findings.append(problemFromComment(document_.textDocument(), comment));
    }
    emit finished(findings);
}

void ShellCheck::giveUp(const QString& excuse) {
    excuse_ = excuse;
    emit finished({});
}

} // namespace nacre::ui
