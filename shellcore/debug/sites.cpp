#include "shellcore/debug/sites.h"

#include "shellcore/debug/showing.h"

#include <algorithm>

namespace nacre::debug {

namespace {

Source::Position positionInText(std::string_view text, std::uint32_t offset) {
    const std::string_view before = text.substr(0, offset);
    const std::size_t lineStart = before.rfind('\n') + 1;
    return {1 + static_cast<int>(std::ranges::count(before, '\n')), static_cast<int>(before.size() - lineStart)};
}

/// A loop or a `case` stops at its head, so the body is left out.
Span highlightedSpan(const Command& command) {
    Span span = command.span;
    const std::string_view text = command.source->text;
    const auto endAfter = [&](std::string_view mark, std::uint32_t from) {
        const std::size_t at = text.find(mark, std::max(from, span.begin));
        if (at < span.end) {
            span.end = static_cast<std::uint32_t>(at + mark.size());
        }
    };
    if (command.kind == CommandKind::For || command.kind == CommandKind::Select) {
        const auto& loop = command.as<For>();
        if (loop.words.empty()) {
            endAfter(loop.variable.text(), span.begin + (command.kind == CommandKind::For ? 3 : 6));
        } else {
            span.end = loop.words.back().span.end;
        }
    } else if (command.kind == CommandKind::ArithmeticFor) {
        const std::size_t at = text.rfind("))", command.as<ArithmeticFor>().body->span.begin);
        endAfter("))", static_cast<std::uint32_t>(at));
    } else if (command.kind == CommandKind::Case) {
        endAfter("in", command.as<Case>().subject.span.end);
    }
    span.end = std::min(span.end, static_cast<std::uint32_t>(text.size()));
    span.begin = std::min(span.begin, span.end);
    return span;
}

} // namespace

std::string_view Site::origin() const {
    if (path) {
        return {};
    }
    switch (program->origin) {
    case Origin::CommandString:
        return "command string";
    case Origin::File:
    case Origin::StandardInput:
        return "standard input";
    case Origin::Prompt:
        return "prompt";
    case Origin::Eval:
        return "eval";
    case Origin::Trap:
        return "trap";
    case Origin::Environment:
        return "environment";
    case Origin::Expansion:
        break;
    }
    return "substitution";
}

std::string_view Site::shortText() const {
    constexpr std::size_t kLongestCommand = 300;
    return cutAt(program->slice(highlightedSpan(*command)), kLongestCommand);
}

Location Site::location() const {
    return {path ? path.text() : std::string(),
            std::string(origin()),
            path ? nullptr : std::shared_ptr<const std::string>(program, &program->text),
            begin.line,
            begin.column,
            end.line,
            end.column,
            std::string(shortText())};
}

Site& SiteTable::of(const Command& command) {
    Site& site = sites_[&command];
    if (site.command == nullptr) [[unlikely]] {
        describe(site, command);
    }
    return site;
}

void SiteTable::describe(Site& site, const Command& command) {
    const Source& source = *command.source;
    const Span span = highlightedSpan(command);
    site.command = &command;
    site.program = programOf(command);
    site.path = source.origin == Origin::File && source.path ? resolve(source.path) : Name();
    if (!site.path) {
        site.begin = positionInText(source.text, span.begin);
        site.end = positionInText(source.text, span.end);
        return;
    }
    site.begin = source.positionOf(span.begin);
    site.end = source.positionOf(span.end);
    const std::uint64_t place =
        (static_cast<std::uint64_t>(site.begin.column) << 8U) | static_cast<std::uint64_t>(command.kind);
    site.meter = &meters_[{site.path.id(), site.begin.line, place}];
    if (site.meter->cost.line == 0) {
        site.meter->cost = {site.path.text(), site.begin.line, place};
    }
}

Name SiteTable::resolve(Name path) {
    const auto [entry, isNew] = resolvedPaths_.try_emplace(path.id());
    // What `source <(...)` read cannot be opened again, so it is shown as text.
    if (isNew && !path.text().starts_with("/dev/fd/") && path.text() != "/dev/stdin") {
        entry->second = Name::intern(canonicalPath(path.text()));
    }
    return entry->second;
}

void SiteTable::trim() {
    for (auto at = sites_.begin(); at != sites_.end();) {
        at = std::exchange(at->second.pinned, false) ? std::next(at) : sites_.erase(at);
    }
}

std::vector<CommandCost> SiteTable::takeCosts() {
    std::vector<CommandCost> costs;
    costs.reserve(charged_.size());
    for (Meter* meter : charged_) {
        costs.push_back(meter->cost);
        meter->cost.count = 0;
        meter->cost.nanoseconds = 0;
        meter->listed = false;
    }
    charged_.clear();
    return costs;
}

} // namespace nacre::debug
