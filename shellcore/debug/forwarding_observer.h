#pragma once

#include "shellcore/observe/observer.h"

namespace nacre::debug {

/// Passes every report on, so that the debugger can listen in front of the panels' observer.
class ForwardingObserver : public Observer {
public:
    void commandStarted(const Command& command) override { next_->commandStarted(command); }
    void commandFinished(const Command& command, int status) override { next_->commandFinished(command, status); }
    void argumentsExpanded(Args arguments) override { next_->argumentsExpanded(arguments); }
    void lookedUp(LookupPlace place, std::string_view what, LookupOutcome outcome) override {
        next_->lookedUp(place, what, outcome);
    }
    void programStarting(const std::string& path, Args arguments, char* const* environment,
                         bool replacesShell) override {
        next_->programStarting(path, arguments, environment, replacesShell);
    }
    void redirected(const Redirection& redirection, const DescriptorChange& change) override {
        next_->redirected(redirection, change);
    }
    void statusExplained(StatusCause cause, int detail) override { next_->statusExplained(cause, detail); }
    void failureChecked(const Command& command, int status, Exemption exemption, bool exits) override {
        next_->failureChecked(command, status, exemption, exits);
    }
    void errorReported(std::string_view message) override { next_->errorReported(message); }
    void variableChanged(Name name, std::string_view subscript, VariableChange change) override {
        next_->variableChanged(name, subscript, change);
    }
    void frameEntered() override { next_->frameEntered(); }
    void frameLeaving() override { next_->frameLeaving(); }
    void forking(ForkKind kind) override { next_->forking(kind); }
    void childStarted(ForkKind kind, pid_t child) override { next_->childStarted(kind, child); }
    void becameChild(ForkKind kind) override { next_->becameChild(kind); }
    void inlineSubshellEntered() override { next_->inlineSubshellEntered(); }
    void inlineSubshellLeft() override { next_->inlineSubshellLeft(); }
    void childEnded(pid_t child, int waitStatus) override { next_->childEnded(child, waitStatus); }
    void jobsChanged() override { next_->jobsChanged(); }
    void exiting(int status) override { next_->exiting(status); }
    void trapChanged(int condition) override { next_->trapChanged(condition); }
    void signalReceived(int signal, bool deferred) override { next_->signalReceived(signal, deferred); }
    void trapStarted(int condition) override { next_->trapStarted(condition); }
    void trapFinished(int condition) override { next_->trapFinished(condition); }
    void programStarted(const Program& program) override { next_->programStarted(program); }
    void programFinished(const Program& program, int status) override { next_->programFinished(program, status); }
    void promptShown() override { next_->promptShown(); }
    void historyExpanded(std::string_view typed, std::string_view expanded) override {
        next_->historyExpanded(typed, expanded);
    }
    void lineEdited(std::string_view line, std::size_t cursor) override { next_->lineEdited(line, cursor); }
    void secretRead(std::string_view text) override { next_->secretRead(text); }
    int requestDescriptor() const override { return next_->requestDescriptor(); }
    void serveRequests() override { next_->serveRequests(); }
    void idling() override { next_->idling(); }

protected:
    /// Null for none.
    void forwardTo(Observer* observer) { next_ = observer != nullptr ? observer : &silent_; }
    Observer* forwardedTo() const { return next_ != &silent_ ? next_ : nullptr; }

private:
    Observer silent_;
    Observer* next_ = &silent_;
};

} // namespace nacre::debug
