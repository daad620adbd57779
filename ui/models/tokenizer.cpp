#include "ui/models/tokenizer.h"

#include <QCoreApplication>
#include <QLibrary>

namespace nacre::ui {
namespace {

Tokenizer* loadTokenizer() {
    QLibrary module(QCoreApplication::applicationDirPath() + "/../lib/nacre/highlighting.so");
    const auto make = reinterpret_cast<Tokenizer* (*)()>(module.resolve("nacreMakeTokenizer"));
    if (make == nullptr) {
        qWarning("nacre: scripts are shown without colours: %s", qPrintable(module.errorString()));
        return nullptr;
    }
    return make();
}

} // namespace

TokenizedLine tokenizeLine(QStringView line, int state) {
    static Tokenizer* const tokenizer = loadTokenizer();
    return tokenizer != nullptr ? tokenizer->tokenize(line, state) : TokenizedLine();
}

} // namespace nacre::ui
