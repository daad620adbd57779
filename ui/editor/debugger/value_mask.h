#pragma once

#include "shellcore/debug/types.h"
#include "shellcore/observe/secrets.h"

#include <QString>

namespace nacre::ui {

// Keeps the values of secret variables out of sight, wherever in a view they turn up.
class ValueMask {
public:
    // Hides nothing.
    ValueMask() = default;
    explicit ValueMask(const debug::View* view);

    bool hides(const debug::VariableValue& variable) const;
    std::string operator()(std::string text) const { return secrets_.masked(std::move(text)); }
    // One line, quoted as the shell would need it.
    QString summary(const debug::VariableValue& variable, std::size_t limit = 120) const;
    QString summary(const std::string& value, std::size_t limit = 120) const;
    QString summary(const std::vector<std::string>& words, std::size_t limit = 120) const;

private:
    void learn(const std::vector<debug::VariableValue>& variables);

    bool active_ = false;
    Secrets secrets_;
};

} // namespace nacre::ui
