#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace nacre {

/// A string-keyed table that iterates in bash's order, which scripts see in `${!map[@]}` and `hash`.
/// The order follows from FNV-1, the starting bucket count, insertion at a chain's head, and fourfold growth.
template <typename Value, std::size_t InitialBuckets>
class HashTable {
public:
    HashTable() = default;
    HashTable(const HashTable&) = delete;
    HashTable& operator=(const HashTable&) = delete;
    ~HashTable() { clear(); }

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }

    Value* find(std::string_view key) const { return findHashed(key, hashOf(key)); }

    /// Adds a default value if the key is new.
    Value& operator[](std::string_view key) {
        const std::uint32_t hash = hashOf(key);
        if (Value* value = findHashed(key, hash)) {
            return *value;
        }
        if (size_ >= buckets_.size() * 2) {
            grow();
        }
        Node*& head = buckets_[hash & (buckets_.size() - 1)];
        head = new Node{head, hash, std::string(key), Value()};
        ++size_;
        return head->value;
    }

    bool erase(std::string_view key) {
        if (empty()) {
            return false;
        }
        for (Node** link = &buckets_[hashOf(key) & (buckets_.size() - 1)]; *link != nullptr; link = &(*link)->next) {
            if ((*link)->key == key) {
                delete std::exchange(*link, (*link)->next);
                --size_;
                return true;
            }
        }
        return false;
    }

    void clear() {
        for (std::size_t i = 0; size_ > 0; ++i) {
            for (; buckets_[i] != nullptr; --size_) {
                delete std::exchange(buckets_[i], buckets_[i]->next);
            }
        }
    }

    /// Calls `visit(key, value)`, which must not add or remove keys.
    template <typename Visit>
    void forEach(Visit&& visit) const {
        for (std::size_t i = 0, left = size_; left > 0; ++i) {
            for (Node* node = buckets_[i]; node != nullptr; node = node->next, --left) {
                visit(std::as_const(node->key), node->value);
            }
        }
    }

private:
    struct Node {
        Node* next;
        std::uint32_t hash;
        std::string key;
        Value value;
    };

    static std::uint32_t hashOf(std::string_view key) {
        std::uint32_t hash = 2166136261U;
        for (const char c : key) {
            hash = (hash * 16777619U) ^ static_cast<std::uint32_t>(c);
        }
        return hash;
    }

    Value* findHashed(std::string_view key, std::uint32_t hash) const {
        Node* node = empty() ? nullptr : buckets_[hash & (buckets_.size() - 1)];
        while (node != nullptr && (node->hash != hash || node->key != key)) {
            node = node->next;
        }
        return node != nullptr ? &node->value : nullptr;
    }

    void grow() {
        std::vector<Node*> larger(buckets_.empty() ? InitialBuckets : buckets_.size() * 4);
        for (Node* node : buckets_) {
            while (node != nullptr) {
                Node*& head = larger[node->hash & (larger.size() - 1)];
                head = std::exchange(node, std::exchange(node->next, head));
            }
        }
        buckets_ = std::move(larger);
    }

    std::vector<Node*> buckets_;
    std::size_t size_ = 0;
};

} // namespace nacre
