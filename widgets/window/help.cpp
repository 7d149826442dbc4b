#include "widgets/window/help.h"

#include "widgets/shared/list_view.h"
#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>

namespace tapeyard {

void Help::showGuide(QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Using the floor"));
    auto* form = new QFormLayout(dialog);
    form->setHorizontalSpacing(theme::scaled(24));
    const auto section = [&](const QString& heading, std::initializer_list<std::pair<QString, QString>> rows) {
        form->addRow(parts::label("heading", heading));
        for (const auto& [name, meaning] : rows)
            form->addRow(parts::label("", name), parts::label("quiet", meaning));
    };
    section(tr("What you see"),
            {{tr("Coloured slot"),
              tr("A cassette; the more it stands out, the more it is requested. A dot marks a pinned one.")},
             {tr("Slot with no colour"), tr("Empty. With an outline, it is kept for a cassette that is away.")},
             {tr("Bar by the name"), tr("The archiver's heat for each working drive. The mark is the site's mean.")},
             {tr("Triangle"), tr("An alarm. It is filled until it has been acknowledged.")},
             {tr("Block on the rail"), tr("The robot.")},
             {tr("Box on a track"), tr("A wagon between two archivers.")}});
    section(tr("Mouse"), {{tr("Drag a cassette"), tr("Move it to a slot, a drive, or another archiver's name.")},
                          {tr("Ctrl and a click"), tr("Select several cassettes, to move them together.")},
                          {tr("Wheel"), tr("Zoom.")},
                          {tr("Drag elsewhere"), tr("Pan. With Shift or the middle button, this works anywhere.")},
                          {tr("Double click"), tr("Zoom to what is under the pointer.")}});
    section(tr("Keys"), {{tr("Arrows"), tr("Select; with Shift, pan. While moving a cassette, choose where to.")},
                         {tr("Page Up, Page Down"), tr("The previous or next archiver.")},
                         {tr("M"), tr("Move the selected cassette. The menus show the other keys.")},
                         {tr("Enter"), tr("Confirm the move.")},
                         {tr("Escape"), tr("Drop the move, or the selection.")}});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->show();
}

void Help::showShortcuts(const QWidget& menus, QWidget* parent)
{
    QList<QStringList> rows;
    const std::function<void(const QWidget&, const QString&)> gather = [&](const QWidget& menu, const QString& title) {
        for (const QAction* action : menu.actions()) {
            if (action->menu())
                gather(*action->menu(), title.isEmpty() ? parts::withoutMnemonic(action->text()) : title);
            else if (!action->shortcut().isEmpty())
                rows << QStringList{title, parts::withoutMnemonic(action->text()),
                                    action->shortcut().toString(QKeySequence::NativeText)};
        }
    };
    gather(menus, {});
    const auto cell = [rows](int column) { return [rows, column](int row) { return rows[row][column]; }; };
    auto* list = new ListView("shortcuts", tr("Keyboard shortcuts"),
                              {{tr("Menu"), QString(14, u'n'), cell(0)},
                               {tr("Action"), {}, cell(1)},
                               {tr("Key"), QString(18, u'n'), cell(2)}});
    list->setRowCount(static_cast<int>(rows.size()));

    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Keyboard shortcuts"));
    dialog->resize(theme::scaled(720), theme::scaled(740));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(list);
    layout->addWidget(parts::paragraph("quiet", tr("Single letters are typed without Shift. A capital or a digit "
                                                   "starts a search for a barcode, as a scanner's input does.")));
    layout->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->show();
}

void Help::showAbout(QWidget* parent)
{
    const QFileInfo readme(QCoreApplication::applicationDirPath() + "/../share/doc/tapeyard/README.md");
    const QString manual =
        readme.exists() ? "\n\n" + tr("The manual begins at %1").arg(readme.canonicalFilePath()) : "";
    parts::showMessage(parent, tr("About Tapeyard"),
                       tr("Tapeyard %1\nA console for robotic tape archivers joined by wagons.\n\n"
                          "Its migration policies follow Nemoto and Kitsuregawa's scalable tape archiver.\n\nThe "
                          "German and Japanese texts were translated by a language model.")
                               .arg(QCoreApplication::applicationVersion()) +
                           manual);
}

} // namespace tapeyard
