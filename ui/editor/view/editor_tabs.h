#pragma once

#include <QWidget>

#include <functional>

class QBoxLayout;
class QStackedWidget;
class QTabBar;

namespace nacre::ui {

class EditorPage;
class ScriptDocument;
class StatusRow;

// The open scripts, with room for the debugger's controls beside the tabs and under the text.
class EditorTabs : public QWidget {
    Q_OBJECT

public:
    // The encoding that the user once chose for a file, or nothing.
    using EncodingLookup = std::function<QByteArray(const QString& path)>;

    explicit EditorTabs(EncodingLookup encodingOf, QWidget* parent = nullptr);

    // Brings the file's page to the front, opening it if need be. Null on failure, which `problem` explains.
    EditorPage* open(const QString& path, QString& problem);
    EditorPage* openNew();
    // Shows text that is in no file, in one read-only page that the next such text replaces.
    EditorPage* openTransient(const QString& title, const QByteArray& text);
    void closeTransient();
    // Reopens what crashed windows left unsaved, and returns a sentence for each file that it could not use.
    QStringList restoreUnsaved();

    EditorPage* current() const;
    EditorPage* find(const QString& path) const;
    QList<EditorPage*> pages() const;
    void showPage(EditorPage* page);
    void showNeighbour(int offset);

    // These ask about unsaved edits, and return false if the user cancels.
    bool closePage(EditorPage* page);
    bool confirmClosingAll();

    void addBesideTabs(QWidget* widget);
    void addUnderText(QWidget* widget);

signals:
    void pageOpened(nacre::ui::EditorPage* page);
    void pageClosing(nacre::ui::EditorPage* page);
    void currentChanged();
    void emptied();

private:
    EditorPage* add(ScriptDocument* script);
    void remove(EditorPage* page);
    EditorPage* pageAt(int index) const;
    bool confirmClosing(EditorPage* page);
    void showCurrent();
    void retitle();

    EncodingLookup encodingOf_;
    QTabBar* bar_;
    QStackedWidget* stack_;
    StatusRow* status_;
    QBoxLayout* top_;
    QBoxLayout* column_;
};

} // namespace nacre::ui
