#pragma once

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;

namespace nacre::ui {

// A line of plain text with buttons, for news that should not interrupt typing. Hidden until it has some.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    enum class Severity { Information, Problem };

    explicit NoticeBar(QWidget* parent);

    // Replaces the text and removes the buttons.
    void announce(Severity severity, const QString& text);
    void addButton(const QString& label, const std::function<void()>& onClick, bool primary = false);
    // Empty while hidden.
    QString text() const;

private:
    QLabel* icon_;
    QLabel* label_;
    QHBoxLayout* layout_;
    QList<QWidget*> buttons_;
};

} // namespace nacre::ui
