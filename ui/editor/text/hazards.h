#pragma once

#include "ui/editor/text/problem.h"

#include <QCoreApplication>

namespace nacre::ui {

class ScriptDocument;

// Something about how a script was saved or pasted that is hard to see and trips the shell.
struct Hazard {
    enum class Kind { WideEncoding, ByteOrderMark, LineEnds, SyntaxInCharacter, LookAlikes };

    Kind kind = Kind::LineEnds;
    QString message;
    QString fixTitle;
};

class Hazards {
    Q_DECLARE_TR_FUNCTIONS(Hazards)

public:
    // Characters that pass for a space, quote or dash outside comments and strings. The highlighter must be finished.
    static QList<Problem> lookAlikes(const ScriptDocument& document);
    static QList<Hazard> find(const ScriptDocument& document, const QList<Problem>& lookAlikes);
    static void fix(ScriptDocument& document, Hazard::Kind kind);

private:
    static std::optional<Hazard> inLineEnds(const ScriptDocument& document);
    static std::optional<Hazard> inCharacterBytes(const ScriptDocument& document);
};

} // namespace nacre::ui
