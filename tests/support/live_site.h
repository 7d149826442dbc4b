#pragma once

#include "control/run.h"
#include "live/live_session.h"
#include "scsi/virtual/virtual_library.h"
#include "support/files.h"

#include <QJsonArray>

namespace tapeyard::test {

/// Short, so that tests do not wait, but never what a slow machine would run into where an answer is expected.
const QByteArray briskTimings =
    "[watch]\ninterval = \"20ms\"\n[timeout]\nquiet = \"300ms\"\nsettle = \"5s\"\nready = \"100ms\"\n";

inline QString placeIn(const QJsonObject& status, const QString& barcode)
{
    for (const QJsonValue cassette : status["cassettes"].toArray()) {
        if (cassette["barcode"] == barcode)
            return cassette["place"].toString();
    }
    return "outside";
}

/// Virtual libraries A and B of 8 slots, 2 drives and 2 ports, with a wagon between their second ports. A holds
/// AAA001L8 to AAA003L8 and a cleaner in its first slots, and B holds BBB001L8.
struct VirtualSite {
    explicit VirtualSite(const QByteArray& control = "manual", const QByteArray& wagonKeys = {})
        : a(create("a", {"AAA001L8", "AAA002L8", "AAA003L8", "CLN001CU"})), b(create("b", {"BBB001L8"})),
          path(scratch.write("site.toml", "state = \"state.sqlite\"\ncontrol = \"" + control + "\"\n" + briskTimings +
                                              "[[archiver]]\nname = \"A\"\nchanger = \"virtual:a\"\n"
                                              "[[archiver]]\nname = \"B\"\nchanger = \"virtual:b\"\n"
                                              "[[wagon]]\nbetween = [\"A\", \"B\"]\nports = [2, 2]\n" +
                                              wagonKeys))
    {
    }

    static int count(const scsi::VirtualLibrary& library, scsi::Opcode opcode)
    {
        return static_cast<int>(
            std::ranges::count(library.received(), opcode, [](const auto& one) { return one.command.opcode(); }));
    }

    Scratch scratch;
    scsi::VirtualLibrary a;
    scsi::VirtualLibrary b;
    QString path;

private:
    scsi::VirtualLibrary create(const QString& name, const QStringList& barcodes) const
    {
        return scsi::VirtualLibrary::create(scratch.path(name), {.slotCount = 8, .barcodes = barcodes});
    }
};

/// A program that has a live site open.
class Controller {
public:
    explicit Controller(const QString& path, const QStringList& settings = {})
        : session(std::make_shared<live::Ledger>(readSite({.site = path, .settings = settings}), Control::Automatic),
                  false)
    {
        QObject::connect(&session, &Session::notice, [this](const QString& text) { notices += text + u'\n'; });
    }

    /// Returns at once; the answer appears later.
    std::shared_ptr<std::optional<live::Answer>> begin(const QString& words, live::Instruction instruction = {})
    {
        instruction.operands = words.split(u' ');
        instruction.verb = instruction.operands.takeFirst();
        instruction.who = "tester";
        auto answer = std::make_shared<std::optional<live::Answer>>();
        session.instruct(instruction, [answer](const live::Answer& given) { *answer = given; });
        return answer;
    }

    static live::Answer await(const std::shared_ptr<std::optional<live::Answer>>& answer)
    {
        return QTest::qWaitFor([&] { return answer->has_value(); }, 30'000)
                   ? **answer
                   : live::Answer{live::Answer::Status::Failed, "no answer"};
    }

    live::Answer ask(const QString& words, const live::Instruction& options = {})
    {
        return await(begin(words, options));
    }
    /// Empty if it was done.
    QString failureOf(const QString& words, const live::Instruction& options = {})
    {
        const live::Answer answer = ask(words, options);
        return answer.status == live::Answer::Status::Done ? QString() : answer.message;
    }
    QString placeOf(const QString& barcode) { return placeIn(ask("status").data, barcode); }

    QStringList concerns()
    {
        QStringList texts;
        for (const QJsonValue concern : ask("status").data["concerns"].toArray())
            texts << concern["text"].toString();
        return texts;
    }

    /// Its entry in the status.
    QJsonObject cassette(const QString& barcode)
    {
        for (const QJsonValue entry : ask("status").data["cassettes"].toArray()) {
            if (entry["barcode"] == barcode)
                return entry.toObject();
        }
        return {};
    }

    QString notices;
    live::LiveSession session;
};

} // namespace tapeyard::test

#define VERIFY_DONE(controller, ...) QCOMPARE((controller).failureOf(__VA_ARGS__), QString())
#define TRY_VERIFY_CONCERN(controller, text)                                                                           \
    QTRY_VERIFY2_WITH_TIMEOUT((controller).concerns().join(u'\n').contains(text),                                      \
                              qPrintable((controller).concerns().join(u'\n')), 30'000)
