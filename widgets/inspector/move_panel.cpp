#include "widgets/inspector/move_panel.h"

#include "input/input_error.h"
#include "widgets/shared/parts.h"
#include "words/place_syntax.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>

namespace tapeyard {

MovePanel::MovePanel(Desk& desk, QWidget* parent)
    : QFrame(parent), desk_(desk), heading_(parts::paragraph("quiet")), destination_(new QLineEdit),
      headline_(parts::paragraph("strong")), verdict_(parts::paragraph()), notes_(parts::paragraph("small")),
      confirm_(new QPushButton(tr("Move")))
{
    setObjectName("movePanel");
    destination_->setObjectName("destination");
    destination_->setAccessibleName(tr("Destination"));
    verdict_->setObjectName("verdict");
    confirm_->setObjectName("confirmMove");
    confirm_->setProperty("role", "primary");
    auto* drop = new QPushButton(tr("Cancel"));
    drop->setObjectName("dropMove");

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(confirm_);
    buttons->addWidget(drop);
    auto* layout = new QVBoxLayout(this);
    for (QWidget* part : std::initializer_list<QWidget*>{heading_, destination_, headline_, verdict_, notes_})
        layout->addWidget(part);
    layout->addLayout(buttons);
    hide();

    connect(&desk, &Desk::draftChanged, this, &MovePanel::takeDraft);
    connect(destination_, &QLineEdit::textEdited, this, &MovePanel::takeTyping);
    connect(destination_, &QLineEdit::returnPressed, &desk, &Desk::confirm);
    connect(confirm_, &QPushButton::clicked, &desk, &Desk::confirm);
    connect(drop, &QPushButton::clicked, this, [this] { desk_.setDraft({}); });
}

void MovePanel::takeDraft()
{
    const std::optional<Draft>& draft = desk_.draft();
    const bool wasHidden = isHidden();
    setVisible(draft.has_value());
    if (!draft || typing_)
        return;
    const Site& site = *desk_.snapshot()->site;
    typingError_.clear();
    destination_->setText(draft->target ? PlaceSyntax::write(site, *draft->target) : QString());
    destination_->setPlaceholderText(
        tr("%1, %1/slot/1 or %1/drive/0")
            .arg(desk_.snapshot()->narrator().name(ArchiverId(site.archivers().size() - 1))));
    if (wasHidden && !draft->target && !draft->dragging)
        destination_->setFocus();
    refresh();
}

void MovePanel::takeTyping(const QString& text)
{
    if (!desk_.draft())
        return;
    std::optional<Target> target;
    typingError_.clear();
    try {
        const Site& site = *desk_.snapshot()->site;
        const Place place = desk_.snapshot()->yard.cassettes[desk_.draft()->cassette].place;
        if (!text.trimmed().isEmpty())
            target = PlaceSyntax::parse(site, text, site.archiverOf(place));
    } catch (const InputError& error) {
        typingError_ = error.message();
    }
    const QScopedValueRollback typing(typing_, true);
    desk_.setDraft(Draft{desk_.draft()->cassette, target});
    refresh();
}

void MovePanel::refresh()
{
    if (!desk_.draft())
        return;
    const std::optional<Preview> preview = desk_.preview();
    heading_->setText(tr("Move %1 to").arg(desk_.snapshot()->narrator().name(desk_.draft()->cassette)));
    headline_->setText(preview ? preview->headline : QString());
    headline_->setVisible(preview.has_value());
    const QString hint = typingError_.isEmpty() ? tr("Type a place, click one, or use the arrow keys.") : typingError_;
    verdict_->setText(preview ? preview->verdict : hint);
    parts::setRole(*verdict_, preview && !preview->possible ? "problem" : "quiet");
    notes_->setText(preview ? preview->notes.join(u'\n') : QString());
    notes_->setVisible(!notes_->text().isEmpty());
    confirm_->setEnabled(preview && preview->possible);
    confirm_->setToolTip(parts::tooltip(confirm_->isEnabled() ? tr("Order the move (Enter)") : verdict_->text()));
}

} // namespace tapeyard
