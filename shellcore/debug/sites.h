#pragma once

#include "shellcore/debug/messages.h"
#include "shellcore/syntax/tree.h"

#include <map>
#include <unordered_map>

namespace nacre::debug {

/// A command's count and time since they were last sent.
struct Meter {
    CommandCost cost;
    bool listed = false;
};

/// What the debugger knows of one command, worked out when it first runs.
struct Site {
    const Command* command = nullptr;
    /// Keeps the command, and so its address, from being used again.
    std::shared_ptr<const Program> program;
    /// Null for text that is in no file.
    Name path;
    Source::Position begin{};
    Source::Position end{};
    Meter* meter = nullptr;

    /// Its number in the recording's segment with this stamp.
    std::uint64_t segmentStamp = 0;
    std::uint32_t number = 0;
    /// Whether its line has a breakpoint in this revision of them.
    std::uint64_t breakpointRevision = 0;
    bool hasBreakpoint = false;
    bool pinned = false;

    /// As Location::origin, and empty for a file.
    std::string_view origin() const;
    std::string_view shortText() const;
    Location location() const;
};

class SiteTable {
public:
    Site& of(const Command& command);
    std::size_t size() const { return sites_.size(); }
    /// Forgets those that are not pinned, and unpins the others.
    void trim();

    void charge(const Site& site, std::uint64_t count, std::int64_t nanoseconds) {
        if (Meter* meter = site.meter) {
            meter->cost.count += count;
            meter->cost.nanoseconds += static_cast<std::uint64_t>(nanoseconds);
            if (!meter->listed) {
                meter->listed = true;
                charged_.push_back(meter);
            }
        }
    }
    std::vector<CommandCost> takeCosts();

private:
    void describe(Site& site, const Command& command);
    Name resolve(Name path);

    std::unordered_map<const Command*, Site> sites_;
    std::unordered_map<std::uint32_t, Name> resolvedPaths_;
    /// By place rather than by command, since a file may be read many times.
    std::map<std::tuple<std::uint32_t, int, std::uint64_t>, Meter> meters_;
    std::vector<Meter*> charged_;
};

} // namespace nacre::debug
