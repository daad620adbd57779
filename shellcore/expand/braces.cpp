#include "shellcore/expand/braces.h"

#include "shellcore/base/error.h"
#include "shellcore/base/scoped.h"

#include <algorithm>

namespace nacre {
namespace {

struct TooManyBraceWords {};
struct BracesTooDeep {};

class BraceExpansion {
public:
    BraceExpansion(const Word& word, std::size_t limit) : limit_(limit) {
        for (const WordPart& part : word.parts) {
            const bool literal = part.kind == PartKind::Literal;
            const std::string_view written = literal ? part.text : word.source->slice(part.span);
            text_ += written;
            syntax_ += literal ? std::string(written) : std::string(written.size(), '_');
        }
    }

    /// False if there is nothing to expand.
    bool run(Fields& results) {
        const Product product = parse(0, text_.size());
        if (std::ranges::all_of(product, [](const Factor& factor) { return factor.fixed; })) {
            return false;
        }
        emit(product, [&](std::string_view word) { results.add(word); });
        return true;
    }

private:
    /// The alternatives at one place of a word. A numeric range is kept as its bounds, since it may be huge.
    struct Factor {
        std::vector<std::string> words;
        bool fixed = false;
        std::int64_t first = 0, step = 0;
        std::size_t count = 0, width = 0;

        void append(std::size_t index, std::string& out) const {
            if (step == 0) {
                out += words[index];
                return;
            }
            const auto number =
                static_cast<std::int64_t>(static_cast<std::uint64_t>(first) + static_cast<std::uint64_t>(step) * index);
            const std::size_t start = out.size();
            appendInteger(out, number);
            if (const std::size_t length = out.size() - start; length < width) {
                out.insert(start + (number < 0 ? 1 : 0), width - length, '0');
            }
        }
    };
    using Product = std::vector<Factor>;

    template <typename Take>
    void emit(const Product& product, Take take) const {
        std::size_t total = 1;
        for (const Factor& factor : product) {
            if (factor.count > limit_ || (total *= factor.count) > limit_) {
                throw TooManyBraceWords();
            }
        }
        std::vector<std::size_t> indices(product.size());
        std::string word;
        for (; total > 0; --total) {
            checkInterrupt();
            word.clear();
            for (std::size_t i = 0; i < product.size(); ++i) {
                product[i].append(indices[i], word);
            }
            take(word);
            // NOLINTNEXTLINE(bugprone-inc-dec-in-conditions): && and || fix the order.
            for (std::size_t i = product.size(); i-- > 0 && ++indices[i] == product[i].count;) {
                indices[i] = 0;
            }
        }
    }

    Factor fixedText(std::size_t begin, std::size_t end) const {
        return {.words = {text_.substr(begin, end - begin)}, .fixed = true, .count = 1};
    }

    /// The brace that closes the one at `open`, once a comma or `..` has come; or `end`.
    std::size_t findClose(std::size_t open, std::size_t end) const {
        int depth = 0;
        bool separated = false;
        for (std::size_t at = open + 1; at < end; ++at) {
            const char c = syntax_[at];
            if (c == '}' && depth == 0 && separated) {
                return at;
            }
            depth += c == '{' ? 1 : c == '}' && depth > 0 ? -1 : 0;
            const bool dots = c == '.' && at + 2 < end && syntax_[at + 1] == '.' && syntax_[at + 2] != '}';
            separated = separated || (depth == 0 && (c == ',' || dots));
        }
        return end;
    }

