#pragma once

#include "shellcore/expand/expander.h"

namespace nacre {

/// One `${...}`, from finding the parameter to the result of its operator.
class ParameterExpansion {
public:
    ParameterExpansion(Expander& expander, const WordPart& part, const Surroundings& around, Sink& sink)
        : expander_(expander), state_(expander.state_), part_(part), syntax_(part.as<ParameterPart>()), around_(around),
          sink_(sink) {}

    void run();

private:
    /// Whether the parameter stands for many values, and how they are joined.
    enum class Shape : unsigned char { Single, At, Star };
    class ListWriter;

    // parameter_lookup.cpp
    void lookUp();
    void lookUpSpecial(char symbol);
    void lookUpPositional(std::size_t position);
    void lookUpVariable(SubscriptKind subscriptKind, const Subscript* subscript);
    void followIndirection();
    std::size_t count() const;
    bool isSet() const { return shape_ == Shape::Single ? isSet_ : count() > 0; }
    /// The name in messages.
    std::string label() const;
    void requireSet() const;
    [[noreturn]] void fail(std::string_view message, Severity severity = Severity::Abandon) const;
    [[noreturn]] void failAsBadSubstitution() const;
    /// Copies the value, if expanding the operands might change it.
    void protectValue();

    template <typename Visit>
    void forEachValue(Visit&& visit) const {
        if (shape_ == Shape::Single) {
            if (isSet_) {
                visit(text());
            }
        } else if (variable_ == nullptr) {
            for (const std::string& value : list_) {
                visit(std::string_view(value));
            }
        } else if (variable_->indexed) {
            variable_->indexed->forEach(
                [&](std::int64_t, const Scalar& value) { visit(std::string_view(value.text())); });
        } else if (variable_->associative) {
            variable_->associative->forEach(
                [&](const std::string&, const Scalar& value) { visit(std::string_view(value.text())); });
        } else if (const Scalar* value = variable_->value()) {
            visit(std::string_view(value->text()));
        }
    }
    std::string_view text() const { return scalar_ != nullptr ? std::string_view(scalar_->text()) : text_; }

    // parameter_expansion.cpp
    void emit(std::string_view text) { sink_.add(around_.resultKind(), text, part_); }
    void emitValues();
    void emitList(Args values, Shape shape);
    /// `change(value, out)` appends each value's result.
    template <typename Change>
    void emitEach(Change&& change);
    void emitLength();
    void emitNames();
    void emitKeys();
    void emitAlternative();
    void emitOperand();
    void assignDefault();
    bool isNull() const;

    // parameter_operators.cpp
    void emitTrimmed();
    void emitReplaced();
    void emitCaseChanged();
    [[noreturn]] void failAsNegativeLength() const;
    void emitSubstring();
    void emitSlice(std::int64_t offset);
    std::int64_t evaluateBound(const Word& word);
    void reportMatch(std::string_view subject, std::size_t begin, std::size_t end) const;

    // parameter_transforms.cpp
    void emitTransformed();
    void emitDeclaration();
    void emitPairs();

    Expander& expander_;
    State& state_;
    const WordPart& part_;
    const ParameterPart& syntax_;
    const Surroundings& around_;
    Sink& sink_;

    /// After indirection; not a variable's name for `$1` or `$@`.
    Name name_;
    bool isVariable_ = false;
    Variable* variable_ = nullptr;
    std::optional<ElementKey> key_;
    Shape shape_ = Shape::Single;
    bool isSet_ = false;
    const Scalar* scalar_ = nullptr;
    std::string_view text_;
    Args list_;
    std::string storage_;
    /// What an indirect expansion led to.
    std::string target_;
};

/// Writes the elements of `$@`, `$*` or an array, with what belongs between them.
class ParameterExpansion::ListWriter {
public:
    ListWriter(ParameterExpansion& expansion, Shape shape);
    ~ListWriter() { sink_.sawEmptyList = sink_.sawEmptyList || (first_ && between_ == Piece::Kind::Break); }
    ListWriter(const ListWriter&) = delete;
    ListWriter& operator=(const ListWriter&) = delete;

    /// `write(out)` appends one element.
    template <typename Write>
    void element(Write&& write) {
        if (!std::exchange(first_, false)) {
            sink_.add(between_, separator_, part_);
        }
        const std::size_t begin = sink_.bytes.size();
        write(sink_.bytes);
        sink_.mark(kind_, begin, part_);
    }
    void add(std::string_view text) {
        element([&](std::string& out) { out.append(text.data(), text.size()); });
    }

private:
    Sink& sink_;
    const WordPart& part_;
    Piece::Kind kind_;
    Piece::Kind between_;
    std::string separator_ = " ";
    bool first_ = true;
};

template <typename Change>
void ParameterExpansion::emitEach(Change&& change) {
    if (shape_ != Shape::Single) {
        ListWriter writer(*this, shape_);
        forEachValue([&](std::string_view value) { writer.element([&](std::string& out) { change(value, out); }); });
    } else if (isSet_) {
        const std::size_t begin = sink_.bytes.size();
        change(text(), sink_.bytes);
        sink_.mark(around_.resultKind(), begin, part_);
    }
}

} // namespace nacre
