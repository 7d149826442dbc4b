#pragma once

#include <QProcess>
#include <QTemporaryDir>

#include <stdexcept>

namespace tapeyard::test {

/// Libraries in a private tgtd on loopback, for as long as this object lives. Failures throw, which fails the test.
///
/// Libraries count from 1. Element addresses: robot 1, ports from 10, drives from 500, slots from 1000. By default
/// there are two libraries of 8 slots, 2 drives and 2 ports, holding 010001L8 to 010005L8 and 020001L8 to 020005L8.
class TgtRig {
public:
    /// Takes the options of `vtl up`.
    explicit TgtRig(const QStringList& options = {})
    {
        // Its input closes when this process ends, however that happens, so no tgtd is left behind.
        keeper_.start("setsid", {"sh", "-c", R"(read -r _; exec "$0" down "$1")", script("vtl"), folder()});
        keeper_.waitForStarted();
        urls_ = vtl("up", options).split(u'\n');
    }
    ~TgtRig()
    {
        keeper_.closeWriteChannel();
        keeper_.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(TgtRig)

    /// The path of `vtl` or `with-sg`.
    static QString script(const QString& name) { return TAPEYARD_SOURCE_DIR "/tests/rig/" + name; }

    QString folder() const { return folder_.path(); }
    QString changer(int library) const { return url(QString("lib%1 changer ").arg(library)); }
    QString drive(int library, int number) const { return url(QString("lib%1 drive%2 ").arg(library).arg(number)); }
    QString portal() const { return changer(1).section(u'/', 0, 2); }

    /// The barcode in an element as tgt itself has it; empty if there is none.
    QString peek(int library, int address) const
    {
        return vtl("peek", {QString::number(library), QString::number(address)});
    }

    /// Runs a command of `vtl`, such as freeze, thaw, insert or carry, and returns what it prints.
    QString vtl(const QString& command, const QStringList& arguments = {}) const
    {
        QProcess process;
        process.start(script("vtl"), QStringList{command, folder()} + arguments);
        if (!process.waitForFinished(120'000) || process.exitCode() != 0)
            throw std::runtime_error("vtl " + command.toStdString() + ": " +
                                     process.readAllStandardError().toStdString());
        return QString::fromUtf8(process.readAllStandardOutput()).trimmed();
    }

private:
    QString url(const QString& unit) const { return urls_.filter(unit).value(0).mid(unit.size()); }

    QTemporaryDir folder_;
    QProcess keeper_;
    QStringList urls_;
};

} // namespace tapeyard::test
