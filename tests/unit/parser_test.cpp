#include "shellcore/syntax/outline.h"
#include "shellcore/syntax/parser.h"
#include "shellcore/syntax/printer.h"
#include "shellcore/syntax/walk.h"

#include <gtest/gtest.h>
#include <map>

namespace nacre {
namespace {

struct SettingsWithAliases : ParseSettings {
    const std::string* findAlias(std::string_view name) const override {
        const auto found = aliases.find(std::string(name));
        return found == aliases.end() ? nullptr : &found->second;
    }
    std::map<std::string, std::string> aliases;
};

ParseResult parseFirst(std::string_view text, const ParseSettings& settings = {}) {
    StringReader reader(text);
    return Parser(reader, settings, {}).next();
}

std::string reprinted(std::string_view text, const ParseSettings& settings = {}) {
    const ParseResult result = parseFirst(text, settings);
    return result.error ? "error: " + result.error->messages.at(0).text : printCommand(*result.program->command);
}

std::string repeated(std::string_view text, int count) {
    std::string all;
    for (int i = 0; i < count; ++i) {
        all += text;
    }
    return all;
}

struct PartCollector : TreeVisitor {
    bool visitCommand(const Command& command) override {
        if (command.kind == CommandKind::Simple) {
            lines.push_back(command.line);
        }
        return true;
    }
    bool visitWord(const Word& word) override {
        source = word.source;
        return true;
    }
    bool visitPart(const WordPart& part) override {
        written.emplace_back(source->slice(part.span));
        return true;
    }
    const Source* source = nullptr;
    std::vector<std::string> written;
    std::vector<int> lines;
};

PartCollector collect(std::string_view text) {
    PartCollector collector;
    walkTree(*parseFirst(text).program->command, collector);
    return collector;
}

using Strings = std::vector<std::string>;

TEST(Parser, AsksForNoLineBeyondTheCommand) {
    struct CountingReader : StringReader {
        using StringReader::StringReader;
        bool readLine(std::string& into, Need need) override {
            needs.push_back(need);
            return StringReader::readLine(into, need);
        }
        std::vector<Need> needs;
    } reader("if a\nthen b 'c\nd' <<E; fi\nE\nlater\n");
    const ParseSettings settings;
    ASSERT_TRUE(Parser(reader, settings, {}).next().program);
    using enum LineReader::Need;
    EXPECT_EQ(reader.needs, (std::vector{NewCommand, MoreCommand, MoreQuoted, HereDocument}));
}

TEST(Parser, GivesEveryPartItsSpan) {
    EXPECT_EQ(collect("a'b'\"c$d\"${e:-f}$(g)$((1))").written,
              (Strings{"a", "'b'", "\"c$d\"", "c", "$d", "${e:-f}", "f", "$(g)", "g", "$((1))", "1"}));
}

TEST(Parser, GoesBackWhenDoubleParenthesesAreSubshells) {
    EXPECT_EQ(reprinted("((a) | b)"), "( ( a ) | b )");
    EXPECT_EQ(reprinted("(((a) | b))"), "(((a) | b))");
    EXPECT_TRUE(parseFirst(repeated("(( $( ", 40) + "a" + repeated(" ) ) )", 40)).program);
}

TEST(Parser, JoinsContinuedLinesAnywhere) {
    EXPECT_EQ(reprinted("e\\\ncho $\\\n{a\\\nb} 'c\\\nd' &\\\n& f"), "echo ${ab} 'c\\\nd' && f");
}

TEST(Parser, NumbersLinesInSubstitutionsAsTheyPrint) {
    EXPECT_EQ(collect("x=$(\n\na\n\nb; c\n)").lines, (std::vector{6, 6, 7, 7}));
}

TEST(Parser, ReplacesAliasesAndMapsPositionsBack) {
    SettingsWithAliases settings;
    settings.aliases = {{"open", "{ "}, {"ls", "ls -l"}, {"two", "echo 2"}};
    EXPECT_EQ(reprinted("open ls ls; }", settings), "{ ls -l ls; }");
    EXPECT_EQ(reprinted("two>f", settings), "echo 2 > f");
    EXPECT_EQ(reprinted("a $(ls)", settings), "a $(ls)");

    const ParseResult result = parseFirst("ls dir", settings);
    const std::vector<Word>& words = result.program->command->as<SimpleCommand>().words;
    EXPECT_EQ(result.program->positionOf(words.at(1).span.begin).column, 0);
    EXPECT_EQ(result.program->positionOf(words.at(2).span.begin).column, 3);
}

TEST(Parser, StartsAfreshAfterAnError) {
    StringReader reader("a; fi; b\nc\n");
    const ParseSettings settings;
    Parser parser(reader, settings, {});
    const SyntaxError error = parser.next().error.value_or(SyntaxError());
    ASSERT_EQ(error.messages.size(), 2U);
    EXPECT_EQ(error.messages[0].text, "syntax error near unexpected token `fi'");
    EXPECT_EQ(error.messages[1].text, "`a; fi; b'");
    EXPECT_EQ(error.span.begin, 3U);
    EXPECT_EQ(parser.next().program->command->line, 2);
}

TEST(Parser, RefusesEndlessNesting) {
    for (const char* opener : {"( ", "$(", "{ ", "\"${a:-", "$((", "if ", "f() { "}) {
        EXPECT_EQ(reprinted(repeated(opener, 20000)), "error: syntax error: nested too deeply") << opener;
    }
    EXPECT_TRUE(parseFirst(repeated("{ ", 300) + "a" + repeated("; }", 300)).program);
}

TEST(Parser, ReadsHereDocumentsAsWords) {
    SyntaxError error;
    const auto parsed = parseWord(R"("a\" \$b $c)", WordSyntax::HereDocument, {}, 1, error);
    ASSERT_EQ(parsed->word.parts.size(), 2U);
    EXPECT_EQ(parsed->word.parts[0].text, R"("a\" $b )");
    EXPECT_FALSE(parseWord("$(a", WordSyntax::HereDocument, {}, 1, error));
    EXPECT_TRUE(error.inSubstitution);
}

std::vector<int> problemLines(std::string_view text) {
    std::vector<int> lines;
    for (const Outline::Problem& problem : outlineOf(text).problems) {
        lines.push_back(problem.line);
    }
    return lines;
}

TEST(Outline, ReportsEachErrorOnce) {
    EXPECT_EQ(problemLines("f() {\n a | | b\n for x y; do\n  c\n done\n d (\n}\nfi\n"), (std::vector{2, 3, 6, 8}));
    EXPECT_EQ(problemLines("while a; do\n if b; then c\ndone\nd\n"), (std::vector{3}));
    EXPECT_EQ(problemLines("case a in\n b) c > ;;\n d) [[ e f ]] ;;\nesac\n"), (std::vector{2, 3}));
}

TEST(Outline, PointsAtWhatIsLeftOpen) {
    EXPECT_EQ(problemLines("a\nif b; then\n c\n"), (std::vector{2}));
    EXPECT_EQ(problemLines("a\nb \"c\nd\n"), (std::vector{2}));
    EXPECT_TRUE(outlineOf("cat <<E\na\n").problems.at(0).warning);
}

TEST(Outline, FindsFunctionsAndCommandsInBrokenText) {
    const Outline outline = outlineOf("f() {\n function g { a @(b); }\n}\nh() {\n x=$(\n y)\n");
    ASSERT_EQ(outline.functions.size(), 3U);
    EXPECT_EQ(outline.functions[0].lastLine, 3);
    EXPECT_EQ(outline.functions[1].name, "g");
    EXPECT_EQ(outline.functions[2].line, 4);
    EXPECT_EQ(outline.statements.back().line, 6);
}

TEST(Outline, SurvivesEveryPrefixOfAScript) {
    const std::string_view text = "f() { case $a in (b) ((c[1]++));; esac <<E; x=(1 $(y `z`)) \"${a/b/$'c'}\"\nE\n"
                                  "for ((;;)) { [[ a =~ (b) ]] |& coproc n { :; }; }; }\n";
    for (std::size_t length = 5; length + 1 < text.size(); ++length) {
        const Outline outline = outlineOf(text.substr(0, length));
        ASSERT_FALSE(outline.problems.empty()) << length;
        EXPECT_LE(outline.problems.back().span.end, length);
    }
    EXPECT_TRUE(outlineOf(text).problems.empty());
}

} // namespace
} // namespace nacre
