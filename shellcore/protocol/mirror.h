#pragma once

#include "shellcore/protocol/messages.h"

#include <deque>
#include <map>
#include <set>

namespace nacre {

/// Turns the messages of all of a shell's processes into updates. What it keeps is bounded.
class Mirror {
public:
    void apply(Message message);
    /// That process reports no more.
    void forget(int pid);
    /// The top-level shell is gone, and with it whoever would have told how the running commands end.
    void abandonRunning();
    void countLostMessage();

    bool hasUpdate() const { return changed_; }
    Update take();
    /// The top-level shell's.
    const std::shared_ptr<const Snapshot>& snapshot() const { return topLevel_; }

private:
    struct ProcessView {
        ShellFacts facts;
        std::map<std::string, std::vector<VariableInfo>> variables;
        std::map<std::string, FunctionInfo> functions;
        std::vector<NamedText> aliases;
        std::vector<OptionInfo> options;
        std::vector<TrapInfo> traps;
    };

    void applyCommand(CommandRecord command);
    void applyLine(LineRecord line);
    void applyEnded(const EndedMessage& ended);
    void applyState(StateMessage state);
    void publishState(const ProcessView& view, int pid, bool topLevel);
    void addSecret(std::string_view value);
    void store(CommandRecord command);
    void publishDropped();

    Update update_;
    bool changed_ = false;
    bool atPrompt_ = false;
    std::map<CommandId, CommandRecordPtr> commands_;
    std::size_t commandBytes_ = 0;
    std::map<CommandId, CommandRecordPtr> running_;
    /// A parent may report a child's end before the child's own messages are read.
    std::deque<EndedMessage> ended_;
    /// A child's report of a running command may be read after its parent has finished that command.
    std::set<CommandId> finished_;
    std::map<int, ProcessView> processes_;
    std::shared_ptr<const Snapshot> topLevel_;
    Secrets secrets_;
    bool secretsChanged_ = false;
    Dropped reported_;
    Dropped lostHere_;
};

} // namespace nacre
