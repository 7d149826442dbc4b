<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Admission</name>
    <message>
        <source>its column %1 is blank, as when only other columns were read</source>
        <translation>ihre Spalte %1 ist leer, wie nach dem Lesen nur anderer Spalten</translation>
    </message>
    <message>
        <source>the dataset cannot have both %1 and %2, as one would be the other&apos;s folder</source>
        <translation>der Datensatz kann nicht %1 und %2 zugleich haben, da eines der Ordner des anderen wäre</translation>
    </message>
    <message>
        <source>the dataset has another file named %1. Give the folder that holds both, or ask for overwriting</source>
        <translation>der Datensatz hat eine andere Datei namens %1. Geben Sie den Ordner an, der beide enthält, oder verlangen Sie das Überschreiben</translation>
    </message>
</context>
<context>
    <name>Adviser</name>
    <message>
        <source>Cache of %1, %2</source>
        <translation>Cache von %1, %2</translation>
    </message>
    <message>
        <source>A cache would help little.</source>
        <translation>Ein Cache würde wenig helfen.</translation>
    </message>
    <message>
        <source>Even one that held everything would hit only %1 of the requests.</source>
        <translation>Selbst einer, der alles fasst, träfe nur bei %1 der Anfragen.</translation>
    </message>
    <message>
        <source>The cache stops helping at about %1.</source>
        <translation>Ab etwa %1 bringt mehr Cache nichts mehr.</translation>
    </message>
    <message>
        <source>At that size %1 hits %2 of the requests, and no cache can hit more than %3.</source>
        <translation>Bei dieser Größe trifft %1 bei %2 der Anfragen, und kein Cache kommt über %3.</translation>
    </message>
    <message>
        <source>In a cache of %1, %2 hits more than lru.</source>
        <translation>In einem Cache von %1 trifft %2 öfter als lru.</translation>
    </message>
    <message>
        <source>It hits %1 against %2, and fetches %3 from tape against %4.</source>
        <translation>Die Trefferquote ist %1 statt %2, und vom Band werden %3 statt %4 geholt.</translation>
    </message>
    <message>
        <source>Set aside %1 if files must stay on disk for three days.</source>
        <translation>Planen Sie %1 ein, wenn Dateien drei Tage auf der Platte bleiben müssen.</translation>
    </message>
    <message>
        <source>That is the peak of this trace. Those files alone would serve %1 of the requests.</source>
        <translation>Das ist der Spitzenwert dieses Trace. Diese Dateien allein würden %1 der Anfragen bedienen.</translation>
    </message>
    <message>
        <source>Spread the hot cassettes over the archivers.</source>
        <translation>Verteilen Sie die heißen Kassetten auf die Archivierer.</translation>
    </message>
    <message>
        <source>A fifth of the cassettes gets %1 of the requests, so the archivers that hold them can queue while others idle.</source>
        <translation>Auf ein Fünftel der Kassetten entfallen %1 der Anfragen. An deren Archivierern kann es sich daher stauen, während andere untätig sind.</translation>
    </message>
    <message>
        <source>Leave cassettes in their drives, and serve their requests together.</source>
        <translation>Lassen Sie Kassetten in ihren Laufwerken, und bedienen Sie ihre Anfragen gemeinsam.</translation>
    </message>
    <message>
        <source>%1 of the requests are for a cassette that was requested in the ten minutes before.</source>
        <translation>%1 der Anfragen gelten einer Kassette, die in den zehn Minuten davor angefragt wurde.</translation>
    </message>
    <message>
        <source>Dismount at once</source>
        <translation>Sofort entladen</translation>
    </message>
    <message>
        <source>Count drives for the peak at %1, not for the mean.</source>
        <translation>Bemessen Sie die Laufwerke nach der Spitze um %1, nicht nach dem Mittel.</translation>
    </message>
    <message>
        <source>That hour of the day has %1 times the mean load.</source>
        <translation>Diese Stunde des Tages hat das %1-Fache der mittleren Last.</translation>
    </message>
    <message>
        <source>Two more drives each</source>
        <translation>Je zwei Laufwerke mehr</translation>
    </message>
</context>
<context>
    <name>AlarmBook</name>
    <message>
        <source>Give a reason, for whoever has the next shift.</source>
        <translation>Geben Sie einen Grund für die nächste Schicht an.</translation>
    </message>
    <message>
        <source>An alarm can be shelved for up to 30 days.</source>
        <translation>Ein Alarm lässt sich bis zu 30 Tage zurückstellen.</translation>
    </message>
    <message>
        <source>There is no alarm %1.</source>
        <translation>Es gibt keinen Alarm %1.</translation>
    </message>
    <message>
        <source>This alarm clears by itself when its cause has gone: %1</source>
        <translation>Dieser Alarm hebt sich von selbst auf, wenn seine Ursache behoben ist: %1</translation>
    </message>
    <message numerus="yes">
        <source>Cleared %Ln alarm(s).</source>
        <translation>
            <numerusform>%Ln Alarm aufgehoben.</numerusform>
            <numerusform>%Ln Alarme aufgehoben.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Shelved %Ln alarm(s) for %1.</source>
        <translation>
            <numerusform>%Ln Alarm für %1 zurückgestellt.</numerusform>
            <numerusform>%Ln Alarme für %1 zurückgestellt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took %Ln alarm(s) off the shelf.</source>
        <translation>
            <numerusform>%Ln Alarm wieder aufgenommen.</numerusform>
            <numerusform>%Ln Alarme wieder aufgenommen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Acknowledged %Ln alarm(s).</source>
        <translation>
            <numerusform>%Ln Alarm quittiert.</numerusform>
            <numerusform>%Ln Alarme quittiert.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>AlarmEvent</name>
    <message>
        <source>Raised: %1</source>
        <translation>Ausgelöst: %1</translation>
    </message>
    <message>
        <source>Cleared: %1</source>
        <translation>Aufgehoben: %1</translation>
    </message>
    <message>
        <source>Acknowledged: %1</source>
        <translation>Quittiert: %1</translation>
    </message>
    <message>
        <source>Shelved for %1: %2</source>
        <translation>Für %1 zurückgestellt: %2</translation>
    </message>
    <message>
        <source>Taken off the shelf: %1</source>
        <translation>Wieder aufgenommen: %1</translation>
    </message>
</context>
<context>
    <name>AlarmKeeper</name>
    <message>
        <source>The barcode of the cassette in %1 cannot be read.</source>
        <translation>Der Barcode der Kassette in %1 ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The barcodes of %L1 cassettes cannot be read; the first is in %2.</source>
        <translation>Die Barcodes von %L1 Kassetten sind nicht lesbar; die erste ist in %2.</translation>
    </message>
    <message>
        <source>%1 is the barcode of the cassettes in %2.</source>
        <translation>%1 ist der Barcode der Kassetten in %2.</translation>
    </message>
    <message>
        <source>Its cause is still there: %1</source>
        <translation>Die Ursache besteht noch: %1</translation>
    </message>
    <message>
        <source>Another program has charge of this site&apos;s records. Do this there, or with tapeyard-cli.</source>
        <translation>Ein anderes Programm führt die Aufzeichnungen dieser Anlage. Erledigen Sie dies dort oder mit tapeyard-cli.</translation>
    </message>
</context>
<context>
    <name>Analysis</name>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Of them writes</source>
        <translation>Davon schreibend</translation>
    </message>
    <message>
        <source>Lines skipped</source>
        <translation>Übersprungene Zeilen</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Cassettes</source>
        <translation>Kassetten</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Data requested</source>
        <translation>Angefragte Daten</translation>
    </message>
    <message>
        <source>Distinct data</source>
        <translation>Daten ohne Wiederholungen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation>Dauer</translation>
    </message>
</context>
<context>
    <name>AnalyzeCommand</name>
    <message>
        <source>Explains a workload: its references, sizes, users, load and caches.</source>
        <translation>Erklärt eine Arbeitslast: ihre Zugriffe, Größen, Benutzer, Last und Caches.</translation>
    </message>
    <message>
        <source>TRACE</source>
        <translation>TRACE</translation>
    </message>
    <message>
        <source>Tables or servers&apos; logs; - for standard input.</source>
        <translation>Tabellen oder Serverprotokolle; - für die Standardeingabe.</translation>
    </message>
    <message>
        <source>TRACE…</source>
        <translation>TRACE…</translation>
    </message>
    <message>
        <source>To count by: %1.</source>
        <translation>Zeitraum, nach dem gezählt wird: %1.</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NAME</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 ist keines von: %2</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse läuft</translation>
    </message>
    <message>
        <source>the trace has more than 1,000 of these; choose a longer one</source>
        <translation>der Trace hat mehr als 1.000 solcher Zeiträume; wählen Sie einen längeren</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Empfehlungen</translation>
    </message>
    <message>
        <source>Nothing in these numbers speaks for a change.</source>
        <translation>Nichts an diesen Zahlen spricht für eine Änderung.</translation>
    </message>
    <message>
        <source>To test it: tapeyard-cli compare SITE --trace TRACE %1</source>
        <translation>Zum Testen: tapeyard-cli compare ANLAGE --trace TRACE %1</translation>
    </message>
    <message>
        <source>%1, from 0 to %2</source>
        <translation>%1, von 0 bis %2</translation>
    </message>
</context>
<context>
    <name>AppendPoint</name>
    <message>
        <source>archive %1 is not on the tape as the catalogue has it</source>
        <translation>Archiv %1 steht nicht so auf dem Band, wie es der Katalog verzeichnet</translation>
    </message>
    <message>
        <source>it holds more than the catalogue knows, behind archive %1</source>
        <translation>sie enthält hinter Archiv %1 mehr, als der Katalog kennt</translation>
    </message>
    <message>
        <source>archive %1 was cut short, and never counted</source>
        <translation>Archiv %1 wurde abgebrochen und nie gezählt</translation>
    </message>
    <message>
        <source>tape file %1 is not in the replica zone, so nothing was recycled</source>
        <translation>Banddatei %1 liegt nicht in der Replikatzone, daher wurde nichts überschrieben</translation>
    </message>
</context>
<context>
    <name>Appender</name>
    <message>
        <source>it has no room for more of these files</source>
        <translation>sie hat keinen Platz für weitere dieser Dateien</translation>
    </message>
    <message>
        <source>its name is not a plain relative path</source>
        <translation>ihr Name ist kein einfacher relativer Pfad</translation>
    </message>
    <message>
        <source>its name and category are longer than %1 bytes</source>
        <translation>ihr Name und ihre Kategorie sind länger als %1 Bytes</translation>
    </message>
    <message>
        <source>a copy needs its original&apos;s checksum</source>
        <translation>eine Kopie braucht die Prüfsumme ihres Originals</translation>
    </message>
    <message>
        <source>it fits no cassette</source>
        <translation>sie passt auf keine Kassette</translation>
    </message>
    <message>
        <source>its originals are closed, so it takes only heat replicas</source>
        <translation>ihre Originale sind abgeschlossen, daher nimmt sie nur Hitzereplikate auf</translation>
    </message>
    <message>
        <source>its originals are not closed, so it takes no heat replicas</source>
        <translation>ihre Originale sind nicht abgeschlossen, daher nimmt sie keine Hitzereplikate auf</translation>
    </message>
    <message>
        <source>it is full</source>
        <translation>sie ist voll</translation>
    </message>
    <message>
        <source>it does not fit an empty cassette</source>
        <translation>sie passt nicht auf eine leere Kassette</translation>
    </message>
</context>
<context>
    <name>Arguments</name>
    <message>
        <source>Language: %1.</source>
        <translation>Sprache: %1.</translation>
    </message>
    <message>
        <source>CODE</source>
        <translation>CODE</translation>
    </message>
    <message>
        <source>Requests to replay: a table or a server&apos;s log; - for standard input. Repeatable.</source>
        <translation>Wiederzugebende Anfragen: eine Tabelle oder ein Serverprotokoll; - für die Standardeingabe. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>DATEI</translation>
    </message>
    <message>
        <source>Where the cassettes start, in place of the site&apos;s inventory.</source>
        <translation>Wo die Kassetten zu Beginn stehen, anstelle des Inventars der Anlage.</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>Eines von: %1.</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NAME</translation>
    </message>
    <message>
        <source>Seed for generated requests and random choices.</source>
        <translation>Seed für erzeugte Anfragen und Zufallsentscheidungen.</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>The trace&apos;s columns by position, with _ for one to skip.</source>
        <translation>Die Spalten des Trace der Reihe nach; _ überspringt eine.</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LISTE</translation>
    </message>
    <message>
        <source>How the times are written: %1.</source>
        <translation>Wie die Zeiten geschrieben sind: %1.</translation>
    </message>
    <message>
        <source>STYLE</source>
        <translation>FORMAT</translation>
    </message>
    <message>
        <source>For times that name none, as in Europe/Berlin or +09:00; by default UTC.</source>
        <translation>Zeitzone für Zeiten, die keine nennen, etwa Europe/Berlin oder +09:00; standardmäßig UTC.</translation>
    </message>
    <message>
        <source>ZONE</source>
        <translation>ZONE</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>Das Dezimalzeichen: point oder comma.</translation>
    </message>
    <message>
        <source>MARK</source>
        <translation>ZEICHEN</translation>
    </message>
    <message>
        <source>Pass over rows that cannot be read, and count them.</source>
        <translation>Unlesbare Zeilen überspringen und zählen.</translation>
    </message>
    <message>
        <source>The code page of files that are not Unicode, as in cp932.</source>
        <translation>Die Codepage von Dateien, die nicht in Unicode vorliegen, etwa cp932.</translation>
    </message>
    <message>
        <source>Overrides a key of the site file. Repeatable.</source>
        <translation>Überschreibt einen Schlüssel der Anlagendatei. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>SECTION.KEY=VALUE</source>
        <translation>ABSCHNITT.SCHLÜSSEL=WERT</translation>
    </message>
    <message>
        <source>%1 See --help.</source>
        <translation>%1 Siehe --help.</translation>
    </message>
    <message>
        <source>An argument is missing. See --help.</source>
        <translation>Ein Argument fehlt. Siehe --help.</translation>
    </message>
    <message>
        <source>Did not expect %1. See --help.</source>
        <translation>%1 wurde nicht erwartet. Siehe --help.</translation>
    </message>
    <message>
        <source>--%1 describes a trace, so it needs --trace.</source>
        <translation>--%1 beschreibt einen Trace und braucht daher --trace.</translation>
    </message>
    <message>
        <source>Usage: %1 %2 %3</source>
        <translation>Aufruf: %1 %2 %3</translation>
    </message>
</context>
<context>
    <name>Assembly</name>
    <message>
        <source>what the catalogue says of %1 is damaged</source>
        <translation>die Angaben des Katalogs zu %1 sind beschädigt</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>sie ist abgeschnitten</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>the checksum of %1 is wrong</source>
        <translation>die Prüfsumme von %1 ist falsch</translation>
    </message>
</context>
<context>
    <name>AuditCommand</name>
    <message>
        <source>Lists who did what, when and why, on a live site.</source>
        <translation>Listet auf, wer an einer realen Anlage was wann und warum getan hat.</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>Die Anlagendatei.</translation>
    </message>
    <message>
        <source>How many entries to show.</source>
        <translation>Wie viele Einträge gezeigt werden.</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>a simulated site has no audit trail</source>
        <translation>eine simulierte Anlage hat kein Prüfprotokoll</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
</context>
<context>
    <name>AxisUnit</name>
    <message>
        <source>bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>Batch</name>
    <message>
        <source>%1 cannot be written: %2; see cache.folder</source>
        <translation>%1 lässt sich nicht schreiben: %2; siehe cache.folder</translation>
    </message>
</context>
<context>
    <name>ByteSource</name>
    <message>
        <source>cannot keep a temporary copy (%1)</source>
        <translation>eine temporäre Kopie lässt sich nicht anlegen (%1)</translation>
    </message>
    <message>
        <source>this holds more than 64 GiB</source>
        <translation>der Inhalt ist größer als 64 GiB</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>dies ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>this is a workbook or a zip archive; save its table as CSV</source>
        <translation>dies ist eine Arbeitsmappe oder ein ZIP-Archiv; speichern Sie die Tabelle als CSV</translation>
    </message>
    <message>
        <source>the file is damaged or cut short (%1)</source>
        <translation>die Datei ist beschädigt oder unvollständig (%1)</translation>
    </message>
    <message>
        <source>this unpacks to more than %L1 times its size; if that is right, unpack it first</source>
        <translation>entpackt ist dies mehr als %L1-mal so groß; wenn das stimmt, entpacken Sie es zuerst</translation>
    </message>
</context>
<context>
    <name>CacheCommand</name>
    <message>
        <source>Runs a trace through a disk cache alone.</source>
        <translation>Schickt einen Trace nur durch einen Platten-Cache.</translation>
    </message>
    <message>
        <source>TRACE</source>
        <translation>TRACE</translation>
    </message>
    <message>
        <source>The requests, with their files&apos; sizes.</source>
        <translation>Die Anfragen mit den Größen ihrer Dateien.</translation>
    </message>
    <message>
        <source>TRACE…</source>
        <translation>TRACE…</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>Eines von: %1.</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NAME</translation>
    </message>
    <message>
        <source>The cache&apos;s size, as in 128MiB.</source>
        <translation>Die Größe des Caches, etwa 128MiB.</translation>
    </message>
    <message>
        <source>SIZE</source>
        <translation>GRÖSSE</translation>
    </message>
    <message>
        <source>For weighted: the c of P·S^c, from 0 to 1.</source>
        <translation>Für weighted: das c in P·S^c, von 0 bis 1.</translation>
    </message>
    <message>
        <source>NUMBER</source>
        <translation>ZAHL</translation>
    </message>
    <message>
        <source>For residency: how long a file stays after each request.</source>
        <translation>Für residency: wie lange eine Datei nach jeder Anfrage bleibt.</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DAUER</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Simulieren</translation>
    </message>
    <message>
        <source>Give the cache&apos;s size, as in --size 128MiB.</source>
        <translation>Geben Sie die Größe des Caches an, etwa --size 128MiB.</translation>
    </message>
    <message>
        <source>a cache needs the file&apos;s size, from the column size</source>
        <translation>ein Cache braucht die Dateigröße aus der Spalte size</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Misses</source>
        <translation>Fehlzugriffe</translation>
    </message>
    <message>
        <source>Hit rate</source>
        <translation>Trefferquote</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Fetched from tape</source>
        <translation>Vom Band geholt</translation>
    </message>
    <message>
        <source>Not kept, for lack of room</source>
        <translation>Aus Platzmangel nicht behalten</translation>
    </message>
    <message>
        <source>Room to keep all for %1</source>
        <translation>Platz, um alles %1 zu behalten</translation>
    </message>
    <message>
        <source>A cache of %1, policy %2 (simulated)</source>
        <translation>Ein Cache von %1, Strategie %2 (simuliert)</translation>
    </message>
</context>
<context>
    <name>CacheSweep</name>
    <message>
        <source>Hit rate against cache size</source>
        <translation>Trefferquote nach Cache-Größe</translation>
    </message>
    <message>
        <source>Hit rate</source>
        <translation>Trefferquote</translation>
    </message>
    <message>
        <source>Bytes moved against cache size</source>
        <translation>Bewegte Bytes nach Cache-Größe</translation>
    </message>
    <message>
        <source>Fetched from tape</source>
        <translation>Vom Band geholt</translation>
    </message>
    <message>
        <source>Cache size</source>
        <translation>Cache-Größe</translation>
    </message>
    <message>
        <source>in steps of 1, 2 and 5</source>
        <translation>in Schritten von 1, 2 und 5</translation>
    </message>
    <message>
        <source>No cache can hit more than %1; gopt knows the future.</source>
        <translation>Kein Cache kommt über %1 Treffer; gopt kennt die Zukunft.</translation>
    </message>
    <message>
        <source>With no cache %1 is fetched, and with any at least %2.</source>
        <translation>Ohne Cache werden %1 geholt, mit jedem Cache mindestens %2.</translation>
    </message>
    <message>
        <source>Estimated from %1 of the requests.</source>
        <translation>Geschätzt aus %1 der Anfragen.</translation>
    </message>
    <message>
        <source>Space that minimum residency needs</source>
        <translation>Platzbedarf bei Mindestverweildauer</translation>
    </message>
    <message>
        <source>Disk space at the peak</source>
        <translation>Plattenplatz in der Spitze</translation>
    </message>
    <message>
        <source>Hit rate under minimum residency</source>
        <translation>Trefferquote bei Mindestverweildauer</translation>
    </message>
    <message>
        <source>Time that a file stays after each request</source>
        <translation>Verweildauer einer Datei nach jeder Anfrage</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Platz</translation>
    </message>
    <message>
        <source>To keep every file for three days takes %1.</source>
        <translation>Jede Datei drei Tage zu behalten erfordert %1.</translation>
    </message>
    <message>
        <source>Three days&apos; residency alone hits %1 of the requests.</source>
        <translation>Drei Tage Verweildauer allein bringen Treffer bei %1 der Anfragen.</translation>
    </message>
    <message>
        <source>The requests add up to more than 3 EB, which is too much to simulate.</source>
        <translation>Die Anfragen ergeben zusammen mehr als 3 EB; das ist zu viel für eine Simulation.</translation>
    </message>
</context>
<context>
    <name>Calendar</name>
    <message>
        <source>day %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>d. MMM</translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation>%1  %2</translation>
    </message>
    <message>
        <source>%1 is not a time such as %2, or 3d12h since the first request</source>
        <translation>%1 ist keine Zeitangabe wie %2 oder 3d12h seit der ersten Anfrage</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
</context>
<context>
    <name>CardPainter</name>
    <message>
        <source>no drives</source>
        <translation>keine Laufwerke</translation>
    </message>
    <message>
        <source>ports</source>
        <translation>Ein/Aus</translation>
    </message>
    <message>
        <source>robot failed · %L1</source>
        <translation>Roboter defekt · %L1</translation>
    </message>
    <message>
        <source>drained</source>
        <translation>geräumt</translation>
    </message>
    <message>
        <source>draining</source>
        <translation>wird geräumt</translation>
    </message>
    <message>
        <source>%L1 waiting</source>
        <translation>%L1 wartend</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>nicht lesbar</translation>
    </message>
    <message>
        <source>scanning…</source>
        <translation>Inventur…</translation>
    </message>
    <message>
        <source>reading…</source>
        <translation>wird gelesen…</translation>
    </message>
    <message>
        <source>as of %1 ago</source>
        <translation>Stand vor %1</translation>
    </message>
    <message>
        <source>out of service</source>
        <translation>außer Betrieb</translation>
    </message>
    <message>
        <source>%L1 free</source>
        <translation>%L1 frei</translation>
    </message>
</context>
<context>
    <name>CarrierProcess</name>
    <message>
        <source>%1 cannot be run: %2</source>
        <translation>%1 lässt sich nicht ausführen: %2</translation>
    </message>
    <message>
        <source>%1 exited with status %2</source>
        <translation>%1 endete mit Status %2</translation>
    </message>
    <message>
        <source>%1 was ended by signal %2</source>
        <translation>%1 wurde durch Signal %2 beendet</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>Carriers</name>
    <message>
        <source>The site file wants to run this for %1: %2</source>
        <translation>Die Anlagendatei will für %1 Folgendes ausführen: %2</translation>
    </message>
    <message>
        <source>it has not reached %1 after %2</source>
        <translation>sie hat %1 nach %2 nicht erreicht</translation>
    </message>
    <message>
        <source>Waiting for the command that was started earlier for %1.</source>
        <translation>Warten auf den zuvor für %1 gestarteten Befehl.</translation>
    </message>
    <message>
        <source>Running: %1</source>
        <translation>Wird ausgeführt: %1</translation>
    </message>
    <message>
        <source>Please carry %1 from %2 to %3.</source>
        <translation>Bitte tragen Sie %1 von %2 nach %3.</translation>
    </message>
    <message>
        <source>Between virtual libraries, give the move up and set the wagon&apos;s carrier to “automatic” in the site file.</source>
        <translation>Zwischen virtuellen Bibliotheken geben Sie die Bewegung auf und setzen in der Anlagendatei „carrier“ des Wagens auf „automatic“.</translation>
    </message>
</context>
<context>
    <name>CassetteSteps</name>
    <message>
        <source>forced labelling was interrupted, and is not taken up again unasked</source>
        <translation>das erzwungene Initialisieren wurde unterbrochen und wird nicht ungefragt fortgesetzt</translation>
    </message>
    <message>
        <source>Labelling %1.</source>
        <translation>%1 wird initialisiert.</translation>
    </message>
    <message>
        <source>Reading %1.</source>
        <translation>%1 wird gelesen.</translation>
    </message>
    <message>
        <source>it has a Tapeyard label that the catalogue does not know; a rebuild takes it in</source>
        <translation>sie hat einen Tapeyard-Kennsatz, den der Katalog nicht kennt; ein Neuaufbau nimmt sie auf</translation>
    </message>
    <message>
        <source>it is blank, but the catalogue has files on a cassette of this barcode</source>
        <translation>sie ist leer, aber der Katalog führt Dateien auf einer Kassette mit diesem Barcode</translation>
    </message>
    <message>
        <source>labelled</source>
        <translation>initialisiert</translation>
    </message>
    <message>
        <source>labelled anew; copies destroyed: %1</source>
        <translation>neu initialisiert; vernichtete Kopien: %1</translation>
    </message>
    <message>
        <source>it is not the cassette that the catalogue knows: %1</source>
        <translation>sie ist nicht die Kassette, die der Katalog kennt: %1</translation>
    </message>
    <message>
        <source>passed over, as %1</source>
        <translation>übergangen, denn %1</translation>
    </message>
    <message>
        <source>nothing on it can be read</source>
        <translation>nichts darauf ist lesbar</translation>
    </message>
    <message>
        <source>it is damaged; bad copies: %1 of %2</source>
        <translation>sie ist beschädigt; fehlerhafte Kopien: %1 von %2</translation>
    </message>
    <message>
        <source>it is not the cassette that the catalogue knows</source>
        <translation>sie ist nicht die Kassette, die der Katalog kennt</translation>
    </message>
    <message>
        <source>good copies: %1</source>
        <translation>intakte Kopien: %1</translation>
    </message>
    <message>
        <source>its copy on %1 is bad; the one on %2 is good</source>
        <translation>ihre Kopie auf %1 ist fehlerhaft; die auf %2 ist intakt</translation>
    </message>
    <message>
        <source>its copy on %1 is bad, and no good one is known</source>
        <translation>ihre Kopie auf %1 ist fehlerhaft, und keine intakte ist bekannt</translation>
    </message>
    <message>
        <source>what the catalogue had on it is no longer there, and is retired</source>
        <translation>was der Katalog auf ihr führte, ist nicht mehr da und wurde ausgemustert</translation>
    </message>
</context>
<context>
    <name>CassetteStudy</name>
    <message>
        <source>Requests for each cassette</source>
        <translation>Anfragen je Kassette</translation>
    </message>
    <message>
        <source>Requests for the cassette</source>
        <translation>Anfragen an die Kassette</translation>
    </message>
    <message>
        <source>Cassettes</source>
        <translation>Kassetten</translation>
    </message>
    <message>
        <source>Requests for each cassette: %1 on average. %2 of the cassettes were requested only once.</source>
        <translation>Anfragen je Kassette: im Mittel %1. %2 der Kassetten wurden nur einmal angefragt.</translation>
    </message>
    <message>
        <source>The most requested cassettes</source>
        <translation>Meistgefragte Kassetten</translation>
    </message>
    <message>
        <source>Cassette</source>
        <translation>Kassette</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Together they get %1 of the requests.</source>
        <translation>Zusammen erhalten sie %1 der Anfragen.</translation>
    </message>
    <message>
        <source>Time until a cassette is wanted again</source>
        <translation>Zeit bis zur nächsten Anfrage einer Kassette</translation>
    </message>
    <message>
        <source>Time since its last request</source>
        <translation>Zeit seit ihrer letzten Anfrage</translation>
    </message>
    <message>
        <source>%1 of all requests are for a cassette that was requested in the ten minutes before.</source>
        <translation>%1 aller Anfragen gelten einer Kassette, die in den zehn Minuten davor angefragt wurde.</translation>
    </message>
    <message>
        <source>No cassette was requested twice.</source>
        <translation>Keine Kassette wurde zweimal angefragt.</translation>
    </message>
    <message>
        <source>Files against cassettes, for each user request</source>
        <translation>Dateien und Kassetten je Benutzeranfrage</translation>
    </message>
    <message>
        <source>Files in the user request</source>
        <translation>Dateien in der Benutzeranfrage</translation>
    </message>
    <message>
        <source>User requests</source>
        <translation>Benutzeranfragen</translation>
    </message>
    <message>
        <source>The mean user request has %1 files on %2 cassettes. A pause of over five minutes ends one.</source>
        <translation>Eine Benutzeranfrage umfasst im Mittel %1 Dateien auf %2 Kassetten. Eine Pause von über fünf Minuten beendet sie.</translation>
    </message>
</context>
<context>
    <name>CassetteTrouble</name>
    <message>
        <source>Retired</source>
        <translation>Ausgemustert</translation>
    </message>
</context>
<context>
    <name>CatalogueCommands</name>
    <message>
        <source>Search the catalogue</source>
        <translation>Den Katalog durchsuchen</translation>
    </message>
    <message>
        <source>Give up a lasting copy</source>
        <translation>Eine Dauerkopie aufgeben</translation>
    </message>
    <message>
        <source>Write the site&apos;s requests as a trace, to be replayed</source>
        <translation>Die Anfragen der Anlage als Trace zur Wiedergabe schreiben</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>Die Anlagendatei.</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>lasting</source>
        <translation>Dauerkopie</translation>
    </message>
    <message>
        <source>heat replica</source>
        <translation>Hitzereplikat</translation>
    </message>
    <message>
        <source>bad</source>
        <translation>fehlerhaft</translation>
    </message>
    <message>
        <source>unverified</source>
        <translation>ungeprüft</translation>
    </message>
    <message>
        <source>retired</source>
        <translation>ausgemustert</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>[TEXT]</source>
        <translation>[TEXT]</translation>
    </message>
    <message>
        <source>List the files whose names hold TEXT, with their versions and copies.</source>
        <translation>Die Dateien, deren Name TEXT enthält, mit Versionen und Kopien auflisten.</translation>
    </message>
    <message>
        <source>At most so many names; by default 1000.</source>
        <translation>Höchstens so viele Namen; standardmäßig 1000.</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archiviert</translation>
    </message>
    <message>
        <source>Copies</source>
        <translation>Kopien</translation>
    </message>
    <message>
        <source>No file was found.</source>
        <translation>Keine Datei gefunden.</translation>
    </message>
    <message>
        <source>There are more; raise --limit, or search for a longer text.</source>
        <translation>Es gibt weitere; erhöhen Sie --limit oder suchen Sie nach einem längeren Text.</translation>
    </message>
    <message>
        <source>NAME BARCODE</source>
        <translation>NAME BARCODE</translation>
    </message>
    <message>
        <source>Stop counting on a file&apos;s lasting copy on this cassette. The last good copy is never dropped.</source>
        <translation>Die Dauerkopie einer Datei auf dieser Kassette aufgeben. Die letzte intakte Kopie wird nie aufgegeben.</translation>
    </message>
    <message>
        <source>This version, in place of the newest.</source>
        <translation>Diese Version statt der neuesten.</translation>
    </message>
    <message>
        <source>Why, for the audit trail.</source>
        <translation>Der Grund, für das Prüfprotokoll.</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>This site is only watched. To change its catalogue, set its control to manual.</source>
        <translation>Diese Anlage wird nur beobachtet. Um ihren Katalog zu ändern, setzen Sie control auf manual.</translation>
    </message>
    <message>
        <source>The copy of %1 on %2 is dropped.</source>
        <translation>Die Kopie von %1 auf %2 ist aufgegeben.</translation>
    </message>
    <message>
        <source>The catalogue has no lasting copy of %1 on %2. Originals and heat replicas are not dropped.</source>
        <translation>Der Katalog führt keine Dauerkopie von %1 auf %2. Originale und Hitzereplikate werden nicht aufgegeben.</translation>
    </message>
    <message>
        <source>FILE.csv</source>
        <translation>DATEI.csv</translation>
    </message>
    <message>
        <source>Write the site&apos;s archives and recalls as a trace, and beside it a simulated site to replay it on.</source>
        <translation>Archivierungen und Rückholungen der Anlage als Trace schreiben, dazu eine simulierte Anlage für die Wiedergabe.</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Trace</translation>
    </message>
    <message>
        <source>Simulated site</source>
        <translation>Simulierte Anlage</translation>
    </message>
    <message>
        <source>Inventory</source>
        <translation>Inventar</translation>
    </message>
    <message>
        <source>To replay</source>
        <translation>Zur Wiedergabe</translation>
    </message>
</context>
<context>
    <name>CatalogueShares</name>
    <message>
        <source>No archived file has a category yet. Give one when you archive.</source>
        <translation>Noch keine archivierte Datei hat eine Kategorie. Geben Sie beim Archivieren eine an.</translation>
    </message>
</context>
<context>
    <name>CauseRule</name>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>A newer Tapeyard raised this. Clear it once it has been seen to.</source>
        <translation>Ein neueres Tapeyard hat diesen Alarm ausgelöst. Heben Sie ihn auf, sobald er erledigt ist.</translation>
    </message>
    <message>
        <source>Failed drive</source>
        <translation>Laufwerk ausgefallen</translation>
    </message>
    <message>
        <source>Keep the drive out of service until it is repaired. Then put it back into service.</source>
        <translation>Lassen Sie das Laufwerk bis zur Reparatur außer Betrieb. Nehmen Sie es danach wieder in Betrieb.</translation>
    </message>
    <message>
        <source>Failed robot</source>
        <translation>Roboter ausgefallen</translation>
    </message>
    <message>
        <source>Have the robot repaired. Until then, no cassette in this archiver can be moved.</source>
        <translation>Lassen Sie den Roboter reparieren. Bis dahin lässt sich in diesem Archivierer keine Kassette bewegen.</translation>
    </message>
    <message>
        <source>Failed wagon</source>
        <translation>Wagen ausgefallen</translation>
    </message>
    <message>
        <source>Have the wagon repaired. Cassettes go round it where there is another way.</source>
        <translation>Lassen Sie den Wagen reparieren. Wo es einen anderen Weg gibt, nehmen die Kassetten diesen.</translation>
    </message>
    <message>
        <source>Unreachable library</source>
        <translation>Bibliothek nicht erreichbar</translation>
    </message>
    <message>
        <source>Check the library&apos;s power, cables and network. Tapeyard keeps trying by itself.</source>
        <translation>Prüfen Sie Strom, Kabel und Netzwerk der Bibliothek. Tapeyard versucht es von selbst weiter.</translation>
    </message>
    <message>
        <source>Open door or magazine</source>
        <translation>Tür oder Magazin offen</translation>
    </message>
    <message>
        <source>Close the door, put the magazines back, and see that the library&apos;s own panel shows it online.</source>
        <translation>Schließen Sie die Tür, setzen Sie die Magazine ein und prüfen Sie, ob das Bedienfeld der Bibliothek sie als online zeigt.</translation>
    </message>
    <message>
        <source>Stuck move</source>
        <translation>Bewegung hängt</translation>
    </message>
    <message>
        <source>Look at the robot and the wagon, and find out where the cassette is. Never pull one out of a drive.</source>
        <translation>Sehen Sie an Roboter und Wagen nach, wo die Kassette ist. Ziehen Sie nie eine aus einem Laufwerk.</translation>
    </message>
    <message>
        <source>Database unusable</source>
        <translation>Datenbank unbrauchbar</translation>
    </message>
    <message>
        <source>Make room on its disk, or restore it from a backup, and open the site again.</source>
        <translation>Schaffen Sie Platz auf ihrer Platte oder stellen Sie sie aus einer Sicherung wieder her, und öffnen Sie die Anlage erneut.</translation>
    </message>
    <message>
        <source>Files without a good copy</source>
        <translation>Dateien ohne intakte Kopie</translation>
    </message>
    <message>
        <source>Clean the drive, and verify the cassette again; that names the files. If they stay bad, archive them again from their source.</source>
        <translation>Reinigen Sie das Laufwerk und prüfen Sie die Kassette erneut; dabei werden die Dateien genannt. Bleiben sie fehlerhaft, archivieren Sie sie erneut von ihrer Quelle.</translation>
    </message>
    <message>
        <source>Bad copies</source>
        <translation>Fehlerhafte Kopien</translation>
    </message>
    <message>
        <source>Evacuate the cassette, which makes new copies from the good ones.</source>
        <translation>Evakuieren Sie die Kassette; dabei entstehen neue Kopien aus den intakten.</translation>
    </message>
    <message>
        <source>Worn cassette</source>
        <translation>Kassette verschlissen</translation>
    </message>
    <message>
        <source>Copy its data elsewhere soon, with Evacuate if Tapeyard wrote it. Then clear this alarm.</source>
        <translation>Kopieren Sie ihre Daten bald woandershin, mit „Evakuieren“, falls Tapeyard sie beschrieben hat. Heben Sie dann diesen Alarm auf.</translation>
    </message>
    <message>
        <source>Drive warning</source>
        <translation>Laufwerkswarnung</translation>
    </message>
    <message>
        <source>Look the warning up in the drive&apos;s manual. If it comes back, take the drive out of service.</source>
        <translation>Schlagen Sie die Warnung im Handbuch des Laufwerks nach. Kehrt sie wieder, nehmen Sie das Laufwerk außer Betrieb.</translation>
    </message>
    <message>
        <source>Drive not reached</source>
        <translation>Laufwerk nicht erreicht</translation>
    </message>
    <message>
        <source>Check the drive&apos;s cable, or list the drives under tape_drives in the site file.</source>
        <translation>Prüfen Sie das Kabel des Laufwerks oder führen Sie die Laufwerke in der Anlagendatei unter tape_drives auf.</translation>
    </message>
    <message>
        <source>Cleaning due</source>
        <translation>Reinigung fällig</translation>
    </message>
    <message>
        <source>Clean the drive when it is next empty.</source>
        <translation>Reinigen Sie das Laufwerk, sobald es leer ist.</translation>
    </message>
    <message>
        <source>Cleaning cassette used up</source>
        <translation>Reinigungskassette verbraucht</translation>
    </message>
    <message>
        <source>Export it, and import a new one.</source>
        <translation>Exportieren Sie sie und importieren Sie eine neue.</translation>
    </message>
    <message>
        <source>Unreadable barcode</source>
        <translation>Barcode unlesbar</translation>
    </message>
    <message>
        <source>Export the cassette, clean or replace its label, and import it again.</source>
        <translation>Exportieren Sie die Kassette, reinigen oder ersetzen Sie ihr Etikett und importieren Sie sie wieder.</translation>
    </message>
    <message>
        <source>Duplicate barcode</source>
        <translation>Barcode doppelt</translation>
    </message>
    <message>
        <source>Export the cassette that does not belong here, and give it a label of its own.</source>
        <translation>Exportieren Sie die Kassette, die nicht hierher gehört, und geben Sie ihr ein eigenes Etikett.</translation>
    </message>
    <message>
        <source>Scan needed</source>
        <translation>Inventur nötig</translation>
    </message>
    <message>
        <source>Run an inventory scan of the archiver.</source>
        <translation>Führen Sie eine Inventur des Archivierers durch.</translation>
    </message>
    <message>
        <source>Places missing</source>
        <translation>Orte fehlen</translation>
    </message>
    <message>
        <source>Put the magazine back, or correct the wagon&apos;s ports in the site file.</source>
        <translation>Setzen Sie das Magazin wieder ein oder berichtigen Sie die Schleusen des Wagens in der Anlagendatei.</translation>
    </message>
    <message>
        <source>No free slots</source>
        <translation>Keine freien Fächer</translation>
    </message>
    <message>
        <source>Export cold cassettes. Without a free slot, none can be imported or migrated.</source>
        <translation>Exportieren Sie kalte Kassetten. Ohne freies Fach lässt sich keine importieren oder migrieren.</translation>
    </message>
    <message>
        <source>Long queue</source>
        <translation>Lange Warteschlange</translation>
    </message>
    <message>
        <source>See on the Requests screen what they wait for. Put drives back into service, or allow migration.</source>
        <translation>Sehen Sie in der Ansicht „Anfragen“ nach, worauf sie warten. Nehmen Sie Laufwerke wieder in Betrieb oder erlauben Sie die Migration.</translation>
    </message>
    <message>
        <source>Heat imbalance</source>
        <translation>Ungleiche Hitze</translation>
    </message>
    <message>
        <source>Use Balance now, or turn background migration on in the settings.</source>
        <translation>Wählen Sie „Jetzt ausgleichen“ oder schalten Sie in den Einstellungen die Hintergrundmigration ein.</translation>
    </message>
    <message>
        <source>Waiting for an operator</source>
        <translation>Warten auf Bediener</translation>
    </message>
    <message>
        <source>Do what it asks, or give the move up in the panel below the Floor.</source>
        <translation>Tun Sie, was verlangt wird, oder geben Sie die Bewegung im Feld unter der Halle auf.</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
</context>
<context>
    <name>Changer</name>
    <message>
        <source>this device is not a changer</source>
        <translation>dieses Gerät ist kein Wechsler</translation>
    </message>
    <message>
        <source>it gives no usable list of its elements (mode page 1Dh)</source>
        <translation>er liefert keine brauchbare Liste seiner Elemente (Mode Page 1Dh)</translation>
    </message>
    <message>
        <source>its contents kept changing while they were read</source>
        <translation>sein Inhalt änderte sich beim Lesen immer wieder</translation>
    </message>
    <message>
        <source>it has no element %1</source>
        <translation>es gibt kein Element %1</translation>
    </message>
    <message>
        <source>it does not report element %1; is a magazine out?</source>
        <translation>er meldet Element %1 nicht; fehlt ein Magazin?</translation>
    </message>
    <message>
        <source>the source, element %1, is empty</source>
        <translation>die Quelle, Element %1, ist leer</translation>
    </message>
    <message>
        <source>the source, element %1, holds %2 and not %3</source>
        <translation>die Quelle, Element %1, enthält %2 und nicht %3</translation>
    </message>
    <message>
        <source>the destination, element %1, is full</source>
        <translation>das Ziel, Element %1, ist belegt</translation>
    </message>
    <message>
        <source>the gripper holds another cassette</source>
        <translation>der Greifer hält eine andere Kassette</translation>
    </message>
    <message>
        <source>the robot still cannot reach element %1, %2 s after the drive ejected</source>
        <translation>der Roboter erreicht Element %1 auch %2 s nach dem Auswerfen noch nicht</translation>
    </message>
    <message>
        <source>the cassette is neither in element %1, nor in %2, nor in the gripper</source>
        <translation>die Kassette ist weder in Element %1 noch in %2 noch im Greifer</translation>
    </message>
    <message>
        <source>elements %1 and %2 both hold what could be the cassette</source>
        <translation>die Elemente %1 und %2 enthalten beide etwas, das die Kassette sein könnte</translation>
    </message>
    <message>
        <source>the robot may still be moving</source>
        <translation>der Roboter bewegt sich vielleicht noch</translation>
    </message>
    <message>
        <source>it reported a move as done, but the cassette has not arrived</source>
        <translation>er hat eine Bewegung als erledigt gemeldet, aber die Kassette ist nicht angekommen</translation>
    </message>
    <message>
        <source>the move was called off before it was sent</source>
        <translation>die Bewegung wurde vor dem Senden abgebrochen</translation>
    </message>
</context>
<context>
    <name>Changers</name>
    <message>
        <source>this device is not a changer</source>
        <translation>dieses Gerät ist kein Wechsler</translation>
    </message>
    <message>
        <source>The robot may still be moving</source>
        <translation>Der Roboter bewegt sich vielleicht noch</translation>
    </message>
    <message>
        <source>the scan was called off before it was sent</source>
        <translation>die Inventur wurde vor dem Senden abgebrochen</translation>
    </message>
</context>
<context>
    <name>Chart</name>
    <message>
        <source>This needs the column “%1”, which the trace lacks.</source>
        <translation>Dafür ist die Spalte „%1“ nötig, die dem Trace fehlt.</translation>
    </message>
    <message>
        <source>This needs the columns “%1” and “%2”, which the trace lacks.</source>
        <translation>Dafür sind die Spalten „%1“ und „%2“ nötig, die dem Trace fehlen.</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%L1 bytes</source>
        <translation>%L1 Bytes</translation>
    </message>
</context>
<context>
    <name>CheaperLayout</name>
    <message>
        <source>cassettes to mount: %1 with the copies by category, against %2 in order of time</source>
        <translation>zu ladende Kassetten: %1 mit den Kopien nach Kategorie, gegenüber %2 in zeitlicher Folge</translation>
    </message>
    <message>
        <source>cassettes to mount: %1, in order of time</source>
        <translation>zu ladende Kassetten: %1, in zeitlicher Folge</translation>
    </message>
</context>
<context>
    <name>CodePage</name>
    <message>
        <source>%1 is not an encoding such as cp1252, cp1251, cp932 or gbk</source>
        <translation>%1 ist keine Kodierung wie cp1252, cp1251, cp932 oder gbk</translation>
    </message>
</context>
<context>
    <name>ColumnLister</name>
    <message>
        <source>nothing was written</source>
        <translation>nichts wurde geschrieben</translation>
    </message>
    <message>
        <source>passed over, as %1</source>
        <translation>übergangen, denn %1</translation>
    </message>
    <message>
        <source>there is no Parquet file to write</source>
        <translation>es gibt keine Parquet-Datei zu schreiben</translation>
    </message>
    <message>
        <source>another file is already being written as %1</source>
        <translation>eine andere Datei wird schon als %1 geschrieben</translation>
    </message>
    <message>
        <source>it is in the dataset already</source>
        <translation>sie ist schon im Datensatz</translation>
    </message>
    <message>
        <source>the dataset has no version %1 of it</source>
        <translation>der Datensatz hat davon keine Version %1</translation>
    </message>
    <message>
        <source>the dataset has no file or folder of this name</source>
        <translation>der Datensatz hat keine Datei und keinen Ordner dieses Namens</translation>
    </message>
    <message>
        <source>only the selected columns can be read from these files; the others are blank</source>
        <translation>aus diesen Dateien lassen sich nur die gewählten Spalten lesen; die übrigen sind leer</translation>
    </message>
</context>
<context>
    <name>ColumnSteps</name>
    <message>
        <source>Putting the files together in %1.</source>
        <translation>Die Dateien werden in %1 zusammengesetzt.</translation>
    </message>
    <message>
        <source>the dataset has changed; mount it again</source>
        <translation>der Datensatz hat sich geändert; hängen Sie ihn neu ein</translation>
    </message>
    <message>
        <source>it already exists in %1, and overwriting was not asked for</source>
        <translation>sie existiert bereits in %1, und Überschreiben wurde nicht verlangt</translation>
    </message>
    <message>
        <source>it is there already, and whole</source>
        <translation>sie ist schon da, und vollständig</translation>
    </message>
    <message>
        <source>a whole file is there, and is not replaced with only some columns</source>
        <translation>dort liegt eine vollständige Datei; sie wird nicht durch nur einige Spalten ersetzt</translation>
    </message>
</context>
<context>
    <name>ColumnarCommands</name>
    <message>
        <source>List the column chunks of a Parquet file</source>
        <translation>Die Spaltenblöcke einer Parquet-Datei auflisten</translation>
    </message>
    <message>
        <source>Write Parquet files to tape, grouped by column in each wrap</source>
        <translation>Parquet-Dateien auf Band schreiben, in jedem Wrap nach Spalten gruppiert</translation>
    </message>
    <message>
        <source>Bring a dataset back, whole or only some columns</source>
        <translation>Einen Datensatz zurückholen, ganz oder nur einige Spalten</translation>
    </message>
    <message>
        <source>Show a dataset as a folder, and fetch columns as they are read</source>
        <translation>Einen Datensatz als Ordner zeigen und Spalten beim Lesen holen</translation>
    </message>
    <message>
        <source>List the datasets, or one&apos;s columns</source>
        <translation>Die Datensätze auflisten oder die Spalten eines davon</translation>
    </message>
    <message>
        <source>Lists where the column chunks of a Parquet file lie.</source>
        <translation>Listet auf, wo die Spaltenblöcke einer Parquet-Datei liegen.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>DATEI</translation>
    </message>
    <message>
        <source>The Parquet file.</source>
        <translation>Die Parquet-Datei.</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Row group</source>
        <translation>Zeilengruppe</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Rows: %1; columns: %2; footer: %3.</source>
        <translation>Zeilen: %1; Spalten: %2; Footer: %3.</translation>
    </message>
    <message>
        <source>Writes Parquet files, or folders of them, to tape. Each wrap&apos;s worth is grouped by column.</source>
        <translation>Schreibt Parquet-Dateien oder Ordner davon auf Band. Was einen Wrap füllt, wird nach Spalten gruppiert.</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>Die Anlagendatei.</translation>
    </message>
    <message>
        <source>SITE DATASET FILE...</source>
        <translation>ANLAGE DATENSATZ DATEI...</translation>
    </message>
    <message>
        <source>Let a file take the place of the dataset&apos;s file of the same name.</source>
        <translation>Eine Datei die gleichnamige des Datensatzes ersetzen lassen.</translation>
    </message>
    <message>
        <source>In place of files: watch this folder until Ctrl+C, and write what arrives.</source>
        <translation>Statt Dateien: diesen Ordner bis Strg+C beobachten und schreiben, was ankommt.</translation>
    </message>
    <message>
        <source>DIR</source>
        <translation>ORDNER</translation>
    </message>
    <message>
        <source>A spooled file is taken once it has not changed for so long.</source>
        <translation>Eine angekommene Datei wird genommen, wenn sie so lange unverändert ist.</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DAUER</translation>
    </message>
    <message>
        <source>Write a partial wrap once a spooled file has waited so long.</source>
        <translation>Einen unvollständigen Wrap schreiben, wenn eine Datei so lange gewartet hat.</translation>
    </message>
    <message>
        <source>Give either the files to write, or --spool DIR.</source>
        <translation>Geben Sie entweder die zu schreibenden Dateien oder --spool ORDNER an.</translation>
    </message>
    <message>
        <source>Restores a dataset&apos;s files. With --select they are sparse: they hold their footers and those columns, and the others cannot be read.</source>
        <translation>Stellt die Dateien eines Datensatzes wieder her. Mit --select sind sie lückenhaft: Sie enthalten ihre Footer und diese Spalten, die übrigen sind nicht lesbar.</translation>
    </message>
    <message>
        <source>The folder in which the files appear.</source>
        <translation>Der Ordner, in dem die Dateien erscheinen.</translation>
    </message>
    <message>
        <source>Only these columns, as in time,speed.</source>
        <translation>Nur diese Spalten, etwa time,speed.</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LISTE</translation>
    </message>
    <message>
        <source>Replace files that are there.</source>
        <translation>Vorhandene Dateien ersetzen.</translation>
    </message>
    <message>
        <source>Lists the datasets on tape, or the columns of one.</source>
        <translation>Listet die Datensätze auf Band auf oder die Spalten eines davon.</translation>
    </message>
    <message>
        <source>SITE [DATASET]</source>
        <translation>ANLAGE [DATENSATZ]</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Wraps</source>
        <translation>Wraps</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Reads</source>
        <translation>Gelesen</translation>
    </message>
    <message>
        <source>There is no dataset yet. Write one with: columnar write</source>
        <translation>Es gibt noch keinen Datensatz. Schreiben Sie einen mit: columnar write</translation>
    </message>
    <message>
        <source>SITE DATASET [NAME...] --to DIR</source>
        <translation>ANLAGE DATENSATZ [NAME...] --to ORDNER</translation>
    </message>
    <message>
        <source>This version of each file, in place of the newest.</source>
        <translation>Diese Version jeder Datei statt der neuesten.</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>List the dataset&apos;s files in place of its columns.</source>
        <translation>Die Dateien des Datensatzes statt seiner Spalten auflisten.</translation>
    </message>
    <message>
        <source>Damaged files</source>
        <translation>Beschädigte Dateien</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>beschädigt</translation>
    </message>
</context>
<context>
    <name>Columns</name>
    <message>
        <source>there is no column %1; did you mean %2? Write _ for a column to skip</source>
        <translation>es gibt keine Spalte %1; meinten Sie %2? Schreiben Sie _, um eine Spalte zu überspringen</translation>
    </message>
    <message>
        <source>the column %1 is named twice</source>
        <translation>die Spalte %1 ist zweimal genannt</translation>
    </message>
    <message>
        <source>a trace needs the column time, and one of file and cassette</source>
        <translation>ein Trace braucht die Spalte time sowie file oder cassette</translation>
    </message>
</context>
<context>
    <name>ColumnsCommand</name>
    <message>
        <source>Models how long some columns take to read in each layout: those of a site&apos;s dataset, or else Iizawa&apos;s table I.</source>
        <translation>Modelliert, wie lange das Lesen einiger Spalten in jeder Anordnung dauert: aus dem Datensatz einer Anlage oder sonst aus Iizawas Tabelle I.</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>Die Anlagendatei.</translation>
    </message>
    <message>
        <source>[SITE DATASET]</source>
        <translation>[ANLAGE DATENSATZ]</translation>
    </message>
    <message>
        <source>The columns to read, as in time,speed.</source>
        <translation>Die zu lesenden Spalten, etwa time,speed.</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LISTE</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Give the dataset after the site.</source>
        <translation>Geben Sie nach der Anlage den Datensatz an.</translation>
    </message>
    <message>
        <source>Many files of 1 GB</source>
        <translation>Viele Dateien zu 1 GB</translation>
    </message>
    <message>
        <source>Wrap-aware, column after column</source>
        <translation>Wrap-gerecht, Spalte für Spalte</translation>
    </message>
    <message>
        <source>Wrap-aware, in one planned pass</source>
        <translation>Wrap-gerecht, in einem geplanten Durchlauf</translation>
    </message>
    <message>
        <source>The same, with these columns placed first</source>
        <translation>Ebenso, mit diesen Spalten vorn</translation>
    </message>
    <message>
        <source>One big file</source>
        <translation>Eine große Datei</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Seeking</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Modelled on LTO-7, from the start of the tape.</source>
        <translation>Modelliert für LTO-7, vom Bandanfang aus.</translation>
    </message>
    <message>
        <source>table I</source>
        <translation>Tabelle I</translation>
    </message>
</context>
<context>
    <name>CompareCommand</name>
    <message>
        <source>Simulates one workload under several policies or changes to the site.</source>
        <translation>Simuliert eine Arbeitslast unter mehreren Strategien oder Änderungen der Anlage.</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>Die Anlagendatei.</translation>
    </message>
    <message>
        <source>Presets or orders, with commas between them.</source>
        <translation>Vorgaben oder Reihenfolgen, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LISTE</translation>
    </message>
    <message>
        <source>A what-if, as in &quot;More drives: archiver.drives+=2&quot; or load=2. Repeatable.</source>
        <translation>Ein Was-wäre-wenn, etwa &quot;Mehr Laufwerke: archiver.drives+=2&quot; oder load=2. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>CHANGE</source>
        <translation>ÄNDERUNG</translation>
    </message>
    <message>
        <source>Factors on the rate of requests, as in 0.5,1,2.</source>
        <translation>Faktoren für die Anfragerate, etwa 0.5,1,2.</translation>
    </message>
    <message>
        <source>How many seeds to run, for confidence intervals.</source>
        <translation>Wie viele Seeds laufen, für Konfidenzintervalle.</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Write every figure to this CSV file.</source>
        <translation>Alle Kennzahlen in diese CSV-Datei schreiben.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>DATEI</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Simulieren</translation>
    </message>
    <message>
        <source>Say what to compare, with --policies, --change or --loads.</source>
        <translation>Geben Sie mit --policies, --change oder --loads an, was verglichen werden soll.</translation>
    </message>
    <message>
        <source>%1, load %L2×</source>
        <translation>%1, Last %L2×</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message numerus="yes">
        <source>Means of %Ln seed(s), with 95 % confidence intervals.</source>
        <translation>
            <numerusform>Mittel aus %Ln Seed, mit 95-%-Konfidenzintervallen.</numerusform>
            <numerusform>Mittel aus %Ln Seeds, mit 95-%-Konfidenzintervallen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Response, seconds</source>
        <translation>Antwortzeit, Sekunden</translation>
    </message>
    <message>
        <source>First byte, seconds</source>
        <translation>Erstes Byte, Sekunden</translation>
    </message>
</context>
<context>
    <name>ComparisonJob</name>
    <message>
        <source>%1, %2</source>
        <comment>a policy, and a change</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>A trace gives the same run for every seed, so it has no confidence interval.</source>
        <translation>Ein Trace ergibt für jeden Seed denselben Lauf und hat daher kein Konfidenzintervall.</translation>
    </message>
    <message>
        <source>A comparison has at most %L1 runs.</source>
        <translation>Ein Vergleich hat höchstens %L1 Läufe.</translation>
    </message>
    <message>
        <source>%1 overrides that part of every preset.</source>
        <translation>%1 überschreibt diesen Teil jeder Vorgabe.</translation>
    </message>
    <message>
        <source>A request for a file that is already being fetched counts as a cache hit.</source>
        <translation>Eine Anfrage nach einer Datei, die schon geholt wird, zählt als Cache-Treffer.</translation>
    </message>
    <message>
        <source>In some runs not every request could be served. Their times leave those out.</source>
        <translation>In manchen Läufen konnten nicht alle Anfragen bedient werden. Diese fehlen in den Zeiten.</translation>
    </message>
</context>
<context>
    <name>ComparisonPlots</name>
    <message>
        <source>Response</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>First byte</source>
        <translation>Erstes Byte</translation>
    </message>
    <message>
        <source>%1, against load</source>
        <translation>%1 nach Last</translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation>Lastfaktor</translation>
    </message>
    <message>
        <source>Requests an hour</source>
        <translation>Anfragen pro Stunde</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 at load %L2×</source>
        <translation>%1 bei Last %L2×</translation>
    </message>
    <message>
        <source>Load %L1×</source>
        <translation>Last %L1×</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>GB</source>
        <translation>GB</translation>
    </message>
    <message>
        <source>In the whole run</source>
        <translation>Im ganzen Lauf</translation>
    </message>
    <message>
        <source>%1 over time, at load %L2×</source>
        <translation>%1 im Zeitverlauf, bei Last %L2×</translation>
    </message>
    <message>
        <source>Day of arrival</source>
        <translation>Tag des Eingangs</translation>
    </message>
    <message>
        <source>Hour of arrival</source>
        <translation>Stunde des Eingangs</translation>
    </message>
    <message>
        <source>Mean seconds</source>
        <translation>Sekunden im Mittel</translation>
    </message>
    <message>
        <source>%1 after %2, with the first seed</source>
        <translation>%1 nach %2, mit dem ersten Seed</translation>
    </message>
    <message>
        <source>%1 by percentile, at load %L2×</source>
        <translation>%1 nach Perzentil, bei Last %L2×</translation>
    </message>
    <message>
        <source>Percentile</source>
        <translation>Perzentil</translation>
    </message>
    <message>
        <source>50th</source>
        <translation>50.</translation>
    </message>
    <message>
        <source>95th</source>
        <translation>95.</translation>
    </message>
    <message>
        <source>99th</source>
        <translation>99.</translation>
    </message>
    <message>
        <source>longest</source>
        <translation>längste</translation>
    </message>
    <message>
        <source>%1: %2 s</source>
        <translation>%1: %2 s</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A console for robotic tape archivers joined by wagons.</source>
        <translation>Eine Konsole für Band-Archivierer mit Robotern, verbunden durch Wagen.</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>A site file, or saved mtx status output. Without one, a simulated site opens.</source>
        <translation>Eine Anlagendatei oder die gespeicherte Ausgabe von mtx status. Ohne Angabe öffnet sich eine simulierte Anlage.</translation>
    </message>
    <message>
        <source>[SITE]</source>
        <translation>[ANLAGE]</translation>
    </message>
    <message>
        <source>Start this long after the first request, as in 3d12h.</source>
        <translation>So lange nach der ersten Anfrage beginnen, etwa 3d12h.</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DAUER</translation>
    </message>
    <message>
        <source>The screen to show, such as floor, requests or alarms.</source>
        <translation>Die zu zeigende Ansicht, etwa floor, requests oder alarms.</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NAME</translation>
    </message>
    <message>
        <source>The window&apos;s size, as in 1920x1080.</source>
        <translation>Die Fenstergröße, etwa 1920x1080.</translation>
    </message>
    <message>
        <source>WxH</source>
        <translation>BxH</translation>
    </message>
    <message>
        <source>dark or light.</source>
        <translation>dark oder light.</translation>
    </message>
    <message>
        <source>The screen for --wall, counting from 1.</source>
        <translation>Der Bildschirm für --wall, ab 1 gezählt.</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Keep Prometheus metrics in this file.</source>
        <translation>Prometheus-Metriken in dieser Datei führen.</translation>
    </message>
    <message>
        <source>FILE.prom</source>
        <translation>DATEI.prom</translation>
    </message>
    <message>
        <source>Save the window as a picture, and exit. Needs no display.</source>
        <translation>Das Fenster als Bild speichern und beenden. Braucht keinen Bildschirm.</translation>
    </message>
    <message>
        <source>FILE.png</source>
        <translation>DATEI.png</translation>
    </message>
    <message>
        <source>There is no display to open the window on. Use --screenshot, or tapeyard-cli.</source>
        <translation>Es gibt keinen Bildschirm für das Fenster. Verwenden Sie --screenshot oder tapeyard-cli.</translation>
    </message>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 ist keines von: %2</translation>
    </message>
    <message>
        <source>%1 is not a size such as 1920x1080</source>
        <translation>%1 ist keine Größe wie 1920x1080</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Fill the screen with a display that only watches, and is legible from across the room. Esc ends it.</source>
        <translation>Den Bildschirm mit einer Anzeige füllen, die nur beobachtet und quer durch den Raum lesbar ist. Esc beendet sie.</translation>
    </message>
</context>
<context>
    <name>DataPath</name>
    <message>
        <source>No copy of it is left.</source>
        <translation>Es gibt keine Kopie mehr davon.</translation>
    </message>
    <message>
        <source>an operator cancelled its request</source>
        <translation>ein Bediener hat die Anfrage abgebrochen</translation>
    </message>
    <message>
        <source>A file was not cached. %1.</source>
        <translation>Eine Datei kam nicht in den Cache. %1.</translation>
    </message>
    <message>
        <source>No replica of %1 was made: %2.</source>
        <translation>Von %1 wurde kein Replikat erstellt: %2.</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>die Platte ist voll</translation>
    </message>
    <message>
        <source>it cannot be read or written; is the disk full?</source>
        <translation>sie lässt sich nicht lesen oder schreiben; ist die Platte voll?</translation>
    </message>
    <message>
        <source>the database is damaged; restore it, or move it aside to start afresh</source>
        <translation>die Datenbank ist beschädigt; stellen Sie sie wieder her oder verschieben Sie sie, um neu zu beginnen</translation>
    </message>
    <message>
        <source>it cannot be opened for writing</source>
        <translation>sie lässt sich nicht zum Schreiben öffnen</translation>
    </message>
    <message>
        <source>the database is damaged: it holds the unknown word %1</source>
        <translation>die Datenbank ist beschädigt: sie enthält das unbekannte Wort %1</translation>
    </message>
</context>
<context>
    <name>Dataset</name>
    <message>
        <source>The dataset %1 has no column %2; the nearest is %3.</source>
        <translation>Der Datensatz %1 hat keine Spalte %2; am nächsten liegt %3.</translation>
    </message>
    <message>
        <source>A column&apos;s name is missing in %1.</source>
        <translation>In %1 fehlt der Name einer Spalte.</translation>
    </message>
</context>
<context>
    <name>Datasets</name>
    <message>
        <source>%1 cannot name a dataset. Use up to %2 bytes, with no slash, and no dot at the start.</source>
        <translation>%1 taugt nicht als Name eines Datensatzes. Verwenden Sie bis zu %2 Bytes, ohne Schrägstrich und ohne Punkt am Anfang.</translation>
    </message>
    <message>
        <source>There is no dataset %1; the catalogue has none yet.</source>
        <translation>Es gibt keinen Datensatz %1; der Katalog hat noch keinen.</translation>
    </message>
    <message>
        <source>There is no dataset %1; the nearest is %2.</source>
        <translation>Es gibt keinen Datensatz %1; am nächsten liegt %2.</translation>
    </message>
    <message>
        <source>No file of the dataset %1 has a version %2.</source>
        <translation>Keine Datei des Datensatzes %1 hat eine Version %2.</translation>
    </message>
</context>
<context>
    <name>Describer</name>
    <message>
        <source>The site</source>
        <translation>Die Anlage</translation>
    </message>
    <message>
        <source>Click a cassette, drive, archiver or wagon to inspect it.</source>
        <translation>Klicken Sie für Details auf eine Kassette, ein Laufwerk, einen Archivierer oder einen Wagen.</translation>
    </message>
    <message>
        <source>Drag a cassette to move it.</source>
        <translation>Ziehen Sie eine Kassette, um sie zu bewegen.</translation>
    </message>
    <message>
        <source>Moves under way</source>
        <translation>Unterwegs</translation>
    </message>
    <message>
        <source>By wagon</source>
        <translation>Per Wagen</translation>
    </message>
    <message>
        <source>Cache</source>
        <translation>Cache</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Peak buffer</source>
        <translation>Pufferspitze</translation>
    </message>
    <message>
        <source>Copies under way</source>
        <translation>Laufende Kopien</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message numerus="yes">
        <source>cleaning cassette, %Ln use(s) left</source>
        <translation>
            <numerusform>Reinigungskassette, noch %Ln Einsatz</numerusform>
            <numerusform>Reinigungskassette, noch %Ln Einsätze</numerusform>
        </translation>
    </message>
    <message>
        <source>cleaning cassette</source>
        <translation>Reinigungskassette</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Hitze</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Going to</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Because</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Laufwerk</translation>
    </message>
    <message>
        <source>Returns to</source>
        <translation>Zurück nach</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartend</translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s)</source>
        <translation>
            <numerusform>%Ln Anfrage</numerusform>
            <numerusform>%Ln Anfragen</numerusform>
        </translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>Stream</translation>
    </message>
    <message>
        <source>is being read from it</source>
        <translation>wird von ihr gelesen</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Angeheftet</translation>
    </message>
    <message>
        <source>keeps its slot</source>
        <translation>behält ihr Fach</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Kept for %1</source>
        <translation>Reserviert für %1</translation>
    </message>
    <message>
        <source>Now in</source>
        <translation>Jetzt in</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Offline</translation>
    </message>
    <message>
        <source>once it has finished</source>
        <translation>sobald es fertig ist</translation>
    </message>
    <message>
        <source>Cassette</source>
        <translation>Kassette</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>a replica of a hot file</source>
        <translation>ein Replikat einer heißen Datei</translation>
    </message>
    <message>
        <source>the operator&apos;s copy</source>
        <translation>die Kopie des Bedieners</translation>
    </message>
    <message>
        <source>Requested</source>
        <translation>Angefragt</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>vor %1</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Danach</translation>
    </message>
    <message>
        <source>Wagon %1–%2</source>
        <translation>Wagen %1–%2</translation>
    </message>
    <message>
        <source>Travelling to %1</source>
        <translation>Fährt nach %1</translation>
    </message>
    <message>
        <source>Standing at %1</source>
        <translation>Steht bei %1</translation>
    </message>
    <message>
        <source>Failed. %1</source>
        <translation>Ausgefallen. %1</translation>
    </message>
    <message>
        <source>Carrying</source>
        <translation>Trägt</translation>
    </message>
    <message>
        <source>Booked for</source>
        <translation>Gebucht für</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>an operator</source>
        <translation>ein Bediener</translation>
    </message>
    <message>
        <source>an automatic pass-through</source>
        <translation>eine automatische Durchreiche</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>ein Befehl</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Schleusen</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Not in use</source>
        <translation>Nicht in Gebrauch</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln slot(s) free</source>
        <translation>
            <numerusform>%L1 von %Ln Fach frei</numerusform>
            <numerusform>%L1 von %Ln Fächern frei</numerusform>
        </translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Laufwerke</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>%L1 of %L2 working</source>
        <translation>%L1 von %L2 betriebsbereit</translation>
    </message>
    <message>
        <source>Per drive</source>
        <translation>Je Laufwerk</translation>
    </message>
    <message>
        <source>%1, %2 of the mean</source>
        <translation>%1, %2 des Mittels</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>Roboter</translation>
    </message>
    <message>
        <source>taking %1 to %2</source>
        <translation>bringt %1 nach %2</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>ausgefallen</translation>
    </message>
    <message>
        <source>resting</source>
        <translation>ruht</translation>
    </message>
    <message>
        <source>Draining</source>
        <translation>Räumung</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s) left</source>
        <translation>
            <numerusform>noch %Ln Kassette</numerusform>
            <numerusform>noch %Ln Kassetten</numerusform>
        </translation>
    </message>
    <message>
        <source>Wagons to</source>
        <translation>Wagen nach</translation>
    </message>
    <message numerus="yes">
        <source>served %Ln request(s) in %1</source>
        <translation>
            <numerusform>bediente %Ln Anfrage in %1</numerusform>
            <numerusform>bediente %Ln Anfragen in %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>took replicas of %Ln hot file(s)</source>
        <translation>
            <numerusform>erhielt Replikate von %Ln heißen Datei</numerusform>
            <numerusform>erhielt Replikate von %Ln heißen Dateien</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>took lasting copies of %Ln file(s)</source>
        <translation>
            <numerusform>erhielt Dauerkopien von %Ln Datei</numerusform>
            <numerusform>erhielt Dauerkopien von %Ln Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>the operator asked</source>
        <translation>auf Wunsch des Bedieners</translation>
    </message>
    <message numerus="yes">
        <source>gave up %Ln replica(s)</source>
        <translation>
            <numerusform>gab %Ln Replikat auf</numerusform>
            <numerusform>gab %Ln Replikate auf</numerusform>
        </translation>
    </message>
    <message>
        <source>a hotter file needed the room</source>
        <translation>eine heißere Datei brauchte den Platz</translation>
    </message>
    <message numerus="yes">
        <source>had %Ln file(s) left uncopied</source>
        <translation>
            <numerusform>behielt %Ln Datei ohne Kopie</numerusform>
            <numerusform>behielt %Ln Dateien ohne Kopie</numerusform>
        </translation>
    </message>
    <message>
        <source>no other cassette had room</source>
        <translation>keine andere Kassette hatte Platz</translation>
    </message>
    <message>
        <source>%1 came back into service</source>
        <translation>%1 ging wieder in Betrieb</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 fiel aus</translation>
    </message>
    <message>
        <source>%1 was taken offline</source>
        <translation>%1 wurde offline geschaltet</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>barcode, then what happened to it</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation>%1  %2</translation>
    </message>
    <message>
        <source>not labelled by Tapeyard</source>
        <translation>nicht von Tapeyard initialisiert</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln Datei</numerusform>
            <numerusform>%Ln Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>retired</source>
        <translation>ausgemustert</translation>
    </message>
    <message>
        <source>full</source>
        <translation>voll</translation>
    </message>
    <message>
        <source>takes only replicas</source>
        <translation>nimmt nur Replikate auf</translation>
    </message>
    <message>
        <source>Loaded by</source>
        <translation>Geladen von</translation>
    </message>
    <message>
        <source>another program</source>
        <translation>einem anderen Programm</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Gelesen</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Changer</source>
        <translation>Wechsler</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>noch nicht</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>ejected, waiting for the robot</source>
        <translation>ausgeworfen, wartet auf den Roboter</translation>
    </message>
    <message>
        <source>loaded</source>
        <translation>geladen</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 seit %2</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1, noch %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Why it is here</source>
        <translation>Warum sie hier ist</translation>
    </message>
    <message>
        <source>Recently</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>No migrations or moves by hand.</source>
        <translation>Keine Migrationen oder Bewegungen von Hand.</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Noch ist nichts geschehen.</translation>
    </message>
    <message>
        <source>Empty, and kept free for %1</source>
        <translation>Leer und freigehalten für %1</translation>
    </message>
</context>
<context>
    <name>Device</name>
    <message>
        <source>its answer to INQUIRY is too short</source>
        <translation>die Antwort auf INQUIRY ist zu kurz</translation>
    </message>
    <message>
        <source>another host has reserved it</source>
        <translation>ein anderer Host hat das Gerät reserviert</translation>
    </message>
    <message>
        <source>it is too busy for %1</source>
        <translation>das Gerät ist zu beschäftigt für %1</translation>
    </message>
    <message>
        <source>no answer to %1 within %2 s</source>
        <translation>keine Antwort auf %1 innerhalb von %2 s</translation>
    </message>
    <message>
        <source>%1 was interrupted</source>
        <translation>%1 wurde unterbrochen</translation>
    </message>
    <message>
        <source>%1 was not sent: %2</source>
        <translation>%1 wurde nicht gesendet: %2</translation>
    </message>
    <message>
        <source>the connection was lost during %1</source>
        <translation>die Verbindung brach während %1 ab</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 failed, and the device gave no readable reason</source>
        <translation>%1 ist fehlgeschlagen, und das Gerät nannte keinen lesbaren Grund</translation>
    </message>
    <message>
        <source>%1 failed: %2</source>
        <translation>%1 ist fehlgeschlagen: %2</translation>
    </message>
    <message>
        <source>waiting was interrupted</source>
        <translation>das Warten wurde unterbrochen</translation>
    </message>
</context>
<context>
    <name>DeviceError</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>DriveLook</name>
    <message>
        <source>failed</source>
        <translation>defekt</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>offline</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>load</source>
        <translation>lädt</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>bereit</translation>
    </message>
    <message>
        <source>seek</source>
        <translation>sucht</translation>
    </message>
    <message>
        <source>read</source>
        <translation>liest</translation>
    </message>
    <message>
        <source>write</source>
        <translation>schreibt</translation>
    </message>
    <message>
        <source>rewind</source>
        <translation>spult</translation>
    </message>
    <message>
        <source>eject</source>
        <translation>Auswurf</translation>
    </message>
    <message>
        <source>loaded</source>
        <translation>geladen</translation>
    </message>
    <message>
        <source>drive %1 · %2</source>
        <translation>Laufwerk %1 · %2</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
</context>
<context>
    <name>EventReader</name>
    <message>
        <source>this key is missing</source>
        <translation>dieser Schlüssel fehlt</translation>
    </message>
    <message>
        <source>an [[event]] needs one of fail, repair, drain, refill and add</source>
        <translation>ein [[event]] braucht eines von fail, repair, drain, refill und add</translation>
    </message>
    <message>
        <source>next_to, slots and drives all go with add, and with nothing else</source>
        <translation>next_to, slots und drives gehören alle zu add und zu nichts anderem</translation>
    </message>
    <message>
        <source>at that time there is no archiver %1; the nearest is %2</source>
        <translation>zu dieser Zeit gibt es keinen Archivierer %1; am ähnlichsten ist %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n drive(s), counted from 0</source>
        <translation>
            <numerusform>%1 hat %n Laufwerk, ab 0 gezählt</numerusform>
            <numerusform>%1 hat %n Laufwerke, ab 0 gezählt</numerusform>
        </translation>
    </message>
    <message>
        <source>no wagon joins %1 and %2</source>
        <translation>kein Wagen verbindet %1 und %2</translation>
    </message>
    <message>
        <source>a site has at most %L1 archivers and %L2 slots</source>
        <translation>eine Anlage hat höchstens %L1 Archivierer und %L2 Fächer</translation>
    </message>
    <message>
        <source>the archiver needs a name of its own, without a slash</source>
        <translation>der Archivierer braucht einen eigenen Namen ohne Schrägstrich</translation>
    </message>
    <message>
        <source>%1 is not a machine such as A07/drive/0, A07/robot or A07/wagon/A08</source>
        <translation>%1 ist keine Maschine wie A07/drive/0, A07/robot oder A07/wagon/A08</translation>
    </message>
</context>
<context>
    <name>Fetcher</name>
    <message>
        <source>damage had left its checksum in doubt</source>
        <translation>wegen eines Schadens war ihre Prüfsumme zweifelhaft</translation>
    </message>
    <message>
        <source>read from %1; %2</source>
        <translation>von %1 gelesen; %2</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>%1s</source>
        <translation>%1s</translation>
    </message>
    <message>
        <source>%1d</source>
        <translation>%1d</translation>
    </message>
    <message>
        <source>%1h</source>
        <translation>%1h</translation>
    </message>
    <message>
        <source>%1m %2s</source>
        <translation>%1m %2s</translation>
    </message>
    <message>
        <source>%1h %2m</source>
        <translation>%1h %2m</translation>
    </message>
    <message>
        <source>%1d %2h</source>
        <translation>%1d %2h</translation>
    </message>
    <message>
        <source>%1 / day</source>
        <translation>%1 / Tag</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
</context>
<context>
    <name>FileCatalogue</name>
    <message>
        <source>archive %1 of cassette %2 does not follow archive %3, the last in the catalogue</source>
        <translation>Archiv %1 der Kassette %2 folgt nicht auf Archiv %3, das letzte im Katalog</translation>
    </message>
    <message>
        <source>the copy of %1 on cassette %2 was not dropped: no other good one would last</source>
        <translation>die Kopie von %1 auf Kassette %2 wurde nicht aufgegeben: keine andere intakte bliebe dauerhaft</translation>
    </message>
    <message>
        <source>the catalogue has no volume %1</source>
        <translation>der Katalog kennt kein Volume %1</translation>
    </message>
    <message>
        <source>cassette %1 cannot be recycled from archive %2: only spare heat replicas may be overwritten</source>
        <translation>Kassette %1 lässt sich nicht ab Archiv %2 wiederverwenden: nur entbehrliche Hitzereplikate dürfen überschrieben werden</translation>
    </message>
</context>
<context>
    <name>FileSteps</name>
    <message>
        <source>Recalling to %1.</source>
        <translation>Zurückholen nach %1.</translation>
    </message>
    <message>
        <source>it already exists in %1, and overwriting was not asked for</source>
        <translation>sie existiert bereits in %1, und Überschreiben wurde nicht verlangt</translation>
    </message>
    <message>
        <source>Reading what is to be copied.</source>
        <translation>Die zu kopierenden Daten werden gelesen.</translation>
    </message>
    <message>
        <source>it is already on %1</source>
        <translation>sie ist bereits auf %1</translation>
    </message>
    <message>
        <source>it is not retired, as %1 has no good copy elsewhere</source>
        <translation>sie ist nicht ausgemustert, da %1 anderswo keine intakte Kopie hat</translation>
    </message>
    <message>
        <source>it is retired, and each of its files has a good copy elsewhere</source>
        <translation>sie ist ausgemustert, und jede ihrer Dateien hat anderswo eine intakte Kopie</translation>
    </message>
</context>
<context>
    <name>Flattener</name>
    <message>
        <source>write [[%1]], with two brackets, above each one</source>
        <translation>schreiben Sie über jeden Eintrag [[%1]], mit doppelten Klammern</translation>
    </message>
    <message>
        <source>expected text in quotes, a number, true or false</source>
        <translation>erwartet wird Text in Anführungszeichen, eine Zahl, true oder false</translation>
    </message>
    <message>
        <source>this is over 16 MiB, too large to be a site file</source>
        <translation>dies ist größer als 16 MiB, zu groß für eine Anlagendatei</translation>
    </message>
    <message>
        <source>the site file has no number at %1 to change</source>
        <translation>die Anlagendatei hat bei %1 keine Zahl, die sich ändern ließe</translation>
    </message>
    <message>
        <source>this is not valid TOML (%1)</source>
        <translation>dies ist kein gültiges TOML (%1)</translation>
    </message>
    <message>
        <source>write SECTION.KEY=VALUE, as in drive.load=20s</source>
        <translation>schreiben Sie ABSCHNITT.SCHLÜSSEL=WERT, etwa drive.load=20s</translation>
    </message>
    <message>
        <source>the site file has no [[%1]] to set this on</source>
        <translation>die Anlagendatei hat kein [[%1]], für das sich dies setzen ließe</translation>
    </message>
    <message>
        <source>this is not valid TOML (%1), so it is no site file. A trace is given with --trace</source>
        <translation>das ist kein gültiges TOML (%1), also keine Anlagendatei. Ein Trace wird mit --trace angegeben</translation>
    </message>
</context>
<context>
    <name>Footer</name>
    <message>
        <source>its footer is damaged: %1</source>
        <translation>ihr Footer ist beschädigt: %1</translation>
    </message>
</context>
<context>
    <name>FooterDecoder</name>
    <message>
        <source>it is encrypted</source>
        <translation>sie ist verschlüsselt</translation>
    </message>
    <message>
        <source>its footer is damaged: the columns do not match the schema</source>
        <translation>ihr Footer ist beschädigt: Die Spalten passen nicht zum Schema</translation>
    </message>
    <message>
        <source>it has more than %L1 columns, or a column&apos;s name is longer than %L2 characters</source>
        <translation>sie hat mehr als %L1 Spalten, oder ein Spaltenname ist länger als %L2 Zeichen</translation>
    </message>
    <message>
        <source>it has more than %L1 chunks and indexes</source>
        <translation>sie hat mehr als %L1 Blöcke und Indizes</translation>
    </message>
    <message>
        <source>its data lies in other files, such as %1</source>
        <translation>ihre Daten liegen in anderen Dateien, etwa %1</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>this must be given. See --help</source>
        <translation>dies muss angegeben werden. Siehe --help</translation>
    </message>
    <message>
        <source>this must be given</source>
        <translation>dies muss angegeben werden</translation>
    </message>
    <message>
        <source>%1 is not a number from %2 to %3</source>
        <translation>%1 ist keine Zahl von %2 bis %3</translation>
    </message>
</context>
<context>
    <name>FrontDesk</name>
    <message>
        <source>All movement is stopped. Resume it first.</source>
        <translation>Alle Bewegungen sind gestoppt. Geben Sie sie zuerst frei.</translation>
    </message>
    <message>
        <source>%1 This will be forgotten when the program ends. %2.</source>
        <translation>%1 Dies geht beim Beenden des Programms verloren. %2.</translation>
    </message>
    <message>
        <source>%1 has not been read yet.</source>
        <translation>%1 wurde noch nicht gelesen.</translation>
    </message>
    <message>
        <source>This is for simulated sites.</source>
        <translation>Dies gilt nur für simulierte Anlagen.</translation>
    </message>
    <message numerus="yes">
        <source>Balancing was cut short after %Ln move(s).</source>
        <translation>
            <numerusform>Der Ausgleich wurde nach %Ln Bewegung abgebrochen.</numerusform>
            <numerusform>Der Ausgleich wurde nach %Ln Bewegungen abgebrochen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Balancing moved %Ln cassette(s).</source>
        <translation>
            <numerusform>Der Ausgleich hat %Ln Kassette bewegt.</numerusform>
            <numerusform>Der Ausgleich hat %Ln Kassetten bewegt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The inventory scan has finished.</source>
        <translation>Die Inventur ist abgeschlossen.</translation>
    </message>
    <message>
        <source>Every archiver is out of service.</source>
        <translation>Alle Archivierer sind außer Betrieb.</translation>
    </message>
    <message>
        <source>Give the reason for taking it out of service.</source>
        <translation>Geben Sie den Grund für die Außerbetriebnahme an.</translation>
    </message>
    <message>
        <source>%1 is back in service.</source>
        <translation>%1 ist wieder in Betrieb.</translation>
    </message>
    <message>
        <source>%1 is out of service.</source>
        <translation>%1 ist außer Betrieb.</translation>
    </message>
    <message>
        <source>Movement is resumed.</source>
        <translation>Bewegungen sind wieder freigegeben.</translation>
    </message>
    <message>
        <source>All movement is stopped, but a robot may still be finishing the trip that it is on.</source>
        <translation>Alle Bewegungen sind gestoppt, aber ein Roboter beendet vielleicht noch seine Fahrt.</translation>
    </message>
    <message>
        <source>All movement is stopped.</source>
        <translation>Alle Bewegungen sind gestoppt.</translation>
    </message>
    <message>
        <source>The move is cancelled.</source>
        <translation>Die Bewegung ist abgebrochen.</translation>
    </message>
    <message>
        <source>Another program has charge of this site&apos;s records. Do this there, or with tapeyard-cli.</source>
        <translation>Ein anderes Programm führt die Aufzeichnungen dieser Anlage. Erledigen Sie dies dort oder mit tapeyard-cli.</translation>
    </message>
    <message>
        <source>The settings are changed.</source>
        <translation>Die Einstellungen sind geändert.</translation>
    </message>
</context>
<context>
    <name>FuseMount</name>
    <message>
        <source>%1 could not be mounted. That needs /dev/fuse, and Debian&apos;s fuse3 package.</source>
        <translation>%1 ließ sich nicht einhängen. Dazu braucht es /dev/fuse und Debians Paket fuse3.</translation>
    </message>
</context>
<context>
    <name>HardwareKeys</name>
    <message>
        <source>%1 is not from 1ms to 30d</source>
        <translation>%1 liegt nicht zwischen 1ms und 30d</translation>
    </message>
    <message>
        <source>nothing fills in %1; the nearest is {%2}</source>
        <translation>für %1 wird nichts eingesetzt; am ähnlichsten ist {%2}</translation>
    </message>
    <message>
        <source>it must be longer than timeout.quiet</source>
        <translation>der Wert muss länger sein als timeout.quiet</translation>
    </message>
    <message>
        <source>give a device path, an iscsi:// address or virtual:DIR</source>
        <translation>geben Sie einen Gerätepfad, eine iscsi://-Adresse oder virtual:ORDNER an</translation>
    </message>
    <message>
        <source>another archiver has the same changer</source>
        <translation>ein anderer Archivierer hat denselben Wechsler</translation>
    </message>
    <message>
        <source>give the number of the port at each end, as in [1, 1]</source>
        <translation>geben Sie die Nummer der Schleuse an jedem Ende an, etwa [1, 1]</translation>
    </message>
    <message>
        <source>give the program and its arguments, as in [&quot;carry&quot;, &quot;{barcode}&quot;]</source>
        <translation>geben Sie das Programm und seine Argumente an, etwa [&quot;carry&quot;, &quot;{barcode}&quot;]</translation>
    </message>
</context>
<context>
    <name>Head</name>
    <message>
        <source>cassette %1 in %2: %3</source>
        <translation>Kassette %1 in %2: %3</translation>
    </message>
    <message>
        <source>cassette %1 in %2, tape file %3, block %4: %5</source>
        <translation>Kassette %1 in %2, Banddatei %3, Block %4: %5</translation>
    </message>
    <message>
        <source>the tape&apos;s position is unknown</source>
        <translation>die Bandposition ist unbekannt</translation>
    </message>
    <message>
        <source>no filemark follows its label</source>
        <translation>auf ihren Kennsatz folgt keine Dateimarke</translation>
    </message>
    <message>
        <source>it should be volume %1, but %2</source>
        <translation>sie sollte Volume %1 sein, aber %2</translation>
    </message>
    <message>
        <source>it is write-protected</source>
        <translation>sie ist schreibgeschützt</translation>
    </message>
    <message>
        <source>something else has moved the tape</source>
        <translation>etwas anderes hat das Band bewegt</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Using the floor</source>
        <translation>Die Halle bedienen</translation>
    </message>
    <message>
        <source>What you see</source>
        <translation>Was Sie sehen</translation>
    </message>
    <message>
        <source>Coloured slot</source>
        <translation>Farbiges Fach</translation>
    </message>
    <message>
        <source>A cassette; the more it stands out, the more it is requested. A dot marks a pinned one.</source>
        <translation>Eine Kassette; je auffälliger, desto öfter wird sie angefragt. Ein Punkt markiert eine angeheftete.</translation>
    </message>
    <message>
        <source>Slot with no colour</source>
        <translation>Fach ohne Farbe</translation>
    </message>
    <message>
        <source>Empty. With an outline, it is kept for a cassette that is away.</source>
        <translation>Leer. Mit Umriss ist es für eine abwesende Kassette reserviert.</translation>
    </message>
    <message>
        <source>Bar by the name</source>
        <translation>Balken am Namen</translation>
    </message>
    <message>
        <source>The archiver&apos;s heat for each working drive. The mark is the site&apos;s mean.</source>
        <translation>Die Hitze des Archivierers je betriebsbereitem Laufwerk. Die Marke ist das Mittel der Anlage.</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>An alarm. It is filled until it has been acknowledged.</source>
        <translation>Ein Alarm. Es ist ausgefüllt, bis er quittiert wurde.</translation>
    </message>
    <message>
        <source>Block on the rail</source>
        <translation>Block auf der Schiene</translation>
    </message>
    <message>
        <source>The robot.</source>
        <translation>Der Roboter.</translation>
    </message>
    <message>
        <source>Box on a track</source>
        <translation>Kasten auf einem Gleis</translation>
    </message>
    <message>
        <source>A wagon between two archivers.</source>
        <translation>Ein Wagen zwischen zwei Archivierern.</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Maus</translation>
    </message>
    <message>
        <source>Drag a cassette</source>
        <translation>Kassette ziehen</translation>
    </message>
    <message>
        <source>Move it to a slot, a drive, or another archiver&apos;s name.</source>
        <translation>In ein Fach, ein Laufwerk oder auf den Namen eines anderen Archivierers bewegen.</translation>
    </message>
    <message>
        <source>Ctrl and a click</source>
        <translation>Strg und Klick</translation>
    </message>
    <message>
        <source>Select several cassettes, to move them together.</source>
        <translation>Mehrere Kassetten auswählen, um sie gemeinsam zu bewegen.</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Zoom.</source>
        <translation>Zoomen.</translation>
    </message>
    <message>
        <source>Drag elsewhere</source>
        <translation>Anderswo ziehen</translation>
    </message>
    <message>
        <source>Pan. With Shift or the middle button, this works anywhere.</source>
        <translation>Ausschnitt verschieben. Mit Umschalt oder der mittleren Taste geht das überall.</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>Zoom to what is under the pointer.</source>
        <translation>Auf das zoomen, was unter dem Zeiger liegt.</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Pfeiltasten</translation>
    </message>
    <message>
        <source>Select; with Shift, pan. While moving a cassette, choose where to.</source>
        <translation>Auswählen; mit Umschalt den Ausschnitt verschieben. Beim Bewegen einer Kassette das Ziel wählen.</translation>
    </message>
    <message>
        <source>Page Up, Page Down</source>
        <translation>Bild auf, Bild ab</translation>
    </message>
    <message>
        <source>The previous or next archiver.</source>
        <translation>Der vorige oder nächste Archivierer.</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Move the selected cassette. The menus show the other keys.</source>
        <translation>Die ausgewählte Kassette bewegen. Die übrigen Tasten stehen in den Menüs.</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Confirm the move.</source>
        <translation>Die Bewegung bestätigen.</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Drop the move, or the selection.</source>
        <translation>Die Bewegung oder die Auswahl verwerfen.</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>Single letters are typed without Shift. A capital or a digit starts a search for a barcode, as a scanner&apos;s input does.</source>
        <translation>Einzelne Buchstaben werden ohne Umschalt getippt. Ein Großbuchstabe oder eine Ziffer startet die Suche nach einem Barcode, wie die Eingabe eines Scanners.</translation>
    </message>
    <message>
        <source>About Tapeyard</source>
        <translation>Über Tapeyard</translation>
    </message>
    <message>
        <source>Tapeyard %1
A console for robotic tape archivers joined by wagons.

Its migration policies follow Nemoto and Kitsuregawa&apos;s scalable tape archiver.

The German and Japanese texts were translated by a language model.</source>
        <translation>Tapeyard %1
Eine Konsole für Band-Archivierer mit Robotern, verbunden durch Wagen.

Die Migrationsstrategien folgen dem skalierbaren Band-Archivierer von Nemoto und Kitsuregawa.

Die deutschen und japanischen Texte hat ein Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>The manual begins at %1</source>
        <translation>Das Handbuch beginnt bei %1</translation>
    </message>
</context>
<context>
    <name>Histogram</name>
    <message>
        <source>%1min</source>
        <translation>%1min</translation>
    </message>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>%1 to under %2</source>
        <translation>%1 bis unter %2</translation>
    </message>
    <message>
        <source>%1–%2</source>
        <translation>%1–%2</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>up to the label</source>
        <translation>bis zum angegebenen Wert</translation>
    </message>
    <message>
        <source>a bar starts at its label</source>
        <translation>ein Balken beginnt bei seiner Beschriftung</translation>
    </message>
</context>
<context>
    <name>InputError</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
</context>
<context>
    <name>Interpreter</name>
    <message>
        <source>%1 is not SECTION.KEY=VALUE.</source>
        <translation>%1 hat nicht die Form ABSCHNITT.SCHLÜSSEL=WERT.</translation>
    </message>
    <message>
        <source>%1 is not in a drive.</source>
        <translation>%1 ist in keinem Laufwerk.</translation>
    </message>
    <message>
        <source>%1 is not in a port.</source>
        <translation>%1 ist in keiner Schleuse.</translation>
    </message>
    <message>
        <source>The program in control does not know the command %1.</source>
        <translation>Das steuernde Programm kennt den Befehl %1 nicht.</translation>
    </message>
    <message>
        <source>No port can be reached from %1.</source>
        <translation>Von %1 aus ist keine Schleuse erreichbar.</translation>
    </message>
    <message>
        <source>No port is free for %1.</source>
        <translation>Für %1 ist keine Schleuse frei.</translation>
    </message>
    <message>
        <source>%1 is not a drive; write ARCHIVER/drive/N.</source>
        <translation>%1 ist kein Laufwerk; schreiben Sie ARCHIVIERER/drive/N.</translation>
    </message>
    <message>
        <source>No drive is empty and in service.</source>
        <translation>Kein Laufwerk ist leer und in Betrieb.</translation>
    </message>
    <message>
        <source>No cleaning cassette with a use left is free to go to %1.</source>
        <translation>Für %1 ist keine unverbrauchte Reinigungskassette frei.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>No cassette has the barcode %1.</source>
        <translation>Keine Kassette hat den Barcode %1.</translation>
    </message>
    <message>
        <source>%1 is the barcode of the cassettes in %2. Give the place of the one you mean instead.</source>
        <translation>%1 ist der Barcode der Kassetten in %2. Geben Sie stattdessen den Ort der gemeinten an.</translation>
    </message>
    <message>
        <source>No cassette has the barcode %1; the nearest is %2.</source>
        <translation>Keine Kassette hat den Barcode %1; am nächsten kommt %2.</translation>
    </message>
</context>
<context>
    <name>InventoryReader</name>
    <message>
        <source>an inventory starts with the header cassette,archiver[,slot]</source>
        <translation>ein Inventar beginnt mit der Kopfzeile cassette,archiver[,slot]</translation>
    </message>
    <message>
        <source>this library has %1 slots, %2 drives and %3 ports, more than the site&apos;s first archiver; raise its slots, drives or ports</source>
        <translation>diese Bibliothek hat %1 Fächer, %2 Laufwerke und %3 Schleusen, mehr als der erste Archivierer der Anlage; erhöhen Sie dessen slots, drives oder ports</translation>
    </message>
    <message>
        <source>the barcode is missing</source>
        <translation>der Barcode fehlt</translation>
    </message>
    <message>
        <source>the barcode %1 holds a control character</source>
        <translation>der Barcode %1 enthält ein Steuerzeichen</translation>
    </message>
    <message>
        <source>%1 is already on line %2</source>
        <translation>%1 steht bereits in Zeile %2</translation>
    </message>
    <message>
        <source>this lists more cassettes than the site&apos;s %L1 slots</source>
        <translation>hier stehen mehr Kassetten, als die %L1 Fächer der Anlage fassen</translation>
    </message>
    <message>
        <source>the site has no archiver %1; the nearest is %2</source>
        <translation>die Anlage hat keinen Archivierer %1; am ähnlichsten ist %2</translation>
    </message>
    <message>
        <source>this slot already holds %1</source>
        <translation>dieses Fach enthält bereits %1</translation>
    </message>
    <message>
        <source>all %1 slots of %2 are taken</source>
        <translation>alle %1 Fächer von %2 sind belegt</translation>
    </message>
</context>
<context>
    <name>IscsiTransport</name>
    <message>
        <source>the initiator name is not valid</source>
        <translation>der Initiatorname ist ungültig</translation>
    </message>
    <message>
        <source>no answer in time</source>
        <translation>keine rechtzeitige Antwort</translation>
    </message>
    <message>
        <source>cannot connect: %1</source>
        <translation>Verbindung nicht möglich: %1</translation>
    </message>
    <message>
        <source>cannot log in: %1</source>
        <translation>Anmeldung nicht möglich: %1</translation>
    </message>
    <message>
        <source>the address should look like iscsi://[USER%SECRET@]HOST[:PORT]/TARGET/LUN</source>
        <translation>die Adresse sollte so aussehen: iscsi://[BENUTZER%PASSWORT@]HOST[:PORT]/TARGET/LUN</translation>
    </message>
    <message>
        <source>the session has ended</source>
        <translation>die Sitzung ist beendet</translation>
    </message>
    <message>
        <source>the address should look like iscsi://[USER%SECRET@]HOST[:PORT]</source>
        <translation>die Adresse sollte so aussehen: iscsi://[BENUTZER%PASSWORT@]HOST[:PORT]</translation>
    </message>
    <message>
        <source>the portal did not list its targets</source>
        <translation>das Portal hat seine Targets nicht aufgelistet</translation>
    </message>
</context>
<context>
    <name>Job</name>
    <message>
        <source>Listing what is to be done.</source>
        <translation>Die anstehende Arbeit wird aufgelistet.</translation>
    </message>
    <message>
        <source>Waiting for an earlier job.</source>
        <translation>Warten auf einen früheren Auftrag.</translation>
    </message>
    <message>
        <source>%1 cannot be made; see cache.folder</source>
        <translation>%1 lässt sich nicht anlegen; siehe cache.folder</translation>
    </message>
</context>
<context>
    <name>JobCommand</name>
    <message>
        <source>BARCODE...</source>
        <translation>BARCODE...</translation>
    </message>
    <message>
        <source>Make blank cassettes ready for data</source>
        <translation>Leere Kassetten für Daten vorbereiten</translation>
    </message>
    <message>
        <source>PATH...</source>
        <translation>PFAD...</translation>
    </message>
    <message>
        <source>Write files and folders to tape</source>
        <translation>Dateien und Ordner auf Band schreiben</translation>
    </message>
    <message>
        <source>NAME... --to DIR</source>
        <translation>NAME... --to ORDNER</translation>
    </message>
    <message>
        <source>Bring files and folders back</source>
        <translation>Dateien und Ordner zurückholen</translation>
    </message>
    <message>
        <source>NAME...</source>
        <translation>NAME...</translation>
    </message>
    <message>
        <source>Make a lasting second copy on another cassette</source>
        <translation>Eine Dauerkopie auf einer anderen Kassette anlegen</translation>
    </message>
    <message>
        <source>[BARCODE...]</source>
        <translation>[BARCODE...]</translation>
    </message>
    <message>
        <source>Read cassettes back against the catalogue</source>
        <translation>Kassetten lesen und mit dem Katalog abgleichen</translation>
    </message>
    <message>
        <source>Copy a cassette&apos;s files elsewhere, and retire it</source>
        <translation>Die Dateien einer Kassette woandershin kopieren und sie ausmustern</translation>
    </message>
    <message>
        <source>Restore the catalogue from the tapes</source>
        <translation>Den Katalog aus den Bändern wiederherstellen</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>Die Anlagendatei.</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>Destroy all that the cassette holds. Type its barcode again.</source>
        <translation>Den gesamten Inhalt der Kassette vernichten. Geben Sie ihren Barcode erneut ein.</translation>
    </message>
    <message>
        <source>BARCODE</source>
        <translation>BARCODE</translation>
    </message>
    <message>
        <source>The folder in which the files appear.</source>
        <translation>Der Ordner, in dem die Dateien erscheinen.</translation>
    </message>
    <message>
        <source>DIR</source>
        <translation>ORDNER</translation>
    </message>
    <message>
        <source>Replace files that are there.</source>
        <translation>Vorhandene Dateien ersetzen.</translation>
    </message>
    <message>
        <source>This version of each file, in place of the newest.</source>
        <translation>Diese Version jeder Datei statt der neuesten.</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>--force needs the barcode typed again.</source>
        <translation>--force verlangt den Barcode ein zweites Mal.</translation>
    </message>
    <message>
        <source>CATEGORY...</source>
        <translation>KATEGORIE...</translation>
    </message>
    <message>
        <source>Copy categories of files to cassettes of their own</source>
        <translation>Kategorien von Dateien auf eigene Kassetten kopieren</translation>
    </message>
    <message>
        <source>What kind of data these files are.</source>
        <translation>Welche Art von Daten diese Dateien sind.</translation>
    </message>
    <message>
        <source>When their data is from; by default when each was modified.</source>
        <translation>Von wann ihre Daten stammen; ohne Angabe die jeweilige Änderungszeit.</translation>
    </message>
    <message>
        <source>DATE</source>
        <translation>DATUM</translation>
    </message>
    <message>
        <source>In place of names: the files of this category.</source>
        <translation>Statt Namen: die Dateien dieser Kategorie.</translation>
    </message>
    <message>
        <source>Of those, only from this time on.</source>
        <translation>Davon nur die ab dieser Zeit.</translation>
    </message>
    <message>
        <source>Of those, only from before this time.</source>
        <translation>Davon nur die vor dieser Zeit.</translation>
    </message>
    <message>
        <source>Give either the names to recall, or --category.</source>
        <translation>Geben Sie entweder die zurückzuholenden Namen oder --category an.</translation>
    </message>
    <message>
        <source>--from and --before go with --category, and --file-version with names.</source>
        <translation>--from und --before gehören zu --category, --file-version zu Namen.</translation>
    </message>
</context>
<context>
    <name>JobList</name>
    <message>
        <source>List, cancel or resume jobs</source>
        <translation>Aufträge auflisten, abbrechen oder fortsetzen</translation>
    </message>
    <message>
        <source>List the jobs that are open, and the latest that have ended.</source>
        <translation>Die offenen und die zuletzt beendeten Aufträge auflisten.</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>Die Anlagendatei.</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Cancel this job.</source>
        <translation>Diesen Auftrag abbrechen.</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Finish the jobs that are open.</source>
        <translation>Die offenen Aufträge zu Ende führen.</translation>
    </message>
    <message>
        <source>Give either --cancel or --resume.</source>
        <translation>Geben Sie entweder --cancel oder --resume an.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>Erteilt</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Job %1: %2</source>
        <translation>Auftrag %1: %2</translation>
    </message>
    <message>
        <source>There are no jobs to list.</source>
        <translation>Es gibt keine Aufträge.</translation>
    </message>
</context>
<context>
    <name>JobWatcher</name>
    <message>
        <source>Cancelling, and returning the cassettes. Press Ctrl+C again to leave them where they are.</source>
        <translation>Abbruch läuft, die Kassetten kehren zurück. Drücken Sie erneut Strg+C, um sie zu lassen, wo sie sind.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Why, for the audit trail.</source>
        <translation>Der Grund, für das Prüfprotokoll.</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>Wait for a cassette that is outside the library, or for a drive.</source>
        <translation>Auf eine Kassette außerhalb der Bibliothek oder auf ein Laufwerk warten.</translation>
    </message>
    <message>
        <source>Say where the files are to appear, with --to DIR.</source>
        <translation>Geben Sie mit --to ORDNER an, wo die Dateien erscheinen sollen.</translation>
    </message>
    <message>
        <source>it is not a folder</source>
        <translation>das ist kein Ordner</translation>
    </message>
</context>
<context>
    <name>JobWords</name>
    <message>
        <source>all cassettes</source>
        <translation>alle Kassetten</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Label %1</source>
        <translation>%1 initialisieren</translation>
    </message>
    <message>
        <source>Archive %1</source>
        <translation>%1 archivieren</translation>
    </message>
    <message>
        <source>Recall %1</source>
        <translation>%1 zurückholen</translation>
    </message>
    <message>
        <source>Replicate %1</source>
        <translation>%1 replizieren</translation>
    </message>
    <message>
        <source>Verify %1</source>
        <translation>%1 prüfen</translation>
    </message>
    <message>
        <source>Evacuate %1</source>
        <translation>%1 evakuieren</translation>
    </message>
    <message>
        <source>Rebuild the catalogue from %1</source>
        <translation>Katalog neu aufbauen: %1</translation>
    </message>
    <message>
        <source>Left to the program in control, or the next one.</source>
        <translation>Dem steuernden oder dem nächsten Programm überlassen.</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Eingereiht</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartend</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>cassettes: %1 of %2</source>
        <translation>Kassetten: %1 von %2</translation>
    </message>
    <message>
        <source>files: %1 of %2</source>
        <translation>Dateien: %1 von %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1; %2.</source>
        <translation>%1; %2.</translation>
    </message>
    <message>
        <source>Copy %1 by category</source>
        <translation>%1 nach Kategorie kopieren</translation>
    </message>
    <message>
        <source>Write the dataset %1</source>
        <translation>Den Datensatz %1 schreiben</translation>
    </message>
    <message>
        <source>Read the dataset %1</source>
        <translation>Den Datensatz %1 lesen</translation>
    </message>
    <message>
        <source>Fetch columns of %1</source>
        <translation>Spalten von %1 holen</translation>
    </message>
</context>
<context>
    <name>Jobs</name>
    <message>
        <source>A name is missing or empty.</source>
        <translation>Ein Name fehlt oder ist leer.</translation>
    </message>
    <message>
        <source>The folder must be given by its whole path.</source>
        <translation>Der Ordner muss mit vollständigem Pfad angegeben werden.</translation>
    </message>
    <message>
        <source>Forcing destroys all that a cassette holds. It takes one cassette, and the same barcode typed again.</source>
        <translation>Erzwingen vernichtet den gesamten Inhalt einer Kassette. Geben Sie genau eine Kassette an und denselben Barcode noch einmal.</translation>
    </message>
    <message>
        <source>Versions count from 1.</source>
        <translation>Versionen zählen ab 1.</translation>
    </message>
    <message>
        <source>No job is begun while it cannot be recorded. %1.</source>
        <translation>Kein Auftrag beginnt, solange er sich nicht aufzeichnen lässt. %1.</translation>
    </message>
    <message>
        <source>Resuming job %1: %2.</source>
        <translation>Auftrag %1 wird fortgesetzt: %2.</translation>
    </message>
    <message>
        <source>The job is being cancelled: %1.</source>
        <translation>Der Auftrag wird abgebrochen: %1.</translation>
    </message>
    <message>
        <source>Job %1 is cancelled.</source>
        <translation>Auftrag %1 ist abgebrochen.</translation>
    </message>
    <message>
        <source>No open job has the number %1.</source>
        <translation>Kein offener Auftrag hat die Nummer %1.</translation>
    </message>
    <message>
        <source>Returning cassettes to their slots.</source>
        <translation>Die Kassetten kehren in ihre Fächer zurück.</translation>
    </message>
    <message>
        <source>Waiting for a cassette to be mounted.</source>
        <translation>Warten auf das Laden einer Kassette.</translation>
    </message>
    <message>
        <source>it could not be returned, and is still in %1</source>
        <translation>sie ließ sich nicht zurückbringen und ist noch in %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No job is open.</source>
        <translation>Kein Auftrag ist offen.</translation>
    </message>
    <message>
        <source>Not every job was done.</source>
        <translation>Nicht alle Aufträge wurden erledigt.</translation>
    </message>
    <message>
        <source>The period must end after it starts.</source>
        <translation>Der Zeitraum muss nach seinem Beginn enden.</translation>
    </message>
    <message>
        <source>A category has at most %1 characters, and no control characters.</source>
        <translation>Eine Kategorie hat höchstens %1 Zeichen und keine Steuerzeichen.</translation>
    </message>
</context>
<context>
    <name>LabelReading</name>
    <message>
        <source>it is labelled %1 (volume %2)</source>
        <translation>sie ist als %1 initialisiert (Volume %2)</translation>
    </message>
    <message>
        <source>it is blank</source>
        <translation>sie ist leer</translation>
    </message>
    <message>
        <source>it holds another program&apos;s data</source>
        <translation>sie enthält Daten eines anderen Programms</translation>
    </message>
    <message>
        <source>a newer Tapeyard labelled it; upgrade Tapeyard</source>
        <translation>ein neueres Tapeyard hat sie initialisiert; aktualisieren Sie Tapeyard</translation>
    </message>
    <message>
        <source>its start cannot be read: %1</source>
        <translation>ihr Anfang ist nicht lesbar: %1</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 ist keines von: %2</translation>
    </message>
</context>
<context>
    <name>LineReader</name>
    <message>
        <source>the first 256 MiB hold no table</source>
        <translation>die ersten 256 MiB enthalten keine Tabelle</translation>
    </message>
    <message>
        <source>the line is longer than 1 MiB</source>
        <translation>die Zeile ist länger als 1 MiB</translation>
    </message>
    <message>
        <source>this has more than %L1 lines</source>
        <translation>dies hat mehr als %L1 Zeilen</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>dies ist keine Textdatei</translation>
    </message>
    <message>
        <source>this is not a text file, or the line is damaged: it holds a zero byte</source>
        <translation>dies ist keine Textdatei, oder die Zeile ist beschädigt: sie enthält ein Nullbyte</translation>
    </message>
    <message>
        <source>the text is not in the encoding %1 (--encoding)</source>
        <translation>der Text hat nicht die Kodierung %1 (--encoding)</translation>
    </message>
    <message>
        <source>%1: the text is not UTF-8. Name its code page, as in --encoding cp932, cp1251 or gbk</source>
        <translation>%1: der Text ist kein UTF-8. Nennen Sie seine Codepage, etwa --encoding cp932, cp1251 oder gbk</translation>
    </message>
    <message>
        <source>line %1 is not UTF-8, and was read as Windows-1252. If names look wrong, give --encoding.</source>
        <translation>Zeile %1 ist kein UTF-8 und wurde als Windows-1252 gelesen. Sehen Namen falsch aus, geben Sie --encoding an.</translation>
    </message>
    <message>
        <source>%1 (--skip-bad-rows passes over such rows)</source>
        <translation>%1 (--skip-bad-rows übergeht solche Zeilen)</translation>
    </message>
    <message>
        <source>Skipped %1.</source>
        <translation>Übersprungen: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln bad row(s) skipped in all.</source>
        <translation>
            <numerusform>%1: insgesamt %Ln fehlerhafte Zeile übersprungen.</numerusform>
            <numerusform>%1: insgesamt %Ln fehlerhafte Zeilen übersprungen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Lister</name>
    <message>
        <source>there is no regular file to archive</source>
        <translation>es gibt keine reguläre Datei zum Archivieren</translation>
    </message>
    <message>
        <source>there is no cassette to read</source>
        <translation>es gibt keine Kassette zum Lesen</translation>
    </message>
    <message>
        <source>passed over, as %1</source>
        <translation>übergangen, denn %1</translation>
    </message>
    <message>
        <source>the catalogue has no version %1 of a file of this name</source>
        <translation>der Katalog kennt keine Version %1 einer Datei dieses Namens</translation>
    </message>
    <message>
        <source>the catalogue has no file or folder of this name</source>
        <translation>der Katalog kennt keine Datei und keinen Ordner dieses Namens</translation>
    </message>
    <message>
        <source>the catalogue has no cassette of this barcode</source>
        <translation>der Katalog kennt keine Kassette mit diesem Barcode</translation>
    </message>
    <message>
        <source>a cassette whose barcode is unreadable was not read</source>
        <translation>eine Kassette mit unlesbarem Barcode wurde nicht gelesen</translation>
    </message>
    <message>
        <source>the catalogue has no file of this category in that period</source>
        <translation>der Katalog hat in diesem Zeitraum keine Datei dieser Kategorie</translation>
    </message>
    <message>
        <source>the catalogue has no file of this category</source>
        <translation>der Katalog hat keine Datei dieser Kategorie</translation>
    </message>
    <message>
        <source>version %1 is left out for a later one; recall it by its name and version</source>
        <translation>Version %1 wird zugunsten einer späteren ausgelassen; holen Sie sie mit Name und Version zurück</translation>
    </message>
</context>
<context>
    <name>LiveCommand</name>
    <message>
        <source>Show where every cassette is, and what is wrong</source>
        <translation>Zeigen, wo jede Kassette ist und was nicht stimmt</translation>
    </message>
    <message>
        <source>Read the drives&apos; alerts and error counters</source>
        <translation>Warnungen und Fehlerzähler der Laufwerke lesen</translation>
    </message>
    <message>
        <source>BARCODE PLACE</source>
        <translation>BARCODE ORT</translation>
    </message>
    <message>
        <source>Move a cassette to a slot, drive, port or archiver</source>
        <translation>Eine Kassette zu Fach, Laufwerk, Schleuse oder Archivierer bewegen</translation>
    </message>
    <message>
        <source>BARCODE [DRIVE]</source>
        <translation>BARCODE [LAUFWERK]</translation>
    </message>
    <message>
        <source>Load a cassette, by default into the nearest empty drive</source>
        <translation>Eine Kassette laden, standardmäßig ins nächste leere Laufwerk</translation>
    </message>
    <message>
        <source>BARCODE|DRIVE [PLACE]</source>
        <translation>BARCODE|LAUFWERK [ORT]</translation>
    </message>
    <message>
        <source>Unload a cassette, by default to its own slot</source>
        <translation>Eine Kassette entladen, standardmäßig in ihr eigenes Fach</translation>
    </message>
    <message>
        <source>[BARCODE...]</source>
        <translation>[BARCODE...]</translation>
    </message>
    <message>
        <source>Move cassettes from ports to slots, by default all</source>
        <translation>Kassetten aus Schleusen in Fächer bewegen, standardmäßig alle</translation>
    </message>
    <message>
        <source>BARCODE...</source>
        <translation>BARCODE...</translation>
    </message>
    <message>
        <source>Move cassettes to free ports</source>
        <translation>Kassetten in freie Schleusen bewegen</translation>
    </message>
    <message>
        <source>DRIVE</source>
        <translation>LAUFWERK</translation>
    </message>
    <message>
        <source>Clean a drive with a cleaning cassette</source>
        <translation>Ein Laufwerk mit einer Reinigungskassette reinigen</translation>
    </message>
    <message>
        <source>BARCODE</source>
        <translation>BARCODE</translation>
    </message>
    <message>
        <source>Give up a move that is waiting</source>
        <translation>Eine wartende Bewegung aufgeben</translation>
    </message>
    <message>
        <source>[ARCHIVER]</source>
        <translation>[ARCHIVIERER]</translation>
    </message>
    <message>
        <source>Have the robots look at every slot again</source>
        <translation>Die Roboter jedes Fach erneut prüfen lassen</translation>
    </message>
    <message>
        <source>Move cassettes until heat and free slots are even</source>
        <translation>Kassetten bewegen, bis Hitze und freie Fächer ausgeglichen sind</translation>
    </message>
    <message>
        <source>DRIVE|ARCHIVER --reason TEXT</source>
        <translation>LAUFWERK|ARCHIVIERER --reason TEXT</translation>
    </message>
    <message>
        <source>Take a drive or archiver out of service</source>
        <translation>Ein Laufwerk oder einen Archivierer außer Betrieb nehmen</translation>
    </message>
    <message>
        <source>DRIVE|ARCHIVER</source>
        <translation>LAUFWERK|ARCHIVIERER</translation>
    </message>
    <message>
        <source>Put it back in service</source>
        <translation>Wieder in Betrieb nehmen</translation>
    </message>
    <message>
        <source>Stop all movement</source>
        <translation>Alle Bewegungen stoppen</translation>
    </message>
    <message>
        <source>Allow movement again</source>
        <translation>Bewegungen wieder freigeben</translation>
    </message>
    <message>
        <source>.
PLACE is ARCHIVER, ARCHIVER/slot/N, ARCHIVER/drive/N or ARCHIVER/port/N. A place can stand for the barcode of the cassette in it.</source>
        <translation>.
ORT ist ARCHIVIERER, ARCHIVIERER/slot/N, ARCHIVIERER/drive/N oder ARCHIVIERER/port/N. Ein Ort kann für den Barcode der Kassette darin stehen.</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>Die Anlagendatei.</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Why, for the audit trail.</source>
        <translation>Der Grund, für das Prüfprotokoll.</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>Check the move and show its route and time, but move nothing.</source>
        <translation>Die Bewegung prüfen und Route und Dauer zeigen, aber nichts bewegen.</translation>
    </message>
    <message>
        <source>Even from a drive that another program loaded.</source>
        <translation>Auch aus einem Laufwerk, das ein anderes Programm geladen hat.</translation>
    </message>
    <message>
        <source>Wait for a cassette that is outside the library to be put in a port.</source>
        <translation>Warten, bis eine Kassette von außerhalb der Bibliothek in eine Schleuse gelegt wird.</translation>
    </message>
    <message>
        <source>--dry-run takes one cassette at a time, as each move changes what is free for the next.</source>
        <translation>--dry-run nimmt nur eine Kassette auf einmal, da jede Bewegung ändert, was für die nächste frei ist.</translation>
    </message>
    <message>
        <source>No port holds a cassette.</source>
        <translation>Keine Schleuse enthält eine Kassette.</translation>
    </message>
    <message>
        <source>%1 If you are sure that it is not, add --force.</source>
        <translation>%1 Wenn Sie das sicher ausschließen können, fügen Sie --force hinzu.</translation>
    </message>
</context>
<context>
    <name>LoadStudy</name>
    <message>
        <source>Load by month</source>
        <translation>Last nach Monat</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Load by weekday</source>
        <translation>Last nach Wochentag</translation>
    </message>
    <message>
        <source>Weekday</source>
        <translation>Wochentag</translation>
    </message>
    <message>
        <source>Hour of the day (%1)</source>
        <translation>Tagesstunde (%1)</translation>
    </message>
    <message>
        <source>Hour of the day, with the first request at 0</source>
        <translation>Tagesstunde, erste Anfrage bei 0</translation>
    </message>
    <message>
        <source>Load by hour</source>
        <translation>Last nach Stunde</translation>
    </message>
    <message>
        <source>Drives busy, on average</source>
        <translation>Laufwerke aktiv, im Mittel</translation>
    </message>
    <message>
        <source>Requests an hour</source>
        <translation>Anfragen pro Stunde</translation>
    </message>
    <message>
        <source>This needs dates in the column “time”, which holds only seconds.</source>
        <translation>Dafür sind Datumsangaben in der Spalte „time“ nötig, die nur Sekunden enthält.</translation>
    </message>
    <message>
        <source>Drives busy</source>
        <translation>Laufwerke aktiv</translation>
    </message>
    <message>
        <source>Data an hour</source>
        <translation>Daten pro Stunde</translation>
    </message>
    <message>
        <source>The peak is %1, with %2 drives busy.</source>
        <translation>Spitze: %1, mit %2 aktiven Laufwerken.</translation>
    </message>
    <message>
        <source>The peak is %1, with %2 requests an hour. With the column “busy”, drives would be counted.</source>
        <translation>Spitze: %1, mit %2 Anfragen pro Stunde. Mit der Spalte „busy“ würden Laufwerke gezählt.</translation>
    </message>
    <message>
        <source>Only %L1 of the %L2 hours have any request.</source>
        <translation>Nur %L1 der %L2 Stunden enthalten Anfragen.</translation>
    </message>
</context>
<context>
    <name>LogEntry</name>
    <message>
        <source>Move</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
</context>
<context>
    <name>LogWords</name>
    <message>
        <source>%1 did not get to %2</source>
        <translation>%1 hat %2 nicht erreicht</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3</source>
        <translation>%1 von %2 nach %3 bewegt</translation>
    </message>
    <message>
        <source>%1 – not done: %2</source>
        <translation>%1 – nicht ausgeführt: %2</translation>
    </message>
</context>
<context>
    <name>Lookout</name>
    <message>
        <source>%1 has failed.</source>
        <translation>%1 ist ausgefallen.</translation>
    </message>
    <message>
        <source>The robot of %1 has failed.</source>
        <translation>Der Roboter von %1 ist ausgefallen.</translation>
    </message>
    <message>
        <source>The %1 has failed.</source>
        <translation>Der %1 ist ausgefallen.</translation>
    </message>
    <message>
        <source>The move of %1 to %2 has got no further for %3.</source>
        <translation>Die Bewegung von %1 nach %2 kommt seit %3 nicht voran.</translation>
    </message>
    <message numerus="yes">
        <source>More than %Ln request(s) wait for each working drive, most of them in %1.</source>
        <translation>
            <numerusform>Je betriebsbereitem Laufwerk wartet mehr als %Ln Anfrage, die meisten in %1.</numerusform>
            <numerusform>Je betriebsbereitem Laufwerk warten mehr als %Ln Anfragen, die meisten in %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The drives of %1 are over %L2 times as hot as the mean.</source>
        <translation>Die Laufwerke von %1 sind über %L2-mal so heiß wie das Mittel.</translation>
    </message>
    <message>
        <source>No slot is free.</source>
        <translation>Kein Fach ist frei.</translation>
    </message>
    <message>
        <source>Fewer than %L1 slots are free.</source>
        <translation>Weniger als %L1 Fächer sind frei.</translation>
    </message>
</context>
<context>
    <name>MachineReader</name>
    <message>
        <source>either every archiver has a changer, or none has</source>
        <translation>entweder hat jeder Archivierer einen Wechsler oder keiner</translation>
    </message>
    <message>
        <source>each changer needs an [[archiver]] of its own</source>
        <translation>jeder Wechsler braucht einen eigenen [[archiver]]</translation>
    </message>
    <message>
        <source>every archiver needs a name, without a slash</source>
        <translation>jeder Archivierer braucht einen Namen ohne Schrägstrich</translation>
    </message>
    <message>
        <source>this key is missing</source>
        <translation>dieser Schlüssel fehlt</translation>
    </message>
    <message>
        <source>there is already an archiver %1</source>
        <translation>es gibt bereits einen Archivierer %1</translation>
    </message>
    <message>
        <source>a site has at most %L1 archivers and %L2 slots</source>
        <translation>eine Anlage hat höchstens %L1 Archivierer und %L2 Fächer</translation>
    </message>
    <message>
        <source>name two different archivers, as in [&quot;A01&quot;, &quot;A02&quot;]</source>
        <translation>nennen Sie zwei verschiedene Archivierer, etwa [&quot;A01&quot;, &quot;A02&quot;]</translation>
    </message>
    <message>
        <source>a site has at most %L1 wagons</source>
        <translation>eine Anlage hat höchstens %L1 Wagen</translation>
    </message>
    <message>
        <source>there is no archiver %1; the nearest is %2</source>
        <translation>es gibt keinen Archivierer %1; am ähnlichsten ist %2</translation>
    </message>
    <message>
        <source>another wagon already uses port %1 of %2</source>
        <translation>ein anderer Wagen nutzt bereits Schleuse %1 von %2</translation>
    </message>
    <message>
        <source>a site needs at least one [[archiver]]</source>
        <translation>eine Anlage braucht mindestens einen [[archiver]]</translation>
    </message>
</context>
<context>
    <name>Manifest</name>
    <message>
        <source>the manifest is in format %1, and this Tapeyard reads up to format %2; upgrade Tapeyard</source>
        <translation>das Manifest hat Format %1, und dieses Tapeyard liest bis Format %2; aktualisieren Sie Tapeyard</translation>
    </message>
    <message>
        <source>line %1 of the manifest is damaged</source>
        <translation>Zeile %1 des Manifests ist beschädigt</translation>
    </message>
</context>
<context>
    <name>Measure</name>
    <message>
        <source>Response, %1</source>
        <translation>Antwortzeit, %1</translation>
    </message>
    <message>
        <source>First byte, %1</source>
        <translation>Erstes Byte, %1</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>p50</source>
        <translation>p50</translation>
    </message>
    <message>
        <source>p95</source>
        <translation>p95</translation>
    </message>
    <message>
        <source>p99</source>
        <translation>p99</translation>
    </message>
    <message>
        <source>max</source>
        <translation>max.</translation>
    </message>
    <message>
        <source>Served / hour</source>
        <translation>Bedient / Stunde</translation>
    </message>
    <message>
        <source>Mounts</source>
        <translation>Ladevorgänge</translation>
    </message>
    <message>
        <source>Foreground migrations</source>
        <translation>Vordergrundmigrationen</translation>
    </message>
    <message>
        <source>Background migrations</source>
        <translation>Hintergrundmigrationen</translation>
    </message>
    <message>
        <source>Cache hits</source>
        <translation>Cache-Treffer</translation>
    </message>
    <message>
        <source>Replicas</source>
        <translation>Replikate</translation>
    </message>
    <message>
        <source>Stalls</source>
        <translation>Aussetzer</translation>
    </message>
    <message>
        <source>Peak buffer</source>
        <translation>Pufferspitze</translation>
    </message>
    <message>
        <source>Not served</source>
        <translation>Nicht bedient</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 ± %2</source>
        <translation>%1 ± %2</translation>
    </message>
</context>
<context>
    <name>MountCommand</name>
    <message>
        <source>Shows a dataset as a read-only folder, until Ctrl+C or `fusermount3 -u DIR`. Footers come from the catalogue. Readers of columns are gathered, and served in one pass over the tape.</source>
        <translation>Zeigt einen Datensatz als schreibgeschützten Ordner, bis Strg+C oder `fusermount3 -u ORDNER`. Die Footer kommen aus dem Katalog. Leser von Spalten werden gesammelt und in einem Durchlauf über das Band bedient.</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>Die Anlagendatei.</translation>
    </message>
    <message>
        <source>SITE DATASET DIR</source>
        <translation>ANLAGE DATENSATZ ORDNER</translation>
    </message>
    <message>
        <source>Fetch these columns at the first read, and give zeros for the others.</source>
        <translation>Diese Spalten beim ersten Lesen holen und für die übrigen Nullen liefern.</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LISTE</translation>
    </message>
    <message>
        <source>How long to wait for further readers.</source>
        <translation>Wie lange auf weitere Leser gewartet wird.</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DAUER</translation>
    </message>
    <message>
        <source>How much to keep on disk; by default half of what is free, up to 100 GB.</source>
        <translation>Wie viel auf der Platte bleibt; ohne Angabe die Hälfte des freien Platzes, bis 100 GB.</translation>
    </message>
    <message>
        <source>SIZE</source>
        <translation>GRÖSSE</translation>
    </message>
    <message>
        <source>%1 cannot be written; see cache.folder.</source>
        <translation>%1 lässt sich nicht schreiben; siehe cache.folder.</translation>
    </message>
    <message>
        <source>it must be an empty folder. If a mount was killed there, run fusermount3 -u</source>
        <translation>es muss ein leerer Ordner sein. Wurde dort ein Einhängen gewaltsam beendet, führen Sie fusermount3 -u aus</translation>
    </message>
    <message>
        <source>%1 is mounted at %2. Ctrl+C ends that.</source>
        <translation>%1 ist unter %2 eingehängt. Strg+C beendet das.</translation>
    </message>
    <message>
        <source>Unmounted. Passes over the tape: %1, of which %2 failed; fetched: %3.</source>
        <translation>Ausgehängt. Durchläufe über das Band: %1, davon fehlgeschlagen: %2; geholt: %3.</translation>
    </message>
    <message>
        <source>The other columns read as zeros, so these files are no copies.</source>
        <translation>Die übrigen Spalten lesen sich als Nullen; diese Dateien sind also keine Kopien.</translation>
    </message>
</context>
<context>
    <name>MountedTape</name>
    <message>
        <source>it was not labelled, as %1</source>
        <translation>sie wurde nicht initialisiert, denn %1</translation>
    </message>
    <message>
        <source>its new label does not read back: %1</source>
        <translation>ihr neuer Kennsatz lässt sich nicht zurücklesen: %1</translation>
    </message>
    <message>
        <source>%1 is not where the catalogue has it</source>
        <translation>%1 steht nicht dort, wo es der Katalog verzeichnet</translation>
    </message>
    <message>
        <source>the checksum of %1 is wrong</source>
        <translation>die Prüfsumme von %1 ist falsch</translation>
    </message>
    <message>
        <source>%1 is cut short</source>
        <translation>%1 ist unvollständig</translation>
    </message>
</context>
<context>
    <name>MoveListReader</name>
    <message>
        <source>a list has at most %L1 moves</source>
        <translation>eine Liste hat höchstens %L1 Bewegungen</translation>
    </message>
    <message>
        <source>no cassette has the barcode %1</source>
        <translation>keine Kassette hat den Barcode %1</translation>
    </message>
    <message>
        <source>several cassettes have the barcode %1</source>
        <translation>mehrere Kassetten haben den Barcode %1</translation>
    </message>
    <message>
        <source>it says no place, and none is chosen for such lines</source>
        <translation>sie nennt keinen Ort, und für solche Zeilen ist keiner gewählt</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
</context>
<context>
    <name>MtxReader</name>
    <message>
        <source>the output lists %1 of the %2 drives and slots that it announces</source>
        <translation>die Ausgabe führt %1 der %2 angekündigten Laufwerke und Fächer auf</translation>
    </message>
    <message>
        <source>the library has more import/export slots than slots in all</source>
        <translation>die Bibliothek hat mehr Import-/Exportfächer als Fächer insgesamt</translation>
    </message>
    <message>
        <source>%1 is not a line of mtx status output</source>
        <translation>%1 ist keine Zeile der Ausgabe von mtx status</translation>
    </message>
    <message>
        <source>the first line announces no element %1</source>
        <translation>die erste Zeile kündigt kein Element %1 an</translation>
    </message>
    <message>
        <source>element %1 is listed twice</source>
        <translation>Element %1 ist zweimal aufgeführt</translation>
    </message>
</context>
<context>
    <name>Naming</name>
    <message>
        <source>it is hidden</source>
        <translation>sie ist versteckt</translation>
    </message>
</context>
<context>
    <name>Narrator</name>
    <message>
        <source>(no barcode)</source>
        <translation>(kein Barcode)</translation>
    </message>
    <message>
        <source>file %1</source>
        <translation>Datei %1</translation>
    </message>
    <message>
        <source>wagon %1–%2</source>
        <translation>Wagen %1–%2</translation>
    </message>
    <message>
        <source>%1 drive %2</source>
        <translation>%1 Laufwerk %2</translation>
    </message>
    <message>
        <source>%1 port %2</source>
        <translation>%1 Schleuse %2</translation>
    </message>
    <message>
        <source>%1 slot %2</source>
        <translation>%1 Fach %2</translation>
    </message>
    <message>
        <source>the gripper of %1</source>
        <translation>%1 Greifer</translation>
    </message>
    <message>
        <source>outside the library</source>
        <translation>außerhalb der Bibliothek</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>ausgefallen</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>offline</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>loading</source>
        <translation>lädt</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>bereit</translation>
    </message>
    <message>
        <source>seeking</source>
        <translation>sucht</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>liest</translation>
    </message>
    <message>
        <source>writing</source>
        <translation>schreibt</translation>
    </message>
    <message>
        <source>rewinding</source>
        <translation>spult zurück</translation>
    </message>
    <message>
        <source>ejecting</source>
        <translation>wirft aus</translation>
    </message>
    <message numerus="yes">
        <source>%n robot(s)</source>
        <translation>
            <numerusform>%n Roboter</numerusform>
            <numerusform>%n Roboter</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message numerus="yes">
        <source>%n wagon(s)</source>
        <translation>
            <numerusform>%n Wagen</numerusform>
            <numerusform>%n Wagen</numerusform>
        </translation>
    </message>
    <message>
        <source>came into %1</source>
        <translation>in %1 eingelegt</translation>
    </message>
    <message>
        <source>was taken out of %1</source>
        <translation>aus %1 entnommen</translation>
    </message>
    <message>
        <source>kept ready in %1</source>
        <translation>in %1 bereitgehalten</translation>
    </message>
    <message>
        <source>balanced from %1 to %2</source>
        <translation>zum Ausgleich von %1 nach %2 bewegt</translation>
    </message>
    <message>
        <source>migrated from %1 to %2</source>
        <translation>von %1 nach %2 migriert</translation>
    </message>
    <message>
        <source>moved from %1 to %2</source>
        <translation>von %1 nach %2 bewegt</translation>
    </message>
    <message>
        <source>mounted in %1</source>
        <translation>in %1 geladen</translation>
    </message>
    <message>
        <source>returned to %1</source>
        <translation>nach %1 zurückgebracht</translation>
    </message>
    <message>
        <source>%1 was %2 hotter per working drive</source>
        <translation>%1 war je betriebsbereitem Laufwerk %2 heißer</translation>
    </message>
    <message>
        <source>%1 had requests and %2 had none</source>
        <translation>%1 hatte Anfragen und %2 keine</translation>
    </message>
    <message>
        <source>a request was waiting</source>
        <translation>eine Anfrage wartete</translation>
    </message>
    <message>
        <source>its drive was needed for %1</source>
        <translation>ihr Laufwerk wurde für %1 gebraucht</translation>
    </message>
    <message>
        <source>the policy dismounts at once</source>
        <translation>die Strategie entlädt sofort</translation>
    </message>
    <message>
        <source>its drive went out of use</source>
        <translation>ihr Laufwerk war nicht mehr nutzbar</translation>
    </message>
    <message>
        <source>it was requested, and %1 had no working drive</source>
        <translation>sie wurde angefragt, und %1 hatte kein betriebsbereites Laufwerk</translation>
    </message>
    <message>
        <source>%1; a hot cassette goes the other way</source>
        <translation>%1; eine heiße Kassette geht den umgekehrten Weg</translation>
    </message>
    <message numerus="yes">
        <source>%1 had %n fewer free slot(s)</source>
        <translation>
            <numerusform>%1 hatte %n freies Fach weniger</numerusform>
            <numerusform>%1 hatte %n freie Fächer weniger</numerusform>
        </translation>
    </message>
    <message>
        <source>it was warm, and %1 had no working drive</source>
        <translation>sie war warm, und %1 hatte kein betriebsbereites Laufwerk</translation>
    </message>
    <message>
        <source>by another program, or by hand</source>
        <translation>durch ein anderes Programm oder von Hand</translation>
    </message>
    <message>
        <source>an empty drive was worth more; its chance of a request within 10 minutes was %1</source>
        <translation>ein leeres Laufwerk war mehr wert; die Chance auf eine Anfrage binnen 10 Minuten lag bei %1</translation>
    </message>
    <message>
        <source>%1 needed an empty drive, and it was more likely to be wanted than %2</source>
        <translation>%1 brauchte ein leeres Laufwerk, und eine Anfrage für sie war wahrscheinlicher als für %2</translation>
    </message>
    <message>
        <source>%1 was being drained</source>
        <translation>%1 wurde geräumt</translation>
    </message>
    <message>
        <source>a robot or wagon on its way failed</source>
        <translation>ein Roboter oder Wagen auf ihrem Weg fiel aus</translation>
    </message>
    <message>
        <source>the operator asked</source>
        <translation>auf Wunsch des Bedieners</translation>
    </message>
    <message>
        <source>it could start about %1 sooner there</source>
        <translation>sie konnte dort etwa %1 früher beginnen</translation>
    </message>
    <message>
        <source>the cassettes in the drives of %1 were likely to be wanted again</source>
        <translation>die Kassetten in den Laufwerken von %1 wurden voraussichtlich wieder gebraucht</translation>
    </message>
    <message>
        <source>every drive in %1 was busy; %2 had one free</source>
        <translation>alle Laufwerke in %1 waren belegt; %2 hatte ein freies</translation>
    </message>
    <message>
        <source>every drive in %1 was busy; %2 was the emptiest with one free</source>
        <translation>alle Laufwerke in %1 waren belegt; %2 war der leerste Archivierer mit einem freien</translation>
    </message>
    <message>
        <source>every drive in %1 was busy; %2 was the coolest with one free</source>
        <translation>alle Laufwerke in %1 waren belegt; %2 war der kühlste Archivierer mit einem freien</translation>
    </message>
    <message>
        <source>every drive in %1 was busy; %2 was the nearest with one free</source>
        <translation>alle Laufwerke in %1 waren belegt; %2 war der nächste Archivierer mit einem freien</translation>
    </message>
    <message>
        <source>the robot of %1 is carrying it</source>
        <translation>der Roboter von %1 trägt sie</translation>
    </message>
    <message>
        <source>waiting for the robot of %1 to be repaired</source>
        <translation>wartet auf die Reparatur des Roboters von %1</translation>
    </message>
    <message>
        <source>waiting for %1 to be repaired</source>
        <translation>wartet auf die Reparatur von %1</translation>
    </message>
    <message>
        <source>%1 is unloading it</source>
        <translation>%1 entlädt sie</translation>
    </message>
    <message>
        <source>waiting for %1 to finish</source>
        <translation>wartet, bis %1 fertig ist</translation>
    </message>
    <message>
        <source>on the wagon to %1</source>
        <translation>auf dem Wagen nach %1</translation>
    </message>
    <message>
        <source>waiting for a wagon</source>
        <translation>wartet auf einen Wagen</translation>
    </message>
    <message>
        <source>waiting for %1 to be emptied</source>
        <translation>wartet, bis %1 geleert ist</translation>
    </message>
    <message>
        <source>waiting for the robot of %1</source>
        <translation>wartet auf den Roboter von %1</translation>
    </message>
    <message>
        <source>another request is fetching the same file</source>
        <translation>eine andere Anfrage holt dieselbe Datei</translation>
    </message>
    <message>
        <source>its cassette is going to %1: %2</source>
        <translation>ihre Kassette ist unterwegs nach %1: %2</translation>
    </message>
    <message>
        <source>its cassette is not in the library</source>
        <translation>ihre Kassette ist nicht in der Bibliothek</translation>
    </message>
    <message>
        <source>no working drive can be reached from %1</source>
        <translation>von %1 aus ist kein betriebsbereites Laufwerk erreichbar</translation>
    </message>
    <message>
        <source>its cassette serves another request in %1</source>
        <translation>ihre Kassette bedient eine andere Anfrage in %1</translation>
    </message>
    <message>
        <source>%1 is loading its cassette</source>
        <translation>%1 lädt ihre Kassette</translation>
    </message>
    <message>
        <source>waiting for its next time slice</source>
        <translation>wartet auf ihre nächste Zeitscheibe</translation>
    </message>
    <message>
        <source>%1 has no working drive; waiting for one elsewhere</source>
        <translation>%1 hat kein betriebsbereites Laufwerk; wartet auf eines anderswo</translation>
    </message>
    <message>
        <source>every drive in %1 is in use</source>
        <translation>alle Laufwerke in %1 sind belegt</translation>
    </message>
    <message>
        <source>the policy serves others in %1 first</source>
        <translation>die Strategie bedient in %1 zuerst andere</translation>
    </message>
    <message>
        <source>the robot of %1 failed</source>
        <translation>der Roboter von %1 fiel aus</translation>
    </message>
    <message>
        <source>the robot of %1 was repaired</source>
        <translation>der Roboter von %1 wurde repariert</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 fiel aus</translation>
    </message>
    <message>
        <source>%1 was repaired</source>
        <translation>%1 wurde repariert</translation>
    </message>
    <message>
        <source>%1 began to be drained</source>
        <translation>die Räumung von %1 begann</translation>
    </message>
    <message>
        <source>%1 began to take cassettes again</source>
        <translation>%1 nahm wieder Kassetten auf</translation>
    </message>
    <message>
        <source>%1 was added</source>
        <translation>%1 wurde hinzugefügt</translation>
    </message>
    <message>
        <source>%1 is back in service.</source>
        <translation>%1 ist wieder in Betrieb.</translation>
    </message>
    <message>
        <source>%1 has failed.</source>
        <translation>%1 ist ausgefallen.</translation>
    </message>
    <message>
        <source>%1 finishes its work, and then stays offline.</source>
        <translation>%1 beendet seine Arbeit und bleibt dann offline.</translation>
    </message>
    <message>
        <source>Ordered %1 to %2.</source>
        <translation>Bewegung von %1 nach %2 angeordnet.</translation>
    </message>
    <message>
        <source>The move is cancelled.</source>
        <translation>Die Bewegung ist abgebrochen.</translation>
    </message>
    <message>
        <source>%1 is pinned, and keeps its slot.</source>
        <translation>%1 ist angeheftet und behält ihr Fach.</translation>
    </message>
    <message>
        <source>%1 is unpinned.</source>
        <translation>%1 ist nicht mehr angeheftet.</translation>
    </message>
    <message>
        <source>Balancing heat and free slots.</source>
        <translation>Hitze und freie Fächer werden ausgeglichen.</translation>
    </message>
    <message>
        <source>Automatic migration is paused.</source>
        <translation>Die automatische Migration ist pausiert.</translation>
    </message>
    <message>
        <source>Automatic migration is resumed.</source>
        <translation>Die automatische Migration läuft wieder.</translation>
    </message>
    <message>
        <source>The robot of %1 has failed.</source>
        <translation>Der Roboter von %1 ist ausgefallen.</translation>
    </message>
    <message>
        <source>The robot of %1 is repaired.</source>
        <translation>Der Roboter von %1 ist repariert.</translation>
    </message>
    <message>
        <source>The %1 has failed.</source>
        <translation>Der %1 ist ausgefallen.</translation>
    </message>
    <message>
        <source>The %1 is repaired.</source>
        <translation>Der %1 ist repariert.</translation>
    </message>
    <message>
        <source>Draining %1.</source>
        <translation>%1 wird geräumt.</translation>
    </message>
    <message>
        <source>%1 takes cassettes again.</source>
        <translation>%1 nimmt wieder Kassetten auf.</translation>
    </message>
    <message>
        <source>%1 is added, empty.</source>
        <translation>%1 ist hinzugefügt und leer.</translation>
    </message>
    <message>
        <source>Copying %1 to another cassette.</source>
        <translation>%1 wird auf eine andere Kassette kopiert.</translation>
    </message>
    <message>
        <source>Copying the hot files of %1 to other cassettes.</source>
        <translation>Die heißen Dateien von %1 werden auf andere Kassetten kopiert.</translation>
    </message>
    <message>
        <source>Request %1 is cancelled.</source>
        <translation>Anfrage %1 ist abgebrochen.</translation>
    </message>
    <message>
        <source>Request %1 goes first in its archiver.</source>
        <translation>Anfrage %1 kommt in ihrem Archivierer zuerst dran.</translation>
    </message>
    <message>
        <source>The settings are changed.</source>
        <translation>Die Einstellungen sind geändert.</translation>
    </message>
    <message>
        <source>The site has no such cassette, drive or place.</source>
        <translation>Diese Kassette, dieses Laufwerk oder diesen Ort gibt es in der Anlage nicht.</translation>
    </message>
    <message>
        <source>%1 is not in the library.</source>
        <translation>%1 ist nicht in der Bibliothek.</translation>
    </message>
    <message>
        <source>%1 is already being moved.</source>
        <translation>%1 wird bereits bewegt.</translation>
    </message>
    <message>
        <source>%1 is already in %2.</source>
        <translation>%1 ist bereits in %2.</translation>
    </message>
    <message>
        <source>%1 is pinned to its slot. Unpin it first.</source>
        <translation>%1 ist an ihr Fach geheftet. Lösen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>%1 holds %2.</source>
        <translation>%1 enthält %2.</translation>
    </message>
    <message>
        <source>%1 is kept for %2.</source>
        <translation>%1 ist für %2 reserviert.</translation>
    </message>
    <message>
        <source>%1 is busy with %2.</source>
        <translation>%1 ist mit %2 beschäftigt.</translation>
    </message>
    <message>
        <source>%1 is offline.</source>
        <translation>%1 ist offline.</translation>
    </message>
    <message>
        <source>%1 has no free slot.</source>
        <translation>%1 hat kein freies Fach.</translation>
    </message>
    <message>
        <source>%1 is out of service.</source>
        <translation>%1 ist außer Betrieb.</translation>
    </message>
    <message>
        <source>The wagon needs %1, and %2 is in the way.</source>
        <translation>Der Wagen braucht %1, und %2 ist im Weg.</translation>
    </message>
    <message>
        <source>%1 is already on its way, so the move must finish.</source>
        <translation>%1 ist schon unterwegs, daher muss die Bewegung zu Ende laufen.</translation>
    </message>
    <message>
        <source>The engine ordered this move of %1, and would order it again.</source>
        <translation>Die Engine hat diese Bewegung von %1 angeordnet und würde es wieder tun.</translation>
    </message>
    <message>
        <source>That move has already ended.</source>
        <translation>Diese Bewegung ist bereits beendet.</translation>
    </message>
    <message>
        <source>Every way from %1 to %2 needs a robot or wagon that has failed.</source>
        <translation>Jeder Weg von %1 nach %2 braucht einen ausgefallenen Roboter oder Wagen.</translation>
    </message>
    <message>
        <source>%1 is being drained, and takes no cassettes.</source>
        <translation>%1 wird geräumt und nimmt keine Kassetten auf.</translation>
    </message>
    <message>
        <source>An archiver needs a name, without a slash.</source>
        <translation>Ein Archivierer braucht einen Namen ohne Schrägstrich.</translation>
    </message>
    <message>
        <source>There is already an archiver %1.</source>
        <translation>Es gibt bereits einen Archivierer %1.</translation>
    </message>
    <message>
        <source>A site has at most %L1 archivers and %L2 slots.</source>
        <translation>Eine Anlage hat höchstens %L1 Archivierer und %L2 Fächer.</translation>
    </message>
    <message>
        <source>No file on %1 has been read often enough to be hot.</source>
        <translation>Keine Datei auf %1 wurde oft genug gelesen, um heiß zu sein.</translation>
    </message>
    <message>
        <source>A lasting copy is already there, or on its way.</source>
        <translation>Eine Dauerkopie ist schon vorhanden oder in Arbeit.</translation>
    </message>
    <message>
        <source>No other cassette has room for a copy, in a replica zone or as a blank.</source>
        <translation>Keine andere Kassette hat Platz für eine Kopie, weder in einer Replikatzone noch als leere Kassette.</translation>
    </message>
    <message>
        <source>A drive has begun on that request, or it has ended.</source>
        <translation>Ein Laufwerk hat mit dieser Anfrage begonnen, oder sie ist beendet.</translation>
    </message>
    <message>
        <source>Only a client&apos;s read can be cancelled here. A write or a copy already has its place on tape.</source>
        <translation>Hier lässt sich nur die Leseanfrage eines Clients abbrechen. Ein Schreibvorgang oder eine Kopie hat schon einen Platz auf dem Band.</translation>
    </message>
    <message>
        <source>No move would improve the balance.</source>
        <translation>Keine Bewegung würde den Ausgleich verbessern.</translation>
    </message>
    <message>
        <source>No wagons lead to %2 from the archiver that holds %1. They are set in the site file.</source>
        <translation>Vom Archivierer, in dem %1 liegt, führt kein Wagen zu %2. Wagen werden in der Anlagendatei festgelegt.</translation>
    </message>
</context>
<context>
    <name>NumberReader</name>
    <message>
        <source>%1 is neither point nor comma</source>
        <translation>%1 ist weder point noch comma</translation>
    </message>
    <message>
        <source>%1 is not a number with a decimal comma (--decimal)</source>
        <translation>%1 ist keine Zahl mit Dezimalkomma (--decimal)</translation>
    </message>
    <message>
        <source>%1 is not a number with a decimal point (--decimal)</source>
        <translation>%1 ist keine Zahl mit Dezimalpunkt (--decimal)</translation>
    </message>
    <message>
        <source>%1 could mean two things, as the table has both decimal points and commas; give --decimal point or --decimal comma</source>
        <translation>%1 ist mehrdeutig, da die Tabelle sowohl Dezimalpunkte als auch Dezimalkommas enthält; geben Sie --decimal point oder --decimal comma an</translation>
    </message>
    <message>
        <source>%1: the comma in %2 could mark decimals or thousands. Give --decimal comma or --decimal point</source>
        <translation>%1: das Komma in %2 kann Dezimalstellen oder Tausender abtrennen. Geben Sie --decimal comma oder --decimal point an</translation>
    </message>
    <message>
        <source>the point in numbers such as %1 was taken to mark thousands in counts of bytes, and decimals elsewhere. --decimal point or --decimal comma settles it.</source>
        <translation>der Punkt in Zahlen wie %1 wurde bei Byte-Angaben als Tausenderzeichen gelesen, sonst als Dezimalzeichen. --decimal point oder --decimal comma legt es fest.</translation>
    </message>
    <message>
        <source>%1 is neither seconds nor h:mm:ss</source>
        <translation>%1 ist weder eine Sekundenzahl noch h:mm:ss</translation>
    </message>
</context>
<context>
    <name>Observer</name>
    <message>
        <source>the work was cancelled</source>
        <translation>die Arbeit wurde abgebrochen</translation>
    </message>
</context>
<context>
    <name>Orders</name>
    <message>
        <source>The tape in %1 has snapped, so it is not taken out. Once the drive is mended, put it back in service.</source>
        <translation>Das Band in %1 ist gerissen und wird daher nicht entnommen. Nehmen Sie das Laufwerk nach der Reparatur wieder in Betrieb.</translation>
    </message>
    <message>
        <source>Another program loaded %1 into %2, and may be writing to it.</source>
        <translation>Ein anderes Programm hat %1 in %2 geladen und schreibt vielleicht darauf.</translation>
    </message>
    <message>
        <source>The cleaning cassette %1 is used up.</source>
        <translation>Die Reinigungskassette %1 ist verbraucht.</translation>
    </message>
    <message>
        <source>No move is made while it cannot be journalled. %1.</source>
        <translation>Keine Bewegung erfolgt, solange sie sich nicht ins Journal schreiben lässt. %1.</translation>
    </message>
    <message>
        <source>all movement is stopped</source>
        <translation>alle Bewegungen sind gestoppt</translation>
    </message>
    <message>
        <source>only the drive can say when cleaning is done, and it is not paired. %1</source>
        <translation>nur das Laufwerk kann das Ende der Reinigung melden, und es ist nicht zugeordnet. %1</translation>
    </message>
    <message>
        <source>an earlier move of it has not ended</source>
        <translation>eine frühere Bewegung dieser Kassette ist nicht beendet</translation>
    </message>
    <message>
        <source>%1 is out of service</source>
        <translation>%1 ist außer Betrieb</translation>
    </message>
    <message>
        <source>it cannot be journalled. %1</source>
        <translation>sie lässt sich nicht ins Journal schreiben. %1</translation>
    </message>
    <message>
        <source>the drive went out of service</source>
        <translation>das Laufwerk ging außer Betrieb</translation>
    </message>
    <message>
        <source>%1 is in %2.</source>
        <translation>%1 ist in %2.</translation>
    </message>
    <message>
        <source>%1 is in %2, but %3.</source>
        <translation>%1 ist in %2, aber %3.</translation>
    </message>
    <message>
        <source>the drive says that this cleaning cassette is used up or of the wrong kind</source>
        <translation>das Laufwerk meldet, diese Reinigungskassette sei verbraucht oder vom falschen Typ</translation>
    </message>
    <message numerus="yes">
        <source>%1 has been cleaned; %2 has %Ln use(s) left.</source>
        <translation>
            <numerusform>%1 wurde gereinigt; %2 reicht noch für %Ln Einsatz.</numerusform>
            <numerusform>%1 wurde gereinigt; %2 reicht noch für %Ln Einsätze.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has not been cleaned: %2.</source>
        <translation>%1 wurde nicht gereinigt: %2.</translation>
    </message>
    <message>
        <source>%1 was not moved to %2: %3. %4</source>
        <translation>%1 wurde nicht nach %2 bewegt: %3. %4</translation>
    </message>
    <message>
        <source>a later move took its place</source>
        <translation>eine spätere Bewegung hat sie ersetzt</translation>
    </message>
    <message>
        <source>Tapeyard was stopped before it had finished</source>
        <translation>Tapeyard wurde vor ihrem Abschluss beendet</translation>
    </message>
    <message>
        <source>Finding out what became of the move of %1 to %2.</source>
        <translation>Es wird ermittelt, was aus der Bewegung von %1 nach %2 wurde.</translation>
    </message>
    <message>
        <source>%1 is not being moved.</source>
        <translation>%1 wird nicht bewegt.</translation>
    </message>
    <message>
        <source>all movement was stopped</source>
        <translation>alle Bewegungen wurden gestoppt</translation>
    </message>
    <message>
        <source>the move was cancelled</source>
        <translation>die Bewegung wurde abgebrochen</translation>
    </message>
    <message>
        <source>The move of %1 broke off: %2. It will be settled once %3 can be read.</source>
        <translation>Die Bewegung von %1 brach ab: %2. Sie wird geklärt, sobald %3 lesbar ist.</translation>
    </message>
    <message>
        <source>somebody else has moved it</source>
        <translation>jemand anderes hat sie bewegt</translation>
    </message>
    <message>
        <source>It is not known whether %1 has moved. %2. The move will not be sent again; it will be settled once the changer answers.</source>
        <translation>Es ist unbekannt, ob %1 bewegt wurde. %2. Die Bewegung wird nicht erneut gesendet, sondern geklärt, sobald der Wechsler antwortet.</translation>
    </message>
    <message>
        <source>It is in %1.</source>
        <translation>Sie ist in %1.</translation>
    </message>
    <message>
        <source>It is not in the library.</source>
        <translation>Sie ist nicht in der Bibliothek.</translation>
    </message>
    <message>
        <source>The move of %1 waits for that.</source>
        <translation>Die Bewegung von %1 wartet darauf.</translation>
    </message>
    <message>
        <source>%1 is wanted, and is outside the library. Please put it in a port.</source>
        <translation>%1 wird gebraucht und ist außerhalb der Bibliothek. Bitte legen Sie sie in eine Schleuse.</translation>
    </message>
    <message>
        <source>%1 left by wagon for %2, and has not arrived. Please put it in any free port.</source>
        <translation>%1 ist per Wagen nach %2 abgefahren und nicht angekommen. Bitte legen Sie sie in eine beliebige freie Schleuse.</translation>
    </message>
</context>
<context>
    <name>OutputFile</name>
    <message>
        <source>%1 is an input of this run, and would be overwritten</source>
        <translation>%1 ist eine Eingabe dieses Laufs und würde überschrieben</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>OversightCommand</name>
    <message>
        <source>List the alarms, with what to do about each</source>
        <translation>Die Alarme samt Abhilfe auflisten</translation>
    </message>
    <message>
        <source>ALARM...</source>
        <translation>ALARM...</translation>
    </message>
    <message>
        <source>Acknowledge alarms, which does not clear them</source>
        <translation>Alarme quittieren, was sie nicht aufhebt</translation>
    </message>
    <message>
        <source>ALARM... --for DURATION --reason TEXT</source>
        <translation>ALARM... --for DAUER --reason TEXT</translation>
    </message>
    <message>
        <source>Silence alarms for a time</source>
        <translation>Alarme für eine Weile zurückstellen</translation>
    </message>
    <message>
        <source>Take alarms off the shelf</source>
        <translation>Zurückgestellte Alarme wieder aufnehmen</translation>
    </message>
    <message>
        <source>Clear alarms about worn cassettes</source>
        <translation>Alarme zu verschlissenen Kassetten aufheben</translation>
    </message>
    <message>
        <source>[SECTION.KEY=VALUE...]</source>
        <translation>[ABSCHNITT.SCHLÜSSEL=WERT...]</translation>
    </message>
    <message>
        <source>Show or change the policy and the limits for alarms</source>
        <translation>Strategie und Alarmgrenzen zeigen oder ändern</translation>
    </message>
    <message>
        <source>Sum up the alarms in one line, with a Nagios exit status</source>
        <translation>Die Alarme in einer Zeile zusammenfassen, mit Nagios-Exit-Status</translation>
    </message>
    <message>
        <source>Write Prometheus metrics</source>
        <translation>Prometheus-Metriken schreiben</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>Die Anlagendatei.</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>This site is simulated, and keeps nothing from one run to the next.</source>
        <translation>Diese Anlage ist simuliert und behält nichts von einem Lauf zum nächsten.</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Seit</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>There are no alarms.</source>
        <translation>Es gibt keine Alarme.</translation>
    </message>
    <message>
        <source>Why, for the log.</source>
        <translation>Der Grund, für das Protokoll.</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>How long, as in 8h.</source>
        <translation>Wie lange, etwa 8h.</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DAUER</translation>
    </message>
    <message>
        <source>Shelving needs --for and --reason.</source>
        <translation>Zurückstellen braucht --for und --reason.</translation>
    </message>
    <message>
        <source>Replace this file in one step, in place of printing.</source>
        <translation>Statt der Ausgabe diese Datei in einem Schritt ersetzen.</translation>
    </message>
    <message>
        <source>FILE.prom</source>
        <translation>DATEI.prom</translation>
    </message>
    <message>
        <source>All movement is stopped.</source>
        <translation>Alle Bewegungen sind gestoppt.</translation>
    </message>
</context>
<context>
    <name>Padder</name>
    <message>
        <source>its originals are closed, so it takes only heat replicas</source>
        <translation>ihre Originale sind abgeschlossen, daher nimmt sie nur Hitzereplikate auf</translation>
    </message>
</context>
<context>
    <name>Pairing</name>
    <message>
        <source>The changer gives no serial number for this drive; list it in tape_drives</source>
        <translation>Der Wechsler nennt für dieses Laufwerk keine Seriennummer; führen Sie es in tape_drives auf</translation>
    </message>
    <message>
        <source>No drive that was found is &quot;%1&quot;</source>
        <translation>Keines der gefundenen Laufwerke ist „%1“</translation>
    </message>
    <message>
        <source>The serial number %1 appears more than once; list the drives in tape_drives</source>
        <translation>Die Seriennummer %1 kommt mehrfach vor; führen Sie die Laufwerke in tape_drives auf</translation>
    </message>
    <message>
        <source>tape_drives lists %1 twice</source>
        <translation>tape_drives nennt %1 zweimal</translation>
    </message>
    <message>
        <source>%1 is a changer, not a drive</source>
        <translation>%1 ist ein Wechsler, kein Laufwerk</translation>
    </message>
    <message>
        <source>The changer says that %1 is its drive %2</source>
        <translation>Laut Wechsler ist %1 sein Laufwerk %2</translation>
    </message>
    <message>
        <source>Drives in tape_drives: %1; in the changer: %2</source>
        <translation>Laufwerke in tape_drives: %1; im Wechsler: %2</translation>
    </message>
</context>
<context>
    <name>ParquetFile</name>
    <message>
        <source>it is encrypted</source>
        <translation>sie ist verschlüsselt</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>sie ist leer</translation>
    </message>
    <message>
        <source>it is not a Parquet file</source>
        <translation>sie ist keine Parquet-Datei</translation>
    </message>
    <message>
        <source>it is truncated, or still being written: its footer is missing</source>
        <translation>sie ist abgeschnitten oder wird noch geschrieben: Ihr Footer fehlt</translation>
    </message>
    <message>
        <source>its footer is larger than %1</source>
        <translation>ihr Footer ist größer als %1</translation>
    </message>
    <message>
        <source>it is truncated or damaged: column %1 of row group %2 lies outside its data</source>
        <translation>sie ist abgeschnitten oder beschädigt: Spalte %1 der Zeilengruppe %2 liegt außerhalb ihrer Daten</translation>
    </message>
    <message>
        <source>it is damaged: column %1 of row group %2 overlaps another</source>
        <translation>sie ist beschädigt: Spalte %1 der Zeilengruppe %2 überlappt eine andere</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>es ist keine reguläre Datei</translation>
    </message>
</context>
<context>
    <name>PastFloor</name>
    <message>
        <source>Not kept for the past</source>
        <translation>Für die Vergangenheit nicht gespeichert</translation>
    </message>
    <message>
        <source>It could not be read then</source>
        <translation>Damals nicht lesbar</translation>
    </message>
</context>
<context>
    <name>Pax</name>
    <message>
        <source>%1: libarchive cannot write its header: %2</source>
        <translation>%1: libarchive kann den Header nicht schreiben: %2</translation>
    </message>
</context>
<context>
    <name>PdfReport</name>
    <message>
        <source>Workload of %1</source>
        <translation>Arbeitslast von %1</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Empfehlungen</translation>
    </message>
    <message>
        <source>Nothing in these numbers speaks for a change.</source>
        <translation>Nichts an diesen Zahlen spricht für eine Änderung.</translation>
    </message>
</context>
<context>
    <name>PeriodStudy</name>
    <message>
        <source>Minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Quarter</source>
        <translation>Quartal</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1, from the first request</source>
        <translation>%1, ab der ersten Anfrage</translation>
    </message>
    <message>
        <source>Total and unique references</source>
        <translation>Alle und eindeutige Zugriffe</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Zugriffe</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Unique files</source>
        <translation>Verschiedene Dateien</translation>
    </message>
    <message>
        <source>Unique cassettes</source>
        <translation>Verschiedene Kassetten</translation>
    </message>
    <message>
        <source>Users by period</source>
        <translation>Benutzer nach Zeitraum</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Seen for the first time</source>
        <translation>Erstmals gesehen</translation>
    </message>
    <message>
        <source>%1 of all requests are for a file that was requested before.</source>
        <translation>%1 aller Anfragen gelten einer Datei, die schon zuvor angefragt wurde.</translation>
    </message>
    <message>
        <source>%1 of all requests are for a cassette that was requested before. With the column “file”, files would be counted.</source>
        <translation>%1 aller Anfragen gelten einer Kassette, die schon zuvor angefragt wurde. Mit der Spalte „file“ würden Dateien gezählt.</translation>
    </message>
    <message>
        <source>Users in all: %1. In the busiest period: %2.</source>
        <translation>Benutzer insgesamt: %1. Im stärksten Zeitraum: %2.</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>d. MMM</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>week of %1</source>
        <translation>Woche vom %1</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <translation>MMM yyyy</translation>
    </message>
    <message>
        <source>%1 Q%2</source>
        <translation>Q%2 %1</translation>
    </message>
</context>
<context>
    <name>PieceReader</name>
    <message>
        <source>no copy of it is left</source>
        <translation>keine Kopie davon ist übrig</translation>
    </message>
    <message>
        <source>column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message>
        <source>Reading columns from %1.</source>
        <translation>Spalten werden von %1 gelesen.</translation>
    </message>
</context>
<context>
    <name>PlaceSyntax</name>
    <message>
        <source>%1 is not an archiver, or a place such as %2/slot/1 or %2/drive/0</source>
        <translation>%1 ist weder ein Archivierer noch ein Ort wie %2/slot/1 oder %2/drive/0</translation>
    </message>
    <message>
        <source>%1 has no drives</source>
        <translation>%1 hat keine Laufwerke</translation>
    </message>
    <message>
        <source>%1 has drives 0 to %2</source>
        <translation>%1 hat die Laufwerke 0 bis %2</translation>
    </message>
    <message>
        <source>%1 has no ports</source>
        <translation>%1 hat keine Schleusen</translation>
    </message>
    <message>
        <source>%1 has ports 1 to %2</source>
        <translation>%1 hat die Schleusen 1 bis %2</translation>
    </message>
    <message>
        <source>%1 has slots 1 to %2</source>
        <translation>%1 hat die Fächer 1 bis %2</translation>
    </message>
</context>
<context>
    <name>PlacedFile</name>
    <message>
        <source>its name could lead out of the folder</source>
        <translation>ihr Name könnte aus dem Ordner hinausführen</translation>
    </message>
    <message>
        <source>it exists already</source>
        <translation>sie existiert bereits</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 wurde nicht geschrieben: %2</translation>
    </message>
    <message>
        <source>%1 is a symbolic link or a file, not a folder</source>
        <translation>%1 ist ein symbolischer Link oder eine Datei, kein Ordner</translation>
    </message>
</context>
<context>
    <name>Placer</name>
    <message>
        <source>the file has %L1 bytes, but cassette.originals is %L2</source>
        <translation>die Datei hat %L1 Bytes, aber cassette.originals ist %L2</translation>
    </message>
    <message>
        <source>%1 is a cleaning cassette</source>
        <translation>%1 ist eine Reinigungskassette</translation>
    </message>
    <message>
        <source>the file would end at byte %L1 of its cassette, but cassette.capacity is %L2 bytes</source>
        <translation>die Datei würde bei Byte %L1 ihrer Kassette enden, aber cassette.capacity ist %L2 Bytes</translation>
    </message>
    <message>
        <source>cassette %1 needs a slot, and all %2 of the site are taken (archiver.slots)</source>
        <translation>Kassette %1 braucht ein Fach, und alle %2 der Anlage sind belegt (archiver.slots)</translation>
    </message>
    <message numerus="yes">
        <source>; the trace names %Ln cassette(s)</source>
        <translation>
            <numerusform>; der Trace nennt %Ln Kassette</numerusform>
            <numerusform>; der Trace nennt %Ln Kassetten</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Placing</name>
    <message>
        <source>%1, the cached copy of %2: %3</source>
        <translation>%1, die Cache-Kopie von %2: %3</translation>
    </message>
    <message>
        <source>its checksum is wrong</source>
        <translation>ihre Prüfsumme ist falsch</translation>
    </message>
</context>
<context>
    <name>PolicyKeys</name>
    <message>
        <source>it must be from 0.1 to 0.999</source>
        <translation>der Wert muss zwischen 0.1 und 0.999 liegen</translation>
    </message>
    <message>
        <source>it must be at least 1min</source>
        <translation>der Wert muss mindestens 1min sein</translation>
    </message>
    <message>
        <source>it must be from 0 to 1</source>
        <translation>der Wert muss zwischen 0 und 1 liegen</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>Give one of: %1.</source>
        <translation>Geben Sie eines davon an: %1.</translation>
    </message>
    <message>
        <source>There is no command %1; the nearest is %2.</source>
        <translation>Es gibt keinen Befehl %1; am ähnlichsten ist %2.</translation>
    </message>
    <message>
        <source>Run a trace or a generated workload on a simulated site</source>
        <translation>Einen Trace oder eine erzeugte Arbeitslast auf einer simulierten Anlage ausführen</translation>
    </message>
    <message>
        <source>Run one workload under several policies or changes to the site</source>
        <translation>Eine Arbeitslast unter mehreren Strategien oder Änderungen der Anlage ausführen</translation>
    </message>
    <message>
        <source>Explain a trace: its references, sizes, users, load and caches</source>
        <translation>Einen Trace erklären: seine Zugriffe, Größen, Benutzer, Last und Caches</translation>
    </message>
    <message>
        <source>Run a trace through a disk cache</source>
        <translation>Einen Trace durch einen Platten-Cache schicken</translation>
    </message>
    <message>
        <source>Choose the categories of data that are worth a second layout</source>
        <translation>Die Datenkategorien wählen, für die sich ein zweites Layout lohnt</translation>
    </message>
    <message>
        <source>Stripe an object over disks, and order it on tape</source>
        <translation>Ein Objekt über Platten verteilen und auf dem Band anordnen</translation>
    </message>
    <message>
        <source>List who did what, when and why</source>
        <translation>Auflisten, wer was wann und warum getan hat</translation>
    </message>
    <message>
        <source>Usage: tapeyard-cli COMMAND [ARGUMENTS]

%1
Add --help after a command for its arguments.
</source>
        <translation>Aufruf: tapeyard-cli BEFEHL [ARGUMENTE]

%1
--help nach einem Befehl zeigt dessen Argumente.
</translation>
    </message>
    <message>
        <source>Model the reading of columns from tape, in each layout</source>
        <translation>Das Lesen von Spalten vom Band in jeder Anordnung modellieren</translation>
    </message>
</context>
<context>
    <name>Prospect</name>
    <message>
        <source>It is already in a port.</source>
        <translation>Sie ist bereits in einer Schleuse.</translation>
    </message>
    <message>
        <source>It is already outside the library.</source>
        <translation>Sie ist bereits außerhalb der Bibliothek.</translation>
    </message>
    <message>
        <source>No port can be reached.</source>
        <translation>Keine Schleuse ist erreichbar.</translation>
    </message>
    <message>
        <source>The ports are full. Please empty them.</source>
        <translation>Die Schleusen sind voll. Bitte leeren Sie sie.</translation>
    </message>
    <message>
        <source>No port is free.</source>
        <translation>Keine Schleuse ist frei.</translation>
    </message>
    <message>
        <source>Please put %1 in a port.</source>
        <translation>Bitte legen Sie %1 in eine Schleuse.</translation>
    </message>
    <message>
        <source>It waits until you have emptied the ports.</source>
        <translation>Wartet, bis Sie die Schleusen geleert haben.</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>Quantity</name>
    <message>
        <source>%1 is negative</source>
        <translation>%1 ist negativ</translation>
    </message>
    <message>
        <source>%1 is too large</source>
        <translation>%1 ist zu groß</translation>
    </message>
    <message>
        <source>%1 is not a whole number from %2 to %3</source>
        <translation>%1 ist keine ganze Zahl von %2 bis %3</translation>
    </message>
    <message>
        <source>%1 is not a time with a unit, such as 35s, 2min, 6h or 3d</source>
        <translation>%1 ist keine Zeit mit Einheit wie 35s, 2min, 6h oder 3d</translation>
    </message>
    <message>
        <source>%1 is not a size with a unit, such as 100MB or 128MiB</source>
        <translation>%1 ist keine Größe mit Einheit wie 100MB oder 128MiB</translation>
    </message>
    <message>
        <source>%1 is not a whole number of bytes; add a unit, such as MB</source>
        <translation>%1 ist keine ganze Zahl von Bytes; ergänzen Sie eine Einheit wie MB</translation>
    </message>
    <message>
        <source>%1 is not a speed above zero, such as 25MB/s</source>
        <translation>%1 ist keine Geschwindigkeit über null wie 25MB/s</translation>
    </message>
    <message>
        <source>%1 is not a rate, such as 126/h or 3/min</source>
        <translation>%1 ist keine Rate wie 126/h oder 3/min</translation>
    </message>
    <message>
        <source>%1 is not a share, such as 20% or 0.2</source>
        <translation>%1 ist kein Anteil wie 20% oder 0.2</translation>
    </message>
    <message>
        <source>%1 is not a date such as 2026-03-01 or 2026-03-01T12:00</source>
        <translation>%1 ist kein Datum wie 2026-03-01 oder 2026-03-01T12:00</translation>
    </message>
</context>
<context>
    <name>Reach</name>
    <message>
        <source>The library is being read.</source>
        <translation>Die Bibliothek wird gelesen.</translation>
    </message>
    <message>
        <source>Several cassettes have the barcode %1. Please take all but one out.</source>
        <translation>Mehrere Kassetten haben den Barcode %1. Bitte entnehmen Sie alle bis auf eine.</translation>
    </message>
    <message>
        <source>%1 is wanted, and is outside the library. Please put it in a port.</source>
        <translation>%1 wird gebraucht und ist außerhalb der Bibliothek. Bitte legen Sie sie in eine Schleuse.</translation>
    </message>
    <message>
        <source>%1 is a cleaning cassette.</source>
        <translation>%1 ist eine Reinigungskassette.</translation>
    </message>
    <message>
        <source>All movement is stopped. Resume it first.</source>
        <translation>Alle Bewegungen sind gestoppt. Geben Sie sie zuerst frei.</translation>
    </message>
    <message>
        <source>A move of %1 is being settled.</source>
        <translation>Eine Bewegung von %1 wird gerade geklärt.</translation>
    </message>
    <message>
        <source>%1 is stuck in a gripper.</source>
        <translation>%1 steckt in einem Greifer fest.</translation>
    </message>
    <message>
        <source>%1 is in a drive that cannot be used. %2</source>
        <translation>%1 ist in einem Laufwerk, das nicht nutzbar ist. %2</translation>
    </message>
    <message>
        <source>%1 is out of service.</source>
        <translation>%1 ist außer Betrieb.</translation>
    </message>
    <message>
        <source>%1 cannot be read. %2.</source>
        <translation>%1 ist nicht lesbar. %2.</translation>
    </message>
    <message>
        <source>%1 is being loaded or unloaded.</source>
        <translation>%1 wird gerade geladen oder entladen.</translation>
    </message>
    <message>
        <source>Another program loaded %1.</source>
        <translation>Ein anderes Programm hat %1 geladen.</translation>
    </message>
    <message>
        <source>The drives are being looked for.</source>
        <translation>Die Laufwerke werden gesucht.</translation>
    </message>
    <message>
        <source>%1 is not paired: %2.</source>
        <translation>%1 ist nicht zugeordnet: %2.</translation>
    </message>
    <message>
        <source>An operator loaded %1.</source>
        <translation>Ein Bediener hat %1 geladen.</translation>
    </message>
    <message>
        <source>No drive can take %1. %2</source>
        <translation>Kein Laufwerk kann %1 aufnehmen. %2</translation>
    </message>
</context>
<context>
    <name>RealHardware</name>
    <message>
        <source>the drive has failed</source>
        <translation>das Laufwerk ist ausgefallen</translation>
    </message>
    <message>
        <source>the changer gave no answer, and did not carry it out</source>
        <translation>der Wechsler hat nicht geantwortet und sie nicht ausgeführt</translation>
    </message>
</context>
<context>
    <name>ReferenceStudy</name>
    <message>
        <source>Time between references to a file</source>
        <translation>Zeit zwischen Zugriffen auf eine Datei</translation>
    </message>
    <message>
        <source>Time between references to a cassette</source>
        <translation>Zeit zwischen Zugriffen auf eine Kassette</translation>
    </message>
    <message>
        <source>Repeated references</source>
        <translation>Wiederholte Zugriffe</translation>
    </message>
    <message>
        <source>Time since the last reference</source>
        <translation>Zeit seit dem letzten Zugriff</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Zugriffe</translation>
    </message>
    <message>
        <source>Nothing was requested twice.</source>
        <translation>Nichts wurde zweimal angefragt.</translation>
    </message>
    <message>
        <source>%1 of the repeats come within an hour, and %2 within a day. The mean gap is %3.</source>
        <translation>%1 der Wiederholungen kommen binnen einer Stunde, %2 binnen eines Tages. Der mittlere Abstand beträgt %3.</translation>
    </message>
    <message>
        <source>Locality</source>
        <translation>Lokalität</translation>
    </message>
    <message>
        <source>Share of requests</source>
        <translation>Anteil der Anfragen</translation>
    </message>
    <message>
        <source>The most requested share</source>
        <translation>Meistgefragter Anteil</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>The hottest fifth of the files gets %1 of the requests.</source>
        <translation>Das heißeste Fünftel der Dateien erhält %1 der Anfragen.</translation>
    </message>
    <message>
        <source>Cassettes</source>
        <translation>Kassetten</translation>
    </message>
    <message>
        <source>The hottest fifth of the cassettes gets %1 of the requests.</source>
        <translation>Das heißeste Fünftel der Kassetten erhält %1 der Anfragen.</translation>
    </message>
    <message>
        <source>Files against time</source>
        <translation>Dateien im Zeitverlauf</translation>
    </message>
    <message>
        <source>Cassettes against time</source>
        <translation>Kassetten im Zeitverlauf</translation>
    </message>
    <message>
        <source>Cassette, by barcode</source>
        <translation>Kassette, nach Barcode</translation>
    </message>
    <message>
        <source>File, by place on tape</source>
        <translation>Datei, nach Bandposition</translation>
    </message>
    <message>
        <source>File, by first request</source>
        <translation>Datei, nach erster Anfrage</translation>
    </message>
    <message>
        <source>Days from the first request</source>
        <translation>Tage ab der ersten Anfrage</translation>
    </message>
    <message>
        <source>Hours from the first request</source>
        <translation>Stunden ab der ersten Anfrage</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>A dot for %1 of the requests, drawn at random.</source>
        <translation>Je ein Punkt für %1 der Anfragen, zufällig ausgewählt.</translation>
    </message>
    <message>
        <source>A dot for each request.</source>
        <translation>Ein Punkt je Anfrage.</translation>
    </message>
    <message>
        <source>Level lines are favourites; upright ones are bulk reads.</source>
        <translation>Waagerechte Linien sind Favoriten, senkrechte sind Massenlesevorgänge.</translation>
    </message>
</context>
<context>
    <name>ReplicaWriter</name>
    <message>
        <source>the cassette is no longer written to</source>
        <translation>die Kassette wird nicht mehr beschrieben</translation>
    </message>
    <message>
        <source>the cassette is full</source>
        <translation>die Kassette ist voll</translation>
    </message>
    <message>
        <source>the replicas that were to make room are not spare</source>
        <translation>die Replikate, die Platz machen sollten, sind nicht entbehrlich</translation>
    </message>
</context>
<context>
    <name>RowReader</name>
    <message>
        <source>the row has more than %L1 columns</source>
        <translation>die Zeile hat mehr als %L1 Spalten</translation>
    </message>
    <message>
        <source>the quote is not closed</source>
        <translation>das Anführungszeichen wird nicht geschlossen</translation>
    </message>
    <message>
        <source>text follows the closing quote</source>
        <translation>auf das schließende Anführungszeichen folgt Text</translation>
    </message>
    <message>
        <source>the totals on line %1 were passed over.</source>
        <translation>die Summen in Zeile %1 wurden übergangen.</translation>
    </message>
    <message>
        <source>%1, column %2</source>
        <translation>%1, Spalte %2</translation>
    </message>
</context>
<context>
    <name>RunLoader</name>
    <message>
        <source>Hot files are copied from the cache, and the site has none (cache.size).</source>
        <translation>Heiße Dateien werden aus dem Cache kopiert, und die Anlage hat keinen (cache.size).</translation>
    </message>
    <message>
        <source>No hot file is copied, as the cassettes have no replica zone (cassette.originals).</source>
        <translation>Keine heiße Datei wird kopiert, da die Kassetten keine Replikatzone haben (cassette.originals).</translation>
    </message>
    <message>
        <source>Hot files are copied to cassettes that rest in drives, and with dismount at-once none does.</source>
        <translation>Heiße Dateien werden auf Kassetten kopiert, die in Laufwerken ruhen, und bei dismount at-once tut das keine.</translation>
    </message>
    <message>
        <source>slowed down so much, the requests take more than 100 years</source>
        <translation>so stark verlangsamt dauern die Anfragen mehr als 100 Jahre</translation>
    </message>
    <message>
        <source>the satellite archive brings its own cassettes, and takes no inventory</source>
        <translation>das Satellitenarchiv bringt eigene Kassetten mit und nimmt kein Inventar an</translation>
    </message>
    <message>
        <source>there is no data cassette to generate requests for</source>
        <translation>es gibt keine Datenkassette, für die sich Anfragen erzeugen ließen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) with no size counted as %1 (workload.file_size).</source>
        <translation>
            <numerusform>%Ln Datei ohne Größe wurde mit %1 angesetzt (workload.file_size).</numerusform>
            <numerusform>%Ln Dateien ohne Größe wurden mit %1 angesetzt (workload.file_size).</numerusform>
        </translation>
    </message>
    <message>
        <source>this is the same kind of file as %1; give one of each kind</source>
        <translation>dies ist dieselbe Art Datei wie %1; geben Sie von jeder Art eine an</translation>
    </message>
    <message>
        <source>there are no requests to simulate. Give --trace FILE, or generate some with --set workload.rate=100/h</source>
        <translation>es gibt keine Anfragen zum Simulieren. Geben Sie --trace DATEI an oder erzeugen Sie welche mit --set workload.rate=100/h</translation>
    </message>
    <message>
        <source>this is a live site, and traces run on simulated ones. `tapeyard-cli export-trace` writes a simulated copy of it</source>
        <translation>das ist eine echte Anlage, und Traces laufen auf simulierten. `tapeyard-cli export-trace` schreibt eine simulierte Kopie davon</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s) had no place in an inventory, and got a free slot.</source>
        <translation>
            <numerusform>%Ln Kassette hatte keinen Platz in einem Inventar und bekam ein freies Fach.</numerusform>
            <numerusform>%Ln Kassetten hatten keinen Platz in einem Inventar und bekamen ein freies Fach.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RunLog</name>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Changed the settings: %1</source>
        <translation>Einstellungen geändert: %1</translation>
    </message>
</context>
<context>
    <name>Scanner</name>
    <message>
        <source>this tape file holds no archive of this volume</source>
        <translation>diese Banddatei enthält kein Archiv dieses Volumes</translation>
    </message>
    <message>
        <source>a header is missing</source>
        <translation>ein Header fehlt</translation>
    </message>
    <message>
        <source>the checksum of %1 is wrong</source>
        <translation>die Prüfsumme von %1 ist falsch</translation>
    </message>
</context>
<context>
    <name>SecondLayoutCommand</name>
    <message>
        <source>Plans which categories of data to copy to media of their own.</source>
        <translation>Plant, welche Datenkategorien auf eigene Medien kopiert werden.</translation>
    </message>
    <message>
        <source>Or lay out by category a safety copy that exists anyway.</source>
        <translation>Oder eine ohnehin vorhandene Sicherungskopie nach Kategorien anordnen.</translation>
    </message>
    <message>
        <source>Give only one of --replicate, --budget and --safety-copy.</source>
        <translation>Geben Sie nur eines von --replicate, --budget und --safety-copy an.</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>Takes the shares and timings from this site and its catalogue.</source>
        <translation>Nimmt die Anteile und Zeiten aus dieser Anlage und ihrem Katalog.</translation>
    </message>
    <message>
        <source>[SITE]</source>
        <translation>[ANLAGE]</translation>
    </message>
    <message>
        <source>Also count the mounts of random queries on a simulated drive.</source>
        <translation>Auch die Ladevorgänge zufälliger Abfragen an einem simulierten Laufwerk zählen.</translation>
    </message>
    <message>
        <source>Make the copies on the site.</source>
        <translation>Die Kopien in der Anlage anlegen.</translation>
    </message>
    <message>
        <source>Give either a site or --shares.</source>
        <translation>Geben Sie entweder eine Anlage oder --shares an.</translation>
    </message>
    <message>
        <source>--apply needs a site.</source>
        <translation>--apply braucht eine Anlage.</translation>
    </message>
    <message>
        <source>such queries are too long to simulate</source>
        <translation>solche Abfragen sind zu lang zum Simulieren</translation>
    </message>
</context>
<context>
    <name>SecondLayoutPlan</name>
    <message>
        <source>there can be at most %L1 categories</source>
        <translation>es kann höchstens %L1 Kategorien geben</translation>
    </message>
    <message>
        <source>each must be above 0, and together they can be at most 100%</source>
        <translation>jeder muss über 0 liegen, und zusammen dürfen sie höchstens 100% ergeben</translation>
    </message>
    <message>
        <source>there must be one for each share, and not all can be 0</source>
        <translation>zu jedem Anteil gehört eine, und nicht alle dürfen 0 sein</translation>
    </message>
    <message>
        <source>Reading that period would take more than 100 years.</source>
        <translation>Diesen Zeitraum zu lesen würde über 100 Jahre dauern.</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>Anteile</translation>
    </message>
    <message>
        <source>Each category&apos;s share of all the data, as in 1%,2.6%.</source>
        <translation>Der Anteil jeder Kategorie an allen Daten, etwa 1%,2.6%.</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LISTE</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Häufigkeiten</translation>
    </message>
    <message>
        <source>How often each is asked for; by default equally.</source>
        <translation>Wie oft jede abgefragt wird; ohne Angabe gleich oft.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>The period that a query covers.</source>
        <translation>Der Zeitraum, den eine Abfrage umfasst.</translation>
    </message>
    <message>
        <source>NUMBER</source>
        <translation>ZAHL</translation>
    </message>
    <message>
        <source>Media a day</source>
        <translation>Medien je Tag</translation>
    </message>
    <message>
        <source>How many media a day&apos;s data fills.</source>
        <translation>Wie viele Medien die Daten eines Tages füllen.</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>Wechsel</translation>
    </message>
    <message>
        <source>The time to exchange a medium.</source>
        <translation>Die Zeit für einen Medienwechsel.</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DAUER</translation>
    </message>
    <message>
        <source>Whole medium</source>
        <translation>Ganzes Medium</translation>
    </message>
    <message>
        <source>The time to read a whole medium.</source>
        <translation>Die Zeit, um ein ganzes Medium zu lesen.</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Copy the first so many categories.</source>
        <translation>Die ersten so vielen Kategorien kopieren.</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Or the best choice within this share of further capacity.</source>
        <translation>Oder die beste Wahl innerhalb dieses Anteils weiterer Kapazität.</translation>
    </message>
    <message>
        <source>SHARE</source>
        <translation>ANTEIL</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Exchanges</source>
        <translation>Wechsel</translation>
    </message>
    <message>
        <source>With a copy</source>
        <translation>Mit Kopie</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latenz</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Ersparnis</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Kopiert</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Modelled: the mean query is %1 quicker, at a capacity efficiency of %2.</source>
        <translation>Modelliert: Die mittlere Abfrage ist %1 schneller, bei einer Kapazitätseffizienz von %2.</translation>
    </message>
    <message>
        <source>Two failed media are %1 to %2 times as likely to lose data as with a plain mirror.</source>
        <translation>Zwei ausgefallene Medien verlieren %1- bis %2-mal so wahrscheinlich Daten wie bei einem einfachen Spiegel.</translation>
    </message>
    <message>
        <source>Simulated: %1 queries take %2 mounts in order of time, and %3 with the copies.</source>
        <translation>Simuliert: %1 Abfragen brauchen %2 Ladevorgänge in zeitlicher Folge und %3 mit den Kopien.</translation>
    </message>
</context>
<context>
    <name>SecondLayoutPlots</name>
    <message>
        <source>A query&apos;s latency, modelled</source>
        <translation>Latenz einer Abfrage, modelliert</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>In order of time</source>
        <translation>In zeitlicher Folge</translation>
    </message>
    <message>
        <source>With a copy</source>
        <translation>Mit Kopie</translation>
    </message>
    <message>
        <source>%1 quicker, for %2 more capacity</source>
        <translation>%1 schneller, für %2 mehr Kapazität</translation>
    </message>
    <message>
        <source>Reduction against capacity</source>
        <translation>Ersparnis gegen Kapazität</translation>
    </message>
    <message>
        <source>Further capacity, %</source>
        <translation>Weitere Kapazität, %</translation>
    </message>
    <message>
        <source>Latency saved, %</source>
        <translation>Gesparte Latenz, %</translation>
    </message>
    <message>
        <source>Category by category</source>
        <translation>Kategorie für Kategorie</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>Dieser Plan</translation>
    </message>
    <message>
        <source>Mounts, simulated</source>
        <translation>Ladevorgänge, simuliert</translation>
    </message>
    <message>
        <source>Mounts a query</source>
        <translation>Ladevorgänge je Abfrage</translation>
    </message>
    <message>
        <source>%1 queries</source>
        <translation>%1 Abfragen</translation>
    </message>
    <message>
        <source>Such queries are too long to simulate.</source>
        <translation>Solche Abfragen sind zu lang zum Simulieren.</translation>
    </message>
    <message>
        <source>%1 mounts and %2 a query</source>
        <translation>%1 Ladevorgänge und %2 je Abfrage</translation>
    </message>
</context>
<context>
    <name>SectionReader</name>
    <message>
        <source>expected one value, not a list</source>
        <translation>erwartet wird ein einzelner Wert, keine Liste</translation>
    </message>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 ist keines von: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>there is no key %1; the nearest is %2</source>
        <translation>es gibt keinen Schlüssel %1; am ähnlichsten ist %2</translation>
    </message>
</context>
<context>
    <name>Sense</name>
    <message>
        <source>the drive asks to be cleaned</source>
        <translation>das Laufwerk verlangt eine Reinigung</translation>
    </message>
    <message>
        <source>it is not ready</source>
        <translation>das Gerät ist nicht bereit</translation>
    </message>
    <message>
        <source>it is becoming ready</source>
        <translation>das Gerät wird gerade bereit</translation>
    </message>
    <message>
        <source>it needs initialising</source>
        <translation>das Gerät muss initialisiert werden</translation>
    </message>
    <message>
        <source>it needs an operator</source>
        <translation>das Gerät braucht einen Bediener</translation>
    </message>
    <message>
        <source>an operation is in progress</source>
        <translation>ein Vorgang läuft</translation>
    </message>
    <message>
        <source>it is offline</source>
        <translation>das Gerät ist offline</translation>
    </message>
    <message>
        <source>a door is open</source>
        <translation>eine Tür ist offen</translation>
    </message>
    <message>
        <source>the tape could not be written</source>
        <translation>das Band ließ sich nicht beschreiben</translation>
    </message>
    <message>
        <source>the tape could not be read</source>
        <translation>das Band ließ sich nicht lesen</translation>
    </message>
    <message>
        <source>it does not know this command</source>
        <translation>das Gerät kennt diesen Befehl nicht</translation>
    </message>
    <message>
        <source>the cassette is write-protected</source>
        <translation>die Kassette ist schreibgeschützt</translation>
    </message>
    <message>
        <source>its cassettes may have changed</source>
        <translation>die Kassetten wurden vielleicht gewechselt</translation>
    </message>
    <message>
        <source>a port was accessed</source>
        <translation>auf eine Schleuse wurde zugegriffen</translation>
    </message>
    <message>
        <source>it was reset</source>
        <translation>das Gerät wurde zurückgesetzt</translation>
    </message>
    <message>
        <source>its settings changed</source>
        <translation>die Einstellungen des Geräts haben sich geändert</translation>
    </message>
    <message>
        <source>it holds a cleaning cassette</source>
        <translation>das Gerät enthält eine Reinigungskassette</translation>
    </message>
    <message>
        <source>no cassette is loaded</source>
        <translation>keine Kassette ist geladen</translation>
    </message>
    <message>
        <source>the destination is full</source>
        <translation>das Ziel ist belegt</translation>
    </message>
    <message>
        <source>the source is empty</source>
        <translation>die Quelle ist leer</translation>
    </message>
    <message>
        <source>a magazine is out</source>
        <translation>ein Magazin fehlt</translation>
    </message>
    <message>
        <source>loading or ejecting failed</source>
        <translation>Laden oder Auswerfen ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>a program has locked the cassette in</source>
        <translation>ein Programm hat die Kassette verriegelt</translation>
    </message>
    <message>
        <source>the tape is encrypted, and the drive lacks its key</source>
        <translation>das Band ist verschlüsselt, und dem Laufwerk fehlt der Schlüssel</translation>
    </message>
    <message>
        <source>a condition that its vendor&apos;s manual explains</source>
        <translation>ein Zustand, den das Handbuch des Herstellers erklärt</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>ServerLog</name>
    <message numerus="yes">
        <source>%Ln line(s) of the log skipped: only a GET that was answered 200, with a size above 0, counts.</source>
        <translation>
            <numerusform>%Ln Zeile des Logs übersprungen: nur ein GET mit Antwort 200 und einer Größe über 0 zählt.</numerusform>
            <numerusform>%Ln Zeilen des Logs übersprungen: nur ein GET mit Antwort 200 und einer Größe über 0 zählt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) of the log skipped: only a transfer that was completed counts.</source>
        <translation>
            <numerusform>%Ln Zeile des Protokolls übersprungen: Nur abgeschlossene Übertragungen zählen.</numerusform>
            <numerusform>%Ln Zeilen des Protokolls übersprungen: Nur abgeschlossene Übertragungen zählen.</numerusform>
        </translation>
    </message>
    <message>
        <source>this is not in the Common Log Format, as other lines are</source>
        <translation>dies steht, anders als andere Zeilen, nicht im Common Log Format</translation>
    </message>
    <message>
        <source>this is not in the xferlog format, as other lines are</source>
        <translation>dies steht, anders als andere Zeilen, nicht im xferlog-Format</translation>
    </message>
    <message>
        <source>%1 is not a time such as 01/Jul/1995:00:00:01 -0400</source>
        <translation>%1 ist keine Zeitangabe wie 01/Jul/1995:00:00:01 -0400</translation>
    </message>
</context>
<context>
    <name>SgTransport</name>
    <message>
        <source>the adapter reports error %1</source>
        <translation>der Adapter meldet Fehler %1</translation>
    </message>
    <message>
        <source>no permission to open %1; give the group &quot;tape&quot; read and write access to it, and join that group</source>
        <translation>keine Berechtigung, %1 zu öffnen; geben Sie der Gruppe „tape“ Lese- und Schreibrechte darauf und treten Sie ihr bei</translation>
    </message>
    <message>
        <source>no permission to open %1; join the group &quot;%2&quot; (sudo adduser $USER %2), then log in again</source>
        <translation>keine Berechtigung, %1 zu öffnen; treten Sie der Gruppe „%2“ bei (sudo adduser $USER %2) und melden Sie sich neu an</translation>
    </message>
    <message>
        <source>there is no such device</source>
        <translation>dieses Gerät gibt es nicht</translation>
    </message>
    <message>
        <source>this is not a SCSI device, or the kernel module &quot;sg&quot; is not loaded</source>
        <translation>dies ist kein SCSI-Gerät, oder das Kernelmodul „sg“ ist nicht geladen</translation>
    </message>
    <message>
        <source>an earlier command is still unanswered</source>
        <translation>ein früherer Befehl ist noch unbeantwortet</translation>
    </message>
    <message>
        <source>the device was closed</source>
        <translation>das Gerät wurde geschlossen</translation>
    </message>
</context>
<context>
    <name>Sha256</name>
    <message>
        <source>OpenSSL cannot compute a SHA-256</source>
        <translation>OpenSSL kann kein SHA-256 berechnen</translation>
    </message>
</context>
<context>
    <name>SimulateCommand</name>
    <message>
        <source>Runs a trace, or the site&apos;s generated workload, in virtual time.</source>
        <translation>Führt einen Trace oder die erzeugte Arbeitslast der Anlage in virtueller Zeit aus.</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>ANLAGE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>Die Anlagendatei.</translation>
    </message>
    <message>
        <source>Write a row for each request to this CSV file.</source>
        <translation>Für jede Anfrage eine Zeile in diese CSV-Datei schreiben.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>DATEI</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Simulieren</translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s) could not be served: no cassette had room for the file.</source>
        <translation>
            <numerusform>%Ln Anfrage konnte nicht bedient werden: keine Kassette hatte Platz für die Datei.</numerusform>
            <numerusform>%Ln Anfragen konnten nicht bedient werden: keine Kassette hatte Platz für die Datei.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s) could not be served: no working drive could be reached.</source>
        <translation>
            <numerusform>%Ln Anfrage konnte nicht bedient werden: kein betriebsbereites Laufwerk war erreichbar.</numerusform>
            <numerusform>%Ln Anfragen konnten nicht bedient werden: kein betriebsbereites Laufwerk war erreichbar.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, policy %2 with changes (simulated)</source>
        <translation>%1, Strategie %2 mit Änderungen (simuliert)</translation>
    </message>
    <message>
        <source>%1, policy %2 (simulated)</source>
        <translation>%1, Strategie %2 (simuliert)</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>p50</source>
        <translation>p50</translation>
    </message>
    <message>
        <source>p95</source>
        <translation>p95</translation>
    </message>
    <message>
        <source>p99</source>
        <translation>p99</translation>
    </message>
    <message>
        <source>max</source>
        <translation>max.</translation>
    </message>
    <message>
        <source>First byte</source>
        <translation>Erstes Byte</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Completed an hour</source>
        <translation>Erledigt pro Stunde</translation>
    </message>
    <message>
        <source>Mounts</source>
        <translation>Ladevorgänge</translation>
    </message>
    <message>
        <source>Foreground migrations</source>
        <translation>Vordergrundmigrationen</translation>
    </message>
    <message>
        <source>Background migrations</source>
        <translation>Hintergrundmigrationen</translation>
    </message>
    <message>
        <source>Cache hits</source>
        <translation>Cache-Treffer</translation>
    </message>
    <message>
        <source>Replicas written</source>
        <translation>Replikate geschrieben</translation>
    </message>
    <message>
        <source>Replicas recycled</source>
        <translation>Replikate überschrieben</translation>
    </message>
    <message>
        <source>Stalls</source>
        <translation>Aussetzer</translation>
    </message>
    <message>
        <source>Peak buffer</source>
        <translation>Pufferspitze</translation>
    </message>
</context>
<context>
    <name>SiteChange</name>
    <message>
        <source>%1 is not a factor from 0.001 to 1000</source>
        <translation>%1 ist kein Faktor von 0.001 bis 1000</translation>
    </message>
    <message>
        <source>%1 is not a change such as archiver.drives+=2 or load=2</source>
        <translation>%1 ist keine Änderung wie archiver.drives+=2 oder load=2</translation>
    </message>
    <message>
        <source>give at least one factor, as in 0.5,1,2</source>
        <translation>geben Sie mindestens einen Faktor an, etwa 0.5,1,2</translation>
    </message>
</context>
<context>
    <name>SiteClient</name>
    <message>
        <source>Another program controls this site or one of its changers, and takes commands only from its own user and for its own site file.</source>
        <translation>Ein anderes Programm steuert diese Anlage oder einen ihrer Wechsler. Es nimmt Befehle nur von seinem eigenen Benutzer und für seine eigene Anlagendatei an.</translation>
    </message>
    <message>
        <source>This site is simulated, and holds no data. Give its archivers a changer such as virtual:DIR.</source>
        <translation>Diese Anlage ist simuliert und enthält keine Daten. Geben Sie ihren Archivierern einen Wechsler wie virtual:ORDNER.</translation>
    </message>
    <message>
        <source>This site is simulated, and keeps nothing from one run to the next. Use --dry-run, or give its archivers a changer such as virtual:DIR.</source>
        <translation>Diese Anlage ist simuliert und behält nichts von einem Lauf zum nächsten. Verwenden Sie --dry-run oder geben Sie ihren Archivierern einen Wechsler wie virtual:ORDNER.</translation>
    </message>
    <message>
        <source>This site is simulated, and keeps nothing from one run to the next.</source>
        <translation>Diese Anlage ist simuliert und behält nichts von einem Lauf zum nächsten.</translation>
    </message>
</context>
<context>
    <name>SiteInterpreter</name>
    <message>
        <source>gopt needs to know when requests will come, which workload.clients leaves open</source>
        <translation>gopt muss wissen, wann Anfragen kommen, und workload.clients lässt das offen</translation>
    </message>
    <message>
        <source>[[event]] is for simulated sites</source>
        <translation>[[event]] gilt nur für simulierte Anlagen</translation>
    </message>
    <message>
        <source>%1 is more than a day</source>
        <translation>%1 ist mehr als ein Tag</translation>
    </message>
    <message>
        <source>the file is in format %1, and this Tapeyard reads up to format %2; upgrade Tapeyard</source>
        <translation>die Datei hat Format %1, und dieses Tapeyard liest bis Format %2; aktualisieren Sie Tapeyard</translation>
    </message>
    <message>
        <source>a cassette must hold from 1 to %L1 wraps</source>
        <translation>eine Kassette muss 1 bis %L1 Wraps haben</translation>
    </message>
    <message>
        <source>it must be above zero</source>
        <translation>der Wert muss größer als null sein</translation>
    </message>
    <message>
        <source>it must be above zero, and no more than cassette.capacity</source>
        <translation>der Wert muss größer als null und höchstens cassette.capacity sein</translation>
    </message>
    <message>
        <source>it must hold what all the drives read in two seconds</source>
        <translation>der Wert muss fassen, was alle Laufwerke in zwei Sekunden lesen</translation>
    </message>
    <message>
        <source>at this speed, one cassette of cassette.capacity takes more than 1,000 days</source>
        <translation>bei dieser Geschwindigkeit dauert eine Kassette mit cassette.capacity mehr als 1.000 Tage</translation>
    </message>
</context>
<context>
    <name>SiteWriter</name>
    <message>
        <source>watch moves nothing, manual does what an operator asks, automatic also balances.</source>
        <translation>watch bewegt nichts, manual tut, was ein Bediener verlangt, automatic gleicht zudem aus.</translation>
    </message>
    <message>
        <source>there is already a file of this name</source>
        <translation>es gibt bereits eine Datei dieses Namens</translation>
    </message>
</context>
<context>
    <name>SizeStudy</name>
    <message>
        <source>File sizes, by requests</source>
        <translation>Dateigrößen nach Anfragen</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>The mean request is for %1, and the commonest for %2.</source>
        <translation>Angefragt werden im Mittel %1, am häufigsten %2.</translation>
    </message>
    <message>
        <source>File sizes, by bytes</source>
        <translation>Dateigrößen nach Bytes</translation>
    </message>
    <message>
        <source>Data requested</source>
        <translation>Angefragte Daten</translation>
    </message>
    <message>
        <source>Files of %1 account for the most data.</source>
        <translation>Auf Dateien der Größe %1 entfallen die meisten Daten.</translation>
    </message>
    <message>
        <source>Re-access by size</source>
        <translation>Erneuter Zugriff nach Größe</translation>
    </message>
    <message>
        <source>Requests that are repeats</source>
        <translation>Wiederholte Anfragen</translation>
    </message>
    <message>
        <source>%1 of the requests are repeats, and so is %2 of the data.</source>
        <translation>%1 der Anfragen und %2 der Daten sind Wiederholungen.</translation>
    </message>
    <message>
        <source>File size</source>
        <translation>Dateigröße</translation>
    </message>
</context>
<context>
    <name>SourceFile</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>sie hat sich beim Lesen geändert</translation>
    </message>
</context>
<context>
    <name>SourceReader</name>
    <message>
        <source>%1 was not archived: %2</source>
        <translation>%1 wurde nicht archiviert: %2</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>es ist keine reguläre Datei</translation>
    </message>
    <message>
        <source>the staged copy is not of the original&apos;s size</source>
        <translation>die Zwischenkopie hat nicht die Größe des Originals</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>sie hat sich beim Lesen geändert</translation>
    </message>
    <message>
        <source>the staged copy does not have the original&apos;s checksum</source>
        <translation>die Zwischenkopie hat nicht die Prüfsumme des Originals</translation>
    </message>
</context>
<context>
    <name>Spool</name>
    <message>
        <source>its name is not UTF-8</source>
        <translation>ihr Name ist kein UTF-8</translation>
    </message>
    <message>
        <source>passed over, as %1</source>
        <translation>übergangen, denn %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>SpoolCommand</name>
    <message>
        <source>it is not a folder</source>
        <translation>das ist kein Ordner</translation>
    </message>
    <message>
        <source>Watching %1. Ctrl+C writes what is left, and ends.</source>
        <translation>%1 wird beobachtet. Strg+C schreibt den Rest und beendet.</translation>
    </message>
    <message>
        <source>Files written: %1; refused: %2.</source>
        <translation>Geschriebene Dateien: %1; abgelehnt: %2.</translation>
    </message>
</context>
<context>
    <name>StateBuilder</name>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Another program had control of this site when it was opened, so it is only watched.</source>
        <translation>Beim Öffnen steuerte ein anderes Programm diese Anlage, daher wird sie nur beobachtet.</translation>
    </message>
    <message>
        <source>This site is only watched. To move cassettes, set its control to manual.</source>
        <translation>Diese Anlage wird nur beobachtet. Um Kassetten zu bewegen, stellen Sie die Steuerung auf manuell (control = &quot;manual&quot;).</translation>
    </message>
    <message>
        <source>No move is made while it cannot be journalled. %1.</source>
        <translation>Keine Bewegung erfolgt, solange sie sich nicht ins Journal schreiben lässt. %1.</translation>
    </message>
    <message>
        <source>All movement is stopped</source>
        <translation>Alle Bewegungen gestoppt</translation>
    </message>
    <message>
        <source>Automatic migration is paused</source>
        <translation>Automatische Migration pausiert</translation>
    </message>
    <message>
        <source>The move of %1 to %2 is not finished. The program in control, or the next one, will finish or report it.</source>
        <translation>Die Bewegung von %1 nach %2 ist nicht abgeschlossen. Das steuernde oder das nächste Programm wird sie abschließen oder melden.</translation>
    </message>
    <message>
        <source>It is not known what became of a move in %1. %2.</source>
        <translation>Es ist unbekannt, was aus einer Bewegung in %1 wurde. %2.</translation>
    </message>
    <message>
        <source>%1 needs an inventory scan.</source>
        <translation>%1 braucht eine Inventur.</translation>
    </message>
    <message>
        <source>%1 needs attention, and is paused. %2.</source>
        <translation>%1 erfordert einen Eingriff und ist pausiert. %2.</translation>
    </message>
    <message>
        <source>%1 cannot be read. %2.</source>
        <translation>%1 ist nicht lesbar. %2.</translation>
    </message>
    <message>
        <source>%1 has not answered for over a minute.</source>
        <translation>%1 antwortet seit über einer Minute nicht.</translation>
    </message>
    <message numerus="yes">
        <source>%1 does not report %Ln place(s); is a magazine out?</source>
        <translation>
            <numerusform>%1 meldet %Ln Ort nicht; fehlt ein Magazin?</numerusform>
            <numerusform>%1 meldet %Ln Orte nicht; fehlt ein Magazin?</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is out of service</source>
        <translation>%1 ist außer Betrieb</translation>
    </message>
    <message>
        <source>%1 is in the gripper of %2. If it stays there, see that the robot is sound, put %2 back online, and move the cassette to a slot.</source>
        <translation>%1 ist im Greifer von %2. Bleibt sie dort, prüfen Sie den Roboter, nehmen Sie %2 wieder in Betrieb und bewegen Sie die Kassette in ein Fach.</translation>
    </message>
    <message>
        <source>Not read yet</source>
        <translation>Noch nicht gelesen</translation>
    </message>
    <message>
        <source>Not read while watching; see watch.drives</source>
        <translation>Wird beim Beobachten nicht gelesen; siehe watch.drives</translation>
    </message>
    <message>
        <source>Not read while another program&apos;s cassette is in it</source>
        <translation>Wird nicht gelesen, solange die Kassette eines anderen Programms darin ist</translation>
    </message>
    <message>
        <source>%1 is not paired, so ejecting is left to its changer. %2.</source>
        <translation>%1 ist nicht zugeordnet, daher bleibt das Auswerfen dem Wechsler überlassen. %2.</translation>
    </message>
    <message>
        <source>%1 in %2: %3</source>
        <translation>%1 in %2: %3</translation>
    </message>
    <message>
        <source>The wagon to %1 cannot be used: %2 has no port %3.</source>
        <translation>Der Wagen nach %1 ist nicht nutzbar: %2 hat keine Schleuse %3.</translation>
    </message>
    <message>
        <source>The cleaning cassette %1 is used up.</source>
        <translation>Die Reinigungskassette %1 ist verbraucht.</translation>
    </message>
</context>
<context>
    <name>StateDatabase</name>
    <message>
        <source>this database is not Tapeyard&apos;s</source>
        <translation>diese Datenbank stammt nicht von Tapeyard</translation>
    </message>
    <message>
        <source>%1 is in format %2, and this Tapeyard reads up to format %3; upgrade Tapeyard</source>
        <translation>%1 hat Format %2, und dieses Tapeyard liest bis Format %3; aktualisieren Sie Tapeyard</translation>
    </message>
    <message>
        <source>the database is damaged; restore it, or move it aside to start afresh</source>
        <translation>die Datenbank ist beschädigt; stellen Sie sie wieder her oder verschieben Sie sie, um neu zu beginnen</translation>
    </message>
</context>
<context>
    <name>StateFormat</name>
    <message>
        <source>a newer Tapeyard wrote this library (format %1; this one reads up to %2)</source>
        <translation>ein neueres Tapeyard hat diese Bibliothek geschrieben (Format %1; dieses liest bis %2)</translation>
    </message>
    <message>
        <source>library.json is damaged (%1)</source>
        <translation>library.json ist beschädigt (%1)</translation>
    </message>
</context>
<context>
    <name>StatusTables</name>
    <message>
        <source>returns to %1</source>
        <translation>kehrt nach %1 zurück</translation>
    </message>
    <message>
        <source>leaving by wagon; last seen here</source>
        <translation>fährt per Wagen ab; zuletzt hier gesehen</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>angeheftet</translation>
    </message>
    <message>
        <source>cleaning cassette</source>
        <translation>Reinigungskassette</translation>
    </message>
    <message numerus="yes">
        <source>%Ln use(s) left</source>
        <translation>
            <numerusform>noch %Ln Einsatz</numerusform>
            <numerusform>noch %Ln Einsätze</numerusform>
        </translation>
    </message>
    <message>
        <source>Archiver</source>
        <translation>Archivierer</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>Fächer</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Laufwerke</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Schleusen</translation>
    </message>
    <message>
        <source>Changer</source>
        <translation>Wechsler</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>Barcode</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>Hitze</translation>
    </message>
    <message>
        <source>(no barcode)</source>
        <translation>(kein Barcode)</translation>
    </message>
    <message>
        <source>Outside the library: %1</source>
        <translation>Außerhalb der Bibliothek: %1</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Laufwerk</translation>
    </message>
    <message>
        <source>Cassette</source>
        <translation>Kassette</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
</context>
<context>
    <name>StatusWriter</name>
    <message>
        <source>%1 would go from %2 to %3: %4, about %5.</source>
        <translation>%1 würde von %2 nach %3 bewegt: %4, etwa %5.</translation>
    </message>
    <message>
        <source>No alerts</source>
        <translation>Keine Warnungen</translation>
    </message>
    <message>
        <source>The drive has no TapeAlert</source>
        <translation>Das Laufwerk hat kein TapeAlert</translation>
    </message>
    <message>
        <source>Read errors: %L1 corrected, %L2 uncorrected</source>
        <translation>Lesefehler: %L1 korrigiert, %L2 unkorrigiert</translation>
    </message>
    <message>
        <source>Write errors: %L1 corrected, %L2 uncorrected</source>
        <translation>Schreibfehler: %L1 korrigiert, %L2 unkorrigiert</translation>
    </message>
</context>
<context>
    <name>Store</name>
    <message>
        <source>the database is damaged: a cassette is missing from it</source>
        <translation>die Datenbank ist beschädigt: eine Kassette fehlt darin</translation>
    </message>
</context>
<context>
    <name>StripingPlan</name>
    <message>
        <source>Plans how an object is striped over disks while it comes from tape.</source>
        <translation>Plant, wie ein Objekt über Platten verteilt wird, während es vom Band kommt.</translation>
    </message>
    <message>
        <source>Write the order of the fragments on tape as CSV.</source>
        <translation>Die Reihenfolge der Fragmente auf dem Band als CSV schreiben.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>DATEI</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>Ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>%1 is not from %2 to %3</source>
        <translation>%1 liegt nicht zwischen %2 und %3</translation>
    </message>
    <message>
        <source>With its exchanges counted, the tape drive must give at least %1 a second to get ahead of playback.</source>
        <translation>Einschließlich seiner Wechsel muss das Bandlaufwerk mindestens %1 pro Sekunde liefern, um der Wiedergabe vorauszueilen.</translation>
    </message>
    <message>
        <source>Playing and uploading at once needs at least %L1 disks.</source>
        <translation>Gleichzeitiges Abspielen und Laden braucht mindestens %L1 Platten.</translation>
    </message>
    <message>
        <source>The stride and the number of disks must have no common factor, or some disks stay unused.</source>
        <translation>Schrittweite und Plattenzahl dürfen keinen gemeinsamen Teiler haben, sonst bleiben Platten ungenutzt.</translation>
    </message>
    <message>
        <source>A slice would last over a year, or the pattern would not repeat within %L1 fragments.</source>
        <translation>Eine Zeitscheibe würde über ein Jahr dauern, oder das Muster würde sich nicht innerhalb von %L1 Fragmenten wiederholen.</translation>
    </message>
    <message>
        <source>Disks</source>
        <translation>Platten</translation>
    </message>
    <message>
        <source>How many the array has.</source>
        <translation>Wie viele der Verbund hat.</translation>
    </message>
    <message>
        <source>NUMBER</source>
        <translation>ZAHL</translation>
    </message>
    <message>
        <source>Disk rate</source>
        <translation>Plattenrate</translation>
    </message>
    <message>
        <source>What one disk transfers, as in 2.5MB/s.</source>
        <translation>Was eine Platte überträgt, etwa 2.5MB/s.</translation>
    </message>
    <message>
        <source>RATE</source>
        <translation>RATE</translation>
    </message>
    <message>
        <source>Tape rate</source>
        <translation>Bandrate</translation>
    </message>
    <message>
        <source>What the tape drive transfers.</source>
        <translation>Was das Bandlaufwerk überträgt.</translation>
    </message>
    <message>
        <source>Playback rate</source>
        <translation>Wiedergaberate</translation>
    </message>
    <message>
        <source>The rate at which the object is played.</source>
        <translation>Die Rate, mit der das Objekt abgespielt wird.</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>Wechsel</translation>
    </message>
    <message>
        <source>The time to exchange a medium.</source>
        <translation>Die Zeit für einen Medienwechsel.</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DAUER</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Effizienz</translation>
    </message>
    <message>
        <source>The least share of a slice in which data flows.</source>
        <translation>Der kleinste Anteil einer Zeitscheibe, in dem Daten fließen.</translation>
    </message>
    <message>
        <source>SHARE</source>
        <translation>ANTEIL</translation>
    </message>
    <message>
        <source>Fragment</source>
        <translation>Fragment</translation>
    </message>
    <message>
        <source>What is read from one disk at a time.</source>
        <translation>Was auf einmal von einer Platte gelesen wird.</translation>
    </message>
    <message>
        <source>SIZE</source>
        <translation>GRÖSSE</translation>
    </message>
    <message>
        <source>Stride</source>
        <translation>Schrittweite</translation>
    </message>
    <message>
        <source>In disks; by default the one that starts soonest.</source>
        <translation>In Platten; ohne Angabe die mit dem frühesten Start.</translation>
    </message>
    <message>
        <source>Object size</source>
        <translation>Objektgröße</translation>
    </message>
    <message>
        <source>The object&apos;s size for that order; by default one period.</source>
        <translation>Die Größe des Objekts für diese Reihenfolge; ohne Angabe eine Periode.</translation>
    </message>
    <message>
        <source>an order has at most %L1 fragments</source>
        <translation>eine Reihenfolge hat höchstens %L1 Fragmente</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Disks read at once</source>
        <translation>Zugleich gelesene Platten</translation>
    </message>
    <message>
        <source>Disks written at once</source>
        <translation>Zugleich beschriebene Platten</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Zeiteinheit</translation>
    </message>
    <message>
        <source>Units until the pattern repeats</source>
        <translation>Einheiten, bis sich das Muster wiederholt</translation>
    </message>
    <message>
        <source>Slice, with its exchange</source>
        <translation>Zeitscheibe samt Wechsel</translation>
    </message>
    <message>
        <source>Buffer for each stream</source>
        <translation>Puffer je Stream</translation>
    </message>
    <message>
        <source>Start delay</source>
        <translation>Startverzögerung</translation>
    </message>
    <message>
        <source>Disks to play all that is uploaded</source>
        <translation>Platten, um alles Geladene abzuspielen</translation>
    </message>
</context>
<context>
    <name>Survey</name>
    <message>
        <source>Virtual libraries</source>
        <translation>Virtuelle Bibliotheken</translation>
    </message>
</context>
<context>
    <name>TableHeader</name>
    <message>
        <source>the column %1 is named twice</source>
        <translation>die Spalte %1 ist zweimal genannt</translation>
    </message>
    <message>
        <source>the header is on line %1; what stands above it was passed over.</source>
        <translation>die Kopfzeile steht in Zeile %1; was darüber steht, wurde übergangen.</translation>
    </message>
</context>
<context>
    <name>TableTrace</name>
    <message numerus="yes">
        <source>the first %Ln row(s) hold no request, and were passed over.</source>
        <translation>
            <numerusform>%Ln Zeile am Anfang enthält keine Anfrage und wurde übergangen.</numerusform>
            <numerusform>die ersten %Ln Zeilen enthalten keine Anfrage und wurden übergangen.</numerusform>
        </translation>
    </message>
    <message>
        <source>These columns were passed over: %1. The known ones are %2.</source>
        <translation>Diese Spalten wurden übergangen: %1. Bekannt sind %2.</translation>
    </message>
    <message>
        <source>%1 is no unit for the column %2, whose numbers were read as bytes or seconds.</source>
        <translation>%1 ist keine Einheit für die Spalte %2; deren Zahlen wurden als Bytes oder Sekunden gelesen.</translation>
    </message>
    <message>
        <source>the row has %1 of the %2 columns</source>
        <translation>die Zeile hat %1 der %2 Spalten</translation>
    </message>
    <message>
        <source>the row has more fields than the first; is there a decimal comma?</source>
        <translation>die Zeile hat mehr Felder als die erste; enthält sie ein Dezimalkomma?</translation>
    </message>
    <message>
        <source>%1 stands beside a date, but is no time of day such as 09:30. To read it as seconds, leave the date out with --columns</source>
        <translation>%1 steht neben einem Datum, ist aber keine Uhrzeit wie 09:30. Um es als Sekunden zu lesen, lassen Sie das Datum mit --columns aus</translation>
    </message>
    <message>
        <source>the row names neither a file nor a cassette</source>
        <translation>die Zeile nennt weder eine Datei noch eine Kassette</translation>
    </message>
    <message>
        <source>%1 keeps a drive busy for more than 100 days</source>
        <translation>%1 belegt ein Laufwerk länger als 100 Tage</translation>
    </message>
    <message>
        <source>%1 is neither read nor write</source>
        <translation>%1 ist weder read noch write</translation>
    </message>
    <message>
        <source>%1: no header names both a time, and a file or a cassette. Name the columns by position, as in --columns cassette,time,busy</source>
        <translation>%1: Keine Kopfzeile nennt sowohl eine Zeit als auch eine Datei oder Kassette. Benennen Sie die Spalten nach ihrer Position, etwa --columns cassette,time,busy</translation>
    </message>
</context>
<context>
    <name>TapeAlert</name>
    <message>
        <source>The drive has trouble reading</source>
        <translation>Das Laufwerk hat Probleme beim Lesen</translation>
    </message>
    <message>
        <source>The drive has trouble writing</source>
        <translation>Das Laufwerk hat Probleme beim Schreiben</translation>
    </message>
    <message>
        <source>A read or write error could not be corrected</source>
        <translation>Ein Lese- oder Schreibfehler ließ sich nicht korrigieren</translation>
    </message>
    <message>
        <source>The tape is damaged; copy its data elsewhere</source>
        <translation>Das Band ist beschädigt; kopieren Sie seine Daten woandershin</translation>
    </message>
    <message>
        <source>Reading failed, because of the tape or the drive</source>
        <translation>Lesen fehlgeschlagen, wegen des Bands oder des Laufwerks</translation>
    </message>
    <message>
        <source>Writing failed, because of the tape or the drive</source>
        <translation>Schreiben fehlgeschlagen, wegen des Bands oder des Laufwerks</translation>
    </message>
    <message>
        <source>The cassette has reached the end of its life</source>
        <translation>Die Kassette hat das Ende ihrer Lebensdauer erreicht</translation>
    </message>
    <message>
        <source>The cassette is write-protected</source>
        <translation>Die Kassette ist schreibgeschützt</translation>
    </message>
    <message>
        <source>The tape has snapped in the drive; do not extract it</source>
        <translation>Das Band ist im Laufwerk gerissen; entnehmen Sie es nicht</translation>
    </message>
    <message>
        <source>The cassette is near the end of its life</source>
        <translation>Die Kassette nähert sich dem Ende ihrer Lebensdauer</translation>
    </message>
    <message>
        <source>The drive needs cleaning now</source>
        <translation>Das Laufwerk muss jetzt gereinigt werden</translation>
    </message>
    <message>
        <source>The drive is due for cleaning</source>
        <translation>Die Reinigung des Laufwerks ist fällig</translation>
    </message>
    <message>
        <source>The cleaning cassette is used up</source>
        <translation>Die Reinigungskassette ist verbraucht</translation>
    </message>
    <message>
        <source>The cleaning cassette is of the wrong type</source>
        <translation>Die Reinigungskassette ist vom falschen Typ</translation>
    </message>
    <message>
        <source>The drive has a hardware fault and needs a reset</source>
        <translation>Das Laufwerk hat einen Hardwarefehler und muss zurückgesetzt werden</translation>
    </message>
    <message>
        <source>The drive has a hardware fault and failed its self-test</source>
        <translation>Das Laufwerk hat einen Hardwarefehler und den Selbsttest nicht bestanden</translation>
    </message>
    <message>
        <source>The drive is too hot or too cold</source>
        <translation>Das Laufwerk ist zu heiß oder zu kalt</translation>
    </message>
    <message>
        <source>The drive predicts that it will fail</source>
        <translation>Das Laufwerk sagt seinen Ausfall voraus</translation>
    </message>
    <message>
        <source>The drive could not load the cassette</source>
        <translation>Das Laufwerk konnte die Kassette nicht laden</translation>
    </message>
    <message>
        <source>The drive could not unload the cassette</source>
        <translation>Das Laufwerk konnte die Kassette nicht entladen</translation>
    </message>
    <message>
        <source>TapeAlert flag %1; see the drive&apos;s manual</source>
        <translation>TapeAlert-Flag %1; siehe Handbuch des Laufwerks</translation>
    </message>
</context>
<context>
    <name>TapeDrive</name>
    <message>
        <source>no cassette has been loaded; is this the right drive?</source>
        <translation>keine Kassette wurde geladen; ist dies das richtige Laufwerk?</translation>
    </message>
    <message>
        <source>it is still not ready after %1 s</source>
        <translation>es ist nach %1 s noch nicht bereit</translation>
    </message>
    <message>
        <source>it is still cleaning after %1 s</source>
        <translation>es reinigt nach %1 s noch immer</translation>
    </message>
    <message>
        <source>the tape has snapped, so the cassette was left in the drive</source>
        <translation>das Band ist gerissen, daher blieb die Kassette im Laufwerk</translation>
    </message>
    <message>
        <source>%1 was not sent: the tape&apos;s position is unknown</source>
        <translation>%1 wurde nicht gesendet: die Bandposition ist unbekannt</translation>
    </message>
    <message>
        <source>%1 met no data, and no sure end of it: %2</source>
        <translation>%1 fand weder Daten noch ein sicheres Datenende: %2</translation>
    </message>
</context>
<context>
    <name>TapeDrives</name>
    <message>
        <source>it is not paired</source>
        <translation>es ist nicht zugeordnet</translation>
    </message>
</context>
<context>
    <name>TapeFile</name>
    <message>
        <source>the block is not of Tapeyard&apos;s size</source>
        <translation>der Block hat nicht die Blockgröße von Tapeyard</translation>
    </message>
</context>
<context>
    <name>TapeImage</name>
    <message>
        <source>a newer Tapeyard wrote %1</source>
        <translation>ein neueres Tapeyard hat %1 geschrieben</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>it is damaged</source>
        <translation>es ist beschädigt</translation>
    </message>
</context>
<context>
    <name>TimeReader</name>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 ist keines von: %2</translation>
    </message>
    <message>
        <source>%1, in the heading of the times, was passed over.</source>
        <translation>%1 in der Überschrift der Zeiten wurde übergangen.</translation>
    </message>
    <message>
        <source>%1 is neither seconds nor a date and time such as 2011-08-19T00:15:58</source>
        <translation>%1 ist weder eine Sekundenzahl noch ein Datum mit Uhrzeit wie 2011-08-19T00:15:58</translation>
    </message>
    <message>
        <source>%1 is not written like the first time; use dates or seconds throughout</source>
        <translation>%1 ist anders geschrieben als die erste Zeit; verwenden Sie durchgehend Datumsangaben oder Sekunden</translation>
    </message>
    <message>
        <source>%1 is more than 100 years from the first time</source>
        <translation>%1 liegt mehr als 100 Jahre von der ersten Zeit entfernt</translation>
    </message>
    <message>
        <source>%1 is too large for seconds; give its unit, as in --dates ms</source>
        <translation>%1 ist zu groß für Sekunden; geben Sie die Einheit an, etwa --dates ms</translation>
    </message>
    <message>
        <source>%1 has its day and month in another order than the rest (--dates)</source>
        <translation>in %1 stehen Tag und Monat in anderer Reihenfolge als sonst (--dates)</translation>
    </message>
    <message>
        <source>%1: %2 does not name one time zone. Give it, as in --time-zone Europe/London</source>
        <translation>%1: %2 bezeichnet keine eindeutige Zeitzone. Geben Sie sie an, etwa --time-zone Europe/London</translation>
    </message>
    <message>
        <source>%1: no date shows which part of %2 is the day and which the month. Give --dates dmy, --dates mdy or --dates ymd</source>
        <translation>%1: kein Datum zeigt, welcher Teil von %2 der Tag und welcher der Monat ist. Geben Sie --dates dmy, --dates mdy oder --dates ymd an</translation>
    </message>
    <message>
        <source>%1: %2 could be a date or seconds. Give --dates ymd or --dates seconds</source>
        <translation>%1: %2 kann ein Datum oder eine Sekundenzahl sein. Geben Sie --dates ymd oder --dates seconds an</translation>
    </message>
    <message>
        <source>%1: %2 could be a spreadsheet&apos;s date or seconds. Give --dates spreadsheet or --dates seconds</source>
        <translation>%1: %2 kann ein Datum einer Tabellenkalkulation oder eine Sekundenzahl sein. Geben Sie --dates spreadsheet oder --dates seconds an</translation>
    </message>
    <message>
        <source>The times were read as seconds. If they are a spreadsheet&apos;s dates, give --dates spreadsheet.</source>
        <translation>Die Zeiten wurden als Sekunden gelesen. Sind es Datumswerte einer Tabellenkalkulation, geben Sie --dates spreadsheet an.</translation>
    </message>
    <message>
        <source>Some times name no zone, and were read as UTC. If that is wrong, give --time-zone.</source>
        <translation>Manche Zeiten nennen keine Zeitzone und wurden als UTC gelesen. Ist das falsch, geben Sie --time-zone an.</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>operator</source>
        <translation>Bediener</translation>
    </message>
</context>
<context>
    <name>TraceBuilder</name>
    <message>
        <source>a trace has at most %L1 requests</source>
        <translation>ein Trace hat höchstens %L1 Anfragen</translation>
    </message>
    <message>
        <source>the trace holds no requests.</source>
        <translation>der Trace enthält keine Anfragen.</translation>
    </message>
</context>
<context>
    <name>TraceExporter</name>
    <message>
        <source>This site is simulated, and keeps no requests.</source>
        <translation>Diese Anlage ist simuliert und speichert keine Anfragen.</translation>
    </message>
    <message>
        <source>%1: there is no such database, so nothing has been asked of this site</source>
        <translation>%1: diese Datenbank gibt es nicht, also wurde bei dieser Anlage nichts angefragt</translation>
    </message>
    <message>
        <source>there is already a file of this name, which no export wrote</source>
        <translation>es gibt bereits eine Datei dieses Namens, die von keinem Export stammt</translation>
    </message>
    <message>
        <source>%1 has never been read, so its size is not known</source>
        <translation>%1 wurde nie gelesen, daher ist die Größe unbekannt</translation>
    </message>
</context>
<context>
    <name>TraceReader</name>
    <message>
        <source>A trace has at most %L1 files.</source>
        <translation>Ein Trace hat höchstens %L1 Dateien.</translation>
    </message>
    <message>
        <source>this is given twice, so its requests would count twice</source>
        <translation>dies ist zweimal angegeben, sodass die Anfragen doppelt zählen würden</translation>
    </message>
</context>
<context>
    <name>Tuning</name>
    <message>
        <source>%1 is not a number above 1</source>
        <translation>%1 ist keine Zahl über 1</translation>
    </message>
    <message>
        <source>it must be at least 1d</source>
        <translation>der Wert muss mindestens 1d sein</translation>
    </message>
    <message>
        <source>%1 cannot be changed while a site runs; the nearest that can is %2</source>
        <translation>%1 lässt sich im laufenden Betrieb nicht ändern; der ähnlichste änderbare Schlüssel ist %2</translation>
    </message>
</context>
<context>
    <name>UserStudy</name>
    <message>
        <source>Requests for each user</source>
        <translation>Anfragen je Benutzer</translation>
    </message>
    <message>
        <source>Requests that the user made</source>
        <translation>Anfragen des Benutzers</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Requests for each user: %1 on average, and %2 at most.</source>
        <translation>Anfragen je Benutzer: im Mittel %1, höchstens %2.</translation>
    </message>
    <message>
        <source>Time between a user&apos;s requests</source>
        <translation>Zeit zwischen Anfragen eines Benutzers</translation>
    </message>
    <message>
        <source>Time since the user&apos;s last request</source>
        <translation>Zeit seit der letzten Anfrage des Benutzers</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>%1 of a user&apos;s further requests come within a minute, and %2 within three days.</source>
        <translation>%1 der weiteren Anfragen eines Benutzers kommen binnen einer Minute, %2 binnen drei Tagen.</translation>
    </message>
    <message>
        <source>No user made a second request.</source>
        <translation>Kein Benutzer hat eine zweite Anfrage gestellt.</translation>
    </message>
    <message>
        <source>Repeats by the same user</source>
        <translation>Wiederholungen desselben Benutzers</translation>
    </message>
    <message>
        <source>Time since the last reference</source>
        <translation>Zeit seit dem letzten Zugriff</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>%1 of all repeats come from the user who asked last.</source>
        <translation>%1 aller Wiederholungen stammen von dem Benutzer, der zuletzt angefragt hat.</translation>
    </message>
    <message>
        <source>Nothing was requested twice.</source>
        <translation>Nichts wurde zweimal angefragt.</translation>
    </message>
</context>
<context>
    <name>VirtualFolder</name>
    <message>
        <source>another program keeps the folder locked</source>
        <translation>ein anderes Programm hält den Ordner gesperrt</translation>
    </message>
    <message>
        <source>the folder is neither empty nor a virtual library</source>
        <translation>der Ordner ist weder leer noch eine virtuelle Bibliothek</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>the folder cannot be created; copy the site file to where you may write</source>
        <translation>der Ordner lässt sich nicht anlegen; kopieren Sie die Anlagendatei an einen Ort, an dem Sie schreiben dürfen</translation>
    </message>
</context>
<context>
    <name>VirtualLibrary</name>
    <message>
        <source>a barcode is up to 32 ASCII characters without spaces</source>
        <translation>ein Barcode hat bis zu 32 ASCII-Zeichen ohne Leerzeichen</translation>
    </message>
    <message>
        <source>a library has 1 to %1 slots, up to %2 drives and %3 ports, and a slot for each cassette</source>
        <translation>eine Bibliothek hat 1 bis %1 Fächer, bis zu %2 Laufwerke und %3 Schleusen sowie ein Fach je Kassette</translation>
    </message>
    <message>
        <source>the folder already holds a library</source>
        <translation>der Ordner enthält bereits eine Bibliothek</translation>
    </message>
    <message>
        <source>it has no element %1</source>
        <translation>es gibt kein Element %1</translation>
    </message>
    <message>
        <source>element %1 is full</source>
        <translation>Element %1 ist belegt</translation>
    </message>
    <message>
        <source>element %1 is empty</source>
        <translation>Element %1 ist leer</translation>
    </message>
    <message>
        <source>element %1 is not a port</source>
        <translation>Element %1 ist keine Schleuse</translation>
    </message>
    <message>
        <source>it has no drive %1</source>
        <translation>sie hat kein Laufwerk %1</translation>
    </message>
    <message>
        <source>it holds no cassette %1</source>
        <translation>sie enthält keine Kassette %1</translation>
    </message>
</context>
<context>
    <name>VirtualTransport</name>
    <message>
        <source>the address should look like virtual:FOLDER</source>
        <translation>die Adresse sollte so aussehen: virtual:ORDNER</translation>
    </message>
    <message>
        <source>the library has no such drive</source>
        <translation>die Bibliothek hat kein solches Laufwerk</translation>
    </message>
    <message>
        <source>the library is unplugged</source>
        <translation>die Bibliothek ist nicht angeschlossen</translation>
    </message>
</context>
<context>
    <name>Volumes</name>
    <message numerus="yes">
        <source>%Ln file(s) on %1 cannot be read, and no good copy is known.</source>
        <translation>
            <numerusform>%Ln Datei auf %1 ist nicht lesbar, und es ist keine intakte Kopie bekannt.</numerusform>
            <numerusform>%Ln Dateien auf %1 sind nicht lesbar, und es ist keine intakte Kopie bekannt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) on %1 cannot be read.</source>
        <translation>
            <numerusform>%Ln Datei auf %1 ist nicht lesbar.</numerusform>
            <numerusform>%Ln Dateien auf %1 sind nicht lesbar.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Walker</name>
    <message>
        <source>it is a symbolic link</source>
        <translation>es ist ein symbolischer Link</translation>
    </message>
    <message>
        <source>it is a socket</source>
        <translation>es ist ein Socket</translation>
    </message>
    <message>
        <source>it is a named pipe</source>
        <translation>es ist eine benannte Pipe</translation>
    </message>
    <message>
        <source>it is a device</source>
        <translation>es ist ein Gerät</translation>
    </message>
    <message>
        <source>it is an empty folder</source>
        <translation>es ist ein leerer Ordner</translation>
    </message>
    <message>
        <source>another file is already being archived as %1</source>
        <translation>eine andere Datei wird bereits als %1 archiviert</translation>
    </message>
</context>
<context>
    <name>WatchGuard</name>
    <message>
        <source>this site is only being watched</source>
        <translation>diese Anlage wird nur beobachtet</translation>
    </message>
    <message>
        <source>this device is not a changer, and is left alone while the site is only being watched</source>
        <translation>dieses Gerät ist kein Wechsler und bleibt unberührt, solange die Anlage nur beobachtet wird</translation>
    </message>
</context>
<context>
    <name>WorkloadKeys</name>
    <message>
        <source>%1 is not a rule such as 80/20</source>
        <translation>%1 ist keine Regel wie 80/20</translation>
    </message>
    <message>
        <source>%1 is not a number from 0.000001 to 1000000</source>
        <translation>%1 ist keine Zahl von 0.000001 bis 1000000</translation>
    </message>
    <message>
        <source>the satellite archive needs %1 slots, and cassettes of at least 6.14GB</source>
        <translation>das Satellitenarchiv braucht %1 Fächer und Kassetten von mindestens 6.14GB</translation>
    </message>
    <message>
        <source>the satellite archive needs more than %L1</source>
        <translation>das Satellitenarchiv braucht mehr als %L1</translation>
    </message>
    <message>
        <source>it must be above zero, and fit a cassette</source>
        <translation>der Wert muss größer als null sein und auf eine Kassette passen</translation>
    </message>
    <message>
        <source>it must be at least workload.file_size, and fit a cassette</source>
        <translation>der Wert muss mindestens workload.file_size sein und auf eine Kassette passen</translation>
    </message>
    <message>
        <source>it must be above 0% and at most 100%</source>
        <translation>der Wert muss über 0% liegen und darf höchstens 100% sein</translation>
    </message>
    <message>
        <source>at this rate, the requests take more than 100 years</source>
        <translation>bei dieser Rate dauern die Anfragen mehr als 100 Jahre</translation>
    </message>
    <message>
        <source>give one number for each of the %1 archivers, not %2</source>
        <translation>geben Sie für jeden der %1 Archivierer eine Zahl an, nicht %2</translation>
    </message>
</context>
<context>
    <name>WorkloadSource</name>
    <message numerus="yes">
        <source>%1 and %Ln more file(s)</source>
        <translation>
            <numerusform>%1 und %Ln weitere Datei</numerusform>
            <numerusform>%1 und %Ln weitere Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, generated</source>
        <translation>%1, erzeugt</translation>
    </message>
    <message>
        <source>%1, from its history</source>
        <translation>%1, aus dem Verlauf</translation>
    </message>
    <message>
        <source>This site has no requests. Open a trace here, or generate requests from the File menu.</source>
        <translation>Diese Anlage hat keine Anfragen. Öffnen Sie hier einen Trace, oder erzeugen Sie Anfragen im Menü „Datei“.</translation>
    </message>
    <message>
        <source>Nothing has been archived or recalled at this site yet.</source>
        <translation>In dieser Anlage wurde noch nichts archiviert oder zurückgeholt.</translation>
    </message>
    <message>
        <source>These clients ask again when they are served, so their requests have no times.</source>
        <translation>Diese Clients fragen erneut an, sobald sie bedient sind; ihre Anfragen haben daher keine Zeiten.</translation>
    </message>
</context>
<context>
    <name>WrapWriter</name>
    <message>
        <source>written without padding, as the size of a wrap is unknown; set cassette.wrap</source>
        <translation>ohne Auffüllen geschrieben, da die Größe eines Wraps unbekannt ist; setzen Sie cassette.wrap</translation>
    </message>
    <message>
        <source>the drive&apos;s compression could not be turned off, so the columns may not line up</source>
        <translation>die Kompression des Laufwerks ließ sich nicht abschalten, daher liegen die Spalten vielleicht nicht übereinander</translation>
    </message>
    <message>
        <source>%1 has no room for the next wrap</source>
        <translation>%1 hat keinen Platz für den nächsten Wrap</translation>
    </message>
    <message>
        <source>it is in the dataset already</source>
        <translation>sie ist schon im Datensatz</translation>
    </message>
</context>
<context>
    <name>Writer</name>
    <message>
        <source>no labelled cassette can take it; label a blank one</source>
        <translation>keine initialisierte Kassette kann sie aufnehmen; initialisieren Sie eine leere</translation>
    </message>
    <message>
        <source>no other labelled cassette can take it; label a blank one</source>
        <translation>keine andere initialisierte Kassette kann sie aufnehmen; initialisieren Sie eine leere</translation>
    </message>
    <message>
        <source>one cassette after another could not be written; does a drive need cleaning?</source>
        <translation>eine Kassette nach der anderen ließ sich nicht beschreiben; muss ein Laufwerk gereinigt werden?</translation>
    </message>
    <message>
        <source>passed over: %1</source>
        <translation>übergangen: %1</translation>
    </message>
    <message>
        <source>it fits no cassette: one holds %1</source>
        <translation>sie passt auf keine Kassette: eine fasst %1</translation>
    </message>
    <message>
        <source>Writing to %1.</source>
        <translation>%1 wird beschrieben.</translation>
    </message>
    <message>
        <source>each category needs cassettes of its own; label a blank one</source>
        <translation>jede Kategorie braucht eigene Kassetten; initialisieren Sie eine leere</translation>
    </message>
</context>
<context>
    <name>Zone</name>
    <message>
        <source>%1 is not a zone such as Europe/Berlin or +09:00</source>
        <translation>%1 ist keine Zeitzone wie Europe/Berlin oder +09:00</translation>
    </message>
</context>
<context>
    <name>tapeyard::ActivityView</name>
    <message>
        <source>Zoom &amp;in on the activity</source>
        <translation>Aktivität ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;out of the activity</source>
        <translation>Aktivität ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Back to &amp;now</source>
        <translation>Zurück zu &amp;jetzt</translation>
    </message>
    <message>
        <source>Activity of drives, robots and wagons</source>
        <translation>Aktivität von Laufwerken, Robotern und Wagen</translation>
    </message>
    <message>
        <source>The chart follows the clock.</source>
        <translation>Das Diagramm folgt der Uhr.</translation>
    </message>
    <message>
        <source>This is as close as it goes.</source>
        <translation>Näher geht es nicht.</translation>
    </message>
    <message>
        <source>This is as far as it goes.</source>
        <translation>Weiter geht es nicht.</translation>
    </message>
    <message>
        <source>%1 robot</source>
        <translation>%1 Roboter</translation>
    </message>
    <message>
        <source>resting</source>
        <translation>ruht</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>bereit</translation>
    </message>
    <message>
        <source>load, eject</source>
        <translation>Laden, Auswerfen</translation>
    </message>
    <message>
        <source>seek, rewind</source>
        <translation>Suchen, Spulen</translation>
    </message>
    <message>
        <source>read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>unterwegs</translation>
    </message>
    <message>
        <source>out of use</source>
        <translation>außer Betrieb</translation>
    </message>
    <message>
        <source>Drag to look back. Hold Ctrl and turn the wheel to zoom. A double click shows the machine on the Floor.</source>
        <translation>Ziehen Sie, um zurückzublicken. Zoomen Sie mit Strg und dem Mausrad. Ein Doppelklick zeigt die Maschine in der Halle.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Activity, %1</source>
        <translation>Aktivität, %1</translation>
    </message>
</context>
<context>
    <name>tapeyard::AddArchiverDialog</name>
    <message>
        <source>Add archiver</source>
        <translation>Archivierer hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Wagon to</source>
        <translation>&amp;Wagen nach</translation>
    </message>
    <message>
        <source>&amp;Slots</source>
        <translation>&amp;Fächer</translation>
    </message>
    <message>
        <source>&amp;Drives</source>
        <translation>&amp;Laufwerke</translation>
    </message>
</context>
<context>
    <name>tapeyard::AlarmNotifier</name>
    <message>
        <source>it crashed, or took over 30 seconds</source>
        <translation>er ist abgestürzt oder brauchte über 30 Sekunden</translation>
    </message>
    <message>
        <source>it ended with status %1. %2</source>
        <translation>er endete mit Status %1. %2</translation>
    </message>
    <message>
        <source>This is a test. Nothing is wrong.</source>
        <translation>Dies ist ein Test. Alles ist in Ordnung.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln new alarm(s)</source>
        <translation>
            <numerusform>%1: %Ln neuer Alarm</numerusform>
            <numerusform>%1: %Ln neue Alarme</numerusform>
        </translation>
    </message>
    <message>
        <source>The desktop cannot be notified: there is no session bus.</source>
        <translation>Der Desktop lässt sich nicht benachrichtigen: es gibt keinen Sitzungsbus.</translation>
    </message>
    <message>
        <source>The desktop cannot be notified: %1</source>
        <translation>Der Desktop lässt sich nicht benachrichtigen: %1</translation>
    </message>
    <message>
        <source>The desktop was notified.</source>
        <translation>Der Desktop wurde benachrichtigt.</translation>
    </message>
    <message>
        <source>The alarm command ran.</source>
        <translation>Der Alarmbefehl wurde ausgeführt.</translation>
    </message>
    <message>
        <source>The alarm command %1 failed: %2</source>
        <translation>Der Alarmbefehl %1 ist fehlgeschlagen: %2</translation>
    </message>
</context>
<context>
    <name>tapeyard::AlarmsPage</name>
    <message>
        <source>&amp;Acknowledge</source>
        <translation>&amp;Quittieren</translation>
    </message>
    <message>
        <source>Acknowledge a&amp;ll</source>
        <translation>A&amp;lle quittieren</translation>
    </message>
    <message>
        <source>&amp;Shelve…</source>
        <translation>&amp;Zurückstellen…</translation>
    </message>
    <message>
        <source>&amp;Unshelve</source>
        <translation>&amp;Wieder aufnehmen</translation>
    </message>
    <message>
        <source>&amp;Clear</source>
        <translation>&amp;Aufheben</translation>
    </message>
    <message>
        <source>Show on the &amp;Floor</source>
        <translation>In der &amp;Halle zeigen</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Was zu tun ist</translation>
    </message>
    <message>
        <source>Shelve…</source>
        <translation>Zurückstellen…</translation>
    </message>
    <message>
        <source>Say that you have seen it. It stays until its cause has gone.</source>
        <translation>Bestätigen, dass Sie ihn gesehen haben. Er bleibt, bis seine Ursache behoben ist.</translation>
    </message>
    <message>
        <source>Silence it for a time</source>
        <translation>Für eine Weile stummschalten</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Cleared, not acknowledged</source>
        <translation>Aufgehoben, nicht quittiert</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Seit</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Shelved until %1</source>
        <translation>Zurückgestellt bis %1</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Quittiert</translation>
    </message>
    <message>
        <source>Not acknowledged</source>
        <translation>Nicht quittiert</translation>
    </message>
    <message>
        <source>There are no alarms. Earlier ones are on the History screen.</source>
        <translation>Es gibt keine Alarme. Frühere stehen in der Ansicht „Verlauf“.</translation>
    </message>
    <message>
        <source>No site is open.</source>
        <translation>Keine Anlage ist geöffnet.</translation>
    </message>
    <message>
        <source>%L1 active · %L2 not acknowledged · %L3 shelved</source>
        <translation>%L1 aktiv · %L2 nicht quittiert · %L3 zurückgestellt</translation>
    </message>
    <message>
        <source>Select an alarm on the Alarms screen first.</source>
        <translation>Wählen Sie zuerst in der Ansicht „Alarme“ einen Alarm.</translation>
    </message>
    <message>
        <source>It is acknowledged.</source>
        <translation>Er ist quittiert.</translation>
    </message>
    <message>
        <source>It is not shelved.</source>
        <translation>Er ist nicht zurückgestellt.</translation>
    </message>
    <message>
        <source>It clears by itself when its cause has gone.</source>
        <translation>Er hebt sich von selbst auf, wenn seine Ursache behoben ist.</translation>
    </message>
    <message>
        <source>It is about the site as a whole.</source>
        <translation>Er betrifft die ganze Anlage.</translation>
    </message>
    <message>
        <source>No alarm waits to be acknowledged.</source>
        <translation>Kein Alarm wartet auf Quittierung.</translation>
    </message>
    <message>
        <source>Raised at %1.</source>
        <translation>Ausgelöst: %1.</translation>
    </message>
    <message numerus="yes">
        <source>It has come and gone %Ln time(s), and clears after ten quiet minutes.</source>
        <translation>
            <numerusform>Er kam und ging %Ln-mal und hebt sich nach zehn ruhigen Minuten auf.</numerusform>
            <numerusform>Er kam und ging %Ln-mal und hebt sich nach zehn ruhigen Minuten auf.</numerusform>
        </translation>
    </message>
    <message>
        <source>Acknowledged by %1.</source>
        <translation>Quittiert von %1.</translation>
    </message>
    <message>
        <source>Shelved because: %1</source>
        <translation>Zurückgestellt, Grund: %1</translation>
    </message>
    <message>
        <source>Cleared at %1.</source>
        <translation>Aufgehoben: %1.</translation>
    </message>
    <message>
        <source>Nothing is wrong</source>
        <translation>Alles in Ordnung</translation>
    </message>
    <message>
        <source>The limits for alarms are in File &gt; Settings.</source>
        <translation>Die Alarmgrenzen stehen unter Datei &gt; Einstellungen.</translation>
    </message>
</context>
<context>
    <name>tapeyard::AnalysisView</name>
    <message>
        <source>&amp;References</source>
        <translation>&amp;Zugriffe</translation>
    </message>
    <message>
        <source>Si&amp;zes</source>
        <translation>&amp;Größen</translation>
    </message>
    <message>
        <source>&amp;Users</source>
        <translation>Ben&amp;utzer</translation>
    </message>
    <message>
        <source>Cass&amp;ettes</source>
        <translation>Kass&amp;etten</translation>
    </message>
    <message>
        <source>&amp;Load</source>
        <translation>Lastpro&amp;fil</translation>
    </message>
    <message>
        <source>Cac&amp;he</source>
        <translation>&amp;Cache</translation>
    </message>
    <message>
        <source>A&amp;dvice</source>
        <translation>E&amp;mpfehlungen</translation>
    </message>
    <message>
        <source>Period to count by</source>
        <translation>Zeitraum für die Zählung</translation>
    </message>
    <message>
        <source>Export a &amp;chart</source>
        <translation>D&amp;iagramm exportieren</translation>
    </message>
    <message>
        <source>Nothing has been analysed yet.</source>
        <translation>Es wurde noch nichts analysiert.</translation>
    </message>
    <message>
        <source>By minute</source>
        <translation>Nach Minute</translation>
    </message>
    <message>
        <source>By hour</source>
        <translation>Nach Stunde</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Nach Tag</translation>
    </message>
    <message>
        <source>By week</source>
        <translation>Nach Woche</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Nach Monat</translation>
    </message>
    <message>
        <source>By quarter</source>
        <translation>Nach Quartal</translation>
    </message>
    <message>
        <source>By year</source>
        <translation>Nach Jahr</translation>
    </message>
    <message>
        <source>Test in Compare</source>
        <translation>Im Vergleich testen</translation>
    </message>
    <message>
        <source>Nothing in these numbers speaks for a change.</source>
        <translation>Nichts an diesen Zahlen spricht für eine Änderung.</translation>
    </message>
    <message>
        <source>Advice on caches needs the columns “file” and “size”.</source>
        <translation>Empfehlungen zu Caches brauchen die Spalten „file“ und „size“.</translation>
    </message>
    <message>
        <source>Advice on cassettes needs the column “cassette”.</source>
        <translation>Empfehlungen zu Kassetten brauchen die Spalte „cassette“.</translation>
    </message>
</context>
<context>
    <name>tapeyard::ArchiveDialog</name>
    <message>
        <source>Archive</source>
        <translation>Archivieren</translation>
    </message>
    <message>
        <source>Files are copied to labelled cassettes, and stay where they are. A name that is already in the catalogue gets a new version.</source>
        <translation>Dateien werden auf initialisierte Kassetten kopiert und bleiben, wo sie sind. Ein Name, der schon im Katalog steht, erhält eine neue Version.</translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation>&amp;Archivieren</translation>
    </message>
    <message>
        <source>&amp;Files and folders</source>
        <translation>&amp;Dateien und Ordner</translation>
    </message>
    <message>
        <source>Add a fol&amp;der…</source>
        <translation>&amp;Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Add f&amp;iles…</source>
        <translation>Dateien &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Names count from</source>
        <translation>&amp;Namen relativ zu</translation>
    </message>
    <message>
        <source>The folder that holds them all</source>
        <translation>Der Ordner, der alle enthält</translation>
    </message>
    <message>
        <source>Add at least one file or folder.</source>
        <translation>Fügen Sie mindestens eine Datei oder einen Ordner hinzu.</translation>
    </message>
    <message>
        <source>%1 does not lie in %2.</source>
        <translation>%1 liegt nicht in %2.</translation>
    </message>
    <message>
        <source>The first will be known as %1</source>
        <translation>Der erste Eintrag heißt dann %1</translation>
    </message>
    <message>
        <source>Choose what to archive</source>
        <translation>Zum Archivieren auswählen</translation>
    </message>
    <message>
        <source>Cate&amp;gory</source>
        <translation>Kate&amp;gorie</translation>
    </message>
    <message>
        <source>Optional; to recall or copy them by</source>
        <translation>Optional; um sie danach zurückzuholen oder zu kopieren</translation>
    </message>
    <message>
        <source>&amp;Time</source>
        <translation>Zei&amp;t</translation>
    </message>
    <message>
        <source>Such as 2026-03-01, in UTC; by default when each was modified</source>
        <translation>Etwa 2026-03-01, in UTC; ohne Angabe die Änderungszeit</translation>
    </message>
</context>
<context>
    <name>tapeyard::BulkDialog</name>
    <message>
        <source>A port, to be taken out</source>
        <translation>Eine Schleuse, zur Entnahme</translation>
    </message>
    <message>
        <source>Any free slot in %1</source>
        <translation>Ein freies Fach in %1</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>&amp;Where a line names no place</source>
        <translation>&amp;Ziel für Zeilen ohne Ort</translation>
    </message>
    <message>
        <source>&amp;Where to</source>
        <translation>&amp;Ziel</translation>
    </message>
    <message>
        <source>List of barcodes</source>
        <translation>Liste der Barcodes</translation>
    </message>
    <message>
        <source>Paste or scan barcodes, one on each line.

A place can follow each: an archiver, a place such as A01/slot/7, or the word export.</source>
        <translation>Barcodes einfügen oder scannen, einen pro Zeile.

Auf jeden kann ein Ort folgen: ein Archivierer, ein Ort wie A01/slot/7 oder das Wort export.</translation>
    </message>
    <message>
        <source>&amp;Open a CSV file…</source>
        <translation>&amp;CSV-Datei öffnen…</translation>
    </message>
    <message>
        <source>Open a list of moves</source>
        <translation>Bewegungsliste öffnen</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Dry run</source>
        <translation>Probelauf</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>Barcode</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>The whole list is checked here before anything moves.</source>
        <translation>Die ganze Liste wird hier geprüft, bevor sich etwas bewegt.</translation>
    </message>
    <message>
        <source>this is over 16 MiB, too large to be a list of moves</source>
        <translation>dies ist größer als 16 MiB, zu groß für eine Bewegungsliste</translation>
    </message>
    <message>
        <source>The list</source>
        <translation>Die Liste</translation>
    </message>
    <message>
        <source>There is nothing to move.</source>
        <translation>Es gibt nichts zu bewegen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln move(s), one after another, in about %1.</source>
        <translation>
            <numerusform>%Ln Bewegung, in etwa %1.</numerusform>
            <numerusform>%Ln Bewegungen nacheinander, in etwa %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>You will be asked to empty the ports %Ln time(s).</source>
        <translation>
            <numerusform>Sie werden %Ln-mal gebeten, die Schleusen zu leeren.</numerusform>
            <numerusform>Sie werden %Ln-mal gebeten, die Schleusen zu leeren.</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 cannot be done, the first being: %2</source>
        <translation>Nicht ausführbar: %L1, als Erstes: %2</translation>
    </message>
    <message>
        <source>&amp;Leave out what cannot be done, and move the rest</source>
        <translation>Nicht Ausführbares &amp;auslassen und den Rest bewegen</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Start %Ln move(s)</source>
        <translation>
            <numerusform>%Ln Bewegung &amp;starten</numerusform>
            <numerusform>%Ln Bewegungen &amp;starten</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Starten</translation>
    </message>
</context>
<context>
    <name>tapeyard::BulkPanel</name>
    <message>
        <source>Move the &amp;selected cassettes…</source>
        <translation>Aus&amp;gewählte Kassetten bewegen…</translation>
    </message>
    <message>
        <source>Move a &amp;list…</source>
        <translation>Lis&amp;te bewegen…</translation>
    </message>
    <message>
        <source>&amp;Cancel the rest</source>
        <translation>Rest abbre&amp;chen</translation>
    </message>
    <message>
        <source>Move &amp;back…</source>
        <translation>&amp;Zurückbewegen…</translation>
    </message>
    <message>
        <source>&amp;Details…</source>
        <translation>&amp;Details…</translation>
    </message>
    <message>
        <source>Dis&amp;miss</source>
        <translation>Aus&amp;blenden</translation>
    </message>
    <message>
        <source>Move selected…</source>
        <translation>Auswahl bewegen…</translation>
    </message>
    <message>
        <source>Move a list…</source>
        <translation>Liste bewegen…</translation>
    </message>
    <message>
        <source>Move back…</source>
        <translation>Zurückbewegen…</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Details…</translation>
    </message>
    <message>
        <source>Paste, scan or open a list of barcodes</source>
        <translation>Eine Liste von Barcodes einfügen, scannen oder öffnen</translation>
    </message>
    <message>
        <source>Return what was moved to where it came from</source>
        <translation>Das Bewegte an seinen Ausgangsort zurückbringen</translation>
    </message>
    <message>
        <source>Progress of the list</source>
        <translation>Fortschritt der Liste</translation>
    </message>
    <message>
        <source>Move a list of cassettes</source>
        <translation>Eine Liste von Kassetten bewegen</translation>
    </message>
    <message>
        <source>Move the selected cassettes</source>
        <translation>Ausgewählte Kassetten bewegen</translation>
    </message>
    <message>
        <source>Move the cassettes back</source>
        <translation>Kassetten zurückbewegen</translation>
    </message>
    <message>
        <source>The list &amp;being moved</source>
        <translation>Laufe&amp;nde Liste</translation>
    </message>
    <message>
        <source>%L1 of %L2 moved</source>
        <translation>%L1 von %L2 bewegt</translation>
    </message>
    <message>
        <source>%L1 left out</source>
        <translation>%L1 ausgelassen</translation>
    </message>
    <message>
        <source>%L1 failed</source>
        <translation>%L1 gescheitert</translation>
    </message>
    <message>
        <source>%L1 cancelled</source>
        <translation>%L1 abgebrochen</translation>
    </message>
    <message>
        <source>%1 is going to %2</source>
        <translation>%1 ist unterwegs nach %2</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>pausiert</translation>
    </message>
    <message>
        <source>about %1 to go</source>
        <translation>noch etwa %1</translation>
    </message>
    <message>
        <source>the clock is paused; press Space to play</source>
        <translation>die Uhr steht; die Leertaste startet sie</translation>
    </message>
    <message>
        <source>The list has ended.</source>
        <translation>Die Liste ist beendet.</translation>
    </message>
    <message>
        <source>No list has been started.</source>
        <translation>Es wurde keine Liste gestartet.</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>&amp;Fortsetzen</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>Let the list end, or cancel the rest.</source>
        <translation>Warten Sie das Ende der Liste ab oder brechen Sie den Rest ab.</translation>
    </message>
    <message>
        <source>Select cassettes first, on the Cassettes screen or with Ctrl and a click.</source>
        <translation>Wählen Sie zuerst Kassetten, in der Ansicht „Kassetten“ oder mit Strg und Klick.</translation>
    </message>
    <message>
        <source>Nothing has been moved.</source>
        <translation>Nichts wurde bewegt.</translation>
    </message>
    <message>
        <source>The list of moves</source>
        <translation>Die Bewegungsliste</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>wartet</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>unterwegs</translation>
    </message>
    <message>
        <source>done</source>
        <translation>fertig</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>ausgelassen</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>gescheitert</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>abgebrochen</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>Barcode</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
</context>
<context>
    <name>tapeyard::CassettesPage</name>
    <message>
        <source>Show on the Floor</source>
        <translation>In der Halle zeigen</translation>
    </message>
    <message>
        <source>Filter by part of a barcode, or by archiver</source>
        <translation>Nach Barcode-Teil oder Archivierer filtern</translation>
    </message>
    <message>
        <source>Which cassettes</source>
        <translation>Welche Kassetten</translation>
    </message>
    <message>
        <source>In the library</source>
        <translation>In der Bibliothek</translation>
    </message>
    <message>
        <source>In drives</source>
        <translation>In Laufwerken</translation>
    </message>
    <message>
        <source>In ports</source>
        <translation>In Schleusen</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Angeheftet</translation>
    </message>
    <message>
        <source>With a problem</source>
        <translation>Mit Problem</translation>
    </message>
    <message>
        <source>Outside the library</source>
        <translation>Außerhalb der Bibliothek</translation>
    </message>
    <message>
        <source>Cassettes</source>
        <translation>Kassetten</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>Barcode</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Requests a day</source>
        <translation>Anfragen pro Tag</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllstand</translation>
    </message>
    <message>
        <source>Last use</source>
        <translation>Letzte Nutzung</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>vor %1</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartend</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>going to %1</source>
        <translation>unterwegs nach %1</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>angeheftet</translation>
    </message>
    <message>
        <source>for cleaning</source>
        <translation>zur Reinigung</translation>
    </message>
    <message>
        <source>blank</source>
        <translation>leer</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s)</source>
        <translation>
            <numerusform>%Ln Kassette</numerusform>
            <numerusform>%Ln Kassetten</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 selected</source>
        <translation>%L1 ausgewählt</translation>
    </message>
    <message>
        <source>No cassette matches. Change the filter above.</source>
        <translation>Keine Kassette passt. Ändern Sie den Filter oben.</translation>
    </message>
    <message>
        <source>No site is open.</source>
        <translation>Keine Anlage ist geöffnet.</translation>
    </message>
    <message>
        <source>Select a cassette first.</source>
        <translation>Wählen Sie zuerst eine Kassette.</translation>
    </message>
</context>
<context>
    <name>tapeyard::CatalogueModel</name>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>%1 (replica)</source>
        <translation>%1 (Replikat)</translation>
    </message>
    <message>
        <source>%1, unverified</source>
        <translation>%1, ungeprüft</translation>
    </message>
    <message>
        <source>%1, bad</source>
        <translation>%1, fehlerhaft</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>%1
SHA-256 %2
%3</source>
        <translation>%1
SHA-256 %2
%3</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archiviert</translation>
    </message>
    <message>
        <source>On cassettes</source>
        <translation>Auf Kassetten</translation>
    </message>
</context>
<context>
    <name>tapeyard::ChartCard</name>
    <message>
        <source>PNG</source>
        <translation>PNG</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>%1, as %2…</source>
        <translation>%1, als %2…</translation>
    </message>
</context>
<context>
    <name>tapeyard::ColourLegend</name>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>%1+</source>
        <translation>%1+</translation>
    </message>
    <message>
        <source>A cassette&apos;s heat is its recent rate of requests; older ones count for less.</source>
        <translation>Die Hitze einer Kassette ist ihre jüngste Anfragerate; ältere Anfragen zählen weniger.</translation>
    </message>
    <message>
        <source>How much of a cassette is written. Grey where that is not known.</source>
        <translation>Wie viel einer Kassette beschrieben ist. Grau, wo das unbekannt ist.</translation>
    </message>
    <message>
        <source>30 days</source>
        <translation>30 Tage</translation>
    </message>
    <message>
        <source>3 hours</source>
        <translation>3 Std.</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
    <message>
        <source>How long ago a cassette was last requested. Grey if it never was.</source>
        <translation>Wie lange die letzte Anfrage einer Kassette her ist. Grau, wenn es nie eine gab.</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>intakt</translation>
    </message>
    <message>
        <source>look into</source>
        <translation>prüfen</translation>
    </message>
    <message>
        <source>worn</source>
        <translation>verschlissen</translation>
    </message>
    <message>
        <source>What drives and barcode readers have reported. Sound means that nothing is known against it.</source>
        <translation>Was Laufwerke und Barcodeleser gemeldet haben. Intakt heißt, dass nichts gegen die Kassette vorliegt.</translation>
    </message>
    <message>
        <source>A slot with no colour is empty, and an outlined one is kept for a cassette that is away.</source>
        <translation>Ein Fach ohne Farbe ist leer, eines mit Umriss ist für eine abwesende Kassette reserviert.</translation>
    </message>
</context>
<context>
    <name>tapeyard::ColumnList</name>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
</context>
<context>
    <name>tapeyard::ColumnsView</name>
    <message>
        <source>Read column after column</source>
        <translation>Spalte für Spalte lesen</translation>
    </message>
    <message>
        <source>Place these columns first</source>
        <translation>Diese Spalten vorn ablegen</translation>
    </message>
    <message>
        <source>&amp;Write a dataset…</source>
        <translation>Datensatz sch&amp;reiben…</translation>
    </message>
    <message>
        <source>&amp;Read the ticked columns…</source>
        <translation>Gewählte Spalten l&amp;esen…</translation>
    </message>
    <message>
        <source>Time since the first read</source>
        <translation>Zeit seit dem ersten Lesen</translation>
    </message>
    <message>
        <source>Find a column</source>
        <translation>Spalte suchen</translation>
    </message>
    <message>
        <source>The columns to read</source>
        <translation>Die zu lesenden Spalten</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>The paper&apos;s schedule, in which each column starts again from the first wrap</source>
        <translation>Der Ablauf aus dem Aufsatz, bei dem jede Spalte wieder im ersten Wrap beginnt</translation>
    </message>
    <message>
        <source>As Tapeyard does in new wraps, once it has seen these columns read</source>
        <translation>Wie Tapeyard es in neuen Wraps tut, sobald diese Spalten gelesen wurden</translation>
    </message>
    <message>
        <source>Columns in wraps</source>
        <translation>Spalten in Wraps</translation>
    </message>
    <message>
        <source>The paper&apos;s connected cars</source>
        <translation>Vernetzte Autos (Aufsatz)</translation>
    </message>
    <message>
        <source>Iizawa&apos;s table I, modelled on LTO-7.</source>
        <translation>Iizawas Tabelle I, modelliert für LTO-7.</translation>
    </message>
    <message>
        <source>Modelled on LTO-7, with sizes scaled to as many wraps as the dataset fills, and at least one.</source>
        <translation>Modelliert für LTO-7; die Größen sind auf so viele Wraps skaliert, wie der Datensatz füllt, mindestens einen.</translation>
    </message>
    <message>
        <source>Many files of 1 GB</source>
        <translation>Viele Dateien zu 1 GB</translation>
    </message>
    <message>
        <source>Wrap-aware</source>
        <translation>Wrap-gerecht</translation>
    </message>
    <message>
        <source>One big file</source>
        <translation>Eine große Datei</translation>
    </message>
    <message>
        <source>Tick the columns to read.</source>
        <translation>Wählen Sie die zu lesenden Spalten.</translation>
    </message>
    <message>
        <source>Modelled: wrap-aware takes %1 of the time of many files. One big file would need a buffer as large as the dataset.</source>
        <translation>Modelliert: Wrap-gerecht braucht %1 der Zeit vieler Dateien. Eine große Datei bräuchte einen Puffer so groß wie der Datensatz.</translation>
    </message>
    <message>
        <source>&amp;Pause the heads</source>
        <translation>Kö&amp;pfe anhalten</translation>
    </message>
    <message>
        <source>&amp;Play the heads</source>
        <translation>Kö&amp;pfe abspielen</translation>
    </message>
    <message>
        <source>Choose one of the site&apos;s datasets first.</source>
        <translation>Wählen Sie zuerst einen Datensatz der Anlage.</translation>
    </message>
    <message>
        <source>&amp;Read the whole files…</source>
        <translation>Ganze Dateien l&amp;esen…</translation>
    </message>
</context>
<context>
    <name>tapeyard::CompareForm</name>
    <message>
        <source>Two more drives in each archiver</source>
        <translation>Zwei Laufwerke mehr je Archivierer</translation>
    </message>
    <message>
        <source>Twice the load</source>
        <translation>Doppelte Last</translation>
    </message>
    <message>
        <source>A 40 GB cache</source>
        <translation>Ein Cache von 40 GB</translation>
    </message>
    <message>
        <source>Drives that do not rewind</source>
        <translation>Laufwerke ohne Rückspulen</translation>
    </message>
    <message>
        <source>Your own, as in drive.load=20s</source>
        <translation>Eigene, etwa drive.load=20s</translation>
    </message>
    <message>
        <source>Your own change</source>
        <translation>Eigene Änderung</translation>
    </message>
    <message>
        <source>Any keys of the site file, with semicolons between them.
A name can stand first: Faster: drive.load=20s; drive.eject=10s</source>
        <translation>Beliebige Schlüssel der Anlagendatei, durch Semikolons getrennt.
Vorn kann ein Name stehen: Schneller: drive.load=20s; drive.eject=10s</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>Factors on the rate of requests. 1 is the workload as it is.</source>
        <translation>Faktoren für die Anfragerate. 1 ist die unveränderte Arbeitslast.</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Seeds</translation>
    </message>
    <message>
        <source>With two or more, each figure gets a confidence interval.</source>
        <translation>Ab zwei erhält jede Kennzahl ein Konfidenzintervall.</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>Strategien</translation>
    </message>
    <message>
        <source>Plain, in another order</source>
        <translation>Plain, in anderer Reihenfolge</translation>
    </message>
    <message>
        <source>And what if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>Choose at least one policy.</source>
        <translation>Wählen Sie mindestens eine Strategie.</translation>
    </message>
</context>
<context>
    <name>tapeyard::ComparePage</name>
    <message>
        <source>&amp;Run the comparison</source>
        <translation>Vergleich &amp;starten</translation>
    </message>
    <message>
        <source>&amp;Cancel it</source>
        <translation>Vergleich &amp;abbrechen</translation>
    </message>
    <message>
        <source>&amp;Open the selected run on the Floor</source>
        <translation>Gewählten Lauf in der &amp;Halle öffnen</translation>
    </message>
    <message>
        <source>&amp;Back to the open site</source>
        <translation>&amp;Zurück zur geöffneten Anlage</translation>
    </message>
    <message>
        <source>Export the &amp;figures as CSV…</source>
        <translation>&amp;Kennzahlen als CSV exportieren…</translation>
    </message>
    <message>
        <source>Export the c&amp;harts as PNG…</source>
        <translation>&amp;Diagramme als PNG exportieren…</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Open on the Floor</source>
        <translation>In der Halle öffnen</translation>
    </message>
    <message>
        <source>CSV…</source>
        <translation>CSV…</translation>
    </message>
    <message>
        <source>PNG…</source>
        <translation>PNG…</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>Fortschritt des Vergleichs</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>The requests of %1</source>
        <translation>Die Anfragen von %1</translation>
    </message>
    <message>
        <source>Comparisons are simulated. Open a simulated site, or an example, from the File menu.</source>
        <translation>Vergleiche werden simuliert. Öffnen Sie im Menü „Datei“ eine simulierte Anlage oder ein Beispiel.</translation>
    </message>
    <message>
        <source>This site has no requests. Open a trace, or generate some, from the File menu.</source>
        <translation>Diese Anlage hat keine Anfragen. Öffnen Sie im Menü „Datei“ einen Trace oder erzeugen Sie welche.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s)</source>
        <translation>
            <numerusform>%Ln Anfrage</numerusform>
            <numerusform>%Ln Anfragen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, generated</source>
        <translation>%1, erzeugt</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 aus %2</translation>
    </message>
    <message>
        <source>Run a comparison first.</source>
        <translation>Führen Sie zuerst einen Vergleich aus.</translation>
    </message>
    <message>
        <source>A comparison is running.</source>
        <translation>Ein Vergleich läuft.</translation>
    </message>
    <message>
        <source>No comparison is running.</source>
        <translation>Es läuft kein Vergleich.</translation>
    </message>
    <message>
        <source>Select a row of the table first.</source>
        <translation>Wählen Sie zuerst eine Tabellenzeile.</translation>
    </message>
    <message>
        <source>Simulating. The results show here when all runs are done.</source>
        <translation>Die Simulation läuft. Die Ergebnisse erscheinen hier, wenn alle Läufe fertig sind.</translation>
    </message>
    <message>
        <source>Choose policies and changes on the left, and press Run.
Each is simulated with the same requests.</source>
        <translation>Wählen Sie links Strategien und Änderungen und klicken Sie auf „Starten“.
Alle werden mit denselben Anfragen simuliert.</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Wird gestartet…</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln run(s) done</source>
        <translation>
            <numerusform>%L1 von %Ln Lauf fertig</numerusform>
            <numerusform>%L1 von %Ln Läufen fertig</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln run(s) done.</source>
        <translation>
            <numerusform>%Ln Lauf fertig.</numerusform>
            <numerusform>%Ln Läufe fertig.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is not enough memory for these runs.</source>
        <translation>Für diese Läufe reicht der Arbeitsspeicher nicht.</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>Vergleich exportieren</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>vergleich</translation>
    </message>
</context>
<context>
    <name>tapeyard::ComparisonModel</name>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>%1, s</source>
        <translation>%1, s</translation>
    </message>
</context>
<context>
    <name>tapeyard::ComparisonView</name>
    <message>
        <source>Times to show</source>
        <translation>Gezeigte Zeiten</translation>
    </message>
    <message>
        <source>Until the last byte</source>
        <translation>Bis zum letzten Byte</translation>
    </message>
    <message>
        <source>Until the first byte</source>
        <translation>Bis zum ersten Byte</translation>
    </message>
    <message>
        <source>The last chart&apos;s figure</source>
        <translation>Kennzahl des letzten Diagramms</translation>
    </message>
    <message>
        <source>Figures of the comparison</source>
        <translation>Kennzahlen des Vergleichs</translation>
    </message>
    <message numerus="yes">
        <source>%1, simulated. Means of %Ln seed(s), with 95 % confidence intervals.</source>
        <translation>
            <numerusform>%1, simuliert. Mittel aus %Ln Seed, mit 95-%-Konfidenzintervallen.</numerusform>
            <numerusform>%1, simuliert. Mittel aus %Ln Seeds, mit 95-%-Konfidenzintervallen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, simulated.</source>
        <translation>%1, simuliert.</translation>
    </message>
</context>
<context>
    <name>tapeyard::ConditionBox</name>
    <message>
        <source>All movement is stopped</source>
        <translation>Alle Bewegungen gestoppt</translation>
    </message>
    <message>
        <source>Not all has been read</source>
        <translation>Nicht alles ist gelesen</translation>
    </message>
    <message>
        <source>Data is %1 old</source>
        <translation>Daten sind %1 alt</translation>
    </message>
    <message>
        <source>%1 is offline</source>
        <translation>%1 ist offline</translation>
    </message>
    <message>
        <source>%L1 drives are offline</source>
        <translation>%L1 Laufwerke sind offline</translation>
    </message>
    <message>
        <source>%1 is drained</source>
        <translation>%1 ist geräumt</translation>
    </message>
    <message>
        <source>%1 is draining</source>
        <translation>%1 wird geräumt</translation>
    </message>
    <message>
        <source>Migration is paused</source>
        <translation>Migration pausiert</translation>
    </message>
    <message>
        <source>Balancing</source>
        <translation>Ausgleich läuft</translation>
    </message>
    <message numerus="yes">
        <source>%Ln alarm(s), not acknowledged</source>
        <translation>
            <numerusform>%Ln Alarm, nicht quittiert</numerusform>
            <numerusform>%Ln Alarme, nicht quittiert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln alarm(s), %1 not acknowledged</source>
        <translation>
            <numerusform>%Ln Alarm, %1 nicht quittiert</numerusform>
            <numerusform>%Ln Alarme, %1 nicht quittiert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln alarm(s), acknowledged</source>
        <translation>
            <numerusform>%Ln Alarm, quittiert</numerusform>
            <numerusform>%Ln Alarme, quittiert</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::ConnectDialog</name>
    <message>
        <source>This computer, or an iSCSI host</source>
        <translation>Dieser Computer oder ein iSCSI-Host</translation>
    </message>
    <message>
        <source>CHAP user</source>
        <translation>CHAP-Benutzer</translation>
    </message>
    <message>
        <source>CHAP secret</source>
        <translation>CHAP-Passwort</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Site file</source>
        <translation>Anlagendatei</translation>
    </message>
    <message>
        <source>Connect to a library</source>
        <translation>Mit Bibliothek verbinden</translation>
    </message>
    <message>
        <source>Changer</source>
        <translation>Wechsler</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Changers that were found</source>
        <translation>Gefundene Wechsler</translation>
    </message>
    <message>
        <source>Watch only: safe beside a backup program</source>
        <translation>Nur beobachten: sicher neben einem Backup-Programm</translation>
    </message>
    <message>
        <source>Manual: move what I ask</source>
        <translation>Manuell: bewegen, was ich verlange</translation>
    </message>
    <message>
        <source>Automatic: also balance by itself</source>
        <translation>Automatisch: auch selbst ausgleichen</translation>
    </message>
    <message>
        <source>Tape library</source>
        <translation>Bandbibliothek</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Try a virtual library</source>
        <translation>Virtuelle Bibliothek testen</translation>
    </message>
    <message>
        <source>Look on</source>
        <translation>Suchen auf</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>C&amp;ontrol</source>
        <translation>S&amp;teuerung</translation>
    </message>
    <message>
        <source>Site &amp;file</source>
        <translation>Anlagen&amp;datei</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>No changer was found. Type an iSCSI host above, or try a virtual library.</source>
        <translation>Kein Wechsler gefunden. Geben Sie oben einen iSCSI-Host ein oder testen Sie eine virtuelle Bibliothek.</translation>
    </message>
    <message>
        <source>Connecting moves nothing. It writes the site file below, and opens it.</source>
        <translation>Das Verbinden bewegt nichts. Es schreibt die unten genannte Anlagendatei und öffnet sie.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln slot(s)</source>
        <translation>
            <numerusform>%Ln Fach</numerusform>
            <numerusform>%Ln Fächer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln drive(s)</source>
        <translation>
            <numerusform>%Ln Laufwerk</numerusform>
            <numerusform>%Ln Laufwerke</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln port(s)</source>
        <translation>
            <numerusform>%Ln Schleuse</numerusform>
            <numerusform>%Ln Schleusen</numerusform>
        </translation>
    </message>
    <message>
        <source>Drive %1</source>
        <translation>Laufwerk %1</translation>
    </message>
    <message>
        <source>Not known: choose it, or leave ejecting to the changer</source>
        <translation>Unbekannt: auswählen oder das Auswerfen dem Wechsler überlassen</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Paired by its serial number</source>
        <translation>Über die Seriennummer zugeordnet</translation>
    </message>
    <message>
        <source>Tick a changer first.</source>
        <translation>Haken Sie zuerst einen Wechsler an.</translation>
    </message>
    <message>
        <source>Choose a different drive for each of those of %1, or leave them as they were found.</source>
        <translation>Wählen Sie für jedes Laufwerk von %1 ein anderes Gerät oder lassen Sie alle wie vorgefunden.</translation>
    </message>
    <message>
        <source>Takes control of two libraries that need no hardware, whatever is entered above. They are kept in %1</source>
        <translation>Übernimmt die Steuerung zweier Bibliotheken ohne Hardware, gleich was oben eingegeben ist. Sie liegen in %1</translation>
    </message>
</context>
<context>
    <name>tapeyard::DataActions</name>
    <message>
        <source>&amp;Archive…</source>
        <translation>&amp;Archivieren…</translation>
    </message>
    <message>
        <source>&amp;Recall…</source>
        <translation>&amp;Zurückholen…</translation>
    </message>
    <message>
        <source>Re&amp;plicate the selected files</source>
        <translation>Ausgewählte Dateien &amp;replizieren</translation>
    </message>
    <message>
        <source>&amp;Label cassettes…</source>
        <translation>Kassetten &amp;initialisieren…</translation>
    </message>
    <message>
        <source>&amp;Verify the selected cassette</source>
        <translation>Ausgewählte Kassette &amp;prüfen</translation>
    </message>
    <message>
        <source>&amp;Evacuate the selected cassette…</source>
        <translation>Ausgewählte Kassette &amp;evakuieren…</translation>
    </message>
    <message>
        <source>Verify every &amp;cassette…</source>
        <translation>Alle &amp;Kassetten prüfen…</translation>
    </message>
    <message>
        <source>Re&amp;build the catalogue…</source>
        <translation>Katalog &amp;neu aufbauen…</translation>
    </message>
    <message>
        <source>Export the requests as a &amp;trace…</source>
        <translation>Anfragen als &amp;Trace exportieren…</translation>
    </message>
    <message>
        <source>Archive…</source>
        <translation>Archivieren…</translation>
    </message>
    <message>
        <source>Recall…</source>
        <translation>Zurückholen…</translation>
    </message>
    <message>
        <source>Replicate</source>
        <translation>Replizieren</translation>
    </message>
    <message>
        <source>Label…</source>
        <translation>Initialisieren…</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Evacuate…</source>
        <translation>Evakuieren…</translation>
    </message>
    <message>
        <source>Make a lasting copy of each selected file on another cassette</source>
        <translation>Von jeder ausgewählten Datei eine Dauerkopie auf einer anderen Kassette anlegen</translation>
    </message>
    <message>
        <source>Read the cassette back against the catalogue</source>
        <translation>Die Kassette lesen und mit dem Katalog abgleichen</translation>
    </message>
    <message>
        <source>Evacuate</source>
        <translation>Evakuieren</translation>
    </message>
    <message>
        <source>The files on %1 are copied to other cassettes, and it is then no longer written.</source>
        <translation>Die Dateien auf %1 werden auf andere Kassetten kopiert; danach wird sie nicht mehr beschrieben.</translation>
    </message>
    <message>
        <source>Every labelled cassette is read from end to end, which can take hours for each.</source>
        <translation>Jede initialisierte Kassette wird vollständig gelesen, was jeweils Stunden dauern kann.</translation>
    </message>
    <message>
        <source>Rebuild</source>
        <translation>Neu aufbauen</translation>
    </message>
    <message>
        <source>Every cassette in the library is read from end to end, and what is found is added to the catalogue. Nothing is written to tape.</source>
        <translation>Jede Kassette der Bibliothek wird vollständig gelesen und das Gefundene in den Katalog aufgenommen. Auf Band wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>This is for real libraries.</source>
        <translation>Dies gilt nur für reale Bibliotheken.</translation>
    </message>
    <message>
        <source>No cassette is labelled yet.</source>
        <translation>Noch ist keine Kassette initialisiert.</translation>
    </message>
    <message>
        <source>Select a cassette on the Floor first.</source>
        <translation>Wählen Sie zuerst eine Kassette in der Halle.</translation>
    </message>
    <message>
        <source>It is not labelled.</source>
        <translation>Sie ist nicht initialisiert.</translation>
    </message>
    <message>
        <source>Select files in the catalogue first.</source>
        <translation>Wählen Sie zuerst Dateien im Katalog.</translation>
    </message>
    <message>
        <source>The last one is still being written.</source>
        <translation>Der letzte Export wird noch geschrieben.</translation>
    </message>
    <message>
        <source>Export the requests</source>
        <translation>Anfragen exportieren</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %Ln request(s). To replay them, open %1 and then the trace.</source>
        <translation>
            <numerusform>%Ln Anfrage geschrieben. Öffnen Sie zur Wiedergabe %1 und dann den Trace.</numerusform>
            <numerusform>%Ln Anfragen geschrieben. Öffnen Sie zur Wiedergabe %1 und dann den Trace.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::Desk</name>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>All movement is stopped. Resume it first.</source>
        <translation>Alle Bewegungen sind gestoppt. Geben Sie sie zuerst frei.</translation>
    </message>
    <message>
        <source>The move waits until the cassette is put in a port.</source>
        <translation>Die Bewegung wartet, bis die Kassette in eine Schleuse gelegt wird.</translation>
    </message>
    <message>
        <source>%1, about %2</source>
        <translation>%1, etwa %2</translation>
    </message>
    <message>
        <source>%1 goes back to its slot first.</source>
        <translation>%1 kehrt zuerst in ihr Fach zurück.</translation>
    </message>
    <message>
        <source>It will return to %1.</source>
        <translation>Sie wird nach %1 zurückkehren.</translation>
    </message>
    <message>
        <source>You will be asked to carry it from one port to another.</source>
        <translation>Sie werden gebeten, die Kassette von einer Schleuse zur anderen zu tragen.</translation>
    </message>
    <message>
        <source>A wagon on the way is in use, so it may take longer.</source>
        <translation>Ein Wagen auf dem Weg ist belegt, daher kann es länger dauern.</translation>
    </message>
    <message>
        <source>No site is open.</source>
        <translation>Keine Anlage ist geöffnet.</translation>
    </message>
    <message>
        <source>This is the past. Return to now first.</source>
        <translation>Dies ist die Vergangenheit. Kehren Sie zuerst zur Gegenwart zurück.</translation>
    </message>
    <message>
        <source>%1 The clock is paused; press Space to play.</source>
        <translation>%1 Die Uhr steht; die Leertaste startet sie.</translation>
    </message>
    <message>
        <source>Its slot will then be %1.</source>
        <translation>Ihr Fach ist dann %1.</translation>
    </message>
</context>
<context>
    <name>tapeyard::DiskPattern</name>
    <message>
        <source>%L1 of %L2 disks across, units of time down</source>
        <translation>quer %L1 von %L2 Platten, abwärts Zeiteinheiten</translation>
    </message>
    <message>
        <source>disks across, units of time down</source>
        <translation>quer Platten, abwärts Zeiteinheiten</translation>
    </message>
    <message>
        <source>Fragment %1: disk %2, unit %3</source>
        <translation>Fragment %1: Platte %2, Einheit %3</translation>
    </message>
</context>
<context>
    <name>tapeyard::FileMenu</name>
    <message>
        <source>&amp;Connect to a library…</source>
        <translation>Mit Bibliothek &amp;verbinden…</translation>
    </message>
    <message>
        <source>Open &amp;site…</source>
        <translation>&amp;Anlage öffnen…</translation>
    </message>
    <message>
        <source>&amp;New simulated site…</source>
        <translation>&amp;Neue simulierte Anlage…</translation>
    </message>
    <message>
        <source>Find real changers, or make a virtual one. Nothing moves until you take control.</source>
        <translation>Reale Wechsler suchen oder einen virtuellen anlegen. Nichts bewegt sich, bis Sie die Steuerung übernehmen.</translation>
    </message>
    <message>
        <source>A site file, or saved mtx status output. Files can also be dropped on the window.</source>
        <translation>Eine Anlagendatei oder die gespeicherte Ausgabe von mtx status. Dateien lassen sich auch auf das Fenster ziehen.</translation>
    </message>
    <message>
        <source>Lay out archivers, drives and wagons, and see how they cope.</source>
        <translation>Archivierer, Laufwerke und Wagen anordnen und sehen, was sie leisten.</translation>
    </message>
    <message>
        <source>Open a site</source>
        <translation>Anlage öffnen</translation>
    </message>
    <message>
        <source>Sites and mtx status output (*.toml *.txt);;All files (*)</source>
        <translation>Anlagen und Ausgaben von mtx status (*.toml *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open &amp;example</source>
        <translation>Bei&amp;spiel öffnen</translation>
    </message>
    <message>
        <source>Open a site first.</source>
        <translation>Öffnen Sie zuerst eine Anlage.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.gz *.bz2 *.xz *.zst);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.gz *.bz2 *.xz *.zst);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open &amp;trace…</source>
        <translation>&amp;Trace öffnen…</translation>
    </message>
    <message>
        <source>Open &amp;inventory…</source>
        <translation>&amp;Inventar öffnen…</translation>
    </message>
    <message>
        <source>Open an inventory for this site</source>
        <translation>Inventar für diese Anlage öffnen</translation>
    </message>
    <message>
        <source>&amp;Generate requests…</source>
        <translation>An&amp;fragen erzeugen…</translation>
    </message>
    <message>
        <source>E&amp;dit this site…</source>
        <translation>&amp;Diese Anlage bearbeiten…</translation>
    </message>
    <message>
        <source>&amp;Sixteen archivers in a row</source>
        <translation>&amp;Sechzehn Archivierer in einer Reihe</translation>
    </message>
    <message>
        <source>The site of Nemoto and Kitsuregawa&apos;s paper, with its hot cassettes in the middle.</source>
        <translation>Die Anlage aus dem Aufsatz von Nemoto und Kitsuregawa, mit den heißen Kassetten in der Mitte.</translation>
    </message>
    <message>
        <source>A &amp;ring of six, unevenly loaded</source>
        <translation>Ein &amp;Ring aus sechs, ungleich belastet</translation>
    </message>
    <message>
        <source>Archivers of different sizes, whose wagons form a ring.</source>
        <translation>Archivierer verschiedener Größe, deren Wagen einen Ring bilden.</translation>
    </message>
    <message>
        <source>An &amp;autoloader with eight slots</source>
        <translation>Ein &amp;Autoloader mit acht Fächern</translation>
    </message>
    <message>
        <source>One drive and no wagons.</source>
        <translation>Ein Laufwerk und keine Wagen.</translation>
    </message>
    <message>
        <source>&amp;Failures, a new archiver and a drained one</source>
        <translation>Aus&amp;fälle, ein neuer und ein geräumter Archivierer</translation>
    </message>
    <message>
        <source>Machines fail and are repaired, and the site rebalances.</source>
        <translation>Maschinen fallen aus und werden repariert, und die Anlage gleicht sich neu aus.</translation>
    </message>
    <message>
        <source>A satellite archi&amp;ve (synthetic)</source>
        <translation>Ein Sa&amp;tellitenarchiv (synthetisch)</translation>
    </message>
    <message>
        <source>Daily ingest and bursts of reads, 489,000 requests in all.</source>
        <translation>Täglicher Dateneingang und Lesespitzen, insgesamt 489.000 Anfragen.</translation>
    </message>
    <message>
        <source>A vi&amp;deo server</source>
        <translation>Ein &amp;Videoserver</translation>
    </message>
    <message>
        <source>One drive, shared in time slices between clients that play as they read.</source>
        <translation>Ein Laufwerk, in Zeitscheiben geteilt von Clients, die beim Lesen abspielen.</translation>
    </message>
    <message>
        <source>This is for simulated sites.</source>
        <translation>Dies gilt nur für simulierte Anlagen.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>No file has been opened yet.</source>
        <translation>Es wurde noch keine Datei geöffnet.</translation>
    </message>
    <message>
        <source>Cannot open</source>
        <translation>Öffnen nicht möglich</translation>
    </message>
    <message>
        <source>Replay a table or a log of requests on the open simulated site, or else an example.</source>
        <translation>Eine Tabelle oder ein Protokoll von Anfragen auf der offenen simulierten Anlage abspielen, sonst auf einem Beispiel.</translation>
    </message>
    <message>
        <source>It will be replayed on the example site of sixteen archivers, whose drives are old and slow. For times like your own, first make a site with File &gt; New simulated site.</source>
        <translation>Die Wiedergabe läuft auf der Beispielanlage mit sechzehn Archivierern, deren Laufwerke alt und langsam sind. Für Zeiten wie bei Ihnen legen Sie zuerst mit Datei &gt; Neue simulierte Anlage eine eigene an.</translation>
    </message>
</context>
<context>
    <name>tapeyard::FilesPage</name>
    <message>
        <source>Catalogue</source>
        <translation>Katalog</translation>
    </message>
    <message>
        <source>Search for part of a name</source>
        <translation>Nach Namensteil suchen</translation>
    </message>
    <message>
        <source>The catalogue is that of a real or virtual library. Use File &gt; Connect to a library.</source>
        <translation>Einen Katalog haben nur reale oder virtuelle Bibliotheken. Wählen Sie Datei &gt; Mit Bibliothek verbinden.</translation>
    </message>
    <message>
        <source>%1 · %2 on %3</source>
        <translation>%1 · %2 auf %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln Datei</numerusform>
            <numerusform>%Ln Dateien</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln labelled cassette(s)</source>
        <translation>
            <numerusform>%Ln initialisierten Kassette</numerusform>
            <numerusform>%Ln initialisierten Kassetten</numerusform>
        </translation>
    </message>
    <message>
        <source>No name holds %1.</source>
        <translation>Kein Name enthält %1.</translation>
    </message>
    <message>
        <source>The catalogue is empty. %1</source>
        <translation>Der Katalog ist leer. %1</translation>
    </message>
    <message>
        <source>Label a blank cassette, and then archive files to it.
If these tapes already hold Tapeyard&apos;s archives, use Data &gt; Rebuild the catalogue.</source>
        <translation>Initialisieren Sie eine leere Kassette und archivieren Sie dann Dateien darauf.
Enthalten diese Bänder schon Archive von Tapeyard, wählen Sie Daten &gt; Katalog neu aufbauen.</translation>
    </message>
    <message>
        <source>Nothing is archived yet. Press Archive, or drop files here.</source>
        <translation>Noch ist nichts archiviert. Klicken Sie auf „Archivieren“ oder ziehen Sie Dateien hierher.</translation>
    </message>
</context>
<context>
    <name>tapeyard::Finder</name>
    <message>
        <source>Find barcode, place or file</source>
        <translation>Barcode, Ort oder Datei</translation>
    </message>
    <message>
        <source>%1 is on no cassette here at this moment.</source>
        <translation>%1 ist hier derzeit auf keiner Kassette.</translation>
    </message>
    <message>
        <source>%1 is on %2.</source>
        <translation>%1 ist auf %2.</translation>
    </message>
    <message>
        <source>No barcode, place or file matches %1.</source>
        <translation>Kein Barcode, kein Ort und keine Datei passt zu %1.</translation>
    </message>
</context>
<context>
    <name>tapeyard::FloorActions</name>
    <message>
        <source>&amp;Move to any place…</source>
        <translation>An beliebigen &amp;Ort bewegen…</translation>
    </message>
    <message>
        <source>&amp;Load into the nearest drive…</source>
        <translation>Ins nächste Laufwerk &amp;laden…</translation>
    </message>
    <message>
        <source>&amp;Unload</source>
        <translation>&amp;Entladen</translation>
    </message>
    <message>
        <source>Im&amp;port…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportieren…</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>An&amp;heften</translation>
    </message>
    <message>
        <source>&amp;Replicate…</source>
        <translation>&amp;Replizieren…</translation>
    </message>
    <message>
        <source>&amp;Cancel move</source>
        <translation>Bewegung &amp;abbrechen</translation>
    </message>
    <message>
        <source>&amp;Balance now</source>
        <translation>Jetzt aus&amp;gleichen</translation>
    </message>
    <message>
        <source>&amp;Pause automatic migration</source>
        <translation>Automatische &amp;Migration pausieren</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>Bewegen…</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Laden…</translation>
    </message>
    <message>
        <source>Pause migration</source>
        <translation>Migration pausieren</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Move the cassette from its port to a slot</source>
        <translation>Die Kassette aus ihrer Schleuse in ein Fach bewegen</translation>
    </message>
    <message>
        <source>Move the cassette to a port, to be taken out</source>
        <translation>Die Kassette zur Entnahme in eine Schleuse bewegen</translation>
    </message>
    <message>
        <source>Choose a slot, drive or archiver to move the cassette to</source>
        <translation>Fach, Laufwerk oder Archivierer als Ziel der Kassette wählen</translation>
    </message>
    <message>
        <source>Load the cassette into the nearest free drive</source>
        <translation>Die Kassette ins nächste freie Laufwerk laden</translation>
    </message>
    <message>
        <source>Return the cassette to its slot</source>
        <translation>Die Kassette in ihr Fach zurückbringen</translation>
    </message>
    <message>
        <source>A pinned cassette keeps its slot: it is still read, but never migrated</source>
        <translation>Eine angeheftete Kassette behält ihr Fach: sie wird weiter gelesen, aber nie migriert</translation>
    </message>
    <message>
        <source>Replicate…</source>
        <translation>Replizieren…</translation>
    </message>
    <message>
        <source>Copy one of its files, or all the hot ones, to other cassettes</source>
        <translation>Eine ihrer Dateien oder alle heißen auf andere Kassetten kopieren</translation>
    </message>
    <message>
        <source>Move cassettes until heat and free slots are even</source>
        <translation>Kassetten bewegen, bis Hitze und freie Fächer ausgeglichen sind</translation>
    </message>
    <message>
        <source>No file is known on this cassette.</source>
        <translation>Auf dieser Kassette ist keine Datei bekannt.</translation>
    </message>
    <message>
        <source>The site has no wagons, so nothing can migrate.</source>
        <translation>Die Anlage hat keine Wagen, daher kann nichts migrieren.</translation>
    </message>
    <message>
        <source>Balancing is under way.</source>
        <translation>Der Ausgleich läuft.</translation>
    </message>
    <message>
        <source>&amp;Resume automatic migration</source>
        <translation>Automatische &amp;Migration fortsetzen</translation>
    </message>
    <message>
        <source>Resume migration</source>
        <translation>Migration fortsetzen</translation>
    </message>
    <message>
        <source>Nothing migrates by itself unless control is automatic.</source>
        <translation>Nur bei automatischer Steuerung migriert etwas von selbst.</translation>
    </message>
    <message>
        <source>Select a cassette first.</source>
        <translation>Wählen Sie zuerst eine Kassette.</translation>
    </message>
    <message>
        <source>It is not in a port.</source>
        <translation>Sie ist in keiner Schleuse.</translation>
    </message>
    <message>
        <source>It is already in a port.</source>
        <translation>Sie ist bereits in einer Schleuse.</translation>
    </message>
    <message>
        <source>No port can be reached.</source>
        <translation>Keine Schleuse ist erreichbar.</translation>
    </message>
    <message>
        <source>It is already in a drive.</source>
        <translation>Sie ist bereits in einem Laufwerk.</translation>
    </message>
    <message>
        <source>No drive is free.</source>
        <translation>Kein Laufwerk ist frei.</translation>
    </message>
    <message>
        <source>It is not in a drive.</source>
        <translation>Sie ist in keinem Laufwerk.</translation>
    </message>
    <message>
        <source>Un&amp;pin</source>
        <translation>Nicht mehr an&amp;heften</translation>
    </message>
    <message>
        <source>It is not being moved.</source>
        <translation>Sie wird nicht bewegt.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln free</source>
        <translation>
            <numerusform>%Ln frei</numerusform>
            <numerusform>%Ln frei</numerusform>
        </translation>
    </message>
    <message>
        <source>This archiver has no drives</source>
        <translation>Dieser Archivierer hat keine Laufwerke</translation>
    </message>
    <message>
        <source>Load int&amp;o drive</source>
        <translation>In Lauf&amp;werk laden</translation>
    </message>
    <message>
        <source>Mi&amp;grate to archiver</source>
        <translation>Zu Archivierer &amp;migrieren</translation>
    </message>
</context>
<context>
    <name>tapeyard::FloorPage</name>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>V&amp;erkleinern</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>Ein&amp;passen</translation>
    </message>
    <message>
        <source>Colou&amp;r by</source>
        <translation>&amp;Färben nach</translation>
    </message>
    <message numerus="yes">
        <source>%Ln archiver(s)</source>
        <translation>
            <numerusform>%Ln Archivierer</numerusform>
            <numerusform>%Ln Archivierer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s)</source>
        <translation>
            <numerusform>%Ln Kassette</numerusform>
            <numerusform>%Ln Kassetten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln free slot(s)</source>
        <translation>
            <numerusform>%Ln freies Fach</numerusform>
            <numerusform>%Ln freie Fächer</numerusform>
        </translation>
    </message>
    <message>
        <source>Migration is paused</source>
        <translation>Migration pausiert</translation>
    </message>
    <message>
        <source>The whole floor is in view.</source>
        <translation>Die ganze Halle ist zu sehen.</translation>
    </message>
    <message>
        <source>This is as close as it goes.</source>
        <translation>Näher geht es nicht.</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Färben nach</translation>
    </message>
    <message>
        <source>Heat, requests / day</source>
        <translation>Hitze, Anfragen / Tag</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllstand</translation>
    </message>
    <message>
        <source>Last use</source>
        <translation>Letzte Nutzung</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
</context>
<context>
    <name>tapeyard::FloorView</name>
    <message>
        <source>Floor</source>
        <translation>Halle</translation>
    </message>
</context>
<context>
    <name>tapeyard::GenerateDialog</name>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Generate requests</source>
        <translation>Anfragen erzeugen</translation>
    </message>
    <message>
        <source>The site file says how many are hot in each archiver.</source>
        <translation>Die Anlagendatei legt fest, wie viele in jedem Archivierer heiß sind.</translation>
    </message>
    <message>
        <source>Requests an &amp;hour</source>
        <translation>Anfragen pro &amp;Stunde</translation>
    </message>
    <message>
        <source>&amp;Requests in all</source>
        <translation>Anfragen &amp;insgesamt</translation>
    </message>
    <message>
        <source>&amp;Share that goes to hot cassettes</source>
        <translation>Anteil der An&amp;fragen an heiße Kassetten</translation>
    </message>
    <message>
        <source>Share of &amp;cassettes that are hot</source>
        <translation>Anteil heißer &amp;Kassetten</translation>
    </message>
    <message>
        <source>S&amp;eed</source>
        <translation>S&amp;eed</translation>
    </message>
</context>
<context>
    <name>tapeyard::HeaderBar</name>
    <message>
        <source>Waiting</source>
        <translation>Wartend</translation>
    </message>
    <message>
        <source>Response, mean · p95</source>
        <translation>Antwort, Mittel · p95</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Accesses, last hour</source>
        <translation>Zugriffe, letzte Stunde</translation>
    </message>
    <message>
        <source>Drives loaded</source>
        <translation>Laufwerke geladen</translation>
    </message>
    <message>
        <source>%L1 / %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Drives busy</source>
        <translation>Laufwerke aktiv</translation>
    </message>
    <message>
        <source>Cache hits</source>
        <translation>Cache-Treffer</translation>
    </message>
    <message>
        <source>Migrations, last hour</source>
        <translation>Migriert, letzte Std.</translation>
    </message>
    <message>
        <source>Heat spread</source>
        <translation>Hitzegefälle</translation>
    </message>
    <message>
        <source>The line is the last %1, and the two rules its usual range.</source>
        <translation>Die Kurve zeigt die letzten %1, die beiden Linien ihren üblichen Bereich.</translation>
    </message>
    <message>
        <source>Requests that no drive has started on.</source>
        <translation>Anfragen, mit denen noch kein Laufwerk begonnen hat.</translation>
    </message>
    <message>
        <source>From a request&apos;s arrival until its last byte, over the latest %1 requests.</source>
        <translation>Vom Eingang einer Anfrage bis zu ihrem letzten Byte, über die letzten %1 Anfragen.</translation>
    </message>
    <message>
        <source>Drives at work, of those in service.</source>
        <translation>Arbeitende Laufwerke, von denen in Betrieb.</translation>
    </message>
    <message>
        <source>The share of the latest %1 requests that the disk cache served.</source>
        <translation>Der Anteil der letzten %1 Anfragen, den der Platten-Cache bedient hat.</translation>
    </message>
    <message>
        <source>Files recalled, writes begun, and cassettes loaded by an operator or another program.</source>
        <translation>Zurückgeholte Dateien, begonnene Schreibvorgänge und Kassetten, die ein Bediener oder ein anderes Programm geladen hat.</translation>
    </message>
    <message>
        <source>Drives that hold a cassette.</source>
        <translation>Laufwerke, die eine Kassette enthalten.</translation>
    </message>
    <message>
        <source>Cassettes that the engine moved to another archiver.</source>
        <translation>Kassetten, die die Engine in einen anderen Archivierer bewegt hat.</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>The hottest archiver against the mean, for each working drive. 1.0× is even.</source>
        <translation>Der heißeste Archivierer im Verhältnis zum Mittel, je betriebsbereitem Laufwerk. 1,0× ist ausgeglichen.</translation>
    </message>
</context>
<context>
    <name>tapeyard::HistoryPage</name>
    <message>
        <source>Show the Floor then</source>
        <translation>Halle zu dieser Zeit zeigen</translation>
    </message>
    <message>
        <source>Search for a barcode, place, name or any words</source>
        <translation>Nach Barcode, Ort, Name oder beliebigen Wörtern suchen</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Bewegungen</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Aktionen</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Up to a time, such as 03:00</source>
        <translation>Bis zu einer Zeit wie 03:00</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Export the log</source>
        <translation>Protokoll exportieren</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>No site is open.</source>
        <translation>Keine Anlage ist geöffnet.</translation>
    </message>
    <message>
        <source>Nothing in the log matches.</source>
        <translation>Im Protokoll passt nichts.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s), the newest first</source>
        <translation>
            <numerusform>%Ln Zeile</numerusform>
            <numerusform>%Ln Zeilen, die neueste zuerst</numerusform>
        </translation>
    </message>
    <message>
        <source>The newest %L1 lines. Search, or give a time, to see earlier ones; an export has them all.</source>
        <translation>Die neuesten %L1 Zeilen. Frühere finden Sie per Suche oder Zeitangabe; ein Export enthält alle.</translation>
    </message>
    <message>
        <source>Stop exporting the &amp;log</source>
        <translation>&amp;Protokollexport abbrechen</translation>
    </message>
    <message>
        <source>Export the &amp;log…</source>
        <translation>&amp;Protokoll exportieren…</translation>
    </message>
    <message>
        <source>Stop exporting</source>
        <translation>Export abbrechen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Select a line first.</source>
        <translation>Wählen Sie zuerst eine Zeile.</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %Ln line(s) to %1.</source>
        <translation>
            <numerusform>%Ln Zeile in %1 geschrieben.</numerusform>
            <numerusform>%Ln Zeilen in %1 geschrieben.</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting the log…</source>
        <translation>Das Protokoll wird exportiert…</translation>
    </message>
</context>
<context>
    <name>tapeyard::ImportDialog</name>
    <message>
        <source>Open a trace: one or more tables or logs</source>
        <translation>Trace öffnen: eine oder mehrere Tabellen oder Protokolle</translation>
    </message>
    <message>
        <source>Reading the first rows…</source>
        <translation>Die ersten Zeilen werden gelesen…</translation>
    </message>
    <message>
        <source>&amp;Skip bad rows</source>
        <translation>Fehlerhafte Zeilen über&amp;springen</translation>
    </message>
    <message>
        <source>Import a trace</source>
        <translation>Trace importieren</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Die ersten Zeilen</translation>
    </message>
    <message>
        <source>Day first: 31/01/2024</source>
        <translation>Tag zuerst: 31/01/2024</translation>
    </message>
    <message>
        <source>Month first: 1/31/2024</source>
        <translation>Monat zuerst: 1/31/2024</translation>
    </message>
    <message>
        <source>Year first: 24/01/31</source>
        <translation>Jahr zuerst: 24/01/31</translation>
    </message>
    <message>
        <source>A spreadsheet&apos;s days</source>
        <translation>Tage einer Tabellenkalkulation</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Millisekunden</translation>
    </message>
    <message>
        <source>Microseconds</source>
        <translation>Mikrosekunden</translation>
    </message>
    <message>
        <source>Nanoseconds</source>
        <translation>Nanosekunden</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Aus der Datei erkennen</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>Punkt: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>Komma: 1.234,5</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>&amp;Datumsformat</translation>
    </message>
    <message>
        <source>Time &amp;zone</source>
        <translation>&amp;Zeitzone</translation>
    </message>
    <message>
        <source>Decimal &amp;mark</source>
        <translation>Dezi&amp;malzeichen</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>&amp;Kodierung</translation>
    </message>
    <message>
        <source>%1 is a web server&apos;s log.</source>
        <translation>%1 ist das Protokoll eines Webservers.</translation>
    </message>
    <message>
        <source>%1 is an FTP server&apos;s xferlog.</source>
        <translation>%1 ist das xferlog eines FTP-Servers.</translation>
    </message>
    <message>
        <source>%1 is a table whose header names its columns.</source>
        <translation>%1 ist eine Tabelle, deren Kopfzeile die Spalten benennt.</translation>
    </message>
    <message>
        <source>%1 is a table. Check what each column is taken to hold.</source>
        <translation>%1 ist eine Tabelle. Prüfen Sie, welcher Inhalt für jede Spalte angenommen wird.</translation>
    </message>
    <message numerus="yes">
        <source>It is read together with %Ln more file(s).</source>
        <translation>
            <numerusform>Die Datei wird zusammen mit %Ln weiteren Datei gelesen.</numerusform>
            <numerusform>Die Datei wird zusammen mit %Ln weiteren Dateien gelesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>On the command line: %1</source>
        <translation>Auf der Befehlszeile: %1</translation>
    </message>
    <message>
        <source>The first rows read well. They begin on %1 UTC.</source>
        <translation>Die ersten Zeilen sind lesbar. Sie beginnen am %1 UTC.</translation>
    </message>
    <message>
        <source>d MMMM yyyy &apos;at&apos; hh:mm:ss</source>
        <translation>d. MMMM yyyy &apos;um&apos; hh:mm:ss</translation>
    </message>
    <message>
        <source>The first rows read well. Their times are not dates, and count from the first.</source>
        <translation>Die ersten Zeilen sind lesbar. Ihre Zeiten sind keine Datumsangaben und zählen ab der ersten.</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit (time)</translation>
    </message>
    <message>
        <source>file</source>
        <translation>Datei (file)</translation>
    </message>
    <message>
        <source>size</source>
        <translation>Größe (size)</translation>
    </message>
    <message>
        <source>cassette</source>
        <translation>Kassette (cassette)</translation>
    </message>
    <message>
        <source>offset</source>
        <translation>Position (offset)</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>Belegung (busy)</translation>
    </message>
    <message>
        <source>op</source>
        <translation>Vorgang (op)</translation>
    </message>
    <message>
        <source>playback</source>
        <translation>Abspielrate (playback)</translation>
    </message>
    <message>
        <source>user</source>
        <translation>Benutzer (user)</translation>
    </message>
    <message>
        <source>date</source>
        <translation>Datum (date)</translation>
    </message>
    <message>
        <source>When the request arrived</source>
        <translation>Wann die Anfrage eintraf</translation>
    </message>
    <message>
        <source>The file&apos;s name or number</source>
        <translation>Name oder Nummer der Datei</translation>
    </message>
    <message>
        <source>Bytes, or a size with a unit</source>
        <translation>Bytes oder eine Größe mit Einheit</translation>
    </message>
    <message>
        <source>The cassette&apos;s barcode</source>
        <translation>Der Barcode der Kassette</translation>
    </message>
    <message>
        <source>Where on the cassette the file lies, in bytes</source>
        <translation>Wo die Datei auf der Kassette liegt, in Bytes</translation>
    </message>
    <message>
        <source>Seconds of drive use</source>
        <translation>Sekunden der Laufwerksnutzung</translation>
    </message>
    <message>
        <source>Read or write</source>
        <translation>Lesen oder Schreiben</translation>
    </message>
    <message>
        <source>Bytes a second at which the client plays the file</source>
        <translation>Bytes pro Sekunde, mit denen der Client die Datei abspielt</translation>
    </message>
    <message>
        <source>Who asked</source>
        <translation>Wer angefragt hat</translation>
    </message>
    <message>
        <source>The day, where the time column has only the time of day</source>
        <translation>Der Tag, wenn die Zeitspalte nur die Uhrzeit enthält</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>(skip)</source>
        <translation>(überspringen)</translation>
    </message>
    <message>
        <source>%1. Here, choose that under Dates.</source>
        <translation>%1. Hier wählen Sie das unter „Datumsformat“.</translation>
    </message>
</context>
<context>
    <name>tapeyard::Inspector</name>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
</context>
<context>
    <name>tapeyard::JobDialog</name>
    <message>
        <source>One to a line</source>
        <translation>Ein Eintrag pro Zeile</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Ordner wählen</translation>
    </message>
    <message>
        <source>%1 is not a whole path, beginning with /.</source>
        <translation>%1 ist kein vollständiger Pfad, der mit / beginnt.</translation>
    </message>
</context>
<context>
    <name>tapeyard::JobList</name>
    <message numerus="yes">
        <source>%L1 of %Ln cassette(s)</source>
        <translation>
            <numerusform>%L1 von %Ln Kassette</numerusform>
            <numerusform>%L1 von %Ln Kassetten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln file(s)</source>
        <translation>
            <numerusform>%L1 von %Ln Datei</numerusform>
            <numerusform>%L1 von %Ln Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>What you archive, recall or verify shows here.</source>
        <translation>Was Sie archivieren, zurückholen oder prüfen, erscheint hier.</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>%1
Asked by %2 at %3</source>
        <translation>%1
Erteilt von %2, %3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s)…</source>
        <translation>
            <numerusform>%Ln Problem…</numerusform>
            <numerusform>%Ln Probleme…</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Only the first %L1 are listed.</source>
        <translation>Nur die ersten %L1 sind aufgeführt.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
</context>
<context>
    <name>tapeyard::LabelDialog</name>
    <message>
        <source>Label</source>
        <translation>Initialisieren</translation>
    </message>
    <message>
        <source>Files are written only to cassettes that Tapeyard has labelled. Each is read first, and left alone unless it is blank.</source>
        <translation>Dateien werden nur auf Kassetten geschrieben, die Tapeyard initialisiert hat. Jede wird zuerst gelesen und bleibt unberührt, wenn sie nicht leer ist.</translation>
    </message>
    <message>
        <source>&amp;Label</source>
        <translation>&amp;Initialisieren</translation>
    </message>
    <message>
        <source>&amp;Barcodes</source>
        <translation>&amp;Barcodes</translation>
    </message>
    <message>
        <source>Leave this empty, unless all that is on the cassette is to be lost</source>
        <translation>Leer lassen, außer der gesamte Inhalt der Kassette soll verloren gehen</translation>
    </message>
    <message>
        <source>To erase one that is not blank, type its barcode again.</source>
        <translation>Um eine beschriebene Kassette zu löschen, geben Sie ihren Barcode erneut ein.</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Give at least one barcode.</source>
        <translation>Geben Sie mindestens einen Barcode an.</translation>
    </message>
    <message>
        <source>To erase a cassette, give its barcode alone, and type it again exactly.</source>
        <translation>Um eine Kassette zu löschen, geben Sie nur ihren Barcode an und wiederholen Sie ihn exakt.</translation>
    </message>
</context>
<context>
    <name>tapeyard::LayoutPage</name>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Second layout</source>
        <translation>Zweite Anordnung</translation>
    </message>
    <message>
        <source>Striping</source>
        <translation>Striping</translation>
    </message>
</context>
<context>
    <name>tapeyard::LivePanel</name>
    <message>
        <source>&amp;Stop all movement</source>
        <translation>Alle Bewegungen &amp;stoppen</translation>
    </message>
    <message>
        <source>A robot finishes the trip that it is on; nothing further is sent</source>
        <translation>Ein Roboter beendet seine laufende Fahrt; danach wird nichts mehr gesendet</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>Watch only</source>
        <translation>Nur beobachten</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuell</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>&amp;Control</source>
        <translation>S&amp;teuerung</translation>
    </message>
    <message>
        <source>This is for real libraries.</source>
        <translation>Dies gilt nur für reale Bibliotheken.</translation>
    </message>
    <message>
        <source>Re&amp;sume movement</source>
        <translation>Bewegungen &amp;freigeben</translation>
    </message>
    <message>
        <source>Reading the libraries…</source>
        <translation>Die Bibliotheken werden gelesen…</translation>
    </message>
    <message>
        <source>Nothing needs attention.</source>
        <translation>Kein Eingriff nötig.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Alarm: %1</source>
        <translation>Alarm: %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>Scan now</source>
        <translation>Inventur starten</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>Aufgeben</translation>
    </message>
    <message>
        <source>Decide…</source>
        <translation>Entscheiden…</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Run the site file&apos;s command?</source>
        <translation>Den Befehl der Anlagendatei ausführen?</translation>
    </message>
    <message>
        <source>To carry cassettes, the site file runs this with your rights, in %1:

%2

Allow it only if you trust the site file. You are asked again if the command changes.</source>
        <translation>Um Kassetten zu transportieren, führt die Anlagendatei Folgendes mit Ihren Rechten in %1 aus:

%2

Erlauben Sie es nur, wenn Sie der Anlagendatei vertrauen. Ändert sich der Befehl, werden Sie erneut gefragt.</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Erlauben</translation>
    </message>
    <message>
        <source>The drive may be in use</source>
        <translation>Das Laufwerk ist vielleicht in Gebrauch</translation>
    </message>
    <message>
        <source>%1 Ejecting it would ruin what is being written.</source>
        <translation>%1 Das Auswerfen würde zerstören, was gerade geschrieben wird.</translation>
    </message>
    <message>
        <source>Move it anyway</source>
        <translation>Trotzdem bewegen</translation>
    </message>
    <message>
        <source>Tapeyard will move the cassettes that you ask it to.</source>
        <translation>Tapeyard wird Kassetten auf Ihre Anweisung bewegen.</translation>
    </message>
    <message>
        <source>Tapeyard will move cassettes between archivers by itself.</source>
        <translation>Tapeyard wird Kassetten selbstständig zwischen Archivierern bewegen.</translation>
    </message>
    <message>
        <source>Take control</source>
        <translation>Steuerung übernehmen</translation>
    </message>
    <message>
        <source>%1 A backup program that uses the same library may then not find them where it left them.

This lasts until the site is closed. To keep it, set control in the site file.</source>
        <translation>%1 Ein Backup-Programm, das dieselbe Bibliothek nutzt, findet sie dann vielleicht nicht mehr dort, wo es sie abgelegt hat.

Dies gilt, bis die Anlage geschlossen wird. Um es beizubehalten, setzen Sie control in der Anlagendatei.</translation>
    </message>
</context>
<context>
    <name>tapeyard::LookMenu</name>
    <message>
        <source>&amp;Light theme</source>
        <translation>Helles Des&amp;ign</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Sp&amp;rache</translation>
    </message>
    <message>
        <source>F&amp;ull screen</source>
        <translation>V&amp;ollbild</translation>
    </message>
    <message>
        <source>&amp;Wall display</source>
        <translation>&amp;Wandanzeige</translation>
    </message>
    <message>
        <source>The site in large letters, on another screen if there is one. Escape closes it.</source>
        <translation>Die Anlage in großer Schrift, wenn möglich auf einem anderen Bildschirm. Esc schließt die Anzeige.</translation>
    </message>
    <message>
        <source>Wall display o&amp;n</source>
        <translation>Wandanzeige a&amp;uf</translation>
    </message>
    <message>
        <source>That of the system</source>
        <translation>Systemsprache</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language changes when Tapeyard is next started.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Tapeyard.</translation>
    </message>
    <message>
        <source>%1, %2 × %3</source>
        <translation>%1, %2 × %3</translation>
    </message>
</context>
<context>
    <name>tapeyard::MachineActions</name>
    <message>
        <source>Take &amp;out of service</source>
        <translation>Außer &amp;Betrieb nehmen</translation>
    </message>
    <message>
        <source>C&amp;lean drive…</source>
        <translation>Laufwerk &amp;reinigen…</translation>
    </message>
    <message>
        <source>&amp;Inventory scan</source>
        <translation>&amp;Inventur</translation>
    </message>
    <message>
        <source>Take offline</source>
        <translation>Offline schalten</translation>
    </message>
    <message>
        <source>Clean…</source>
        <translation>Reinigen…</translation>
    </message>
    <message>
        <source>Load a cleaning cassette, and return it when the drive is done</source>
        <translation>Eine Reinigungskassette laden und zurückbringen, wenn das Laufwerk fertig ist</translation>
    </message>
    <message>
        <source>Have the robot look at every slot of the selected archiver, or of all. This can take minutes.</source>
        <translation>Den Roboter jedes Fach des gewählten Archivierers oder aller Archivierer prüfen lassen. Das kann Minuten dauern.</translation>
    </message>
    <message>
        <source>Select a drive first.</source>
        <translation>Wählen Sie zuerst ein Laufwerk.</translation>
    </message>
    <message>
        <source>Unload the drive first.</source>
        <translation>Entladen Sie zuerst das Laufwerk.</translation>
    </message>
    <message>
        <source>No cleaning cassette with a use left can reach it.</source>
        <translation>Keine unverbrauchte Reinigungskassette kann es erreichen.</translation>
    </message>
    <message>
        <source>This is for real libraries.</source>
        <translation>Dies gilt nur für reale Bibliotheken.</translation>
    </message>
    <message>
        <source>Put back int&amp;o service</source>
        <translation>Wieder in &amp;Betrieb nehmen</translation>
    </message>
    <message>
        <source>Take &amp;out of service…</source>
        <translation>Außer &amp;Betrieb nehmen…</translation>
    </message>
    <message>
        <source>Put online</source>
        <translation>Online schalten</translation>
    </message>
    <message>
        <source>Take offline…</source>
        <translation>Offline schalten…</translation>
    </message>
    <message>
        <source>Select a drive or an archiver first.</source>
        <translation>Wählen Sie zuerst ein Laufwerk oder einen Archivierer.</translation>
    </message>
    <message>
        <source>Why is %1 to be taken out of service?</source>
        <translation>Warum soll %1 außer Betrieb genommen werden?</translation>
    </message>
    <message>
        <source>Take out of service</source>
        <translation>Außer Betrieb nehmen</translation>
    </message>
    <message>
        <source>Give a reason, for whoever has the next shift.</source>
        <translation>Geben Sie einen Grund für die nächste Schicht an.</translation>
    </message>
    <message>
        <source>The site has changed meanwhile. Cancel, and select it again.</source>
        <translation>Die Anlage hat sich inzwischen geändert. Brechen Sie ab und wählen Sie erneut.</translation>
    </message>
</context>
<context>
    <name>tapeyard::MainWindow</name>
    <message>
        <source>Tapeyard</source>
        <translation>Tapeyard</translation>
    </message>
    <message>
        <source>Cannot open</source>
        <translation>Öffnen nicht möglich</translation>
    </message>
    <message>
        <source>Change the policy</source>
        <translation>Strategie ändern</translation>
    </message>
    <message>
        <source>The whole run is made again under %1, without your actions.</source>
        <translation>Der ganze Lauf wird unter %1 wiederholt, ohne Ihre Aktionen.</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>A list is being moved</source>
        <translation>Eine Liste wird bewegt</translation>
    </message>
    <message>
        <source>The move that is under way is finished, and the rest of the list is dropped.</source>
        <translation>Die laufende Bewegung wird abgeschlossen, der Rest der Liste verworfen.</translation>
    </message>
    <message>
        <source>Cassettes are being moved</source>
        <translation>Kassetten werden bewegt</translation>
    </message>
    <message>
        <source>A robot will finish the trip that it is on. Whichever program next controls this site will finish or report the rest.</source>
        <translation>Ein Roboter beendet seine laufende Fahrt. Das Programm, das diese Anlage als Nächstes steuert, schließt den Rest ab oder meldet ihn.</translation>
    </message>
    <message>
        <source>A job is under way</source>
        <translation>Ein Auftrag läuft</translation>
    </message>
    <message>
        <source>It stops, and what it has finished is kept. Whichever program next controls this site will go on with it.</source>
        <translation>Er hält an, und das Erledigte bleibt erhalten. Das Programm, das diese Anlage als Nächstes steuert, setzt ihn fort.</translation>
    </message>
    <message>
        <source>Leave anyway</source>
        <translation>Trotzdem verlassen</translation>
    </message>
    <message>
        <source>%1 – Tapeyard</source>
        <translation>%1 – Tapeyard</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Settin&amp;gs…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
        <source>Open a site first.</source>
        <translation>Öffnen Sie zuerst eine Anlage.</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Cassette</source>
        <translation>&amp;Kassette</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>&amp;Site</source>
        <translation>An&amp;lage</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>Da&amp;ten</translation>
    </message>
    <message>
        <source>Re&amp;quests</source>
        <translation>A&amp;nfragen</translation>
    </message>
    <message>
        <source>&amp;Alarms</source>
        <translation>&amp;Alarme</translation>
    </message>
    <message>
        <source>&amp;Replay</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>Co&amp;mpare</source>
        <translation>&amp;Vergleich</translation>
    </message>
    <message>
        <source>&amp;Workload</source>
        <translation>A&amp;rbeitslast</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>An&amp;sicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Using the floor</source>
        <translation>Die &amp;Halle bedienen</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;About Tapeyard</source>
        <translation>Ü&amp;ber Tapeyard</translation>
    </message>
    <message>
        <source>&amp;Floor</source>
        <translation>&amp;Halle</translation>
    </message>
    <message>
        <source>C&amp;assettes</source>
        <translation>&amp;Kassetten</translation>
    </message>
    <message>
        <source>Fil&amp;es</source>
        <translation>&amp;Dateien</translation>
    </message>
    <message>
        <source>Alar&amp;ms</source>
        <translation>&amp;Alarme</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>Ver&amp;lauf</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleich</translation>
    </message>
    <message>
        <source>W&amp;orkload</source>
        <translation>Ar&amp;beitslast</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>La&amp;yout</source>
        <translation>La&amp;yout</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>&amp;Layout</translation>
    </message>
    <message>
        <source>The site file is %1</source>
        <translation>Die Anlagendatei ist %1</translation>
    </message>
    <message>
        <source>This trace does not fit the example site, so it is analysed and not replayed.

%1.

To replay it, first open its own site, or make one with File &gt; New simulated site.</source>
        <translation>Dieser Trace passt nicht zur Beispielanlage; er wird daher analysiert und nicht abgespielt.

%1.

Öffnen Sie zum Abspielen zuerst seine eigene Anlage, oder legen Sie eine mit Datei &gt; Neue simulierte Anlage an.</translation>
    </message>
</context>
<context>
    <name>tapeyard::MetricsWriter</name>
    <message>
        <source>The metrics cannot be written. %1</source>
        <translation>Die Metriken lassen sich nicht schreiben. %1</translation>
    </message>
</context>
<context>
    <name>tapeyard::MovePanel</name>
    <message>
        <source>Move</source>
        <translation>Bewegen</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>%1, %1/slot/1 or %1/drive/0</source>
        <translation>%1, %1/slot/1 oder %1/drive/0</translation>
    </message>
    <message>
        <source>Move %1 to</source>
        <translation>%1 bewegen nach</translation>
    </message>
    <message>
        <source>Type a place, click one, or use the arrow keys.</source>
        <translation>Geben Sie einen Ort ein, klicken Sie auf einen oder nutzen Sie die Pfeiltasten.</translation>
    </message>
    <message>
        <source>Order the move (Enter)</source>
        <translation>Die Bewegung anordnen (Eingabe)</translation>
    </message>
</context>
<context>
    <name>tapeyard::MoveQueue</name>
    <message>
        <source>All movement is stopped.</source>
        <translation>Alle Bewegungen sind gestoppt.</translation>
    </message>
</context>
<context>
    <name>tapeyard::OrderList</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Your moves</source>
        <translation>Ihre Bewegungen</translation>
    </message>
    <message>
        <source>Your latest %1 moves of %2</source>
        <translation>Ihre letzten %1 von %2 Bewegungen</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
</context>
<context>
    <name>tapeyard::PastPanel</name>
    <message>
        <source>&amp;Look at an earlier time…</source>
        <translation>Früheren Zeitpunkt an&amp;sehen…</translation>
    </message>
    <message>
        <source>Return to no&amp;w</source>
        <translation>Zurück zu &amp;jetzt</translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation>Gehe zu…</translation>
    </message>
    <message>
        <source>Length of the timeline</source>
        <translation>Länge der Zeitleiste</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Letzte Stunde</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message numerus="yes">
        <source>Last %Ln day(s)</source>
        <translation>
            <numerusform>Letzter %Ln Tag</numerusform>
            <numerusform>Letzte %Ln Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>Look at an earlier time</source>
        <translation>Früheren Zeitpunkt ansehen</translation>
    </message>
    <message>
        <source>A time of day such as 03:00, or a date and time:</source>
        <translation>Eine Uhrzeit wie 03:00 oder Datum und Uhrzeit:</translation>
    </message>
    <message>
        <source>That is in the future.</source>
        <translation>Das liegt in der Zukunft.</translation>
    </message>
    <message>
        <source>%1 is not a time such as 03:00 or %2.</source>
        <translation>%1 ist keine Zeitangabe wie 03:00 oder %2.</translation>
    </message>
    <message>
        <source>This is for real libraries.</source>
        <translation>Dies gilt nur für reale Bibliotheken.</translation>
    </message>
    <message>
        <source>This is now.</source>
        <translation>Dies ist die Gegenwart.</translation>
    </message>
</context>
<context>
    <name>tapeyard::PastTimeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Drag back to see the floor as it was.
Bars are moves and requests, and triangles are alarms. Where it is hatched, Tapeyard was not running.</source>
        <translation>Ziehen Sie zurück, um die Halle zu sehen, wie sie war.
Balken sind Bewegungen und Anfragen, Dreiecke sind Alarme. In schraffierten Zeiten lief Tapeyard nicht.</translation>
    </message>
</context>
<context>
    <name>tapeyard::PlanForm</name>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
</context>
<context>
    <name>tapeyard::Plot</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>%1 (log scale)</source>
        <translation>%1 (logarithmisch)</translation>
    </message>
</context>
<context>
    <name>tapeyard::ReadDatasetDialog</name>
    <message>
        <source>Read columns</source>
        <translation>Spalten lesen</translation>
    </message>
    <message>
        <source>The files of %1 are restored with their footers and the ticked columns. Their other columns cannot be read.</source>
        <translation>Die Dateien von %1 werden mit ihren Footern und den gewählten Spalten wiederhergestellt. Ihre übrigen Spalten sind nicht lesbar.</translation>
    </message>
    <message>
        <source>&amp;Read</source>
        <translation>&amp;Lesen</translation>
    </message>
    <message>
        <source>&amp;Into</source>
        <translation>&amp;Nach</translation>
    </message>
    <message>
        <source>Restore the &amp;whole files instead</source>
        <translation>Stattdessen die &amp;ganzen Dateien wiederherstellen</translation>
    </message>
    <message>
        <source>Re&amp;place files that are already there</source>
        <translation>Vorhandene Dateien &amp;ersetzen</translation>
    </message>
    <message>
        <source>Say which folder they are to go into.</source>
        <translation>Geben Sie den Zielordner an.</translation>
    </message>
    <message>
        <source>The files of %1 are restored byte for byte.</source>
        <translation>Die Dateien von %1 werden Byte für Byte wiederhergestellt.</translation>
    </message>
</context>
<context>
    <name>tapeyard::RecallDialog</name>
    <message>
        <source>Recall</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Each file keeps its path below the folder, and appears only once every byte has been checked. A folder&apos;s name recalls all that is in it.</source>
        <translation>Jede Datei behält ihren Pfad unterhalb des Ordners und erscheint erst, wenn jedes Byte geprüft ist. Ein Ordnername holt den ganzen Inhalt zurück.</translation>
    </message>
    <message>
        <source>&amp;Recall</source>
        <translation>&amp;Zurückholen</translation>
    </message>
    <message>
        <source>&amp;Files and folders</source>
        <translation>&amp;Dateien und Ordner</translation>
    </message>
    <message>
        <source>&amp;Into</source>
        <translation>&amp;Nach</translation>
    </message>
    <message>
        <source>Re&amp;place files that are already there</source>
        <translation>Vorhandene Dateien &amp;ersetzen</translation>
    </message>
    <message>
        <source>The newest</source>
        <translation>Die neueste</translation>
    </message>
    <message>
        <source>%1, of %2, %3</source>
        <translation>%1, vom %2, %3</translation>
    </message>
    <message>
        <source>&amp;Version</source>
        <translation>&amp;Version</translation>
    </message>
    <message>
        <source>Name at least one file or folder.</source>
        <translation>Nennen Sie mindestens eine Datei oder einen Ordner.</translation>
    </message>
    <message>
        <source>Say which folder they are to go into.</source>
        <translation>Geben Sie den Zielordner an.</translation>
    </message>
    <message>
        <source>Or a cate&amp;gory</source>
        <translation>Oder eine Kate&amp;gorie</translation>
    </message>
    <message>
        <source>Fro&amp;m</source>
        <translation>A&amp;b</translation>
    </message>
    <message>
        <source>&amp;Before</source>
        <translation>V&amp;or</translation>
    </message>
    <message>
        <source>Optional; such as 2026-03-01, in UTC</source>
        <translation>Optional; etwa 2026-03-01, in UTC</translation>
    </message>
</context>
<context>
    <name>tapeyard::ReplayPanel</name>
    <message>
        <source>flat out</source>
        <translation>maximal</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Abs&amp;pielen</translation>
    </message>
    <message>
        <source>P&amp;revious event</source>
        <translation>&amp;Voriges Ereignis</translation>
    </message>
    <message>
        <source>&amp;Next event</source>
        <translation>&amp;Nächstes Ereignis</translation>
    </message>
    <message>
        <source>&amp;Slower</source>
        <translation>&amp;Langsamer</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>S&amp;chneller</translation>
    </message>
    <message>
        <source>Go to s&amp;tart</source>
        <translation>Zum &amp;Anfang</translation>
    </message>
    <message>
        <source>Go to &amp;end</source>
        <translation>Zum &amp;Ende</translation>
    </message>
    <message>
        <source>&amp;Go to time…</source>
        <translation>&amp;Gehe zu Zeitpunkt…</translation>
    </message>
    <message>
        <source>&amp;Discard my actions</source>
        <translation>&amp;Meine Aktionen verwerfen</translation>
    </message>
    <message>
        <source>Return to the run as it was loaded</source>
        <translation>Zum Lauf zurückkehren, wie er geladen wurde</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Site time for each real second. Pick a speed, or type any.</source>
        <translation>Anlagenzeit je realer Sekunde. Wählen Sie ein Tempo oder geben Sie eines ein.</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Run the same requests under another policy</source>
        <translation>Dieselben Anfragen unter einer anderen Strategie ausführen</translation>
    </message>
    <message>
        <source>P&amp;olicy</source>
        <translation>S&amp;trategie</translation>
    </message>
    <message>
        <source>No simulated run is open.</source>
        <translation>Kein simulierter Lauf ist geöffnet.</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>This is real time.</source>
        <translation>Dies ist Echtzeit.</translation>
    </message>
    <message>
        <source>This is as fast as it goes.</source>
        <translation>Schneller geht es nicht.</translation>
    </message>
    <message>
        <source>You have not changed this run.</source>
        <translation>Sie haben diesen Lauf nicht verändert.</translation>
    </message>
    <message>
        <source>This site has no requests. Open a trace, or generate some, from the File menu.</source>
        <translation>Diese Anlage hat keine Anfragen. Öffnen Sie im Menü „Datei“ einen Trace oder erzeugen Sie welche.</translation>
    </message>
    <message>
        <source>Indexing the run: %1</source>
        <translation>Lauf wird indiziert: %1</translation>
    </message>
    <message numerus="yes">
        <source>Branched at %1 by %Ln action(s)</source>
        <translation>
            <numerusform>Verzweigt bei %1 durch %Ln Aktion</numerusform>
            <numerusform>Verzweigt bei %1 durch %Ln Aktionen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s)</source>
        <translation>
            <numerusform>%Ln Anfrage</numerusform>
            <numerusform>%Ln Anfragen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 at load %L2×</source>
        <translation>%1 bei Last %L2×</translation>
    </message>
    <message>
        <source>%1, generated with seed %2</source>
        <translation>%1, erzeugt mit Seed %2</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 aus %2</translation>
    </message>
    <message>
        <source>%1 is not a speed from 1 to 10,000,000.</source>
        <translation>%1 ist kein Tempo von 1 bis 10.000.000.</translation>
    </message>
    <message>
        <source>Go to time</source>
        <translation>Gehe zu Zeitpunkt</translation>
    </message>
    <message>
        <source>A time as the clock shows it, or since the first request, such as 3d12h:</source>
        <translation>Eine Zeit, wie die Uhr sie zeigt, oder seit der ersten Anfrage, etwa 3d12h:</translation>
    </message>
    <message>
        <source>%1. Whole run&apos;s response: mean %2, p95 %3, longest %4</source>
        <translation>%1. Antwort im ganzen Lauf: Mittel %2, p95 %3, längste %4</translation>
    </message>
</context>
<context>
    <name>tapeyard::ReplaySession</name>
    <message numerus="yes">
        <source>The run branches here, so your %Ln later action(s) no longer happen.</source>
        <translation>
            <numerusform>Der Lauf verzweigt hier, daher entfällt %Ln spätere Aktion von Ihnen.</numerusform>
            <numerusform>Der Lauf verzweigt hier, daher entfallen Ihre %Ln späteren Aktionen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The replay went back to before this move.</source>
        <translation>Die Wiedergabe ist vor diese Bewegung zurückgesprungen.</translation>
    </message>
    <message>
        <source>The move had to turn back.</source>
        <translation>Die Kassette musste umkehren.</translation>
    </message>
    <message>
        <source>The move was cancelled.</source>
        <translation>Die Bewegung wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The settings are changed from this moment of the run.</source>
        <translation>Die Einstellungen sind ab diesem Zeitpunkt des Laufs geändert.</translation>
    </message>
</context>
<context>
    <name>tapeyard::ReplicateDialog</name>
    <message>
        <source>Replicate from %1</source>
        <translation>Von %1 replizieren</translation>
    </message>
    <message>
        <source>Copy the &amp;selected file</source>
        <translation>Aus&amp;gewählte Datei kopieren</translation>
    </message>
    <message>
        <source>Copy the &amp;hot files (%L1)</source>
        <translation>&amp;Heiße Dateien kopieren (%L1)</translation>
    </message>
    <message numerus="yes">
        <source>Those that have been read at least %Ln time(s), and have no lasting copy yet.</source>
        <translation>
            <numerusform>Dateien, die mindestens %Ln-mal gelesen wurden und noch keine Dauerkopie haben.</numerusform>
            <numerusform>Dateien, die mindestens %Ln-mal gelesen wurden und noch keine Dauerkopie haben.</numerusform>
        </translation>
    </message>
    <message>
        <source>A copy goes to another cassette, in another archiver if one has room. It is never recycled.</source>
        <translation>Eine Kopie kommt auf eine andere Kassette, in einem anderen Archivierer, falls einer Platz hat. Sie wird nie überschrieben.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Reads</source>
        <translation>Gelesen</translation>
    </message>
    <message>
        <source>Copies on</source>
        <translation>Kopien auf</translation>
    </message>
</context>
<context>
    <name>tapeyard::RequestsPage</name>
    <message>
        <source>&amp;Raise</source>
        <translation>&amp;Vorziehen</translation>
    </message>
    <message>
        <source>&amp;Cancel…</source>
        <translation>&amp;Abbrechen…</translation>
    </message>
    <message>
        <source>Show its cassette on the &amp;Floor</source>
        <translation>Ihre Kassette in der &amp;Halle zeigen</translation>
    </message>
    <message>
        <source>Cancel…</source>
        <translation>Abbrechen…</translation>
    </message>
    <message>
        <source>Show on the Floor</source>
        <translation>In der Halle zeigen</translation>
    </message>
    <message>
        <source>Serve it before all others in its archiver</source>
        <translation>Vor allen anderen in ihrem Archivierer bedienen</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>replica</source>
        <translation>Replikat</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Cassette</source>
        <translation>Kassette</translation>
    </message>
    <message>
        <source>Where it stands</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>copy</source>
        <translation>Kopie</translation>
    </message>
    <message>
        <source>job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Raised, and waits: %1</source>
        <translation>Vorgezogen, wartet: %1</translation>
    </message>
    <message>
        <source>Waits: %1</source>
        <translation>Wartet: %1</translation>
    </message>
    <message>
        <source>%L1 being served</source>
        <translation>%L1 in Arbeit</translation>
    </message>
    <message>
        <source>%L1 waiting</source>
        <translation>%L1 wartend</translation>
    </message>
    <message>
        <source>the oldest for %1</source>
        <translation>die älteste seit %1</translation>
    </message>
    <message>
        <source>No request is open at this moment.</source>
        <translation>Zurzeit ist keine Anfrage offen.</translation>
    </message>
    <message>
        <source>Select a request on the Requests screen first.</source>
        <translation>Wählen Sie zuerst in der Ansicht „Anfragen“ eine Anfrage.</translation>
    </message>
    <message>
        <source>A drive has begun on it.</source>
        <translation>Ein Laufwerk hat damit begonnen.</translation>
    </message>
    <message>
        <source>This is the engine&apos;s own request.</source>
        <translation>Dies ist eine eigene Anfrage der Engine.</translation>
    </message>
    <message>
        <source>It is raised.</source>
        <translation>Sie ist vorgezogen.</translation>
    </message>
    <message>
        <source>It has no cassette.</source>
        <translation>Sie hat keine Kassette.</translation>
    </message>
    <message>
        <source>Cancel the request</source>
        <translation>Anfrage abbrechen</translation>
    </message>
    <message>
        <source>%1 will not be read for request %2.</source>
        <translation>%1 wird für Anfrage %2 nicht gelesen.</translation>
    </message>
    <message>
        <source>Do not read it</source>
        <translation>Nicht lesen</translation>
    </message>
    <message>
        <source>%L1 finished</source>
        <translation>%L1 beendet</translation>
    </message>
    <message>
        <source>the last %L1 that finished</source>
        <translation>die letzten %L1 beendeten</translation>
    </message>
    <message>
        <source>It has finished.</source>
        <translation>Sie ist beendet.</translation>
    </message>
    <message>
        <source>Search for a file&apos;s name</source>
        <translation>Nach einem Dateinamen suchen</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Finished in %1</source>
        <translation>Beendet in %1</translation>
    </message>
    <message>
        <source>Finished from the cache</source>
        <translation>Aus dem Cache beendet</translation>
    </message>
    <message>
        <source>Up to this moment, no file of such a name has been requested.</source>
        <translation>Bis zu diesem Zeitpunkt wurde keine Datei dieses Namens angefragt.</translation>
    </message>
    <message>
        <source>%L1 waiting in the program in control</source>
        <translation>%L1 wartend im steuernden Programm</translation>
    </message>
    <message>
        <source>mean %1, longest %2</source>
        <translation>Mittel %1, längste %2</translation>
    </message>
    <message>
        <source>No file of such a name is among the latest recalls.</source>
        <translation>Unter den zuletzt zurückgeholten Dateien ist keine mit einem solchen Namen.</translation>
    </message>
    <message>
        <source>Tapeyard&apos;s recalls show here. Its other jobs are on the Files screen.</source>
        <translation>Hier erscheint, was Tapeyard zurückholt. Seine übrigen Aufträge stehen unter Dateien.</translation>
    </message>
    <message>
        <source>Replay &gt; Go to end searches the whole run.</source>
        <translation>Wiedergabe &gt; Zum Ende durchsucht den ganzen Lauf.</translation>
    </message>
</context>
<context>
    <name>tapeyard::RunOpener</name>
    <message>
        <source>Reading the site and its requests…</source>
        <translation>Die Anlage und ihre Anfragen werden gelesen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Cannot open</source>
        <translation>Öffnen nicht möglich</translation>
    </message>
    <message>
        <source>Skip bad rows</source>
        <translation>Fehlerhafte Zeilen überspringen</translation>
    </message>
    <message>
        <source>Name the encoding</source>
        <translation>Kodierung angeben</translation>
    </message>
    <message>
        <source>There is not enough memory for this site and its requests.</source>
        <translation>Für diese Anlage und ihre Anfragen reicht der Arbeitsspeicher nicht.</translation>
    </message>
</context>
<context>
    <name>tapeyard::SecondLayoutView</name>
    <message>
        <source>&amp;Make the copies…</source>
        <translation>&amp;Kopien anlegen…</translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>Kategorien</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>The files of %1 are copied to cassettes of their own. Each category needs a labelled cassette that is empty, or that it has already.</source>
        <translation>Die Dateien von %1 werden auf eigene Kassetten kopiert. Jede Kategorie braucht eine initialisierte Kassette, die leer ist oder ihr schon gehört.</translation>
    </message>
    <message>
        <source>Where the shares come from</source>
        <translation>Woher die Anteile kommen</translation>
    </message>
    <message>
        <source>Shares typed in here</source>
        <translation>Hier eingegebene Anteile</translation>
    </message>
    <message>
        <source>This site&apos;s catalogue</source>
        <translation>Katalog dieser Anlage</translation>
    </message>
    <message>
        <source>What to copy</source>
        <translation>Was kopiert wird</translation>
    </message>
    <message>
        <source>The best within a budget</source>
        <translation>Das Beste im Budget</translation>
    </message>
    <message>
        <source>The first categories</source>
        <translation>Die ersten Kategorien</translation>
    </message>
    <message>
        <source>Re-lay a safety copy</source>
        <translation>Sicherungskopie umordnen</translation>
    </message>
    <message>
        <source>Second layout</source>
        <translation>Zweite Anordnung</translation>
    </message>
    <message>
        <source>Data in order of time is slow to read by category. Small categories are cheap to copy to cassettes of their own.</source>
        <translation>Daten in zeitlicher Folge lassen sich nach Kategorie nur langsam lesen. Kleine Kategorien sind billig auf eigene Kassetten zu kopieren.</translation>
    </message>
    <message>
        <source>Only a real or virtual library has a catalogue.</source>
        <translation>Nur eine echte oder virtuelle Bibliothek hat einen Katalog.</translation>
    </message>
    <message>
        <source>Plan from this site&apos;s catalogue first.</source>
        <translation>Planen Sie zuerst mit dem Katalog dieser Anlage.</translation>
    </message>
    <message>
        <source>The plan copies nothing.</source>
        <translation>Der Plan kopiert nichts.</translation>
    </message>
</context>
<context>
    <name>tapeyard::SectionTable</name>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Select a row first.</source>
        <translation>Wählen Sie zuerst eine Zeile.</translation>
    </message>
</context>
<context>
    <name>tapeyard::SettingsDialog</name>
    <message>
        <source>&amp;Notify the desktop of each new alarm</source>
        <translation>&amp;Desktop über jeden neuen Alarm benachrichtigen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>&amp;Policy</source>
        <translation>&amp;Strategie</translation>
    </message>
    <message>
        <source>A&amp;larms and history</source>
        <translation>A&amp;larme und Verlauf</translation>
    </message>
    <message>
        <source>&amp;This console</source>
        <translation>Diese &amp;Konsole</translation>
    </message>
    <message>
        <source>For the log</source>
        <translation>Für das Protokoll</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>An&amp;wenden</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>&amp;Grund</translation>
    </message>
    <message>
        <source>&amp;Send a test alarm</source>
        <translation>&amp;Testalarm senden</translation>
    </message>
    <message>
        <source>These are yours, whichever real site is open. A simulated site sends nothing.</source>
        <translation>Dies sind Ihre eigenen Einstellungen für jede reale Anlage. Eine simulierte Anlage sendet nichts.</translation>
    </message>
    <message>
        <source>&amp;Command for each new alarm</source>
        <translation>&amp;Befehl für jeden neuen Alarm</translation>
    </message>
    <message>
        <source>It runs without a shell. {priority}, {key}, {text} and {site} are filled in.</source>
        <translation>Er läuft ohne Shell. {priority}, {key}, {text} und {site} werden eingesetzt.</translation>
    </message>
    <message>
        <source>Prometheus &amp;metrics file</source>
        <translation>Datei für Prometheus-&amp;Metriken</translation>
    </message>
    <message>
        <source>It is replaced every 15 seconds.</source>
        <translation>Sie wird alle 15 Sekunden ersetzt.</translation>
    </message>
    <message>
        <source>Tick the box or give a command first.</source>
        <translation>Setzen Sie zuerst den Haken oder geben Sie einen Befehl an.</translation>
    </message>
    <message>
        <source>Changes apply at once, are logged, and last until the site file&apos;s own value changes. Migration and replication run only under automatic control.</source>
        <translation>Änderungen gelten sofort, werden protokolliert und bleiben, bis sich der Wert in der Anlagendatei ändert. Migration und Replikation laufen nur bei automatischer Steuerung.</translation>
    </message>
    <message>
        <source>Changes apply from this moment of the run, and are logged. The site file stays as it is.</source>
        <translation>Änderungen gelten ab diesem Zeitpunkt des Laufs und werden protokolliert. Die Anlagendatei bleibt unverändert.</translation>
    </message>
    <message>
        <source>To be changed: %1</source>
        <translation>Wird geändert: %1</translation>
    </message>
</context>
<context>
    <name>tapeyard::ShelveDialog</name>
    <message numerus="yes">
        <source>Shelve %Ln alarm(s)</source>
        <translation>
            <numerusform>%Ln Alarm zurückstellen</numerusform>
            <numerusform>%Ln Alarme zurückstellen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hour(s)</source>
        <translation>
            <numerusform>%Ln Stunde</numerusform>
            <numerusform>%Ln Stunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <translation>
            <numerusform>%Ln Tag</numerusform>
            <numerusform>%Ln Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>For whoever has the next shift</source>
        <translation>Für die nächste Schicht</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>Zurückstellen</translation>
    </message>
    <message>
        <source>A shelved alarm does not count, and is not shown on the Floor. If its cause is still there when the time is up, it must be acknowledged again.</source>
        <translation>Ein zurückgestellter Alarm zählt nicht und erscheint nicht in der Halle. Besteht seine Ursache nach Ablauf der Zeit noch, muss er erneut quittiert werden.</translation>
    </message>
    <message>
        <source>&amp;For</source>
        <translation>&amp;Für</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>&amp;Grund</translation>
    </message>
</context>
<context>
    <name>tapeyard::SiteEditor</name>
    <message>
        <source>New site</source>
        <translation>Neue Anlage</translation>
    </message>
    <message>
        <source>Archivers</source>
        <translation>Archivierer</translation>
    </message>
    <message>
        <source>Archivers, row %1</source>
        <translation>Archivierer, Zeile %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>Fächer</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Laufwerke</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Schleusen</translation>
    </message>
    <message>
        <source>Wagons; with none, the archivers form a chain</source>
        <translation>Wagen; ohne Angabe bilden die Archivierer eine Kette</translation>
    </message>
    <message>
        <source>Wagons, row %1</source>
        <translation>Wagen, Zeile %1</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>New simulated site</source>
        <translation>Neue simulierte Anlage</translation>
    </message>
    <message>
        <source>Edit the simulated site</source>
        <translation>Simulierte Anlage bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Save and open…</source>
        <translation>&amp;Speichern und öffnen…</translation>
    </message>
    <message>
        <source>Timed events are kept. Comments are not, so save a commented file under a new name.</source>
        <translation>Geplante Ereignisse bleiben erhalten, Kommentare nicht. Speichern Sie eine kommentierte Datei daher unter neuem Namen.</translation>
    </message>
    <message>
        <source>Save the site</source>
        <translation>Anlage speichern</translation>
    </message>
    <message>
        <source>Sites (*.toml)</source>
        <translation>Anlagen (*.toml)</translation>
    </message>
    <message>
        <source>Drive model</source>
        <translation>Laufwerksmodell</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Rate of requests</source>
        <translation>Anfragerate</translation>
    </message>
    <message>
        <source>Number of requests</source>
        <translation>Anzahl der Anfragen</translation>
    </message>
    <message>
        <source>Disk cache</source>
        <translation>Platten-Cache</translation>
    </message>
    <message>
        <source>Wagon&apos;s trip</source>
        <translation>Wagenfahrt</translation>
    </message>
    <message>
        <source>The file&apos;s other keys</source>
        <translation>Weitere Schlüssel der Datei</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>etwa %1</translation>
    </message>
    <message>
        <source>the default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>The site</source>
        <translation>Die Anlage</translation>
    </message>
    <message numerus="yes">
        <source>%Ln archiver(s)</source>
        <translation>
            <numerusform>%Ln Archivierer</numerusform>
            <numerusform>%Ln Archivierer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln slot(s)</source>
        <translation>
            <numerusform>%Ln Fach</numerusform>
            <numerusform>%Ln Fächer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln drive(s)</source>
        <translation>
            <numerusform>%Ln Laufwerk</numerusform>
            <numerusform>%Ln Laufwerke</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln wagon(s)</source>
        <translation>
            <numerusform>%Ln Wagen</numerusform>
            <numerusform>%Ln Wagen</numerusform>
        </translation>
    </message>
    <message>
        <source>room for %1</source>
        <translation>Platz für %1</translation>
    </message>
    <message>
        <source>Robot&apos;s time to a cassette</source>
        <translation>Fahrzeit des Roboters zur Kassette</translation>
    </message>
    <message>
        <source>Robot&apos;s time to carry it</source>
        <translation>Fahrzeit des Roboters mit ihr</translation>
    </message>
</context>
<context>
    <name>tapeyard::SiteTitle</name>
    <message>
        <source>REPLAY · simulated</source>
        <translation>WIEDERGABE · simuliert</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>SIMULIERT</translation>
    </message>
    <message>
        <source>THE PAST</source>
        <translation>VERGANGENHEIT</translation>
    </message>
    <message>
        <source>LIVE · watching</source>
        <translation>LIVE · beobachtet</translation>
    </message>
    <message>
        <source>LIVE · in control</source>
        <translation>LIVE · steuert</translation>
    </message>
    <message>
        <source>LIVE · automatic</source>
        <translation>LIVE · automatisch</translation>
    </message>
</context>
<context>
    <name>tapeyard::StartPage</name>
    <message>
        <source>Your own site</source>
        <translation>Ihre eigene Anlage</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Simulated examples</source>
        <translation>Simulierte Beispiele</translation>
    </message>
    <message>
        <source>The sites and traces that you open will be listed here.</source>
        <translation>Hier erscheinen die Anlagen und Traces, die Sie öffnen.</translation>
    </message>
</context>
<context>
    <name>tapeyard::StripingView</name>
    <message>
        <source>Upload from tape</source>
        <translation>Laden vom Band</translation>
    </message>
    <message>
        <source>Retrieval for playback</source>
        <translation>Abruf zur Wiedergabe</translation>
    </message>
    <message>
        <source>&amp;Export the order on tape…</source>
        <translation>Reihenfolge e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Fragment 3.1 is part 1 of subobject 3. The faint cells are those that the other side uses meanwhile.</source>
        <translation>Fragment 3.1 ist Teil 1 von Teilobjekt 3. Die blassen Zellen nutzt derweil die andere Seite.</translation>
    </message>
    <message>
        <source>Export the order on tape</source>
        <translation>Die Reihenfolge auf dem Band exportieren</translation>
    </message>
    <message>
        <source>order</source>
        <translation>reihenfolge</translation>
    </message>
    <message>
        <source>Staggered striping</source>
        <translation>Versetztes Striping</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>Der Plan</translation>
    </message>
    <message>
        <source>Order on tape: %1 …</source>
        <translation>Reihenfolge auf dem Band: %1 …</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Schreiben…</translation>
    </message>
    <message>
        <source>There is no plan for these figures.</source>
        <translation>Für diese Werte gibt es keinen Plan.</translation>
    </message>
</context>
<context>
    <name>tapeyard::TapePanel</name>
    <message>
        <source>Heat trend and tape map</source>
        <translation>Hitzeverlauf und Bandkarte</translation>
    </message>
    <message>
        <source>Heat, last %1</source>
        <translation>Hitze, letzte %1</translation>
    </message>
    <message>
        <source>peak %1</source>
        <translation>Spitze %1</translation>
    </message>
    <message>
        <source>Tape map</source>
        <translation>Bandkarte</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>blank</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>originals</source>
        <translation>Originale</translation>
    </message>
    <message>
        <source>where its data lies is not known</source>
        <translation>Lage der Daten unbekannt</translation>
    </message>
    <message>
        <source>%1 of replicas</source>
        <translation>%1 Replikate</translation>
    </message>
    <message>
        <source>replica zone</source>
        <translation>Replikatzone</translation>
    </message>
    <message>
        <source>Lasting copy of %1</source>
        <translation>Dauerkopie von %1</translation>
    </message>
    <message>
        <source>Replica of %1</source>
        <translation>Replikat von %1</translation>
    </message>
    <message>
        <source>%1 at %2, heat %3</source>
        <translation>%1 bei %2, Hitze %3</translation>
    </message>
</context>
<context>
    <name>tapeyard::TimelineView</name>
    <message>
        <source>%1 / h</source>
        <translation>%1 / h</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Migrations</source>
        <translation>Migrationen</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>über %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>tapeyard::TuningForm</name>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Sets all that follows.</source>
        <translation>Setzt alles Folgende.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>Which waiting request is served next.</source>
        <translation>Welche wartende Anfrage als Nächstes bedient wird.</translation>
    </message>
    <message>
        <source>Dismount</source>
        <translation>Entladen</translation>
    </message>
    <message>
        <source>When a cassette leaves its drive.</source>
        <translation>Wann eine Kassette ihr Laufwerk verlässt.</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Effizienz</translation>
    </message>
    <message>
        <source>The share of a time slice in which data flows.</source>
        <translation>Der Anteil einer Zeitscheibe, in dem Daten fließen.</translation>
    </message>
    <message>
        <source>Foreground migration</source>
        <translation>Vordergrundmigration</translation>
    </message>
    <message>
        <source>A requested cassette may go to a free drive elsewhere.</source>
        <translation>Eine angefragte Kassette darf in ein freies Laufwerk anderswo.</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>How that drive is chosen.</source>
        <translation>Wie dieses Laufwerk gewählt wird.</translation>
    </message>
    <message>
        <source>Foreground reach</source>
        <translation>Reichweite Vordergrund</translation>
    </message>
    <message>
        <source>The most wagons on its way.</source>
        <translation>Höchstzahl der Wagen auf ihrem Weg.</translation>
    </message>
    <message>
        <source>Background migration</source>
        <translation>Hintergrundmigration</translation>
    </message>
    <message>
        <source>Idle machines even out heat and free slots.</source>
        <translation>Untätige Maschinen gleichen Hitze und freie Fächer aus.</translation>
    </message>
    <message>
        <source>Emphasis</source>
        <translation>Schwerpunkt</translation>
    </message>
    <message>
        <source>Which imbalance is mended first.</source>
        <translation>Welches Ungleichgewicht zuerst behoben wird.</translation>
    </message>
    <message>
        <source>Background reach</source>
        <translation>Reichweite Hintergrund</translation>
    </message>
    <message>
        <source>Heat threshold</source>
        <translation>Hitzeschwelle</translation>
    </message>
    <message>
        <source>The difference in heat that starts it.</source>
        <translation>Der Hitzeunterschied, der dies auslöst.</translation>
    </message>
    <message>
        <source>Slot threshold</source>
        <translation>Fächerschwelle</translation>
    </message>
    <message>
        <source>The difference in free slots that starts it.</source>
        <translation>Der Unterschied an freien Fächern, der sie auslöst.</translation>
    </message>
    <message>
        <source>Replication</source>
        <translation>Replikation</translation>
    </message>
    <message>
        <source>Hot files are copied from the cache, if the site has one.</source>
        <translation>Heiße Dateien werden aus dem Cache kopiert, falls die Anlage einen hat.</translation>
    </message>
    <message>
        <source>Hot after</source>
        <translation>Heiß nach</translation>
    </message>
    <message>
        <source>The reads that make a file hot.</source>
        <translation>So viele Lesezugriffe machen eine Datei heiß.</translation>
    </message>
    <message>
        <source>Long queue</source>
        <translation>Lange Warteschlange</translation>
    </message>
    <message>
        <source>Waiting requests for each working drive.</source>
        <translation>Wartende Anfragen je betriebsbereitem Laufwerk.</translation>
    </message>
    <message>
        <source>Heat imbalance</source>
        <translation>Ungleiche Hitze</translation>
    </message>
    <message>
        <source>The hottest archiver against the mean.</source>
        <translation>Der heißeste Archivierer im Verhältnis zum Mittel.</translation>
    </message>
    <message>
        <source>Free slots</source>
        <translation>Freie Fächer</translation>
    </message>
    <message>
        <source>Fewer in the whole site raise an alarm. 0 turns it off.</source>
        <translation>Weniger in der ganzen Anlage lösen einen Alarm aus. 0 schaltet ihn ab.</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>How long those three must last, as in 5min.</source>
        <translation>Wie lange diese drei andauern müssen, etwa 5min.</translation>
    </message>
    <message>
        <source>Stuck move</source>
        <translation>Bewegung hängt</translation>
    </message>
    <message>
        <source>How long a move may get no further.</source>
        <translation>Wie lange eine Bewegung stocken darf.</translation>
    </message>
    <message>
        <source>Keep the history for</source>
        <translation>Verlauf aufbewahren</translation>
    </message>
    <message>
        <source>Of a real site, as in 90d. Older entries are deleted for good.</source>
        <translation>Für eine reale Anlage, etwa 90d. Ältere Einträge werden endgültig gelöscht.</translation>
    </message>
    <message>
        <source>In a site file: %1</source>
        <translation>In der Anlagendatei: %1</translation>
    </message>
</context>
<context>
    <name>tapeyard::WallBoard</name>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartend</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Drives loaded</source>
        <translation>Laufwerke geladen</translation>
    </message>
    <message>
        <source>%L1 / %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Accesses, last hour</source>
        <translation>Zugriffe, letzte Stunde</translation>
    </message>
    <message>
        <source>Drives busy</source>
        <translation>Laufwerke aktiv</translation>
    </message>
    <message>
        <source>All movement is stopped.</source>
        <translation>Alle Bewegungen sind gestoppt.</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>Alarms may be missing</source>
        <translation>Alarme fehlen möglicherweise</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>Keine Alarme</translation>
    </message>
    <message>
        <source>%1 is out of service</source>
        <translation>%1 ist außer Betrieb</translation>
    </message>
</context>
<context>
    <name>tapeyard::WallWindow</name>
    <message>
        <source>Tapeyard wall</source>
        <translation>Tapeyard-Wandanzeige</translation>
    </message>
    <message>
        <source>NO DATA</source>
        <translation>KEINE DATEN</translation>
    </message>
    <message>
        <source>Opening the site…</source>
        <translation>Die Anlage wird geöffnet…</translation>
    </message>
    <message>
        <source>Trying again. %1</source>
        <translation>Neuer Versuch. %1</translation>
    </message>
    <message>
        <source>STALE DATA</source>
        <translation>VERALTETE DATEN</translation>
    </message>
    <message>
        <source>Nothing has come for %1.</source>
        <translation>Seit %1 kam nichts an.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln archiver(s)</source>
        <translation>
            <numerusform>%Ln Archivierer</numerusform>
            <numerusform>%Ln Archivierer</numerusform>
        </translation>
    </message>
    <message>
        <source>Not read yet: %1. Still trying.</source>
        <translation>Noch nicht gelesen: %1. Weitere Versuche laufen.</translation>
    </message>
    <message>
        <source>Last read %1 ago: %2. Still trying.</source>
        <translation>Zuletzt vor %1 gelesen: %2. Weitere Versuche laufen.</translation>
    </message>
    <message>
        <source>This display only watches. Press Escape to close it.</source>
        <translation>Diese Anzeige beobachtet nur. Escape schließt sie.</translation>
    </message>
</context>
<context>
    <name>tapeyard::WhatIfActions</name>
    <message>
        <source>Simulate &amp;failure</source>
        <translation>&amp;Ausfall simulieren</translation>
    </message>
    <message>
        <source>&amp;Drain archiver</source>
        <translation>Archivierer rä&amp;umen</translation>
    </message>
    <message>
        <source>&amp;Add archiver…</source>
        <translation>Archivierer &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Add an empty archiver, with a wagon to one that is there</source>
        <translation>Einen leeren Archivierer hinzufügen, mit einem Wagen zu einem vorhandenen</translation>
    </message>
    <message>
        <source>This is for simulated sites.</source>
        <translation>Dies gilt nur für simulierte Anlagen.</translation>
    </message>
    <message>
        <source>Simulate &amp;repair</source>
        <translation>Re&amp;paratur simulieren</translation>
    </message>
    <message>
        <source>Repair robot</source>
        <translation>Roboter reparieren</translation>
    </message>
    <message>
        <source>Fail robot</source>
        <translation>Roboterausfall</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Simulate failure</source>
        <translation>Ausfall simulieren</translation>
    </message>
    <message>
        <source>Select a drive, a wagon or an archiver first.</source>
        <translation>Wählen Sie zuerst ein Laufwerk, einen Wagen oder einen Archivierer.</translation>
    </message>
    <message>
        <source>Stop &amp;draining</source>
        <translation>Rä&amp;umung beenden</translation>
    </message>
    <message>
        <source>Stop draining</source>
        <translation>Räumung beenden</translation>
    </message>
    <message>
        <source>Drain</source>
        <translation>Räumen</translation>
    </message>
    <message>
        <source>Let the archiver take cassettes again</source>
        <translation>Den Archivierer wieder Kassetten aufnehmen lassen</translation>
    </message>
    <message>
        <source>Move all its cassettes to other archivers</source>
        <translation>Alle seine Kassetten in andere Archivierer bewegen</translation>
    </message>
    <message>
        <source>No wagon leads from this archiver.</source>
        <translation>Von diesem Archivierer führt kein Wagen weg.</translation>
    </message>
    <message>
        <source>Select an archiver first.</source>
        <translation>Wählen Sie zuerst einen Archivierer.</translation>
    </message>
    <message>
        <source>Drain archiver</source>
        <translation>Archivierer räumen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s) will stay in %1, being pinned or having no free slot to go to. Add an archiver to make room.</source>
        <translation>
            <numerusform>%Ln Kassette bleibt in %1, weil sie angeheftet ist oder kein freies Fach findet. Fügen Sie einen Archivierer hinzu, um Platz zu schaffen.</numerusform>
            <numerusform>%Ln Kassetten bleiben in %1, weil sie angeheftet sind oder kein freies Fach finden. Fügen Sie einen Archivierer hinzu, um Platz zu schaffen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Drain anyway</source>
        <translation>Trotzdem räumen</translation>
    </message>
</context>
<context>
    <name>tapeyard::WorkloadPage</name>
    <message>
        <source>&amp;Analyse a trace…</source>
        <translation>&amp;Trace analysieren…</translation>
    </message>
    <message>
        <source>Columns and &amp;options…</source>
        <translation>Spalten und &amp;Optionen…</translation>
    </message>
    <message>
        <source>Analyse this &amp;site&apos;s requests</source>
        <translation>Anfragen &amp;dieser Anlage analysieren</translation>
    </message>
    <message>
        <source>Ca&amp;ncel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>Export a &amp;PDF report…</source>
        <translation>&amp;PDF-Bericht exportieren…</translation>
    </message>
    <message>
        <source>Open a site, or a trace by itself, to have its requests explained.</source>
        <translation>Öffnen Sie eine Anlage oder nur einen Trace, um sich die Anfragen erklären zu lassen.</translation>
    </message>
    <message>
        <source>Analyse a trace…</source>
        <translation>Trace analysieren…</translation>
    </message>
    <message>
        <source>Columns and options…</source>
        <translation>Spalten und Optionen…</translation>
    </message>
    <message>
        <source>This site&apos;s requests</source>
        <translation>Anfragen dieser Anlage</translation>
    </message>
    <message>
        <source>PDF report…</source>
        <translation>PDF-Bericht…</translation>
    </message>
    <message>
        <source>Progress of the analysis</source>
        <translation>Fortschritt der Analyse</translation>
    </message>
    <message>
        <source>Workload</source>
        <translation>Arbeitslast</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>Die Analyse wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>workload</source>
        <translation>arbeitslast</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Der Bericht wird geschrieben…</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>Reading and analysing the requests…</source>
        <translation>Die Anfragen werden gelesen und analysiert…</translation>
    </message>
    <message>
        <source>As of %1.</source>
        <translation>Stand: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory for these requests.</source>
        <translation>Der Arbeitsspeicher reicht für diese Anfragen nicht aus.</translation>
    </message>
    <message>
        <source>These requests do not come from a trace.</source>
        <translation>Diese Anfragen stammen nicht aus einem Trace.</translation>
    </message>
    <message>
        <source>Open a site first.</source>
        <translation>Öffnen Sie zuerst eine Anlage.</translation>
    </message>
    <message>
        <source>Nothing is running.</source>
        <translation>Es läuft nichts.</translation>
    </message>
    <message>
        <source>Nothing has been analysed yet.</source>
        <translation>Es wurde noch nichts analysiert.</translation>
    </message>
    <message>
        <source>A report is being written.</source>
        <translation>Ein Bericht wird gerade geschrieben.</translation>
    </message>
</context>
<context>
    <name>tapeyard::WrapLane</name>
    <message>
        <source>reading %1, seeking %2</source>
        <translation>Lesen %1, Suchen %2</translation>
    </message>
    <message>
        <source>seeking %1</source>
        <translation>Suchen %1</translation>
    </message>
    <message>
        <source>reading %1</source>
        <translation>Lesen %1</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Wrap %1</source>
        <translation>Wrap %1</translation>
    </message>
    <message>
        <source>%1, file %2</source>
        <translation>%1, Datei %2</translation>
    </message>
    <message>
        <source>%1: %2, %3</source>
        <translation>%1: %2, %3</translation>
    </message>
</context>
<context>
    <name>tapeyard::WriteDatasetDialog</name>
    <message>
        <source>Write a dataset</source>
        <translation>Einen Datensatz schreiben</translation>
    </message>
    <message>
        <source>The Parquet files in the folder are copied to tape, and each wrap&apos;s worth is grouped by column. Those that the dataset has already are left out.</source>
        <translation>Die Parquet-Dateien im Ordner werden auf Band kopiert, und was einen Wrap füllt, wird nach Spalten gruppiert. Was der Datensatz schon hat, wird ausgelassen.</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>&amp;Schreiben</translation>
    </message>
    <message>
        <source>&amp;Dataset</source>
        <translation>&amp;Datensatz</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Aus</translation>
    </message>
    <message>
        <source>Say which folder holds the files.</source>
        <translation>Geben Sie an, welcher Ordner die Dateien enthält.</translation>
    </message>
</context>
<context>
    <name>tapeyard::live::LiveSession</name>
    <message>
        <source>The site changed shape at that moment, so nothing was done. Please try again.</source>
        <translation>Der Aufbau der Anlage hat sich gerade geändert, daher wurde nichts getan. Bitte versuchen Sie es erneut.</translation>
    </message>
</context>
<context>
    <name>tapeyard::live::RelayServer</name>
    <message>
        <source>The program in control is another version of Tapeyard.</source>
        <translation>Das steuernde Programm ist eine andere Version von Tapeyard.</translation>
    </message>
    <message>
        <source>The program in control ended before it had answered. The status shows how far it got.</source>
        <translation>Das steuernde Programm wurde beendet, bevor es geantwortet hat. Der Status zeigt, wie weit es kam.</translation>
    </message>
</context>
</TS>
