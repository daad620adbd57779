#pragma once

namespace KSyntaxHighlighting {
class Repository;
}

namespace nacre::ui {

// Loaded on the first call, which takes tens of milliseconds. GUI thread only.
KSyntaxHighlighting::Repository& syntaxRepository();

} // namespace nacre::ui
