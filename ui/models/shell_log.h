#pragma once

#include "ui/models/command_model.h"
#include "ui/session/session_types.h"

#include <deque>

namespace nacre::ui {

// All that is known of one shell, live or from a trace. Every part of it is bounded.
class ShellLog : public QObject {
    Q_OBJECT

public:
    explicit ShellLog(std::size_t budget = CommandModel::kDefaultBudget, QObject* parent = nullptr);

    void apply(const Update& update);
    void setPreview(const Preview& preview);
    void addOutput(const CapturedOutput& output);
    // And their output.
    void forgetCommands();
    // Whether a shell is there to take requests.
    void setLive(bool live);
    // Makes state() that of this paused process; 0 for the top-level shell's.
    void followProcess(int pid);
    void setSecretsShown(bool shown);
    // A refusal comes back through requestFailed.
    void send(Request request);

    CommandModel& commands() { return commands_; }
    const CommandModel& commands() const { return commands_; }
    // Null until the shell has sent one. Secrets are masked only in the second.
    const Snapshot* rawState() const;
    const Snapshot* state() const;
    const JobList& jobs() const { return jobs_; }
    const std::deque<TrapEvent>& trapEvents() const { return trapEvents_; }
    const Preview& preview() const { return preview_; }
    const Dropped& dropped() const { return dropped_; }
    // Null if it was not captured or is no longer kept.
    const CapturedOutput* outputOf(LineId line) const;
    bool isLive() const { return live_; }
    bool isAtPrompt() const { return live_ && atPrompt_; }
    int followedProcess() const { return followedProcess_; }
    bool secretsShown() const { return secretsShown_; }

    // As they may be shown: with secrets masked, unless those were revealed.
    CommandRecord shown(const CommandRecord& command) const;
    std::string shown(std::string text) const;
    std::string shownText(const CommandRecord& command) const;

signals:
    void commandsChanged();
    // The variables, traps or jobs, or what is masked.
    void stateChanged();
    void maskingChanged();
    void previewChanged();
    void outputAdded();
    void requested(const nacre::Request& request, int pid);
    void requestFailed(const QString& message);

private:
    bool applyState(const Update& update);

    CommandModel commands_;
    std::shared_ptr<const Snapshot> topState_;
    std::shared_ptr<const Snapshot> pausedState_;
    mutable std::optional<Snapshot> maskedState_;
    std::shared_ptr<const Secrets> secrets_ = std::make_shared<Secrets>();
    JobList jobs_;
    std::deque<TrapEvent> trapEvents_;
    std::deque<CapturedOutput> outputs_;
    qsizetype outputBytes_ = 0;
    Preview preview_;
    Dropped dropped_;
    std::uint64_t lastRequest_ = 0;
    int followedProcess_ = 0;
    bool live_ = false;
    bool atPrompt_ = false;
    bool secretsShown_ = false;
};

} // namespace nacre::ui
