#include "ui/terminal/terminal_view.h"

#include "ui/settings/settings_table.h"
#include "ui/terminal/plain_dialogs.h"
#include "ui/terminal/typed_text.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QBuffer>
#include <QDesktopServices>
#include <QDir>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPointer>
#include <QScrollBar>
#include <QTemporaryFile>

namespace nacre::ui {
namespace {

constexpr int kTerminalMargin = 6;

// QTermWidget appends the name of a key table to its own folder if that exists, as it does when the library is the
// system's. Only a real file, reached by climbing out of that folder, serves then.
QString keyTableName() {
    QString resource = ":/nacre/terminal/nacre";
    if (QTermWidget::availableKeyBindings().isEmpty()) {
        return resource;
    }
    auto* copy = new QTemporaryFile(QDir::temp().filePath("nacre-XXXXXX.keytab"));
    copy->deleteLater(); // QTermWidget reads it at once and remembers it by name.
    QFile table(resource + ".keytab");
    if (!table.open(QIODevice::ReadOnly) || !copy->open() || copy->write(table.readAll()) <= 0 || !copy->flush()) {
        return "default";
    }
    return QString("/..").repeated(16) + copy->fileName().chopped(qstrlen(".keytab"));
}

QTermWidget::KeyboardCursorShape configuredCursorShape() {
    using Shape = QTermWidget::KeyboardCursorShape;
    const QString name = Settings::instance().get(setting::kCursorShape);
    if (name == "bar") {
        return Shape::IBeamCursor;
    }
    return name == "underline" ? Shape::UnderlineCursor : Shape::BlockCursor;
}

} // namespace

TerminalView::TerminalView(QWidget* parent) : QTermWidget(0, parent), display_(focusProxy()) {
    startTerminalTeletype();
    findEmulation();
    static const QString keyTable = keyTableName();
    setKeyBindings(keyTable);
    setScrollBarPosition(ScrollBarRight);
    setMargin(kTerminalMargin);
    setTerminalSizeHint(false);
    setFlowControlWarningEnabled(false); // It would also appear when a program takes Ctrl+S for itself.
    applyAppearance();
    applyScrollback();
    display_->setAccessibleName(tr("Terminal"));
    display_->installEventFilter(this);

    // With nothing to scroll, the style hides the handle.
    auto* scrollBar = display_->findChild<QScrollBar*>();
    scrollBar->setEnabled(false);
    connect(scrollBar, &QScrollBar::rangeChanged, scrollBar,
            [scrollBar](int, int maximum) { scrollBar->setEnabled(maximum > 0); });

    connect(this, &QTermWidget::sendData, this,
            [this](const char* data, int length) { emit typed(QByteArray(data, length)); });
    connect(emulation_, &Konsole::Emulation::imageSizeChanged, this, &TerminalView::terminalSizeChanged);
    connect(this, &QTermWidget::urlActivated, this, [](const QUrl& url, bool fromContextMenu) {
        const bool wanted = fromContextMenu || QApplication::keyboardModifiers().testFlag(Qt::ControlModifier);
        if (wanted && isOrdinaryLink(url)) {
            QDesktopServices::openUrl(url);
        }
    });
    connect(&Theme::instance(), &Theme::changed, this, &TerminalView::applyAppearance);
    connect(&Settings::instance(), &Settings::changed, this, [this](const QString& key) {
        if (key == setting::kScrollbackLines.key) {
            applyScrollback();
        } else if (key == setting::kCursorShape.key || key == setting::kCursorBlinks.key) {
            applyAppearance();
        }
    });
}

// Konsole::Emulation is a public class of QTermWidget, but no accessor returns it. The widget forwards that object's
// sendData signal, so it is the widget's sender() meanwhile. Feeding it directly saves a trip through a second pty.
void TerminalView::findEmulation() {
    const QObject listener;
    connect(this, &QTermWidget::sendData, &listener,
            [this] { emulation_ = qobject_cast<Konsole::Emulation*>(sender()); });
    sendText(" ");
    if (emulation_ == nullptr) {
        qFatal("This version of QTermWidget does not forward its emulation's sendData signal.");
    }
}

void TerminalView::applyAppearance() {
    const Theme& theme = Theme::instance();
    QFont font = theme.monospaceFont();
    font.setPointSize(std::clamp(font.pointSize() + zoom_, setting::kSmallestFontSize, setting::kLargestFontSize));
    setTerminalFont(font);
    setColorScheme(theme.isDark() ? ":/nacre/terminal/NacreDark.colorscheme"
                                  : ":/nacre/terminal/NacreLight.colorscheme");
    setKeyboardCursorShape(configuredCursorShape());
    setBlinkingCursor(Settings::instance().get(setting::kCursorBlinks));
}

void TerminalView::applyScrollback() {
    setHistorySize(std::min(Settings::instance().get(setting::kScrollbackLines), setting::kMostScrollbackLines));
}

void TerminalView::zoom(int steps) {
    const int configured = Theme::instance().monospaceFont().pointSize();
    zoom_ = steps == 0 ? 0
                       : std::clamp(zoom_ + steps, setting::kSmallestFontSize - configured,
                                    setting::kLargestFontSize - configured);
    applyAppearance();
}

void TerminalView::showOutput(const QByteArray& bytes) {
    emulation_->receiveData(bytes.constData(), static_cast<int>(bytes.size()));
}

TerminalSize TerminalView::terminalSize() const {
    const QSize cells = emulation_->imageSize();
    const QFontMetrics metrics(display_->font());
    return {cells.width(), cells.height(), cells.width() * metrics.horizontalAdvance('x'),
            cells.height() * metrics.height()};
}

void TerminalView::resetModes() {
    // Main screen, whole-screen scrolling, no mouse or focus reports, no bracketed paste, normal keys, ASCII, wrapping,
    // a visible cursor and plain attributes.
    showOutput(
        "\033[?47l\0337\033[r\0338\033[?1000;1002;1003;1004;1006;2004;1l\033>\033(B\017\033[?7;25h\033[4l\033[m");
    applyAppearance();
}

void TerminalView::clearScrollback() {
    emulation_->clearHistory();
    showOutput({});
}

void TerminalView::selectAll() {
    setSelectionStart(0, 0);
    setSelectionEnd(historyLinesCount() + screenLinesCount() - 1, screenColumnsCount() - 1);
    showOutput({}); // Repaints.
}

QString TerminalView::allText() {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    saveHistory(&buffer);
    QString text = QString::fromUtf8(buffer.data());
    while (!text.isEmpty() && text.back() == '\n') {
        text.chop(1);
    }
    return text + '\n';
}

void TerminalView::paste(QClipboard::Mode mode) {
    const QClipboard* clipboard = QApplication::clipboard();
    pasteText(clipboard->text(clipboard->supportsSelection() ? mode : QClipboard::Clipboard));
}

void TerminalView::drop(const QMimeData& data) {
    QByteArray words;
    for (const QUrl& url : data.urls()) {
        // From the encoded form, since a file's name need not be UTF-8.
        const QByteArray path = QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1());
        words += quotedForShell(url.isLocalFile() ? path : url.toEncoded()) + ' ';
    }
    pasteText(data.hasUrls() ? QString::fromUtf8(words) : data.text());
    setFocus();
}

