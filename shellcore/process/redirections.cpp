#include "shellcore/process/redirections.h"

#include "shellcore/expand/expander.h"
#include "shellcore/process/descriptors.h"
#include "shellcore/process/open_target.h"

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstring>
#include <fcntl.h>
#include <unistd.h>

namespace nacre {
namespace {

using Action = DescriptorChange::Action;

/// Where saved copies and `{name}>` descriptors start, as in bash.
constexpr int kFirstSpareDescriptor = 10;

struct SavedDescriptor {
    int number = -1;
    bool closeOnExec = false;
    /// Empty if it was closed.
    PrivateDescriptor copy;
    bool startsCall = false;
};

std::deque<SavedDescriptor>& savedDescriptors() {
    static auto* const stack = new std::deque<SavedDescriptor>;
    return *stack;
}

bool readsInput(RedirectionKind kind) {
    using enum RedirectionKind;
    return kind == Input || kind == ReadWrite || kind == DuplicateInput || kind == HereDocument || kind == HereString;
}

int openFlagsOf(RedirectionKind kind) {
    using enum RedirectionKind;
    if (kind == Input || kind == ReadWrite) {
        return kind == Input ? O_RDONLY : O_RDWR | O_CREAT;
    }
    return O_WRONLY | O_CREAT | (kind == Append || kind == AppendOutputAndError ? O_APPEND : O_TRUNC);
}

int descriptorNumber(std::string_view digits) {
    const std::int64_t number = parseInteger(digits).value_or(-1);
    return number > INT_MAX ? -1 : static_cast<int>(number);
}

} // namespace

bool redirectsInput(std::span<const Redirection> redirections) {
    return std::ranges::any_of(redirections, [](const Redirection& redirection) {
        return redirection.descriptor <= 0 && readsInput(redirection.kind);
    });
}

bool redirectionsHaveEffects(std::span<const Redirection> redirections) {
    return std::ranges::any_of(redirections, [](const Redirection& redirection) {
        if (const HereDocument* document = redirection.hereDocument.get()) {
            const std::string& body = document->body;
            return !document->quoted && (body.find("${") != std::string::npos ||
                                         body.find("$((") != std::string::npos || body.find("$[") != std::string::npos);
        }
        // `3>&4-` may close 4 for good.
        const bool moves = redirection.target.written().ends_with('-') && redirection.target.written() != "-";
        return moves || !redirection.variable.empty() || (traitsOf(redirection.target) & trait::kEffects) != 0;
    });
}

bool Redirections::apply(std::span<const Redirection> redirections) {
    state_.output.flush();
    return std::ranges::all_of(redirections, [this](const Redirection& redirection) { return applyOne(redirection); });
}

bool Redirections::applyOne(const Redirection& redirection) {
    using enum RedirectionKind;
    const RedirectionKind kind = redirection.kind;
    const int descriptor = redirection.descriptor >= 0 ? redirection.descriptor : readsInput(kind) ? 0 : 1;
    // An inline subshell has no real standard output.
    if (descriptor == STDOUT_FILENO || !redirection.variable.empty()) {
        state_.needOwnProcess();
    }
    if (kind == HereDocument || kind == HereString) {
        return provideText(redirection, descriptor);
    }
    const auto words = expander_.fieldLists.lease();
    const bool duplicates = kind == DuplicateInput || kind == DuplicateOutput;
    if (state_.options[Option::Posix] && !state_.interactiveShell) {
        expander_.expandString(redirection.target, WordRole::RedirectionTarget, words->add());
    } else {
        expander_.expandFields(redirection.target, WordRole::RedirectionTarget, *words);
    }
    if (words->size() != 1) {
        state_.error(concat(redirection.target.written(), ": ambiguous redirect"));
        return false;
    }
    const std::string& word = (*words)[0];
    if (duplicates) {
        return duplicate(redirection, descriptor, word);
    }
    if ((word.starts_with("/dev/") && word != "/dev/null") || word.starts_with("/proc/")) {
        state_.needOwnProcess();
    }
    return open(redirection, descriptor, word, kind);
}

bool Redirections::open(const Redirection& redirection, int descriptor, const std::string& path, RedirectionKind kind) {
    using enum RedirectionKind;
    if (state_.restricted && kind != Input) {
        state_.error(concat(path, ": restricted: cannot redirect output"));
        return false;
    }
    const bool keepExisting = state_.options[Option::NoClobber] && (kind == Output || kind == OutputAndError);
    DescriptorChange change{
        .action = Action::Open, .descriptor = descriptor, .text = path, .openFlags = openFlagsOf(kind)};
    SharedInput::settle();
    const int opened = openTarget(state_, path, change.openFlags, keepExisting);
    if (opened < 0) {
        change.error = errno;
        report(redirection, change);
        if (keepExisting && change.error == EEXIST) {
            state_.error(concat(path, ": cannot overwrite existing file"));
            return false;
        }
        return fail(path, change.error);
    }
    if (!install(redirection, opened, change)) {
        return false;
    }
    if (kind == OutputAndError || kind == AppendOutputAndError) {
        save(STDERR_FILENO);
        dup2(STDOUT_FILENO, STDERR_FILENO);
        report(redirection, {.action = Action::Duplicate, .descriptor = STDERR_FILENO, .from = STDOUT_FILENO});
    }
    return true;
}

bool Redirections::duplicate(const Redirection& redirection, int descriptor, const std::string& word) {
    if (word == "-") {
        return close(redirection, descriptor);
    }
    const bool moves = word.ends_with('-') && redirection.target.written().ends_with('-');
    const std::string_view digits = std::string_view(word).substr(0, word.size() - (moves ? 1 : 0));
    if (!digits.empty() && !isAllDigits(digits)) {
        if (redirection.kind == RedirectionKind::DuplicateOutput && descriptor == STDOUT_FILENO &&
            redirection.variable.empty()) {
            return open(redirection, descriptor, word, RedirectionKind::OutputAndError);
        }
        state_.error(concat(word, ": ambiguous redirect"));
        return false;
    }
    const int from = descriptorNumber(digits);
    if (from == STDOUT_FILENO) {
        state_.needOwnProcess();
    }
    DescriptorChange change{.action = Action::Duplicate, .descriptor = descriptor, .from = from};
    const bool named = !redirection.variable.empty();
    if (from == descriptor && !named) {
        return true;
    }
    if (PrivateDescriptor::isPrivate(from) || fcntl(from, F_GETFD) < 0) {
        change.error = EBADF;
        report(redirection, change);
        return fail(literalText(redirection.target) != nullptr ? digits : redirection.target.written(), EBADF);
    }
    // Bash gives a moved descriptor back afterwards only if the place that it moved to was in use.
    const bool movesBack =
        moves && (named || (fcntl(descriptor, F_GETFD) >= 0 && !PrivateDescriptor::isPrivate(descriptor)));
    if (named) {
        if (!install(redirection, dup(from), change)) {
            return false;
        }
    } else if (save(descriptor) && dup2(from, descriptor) >= 0) {
        report(redirection, change);
    } else {
        return fail(std::to_string(descriptor), errno);
    }
    if (moves) {
        SharedInput::settle();
        if (movesBack) {
            save(from);
        }
        ::close(from);
        report(redirection, {.action = Action::Close, .descriptor = from});
    }
    return true;
}

bool Redirections::close(const Redirection& redirection, int descriptor) {
    if (!redirection.variable.empty()) {
        const std::string value = expandText(state_, concat("${", redirection.variable, "-}"), WordSyntax::Unquoted);
        descriptor = isAllDigits(value) ? descriptorNumber(value) : -1;
        if (descriptor < 0) {
            state_.error(concat(redirection.variable, ": ambiguous redirect"));
            return false;
        }
    }
    if (!PrivateDescriptor::isPrivate(descriptor)) {
        save(descriptor);
        ::close(descriptor);
    }
    report(redirection, {.action = Action::Close, .descriptor = descriptor});
    return true;
}

bool Redirections::provideText(const Redirection& redirection, int descriptor) {
    const auto text = expander_.strings.lease();
    if (redirection.hereDocument) {
        expander_.expandHereDocument(*redirection.hereDocument, *text);
    } else {
        expander_.expandString(redirection.target, WordRole::HereString, *text);
        *text += '\n';
    }
    const int opened = openText(*text);
    if (opened < 0) {
        return fail("cannot create temp file for here-document", errno);
    }
    return install(redirection, opened, {.action = Action::Document, .descriptor = descriptor, .text = *text});
}

bool Redirections::install(const Redirection& redirection, int opened, DescriptorChange change) {
    if (const auto target = splitVariableText(redirection.variable)) {
        change.descriptor = fcntl(opened, F_DUPFD, kFirstSpareDescriptor);
        const int error = errno;
        ::close(opened);
        if (change.descriptor < 0) {
            return fail(redirection.variable, error);
        }
        if (!state_.variables.assignText(*target, std::to_string(change.descriptor))) {
            ::close(change.descriptor);
            state_.error(concat(redirection.variable, ": cannot assign fd to variable"));
            return false;
        }
        if (state_.options[Option::VarRedirClose]) {
            save(change.descriptor, true);
        }
    } else if (!replace(change.descriptor, opened)) {
        return fail(std::to_string(change.descriptor), errno);
    }
    report(redirection, change);
    return true;
}

bool Redirections::replace(int descriptor, int from) {
    if (from == descriptor) {
        fcntl(descriptor, F_SETFD, 0);
        return save(descriptor, true);
    }
    const bool replaced = save(descriptor) && dup2(from, descriptor) >= 0;
    const int error = errno;
    ::close(from);
    errno = error;
    return replaced;
}

bool Redirections::fail(std::string_view subject, int error) {
    state_.error(concat(subject, ": ", std::strerror(error)));
    return false;
}

void Redirections::report(const Redirection& redirection, const DescriptorChange& change) const {
    if (state_.observer != nullptr) {
        state_.observer->redirected(redirection, change);
    }
}

bool Redirections::save(int descriptor, bool knownClosed) {
    SharedInput::settle();
    knownClosed = (descriptor > STDERR_FILENO && PrivateDescriptor::vacate(descriptor)) || knownClosed;
    if (lasting_) {
        return true;
    }
    SavedDescriptor& saved = savedDescriptors().emplace_back();
    saved.number = descriptor;
    if (!knownClosed && !saved.copy.copy(descriptor, std::max(kFirstSpareDescriptor, descriptor + 1)) &&
        errno != EBADF) {
        savedDescriptors().pop_back();
        return false;
    }
    saved.closeOnExec = saved.copy && descriptor > STDERR_FILENO && fcntl(descriptor, F_GETFD) == FD_CLOEXEC;
    ++saved_;
    return true;
}

void Redirections::release(bool restore) {
    state_.output.flush();
    SharedInput::settle();
    auto& stack = savedDescriptors();
    for (; saved_ > 0; --saved_, stack.pop_back()) {
        const SavedDescriptor& saved = stack.back();
        if (!restore) {
            continue;
        }
        if (saved.number > STDERR_FILENO) {
            PrivateDescriptor::vacate(saved.number);
        }
        if (saved.copy) {
            dup3(saved.copy.get(), saved.number, saved.closeOnExec ? O_CLOEXEC : 0);
        } else {
            ::close(saved.number);
        }
    }
}

void Redirections::keep() {
    lasting_ = true;
    release(false);
}

void Redirections::markAsCall() const {
    if (auto& stack = savedDescriptors(); saved_ > 0) {
        stack[stack.size() - saved_].startsCall = true;
    }
}

void Redirections::leaveInnermostCall(State& state, Expander& expander) {
    const auto& stack = savedDescriptors();
    const auto call =
        std::find_if(stack.rbegin(), stack.rend(), [](const SavedDescriptor& saved) { return saved.startsCall; });
    Redirections undone(state, expander);
    undone.saved_ = call == stack.rend() ? 0 : static_cast<std::size_t>(call - stack.rbegin()) + 1;
}

void Redirections::forgetEnclosing() {
    for (SavedDescriptor& saved : savedDescriptors()) {
        saved.copy.close();
        saved.startsCall = false;
    }
}

} // namespace nacre
