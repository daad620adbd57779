#include "ui/editor/debugger/variable_mentions.h"

#include <QRegularExpression>

namespace nacre::ui {

QList<Mention> mentionsIn(const QString& line) {
    static const QRegularExpression token(R"((?<comment>(?:^|\s)#.*))"
                                          R"(|\\.)"
                                          R"(|\$(?<plain>[A-Za-z_]\w*|[0-9@*#?]))"
                                          R"(|\$\{[#!]?(?<braced>\w+|[@*#?])(?<rest>(?=[^}()`=?]*\})[^}$]*\})?)"
                                          R"(|(?<![\w./-])(?<bare>[A-Za-z_]\w*)(?<assigned>(?=(?:\[[^\]]*\])?\+?=))?)");
    static const QRegularExpression takesBareNames(
        R"(\(\(|\b(?:for|select|read|mapfile|readarray|getopts|local|declare|export|readonly|unset|let|printf -v)\s)");
    const qsizetype bareNamesFrom = line.indexOf(takesBareNames);
    QList<Mention> mentions;
    for (const QRegularExpressionMatch& match : token.globalMatch(line)) {
        Mention mention{match.captured("plain") + match.captured("braced"), match.capturedStart(), match.capturedEnd()};
        const bool namesAreBare = bareNamesFrom >= 0 && match.capturedStart() > bareNamesFrom;
        if (namesAreBare || match.hasCaptured("assigned")) {
            mention.name += match.captured("bare");
        }
        if (match.hasCaptured("rest") && match.captured() != "${" + mention.name + '}') {
            mention.expansion = match.captured();
        }
        if (!mention.name.isEmpty()) {
            mentions.append(mention);
        }
    }
    return mentions;
}

Mention mentionAt(const QString& line, qsizetype column) {
    for (const Mention& mention : mentionsIn(line)) {
        if (column >= mention.begin && column < mention.end) {
            return mention;
        }
    }
    return {};
}

} // namespace nacre::ui
