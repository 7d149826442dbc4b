#include "widgets/window/help.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QDialog>
#include <QDialogButtonBox>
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
            {{tr("Coloured slot"), tr("A cassette; the brighter, the more it is requested. A dot marks a pinned one.")},
             {tr("Dark slot"), tr("Empty. With an outline, it is kept for a cassette that is away.")},
             {tr("Bar by the name"), tr("The archiver's heat for each working drive. The mark is the site's mean.")},
             {tr("Block on the rail"), tr("The robot.")},
             {tr("Box on a track"), tr("A wagon between two archivers.")}});
    section(tr("Mouse"), {{tr("Drag a cassette"), tr("Move it to a slot, a drive, or another archiver's name.")},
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

void Help::showAbout(QWidget* parent)
{
    parts::showMessage(parent, tr("About Tapeyard"),
                       tr("Tapeyard %1\nA console for robotic tape archivers joined by wagons.\n\n"
                          "Its migration policies follow Nemoto and Kitsuregawa's scalable tape archiver.")
                           .arg(QCoreApplication::applicationVersion()));
}

} // namespace tapeyard
