#include "ui/panels/syntax_repository.h"

#include <KSyntaxHighlighting/Repository>
#include <QCoreApplication>
#include <QPointer>

namespace nacre::ui {

KSyntaxHighlighting::Repository& syntaxRepository() {
    static QPointer<KSyntaxHighlighting::Repository> repository;
    if (repository.isNull()) {
        repository = new KSyntaxHighlighting::Repository;
        repository->setParent(QCoreApplication::instance());
    }
    return *repository;
}

} // namespace nacre::ui
