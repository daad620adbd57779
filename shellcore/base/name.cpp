#include "shellcore/base/name.h"

#include <deque>
#include <mutex>
#include <vector>

namespace nacre {
namespace {

struct NameTable {
    std::mutex mutex;
    std::deque<Name::Entry> entries;
    std::vector<const Name::Entry*> slots = std::vector<const Name::Entry*>(512);

    const Name::Entry*& slotFor(std::string_view text) {
        const std::size_t mask = slots.size() - 1;
        std::size_t at = std::hash<std::string_view>{}(text)&mask;
        while (slots[at] != nullptr && slots[at]->text != text) {
            at = (at + 1) & mask;
        }
        return slots[at];
    }

    void grow() {
        slots.assign(slots.size() * 4, nullptr);
        for (const Name::Entry& entry : entries) {
            slotFor(entry.text) = &entry;
        }
    }
};

NameTable& nameTable() {
    static auto* const table = new NameTable;
    return *table;
}

} // namespace

Name Name::intern(std::string_view text) {
    NameTable& table = nameTable();
    const std::lock_guard lock(table.mutex);
    const Entry*& slot = table.slotFor(text);
    if (slot != nullptr) {
        return Name(slot);
    }
    slot = &table.entries.emplace_back(Entry{std::string(text), static_cast<std::uint32_t>(table.entries.size())});
    const Name name(slot);
    if (table.entries.size() * 2 > table.slots.size()) {
        table.grow();
    }
    return name;
}

Name Name::find(std::string_view text) {
    NameTable& table = nameTable();
    const std::lock_guard lock(table.mutex);
    return Name(table.slotFor(text));
}

} // namespace nacre
