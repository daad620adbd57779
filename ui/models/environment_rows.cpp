#include "shellcore/observe/secrets.h"
#include "ui/models/command_facts.h"
#include "ui/models/environment_model.h"
#include "ui/models/visible_text.h"

#include <QCoreApplication>

#include <algorithm>

namespace nacre::ui {
namespace {

class EnvironmentSections {
    Q_DECLARE_TR_FUNCTIONS(EnvironmentSections)
    using Row = EnvironmentRow;
    using Kind = EnvironmentRow::Kind;

public:
    std::vector<Row> build(const Snapshot* state, const CommandRecord* command) {
        if (command != nullptr) {
            addChanges(*command);
            addReceived(*command);
        }
        if (state != nullptr) {
            addVariables(*state);
            addDefinitions(*state);
            addOptions(*state);
            addFacts(*state);
            addTables(*state);
        }
        std::erase_if(sections_, [](const Row& section) { return section.children.empty(); });
        return std::move(sections_);
    }

    static QString targetText(const Descriptor& descriptor) {
        switch (descriptor.kind) {
        case Descriptor::Kind::Closed:
            return tr("closed");
        case Descriptor::Kind::Terminal:
            return tr("terminal");
        case Descriptor::Kind::Pipe:
            return tr("pipe");
        case Descriptor::Kind::Capture:
            return tr("captured by $(…)");
        case Descriptor::Kind::Document:
            return tr("text: %1").arg(oneLine(descriptor.target, 60));
        default:
            return shortPath(descriptor.target);
        }
    }

private:
    void startSection(const QString& key, const QString& title, bool startsOpen = false) {
        sections_.push_back(
            {.kind = Kind::Section, .key = key, .title = title, .hasValue = false, .startsOpen = startsOpen});
    }

    static Row& addTo(Row& parent, Kind kind, const std::string& name, const std::string& value) {
        const QString title = oneLine(name);
        return parent.children.emplace_back(
            Row{.kind = kind, .key = parent.key + '/' + title, .title = title, .name = name, .value = value});
    }

    Row& add(Kind kind, const std::string& name, const std::string& value) {
        return addTo(sections_.back(), kind, name, value);
    }

    static void sayInstead(Row& row, const QString& remark) {
        row.hasValue = false;
        row.remark = remark;
    }

    static void addOmitted(Row& parent, std::size_t count) {
        if (count > 0) {
            sayInstead(addTo(parent, Kind::Remark, {}, {}), tr("%1 more, not listed").arg(countText(count)));
        }
    }

    static QStringList tagsOf(std::string_view attributes) {
        const std::pair<char, QString> names[] = {
            {'x', tr("exported")}, {'r', tr("read-only")},   {'i', tr("integer")},    {'n', tr("nameref")},
            {'a', tr("array")},    {'A', tr("associative")}, {'l', tr("lower case")}, {'u', tr("upper case")},
        };
        QStringList tags;
        for (const auto& [letter, name] : names) {
            if (attributes.find(letter) != std::string_view::npos) {
                tags.append(name);
            }
        }
        return tags;
    }

    void addChanges(const CommandRecord& command) {
        startSection("changed", tr("Changed by the selected command"), true);
        for (const VariableEdit& edit : command.changes) {
            Row& row =
                add(Kind::Change, edit.name + (edit.subscript.empty() ? "" : '[' + edit.subscript + ']'), edit.value);
            row.tags = tagsOf(edit.attributes);
            row.isSecret = looksSecret(edit.name);
            if (edit.temporary) {
                row.tags.prepend(tr("for this command"));
            } else {
                changed_.insert(QByteArray::fromStdString(edit.name));
            }
            if (edit.local) {
                row.tags.prepend(tr("local"));
            }
            if (edit.change == VariableChange::Unset) {
                sayInstead(row, tr("unset"));
            } else if (edit.change == VariableChange::WentOutOfScope) {
                sayInstead(row, tr("went out of scope"));
            }
        }
        addOmitted(sections_.back(), command.omittedChanges);
    }

    void addReceived(const CommandRecord& command) {
        startSection("received", tr("Environment that %1 received").arg(shortPath(command.program)));
        for (const EnvironmentEntry& entry : command.environment) {
            Row& row = add(Kind::Received, entry.name, entry.value);
            row.isSecret = looksSecret(entry.name);
            row.isChanged = entry.prefix;
            row.tags = entry.prefix ? QStringList{tr("prefix assignment")} : QStringList();
        }
        std::ranges::sort(sections_.back().children, {},
                          [](const Row& row) { return std::pair(!row.isChanged, row.title); });
        addOmitted(sections_.back(), command.omittedEnvironment);
    }

    void addVariables(const Snapshot& state) {
        for (std::size_t scope = state.scopes.size(); scope-- > 1;) {
            const ScopeInfo& info = state.scopes[scope];
            startSection("scope" + QString::number(scope),
                         info.kind == ScopeInfo::Kind::Temporary ? tr("For one command")
                                                                 : tr("Local to %1").arg(oneLine(info.name)),
                         true);
            addVariablesIf(state, [scope](const VariableInfo& variable) { return variable.scope == scope; });
        }
        const auto wasAssigned = [](const VariableInfo& each) { return each.assigned != Place(); };
        const auto isExported = [](const VariableInfo& each) { return each.attributes.find('x') != std::string::npos; };

        startSection("assigned", tr("Set in this shell, latest first"), true);
        addVariablesIf(state, [&](const VariableInfo& each) { return each.scope == 0 && wasAssigned(each); });
        std::ranges::stable_sort(sections_.back().children, std::greater(),
                                 [](const Row& row) { return row.place.command; });
        startSection("inherited", tr("Inherited environment"));
        addVariablesIf(
            state, [&](const VariableInfo& each) { return each.scope == 0 && !wasAssigned(each) && isExported(each); });
        startSection("own", tr("The shell's own variables"));
        addVariablesIf(state, [&](const VariableInfo& each) {
            return each.scope == 0 && !wasAssigned(each) && !isExported(each);
        });
    }

