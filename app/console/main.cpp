#include "common/arguments.h"
#include "input/input_error.h"
#include "input/quantities.h"
#include "widgets/alarms/metrics_writer.h"
#include "widgets/compare/compare_page.h"
#include "widgets/shared/preferences.h"
#include "widgets/shared/theme.h"
#include "widgets/wall/wall_window.h"
#include "widgets/window/main_window.h"
#include "widgets/window/run_opener.h"
#include "widgets/window/screens.h"
#include "widgets/workload/workload_page.h"

#include <QApplication>
#include <QImageWriter>
#include <QRegularExpression>
#include <QScreen>
#include <QTimer>

#include <algorithm>
#include <array>

namespace tapeyard {

namespace {

class Console {
    Q_DECLARE_TR_FUNCTIONS(Console)

public:
    explicit Console(bool hasDisplay)
    {
        arguments_.setApplicationDescription(tr("A console for robotic tape archivers joined by wagons."));
        arguments_.addPositionalArgument(tr("SITE"),
                                         tr("A site file, or saved mtx status output. Without one, a "
                                            "simulated site opens."),
                                         tr("[SITE]"));
        arguments_.addRunOptions();
        arguments_.addOptions({
            {"at", tr("Start this long after the first request, as in 3d12h."), tr("DURATION")},
            {"page", tr("The screen to show, such as floor, requests or alarms."), tr("NAME")},
            {"size", tr("The window's size, as in 1920x1080."), tr("WxH")},
            {"theme", tr("dark or light."), tr("NAME")},
            {"wall",
             tr("Fill the screen with a display that only watches, and is legible from across the room. Esc ends it.")},
            {"screen", tr("The screen for --wall, counting from 1."), tr("N")},
            {"metrics", tr("Keep Prometheus metrics in this file."), tr("FILE.prom")},
            {"screenshot", tr("Save the window as a picture, and exit. Needs no display."), tr("FILE.png")},
        });
        arguments_.read(QApplication::arguments(), 0, 1);

        if (!hasDisplay && !arguments_.isSet("screenshot"))
            throw InputError(tr("There is no display to open the window on. Use --screenshot, or tapeyard-cli."));
    }

    int run()
    {
        const bool takesPicture = arguments_.isSet("screenshot");
        RunOptions options = arguments_.runOptions();
        Cue cue;
        if (options.site.isEmpty()) {
            options.site = MainWindow::demoOptions().site;
            cue = options.trace.isEmpty() ? MainWindow::demoCue() : cue;
        }
        if (arguments_.isSet("at"))
            cue.at = Time(located("--at", [&] { return Quantity::seconds(arguments_.value("at").toStdString()); }));
        cue.playing = !takesPicture;

        chooseLook();
        return arguments_.isSet("wall") ? runWall(options, cue) : runWindow(options, cue);
    }

private:
    /// A picture is the same for everyone, whatever they prefer.
    void chooseLook() const
    {
        const QString name = arguments_.value("theme");
        if (arguments_.isSet("theme") && name != "dark" && name != "light")
            throw InputError("--theme", tr("%1 is not one of: %2").arg(inQuotes(name), "dark, light"));
        const bool prefersLight =
            name.isEmpty() && !arguments_.isSet("screenshot") && preferences::get(preferences::lightTheme).toBool();
        theme::setLook(name == "light" || prefersLight ? theme::Look::Light : theme::Look::Dark);
    }

    int runWall(const RunOptions& options, Cue cue)
    {
        const QList<QScreen*> screens = QApplication::screens();
        const auto number =
            arguments_.isSet("screen")
                ? located("--screen",
                          [&] {
                              return Quantity::wholeNumber(arguments_.value("screen").toStdString(), 1, screens.size());
                          })
                : 1;
        WallWindow wall;
        MetricsWriter metrics(wall.desk(), nullptr);
        metrics.setFile(arguments_.value("metrics"));
        QObject::connect(&wall, &WallWindow::openFailed, &wall, [&](const QString& message) {
            Arguments::printError(message);
            if (arguments_.isSet("screenshot"))
                QApplication::exit(BadInput);
        });
        if (arguments_.isSet("screenshot")) {
            QObject::connect(&wall.desk(), &Desk::snapshotChanged, &wall, [&] {
                if (isTimeForPicture(*wall.desk().snapshot()))
                    takePicture(wall);
            });
        }
        wall.watch(options, cue);
        if (arguments_.isSet("screenshot") || arguments_.isSet("size")) {
            wall.resize(windowSize());
            wall.show();
        } else {
            wall.setScreen(screens[number - 1]);
            wall.setGeometry(screens[number - 1]->geometry());
            wall.showFullScreen();
        }
        return QApplication::exec();
    }

