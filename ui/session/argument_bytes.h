#pragma once

#include <QByteArray>
#include <QString>

// A program's arguments are bytes. These carry them through a QString unharmed: each byte of a string that is not UTF-8
// becomes a lone surrogate, which no real text contains.
namespace nacre::ui {

QString argumentFromBytes(const QByteArray& bytes);
QByteArray argumentBytes(const QString& argument);

} // namespace nacre::ui
