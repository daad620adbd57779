#include "shellcore/base/characters.h"
#include "shellcore/pattern/pattern.h"

#include <clocale>
#include <fnmatch.h>
#include <gtest/gtest.h>
#include <random>

namespace nacre {
namespace {

constexpr PatternOptions kExtended{.extended = true};
constexpr std::size_t kNoMatch = std::string::npos;

class PatternInUtf8 : public testing::Test {
protected:
    void SetUp() override { useLocale("C.UTF-8"); }
    void TearDown() override { useLocale("C"); }
    static void useLocale(const char* name) {
        ASSERT_NE(std::setlocale(LC_ALL, name), nullptr);
        refreshLocaleFacts();
    }
};

std::string randomText(std::mt19937& random, const std::vector<std::string>& pieces, unsigned limit) {
    std::string text;
    for (auto count = random() % limit; count > 0; --count) {
        text += pieces[random() % pieces.size()];
    }
    return text;
}

/// Checks each operation against libc's matcher, tried on every substring.
void compareWithLibc(const std::string& source, const std::string& text) {
    SCOPED_TRACE(source + " on " + text);
    const Pattern pattern(source, kExtended);
    std::vector<std::size_t> prefixes;
    std::vector<std::size_t> suffixes;
    Pattern::Match first{kNoMatch, kNoMatch};
    for (std::size_t begin = 0; begin <= text.size(); ++begin) {
        for (std::size_t end = begin; end <= text.size(); ++end) {
            if (fnmatch(source.c_str(), text.substr(begin, end - begin).c_str(), FNM_EXTMATCH) != 0) {
                continue;
            }
            first = begin <= first.begin ? Pattern::Match{begin, end} : first;
            if (begin == 0) {
                prefixes.push_back(end);
            }
            if (end == text.size()) {
                suffixes.push_back(begin);
            }
        }
    }
    EXPECT_EQ(pattern.matches(text), !suffixes.empty() && suffixes[0] == 0);
    EXPECT_EQ(pattern.matchPrefix(text, false).value_or(kNoMatch), prefixes.empty() ? kNoMatch : prefixes.front());
    EXPECT_EQ(pattern.matchPrefix(text, true).value_or(kNoMatch), prefixes.empty() ? kNoMatch : prefixes.back());
    EXPECT_EQ(pattern.matchSuffix(text, true).value_or(kNoMatch), suffixes.empty() ? kNoMatch : suffixes.front());
    EXPECT_EQ(pattern.matchSuffix(text, false).value_or(kNoMatch), suffixes.empty() ? kNoMatch : suffixes.back());
    const Pattern::Match found = pattern.find(text, 0).value_or(Pattern::Match{kNoMatch, kNoMatch});
    EXPECT_EQ(std::pair(found.begin, found.end), std::pair(first.begin, first.end));
}

TEST(Pattern, AgreesWithLibcOnRandomPatterns) {
    // Libc mistakes a group after a star, so each star here has an ordinary character after it or no group near.
    const std::vector<std::string> plain{"a", "b", "ab", "*", "*", "?", "[ab]", "[!a]", "\\*"};
    const std::vector<std::string> grouped{"a",       "*b",   "?",    "@(a|bc)",   "*(ab|c)",
                                           "+(a|aa)", "?(b)", "!(a)", "!(*b|+(c))"};
    std::seed_seq seed{7};
    std::mt19937 random(seed);
    for (int round = 0; round < 3000 && !HasFailure(); ++round) {
        compareWithLibc(randomText(random, round % 2 == 0 ? plain : grouped, 5),
                        randomText(random, {"a", "a", "b", "c", "*"}, 8));
    }
}

// Backtracking would not finish any of these within the suite's time limit.
TEST(Pattern, DoesNotBacktrack) {
    const std::string text(200000, 'a');
    for (const char* source : {"+(a|aa)+(a|aa)b", "*a*a*a*a*a*a*b", "*(*(*(a)))b", "!(!(a))*(aa)b", "a*[b]"}) {
        const Pattern pattern(source, kExtended);
        EXPECT_FALSE(pattern.matches(text)) << source;
        EXPECT_FALSE(pattern.matchPrefix(text, true)) << source;
        EXPECT_FALSE(pattern.matchSuffix(text, true)) << source;
        EXPECT_FALSE(pattern.matchSuffix(text, false)) << source;
        EXPECT_FALSE(pattern.find(text, 0)) << source;
    }
}

TEST(Pattern, HidesALeadingDotFromWildcards) {
    const auto matches = [](const char* source) {
        return Pattern(source, {.extended = true, .explicitDot = true}).matches(".a");
    };
    for (const char* source : {"*", "*.a", "?a", "[.]a", "!(b)", "@(*|b)"}) {
        EXPECT_FALSE(matches(source)) << source;
    }
    for (const char* source : {".*", "\\.a", "@(.a|b)", "?(b).a"}) {
        EXPECT_TRUE(matches(source)) << source;
    }
}

TEST(Pattern, QuotedTextMatchesOnlyItself) {
    const std::string text = R"(*?[a-c]\@(x|y)!(z))";
    std::string source;
    appendQuotedPattern(source, text);
    EXPECT_FALSE(hasWildcards(source, true));
    EXPECT_EQ(removePatternQuoting(source), text);
    EXPECT_TRUE(Pattern(source, kExtended).matches(text));
}

TEST_F(PatternInUtf8, StepsOverWholeCharacters) {
    EXPECT_EQ(Pattern("?", {}).matchSuffix("aé日", false), 3U);
    EXPECT_EQ(Pattern("@(?)", kExtended).matchSuffix("aé日", false), 3U);
    EXPECT_EQ(Pattern("[![:ascii:]]*", {}).matchSuffix("aé日b", false), 3U);
    EXPECT_TRUE(Pattern("É[à-ü]", {.ignoreCase = true}).matches("éÜ"));
    EXPECT_TRUE(Pattern("a?b", {}).matches("a\xff"
                                           "b"));
    EXPECT_TRUE(Pattern("\xc3?", {}).matches("é"));
}

} // namespace
} // namespace nacre
