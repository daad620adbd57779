#include "ui/editor/sidebar/variables_view.h"

#include "ui/editor/debugger/debugger.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>

namespace nacre::ui {
namespace {

using VariableShape = debug::VariableValue::Shape;

constexpr std::size_t kElementsPerFetch = 500;
constexpr std::size_t kMostArgumentRows = 1000;
// With more variables than this, the changed ones are repeated at the top.
constexpr std::ptrdiff_t kVariablesInSight = 12;
constexpr std::size_t kRowValueLength = 300;

bool isArray(const debug::VariableValue& variable) {
    return variable.shape == VariableShape::Indexed || variable.shape == VariableShape::Associative;
}

QString variableTag(const debug::VariableValue& variable) {
    QStringList facts;
    const std::pair<char, QString> attributes[] = {{'x', VariablesView::tr("exported")},
                                                   {'r', VariablesView::tr("read-only")},
                                                   {'i', VariablesView::tr("integer")},
                                                   {'n', VariablesView::tr("reference")}};
    for (const auto& [letter, word] : attributes) {
        if (variable.attributes.find(letter) != std::string::npos) {
            facts.append(word);
        }
    }
    if (isArray(variable)) {
        facts.append('[' + countText(variable.elementCount) + ']');
    } else if (variable.length > kRowValueLength) {
        facts.append(sizeText(static_cast<qint64>(variable.length)));
    }
    return facts.join(", ");
}

} // namespace

VariablesView::VariablesView(Debugger& debugger) : DebugTree(tr("Variables"), {}), debugger_(debugger) {
    connect(&debugger, &Debugger::changed, this, &VariablesView::refresh);
    connect(&debugger, &Debugger::moved, this, [this] {
        if (!std::exchange(fetched_, {}).isEmpty()) {
            refresh();
        }
    });
    refresh();
}

void VariablesView::setFilter(const QString& text) {
    filter_ = text.trimmed();
    refresh();
}

void VariablesView::addWatch(const QString& expression) {
    if (!expression.isEmpty()) {
        replaceWatch({}, expression);
        return;
    }
    setFocus();
    const QModelIndex index = indexOf("watch+");
    scrollTo(index);
    setCurrentIndex(index);
    edit(index);
}

void VariablesView::refresh() {
    std::vector<DebugRow> groups;
    if (const debug::View* view = debugger_.view()) {
        const auto all = [](const debug::VariableValue&) { return true; };
        const auto own = [](const debug::VariableValue& variable) { return variable.setByScript; };
        const auto changed = [](const debug::VariableValue& variable) {
            return variable.setByScript && variable.changed;
        };
        groups.push_back(argumentGroup());
        groups.push_back(variableGroup(group("local", tr("Local"), true), debugger_.frame()->locals, all));
        // A function also sees its callers' locals.
        std::vector<debug::VariableValue> inherited;
        for (std::size_t outer = debugger_.frameIndex() + 1; outer < view->frames.size(); ++outer) {
            for (const debug::VariableValue& variable : view->frames[outer].locals) {
                if (view->find(variable.name, debugger_.frameIndex()) == &variable) {
                    inherited.push_back(variable);
                }
            }
        }
        groups.push_back(variableGroup(group("callers", tr("Local to callers"), true), inherited, all));
        if (std::count_if(view->globals.begin(), view->globals.end(), own) > kVariablesInSight) {
            groups.push_back(variableGroup(group("changed", tr("Just changed"), true), view->globals, changed));
        }
        groups.push_back(variableGroup(group("global", tr("Global"), true), view->globals, own));
        groups.push_back(variableGroup(group("special", tr("Special"), false), view->specials, all));
        groups.push_back(
            variableGroup(group("shell", tr("Shell and environment"), false), view->globals, std::not_fn(own)));
    }
    std::erase_if(groups, [](const DebugRow& row) { return row.children.empty(); });
    if (filter_.isEmpty()) {
        groups.insert(groups.begin(), watchGroup());
    } else if (groups.empty()) {
        groups.push_back({.key = "none", .style = DebugRow::Style::Hint, .label = tr("No variable's name matches.")});
    }
    setRows(std::move(groups));
}

// What a filter finds is shown even in a group that the user has closed.
DebugRow VariablesView::group(const QString& key, const QString& title, bool open) const {
    return {.key = filter_.isEmpty() ? key : "found-" + key,
            .style = DebugRow::Style::Group,
            .label = title,
            .startsOpen = open || !filter_.isEmpty()};
}

DebugRow VariablesView::watchGroup() {
    DebugRow add{.key = "watch+",
                 .style = DebugRow::Style::Hint,
                 .icon = Theme::icon("add", &Colors::faintText),
                 .label = tr("Add a watch, such as ${file%.*} or n * 2"),
                 .commit = [this](const QString& expression) { replaceWatch({}, expression); }};
    if (debugger_.watches().isEmpty()) {
        return add;
    }
    DebugRow watches = group("watch", tr("Watches"), true);
    for (qsizetype index = 0; index < debugger_.watches().size(); ++index) {
        watches.children.push_back(watchRow(index));
    }
    watches.children.push_back(std::move(add));
    return watches;
}

DebugRow VariablesView::watchRow(qsizetype index) {
    const QString expression = debugger_.watches()[index];
    DebugRow row{.key = "watch/" + expression, .label = expression, .editText = expression};
    row.commit = [this, expression](const QString& text) { replaceWatch(expression, text); };
    row.remove = [this, expression] { replaceWatch(expression, {}); };
    row.fillMenu = [remove = row.remove](QMenu& menu) { menu.addAction(tr("Remove Watch"), remove); };
    if (debugger_.view() != nullptr && std::cmp_less(index, debugger_.controller()->watches().size())) {
        const debug::Watch& watch = debugger_.controller()->watches()[index];
        const debug::Evaluation& result = watch.result;
        row.value = result.variable.name.empty() ? oneLine(debugger_.mask()(result.text))
                                                 : debugger_.mask().summary(result.variable, kRowValueLength);
        row.value = watch.known ? row.value : QString(u'…');
        row.changed = watch.known && watch.changed;
        row.failed = watch.known && !result.ok;
    }
    return row;
}

void VariablesView::replaceWatch(const QString& old, const QString& expression) {
    QStringList watches = debugger_.watches();
    const qsizetype index = watches.indexOf(old);
    watches.removeAll(old);
    if (!expression.trimmed().isEmpty()) {
        watches.insert(index < 0 ? watches.size() : index, expression.trimmed());
    }
    watches.removeDuplicates();
    debugger_.setWatches(watches);
}

DebugRow VariablesView::argumentGroup() const {
    DebugRow arguments = group("argument", tr("Arguments"), true);
    const std::vector<std::string>& values = debugger_.frame()->arguments;
    for (std::size_t index = 0; index < std::min(values.size(), kMostArgumentRows); ++index) {
        const QString name = '$' + QString::number(index + 1);
        if (name.contains(filter_)) {
            arguments.children.push_back(
                {.key = name, .label = name, .value = debugger_.mask().summary(values[index], kRowValueLength)});
        }
    }
    if (values.size() > kMostArgumentRows) {
        arguments.tag = tr("the first %1 of %2").arg(countText(kMostArgumentRows), countText(values.size()));
    }
    return arguments;
}

DebugRow VariablesView::variableGroup(DebugRow group, const std::vector<debug::VariableValue>& variables,
                                      const Accepts& accepts) {
    const bool special = group.key.endsWith("special");
    for (const debug::VariableValue& variable : variables) {
        const QString name = (special ? "$" : "") + plainString(variable.name);
        if (!accepts(variable) || !name.contains(filter_, Qt::CaseInsensitive)) {
            continue;
        }
        const QString key = group.key + '/' + name;
        group.children.push_back(special
                                     ? DebugRow{.key = key, .label = name, .value = debugger_.mask().summary(variable)}
                                     : variableRow(key, variable));
    }
    group.tag = group.startsOpen ? QString() : countText(group.children.size());
    return group;
}

DebugRow VariablesView::variableRow(const QString& key, const debug::VariableValue& variable) {
    const QString name = plainString(variable.name);
    const bool hidden = debugger_.mask().hides(variable);
    DebugRow row{.key = key,
                 .label = name,
                 .value = variable.shape == VariableShape::Unset ? tr("unset")
                                                                 : debugger_.mask().summary(variable, kRowValueLength),
                 .tag = variableTag(variable),
                 .changed = variable.changed};
    row.fillMenu = [this, key, name](QMenu& menu) { fillVariableMenu(menu, key, name); };
    if (!isArray(variable)) {
        makeEditable(row, variable.name, variable.value, !hidden && variable.length == variable.value.size());
    } else if (!hidden) {
        addElements(row, variable);
    }
    return row;
}

void VariablesView::addElements(DebugRow& row, const debug::VariableValue& array) {
    for (const std::vector<debug::Element>& elements : {array.elements, fetched_.value(row.key)}) {
        for (const debug::Element& element : elements) {
            const QString subscript = '[' + oneLine(element.key) + ']';
            DebugRow child{.key = row.key + subscript,
                           .label = subscript,
                           .value = debugger_.mask().summary(element.value, kRowValueLength)};
            makeEditable(child, array.name + '[' + element.key + ']', element.value, true);
            row.children.push_back(std::move(child));
        }
    }
    if (const std::size_t shown = row.children.size(); shown < array.elementCount) {
        row.children.push_back({.key = row.key + '+',
                                .style = DebugRow::Style::Hint,
                                .label = tr("Show more (%1 left)").arg(countText(array.elementCount - shown)),
                                .choose = [this, key = row.key, array, shown] { fetchMore(key, array, shown); }});
    }
}

void VariablesView::fetchMore(const QString& key, const debug::VariableValue& array, std::size_t from) {
    if (debugger_.view() == nullptr) {
        return;
    }
    const auto append = [this, key, place = from - array.elements.size()](const debug::Evaluation& answer) {
        std::vector<debug::Element>& elements = fetched_[key];
        if (answer.ok && elements.size() == place) {
            elements.insert(elements.end(), answer.variable.elements.begin(), answer.variable.elements.end());
        }
        debugger_.report(answer);
    };
    debugger_.controller()->fetchElements(array, from, kElementsPerFetch, append);
}

// A value that a text field cannot hold exactly is typed afresh rather than edited.
void VariablesView::makeEditable(DebugRow& row, const std::string& target, const std::string& value, bool isWhole) {
    if (debugger_.phase() != Debugger::Phase::Paused) {
        return;
    }
    const bool fits = isWhole && QByteArrayView(value).isValidUtf8() && debugger_.mask()(value) == value;
    row.editText = fits ? plainString(value) : QString();
    row.commit = [this, target](const QString& text) {
        if (debugger_.view() != nullptr) {
            fetched_.clear();
            debugger_.controller()->setVariable(target, text.toStdString(), debugger_.frameIndex(),
                                                [this](const debug::Evaluation& answer) { debugger_.report(answer); });
        }
    };
}

void VariablesView::fillVariableMenu(QMenu& menu, const QString& key, const QString& name) {
    const DebugRow row = currentRow() != nullptr ? *currentRow() : DebugRow();
    menu.addAction(tr("Set Value"), this, [this, key] { edit(indexOf(key)); })->setEnabled(row.commit != nullptr);
    const QString text = row.editText.isEmpty() ? row.value : row.editText;
    menu.addAction(tr("Copy Value"), this, [text] { QApplication::clipboard()->setText(text); });
    menu.addSeparator();
    menu.addAction(tr("Go to Last Assignment"), this, [this, name] { debugger_.goToLastAssignment(name); });
    menu.addAction(tr("Watch"), this, [this, name] { replaceWatch({}, name); });
    menu.addAction(tr("Pause When It Changes"), this, [this, name] { emit breakOnChangeWanted(name); });
}

} // namespace nacre::ui
