#include "ui/editor/debugger/script_store.h"

#include <QJsonArray>
#include <QTimer>

namespace nacre::ui {
namespace {

constexpr int kStoreVersion = 1;
// In the order of debug::Breakpoint::Kind.
constexpr std::array kStoredKinds{"line", "function", "variable", "failure", "errexit", "signal"};

QJsonObject breakpointToJson(const StoredBreakpoint& stored) {
    const debug::Breakpoint& breakpoint = stored.breakpoint;
    return {{"kind", kStoredKinds.at(static_cast<std::size_t>(breakpoint.kind))},
            {"enabled", breakpoint.enabled},
            {"line", breakpoint.line},
            {"lineDigest", stored.lineDigest},
            {"name", QString::fromStdString(breakpoint.name)},
            {"condition", QString::fromStdString(breakpoint.condition)},
            {"hits", QString::fromStdString(breakpoint.hitCondition)},
            {"log", QString::fromStdString(breakpoint.logMessage)}};
}

std::optional<StoredBreakpoint> breakpointFromJson(const QJsonValue& json) {
    const auto* const kind = std::find(kStoredKinds.begin(), kStoredKinds.end(), json["kind"].toString());
    if (kind == kStoredKinds.end()) {
        return std::nullopt;
    }
    return StoredBreakpoint{{.kind = static_cast<debug::Breakpoint::Kind>(kind - kStoredKinds.begin()),
                             .enabled = json["enabled"].toBool(true),
                             .line = json["line"].toInt(),
                             .name = json["name"].toString().toStdString(),
                             .condition = json["condition"].toString().toStdString(),
                             .hitCondition = json["hits"].toString().toStdString(),
                             .logMessage = json["log"].toString().toStdString()},
                            json["lineDigest"].toString()};
}

QJsonObject recordToJson(const ScriptRecord& record) {
    QJsonArray breakpoints;
    for (const StoredBreakpoint& stored : record.breakpoints) {
        breakpoints.append(breakpointToJson(stored));
    }
    return {{"arguments", record.run.arguments},
            {"directory", record.run.directory},
            {"environment", QJsonArray::fromStringList(record.run.environment)},
            {"followChildScripts", record.run.followChildScripts},
            {"record", record.run.record},
            {"breakpoints", breakpoints},
            {"watches", QJsonArray::fromStringList(record.watches)},
            {"encoding", QString::fromLatin1(record.encoding)}};
}

} // namespace

ScriptStore::ScriptStore(const QString& path) : file_(path, kStoreVersion) {
    load();
}

void ScriptStore::load() {
    scripts_ = file_.load()["scripts"].toObject();
    reportProblem();
}

// Once for each problem, and later, so that one found by the constructor has a listener.
void ScriptStore::reportProblem() {
    if (!file_.problem().isEmpty() && file_.problem() != reported_) {
        reported_ = file_.problem();
        QTimer::singleShot(0, this, [this, message = reported_] { emit problemFound(message); });
    }
}

ScriptRecord ScriptStore::record(const QString& script) const {
    const QJsonValue json = scripts_.value(script);
    ScriptRecord record{.run = {json["arguments"].toString(), json["directory"].toString(),
                                json["environment"].toVariant().toStringList(), json["followChildScripts"].toBool(true),
                                json["record"].toBool(true)},
                        .watches = json["watches"].toVariant().toStringList(),
                        .encoding = json["encoding"].toString().toLatin1()};
    for (const QJsonValue each : json["breakpoints"].toArray()) {
        if (const auto stored = breakpointFromJson(each)) {
            record.breakpoints.append(*stored);
        }
    }
    return record;
}

void ScriptStore::change(const QString& script, const std::function<void(ScriptRecord&)>& change) {
    if (script.isEmpty()) {
        return;
    }
    // Another window may have written since. While saving fails, what is in memory is the better copy.
    if (!saveFailed_) {
        load();
    }
    ScriptRecord changed = record(script);
    const QJsonObject before = recordToJson(changed);
    change(changed);
    const QJsonObject after = recordToJson(changed);
    if (after == before) {
        return;
    }
    if (after == recordToJson({})) {
        scripts_.remove(script);
    } else {
        scripts_[script] = after;
    }
    saveFailed_ = !file_.save({{"scripts", scripts_}});
    reportProblem();
}

} // namespace nacre::ui
