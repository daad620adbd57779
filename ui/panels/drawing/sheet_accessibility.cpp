#include "ui/panels/drawing/sheet_accessibility.h"

#include "ui/panels/drawing/sheet.h"

#include <QAccessibleWidget>

namespace nacre::ui {
namespace {

// The spots come first and the labels after them. An item looks its place up anew each time, since pages change.
class AccessibleSheetItem : public QAccessibleInterface, public QAccessibleActionInterface {
public:
    AccessibleSheetItem(Sheet* sheet, int index) : sheet_(sheet), index_(static_cast<std::size_t>(index)) {}

    bool isValid() const override { return !sheet_.isNull(); }
    QObject* object() const override { return nullptr; }
    QAccessibleInterface* parent() const override { return QAccessible::queryAccessibleInterface(sheet_); }
    QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}
    QAccessible::Role role() const override {
        return spot() != nullptr ? QAccessible::Button : QAccessible::StaticText;
    }

    QString text(QAccessible::Text kind) const override {
        if (kind == QAccessible::Description && spot() != nullptr) {
            return spot()->toolTip;
        }
        return kind == QAccessible::Name ? label().text : QString();
    }

    QRect rect() const override {
        return sheet_->viewportRect(label().rect).translated(sheet_->viewport()->mapToGlobal(QPoint()));
    }

    QAccessible::State state() const override {
        QAccessible::State state;
        state.focusable = spot() != nullptr;
        state.focused = spot() != nullptr && sheet_->hasFocus() && spot()->key == sheet_->focusedKey();
        return state;
    }

    void* interface_cast(QAccessible::InterfaceType type) override {
        return type == QAccessible::ActionInterface ? static_cast<QAccessibleActionInterface*>(this) : nullptr;
    }

    QStringList actionNames() const override { return spot() != nullptr ? QStringList{pressAction()} : QStringList(); }
    QStringList keyBindingsForAction(const QString& /*name*/) const override { return {}; }

    void doAction(const QString& name) override {
        if (name == pressAction() && spot() != nullptr) {
            sheet_->activate(spot()->key);
        }
    }

private:
    const Spot* spot() const {
        const std::vector<Spot>& spots = sheet_->page().spots();
        return index_ < spots.size() ? &spots[index_] : nullptr;
    }

    Page::Label label() const {
        if (const Spot* own = spot()) {
            return {.text = own->name, .rect = own->rect};
        }
        const Page& page = sheet_->page();
        const std::size_t index = index_ - page.spots().size();
        return index < page.labels().size() ? page.labels()[index] : Page::Label();
    }

    QPointer<Sheet> sheet_;
    std::size_t index_;
};

class AccessibleSheet : public QAccessibleWidget {
public:
    explicit AccessibleSheet(Sheet* sheet) : QAccessibleWidget(sheet, QAccessible::Pane), sheet_(sheet) {}
    Q_DISABLE_COPY_MOVE(AccessibleSheet)

    ~AccessibleSheet() override {
        for (const QAccessible::Id id : std::as_const(items_)) {
            QAccessible::deleteAccessibleInterface(id);
        }
    }

    int childCount() const override {
        const Page& page = sheet_->page();
        return static_cast<int>(page.spots().size() + page.labels().size());
    }

    QAccessibleInterface* child(int index) const override {
        if (index < 0 || index >= childCount()) {
            return nullptr;
        }
        if (!items_.contains(index)) {
            items_.insert(index, QAccessible::registerAccessibleInterface(new AccessibleSheetItem(sheet_, index)));
        }
        return QAccessible::accessibleInterface(items_.value(index));
    }

    int indexOfChild(const QAccessibleInterface* child) const override {
        for (const auto [index, id] : items_.asKeyValueRange()) {
            if (QAccessible::accessibleInterface(id) == child) {
                return index;
            }
        }
        return -1;
    }

private:
    Sheet* sheet_;
    mutable QHash<int, QAccessible::Id> items_;
};

QAccessibleInterface* makeAccessibleSheet(const QString& /*className*/, QObject* object) {
    auto* sheet = qobject_cast<Sheet*>(object);
    return sheet == nullptr ? nullptr : new AccessibleSheet(sheet);
}

} // namespace

void installSheetAccessibility() {
    // Qt ignores a factory that it already has.
    QAccessible::installFactory(makeAccessibleSheet);
}

void announceFocusedSpot(Sheet* sheet) {
    if (!QAccessible::isActive()) {
        return;
    }
    const Page& page = sheet->page();
    if (const Spot* spot = page.spot(sheet->focusedKey())) {
        QAccessibleEvent event(sheet, QAccessible::Focus);
        event.setChild(static_cast<int>(spot - page.spots().data()));
        QAccessible::updateAccessibility(&event);
    }
}

} // namespace nacre::ui
