#include "widgets/files/job_list.h"

#include "widgets/shared/parts.h"
#include "widgets/shared/theme.h"

#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QScrollArea>

namespace tapeyard {

namespace {

constexpr int barSteps = 1000;

double fractionDone(const JobStatus& job)
{
    if (job.bytesTotal > Bytes{})
        return static_cast<double>(job.bytesDone.count) / static_cast<double>(job.bytesTotal.count);
    return job.filesTotal > 0
               ? static_cast<double>(job.filesDone + job.filesFailed) / static_cast<double>(job.filesTotal)
               : 0;
}

} // namespace

QString describeProgress(const JobStatus& job)
{
    const auto total = static_cast<int>(job.filesTotal);
    QStringList parts;
    if (total > 0) {
        parts << (job.countsCassettes() ? JobList::tr("%L1 of %Ln cassette(s)", nullptr, total)
                                        : JobList::tr("%L1 of %Ln file(s)", nullptr, total))
                     .arg(job.filesDone);
    }
    if (job.bytesTotal > Bytes{} && job.state != JobStatus::State::Done)
        parts << JobList::tr("%1 of %2").arg(Figure::size(job.bytesDone), Figure::size(job.bytesTotal));
    else if (job.bytesDone > Bytes{})
        parts << Figure::size(job.bytesDone);
    if (!job.hasEnded() && job.rate > ByteRate{})
        parts << JobList::tr("%1/s").arg(Figure::size({std::llround(job.rate.bytesPerSecond)}));
    if (!job.hasEnded() && job.timeLeft)
        parts << JobList::tr("%1 left").arg(Figure::duration(*job.timeLeft));
    return parts.join(" · ");
}

JobList::JobList(Desk& desk, QWidget* parent)
    : QFrame(parent), desk_(desk),
      empty_(parts::paragraph("quiet", tr("What you archive, recall or verify shows here.")))
{
    setObjectName("jobList");
    setAccessibleName(tr("Jobs"));
    auto* list = new QWidget;
    column_ = new QVBoxLayout(list);
    column_->setContentsMargins({});
    column_->addWidget(empty_);
    column_->addStretch();
    QScrollArea* scroller = parts::scroller(list, Qt::TabFocus);
    scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(parts::label("title", tr("Jobs")));
    layout->addWidget(scroller, 1);
    connect(&desk, &Desk::snapshotChanged, this, &JobList::refresh);
}

void JobList::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void JobList::refresh()
{
    if (!isVisible())
        return;
    jobs_ = desk_.snapshot() && desk_.snapshot()->live ? desk_.snapshot()->live->jobs : std::vector<JobStatus>();
    while (cards_.size() < jobs_.size())
        addCard();
    for (std::size_t index = 0; index < cards_.size(); ++index) {
        cards_[index].widget->setVisible(index < jobs_.size());
        if (index < jobs_.size())
            fill(cards_[index], jobs_[index]);
    }
    empty_->setVisible(jobs_.empty());
}

void JobList::addCard()
{
    const std::size_t index = cards_.size();
    const Card& card =
        cards_.emplace_back(Card{new QFrame, parts::paragraph("strong"), new QProgressBar, parts::paragraph("small"),
                                 parts::paragraph("quiet"), new QPushButton, new QPushButton(tr("Cancel"))});
    card.widget->setObjectName("job");
    card.bar->setRange(0, barSteps);
    card.problems->setObjectName("jobProblems");
    card.cancel->setObjectName("cancelJob");
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {card.problems, card.cancel}) {
        button->setProperty("role", "slim");
        button->setFocusPolicy(Qt::TabFocus);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* lines = new QVBoxLayout(card.widget);
    lines->setContentsMargins({});
    lines->setSpacing(4);
    for (QWidget* part : std::initializer_list<QWidget*>{card.title, card.bar, card.figures, card.activity})
        lines->addWidget(part);
    lines->addLayout(buttons);
    column_->insertWidget(column_->count() - 1, card.widget);
    connect(card.problems, &QPushButton::clicked, this, [this, index] { showProblems(jobs_[index]); });
    connect(card.cancel, &QPushButton::clicked, this, [this, index] {
        if (live::LiveSession* session = desk_.liveSession())
            session->ask(live::CancelJob{jobs_[index].id});
    });
}

void JobList::fill(const Card& card, const JobStatus& job) const
{
    using State = JobStatus::State;
    const Snapshot& snapshot = *desk_.snapshot();
    card.title->setText(job.title);
    card.title->setToolTip(parts::tooltip(
        tr("%1\nAsked by %2 at %3").arg(job.title, job.who, snapshot.calendar.recent(job.askedAt, snapshot.now))));
    card.bar->setVisible(!job.hasEnded());
    card.bar->setValue(static_cast<int>(std::min(1.0, fractionDone(job)) * barSteps));
    card.bar->setAccessibleName(job.title);
    card.figures->setText(describeProgress(job));
    card.figures->setVisible(!card.figures->text().isEmpty());
    card.activity->setText(job.activity);
    parts::setRole(*card.activity,
                   job.state == State::Failed ? "problem" : (job.state == State::Waiting ? "warning" : "quiet"));
    card.problems->setVisible(!job.problems.empty());
    card.problems->setText(
        tr("%Ln problem(s)…", nullptr, static_cast<int>(std::max(job.filesFailed, std::ssize(job.problems)))));
    card.cancel->setVisible(!job.hasEnded());
    card.cancel->setEnabled(desk_.obstacle().isEmpty());
    card.cancel->setToolTip(parts::tooltip(desk_.obstacle()));
}

void JobList::showProblems(const JobStatus& job)
{
    QStringList lines;
    for (const JobStatus::Problem& problem : job.problems)
        lines << (problem.name.isEmpty() ? problem.cause : tr("%1: %2").arg(problem.name, problem.cause));
    if (job.filesFailed > lines.size())
        lines << tr("Only the first %L1 are listed.").arg(lines.size());
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Problems"));
    dialog->resize(theme::scaled(760), theme::scaled(380));
    auto* text = new QPlainTextEdit(lines.join(u'\n'));
    text->setReadOnly(true);
    text->setAccessibleName(tr("Problems"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(parts::paragraph("strong", job.title));
    layout->addWidget(text, 1);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->open();
}

} // namespace tapeyard
