#include "shellcore/interactive/mail.h"

#include "shellcore/base/scoped.h"
#include "shellcore/expand/expansion.h"
#include "shellcore/interactive/line_scan.h"

#include <sys/stat.h>

namespace nacre {

MailWatcher::MailWatcher(State& state) : state_(state) {
    state.variables.onChange("MAIL", [this] { findMailboxes(); });
    state.variables.onChange("MAILPATH", [this] { findMailboxes(); });
    state.variables.onChange("MAILCHECK", [this] { lastCheck_ = time(nullptr); });
    findMailboxes();
}

void MailWatcher::findMailboxes() {
    mailboxes_.clear();
    lastCheck_ = time(nullptr);
    if (const std::string* list = state_.variables.value("MAILPATH")) {
        for (const std::string& entry : splitAtColons(*list)) {
            const std::size_t mark = entry.find_first_of("?%");
            mailboxes_.push_back({expandTilde(state_, entry.substr(0, mark)),
                                  mark == std::string::npos ? std::nullopt : std::optional(entry.substr(mark + 1))});
        }
    } else if (const std::string* path = state_.variables.value("MAIL")) {
        mailboxes_.push_back({*path});
    }
    for (Mailbox& mailbox : mailboxes_) {
        if (struct stat facts{}; stat(mailbox.path.c_str(), &facts) == 0) {
            mailbox.accessed = facts.st_atime;
            mailbox.modified = facts.st_mtime;
            mailbox.size = facts.st_size;
        }
    }
}

void MailWatcher::inspect(Mailbox& mailbox) {
    struct stat facts{};
    stat(mailbox.path.c_str(), &facts);
    const bool grew = facts.st_size > mailbox.size;
    const bool changed = facts.st_size > 0 && (facts.st_mtime > mailbox.modified || grew);
    const bool wasRead = facts.st_size > 0 && facts.st_atime > mailbox.accessed;
    mailbox.accessed = facts.st_atime;
    mailbox.modified = facts.st_mtime;
    mailbox.size = facts.st_size;
    // A mail reader also changes the file, but reads it afterwards.
    if (changed && (grew || facts.st_atime < facts.st_mtime)) {
        const ScopedValue named(state_.lastArgument, mailbox.path);
        const std::string message = mailbox.message.value_or(facts.st_atime < facts.st_mtime ? "You have new mail in $_"
                                                                                             : "You have mail in $_");
        state_.output.writeLine(expandText(state_, message, WordSyntax::Prompt));
    } else if (wasRead && state_.options[Option::MailWarn]) {
        state_.output.writeLine(concat("The mail in ", mailbox.path, " has been read"));
    }
    state_.output.flush();
}

void MailWatcher::check() {
    const std::int64_t interval = parseInteger(state_.variables.valueOr("MAILCHECK", "")).value_or(-1);
    if (interval < 0 || time(nullptr) - lastCheck_ < interval) {
        return;
    }
    lastCheck_ = time(nullptr);
    // A message is expanded, and might assign MAILPATH.
    std::vector<Mailbox> mailboxes = std::exchange(mailboxes_, {});
    const ScopeExit putBack([&] {
        if (mailboxes_.empty()) {
            mailboxes_ = std::move(mailboxes);
        }
    });
    for (Mailbox& mailbox : mailboxes) {
        inspect(mailbox);
    }
}

} // namespace nacre
