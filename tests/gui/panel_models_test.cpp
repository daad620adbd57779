#include "tests/gui/support/gui_test.h"
#include "ui/models/command_facts.h"
#include "ui/models/command_filter.h"
#include "ui/models/environment_model.h"
#include "ui/models/subject.h"
#include "ui/panels/drawing/flow_diagram.h"

#include <QAbstractItemModelTester>
#include <QRandomGenerator>

namespace nacre::ui::test {
namespace {

CommandRecordPtr recordOf(CommandId id, CommandId parent, LineId line, const std::string& text, int status = 0) {
    return std::make_shared<CommandRecord>(
        CommandRecord{.id = id, .parent = parent, .line = line, .text = text, .status = status, .failed = status > 0});
}

QString describeByText(const CommandRecord& command) {
    return plainString(command.text);
}

QString outlineOfModel(const QAbstractItemModel& model, const QModelIndex& parent = {}) {
    QStringList rows;
    for (int row = 0; row < model.rowCount(parent); ++row) {
        const QModelIndex index = model.index(row, 0, parent);
        rows.append(index.data().toString() +
                    (model.hasChildren(index) ? '(' + outlineOfModel(model, index) + ')' : ""));
    }
    return rows.join(' ');
}

} // namespace

class PanelModelsTest : public QObject {
    Q_OBJECT

private slots:
    void nothingInAValueIsInvisible_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("shown");
        QTest::newRow("blanks") << QByteArray("a b\tc\n") << "a␣b⇥c↵";
        QTest::newRow("controls") << QByteArray("\r\033[m\a") << "\\r\\e[m\\x07";
        QTest::newRow("invalid") << QByteArray("\xff\xc3(") << "\\xFF\\xC3(";
        QTest::newRow("overlong") << QByteArray("\xc0\xaf") << "\\xC0\\xAF";
        QTest::newRow("no-break space") << QByteArray("a\xc2\xa0") << "a\\u00A0";
        QTest::newRow("direction override") << QString(QChar(0x202E)).toUtf8() << "\\u202E";
        QTest::newRow("text") << QByteArray("日本🙂<b>") << "日本🙂<b>";
    }

    void nothingInAValueIsInvisible() {
        const QFETCH(QByteArray, bytes);
        const QFETCH(QString, shown);
        QCOMPARE(VisibleText(bytes.toStdString(), Blanks::Marked).text, shown);
    }

    void byteOffsetsMapToShownText() {
        const VisibleText visible("é\xffx", Blanks::Marked);
        QCOMPARE(visible.text.mid(visible.position(2)), "\\xFFx");
        QCOMPARE(visible.text.mid(visible.position(3)), "x");
        QCOMPARE(visible.position(99), visible.text.size());
        QCOMPARE(VisibleText("abcdef", Blanks::Marked, 3).text, "abc…");
    }

    void typedTextPutsAliasNamesBack() {
        const CommandRecord command{.text = "ls --color -l x",
                                    .aliases = {{"ls", "ls --color", {0, 10}}, {"ll", "ls -l", {0, 13}}}};
        QCOMPARE(typedText(command), "ll x");
    }

    void recordsFormATreeInWhateverOrderTheyCome() {
        CommandModel model(describeByText);
        const QAbstractItemModelTester tester(&model);
        model.merge({recordOf(1, 0, 1, "pipe"), recordOf(3, 1, 1, "right")});
        model.merge({recordOf(2, 1, 1, "left"), recordOf(3, 1, 1, "RIGHT"), recordOf(5, 4, 1, "orphan")});
        model.merge({recordOf(7, 6, 2, "alone")});
        QCOMPARE(outlineOfModel(model), "pipe(left RIGHT orphan) alone");
    }

    void aLongLoopIsThinnedWithoutPushingOutEarlierCommands() {
        const std::size_t budget = 100 * weightOf(*recordOf(1, 0, 1, "round"));
        CommandModel model(describeByText, budget);
        const QAbstractItemModelTester tester(&model);
        model.merge({recordOf(1, 0, 1, "early"), recordOf(2, 0, 2, "loop")});
        for (CommandId id = 3; id < 503; ++id) {
            model.merge({recordOf(id, 2, 2, "round")});
            QVERIFY(model.root().weight <= budget);
        }
        QVERIFY(model.find(1) != nullptr && model.find(3) != nullptr && model.find(502) != nullptr);
        QCOMPARE(model.find(2)->children.size() + model.find(2)->forgotten, 500U);
    }

    void theOldestCommandsGoAndAreCounted() {
        CommandModel model(describeByText, 50 * weightOf(*recordOf(1, 0, 1, "x")));
        const QAbstractItemModelTester tester(&model);
        for (CommandId id = 1; id <= 200; ++id) {
            model.merge({recordOf(id, 0, id, "x")});
        }
        QVERIFY(model.rowCount() <= 50 && model.find(1) == nullptr && model.find(200) != nullptr);
        QCOMPARE(model.root().children.size() + model.root().forgotten, 200U);
    }

