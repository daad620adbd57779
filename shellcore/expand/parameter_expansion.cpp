// Parameter expansion: plain values, lists, lengths, and the operators that choose between a value and a word.
#include "shellcore/expand/parameter_expansion.h"

#include "shellcore/base/characters.h"
#include "shellcore/base/scoped.h"

namespace nacre {

void Expander::substituteParameter(const WordPart& part, const Surroundings& around, Sink& sink) {
    const auto& parameter = part.as<ParameterPart>();
    if (parameter.op == ParameterOperator::None && !parameter.indirect &&
        parameter.subscriptKind == SubscriptKind::None && !watched()) {
        if (const Scalar* value = parameter.kind == ParameterKind::Variable ? plainValue(parameter.name) : nullptr) {
            sink.add(around.resultKind(), value->text(), part);
            return;
        }
        const auto position = static_cast<std::size_t>(parameter.position);
        if (parameter.kind == ParameterKind::Positional && position > 0 && position <= state_.positional.size()) {
            sink.add(around.resultKind(), state_.positional.values()[position - 1], part);
            return;
        }
    }
    ParameterExpansion(*this, part, around, sink).run();
}

ParameterExpansion::ListWriter::ListWriter(ParameterExpansion& expansion, Shape shape)
    : sink_(expansion.sink_), part_(expansion.part_), kind_(expansion.around_.resultKind()), between_(kind_) {
    const bool quoted = expansion.around_.quoted;
    if (shape == Shape::At && (quoted || !sink_.splits)) {
        between_ = sink_.splits ? Piece::Kind::Break : kind_;
        return;
    }
    // Unquoted, the elements are joined by IFS's first character and split again, as in bash.
    const std::string_view first = expansion.expander_.separators().first();
    if (first.empty() && sink_.splits && !quoted) {
        between_ = Piece::Kind::SoftBreak;
    } else {
        separator_ = first;
    }
}

void ParameterExpansion::run() {
    using Op = ParameterOperator;
    const bool changesCaseOfCount =
        syntax_.op >= Op::UpperFirst && syntax_.op <= Op::ToggleAll && syntax_.name.text() == "#";
    if (syntax_.op == Op::Bad || changesCaseOfCount) {
        failAsBadSubstitution();
    }
    if (syntax_.op == Op::NamesWithPrefix) {
        emitNames();
        return;
    }
    lookUp();
    if (expander_.watched()) [[unlikely]] {
        constexpr std::size_t kMostShown = 1000;
        const auto values = expander_.fieldLists.lease();
        forEachValue([&](std::string_view value) {
            if (values->size() < kMostShown) {
                values->add(value);
            }
        });
        state_.expansionObserver->parameterRead(target_.empty() ? label() : target_, isSet(), values->view());
    }
    if (syntax_.op >= Op::UseDefault && syntax_.op <= Op::UseAlternate) {
        emitAlternative();
        return;
    }
    if (syntax_.op != Op::Length &&
        !(syntax_.op == Op::Transform && variable_ != nullptr && variable_->has(attribute::kArray) &&
          !variable_->has(attribute::kUnset) && count() > 0 && (syntax_.symbol == 'a' || syntax_.symbol == 'A'))) {
        requireSet();
    }
    if (syntax_.op == Op::None) {
        emitValues();
    } else if (syntax_.op == Op::Length) {
        emitLength();
    } else if (syntax_.op <= Op::RemoveLongestSuffix) {
        emitTrimmed();
    } else if (syntax_.op <= Op::ReplaceSuffix) {
        emitReplaced();
    } else if (syntax_.op == Op::Substring) {
        emitSubstring();
    } else if (syntax_.op <= Op::ToggleAll) {
        emitCaseChanged();
    } else if (syntax_.op == Op::Transform) {
        emitTransformed();
    } else {
        emitKeys();
    }
}

void ParameterExpansion::emitValues() {
    emitEach([](std::string_view value, std::string& out) { out.append(value.data(), value.size()); });
}

void ParameterExpansion::emitList(Args values, Shape shape) {
    ListWriter writer(*this, shape);
    for (const std::string& value : values) {
        writer.add(value);
    }
}

void ParameterExpansion::emitLength() {
    if (syntax_.subscriptKind == SubscriptKind::None) {
        requireSet();
    } else if (state_.options[Option::NoUnset] &&
               (variable_ == nullptr || variable_->has(attribute::kUnset) || !variable_->has(attribute::kArray))) {
        fail(concat(syntax_.name.text(), ": unbound variable"));
    }
    const std::size_t length = shape_ != Shape::Single ? count()
                               : scalar_ != nullptr    ? scalar_->characterCount()
                                                       : countCharacters(text_);
    const std::size_t begin = sink_.bytes.size();
    appendInteger(sink_.bytes, static_cast<std::int64_t>(length));
    sink_.mark(around_.resultKind(), begin, part_);
}

void ParameterExpansion::emitNames() {
    const auto names = expander_.fieldLists.lease();
    for (const Variable* variable : state_.variables.visible()) {
        if (!variable->has(attribute::kUnset) && variable->name.text().starts_with(syntax_.name.text())) {
            names->add(variable->name.text());
        }
    }
    if (syntax_.subscriptKind == SubscriptKind::At) {
        emitList(names->view(), Shape::At);
    } else {
        emit(join(names->view(), expander_.separators().first()));
    }
}

void ParameterExpansion::emitKeys() {
    // Unquoted under an empty IFS, `${!a[*]}` is one word with spaces.
    const bool spaced = shape_ == Shape::Star && !around_.quoted && expander_.separators().first().empty();
    const ScopedValue joined(sink_.splits, sink_.splits && !spaced);
    ListWriter writer(*this, spaced ? Shape::At : shape_);
    if (variable_ == nullptr) {
        return;
    }
    if (variable_->indexed) {
        variable_->indexed->forEach([&](std::int64_t index, const Scalar&) {
            writer.element([&](std::string& out) { appendInteger(out, index); });
        });
    } else if (variable_->associative) {
        variable_->associative->forEach([&](const std::string& key, const Scalar&) { writer.add(key); });
    } else if (variable_->value() != nullptr) {
        writer.add("0");
    }
}

bool ParameterExpansion::isNull() const {
    if (shape_ == Shape::Single) {
        return text().empty();
    }
    if (syntax_.indirect && around_.quoted) {
        return count() == 0;
    }
    const bool joinedByNothing =
        shape_ == Shape::Star && (around_.quoted || !sink_.splits) && expander_.separators().first().empty();
    if (count() > 1 && !joinedByNothing) {
        return false;
    }
    bool empty = true;
    forEachValue([&](std::string_view value) { empty = empty && value.empty(); });
    return empty;
}

void ParameterExpansion::emitAlternative() {
    using Op = ParameterOperator;
    const bool missing = !isSet() || (syntax_.colon && isNull());
    if (missing == (syntax_.op == Op::UseAlternate)) {
        // A missing value adds nothing, but an empty "$@" must still take its quotes with it.
        emitValues();
    } else if (syntax_.op == Op::AssignDefault) {
        assignDefault();
    } else if (syntax_.op == Op::ErrorIfUnset) {
        std::string message = !syntax_.operand->parts.empty() ? ""
                              : syntax_.colon                 ? "parameter null or not set"
                                                              : "parameter not set";
        expander_.expandString(*syntax_.operand, WordRole::Operand, message);
        fail(concat(label(), ": ", message), Severity::Fatal);
    } else {
        emitOperand();
    }
}

void ParameterExpansion::emitOperand() {
    const Word& word = *syntax_.operand;
    if (stackIsLow()) {
        fail("expansion nested too deeply");
    }
    Surroundings inside = around_;
    inside.span = word.span;
    inside.inOperand = true;
    if (inside.tildes != Surroundings::Tildes::Assignment) {
        inside.tildes = Surroundings::Tildes::AtStart;
    }
    const std::size_t begin = sink_.bytes.size();
    const ScopedValue ownList(sink_.sawEmptyList, false);
    Expander::WordWatch watch(state_, word, WordRole::Operand);
    expander_.substituteParts(word.parts, inside, sink_);
    watch.finish(std::string_view(sink_.bytes).substr(begin));
}

void ParameterExpansion::assignDefault() {
    if (!isVariable_) {
        fail(concat("$", target_.empty() ? syntax_.name.text() : target_, ": cannot assign in this way"));
    }
    const auto refusal = [this] { return ShellError{Severity::Abandon, state_.forked ? 1 : 2}; };
    const bool wholeAssociative = shape_ != Shape::Single && variable_ != nullptr && variable_->associative;
    if (wholeAssociative) {
        key_ = ElementKey{0, shape_ == Shape::At ? "@" : "*"};
    } else if (shape_ != Shape::Single || (!key_ && syntax_.subscript && !syntax_.indirect)) {
        state_.error(concat(label(), ": bad array subscript"));
        throw refusal();
    }
    std::string value;
    expander_.expandString(*syntax_.operand, around_.quoted ? WordRole::HereDocument : WordRole::Operand, value);
    Variables& variables = state_.variables;
    const Scalar* stored = nullptr;
    if (key_ && !variables.resolve(name_).subscript.empty()) {
        key_.reset();
    }
    if (!key_) {
        stored = variables.assign(name_, value) ? variables.scalar(name_) : throw refusal();
    } else if (Variable* variable = variables.obtain(name_);
               variable != nullptr && variables.assignElement(*variable, *key_, value)) {
        stored = Variables::element(*variable, *key_);
    } else {
        throw refusal();
    }
    emit(stored != nullptr && state_.compatibility > 51 ? stored->text() : value);
}

} // namespace nacre
