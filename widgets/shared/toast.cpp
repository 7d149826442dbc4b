#include "widgets/shared/toast.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QEvent>

namespace tapeyard {

Toast::Toast(QWidget* parent) : QLabel(parent)
{
    setObjectName("toast");
    setTextFormat(Qt::PlainText);

    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &QWidget::hide);
    parent->installEventFilter(this);
}

void Toast::say(const QString& text, bool isProblem)
{
    setText(text);
    parts::setRole(*this, isProblem ? "problem" : "");
    place();
    setVisible(!text.isEmpty());
    raise();
    timer_.start(std::chrono::milliseconds(3000 + 45 * text.size()));
}

bool Toast::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize && isVisible())
        place();
    return false;
}

void Toast::place()
{
    const int room = control_ ? control_->x() - theme::scaled(6) : parentWidget()->width();
    if (summary_)
        setMinimumWidth(std::min(summary_->sizeHint().width(), summary_->width()));
    setWordWrap(false);
    // What lies between the two is covered whole or not at all.
    const bool overruns = summary_ && sizeHint().width() > summary_->width();
    const int width = overruns ? room : std::min(sizeHint().width(), room);
    setWordWrap(width < sizeHint().width());
    const int height = wordWrap() ? heightForWidth(width) : sizeHint().height();
    setGeometry(0, 0, width, height);
}

} // namespace tapeyard
