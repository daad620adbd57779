#pragma once

#include "ui/editor/text/script_checker.h"

#include <QWidget>

namespace nacre::ui {

class CodeView;
class FindBar;
class NoticeStack;
class ScriptDocument;

// One tab of the editor: a script, its checks, and the banners that ask about it.
class EditorPage : public QWidget {
    Q_OBJECT

public:
    // Takes the document.
    explicit EditorPage(ScriptDocument* script);
    ~EditorPage() override;

    ScriptDocument& script() const { return *script_; }
    const ScriptChecker& checker() const { return *checker_; }
    CodeView* view() const { return view_; }
    FindBar* findBar() const { return findBar_; }
    NoticeStack* notices() const { return notices_; }

    // These ask for a name where needed, and show their own errors.
    bool save();
    bool saveAs();
    void showError(const QString& message);
    void askEncoding();

    void pickLine();
    void pickFunction();
    void pickProblem();
    void goToNextProblem();
    // The one under the caret, or else the first of its line.
    const Problem* problemAtCaret() const;
    void fixProblemAtCaret();

signals:
    void encodingChosen(const QByteArray& encoding);

private:
    bool reportSave(bool saved);
    void showFileState();
    void showHazards();

    ScriptDocument* script_;
    std::unique_ptr<ScriptChecker> checker_;
    CodeView* view_;
    FindBar* findBar_;
    NoticeStack* notices_;
};

} // namespace nacre::ui
