#pragma once

#include "ui/editor/text/problem.h"

#include <QWidget>

#include <functional>

namespace nacre::ui {

struct Notice {
    struct Choice {
        QString title;
        std::function<void()> act;
    };

    Severity severity = Severity::Warning;
    QString text;
    QList<Choice> choices;
    QWidget* control = nullptr; // Placed before the buttons, and owned by the notice.
};

// Banners above a script. They never block typing, and each key has at most one.
class NoticeStack : public QWidget {
    Q_OBJECT

public:
    explicit NoticeStack(QWidget* parent = nullptr);

    // Does nothing if this text is up already, or the user has closed it since the key was last withdrawn.
    void post(const QString& key, const Notice& notice);
    void withdraw(const QString& key);
    bool has(const QString& key) const { return banners_.contains(key); }
    // Of the banners on show.
    QStringList texts() const;

signals:
    // A button was pressed, and may have gone with the focus.
    void answered();

private:
    QHash<QString, QWidget*> banners_;
};

} // namespace nacre::ui
