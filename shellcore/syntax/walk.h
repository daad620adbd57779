#pragma once

#include "shellcore/syntax/tree.h"

namespace nacre {

/// Sees the nodes of a tree, each before those inside it. Returning false leaves out what is inside.
class TreeVisitor {
public:
    virtual ~TreeVisitor() = default;
    virtual bool visitCommand(const Command& /*command*/) { return true; }
    virtual bool visitWord(const Word& /*word*/) { return true; }
    virtual bool visitPart(const WordPart& /*part*/) { return true; }
};

/// Goes into function bodies and parsed substitutions too. Subscripts and here-documents are text, and are left out.
void walkTree(const Command& command, TreeVisitor& visitor);
void walkTree(const Word& word, TreeVisitor& visitor);

} // namespace nacre
