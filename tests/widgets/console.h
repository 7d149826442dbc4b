#pragma once

#include "support/files.h"
#include "translations/language.h"
#include "widgets/floor/floor_view.h"
#include "widgets/shared/list_view.h"
#include "widgets/window/main_window.h"
#include "widgets/window/run_opener.h"

#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>

namespace tapeyard::test {

/// Archivers A01 to A03 with twelve slots and two drives each; T1 to T3 lie in A01, T4 in A02, and A03 is empty.
inline QString writeSmallSite(const Scratch& scratch)
{
    scratch.write("inventory.csv", "cassette,archiver\nT1,A01\nT2,A01\nT3,A01\nT4,A02\n");
    return scratch.write("small.toml",
                         "name = \"Small\"\ninventory = \"inventory.csv\"\n"
                         "[drive]\nmodel = \"exabyte-8505\"\n[policy]\npreset = \"plain\"\n"
                         "[transport]\nrobot_move = \"2s\"\nrobot_carry = \"14s\"\nwagon_travel = \"9s\"\n"
                         "[[archiver]]\nname = \"A\"\ncount = 3\nslots = 12\ndrives = 2\n");
}

/// The real window, driven as an operator would: events go to whatever is under the pointer, or has the focus.
class Console {
public:
    explicit Console(QSize size = {1366, 768})
    {
        [[maybe_unused]] static const bool english = (installLanguage("en"), true);
        window.resize(size);
        window.show();
        if (!QTest::qWaitForWindowActive(&window))
            qFatal("The window did not appear");
    }

    bool open(const RunOptions& options, Cue cue = {.playing = false})
    {
        window.opener().open(options, cue);
        const bool opened = waitFor([&] {
            return desk().snapshot() && snapshot().playback && snapshot().playback->indexed &&
                   !snapshot().playback->seeking;
        });
        settle();
        return opened;
    }

    /// A change of layout reaches the window's outer parts over several turns of the event loop.
    static void settle()
    {
        for (int turn = 0; turn < 5; ++turn)
            QApplication::processEvents();
    }

    template <typename Predicate>
    static bool waitFor(Predicate holds)
    {
        return QTest::qWaitFor(holds, 60'000);
    }

    Desk& desk() { return window.desk(); }
    const Snapshot& snapshot() { return *desk().snapshot(); }
    const Yard& yard() { return snapshot().yard; }
    const Site& site() { return *snapshot().site; }
    CassetteId cassette(const char* barcode) { return snapshot().catalogue->findCassette(barcode); }
    QString placeOf(const char* barcode)
    {
        return snapshot().narrator().name(yard().cassettes[cassette(barcode)].place);
    }

    template <typename Widget>
    Widget& part(const char* name = nullptr)
    {
        auto* found = window.findChild<Widget*>(name);
        if (!found)
            qFatal("The window has no %s", name);
        return *found;
    }
    /// The dialog of this kind that is open, or null.
    template <typename Dialog>
    Dialog* shown()
    {
        for (Dialog* dialog : window.findChildren<Dialog*>()) {
            if (dialog->isVisible())
                return dialog;
        }
        return nullptr;
    }

    /// Does what a window manager does when a dialog closes.
    void refocus()
    {
        settle();
        waitFor([this] {
            window.activateWindow();
            return QApplication::activeWindow() == &window;
        });
    }

    FloorView& floor() { return part<FloorView>(); }

    /// The text of every label in sight below the named widget.
    QString textOf(const char* name)
    {
        auto& parent = part<QWidget>(name);
        QList<QLabel*> labels = parent.findChildren<QLabel*>();
        labels << qobject_cast<QLabel*>(&parent);
        QStringList lines;
        for (const QLabel* label : labels) {
            if (label && label->isVisible())
                lines << label->text();
        }
        return lines.join(u'\n');
    }

    /// In the window. An archiver is taken by its title.
    QPoint pointOf(const Subject& subject)
    {
        const QRectF rect = floor().rectOf(subject);
        const QPointF point = idOf<ArchiverId>(subject) ? rect.topLeft() + QPointF(20, 12) : rect.center();
        return floor().mapTo(&window, point.toPoint());
    }

    void click(QPoint point, Qt::MouseButton button = Qt::LeftButton)
    {
        QTest::mouseClick(handle(), button, {}, point);
    }
    void click(const Subject& subject) { click(pointOf(subject)); }
    void click(QWidget& widget)
    {
        settle();
        click(widget.mapTo(&window, widget.rect().center()));
    }
    void clickButton(const char* name)
    {
        settle();
        click(part<QPushButton>(name));
    }

    /// Clicks a button that asks for a file, and types its path.
    bool chooseFile(QWidget& button, const QString& path)
    {
        click(button);
        if (!waitFor([&] { return shown<QFileDialog>(); }))
            return false;
        auto* name = shown<QFileDialog>()->findChild<QLineEdit*>("fileNameEdit");
        name->selectAll();
        QTest::keyClicks(name, path);
        QTest::keyClick(name, Qt::Key_Return);
        settle();
        if (!shown<QDialog>())
            refocus();
        return true;
    }

    void pressAndMove(QPoint from, QPoint to)
    {
        QTest::mousePress(handle(), Qt::LeftButton, {}, from);
        QTest::mouseMove(handle(), (from + to) / 2);
        QTest::mouseMove(handle(), to);
    }
    void release(QPoint point) { QTest::mouseRelease(handle(), Qt::LeftButton, {}, point); }
    void drag(QPoint from, QPoint to)
    {
        pressAndMove(from, to);
        release(to);
    }
    void drag(const Subject& from, const Subject& to) { drag(pointOf(from), pointOf(to)); }

    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) { QTest::keyClick(handle(), key, modifiers); }
    void type(const QByteArray& text)
    {
        for (const char letter : text)
            QTest::keyClick(handle(), letter);
    }

    /// Waits for the order to show, and then goes to where everything has been carried out.
    bool playOut()
    {
        if (!waitFor([&] { return !yard().moves.empty() && snapshot().playback->indexed; }))
            return false;
        key(Qt::Key_End);
        return waitFor([&] { return yard().moves.empty(); });
    }

    QWindow* handle() { return window.windowHandle(); }

    MainWindow window;
};

/// Waits for a question, agrees to it, and returns its text.
inline QString agree(Console& console)
{
    if (!Console::waitFor([&] { return console.shown<QMessageBox>() != nullptr; }))
        return {};
    auto* box = console.shown<QMessageBox>();
    QString text = box->text();
    QTest::mouseClick(box->findChild<QPushButton*>("agree"), Qt::LeftButton);
    console.refocus();
    return text;
}

/// Presses a button that asks where to save, and answers.
inline bool saveAs(Console& console, const char* button, const QString& path)
{
    return console.chooseFile(console.part<QPushButton>(button), path);
}

/// What one column of a list says.
inline QStringList cellsOf(Console& console, const char* list, int column)
{
    const QAbstractItemModel& model = *console.part<ListView>(list).model();
    QStringList cells;
    for (int row = 0; row < model.rowCount(); ++row)
        cells << model.index(row, column).data().toString();
    return cells;
}

} // namespace tapeyard::test

#define TRY_VERIFY_SHOWS(console, part, text)                                                                          \
    QTRY_VERIFY2_WITH_TIMEOUT((console).textOf(part).contains(text), qPrintable((console).textOf(part)), 15'000)