    int runWindow(const RunOptions& options, Cue cue)
    {
        const bool takesPicture = arguments_.isSet("screenshot");
        MainWindow window(windowSize());
        if (!takesPicture)
            window.restore();
        if (arguments_.isSet("size"))
            window.resize(windowSize());
        window.metrics().setFile(arguments_.value("metrics"));
        if (const QString page = arguments_.value("page"); arguments_.isSet("page")) {
            if (!window.screens().names().contains(page))
                throw InputError("--page",
                                 tr("%1 is not one of: %2").arg(inQuotes(page), window.screens().names().join(", ")));
            window.screens().showScreen(page);
        }
        bool hasOpened = false;
        QObject::connect(&window.desk(), &Desk::siteChanged, &window, [&] { hasOpened = true; });
        QObject::connect(&window.workload(), &WorkloadPage::finished, &window, [&] { hasOpened = true; });
        // A mistake on the command line is answered there; later ones are answered in the window.
        QObject::connect(&window, &MainWindow::openFailed, &window, [&](const QString& message) {
            Arguments::printError(message);
            if (!hasOpened)
                QApplication::exit(BadInput);
        });
        if (takesPicture) {
            window.opener().setUnattended();
            QObject::connect(&window.desk(), &Desk::snapshotChanged, &window, [&] { takePictureWhenSettled(window); });
            QObject::connect(&window.opener(), &RunOpener::outgrewExample, &window,
                             [&] { takePictureWhenAnalysed(window); });
        }
        window.opener().open(options, cue);
        window.show();
        return QApplication::exec();
    }

    QSize windowSize() const
    {
        if (!arguments_.isSet("size")) {
            const QSize usual(1920, 1080);
            return arguments_.isSet("screenshot")
                       ? usual
                       : QApplication::primaryScreen()->availableSize().boundedTo(usual * 2) * 0.92;
        }
        const QRegularExpressionMatch match =
            QRegularExpression(R"(^(\d{3,4})[xX×](\d{3,4})$)").match(arguments_.value("size"));
        if (!match.hasMatch())
            throw InputError("--size",
                             tr("%1 is not a size such as 1920x1080").arg(inQuotes(arguments_.value("size"))));
        return {match.captured(1).toInt(), match.captured(2).toInt()};
    }

    /// True once, when the site has settled.
    bool isTimeForPicture(const Snapshot& snapshot)
    {
        const bool isSettled =
            snapshot.playback ? snapshot.playback->indexed && !snapshot.playback->seeking : !snapshot.live->starting;
        return isSettled && !std::exchange(pictureTaken_, true);
    }

    void takePictureWhenAnalysed(MainWindow& window)
    {
        QObject::connect(&window.workload(), &WorkloadPage::finished, &window,
                         [this, &window] { takePicture(window); });
    }

    void takePictureWhenSettled(MainWindow& window)
    {
        if (!isTimeForPicture(*window.desk().snapshot()))
            return;
        if (window.workload().isWorking())
            return takePictureWhenAnalysed(window);
        if (arguments_.value("page") != "compare")
            return takePicture(window);
        QObject::connect(&window.compare(), &ComparePage::finished, &window, [this, &window] { takePicture(window); });
        window.compare().start();
    }

    void takePicture(QWidget& window)
    {
        // Layouts settle over a few turns of the event loop, and a list is filled a moment after its snapshot.
        QTimer::singleShot(arguments_.isSet("page") ? 900ms : 100ms, &window, [this, &window] {
            QImageWriter writer(arguments_.value("screenshot"));
            const bool saved = writer.write(window.grab().toImage());
            if (!saved)
                Arguments::printError(tr("%1: %2").arg(writer.fileName(), writer.errorString()));
            QApplication::exit(saved ? Done : Failed);
        });
    }

    Arguments arguments_;
    bool pictureTaken_ = false;
};

QtMessageHandler usualHandler = nullptr;

/// Qt warns of things that the offscreen platform lacks, and that a picture does not need.
void dropOffscreenWarnings(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    if (!message.startsWith("This plugin does not support") && !message.contains("XDG_RUNTIME_DIR"))
        usualHandler(type, context, message);
}

} // namespace

} // namespace tapeyard

int main(int argc, char** argv)
{
    using namespace tapeyard;
    // Without a display Qt would abort, before --help or --screenshot could be handled.
    const bool hasDisplay =
        !std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, qEnvironmentVariableIsEmpty);
    // A picture needs none, even where DISPLAY names one that is gone.
    const bool takesPicture =
        std::any_of(argv, argv + argc, [](std::string_view word) { return word.starts_with("--screenshot"); });
    if (!hasDisplay || (takesPicture && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    if (qgetenv("QT_QPA_PLATFORM") == "offscreen")
        usualHandler = qInstallMessageHandler(dropOffscreenWarnings);
    const QApplication application(argc, argv);
    try {
        Arguments::setUpApplication("tapeyard",
                                    takesPicture ? QString() : preferences::get(preferences::language).toString());
        return Console(hasDisplay).run();
    } catch (const InputError& error) {
        Arguments::printError(error.message());
        return BadInput;
    }
}
