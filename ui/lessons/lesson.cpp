#include "ui/lessons/lesson.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace nacre::ui {
namespace {

QString lessonProse(const QJsonValue& text) {
    return QCoreApplication::translate("Lesson", qUtf8Printable(text.toString()));
}

QStringList stringsOf(const QJsonValue& list) {
    return list.toVariant().toStringList();
}

Lesson::Step readLessonStep(const QJsonObject& step) {
    static const QStringList kPanelNames{"expansion", "lookup", "redirections", "status",
                                         "preview",   "jobs",   "traps",        "environment"};
    return {.command = step["command"].toString(),
            .choices = stringsOf(step["choices"]),
            .output = step["output"].toString(),
            .panel = static_cast<PanelId>(std::max<qsizetype>(kPanelNames.indexOf(step["panel"].toString()), 0)),
            .select = step["select"].toString(),
            .explanation = lessonProse(step["explanation"])};
}

Lesson readLesson(const QString& path) {
    QFile file(path);
    const QJsonObject data = QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : "").object();
    const QJsonObject task = data["task"].toObject();
    Lesson lesson{.id = data["id"].toString(),
                  .chapter = data["chapter"].toString(),
                  .title = lessonProse(data["title"]),
                  .introduction = lessonProse(data["introduction"]),
                  .notes = stringsOf(data["notes"]),
                  .files = data["files"].toObject(),
                  .script = data["script"].toString(),
                  .task = {lessonProse(task["text"]), stringsOf(task["solution"]), task["mistake"].toString(),
                           task["check"].toObject()}};
    for (const auto& step : data["steps"].toArray()) {
        lesson.steps.append(readLessonStep(step.toObject()));
    }
    return lesson;
}

} // namespace

const QList<Lesson>& Lesson::all() {
    static const QList<Lesson> lessons = [] {
        QList<Lesson> read;
        for (const QFileInfo& file : QDir(":/nacre/lessons").entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
            read.append(readLesson(file.filePath()));
        }
        return read;
    }();
    return lessons;
}

QString Lesson::writeFiles(const QString& folder) const {
    for (const QString& name : files.keys()) {
        const QByteArray content = files[name].toString().toUtf8();
        QFile file(QDir(folder).filePath(name));
        QDir().mkpath(QFileInfo(file).path());
        if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush()) {
            return QCoreApplication::translate("Course", "The lesson's files could not be written: %1")
                .arg(file.errorString());
        }
        if (content.startsWith("#!")) {
            file.setPermissions(file.permissions() | QFile::ExeOwner);
        }
    }
    return {};
}

} // namespace nacre::ui
