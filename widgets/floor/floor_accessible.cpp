#include "widgets/floor/floor_accessible.h"

#include "widgets/floor/floor_view.h"
#include "widgets/inspector/description.h"

#include <QAccessibleWidget>

namespace tapeyard {

namespace {

/// The floor holds archivers and wagons, and an archiver its drives and then its slots and ports.
class AccessibleFloor final : public QAccessibleWidget {
public:
    explicit AccessibleFloor(FloorView* floor) : QAccessibleWidget(floor, QAccessible::Tree) {}
    ~AccessibleFloor() override
    {
        for (const auto& [subject, id] : elements_)
            QAccessible::deleteAccessibleInterface(id);
    }
    Q_DISABLE_COPY_MOVE(AccessibleFloor)

    FloorView& view() const { return *static_cast<FloorView*>(object()); }
    const Snapshot* snapshot() const { return view().desk().snapshot(); }

    QAccessibleInterface* elementFor(const Subject& subject) const;
    std::vector<Subject> partsOf(const Subject& whole) const
    {
        std::vector<Subject> parts;
        const auto add = [&](auto ids) {
            for (const auto id : ids)
                parts.emplace_back(id);
        };
        if (snapshot() && whole == Subject()) {
            add(snapshot()->site->archivers().ids());
            add(snapshot()->site->wagons().ids());
        } else if (const auto id = idOf<ArchiverId>(whole); id && snapshot() && isIn(whole, snapshot()->yard)) {
            const Archiver& archiver = snapshot()->site->archiver(id);
            add(archiver.drives);
            add(archiver.storage);
            add(archiver.ports);
        }
        return parts;
    }

    QAccessibleInterface* partOf(const Subject& whole, int index) const
    {
        const std::vector<Subject> parts = partsOf(whole);
        return index >= 0 && index < std::ssize(parts) ? elementFor(parts[index]) : nullptr;
    }

    int indexIn(const Subject& whole, const QAccessibleInterface* part) const;

    QAccessibleInterface* partAt(const Subject& whole, QPoint global) const
    {
        for (const Subject& part : partsOf(whole)) {
            if (view().rectOf(part).contains(view().mapFromGlobal(global)))
                return elementFor(part);
        }
        return nullptr;
    }

    /// A cassette is met where it lies.
    Subject selection() const
    {
        const Subject& subject = view().desk().subject();
        const auto cassette = idOf<CassetteId>(subject);
        return cassette && snapshot() ? subjectOf(snapshot()->site->target(snapshot()->yard.cassettes[cassette].place))
                                      : subject;
    }

    int childCount() const override { return static_cast<int>(partsOf({}).size()); }
    QAccessibleInterface* child(int index) const override { return partOf({}, index); }
    int indexOfChild(const QAccessibleInterface* part) const override { return indexIn({}, part); }
    QAccessibleInterface* childAt(int x, int y) const override { return partAt({}, {x, y}); }
    QAccessibleInterface* focusChild() const override { return elementFor(selection()); }

private:
    mutable std::map<Subject, QAccessible::Id> elements_;
};

class AccessibleElement final : public QAccessibleInterface, public QAccessibleActionInterface {
public:
    AccessibleElement(AccessibleFloor& floor, Subject subject) : floor_(floor), subject_(subject) {}

    const Subject& subject() const { return subject_; }

    bool isValid() const override { return floor_.snapshot() && isIn(subject_, floor_.snapshot()->yard); }
    QObject* object() const override { return nullptr; }
    QWindow* window() const override { return floor_.window(); }
    QAccessible::Role role() const override { return QAccessible::TreeItem; }
    int childCount() const override { return static_cast<int>(floor_.partsOf(subject_).size()); }
    QAccessibleInterface* child(int index) const override { return floor_.partOf(subject_, index); }
    int indexOfChild(const QAccessibleInterface* part) const override { return floor_.indexIn(subject_, part); }
    QAccessibleInterface* childAt(int x, int y) const override { return floor_.partAt(subject_, {x, y}); }

