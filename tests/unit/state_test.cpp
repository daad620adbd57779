#include "shellcore/base/characters.h"
#include "shellcore/state/state.h"

#include <gtest/gtest.h>

#include <clocale>
#include <random>

namespace nacre {
namespace {

using Elements = std::vector<std::pair<std::int64_t, std::string>>;

TEST(IndexedArray, AgreesWithAMapUnderRandomChanges) {
    for (const std::int64_t range : {8LL, 300LL, 20'000LL, 1LL << 40U}) {
        std::mt19937_64 random(static_cast<std::uint64_t>(range));
        IndexedArray array;
        std::map<std::int64_t, std::string> model;
        for (int step = 0; step < 6000; ++step) {
            auto index = static_cast<std::int64_t>(random() % static_cast<std::uint64_t>(range));
            const auto action = random() % 5;
            if (action == 0 && !model.empty()) {
                index = random() % 2 == 0 ? model.begin()->first : model.rbegin()->first;
            }
            if (action <= 1) {
                array.erase(index);
                model.erase(index);
            } else {
                index = action == 2 ? array.lastIndex() + 1 : index;
                array[index].set(model[index] = std::to_string(step));
            }
            ASSERT_EQ(array.size(), model.size());
            ASSERT_EQ(array.lastIndex(), model.empty() ? -1 : model.rbegin()->first);
            ASSERT_EQ(array.find(index) != nullptr, model.contains(index));
        }
        Elements seen;
        array.forEach([&](std::int64_t index, const Scalar& value) { seen.emplace_back(index, value.text()); });
        EXPECT_EQ(seen, Elements(model.begin(), model.end()));
    }
}

TEST(AssociativeArray, ListsKeysInBashOrder) {
    AssociativeArray array;
    for (const char* key : {"apple", "banana", "cherry", "one", "two", "three"}) {
        array[key].set("");
    }
    std::string keys;
    array.forEach([&](const std::string& key, const Scalar&) { keys += key + " "; });
    EXPECT_EQ(keys, "cherry two apple three one banana ");
}

TEST(Scalar, IsANumberOnlyInTheFormThatArithmeticPrints) {
    Scalar scalar;
    std::int64_t number = 0;
    for (const char* text : {"", "-", "007", "-0", "+1", "1 ", "0x1", "99999999999999999999"}) {
        scalar.set(text);
        EXPECT_FALSE(scalar.toNumber(number)) << text;
    }
    scalar.set(std::int64_t{-12});
    scalar.append("3");
    ASSERT_TRUE(scalar.toNumber(number));
    EXPECT_EQ(number, -123);
}

TEST(Scalar, FindsCharactersInAnyOrder) {
    ASSERT_NE(std::setlocale(LC_CTYPE, "C.UTF-8"), nullptr);
    refreshLocaleFacts();
    Scalar scalar;
    scalar.set("a\xc3\xa9\x80\xe2\x82\xac\xe2\x82z\xf0\x9f\x90\x9a!");
    ASSERT_EQ(scalar.characterCount(), 9U);
    for (const std::size_t index : {9U, 8U, 7U, 6U, 5U, 4U, 3U, 8U, 0U, 2U, 20U}) {
        EXPECT_EQ(scalar.offsetOfCharacter(index), skipCharacters(scalar.text(), 0, index)) << index;
    }
}

TEST(Variables, IsolationUndoesAssignments) {
    State state;
    Variables& variables = state.variables;
    variables.assign("kept", "old");
    const Variables::Isolation isolation = variables.beginIsolation();
    variables.assign("kept", "new");
    variables.assign("added", "1");
    EXPECT_EQ(variables.valueOr("kept", ""), "new");
    variables.endIsolation(isolation);
    EXPECT_EQ(variables.valueOr("kept", ""), "old");
    EXPECT_EQ(variables.value("added"), nullptr);
}

} // namespace
} // namespace nacre
