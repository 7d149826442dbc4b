#include "support/files.h"
#include "support/test_main.h"
#include "support/test_site.h"
#include "words/csv.h"
#include "words/figures.h"
#include "words/narrator.h"
#include "words/place_syntax.h"

#include <QSet>

using namespace tapeyard;

class WordsTest : public QObject {
    Q_OBJECT

private slots:
    void writesTimesInHumanUnits()
    {
        QCOMPARE(Figure::duration(42400ms), "42s");
        QCOMPARE(Figure::duration(362s), "6m 02s");
        QCOMPARE(Figure::duration(190min), "3h 10m");
        QCOMPARE(Figure::duration(52h), "2d 4h");
        QCOMPARE(Figure::duration(72h), "3d");
    }

    void calendarReadsWhatItWrites()
    {
        const Time time(12 * oneDay + 14h + 32min + 7s);
        QCOMPARE(Calendar().moment(time), "day 12  14:32:07");
        QCOMPARE(Calendar(1'313'712'000s).moment(time), "2011-08-31  14:32:07");
        for (const Calendar& calendar : {Calendar(), Calendar(1'313'712'958s)}) {
            QCOMPARE(calendar.parse(calendar.moment(time)), time);
            QCOMPARE(calendar.parse("3d12h"), Time(84h));
            VERIFY_CONTAINS(test::errorOf([&] { calendar.parse("noon"); }), "is not a time such as");
        }
    }

    void placesRoundTripAndCountAsInMtx()
    {
        SiteSpec spec = test::chainOf(2, 3, 2);
        spec.archivers[1].ports = 1;
        const Site site(spec);
        for (const char* text : {"B", "B/slot/3", "B/drive/0", "B/port/1"})
            QCOMPARE(PlaceSyntax::write(site, PlaceSyntax::parse(site, text)), text);
        QVERIFY(PlaceSyntax::parse(site, "a slot 1").place == SlotId(0));
        QVERIFY(PlaceSyntax::parse(site, "A/drive/0").place == DriveId(0));
        for (const auto& [text, message] : {std::pair("A/slot/0", "A has slots 1 to 3"),
                                            {"A/drive/2", "A has drives 0 to 1"},
                                            {"A/port/1", "A has no ports"},
                                            {"C", "“C” is not an archiver"}})
            VERIFY_CONTAINS(test::errorOf([&, typed = text] { PlaceSyntax::parse(site, typed); }), message);
    }

    void givesReasonsInWords()
    {
        test::TestSite site(test::chainOf(2, 1, 1));
        const Narrator narrator(site.site(), site.scenario()->catalogue);
        const Reason hotter{.kind = Reason::Kind::Hotter, .amount = 0.96F};
        QCOMPARE(narrator.what(site.slot(1, 1), site.slot(0, 1), hotter), "balanced from B to A");
        QCOMPARE(narrator.why(site.slot(1, 1), site.slot(0, 1), hotter), "B was 96 % hotter per working drive");
    }

    void hasAWordForEachOfTheTenDriveStates()
    {
        QSet<QString> words{Narrator::state({.condition = DriveCondition::Failed}),
                            Narrator::state({.condition = DriveCondition::Offline})};
        for (int activity = 0; activity <= static_cast<int>(DriveActivity::Ejecting); ++activity)
            words << Narrator::state({.activity = static_cast<DriveActivity>(activity)});
        QCOMPARE(words, QSet<QString>({"empty", "loading", "idle", "seeking", "reading", "writing", "rewinding",
                                       "ejecting", "failed", "offline"}));
    }

    void textStaysTextInCsv()
    {
        QCOMPARE(csvText("plain"), "plain");
        QCOMPARE(csvText("a,\"b\""), "\"a,\"\"b\"\"\"");
        QCOMPARE(csvText("=1+1"), "\"'=1+1\"");
    }
};

TAPEYARD_TEST(WordsTest);
#include "words_test.moc"