    void addVariablesIf(const Snapshot& state, const std::function<bool(const VariableInfo&)>& wanted) {
        for (const VariableInfo& variable : state.variables) {
            if (wanted(variable)) {
                addVariable(variable);
            }
        }
    }

    void addVariable(const VariableInfo& variable) {
        const auto has = [&variable](const char* letters) {
            return variable.attributes.find_first_of(letters) != std::string::npos;
        };
        Row& row = add(Kind::Variable, variable.name, variable.value);
        row.tags = tagsOf(variable.attributes);
        row.place = variable.assigned;
        row.isOn = has("x");
        row.isSecret = variable.secret;
        row.isShadowed = variable.shadowed;
        row.isEditable = !variable.shadowed && !has("rn");
        row.isChanged = !variable.shadowed && changed_.contains(QByteArray::fromStdString(variable.name));
        if (variable.shadowed) {
            row.tags.prepend(tr("shadowed"));
        }
        if (variable.dynamic) {
            sayInstead(row, tr("worked out at each use"));
        } else if (!variable.isSet) {
            sayInstead(row, tr("declared, but not set"));
        } else if (has("aA")) {
            addElements(row, variable);
        } else if (variable.cut) {
            row.fullSize = variable.size;
        }
    }

    static void addElements(Row& array, const VariableInfo& variable) {
        sayInstead(array, variable.size == 1 ? tr("1 element") : tr("%1 elements").arg(countText(variable.size)));
        for (const NamedText& element : variable.elements) {
            Row& row = addTo(array, Kind::Element, '[' + element.name + ']', element.text);
            row.name = variable.name + row.name;
            row.place = array.place;
            row.isSecret = array.isSecret;
            row.isEditable = array.isEditable;
        }
        addOmitted(array, variable.size - std::min(variable.size, variable.elements.size()));
    }

    void addDefinitions(const Snapshot& state) {
        startSection("functions", tr("Functions"));
        for (const FunctionInfo& function : state.functions) {
            Row& row = add(Kind::Function, function.name, function.text);
            row.tags = tagsOf(function.attributes);
            row.place = function.defined;
            sayInstead(row, row.place.file.empty() ? QString() : placeText(row.place.file, row.place.line));
        }
        startSection("aliases", tr("Aliases"));
        for (const NamedText& alias : state.aliases) {
            add(Kind::Alias, alias.name, alias.text);
        }
    }

    void addOptions(const Snapshot& state) {
        for (const bool shopt : {false, true}) {
            startSection(shopt ? "shopt" : "options", shopt ? tr("Options of shopt") : tr("Options of set"));
            for (const OptionInfo& option : state.options) {
                if (option.shopt == shopt) {
                    Row& row = add(Kind::Option, option.name, {});
                    row.isOn = option.on;
                    sayInstead(row, option.on ? tr("on") : tr("off"));
                }
            }
        }
    }

    void addFacts(const Snapshot& state) {
        startSection("facts", tr("Parameters and umask"));
        add(Kind::Fact, "$?", std::to_string(state.status));
        add(Kind::Fact, "$$", std::to_string(state.pid));
        add(Kind::Fact, "$!", state.lastBackgroundPid == 0 ? "" : std::to_string(state.lastBackgroundPid));
        add(Kind::Fact, "$_", state.lastArgument);
        add(Kind::Fact, "$0", state.scriptName);
        for (std::size_t index = 0; index < state.positional.size(); ++index) {
            add(Kind::Fact, '$' + std::to_string(index + 1), state.positional[index]);
        }
        addOmitted(sections_.back(), state.omittedPositional);
        add(Kind::Fact, "umask", QString::number(state.umask, 8).rightJustified(4, '0').toStdString());
    }

    void addTables(const Snapshot& state) {
        startSection("directories", tr("Directory stack"));
        add(Kind::Fact, "0", state.directory).tags.append(tr("current"));
        for (std::size_t index = 0; index < state.directoryStack.size(); ++index) {
            add(Kind::Fact, std::to_string(index + 1), state.directoryStack[index]);
        }
        startSection("hashed", tr("Hash table"));
        for (const HashInfo& hashed : state.hashed) {
            add(Kind::Fact, hashed.name, hashed.path).tags.append(tr("hits: %1").arg(hashed.hits));
        }
        startSection("descriptors", tr("Open descriptors"));
        for (const Descriptor& descriptor : state.descriptors) {
            Row& row = add(Kind::Fact, std::to_string(descriptor.number), descriptor.target);
            if (descriptor.reads) {
                row.tags.append(tr("reads"));
            }
            if (descriptor.writes) {
                row.tags.append(descriptor.appends ? tr("appends") : tr("writes"));
            }
        }
    }

    std::vector<Row> sections_;
    QSet<QByteArray> changed_;
};

} // namespace

std::vector<EnvironmentRow> environmentRows(const Snapshot* state, const CommandRecord* command) {
    return EnvironmentSections().build(state, command);
}

QString descriptorTargetText(const Descriptor& descriptor) {
    return EnvironmentSections::targetText(descriptor);
}

} // namespace nacre::ui
