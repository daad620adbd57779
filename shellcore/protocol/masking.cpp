#include "shellcore/protocol/message_types.h"
#include "shellcore/protocol/schema.h"

namespace nacre {
namespace {

void blankOut(std::string& text) {
    text.assign(text.size(), '*');
}

class Masker {
public:
    explicit Masker(const Secrets& secrets) : secrets_(secrets) {}

    template <typename T>
    void operator()(std::string_view name, T& value, const T& /*usual*/ = {}) {
        if (name != "name" && name != "attributes") {
            mask(value);
        }
    }

    template <typename T>
    void mask(T& value) {
        if constexpr (std::is_same_v<T, std::string>) {
            secrets_.mask(value);
        } else if constexpr (kIsOptional<T>) {
            if (value) {
                mask(*value);
            }
        } else if constexpr (kIsVector<T>) {
            for (auto& item : value) {
                mask(item);
            }
        } else if constexpr (std::is_class_v<T> && !std::is_same_v<T, Span>) {
            schema::members(*this, value);
            maskByName(value);
        }
    }

private:
    template <typename T>
    static void maskByName(T& /*value*/) {}
    static void maskByName(EnvironmentEntry& entry) {
        if (looksSecret(entry.name)) {
            blankOut(entry.value);
        }
    }
    static void maskByName(VariableEdit& edit) {
        if (looksSecret(edit.name)) {
            blankOut(edit.value);
        }
    }
    static void maskByName(VariableInfo& variable) {
        if (variable.secret) {
            blankOut(variable.value);
            for (NamedText& element : variable.elements) {
                blankOut(element.text);
            }
        }
    }

    const Secrets& secrets_;
};

} // namespace

template <typename Body>
void maskSecrets(Body& body, const Secrets& secrets) {
    if constexpr (std::is_same_v<Body, CommandRecord>) {
        if (!body.secrets.empty()) {
            Secrets all = secrets;
            for (const std::string& value : std::exchange(body.secrets, {})) {
                all.add(value);
            }
            Masker(all).mask(body);
            return;
        }
    }
    Masker(secrets).mask(body);
}

template void maskSecrets(CommandRecord&, const Secrets&);
template void maskSecrets(LineRecord&, const Secrets&);
template void maskSecrets(StateMessage&, const Secrets&);
template void maskSecrets(JobList&, const Secrets&);

CommandRecord masked(const CommandRecord& command, const Secrets& secrets) {
    CommandRecord copy = command;
    maskSecrets(copy, secrets);
    return copy;
}

Snapshot masked(const Snapshot& snapshot, const Secrets& secrets) {
    Snapshot copy = snapshot;
    Masker masker(secrets);
    masker.mask<ShellFacts>(copy);
    masker.mask(copy.variables);
    masker.mask(copy.functions);
    masker.mask(copy.aliases);
    masker.mask(copy.traps);
    return copy;
}

} // namespace nacre
