#include "support/test_main.h"
#include "support/test_site.h"

using namespace tapeyard;
using namespace tapeyard::test;

class RequestsTest : public QObject {
    Q_OBJECT

    static QList<int> orderServed(const TestSite& site)
    {
        QList<int> ids;
        for (const RequestFinished& finished : site.served)
            ids << static_cast<int>(finished.request.id.index());
        return ids;
    }

    /// One drive, and a request for each of four cassettes; the later, the smaller.
    static void queueFour(TestSite& site)
    {
        const CassetteId first = site.stock(0, 4);
        for (int index = 0; index < 4; ++index)
            site.request(index * 1s, CassetteId(first.index() + index), {}, megabytes(100 - 10 * index));
        site.runUntil(100s);
    }

private slots:
    void aRaisedRequestGoesFirstUnderEveryPolicy()
    {
        for (const PolicyPreset& preset : policyPresets()) {
            TestSite site(chainOf(1, 6, 1), preset.policy);
            queueFour(site);
            QCOMPARE(site.perform(RaiseRequest{RequestId(0)})->kind, Refusal::Kind::NotWaiting);
            QVERIFY(!site.perform(RaiseRequest{RequestId(2)}));
            QCOMPARE(site.simulation().engine().waitingRequests().at(1).standing, WaitingRequest::Standing::Raised);
            FINISH(site);
            QCOMPARE(orderServed(site).mid(0, 2), QList({0, 2}));
        }
    }

    void aCancelledRequestEndsUnserved()
    {
        TestSite site(chainOf(1, 6, 1));
        queueFour(site);
        QVERIFY(!site.perform(CancelRequest{RequestId(1)}));
        QCOMPARE(site.perform(CancelRequest{RequestId(1)})->kind, Refusal::Kind::NotWaiting);
        FINISH(site);
        QCOMPARE(orderServed(site), QList({0, 2, 3}));
    }

    void thoseWhoFollowedACancelledRequestAreStillServed()
    {
        SiteSpec spec = chainOf(1, 6, 1);
        spec.disk.cache.size = megabytes(1000);
        TestSite site(spec);
        const CassetteId first = site.stock(0, 2);
        site.request(0s, first);
        const FileId file = site.request(1s, CassetteId(1)).file;
        site.again(2s, file);
        site.again(3s, file);
        site.runUntil(100s);
        QVERIFY(!site.perform(CancelRequest{RequestId(1)}));
        FINISH(site);
        QCOMPARE(orderServed(site), QList({0, 2, 3}));
    }

    void writesKeepTheirOrderAndCannotBeCancelled()
    {
        TestSite site(chainOf(1, 6, 1));
        site.request(0s, site.stock(0));
        site.stockBlank(0);
        for (const Duration at : {1s, 2s, 3s})
            site.write(at);
        site.runUntil(100s);
        QCOMPARE(site.perform(CancelRequest{RequestId(2)})->kind, Refusal::Kind::NotARead);
        QVERIFY(!site.perform(RaiseRequest{RequestId(3)}));
        FINISH(site);
        QCOMPARE(orderServed(site), QList({0, 1, 2, 3}));
    }

    void aNewPolicyReordersWhatWaits()
    {
        TestSite site(chainOf(1, 6, 1));
        queueFour(site);
        QVERIFY(!site.perform(ChangePolicy{{.order = Order::Sjf}}));
        FINISH(site);
        QCOMPARE(orderServed(site), QList({0, 3, 2, 1}));
    }
};

TAPEYARD_TEST(RequestsTest);
#include "requests_test.moc"
