#pragma once

#include "widgets/shared/desk.h"

#include <QElapsedTimer>
#include <QFrame>

namespace tapeyard {

class ConditionBox;
class FigureTile;
class SiteTitle;

/// The strip across the top: which site this is, its mode and clock, the key figures, and what is amiss.
class HeaderBar : public QFrame {
    Q_OBJECT

public:
    explicit HeaderBar(Desk& desk, QWidget* parent = nullptr);

signals:
    void alarmsWanted();

private:
    void refresh();
    void refreshFigures(const Snapshot& snapshot);

    Desk& desk_;
    SiteTitle* title_;
    FigureTile* waiting_;
    FigureTile* response_;
    FigureTile* accesses_;
    FigureTile* loaded_;
    FigureTile* busy_;
    FigureTile* hits_;
    FigureTile* migrations_;
    FigureTile* spread_;
    ConditionBox* condition_;
    QElapsedTimer sinceFigures_;
};

} // namespace tapeyard
