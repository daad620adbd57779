#pragma once

#include "shellcore/state/state.h"

#include <ctime>

namespace nacre {

/// Watches the files that MAIL and MAILPATH name.
class MailWatcher {
public:
    explicit MailWatcher(State& state);
    /// Announces new mail, if MAILCHECK seconds have passed since the last look.
    void check();

private:
    struct Mailbox {
        std::string path;
        std::optional<std::string> message;
        time_t accessed = 0;
        time_t modified = 0;
        off_t size = 0;
    };
    void findMailboxes();
    void inspect(Mailbox& mailbox);

    State& state_;
    std::vector<Mailbox> mailboxes_;
    time_t lastCheck_ = 0;
};

} // namespace nacre
