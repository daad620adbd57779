#include "ui/models/shell_log.h"

#include "ui/models/command_facts.h"
#include "ui/models/visible_text.h"

#include <algorithm>

namespace nacre::ui {
namespace {

constexpr std::size_t kKeptTrapEvents = 200;
constexpr std::size_t kKeptOutputs = 1000;
constexpr qsizetype kKeptOutputBytes = qsizetype{8} << 20;

} // namespace

ShellLog::ShellLog(std::size_t budget, QObject* parent)
    : QObject(parent), commands_([this](const CommandRecord& command) { return oneLine(shownText(command)); }, budget) {
}

void ShellLog::apply(const Update& update) {
    if (update.secrets) {
        secrets_ = update.secrets;
        maskedState_.reset();
    }
    dropped_ = update.dropped.value_or(dropped_);
    commands_.merge(update.commands);
    const bool stateHasChanged = applyState(update);

    if (update.secrets) {
        emit maskingChanged();
    }
    if (!update.commands.empty() || update.dropped) {
        emit commandsChanged();
    }
    if (stateHasChanged || update.secrets) {
        emit stateChanged();
    }
    for (const Reply& reply : update.replies) {
        if (!reply.error.empty()) {
            emit requestFailed(oneLine(shown(reply.error)));
        }
    }
}

bool ShellLog::applyState(const Update& update) {
    const bool wasAtPrompt = atPrompt_;
    atPrompt_ = update.atPrompt || (atPrompt_ && update.lines.empty());
    if (update.snapshot) {
        (update.snapshot->topLevel ? topState_ : pausedState_) = update.snapshot;
        maskedState_.reset();
    }
    if (update.jobs) {
        jobs_ = *update.jobs;
    }
    for (const TrapEvent& event : update.trapEvents) {
        trapEvents_.push_back(event);
        if (trapEvents_.size() > kKeptTrapEvents) {
            trapEvents_.pop_front();
        }
    }
    return update.snapshot || update.jobs || !update.trapEvents.empty() || wasAtPrompt != atPrompt_;
}

void ShellLog::setPreview(const Preview& preview) {
    preview_ = preview;
    emit previewChanged();
}

void ShellLog::addOutput(const CapturedOutput& output) {
    outputs_.push_back(output);
    outputBytes_ += output.text.size();
    while (outputs_.size() > kKeptOutputs || (outputs_.size() > 1 && outputBytes_ > kKeptOutputBytes)) {
        outputBytes_ -= outputs_.front().text.size();
        outputs_.pop_front();
    }
    emit outputAdded();
}

void ShellLog::forgetCommands() {
    commands_.clear();
    outputs_.clear();
    outputBytes_ = 0;
}

void ShellLog::setLive(bool live) {
    live_ = live;
    if (!live) {
        commands_.abandonRunning();
        jobs_ = {};
        setPreview({});
        emit commandsChanged();
    }
    emit stateChanged();
}

void ShellLog::followProcess(int pid) {
    followedProcess_ = pid;
    maskedState_.reset();
    if (pid != 0) {
        send({.kind = Request::Kind::Snapshot});
    }
    emit stateChanged();
}

void ShellLog::setSecretsShown(bool shown) {
    secretsShown_ = shown;
    emit maskingChanged();
    emit stateChanged();
    emit previewChanged();
}

void ShellLog::send(Request request) {
    if (live_) {
        request.id = ++lastRequest_;
        const bool isTopLevel = topState_ && topState_->pid == followedProcess_;
        emit requested(request, isTopLevel ? 0 : followedProcess_);
    }
}

const Snapshot* ShellLog::rawState() const {
    return pausedState_ && pausedState_->pid == followedProcess_ ? pausedState_.get() : topState_.get();
}

const Snapshot* ShellLog::state() const {
    if (secretsShown_ || rawState() == nullptr) {
        return rawState();
    }
    if (!maskedState_) {
        maskedState_ = masked(*rawState(), *secrets_);
    }
    return &*maskedState_;
}

const CapturedOutput* ShellLog::outputOf(LineId line) const {
    const auto found = std::ranges::find(outputs_, line, &CapturedOutput::lineId);
    return found == outputs_.end() ? nullptr : &*found;
}

CommandRecord ShellLog::shown(const CommandRecord& command) const {
    return secretsShown_ ? command : masked(command, *secrets_);
}

std::string ShellLog::shown(std::string text) const {
    return secretsShown_ ? text : secrets_->masked(std::move(text));
}

std::string ShellLog::shownText(const CommandRecord& command) const {
    return command.secrets.empty() ? shown(typedText(command)) : typedText(shown(command));
}

} // namespace nacre::ui