    Product parse(std::size_t begin, std::size_t end) const {
        constexpr int kDeepest = 256;
        const ScopedValue deeper(depth_, depth_ + 1);
        if (depth_ > kDeepest || stackIsLow()) {
            throw BracesTooDeep();
        }
        Product product;
        for (std::size_t open = begin; open < end; ++open) {
            if (syntax_[open] != '{' || (open == begin && open + 1 < end && syntax_[open + 1] == '}')) {
                continue;
            }
            checkInterrupt();
            const std::size_t close = findClose(open, end);
            if (close == end) {
                continue;
            }
            if (open > begin) {
                product.push_back(fixedText(begin, open));
            }
            const std::string_view inside = std::string_view(syntax_).substr(open + 1, close - open - 1);
            if (inside.find(',') != std::string_view::npos) {
                product.push_back(alternatives(open + 1, close));
            } else {
                product.push_back(sequence(inside).value_or(fixedText(open, close + 1)));
            }
            open = close;
            begin = close + 1;
        }
        if (begin < end) {
            product.push_back(fixedText(begin, end));
        }
        return product;
    }

    Factor alternatives(std::size_t begin, std::size_t end) const {
        Factor factor;
        int depth = 0;
        for (std::size_t at = begin; at <= end; ++at) {
            if (at == end || (syntax_[at] == ',' && depth == 0)) {
                emit(parse(begin, at), [&](std::string_view word) { factor.words.emplace_back(word); });
                if (factor.words.size() > limit_) {
                    throw TooManyBraceWords();
                }
                begin = at + 1;
            } else {
                depth += syntax_[at] == '{' ? 1 : syntax_[at] == '}' && depth > 0 ? -1 : 0;
            }
        }
        factor.count = factor.words.size();
        return factor;
    }

    static std::optional<Factor> sequence(std::string_view text) {
        const std::size_t dots = text.find("..");
        const std::size_t stepDots = text.find("..", dots + 2);
        const std::string_view from = text.substr(0, dots);
        const std::string_view to = text.substr(dots + 2, stepDots - std::min(stepDots, dots + 2));
        const bool letters = from.size() == 1 && to.size() == 1 && isLetter(from[0]) && isLetter(to[0]);
        const auto first = letters ? std::optional<std::int64_t>(from[0]) : parseInteger(from);
        const auto last = letters ? std::optional<std::int64_t>(to[0]) : parseInteger(to);
        const auto step = stepDots == std::string_view::npos ? 1 : parseInteger(text.substr(stepDots + 2));
        if (!first || !last || !step || *step == INT64_MIN) {
            return std::nullopt;
        }
        const std::int64_t stride = std::max<std::int64_t>(std::abs(*step), 1);
        const std::uint64_t distance =
            static_cast<std::uint64_t>(std::max(*first, *last)) - static_cast<std::uint64_t>(std::min(*first, *last));
        // Bash leaves a range that it cannot count as it is.
        if (distance / static_cast<std::uint64_t>(stride) > INT32_MAX - 3) {
            return std::nullopt;
        }
        Factor factor{.first = *first,
                      .step = *first <= *last ? stride : -stride,
                      .count = distance / static_cast<std::uint64_t>(stride) + 1};
        const auto padded = [](std::string_view bound) {
            return (bound.size() > 1 && bound[0] == '0') || (bound.size() > 2 && bound.starts_with("-0"));
        };
        factor.width = padded(from) || padded(to) ? std::max(from.size(), to.size()) : 0;
        if (letters) {
            for (std::size_t i = 0; i < factor.count; ++i) {
                factor.words.emplace_back(1,
                                          static_cast<char>(factor.first + factor.step * static_cast<std::int64_t>(i)));
            }
            factor.step = 0;
        }
        return factor;
    }

    std::string text_;
    /// The text with all that is quoted or substituted blanked out.
    std::string syntax_;
    std::size_t limit_;
    mutable int depth_ = 0;
};

} // namespace

BraceOutcome expandBraces(const Word& word, std::size_t limit, Fields& results) {
    try {
        return BraceExpansion(word, limit).run(results) ? BraceOutcome::Expanded : BraceOutcome::Unchanged;
    } catch (const TooManyBraceWords&) {
        return BraceOutcome::TooMany;
    } catch (const BracesTooDeep&) {
        return BraceOutcome::TooDeep;
    }
}

} // namespace nacre