    QAccessibleInterface* parent() const override
    {
        const Place place = idOf<DriveId>(subject_) ? Place(idOf<DriveId>(subject_)) : Place(idOf<SlotId>(subject_));
        return place && isValid() ? floor_.elementFor(floor_.snapshot()->site->archiverOf(place)) : &floor_;
    }

    QString text(QAccessible::Text kind) const override
    {
        if (!isValid() || (kind != QAccessible::Name && kind != QAccessible::Description))
            return {};
        const Snapshot& snapshot = *floor_.snapshot();
        const CassetteId cassette = snapshot.yard.cassetteAt(idOf<SlotId>(subject_));
        const Description description = Description::of(snapshot, cassette ? Subject(cassette) : subject_);
        if (kind == QAccessible::Description)
            return description.asText();
        QStringList words{description.title, description.subtitle};
        for (const Alarm& alarm : *snapshot.alarms) {
            if (alarm.sounds(snapshot.now) &&
                alarm.subject == writeSubject(*snapshot.site, cassette ? Subject(cassette) : subject_))
                words << alarm.text;
        }
        return words.join(", ");
    }

    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

    QRect rect() const override
    {
        return isValid()
                   ? floor_.view().rectOf(subject_).toAlignedRect().translated(floor_.view().mapToGlobal(QPoint()))
                   : QRect();
    }

    QAccessible::State state() const override
    {
        QAccessible::State state;
        state.selectable = state.focusable = true;
        state.selected = floor_.selection() == subject_;
        state.focused = state.selected && floor_.view().hasFocus();
        return state;
    }

    void* interface_cast(QAccessible::InterfaceType type) override
    {
        return type == QAccessible::ActionInterface ? static_cast<QAccessibleActionInterface*>(this) : nullptr;
    }

    QStringList actionNames() const override { return {pressAction()}; }
    QStringList keyBindingsForAction(const QString& /*action*/) const override { return {}; }
    void doAction(const QString& action) override
    {
        if (action == pressAction() && isValid())
            floor_.view().choose(subject_);
    }

private:
    AccessibleFloor& floor_;
    Subject subject_;
};

QAccessibleInterface* AccessibleFloor::elementFor(const Subject& subject) const
{
    if (subject == Subject() || subject == Subject(ArchiverId()))
        return nullptr;
    const auto [entry, isNew] = elements_.try_emplace(subject);
    if (isNew)
        entry->second = QAccessible::registerAccessibleInterface(new AccessibleElement(
            *static_cast<AccessibleFloor*>(QAccessible::queryAccessibleInterface(object())), subject));
    return QAccessible::accessibleInterface(entry->second);
}

int AccessibleFloor::indexIn(const Subject& whole, const QAccessibleInterface* part) const
{
    const auto* element = dynamic_cast<const AccessibleElement*>(part);
    const std::vector<Subject> parts = partsOf(whole);
    const auto found = element ? std::ranges::find(parts, element->subject()) : parts.end();
    return found == parts.end() ? -1 : static_cast<int>(found - parts.begin());
}

QAccessibleInterface* accessibleFloorFor(const QString& className, QObject* object)
{
    return className == FloorView::staticMetaObject.className() ? new AccessibleFloor(static_cast<FloorView*>(object))
                                                                : nullptr;
}

} // namespace

void makeAccessible(FloorView& view, const Desk& desk)
{
    QAccessible::installFactory(accessibleFloorFor);
    QObject::connect(&desk, &Desk::subjectChanged, &view, [&view] {
        if (!QAccessible::isActive() || !view.hasFocus())
            return;
        if (QAccessibleInterface* element = QAccessible::queryAccessibleInterface(&view)->focusChild()) {
            QAccessibleEvent event(element, QAccessible::Focus);
            QAccessible::updateAccessibility(&event);
        }
    });
}

} // namespace tapeyard
