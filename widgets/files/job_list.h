#pragma once

#include "widgets/shared/desk.h"

#include <QFrame>

class QBoxLayout;
class QLabel;
class QProgressBar;
class QPushButton;

namespace tapeyard {

/// "12 of 40 files · 1.2 GB of 4.0 GB · 310 MB/s · 9s left"
QString describeProgress(const JobStatus& job);

/// A live site's jobs with data: how far each is, how fast it goes, and what went wrong.
class JobList : public QFrame {
    Q_OBJECT

public:
    explicit JobList(Desk& desk, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Card {
        QWidget* widget;
        QLabel* title;
        QProgressBar* bar;
        QLabel* figures;
        QLabel* activity;
        QPushButton* problems;
        QPushButton* cancel;
    };

    void refresh();
    void addCard();
    void fill(const Card& card, const JobStatus& job) const;
    void showProblems(const JobStatus& job);

    Desk& desk_;
    QLabel* empty_;
    QBoxLayout* column_;
    std::vector<Card> cards_;
    std::vector<JobStatus> jobs_; ///< As they are shown.
};

} // namespace tapeyard