void TerminalView::pasteText(const QString& text) {
    const QByteArray bytes = filteredPaste(text);
    if (bytes.isEmpty()) {
        return;
    }
    if (emulation_->programBracketedPasteMode()) {
        emit typed("\033[200~" + bytes + "\033[201~");
    } else if (!bytes.chopped(1).contains('\r') || confirmsSeveralLines(QString::fromUtf8(bytes))) {
        emit typed(bytes);
    } else {
        return;
    }
    scrollToEnd();
}

bool TerminalView::confirmsSeveralLines(const QString& text) {
    if (!Settings::instance().get(setting::kConfirmPaste)) {
        return true;
    }
    constexpr int kPreviewLines = 8;
    constexpr int kPreviewColumns = 70;
    const QStringList lines = (text.endsWith('\r') ? text.chopped(1) : text).split('\r');
    QString preview;
    for (const QString& line : lines.mid(0, kPreviewLines)) {
        preview += '\n' + line.left(kPreviewColumns) + (line.size() > kPreviewColumns ? "…" : "");
    }
    const QString question =
        tr("Paste %1 lines? The program will take each as typed, and may run it at once.").arg(lines.size());
    const QPointer<TerminalView> alive(this); // The terminal may close while the question is open.
    return askToProceed(this, tr("Paste Several Lines"),
                        question + '\n' + preview + (lines.size() > kPreviewLines ? "\n…" : ""), tr("Paste")) &&
           !alive.isNull();
}

// QTermWidget searches its scrollback only on behalf of its own search bar, which stays hidden and is filled in here.
bool TerminalView::findText(const Search& search, SearchStep step) {
    auto* field = findChild<QLineEdit*>("searchTextEdit");
    const QList<QAction*> options = field->parentWidget()->findChild<QMenu*>()->actions();
    {
        const QSignalBlocker blocker(field->parentWidget());
        field->setText(search.text);
        options.at(0)->setChecked(search.matchCase);
        options.at(1)->setChecked(search.isRegularExpression);
    }
    if (step == SearchStep::Newest) {
        QMetaObject::invokeMethod(this, "noMatchFound"); // Without a selection, the search starts at the cursor.
    }
    if (!search.text.isEmpty()) {
        QMetaObject::invokeMethod(this, step == SearchStep::Newer ? "findNext" : "findPrevious");
    }
    display_->update();
    return !selectedText().isEmpty();
}

bool TerminalView::terminalOwnsMouse(Qt::KeyboardModifiers modifiers) const {
    // Despite its name, programUsesMouse() is true while the program does not ask for mouse reports.
    return emulation_->programUsesMouse() || modifiers.testFlag(Qt::ShiftModifier);
}

bool TerminalView::zoomByWheel(const QWheelEvent& event) {
    if (event.modifiers() != Qt::ControlModifier) {
        return false;
    }
    wheelRemainder_ += event.angleDelta().y();
    if (const int steps = wheelRemainder_ / QWheelEvent::DefaultDeltasPerStep; steps != 0) {
        wheelRemainder_ %= QWheelEvent::DefaultDeltasPerStep;
        zoom(steps);
    }
    return true;
}

// QTermWidget's own middle click and drop would send text unfiltered and unquoted.
bool TerminalView::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick: {
        const auto* click = static_cast<QMouseEvent*>(event);
        if (click->button() != Qt::MiddleButton || !terminalOwnsMouse(click->modifiers())) {
            return false;
        }
        paste(QClipboard::Selection);
        return true;
    }
    case QEvent::ContextMenu: {
        const auto* request = static_cast<QContextMenuEvent*>(event);
        if (terminalOwnsMouse(request->modifiers())) {
            emit contextMenuRequested(request->globalPos(), filterActions(request->pos()));
        }
        return true;
    }
    case QEvent::Drop: {
        auto* dropped = static_cast<QDropEvent*>(event);
        dropped->setDropAction(Qt::CopyAction); // A move would let the source delete the file.
        dropped->accept();
        drop(*dropped->mimeData());
        return true;
    }
    case QEvent::Wheel:
        return zoomByWheel(*static_cast<QWheelEvent*>(event));
    default:
        return false;
    }
}

} // namespace nacre::ui
