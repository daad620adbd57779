#pragma once

#include <QRegularExpression>
#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;

namespace nacre::ui {

class CodeView;
class ScriptDocument;

// Find and replace in one script.
class FindBar : public QWidget {
    Q_OBJECT

public:
    FindBar(ScriptDocument& script, CodeView* view);

    void open(bool withReplace);
    void dismiss();
    void findNext(bool backwards = false);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QToolButton* makeOption(const QString& symbol, const QString& name);
    QRegularExpression pattern() const;
    QList<QRegularExpressionMatch> matches() const;
    QString replacementFor(const QRegularExpressionMatch& match) const;
    void selectMatch(qsizetype from, bool backwards);
    void searchAgain();
    void showCount();
    void replaceOne();
    void replaceAll();

    ScriptDocument& script_;
    CodeView* view_;
    QLineEdit* find_;
    QLineEdit* replace_;
    QWidget* replaceButtons_;
    QLabel* count_;
    QToolButton* matchCase_;
    QToolButton* wholeWords_;
    QToolButton* regularExpression_;
};

} // namespace nacre::ui
