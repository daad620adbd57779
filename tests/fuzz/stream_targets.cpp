// What the front end reads: the link's messages, the debugger's recording, trace files, and the terminal's output.
#include "shellcore/base/output.h"
#include "shellcore/base/scoped.h"
#include "shellcore/debug/envelope.h"
#include "shellcore/debug/replay.h"
#include "shellcore/observe/stages.h"
#include "shellcore/protocol/explain.h"
#include "shellcore/protocol/json.h"
#include "shellcore/protocol/mirror.h"
#include "shellcore/protocol/trace_file.h"
#include "tests/fuzz/targets.h"
#include "ui/session/output_scanner.h"

#include <sys/mman.h>
#include <unistd.h>

namespace nacre::fuzz {
namespace {

void decodeLines(std::string_view input) {
    LineSplitter lines;
    lines.append(input);
    lines.append("\n");
    Mirror mirror;
    for (std::string_view line; lines.next(line);) {
        Message message;
        std::string problem;
        if (!decodeMessage(line, message, problem)) {
            require(!problem.empty(), "a refusal names its cause");
            continue;
        }
        if (const auto* command = std::get_if<CommandRecord>(&message)) {
            std::string encoded;
            appendMessage(encoded, *command);
            Message again;
            encoded.pop_back();
            require(decodeMessage(encoded, again, problem), "what is encoded decodes");
        }
        mirror.apply(std::move(message));
    }
    mirror.abandonRunning();
    mirror.take();
}

void replayRecording(std::string_view input) {
    using namespace debug;
    EnvelopeOpener().open(input);
    require(EnvelopeOpener().open(sealMessage(input).back()) == input, "an envelope carries any bytes");
    Unpacker(input).take<Stopped>();
    Timeline timeline;
    timeline.add(std::make_shared<const Lineage>(Lineage{1, {1, 1}}), {1, 0, std::string(input)});
    if (!timeline.steps().empty()) {
        const StepRef& last = timeline.steps().back();
        require(!Replay(timeline, *last.segment, last.step().end).viewAt(last).frames.empty(), "a view has a frame");
    }
}

/// Text is compared as a whole, since it may come in any pieces.
struct Transcript : ui::OutputScanner::Listener {
    void onText(std::string_view text) override {
        require(text.find('\033') == std::string_view::npos, "text holds no escape");
        events += text;
    }
    void onSequence(std::string_view sequence) override {
        require(sequence.starts_with('\033') && sequence.size() <= ui::OutputScanner::kLongestControlSequence,
                "a sequence is whole and bounded");
        events += concat(sequence, "\033");
    }
    void onOperatingSystemCommand(int number, std::string_view payload) override {
        events += concat("\033", std::to_string(number), ";", payload, "\033");
    }

    std::string events;
};

} // namespace

void fuzzProtocol(std::string_view input) {
    decodeLines(input);
    replayRecording(input);
    std::string json;
    appendJsonString(json, input);
    std::string bytes;
    JsonReader(json).readString(bytes);
    require(bytes == input, "a JSON string carries any bytes");
}

void fuzzTrace(std::string_view input) {
    const int file = memfd_create("trace", MFD_CLOEXEC);
    const ScopeExit closeFile([file] { close(file); });
    require(writeAll(file, input) == 0, "the input fits in memory");
    const LoadedTrace trace = loadTrace("/proc/self/fd/" + std::to_string(file));
    const Update& content = trace.content;
    for (const CommandRecordPtr& command : content.commands) {
        stagesOf(*command);
        explainText(masked(*command, content.secrets ? *content.secrets : Secrets()));
    }
    traceText(content.commands, content.snapshot.get());
}

void fuzzScanner(std::string_view input) {
    Transcript whole;
    ui::OutputScanner(whole).feed(input);
    Transcript pieces;
    ui::OutputScanner scanner(pieces);
    const std::size_t length = 1 + input.size() % 3;
    for (std::size_t at = 0; at < input.size(); at += length) {
        scanner.feed(input.substr(at, length));
    }
    require(whole.events == pieces.events, "how the output is cut makes no difference");
}

} // namespace nacre::fuzz
