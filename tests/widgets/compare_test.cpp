#include "console.h"
#include "support/test_main.h"
#include "widgets/compare/compare_page.h"
#include "widgets/compare/comparison_model.h"
#include "widgets/shared/plot.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QLineEdit>
#include <QTableView>
#include <QToolTip>

using namespace tapeyard;
using test::Console;

class CompareTest : public QObject {
    Q_OBJECT

    test::Scratch scratch_;

    static bool openCompare(Console& console, int requests = 400)
    {
        const bool opened = console.open(
            {.site = ":/examples/sixteen.toml", .settings = {QString("workload.requests=%1").arg(requests)}});
        console.clickButton("compareScreenButton");
        return opened && console.part<ComparePage>().isVisible();
    }

    static void toggle(Console& console, const char* name)
    {
        auto& box = console.part<QCheckBox>(name);
        Console::settle();
        console.click(box.mapTo(&console.window, QPoint(6, box.height() / 2)));
    }

    static void fillIn(Console& console, const char* field, const QByteArray& text)
    {
        console.click(console.part<QLineEdit>(field));
        console.key(Qt::Key_A, Qt::ControlModifier);
        console.type(text);
    }

private slots:
    void comparesExportsAndOpensARun()
    {
        Console console({1920, 1080});
        QVERIFY(openCompare(console));
        const QAbstractItemModelTester tester(&console.part<ComparisonModel>());
        toggle(console, "declustering");
        toggle(console, "archiver.drives+=2");
        fillIn(console, "loads", "1 2");
        console.clickButton("runComparisonButton");
        TRY_VERIFY_SHOWS(console, "compareStatus", "24 runs done.");

        auto& table = console.part<QTableView>("comparisonTable");
        QCOMPARE(table.model()->rowCount(), 8);
        QCOMPARE(table.model()->index(7, 0).data(), "adaptive, Two more drives in each archiver");
        VERIFY_CONTAINS(table.model()->index(7, 2).data().toString(), " ± ");
        const QList<Plot*> plots = console.part<ComparePage>().findChildren<Plot*>();
        for (const Plot* plot : plots)
            QCOMPARE(plot->data().curves.size(), 4);

        Console::settle();
        const PlotData::Point point = plots.front()->data().curves.front().points.back();
        QTest::mouseMove(console.handle(), plots.front()->mapTo(&console.window, plots.front()->positionOf(point)));
        QTRY_VERIFY(QToolTip::text().contains(point.description));
        QToolTip::hideText();

        QVERIFY(test::saveAs(console, "exportCsvButton", scratch_.path("figures")));
        QTRY_COMPARE(test::contentOf(scratch_.path("figures.csv")).count('\n'), 9);
        QVERIFY(test::saveAs(console, "exportPngButton", scratch_.path("charts.png")));
        QTRY_VERIFY(QImage(scratch_.path("charts.png")).width() > 2000);

        console.click(table.viewport()->mapTo(&console.window, table.visualRect(table.model()->index(5, 0)).center()));
        VERIFY_CONTAINS(plots[1]->data().title, "load 2×");
        console.clickButton("openRunButton");
        QTRY_COMPARE(console.snapshot().policyName, "plain");
        QCOMPARE(console.yard().drives.size(), 64);
        QVERIFY(console.floor().isVisible());

        // Looking at a run does not make it the base of the next comparison.
        console.clickButton("compareScreenButton");
        QCOMPARE(table.model()->rowCount(), 8);
        toggle(console, "archiver.drives+=2");
        console.key(Qt::Key_F5);
        TRY_VERIFY_SHOWS(console, "compareStatus", "12 runs done.");
        console.clickButton("openRunButton");
        QTRY_COMPARE(console.yard().drives.size(), 32);
    }

    void saysWhatIsWrongAndCanBeCancelled()
    {
        Console console;
        QVERIFY(openCompare(console, 40'000));
        fillIn(console, "ownChange", "drive.laod=3s");
        console.key(Qt::Key_Return);
        TRY_VERIFY_SHOWS(console, "compareStatus", "the nearest is drive.load");

        fillIn(console, "ownChange", "drive.load=3s");
        console.clickButton("runComparisonButton");
        TRY_VERIFY_SHOWS(console, "compareStatus", "of 54 runs done");
        console.clickButton("cancelComparisonButton");
        TRY_VERIFY_SHOWS(console, "compareStatus", "Cancelled");
        QVERIFY(console.part<QPushButton>("runComparisonButton").isEnabled());
        VERIFY_CONTAINS(console.part<QPushButton>("exportCsvButton").toolTip(), "Run a comparison first");
    }

    void siteWithNoRequestsSaysWhatToDo()
    {
        Console console;
        QVERIFY(console.open({.site = test::writeSmallSite(scratch_)}));
        console.clickButton("compareScreenButton");
        TRY_VERIFY_SHOWS(console, "comparePage", "Open a trace, or generate some");
        QVERIFY(!console.part<QPushButton>("runComparisonButton").isEnabled());
    }
};

TAPEYARD_TEST(CompareTest);
#include "compare_test.moc"
