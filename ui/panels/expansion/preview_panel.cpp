#include "ui/panels/expansion/preview_panel.h"

#include "ui/panels/command_parts.h"
#include "ui/panels/drawing/command_text.h"
#include "ui/panels/drawing/elements.h"
#include "ui/panels/expansion/expansion_view.h"

#include <algorithm>

namespace nacre::ui {
namespace {

CommandRecordPtr previewedCommand(const Subject& subject) {
    const ShellLog* log = subject.log();
    if (log == nullptr || log->preview().line.empty() || log->preview().current >= log->preview().commands.size()) {
        return nullptr;
    }
    return std::make_shared<CommandRecord>(log->shown(log->preview().commands[log->preview().current]));
}

} // namespace

PreviewPanel::PreviewPanel(Subject& subject)
    : SheetPanel(subject, tr("Preview")), view_(new ExpansionView(subject, true, this)) {
    const auto takePreview = [this, &subject] {
        view_->setCommand(previewedCommand(subject));
        sheet().refresh();
    };
    connect(&subject, &Subject::previewChanged, this, takePreview);
    connect(view_, &ExpansionView::changed, &sheet(), &Sheet::refresh);
    takePreview();
}

void PreviewPanel::compose(Page& page) {
    if (!view_->command()) {
        addEmptyState(page, "eye", tr("Look before you press Enter"),
                      tr("While you type at the prompt, this shows what the line would expand to. Nothing is run "
                         "and nothing is changed. Type this, without Enter:"),
                      "ls -d $HOME/*");
        return;
    }
    const Preview& preview = subject().log()->preview();
    page.paragraph(commandText(view_->command()->text), 5, 3);
    QStringList remarks{tr("Not run yet.")};
    if (preview.commands.size() > 1) {
        remarks.append(tr("This is command %1 of %2 on the line: the one at the cursor.")
                           .arg(preview.current + 1)
                           .arg(preview.commands.size()));
    }
    if (preview.incomplete) {
        remarks.append(tr("The line is unfinished, and is read as if it were closed here."));
    }
    if (preview.exhausted) {
        remarks.append(tr("There was too much to work out while you type, so the lists may be short."));
    }
    page.paragraph(mutedText(remarks.join(' '), Face::Small), 10);
    view_->compose(page);
}

PreviewStrip::PreviewStrip(Subject& subject)
    : Sheet(tr("Preview of the typed line"), [this](Page& page) { composeStrip(page); }), subject_(subject),
      view_(new ExpansionView(subject, true, this)) {
    setFocusPolicy(Qt::NoFocus);
    fitHeight(104);
    hide();
    connect(&subject, &Subject::previewChanged, this, &PreviewStrip::takePreview);
    connect(view_, &ExpansionView::changed, this, &Sheet::refresh);
}

void PreviewStrip::setWanted(bool wanted) {
    wanted_ = wanted;
    takePreview();
}

void PreviewStrip::takePreview() {
    view_->setCommand(wanted_ ? previewedCommand(subject_) : nullptr);
    setVisible(std::ranges::any_of(view_->steps().stages, [](const Stage& stage) {
        return stage.kind >= Stage::Kind::Brace && stage.kind <= Stage::Kind::Pathname;
    }));
    refresh();
}

void PreviewStrip::composeStrip(Page& page) {
    if (view_->steps().stages.empty()) {
        return;
    }
    const Colors& colors = themeColors();
    page.y = 3;
    page.left -= 6;
    page.right += 6;
    {
        const Card card(page, colors.accent);
        page.y -= 2;
        RichText title(tr("If you press Enter"), Face::SmallStrong, colors.accent);
        const std::vector<Note> notes = subject_.notesOf(*view_->command());
        if (!notes.empty()) {
            title.add("   ", Face::Small, colors.text)
                .add(sentenceText(notes.front().message, colors.warning, Face::Small));
        } else if (subject_.log()->preview().exhausted) {
            title.add("   " + tr("The list may be short."), Face::Small, colors.mutedText);
        }
        page.paragraph(title, 5, 1);
        view_->composeResult(page, 7);
    }
    page.y -= 5;
}

} // namespace nacre::ui