    void theFilterKeepsWhatAMatchRanInside() {
        CommandModel model(describeByText);
        CommandFilter filter;
        const QAbstractItemModelTester tester(&filter);
        filter.setCommands(&model);
        model.merge({recordOf(1, 0, 0, "rc"), recordOf(2, 0, 1, "f"), recordOf(3, 2, 1, "bad", 1),
                     recordOf(4, 2, 1, "good"), recordOf(5, 0, 2, "Good")});
        QCOMPARE(outlineOfModel(filter), "f(bad good) Good");
        filter.setCriteria({.failuresOnly = true});
        QCOMPARE(outlineOfModel(filter), "f(bad)");
        filter.setCriteria({.text = "good"});
        QCOMPARE(outlineOfModel(filter), "f(good) Good");
        filter.setCriteria({.withHousekeeping = true});
        QCOMPARE(outlineOfModel(filter), "rc f(bad good) Good");
    }

    void theUsersChoiceHoldsUntilTheNextLine() {
        ShellLog log;
        Subject subject;
        subject.setLog(&log);
        log.apply({.commands = {recordOf(1, 0, 1, "a"), recordOf(2, 0, 1, "b")}});
        QCOMPARE(subject.command()->text, "b");
        subject.select(1);
        log.apply({.commands = {recordOf(3, 0, 1, "c")}});
        QCOMPARE(subject.command()->text, "a");
        log.apply({.commands = {recordOf(4, 0, 2, "failed", 1), recordOf(5, 0, 2, "after")}});
        QCOMPARE(subject.command()->text, "failed");
    }

    void aPausedProcessShowsItsOwnCommandAndVariables() {
        ShellLog log;
        Subject subject;
        subject.setLog(&log);
        const auto stateOf = [](int pid, bool topLevel) {
            return std::make_shared<Snapshot>(Snapshot{.pid = pid, .topLevel = topLevel});
        };
        const auto inner = std::make_shared<CommandRecord>(CommandRecord{.id = 2, .parent = 1, .line = 1, .pid = 20});
        log.apply({.commands = {recordOf(1, 0, 1, "pipe"), inner, recordOf(3, 1, 1, "other")},
                   .snapshot = stateOf(10, true)});
        log.apply({.snapshot = stateOf(20, false)});
        QCOMPARE(log.state()->pid, 10);
        log.followProcess(20);
        subject.resumeFollowing();
        QCOMPARE(log.state()->pid, 20);
        QCOMPARE(subject.command()->id, 2U);
        log.followProcess(0);
        QCOMPARE(log.state()->pid, 10);
    }

    void variablesAreListedByScope() {
        Snapshot state;
        state.scopes = {{}, {.kind = ScopeInfo::Kind::Function, .name = "f"}};
        state.variables = {
            {.name = "x", .scope = 1, .value = "inner"},
            {.name = "x", .shadowed = true, .value = "outer", .assigned = {.line = 1}},
            {.name = "xs", .attributes = "a", .elements = {{"0", "inn"}}, .size = 3, .assigned = {.line = 2}}};
        EnvironmentModel model;
        const QAbstractItemModelTester tester(&model);
        std::vector<EnvironmentRow> rows = environmentRows(&state, nullptr);
        model.setRows(rows);
        QVERIFY(!model.rowAt(model.indexOfKey("assigned/x")).isEditable);
        QCOMPARE(model.rowAt(model.indexOfKey("assigned/xs/")).remark, "2 more, not listed");
        keepMatchingRows(rows, "INN");
        model.setRows(rows);
        QCOMPARE(outlineOfModel(model), "Local to f(x) Set in this shell, latest first(xs([0]))");
    }

    void chipsNeverOverlapOrLeaveThePage() {
        QRandomGenerator random(7);
        for (int round = 0; round < 150; ++round) {
            std::vector<FlowRow> rows(4, {.label = "Stage", .hue = Qt::red});
            std::size_t parents = 1;
            for (FlowRow& row : rows) {
                for (std::size_t parent = 0; parent < parents; ++parent) {
                    for (int count = random.bounded(parent == 0 ? 9 : 3); count >= 0; --count) {
                        row.words.push_back({.text = RichText(QString(1 + random.bounded(40), 'w'), Face::Code, {}),
                                             .parent = parent,
                                             .changed = random.bounded(2) == 0,
                                             .spot = {.key = "word"}});
                    }
                }
                parents = row.words.size();
            }
            Page page(320 + random.bounded(400));
            addFlowDiagram(page, rows);
            const std::vector<Spot>& spots = page.spots();
            for (auto spot = spots.begin(); spot != spots.end(); ++spot) {
                QVERIFY(spot->rect.right() <= page.right + 1 && spot->rect.bottom() <= page.y);
                QVERIFY(std::none_of(spots.begin(), spot,
                                     [&](const Spot& other) { return other.rect.intersects(spot->rect); }));
            }
        }
    }
};

} // namespace nacre::ui::test

NACRE_GUI_TEST_MAIN(nacre::ui::test::PanelModelsTest)
#include "panel_models_test.moc"
