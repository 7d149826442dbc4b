#include "live_console.h"
#include "support/programs.h"
#include "support/test_main.h"
#include "widgets/window/screens.h"

#include <QComboBox>
#include <QDirIterator>
#include <QHeaderView>
#include <QMenuBar>
#include <QXmlStreamReader>

using namespace tapeyard;
using test::Console;

class TranslationsTest : public QObject {
    Q_OBJECT

    struct Message {
        QString context;
        QString source;
        bool isPlural = false;
        bool isFinished = true;
        QStringList forms;
    };

    static QList<Message> messagesIn(const QString& path)
    {
        QList<Message> messages;
        QString context;
        QXmlStreamReader xml(test::contentOf(path));
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"name") {
                context = xml.readElementText();
            } else if (xml.name() == u"message") {
                messages << Message{context, {}, xml.attributes().hasAttribute("numerus")};
            } else if (xml.name() == u"source") {
                messages.back().source = xml.readElementText();
            } else if (xml.name() == u"translation" || xml.name() == u"numerusform") {
                messages.back().isFinished = messages.back().isFinished && !xml.attributes().hasAttribute("type");
                if (xml.name() == u"numerusform" || !messages.back().isPlural)
                    messages.back().forms << xml.readElementText();
            }
        }
        return messages;
    }

    static QSet<QString> matchesOf(const QString& pattern, const QString& text)
    {
        QSet<QString> found;
        for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
            found << match.captured(1);
        return found;
    }

    /// What a person can read or be told in these widgets and their actions.
    static QStringList textsBelow(const QWidget& root)
    {
        QStringList texts;
        for (const QAction* action : root.findChildren<QAction*>())
            texts << action->text() << action->iconText() << action->toolTip() << action->statusTip();
        for (const QWidget* widget : root.findChildren<QWidget*>()) {
            texts << widget->toolTip() << widget->accessibleName() << widget->windowTitle()
                  << widget->property("placeholderText").toString();
            if (!widget->inherits("QLineEdit"))
                texts << widget->property("text").toString();
            const auto* choice = qobject_cast<const QComboBox*>(widget);
            for (int index = 0; choice && index < choice->count(); ++index)
                texts << choice->itemText(index);
            const auto* header = qobject_cast<const QHeaderView*>(widget);
            for (int index = 0; header && header->orientation() == Qt::Horizontal && index < header->count(); ++index)
                texts << header->model()->headerData(index, Qt::Horizontal).toString();
        }
        return texts;
    }

    /// Two English words in a row, or a capitalised one alone. Names, keys and policies are neither.
    static QStringList englishAmong(QStringList texts)
    {
        static const QRegularExpression markup("<[^>]*>|mtx status");
        static const QRegularExpression english(R"((?<![\w./-])[A-Za-z]+ [a-z]{2,}(?![\w./=-])|^&?[A-Z][a-z&]{2,}…?$)");
        texts.removeDuplicates();
        texts.removeIf([](QString text) {
            return !english.match(text.remove(markup)).hasMatch() ||
                   QStringList{"Deutsch", "English", "Tapeyard", "Enter", "Esc"}.contains(text);
        });
        return texts;
    }

private slots:
    void cleanup() { installLanguage("en"); }

    void everyStringOfTheSourceIsTranslated()
    {
        const QStringList folders{test::sourcePath("app"), test::sourcePath("core"), test::sourcePath("widgets"),
                                  test::sourcePath("translations")};
        const test::Scratch scratch;
        const QString fresh = scratch.write("tapeyard_ja.ts", {});
        QFile::remove(fresh);
        QCOMPARE(test::runProgram(
                     LUPDATE, QStringList{"-silent", "-I", test::sourcePath(""), "-I", folders[0], "-I", folders[1]} +
                                  folders + QStringList{"-ts", fresh})
                     .status,
                 0);
        const QList<Message> wanted = messagesIn(fresh);
        QVERIFY(wanted.size() > 1000);

        // In some functions lupdate takes a return type's namespace for the class. Write Class::tr() there.
        QSet<QString> classes{"QObject"};
        for (const QString& folder : folders) {
            for (QDirIterator file(folder, {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
                 file.hasNext();)
                classes += matchesOf("(?|Q_DECLARE_TR_FUNCTIONS\\((\\w+)|(?:translate|NOOP)\\(\\s*\"(\\w+)|class "
                                     "(\\w+)[^{;]*\\{\\s*Q_OBJECT)",
                                     test::contentOf(file.next()));
        }
        for (const Message& message : wanted)
            QVERIFY2(classes.contains(message.context.section("::", -1)),
                     qPrintable(message.context + ": " + message.source));

        for (const QString language : {"de", "en", "ja"}) {
            QMap<QString, Message> known;
            for (const Message& message : messagesIn(test::sourcePath("translations/tapeyard_" + language + ".ts")))
                known[message.context + u'/' + message.source] = message;
            for (const Message& message : wanted) {
                const Message translated = known.value(message.context + u'/' + message.source);
                const QString place = language + ", " + message.context + ": " + message.source;
                QVERIFY2((language == "en" && !message.isPlural) ||
                             (translated.isFinished && !translated.forms.isEmpty()),
                         qPrintable(place));
                for (const QString& form : translated.forms)
                    QVERIFY2(!form.isEmpty() &&
                                 matchesOf(R"(%L?([\dn]))", form) == matchesOf(R"(%L?([\dn]))", message.source),
                             qPrintable(place));
            }
        }
    }

    /// This finds a string that never went through tr().
    void noEnglishShowsInJapanese()
    {
        QCOMPARE(englishAmong({"Open a site", "&Cancel", "A01", "policy.order", "least-slack"}).size(), 2);
        const test::Scratch scratch;
        const test::VirtualSite live;
        live.a.insert(scsi::VirtualLibrary::slot(8), {});
        {
            const Console whoseTextsMustNotLinger;
        }
        installLanguage("ja");
        Console console;
        QStringList texts;
        const auto lookEverywhere = [&](const QList<QKeyCombination>& dialogs) {
            console.desk().select(CassetteId(0));
            for (const QString& name : console.window.screens().names()) {
                console.window.screens().showScreen(name);
                QTest::qWait(150);
                texts << textsBelow(console.window);
            }
            for (const QKeyCombination key : dialogs) {
                console.key(key.key(), key.keyboardModifiers());
                QTRY_VERIFY(console.shown<QDialog>());
                texts << textsBelow(console.window);
                console.shown<QDialog>()->reject();
                console.refocus();
            }
        };
        QVERIFY(console.open(
            {.site = test::writeSmallSite(scratch), .trace = scratch.write("trace.csv", "time,cassette\n0,T1\n")},
            {.at = Time(1min), .playing = false}));
        lookEverywhere({Qt::CTRL | Qt::Key_Comma, Qt::CTRL | Qt::Key_L, Qt::CTRL | Qt::Key_N,
                        QKeyCombination(Qt::Key_F1), Qt::SHIFT | Qt::Key_F1});
        QVERIFY(test::openLive(console, live.path));
        lookEverywhere({Qt::CTRL | Qt::Key_K, Qt::CTRL | Qt::Key_G});
        QVERIFY(texts.contains("フロア"));
        QVERIFY2(englishAmong(texts).isEmpty(), qPrintable(englishAmong(texts).join(u'\n')));
    }
};

TAPEYARD_TEST(TranslationsTest);
#include "translations_test.moc"
