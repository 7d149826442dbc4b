#pragma once

#include <QKeySequence>
#include <QString>

#include <functional>

class QAction;
class QDialogButtonBox;
class QLabel;
class QPushButton;
class QScrollArea;
class QWidget;

/// Small pieces that every screen is built from. All of them show users' text as text, never as markup.
namespace tapeyard::parts {

/// `role` picks a look from the style sheet, such as "title" or "quiet".
QLabel* label(const char* role = "", const QString& text = {});
/// Wraps its text, and never makes its parent wider.
QLabel* paragraph(const char* role = "", const QString& text = {});
/// Frameless, and only up and down.
QScrollArea* scroller(QWidget* content, Qt::FocusPolicy focus);
void setRole(QWidget& widget, const char* role);

/// Belongs to `owner`, whose window gets the shortcut. `name` is the object's name.
QAction* action(QWidget* owner, const char* name, const QString& text, const QKeySequence& shortcut = {});

/// Follows the action's state and tooltip, and shows its icon or else its short text.
QPushButton* button(QAction* action, const char* role = "");

/// Enables the action if `obstacle` is empty; otherwise disables it, and its tooltip says why.
void enableUnless(QAction& action, const QString& obstacle);

/// Tooltips guess whether they hold markup; this makes sure that they do not.
QString tooltip(const QString& text);
/// In a menu, a single ampersand would mark a shortcut.
QString menuText(QString text);

/// A menu's text without its mnemonic, which Japanese puts in brackets.
QString withoutMnemonic(QString text);

/// These three return at once. The last two call back only if the operator agrees.
void showMessage(QWidget* parent, const QString& title, const QString& text);
/// Has Enter press this button. Otherwise the dialog gives that to whichever comes first, which can be Cancel.
void makeDefault(QDialogButtonBox& buttons, QPushButton& button);

/// Cancel is the default, so that a stray Enter agrees to nothing.
void confirm(QWidget* parent, const QString& title, const QString& text, const QString& yes,
             const std::function<void()>& agreed);
/// These two call back with the path. `suggestion` is a name, whose suffix is added to one that has none.
void askWhereToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                    const std::function<void(const QString&)>& chosen);
void askWhatToOpen(QWidget* parent, const QString& title, const QString& filter, const QString& folder,
                   const std::function<void(const QString&)>& chosen);
/// Stays open, showing the complaint, for as long as `take` returns one.
void askForText(QWidget* parent, const QString& title, const QString& prompt, const QString& text,
                const std::function<QString(const QString&)>& take);

} // namespace tapeyard::parts
