#pragma once

#include "shellcore/protocol/messages.h"

// The name of every member and enumerator on the wire, for writing, reading and masking alike.
// `visit(name, member)` leaves out a member that is empty, zero or false; a third argument is another value to leave
// out. Enumerations are always written.
namespace nacre::schema {

using Names = std::span<const std::string_view>;

inline Names namesOf(Detail::Kind /*tag*/) {
    static constexpr std::string_view kNames[] = {"tilde",   "parameter", "command",   "process", "arithmetic", "value",
                                                  "operand", "match",     "reduction", "split",   "glob",       "test"};
    return kNames;
}
inline Names namesOf(SegmentKind /*tag*/) {
    static constexpr std::string_view kNames[] = {"literal", "quoted",  "brace",      "tilde", "parameter",
                                                  "command", "process", "arithmetic", "glob",  "unknown"};
    return kNames;
}
inline Names namesOf(GlobOutcome /*tag*/) {
    static constexpr std::string_view kNames[] = {"matched", "kept", "removed", "failed", "disabled"};
    return kNames;
}
inline Names namesOf(WordRole /*tag*/) {
    static constexpr std::string_view kNames[] = {
        "argument",     "declaration",     "assignment",          "element",    "subscript",
        "redirection",  "here-document",   "here-string",         "for-item",   "case-subject",
        "case-pattern", "test-operand",    "test-pattern",        "test-regex", "arithmetic",
        "operand",      "operand-pattern", "operand-replacement", "prompt",     "other"};
    return kNames;
}
inline Names namesOf(LookupStep::Place /*tag*/) {
    static constexpr std::string_view kNames[] = {
        "alias",      "keyword",        "special-builtin",   "function",        "builtin",    "explicit-path",
        "hash-table", "path-directory", "not-found-handler", "script-fallback", "interpreter"};
    return kNames;
}
inline Names namesOf(LookupStep::Outcome /*tag*/) {
    static constexpr std::string_view kNames[] = {"missing", "found", "not-executable", "ignored", "shadowed"};
    return kNames;
}
inline Names namesOf(Descriptor::Kind /*tag*/) {
    static constexpr std::string_view kNames[] = {"closed", "terminal", "file",   "pipe",
                                                  "socket", "document", "capture"};
    return kNames;
}
inline Names namesOf(VariableChange /*tag*/) {
    static constexpr std::string_view kNames[] = {"assigned", "unset", "attributes", "out-of-scope"};
    return kNames;
}
inline Names namesOf(CommandKind /*tag*/) {
    static constexpr std::string_view kNames[] = {
        "simple", "pipeline", "and-or",         "list", "subshell",    "group",      "if",       "loop",
        "for",    "select",   "arithmetic-for", "case", "conditional", "arithmetic", "function", "coprocess"};
    return kNames;
}
inline Names namesOf(ForkKind /*tag*/) {
    static constexpr std::string_view kNames[] = {
        "subshell",  "pipeline-stage", "background", "command-substitution", "process-substitution",
        "coprocess", "program"};
    return kNames;
}
inline Names namesOf(Origin /*tag*/) {
    static constexpr std::string_view kNames[] = {"file", "command-string", "standard-input", "prompt",
                                                  "eval", "trap",           "environment",    "expansion"};
    return kNames;
}
inline Names namesOf(TrapEvent::Kind /*tag*/) {
    static constexpr std::string_view kNames[] = {"set", "received", "deferred", "started", "finished"};
    return kNames;
}
inline Names namesOf(ScopeInfo::Kind /*tag*/) {
    static constexpr std::string_view kNames[] = {"global", "function", "temporary"};
    return kNames;
}
inline Names namesOf(TrapInfo::Disposition /*tag*/) {
    static constexpr std::string_view kNames[] = {"default", "ignored", "ignored-on-entry", "trapped"};
    return kNames;
}
inline Names namesOf(ProcessState /*tag*/) {
    static constexpr std::string_view kNames[] = {"running", "stopped", "done"};
    return kNames;
}
inline Names namesOf(Request::Kind /*tag*/) {
    static constexpr std::string_view kNames[] = {"flush",          "snapshot", "set-detail", "set-variable",
                                                  "unset-variable", "export",   "set-option", "foreground",
                                                  "background",     "disown",   "signal"};
    return kNames;
}
inline Names namesOf(DetailLevel /*tag*/) {
    static constexpr std::string_view kNames[] = {"off", "hidden", "full"};
    return kNames;
}
inline Names namesOf(SentenceId /*tag*/) {
    static constexpr std::string_view kNames[] = {
        "None",
#define SENTENCE(id, text) #id,
#include "shellcore/observe/sentences.def"
#undef SENTENCE
    };
    return kNames;
}
inline Names namesOf(NoteKind /*tag*/) {
    return kNoteKindNames;
}

template <typename Visit>
void members(Visit& visit, Sentence& it) {
    visit("id", it.id);
    visit("arguments", it.arguments);
}
template <typename Visit>
void members(Visit& visit, AliasUse& it) {
    visit("name", it.name);
    visit("value", it.value);
    visit("span", it.span);
}
template <typename Visit>
void members(Visit& visit, Detail& it) {
    visit("kind", it.kind);
    visit("label", it.label);
    visit("source", it.source);
    visit("values", it.values);
    visit("omitted", it.omitted);
    visit("matched", it.matched);
    visit("sentence", it.sentence);
    visit("substitution", it.substitution);
    visit("unknown", it.unknown);
    visit("children", it.children);
    visit("omittedChildren", it.omittedChildren);
}
template <typename Visit>
void members(Visit& visit, Segment& it) {
    visit("kind", it.kind);
    visit("range", it.range);
    visit("source", it.source);
    visit("quoted", it.quoted);
    visit("detail", it.detail, -1);
}
template <typename Visit>
void members(Visit& visit, Substitution& it) {
    visit("place", it.place);
    visit("quoted", it.quoted);
    visit("detail", it.detail);
}
template <typename Visit>
void members(Visit& visit, Field& it) {
    visit("text", it.text);
    visit("segments", it.segments);
    visit("element", it.element);
    visit("separator", it.separator);
    visit("glob", it.glob);
    visit("matches", it.matches);
    visit("omitted", it.omitted);
}
template <typename Visit>
void members(Visit& visit, Branch& it) {
    visit("text", it.text);
    visit("substitutions", it.substitutions);
    visit("split", it.split);
    visit("fields", it.fields);
    visit("omitted", it.omitted);
}
template <typename Visit>
void members(Visit& visit, WordTrace& it) {
    visit("role", it.role);
    visit("source", it.source);
    visit("typed", it.typed);
    visit("prefix", it.prefix);
    visit("braces", it.braces);
    visit("branches", it.branches);
    visit("omittedBranches", it.omittedBranches);
    visit("results", it.results);
    visit("omitted", it.omitted);
}
template <typename Visit>
void members(Visit& visit, LookupStep& it) {
    visit("place", it.place);
    visit("outcome", it.outcome);
    visit("what", it.what);
    visit("sentence", it.sentence);
}
template <typename Visit>
void members(Visit& visit, Descriptor& it) {
    visit("number", it.number);
    visit("kind", it.kind);
    visit("target", it.target);
    visit("reads", it.reads);
    visit("writes", it.writes);
    visit("appends", it.appends);
}
template <typename Visit>
void members(Visit& visit, RedirectionStep& it) {
    visit("written", it.written);
    visit("source", it.source);
    visit("descriptor", it.descriptor);
    visit("failed", it.failed);
    visit("sentence", it.sentence);
    visit("table", it.table);
}
template <typename Visit>
void members(Visit& visit, PipelineStage& it) {
    visit("text", it.text);
    visit("source", it.source);
    visit("status", it.status, -1);
    visit("pipesErrors", it.pipesErrors);
}
template <typename Visit>
void members(Visit& visit, VariableEdit& it) {
    visit("name", it.name);
    visit("subscript", it.subscript);
    visit("change", it.change);
    visit("value", it.value);
    visit("attributes", it.attributes);
    visit("local", it.local);
    visit("temporary", it.temporary);
}
template <typename Visit>
void members(Visit& visit, EnvironmentEntry& it) {
    visit("name", it.name);
    visit("value", it.value);
    visit("prefix", it.prefix);
}
template <typename Visit>
void members(Visit& visit, Note& it) {
    visit("kind", it.kind);
    visit("source", it.source);
    visit("message", it.message);
    visit("fix", it.fix);
    visit("related", it.related);
}
template <typename Visit>
void members(Visit& visit, CommandRecord& it) {
    visit("id", it.id);
    visit("parent", it.parent);
    visit("line", it.line);
    visit("pid", it.pid);
    visit("kind", it.kind);
    visit("subshell", it.subshell);
    visit("substitution", it.substitution);
    visit("trap", it.trap);
    visit("function", it.function);
    visit("text", it.text);
    visit("origin", it.origin);
    visit("file", it.file);
    visit("lineNumber", it.lineNumber);
    visit("column", it.column);
    visit("directory", it.directory);
    visit("beforeHistory", it.beforeHistory);
    visit("aliases", it.aliases);
    visit("started", it.started);
    visit("duration", it.duration);
    visit("running", it.running);
    visit("status", it.status, -1);
    visit("tested", it.tested);
    visit("failed", it.failed);
    visit("brief", it.brief);
    visit("omittedCommands", it.omittedCommands);
    visit("words", it.words);
    visit("omittedWords", it.omittedWords);
    visit("separators", it.separators);
    visit("evaluations", it.evaluations);
    visit("arguments", it.arguments);
    visit("omittedArguments", it.omittedArguments);
    visit("expansionFailed", it.expansionFailed);
    visit("lookup", it.lookup);
    visit("program", it.program);
    visit("environment", it.environment);
    visit("omittedEnvironment", it.omittedEnvironment);
    visit("descriptors", it.descriptors);
    visit("redirections", it.redirections);
    visit("pipeline", it.pipeline);
    visit("reasons", it.reasons);
    visit("errors", it.errors);
    visit("changes", it.changes);
    visit("omittedChanges", it.omittedChanges);
    visit("notes", it.notes);
    visit("secrets", it.secrets);
}
template <typename Visit>
void members(Visit& visit, LineRecord& it) {
    visit("id", it.id);
    visit("text", it.text);
    visit("running", it.running);
    visit("status", it.status, -1);
    visit("started", it.started);
    visit("duration", it.duration);
}
template <typename Visit>
void members(Visit& visit, TrapEvent& it) {
    visit("kind", it.kind);
    visit("condition", it.condition);
    visit("name", it.name);
    visit("pid", it.pid);
    visit("time", it.time);
    visit("command", it.command);
}
template <typename Visit>
void members(Visit& visit, Dropped& it) {
    visit("commands", it.commands);
    visit("messages", it.messages);
    visit("pauses", it.pauses);
}
template <typename Visit>
void members(Visit& visit, TypedLine& it) {
    visit("text", it.text);
    visit("cursor", it.cursor);
}
template <typename Visit>
void members(Visit& visit, Place& it) {
    visit("file", it.file);
    visit("line", it.line);
    visit("command", it.command);
}
template <typename Visit>
void members(Visit& visit, NamedText& it) {
    visit("name", it.name);
    visit("text", it.text);
}
template <typename Visit>
void members(Visit& visit, VariableInfo& it) {
    visit("name", it.name);
    visit("scope", it.scope);
    visit("attributes", it.attributes);
    visit("isSet", it.isSet, true);
    visit("dynamic", it.dynamic);
    visit("shadowed", it.shadowed);
    visit("secret", it.secret);
    visit("value", it.value);
    visit("elements", it.elements);
    visit("size", it.size);
    visit("cut", it.cut);
    visit("assigned", it.assigned);
}
template <typename Visit>
void members(Visit& visit, FunctionInfo& it) {
    visit("name", it.name);
    visit("text", it.text);
    visit("attributes", it.attributes);
    visit("defined", it.defined);
}
template <typename Visit>
void members(Visit& visit, OptionInfo& it) {
    visit("name", it.name);
    visit("on", it.on);
    visit("shopt", it.shopt);
}
template <typename Visit>
void members(Visit& visit, HashInfo& it) {
    visit("name", it.name);
    visit("path", it.path);
    visit("hits", it.hits);
}
template <typename Visit>
void members(Visit& visit, ScopeInfo& it) {
    visit("kind", it.kind);
    visit("name", it.name);
}
template <typename Visit>
void members(Visit& visit, TrapInfo& it) {
    visit("condition", it.condition);
    visit("name", it.name);
    visit("disposition", it.disposition);
    visit("action", it.action);
    visit("set", it.set);
    visit("inheritance", it.inheritance);
}
template <typename Visit>
void members(Visit& visit, ShellFacts& it) {
    visit("directory", it.directory);
    visit("directoryStack", it.directoryStack);
    visit("umask", it.umask);
    visit("status", it.status);
    visit("lastBackgroundPid", it.lastBackgroundPid);
    visit("lastArgument", it.lastArgument);
    visit("scriptName", it.scriptName);
    visit("positional", it.positional);
    visit("omittedPositional", it.omittedPositional);
    visit("restricted", it.restricted);
    visit("scopes", it.scopes);
    visit("descriptors", it.descriptors);
    visit("hashed", it.hashed);
}
template <typename Visit>
void members(Visit& visit, ProcessInfo& it) {
    visit("pid", it.pid);
    visit("command", it.command);
    visit("state", it.state);
    visit("status", it.status);
}
template <typename Visit>
void members(Visit& visit, JobInfo& it) {
    visit("number", it.number);
    visit("mark", it.mark);
    visit("group", it.group);
    visit("command", it.command);
    visit("state", it.state);
    visit("foreground", it.foreground);
    visit("processes", it.processes);
}
template <typename Visit>
void members(Visit& visit, JobList& it) {
    visit("shellPid", it.shellPid);
    visit("jobs", it.jobs);
}
template <typename Visit>
void members(Visit& visit, Request& it) {
    visit("kind", it.kind);
    visit("id", it.id);
    visit("name", it.name);
    visit("value", it.value);
    visit("job", it.job, -1);
    visit("pid", it.pid);
    visit("number", it.number);
    visit("detail", it.detail);
}
template <typename Visit>
void members(Visit& visit, Reply& it) {
    visit("id", it.id);
    visit("error", it.error);
}
template <typename Visit>
void members(Visit& visit, HelloMessage& it) {
    visit("format", it.format);
    visit("version", it.version, -1);
    visit("pid", it.pid);
    visit("topLevel", it.topLevel);
}
template <typename Visit>
void members(Visit& visit, EndedMessage& it) {
    visit("pid", it.pid);
    visit("status", it.status);
    visit("signal", it.signal);
    visit("signalName", it.signalName);
    visit("time", it.time);
}
template <typename Visit>
void members(Visit& visit, StateMessage& it) {
    visit("pid", it.pid);
    visit("topLevel", it.topLevel);
    visit("reset", it.reset);
    visit("more", it.more);
    visit("facts", it.facts);
    visit("variables", it.variables);
    visit("removedVariables", it.removedVariables);
    visit("functions", it.functions);
    visit("removedFunctions", it.removedFunctions);
    visit("aliases", it.aliases);
    visit("options", it.options);
    visit("traps", it.traps);
}
template <typename Visit>
void members(Visit& visit, SecretMessage& it) {
    visit("value", it.value);
}
template <typename Visit>
void members(Visit& /*visit*/, PromptMessage& /*it*/) {}

} // namespace nacre::schema
