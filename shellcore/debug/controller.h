#pragma once

#include "shellcore/debug/types.h"

#include <functional>
#include <optional>

namespace nacre::debug {

/// Called from inside the Controller's own functions, once its state is up to date.
class Listener {
public:
    virtual ~Listener() = default;
    /// Controller::view is another one, has other values, or has become null.
    virtual void viewChanged() {}
    /// A process has paused, whether or not the view moves to it; or the view has moved to a recorded step.
    virtual void stopped(const View& /*view*/) {}
    /// It has started, paused, gone on or ended.
    virtual void processChanged(const Process& /*process*/) {}
    virtual void watchesChanged() {}
    /// The status of one has changed.
    virtual void breakpointsChanged() {}
    virtual void logged(const std::string& /*message*/, const Location& /*location*/) {}
    /// The timeline or the line profile has grown.
    virtual void recordingChanged() {}
    /// The last process is gone. The recording stays.
    virtual void finished() {}
};

/// The front end's half of the debugger, for one shell and all that it starts. It belongs to one thread, never
/// blocks, and knows no socket: its owner carries messages between it and the link. To restart, make a new one.
class Controller {
public:
    /// The link's number for one process's connection.
    using Connection = std::uint64_t;
    using Send = std::function<void(Connection, const std::string& message)>;
    using Answer = std::function<void(const Evaluation&)>;

    Controller(Send send, Listener& listener, RunOptions options = {});
    ~Controller();

    /// A debugger message, as JSON text.
    void received(Connection connection, std::string_view message);
    void disconnected(Connection connection);

    /// Call it if the shell was started before this was made.
    void findRunningShell();

    void setOptions(const RunOptions& options);
    /// Replaces them all; those that keep their id keep their hits. Files are read to find the lines with commands.
    void setBreakpoints(std::vector<Breakpoint> breakpoints);
    BreakpointStatus breakpointStatus(int id) const;

    /// Those that have not ended, parents before their children.
    std::vector<Process> processes() const;
    /// Of the first shell, if it has ended other than by a signal or by `exec` of a program.
    std::optional<int> exitStatus() const;
    /// Null while nothing is paused or replayed, and during a step. Valid until the next call that is not const.
    const View* view() const;
    /// The live stop of any paused process, else null.
    const View* viewOf(ProcessId process) const;
    /// Moves the view to a paused process.
    void selectProcess(ProcessId process);
    /// Watches are evaluated in this frame. Each new view starts at 0.
    void selectFrame(std::size_t frame);
    std::size_t selectedFrame() const;

    // Going forwards. Steps move the viewed process; in a replay they and `resume` move through the recording.

    /// Every paused process goes on, or with `onlyViewed` just that one.
    void resume(bool onlyViewed = false);
    /// Every process stops before its next command.
    void pause();
    /// Ends a launched script with all its shells; at a prompt, only the command.
    void terminate();
    void runTo(const std::string& path, int line);
    /// A pipeline, a subshell and a background job count as one command, which `stepInto` enters.
    void stepOver();
    void stepInto();
    void stepOut();
    /// The finer step: expands the command, then goes through View::stages, and after the last runs it.
    void stepExpansion();
    /// Goes to the next command without running this one.
    void skip();

    // Looking. An answer comes exactly once, at once or later, unless the Controller is destroyed first.

    /// A name, `name[key]`, words with `$` in them, or arithmetic. Leaves no trace in the shell.
    void evaluate(const std::string& expression, std::size_t frame, Answer answer);
    /// Gives an array with those elements in Evaluation::variable.
    void fetchElements(const VariableValue& array, std::size_t from, std::size_t count, Answer answer);
    void setWatches(const std::vector<std::string>& expressions);
    const std::vector<Watch>& watches() const;

    // Changing the paused shell; refused in a replay.

    /// `target` is a name or `name[key]`, as seen from `frame`. The value is taken literally.
    void setVariable(const std::string& target, const std::string& value, std::size_t frame, Answer answer);
    /// Its output and errors come in the answer. What it assigns stays; `$?` and `$_` do not change.
    void runCommand(const std::string& command, Answer answer);

    // The recording: the steps of all processes, in the order of time. It is sent when a process stops or ends.

    std::size_t stepCount() const;
    RecordedStep step(std::size_t index) const;
    /// Older steps that no longer fit.
    std::uint64_t droppedSteps() const;
    /// The step that the view is on, if it is a replay.
    std::optional<std::size_t> replayPosition() const;
    void seek(std::size_t index);
    /// Back to the paused process, or to no view.
    void leaveReplay();
    /// To the command before, over calls or into them. These return false if there is nowhere to go.
    bool stepBack(bool into = false);
    /// To the last breakpoint before, else to the start.
    bool reverseContinue();
    /// To the command that gave the variable the value it has in the view.
    bool goToLastAssignment(const std::string& name);

    /// The lines that ran, in order.
    std::vector<LineProfile> profile(const std::string& path) const;

private:
    struct Implementation;
    std::unique_ptr<Implementation> self_;
};

} // namespace nacre::debug
