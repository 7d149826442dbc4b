<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>AlarmBook</name>
    <message numerus="yes">
        <source>Cleared %Ln alarm(s).</source>
        <translation>
            <numerusform>Cleared %Ln alarm.</numerusform>
            <numerusform>Cleared %Ln alarms.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Shelved %Ln alarm(s) for %1.</source>
        <translation>
            <numerusform>Shelved %Ln alarm for %1.</numerusform>
            <numerusform>Shelved %Ln alarms for %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took %Ln alarm(s) off the shelf.</source>
        <translation>
            <numerusform>Took %Ln alarm off the shelf.</numerusform>
            <numerusform>Took %Ln alarms off the shelf.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Acknowledged %Ln alarm(s).</source>
        <translation>
            <numerusform>Acknowledged %Ln alarm.</numerusform>
            <numerusform>Acknowledged %Ln alarms.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>CompareCommand</name>
    <message numerus="yes">
        <source>Means of %Ln seed(s), with 95 % confidence intervals.</source>
        <translation>
            <numerusform>Means of %Ln seed, with 95 % confidence intervals.</numerusform>
            <numerusform>Means of %Ln seeds, with 95 % confidence intervals.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Describer</name>
    <message numerus="yes">
        <source>%Ln request(s)</source>
        <translation>
            <numerusform>%Ln request</numerusform>
            <numerusform>%Ln requests</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln slot(s) free</source>
        <translation>
            <numerusform>%L1 of %Ln slot free</numerusform>
            <numerusform>%L1 of %Ln slots free</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>served %Ln request(s) in %1</source>
        <translation>
            <numerusform>served %Ln request in %1</numerusform>
            <numerusform>served %Ln requests in %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>cleaning cassette, %Ln use(s) left</source>
        <translation>
            <numerusform>cleaning cassette, %Ln use left</numerusform>
            <numerusform>cleaning cassette, %Ln uses left</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s) left</source>
        <translation>
            <numerusform>%Ln cassette left</numerusform>
            <numerusform>%Ln cassettes left</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>took replicas of %Ln hot file(s)</source>
        <translation>
            <numerusform>took replicas of %Ln hot file</numerusform>
            <numerusform>took replicas of %Ln hot files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>took lasting copies of %Ln file(s)</source>
        <translation>
            <numerusform>took lasting copies of %Ln file</numerusform>
            <numerusform>took lasting copies of %Ln files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>gave up %Ln replica(s)</source>
        <translation>
            <numerusform>gave up %Ln replica</numerusform>
            <numerusform>gave up %Ln replicas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>had %Ln file(s) left uncopied</source>
        <translation>
            <numerusform>had %Ln file left uncopied</numerusform>
            <numerusform>had %Ln files left uncopied</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln file</numerusform>
            <numerusform>%Ln files</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>EventReader</name>
    <message numerus="yes">
        <source>%1 has %n drive(s), counted from 0</source>
        <translation>
            <numerusform>%1 has %n drive, counted from 0</numerusform>
            <numerusform>%1 has %n drives, counted from 0</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FrontDesk</name>
    <message numerus="yes">
        <source>Balancing was cut short after %Ln move(s).</source>
        <translation>
            <numerusform>Balancing was cut short after %Ln move.</numerusform>
            <numerusform>Balancing was cut short after %Ln moves.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Balancing moved %Ln cassette(s).</source>
        <translation>
            <numerusform>Balancing moved %Ln cassette.</numerusform>
            <numerusform>Balancing moved %Ln cassettes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LineReader</name>
    <message numerus="yes">
        <source>%1: %Ln bad row(s) skipped in all.</source>
        <translation>
            <numerusform>%1: %Ln bad row skipped in all.</numerusform>
            <numerusform>%1: %Ln bad rows skipped in all.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Lookout</name>
    <message numerus="yes">
        <source>More than %Ln request(s) wait for each working drive, most of them in %1.</source>
        <translation>
            <numerusform>More than %Ln request wait for each working drive, most of them in %1.</numerusform>
            <numerusform>More than %Ln requests wait for each working drive, most of them in %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Narrator</name>
    <message numerus="yes">
        <source>%n robot(s)</source>
        <translation>
            <numerusform>%n robot</numerusform>
            <numerusform>%n robots</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n wagon(s)</source>
        <translation>
            <numerusform>%n wagon</numerusform>
            <numerusform>%n wagons</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 had %n fewer free slot(s)</source>
        <translation>
            <numerusform>%1 had %n fewer free slot</numerusform>
            <numerusform>%1 had %n fewer free slots</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Orders</name>
    <message numerus="yes">
        <source>%1 has been cleaned; %2 has %Ln use(s) left.</source>
        <translation>
            <numerusform>%1 has been cleaned; %2 has %Ln use left.</numerusform>
            <numerusform>%1 has been cleaned; %2 has %Ln uses left.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Placer</name>
    <message numerus="yes">
        <source>; the trace names %Ln cassette(s)</source>
        <translation>
            <numerusform>; the trace names %Ln cassette</numerusform>
            <numerusform>; the trace names %Ln cassettes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RunLoader</name>
    <message numerus="yes">
        <source>%Ln file(s) with no size counted as %1 (workload.file_size).</source>
        <translation>
            <numerusform>%Ln file with no size counted as %1 (workload.file_size).</numerusform>
            <numerusform>%Ln files with no size counted as %1 (workload.file_size).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s) had no place in an inventory, and got a free slot.</source>
        <translation>
            <numerusform>%Ln cassette had no place in an inventory, and got a free slot.</numerusform>
            <numerusform>%Ln cassettes had no place in an inventory, and got a free slot.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ServerLog</name>
    <message numerus="yes">
        <source>%Ln line(s) of the log skipped: only a GET that was answered 200, with a size above 0, counts.</source>
        <translation>
            <numerusform>%Ln line of the log skipped: only a GET that was answered 200, with a size above 0, counts.</numerusform>
            <numerusform>%Ln lines of the log skipped: only a GET that was answered 200, with a size above 0, counts.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) of the log skipped: only a transfer that was completed counts.</source>
        <translation>
            <numerusform>%Ln line of the log skipped: only a transfer that was completed counts.</numerusform>
            <numerusform>%Ln lines of the log skipped: only a transfer that was completed counts.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SimulateCommand</name>
    <message numerus="yes">
        <source>%Ln request(s) could not be served: no cassette had room for the file.</source>
        <translation>
            <numerusform>%Ln request could not be served: no cassette had room for the file.</numerusform>
            <numerusform>%Ln requests could not be served: no cassette had room for the file.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s) could not be served: no working drive could be reached.</source>
        <translation>
            <numerusform>%Ln request could not be served: no working drive could be reached.</numerusform>
            <numerusform>%Ln requests could not be served: no working drive could be reached.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>StateBuilder</name>
    <message numerus="yes">
        <source>%1 does not report %Ln place(s); is a magazine out?</source>
        <translation>
            <numerusform>%1 does not report %Ln place; is a magazine out?</numerusform>
            <numerusform>%1 does not report %Ln places; is a magazine out?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>StatusTables</name>
    <message numerus="yes">
        <source>%Ln use(s) left</source>
        <translation>
            <numerusform>%Ln use left</numerusform>
            <numerusform>%Ln uses left</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TableTrace</name>
    <message numerus="yes">
        <source>the first %Ln row(s) hold no request, and were passed over.</source>
        <translation>
            <numerusform>the first %Ln row hold no request, and were passed over.</numerusform>
            <numerusform>the first %Ln rows hold no request, and were passed over.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Volumes</name>
    <message numerus="yes">
        <source>%Ln file(s) on %1 cannot be read, and no good copy is known.</source>
        <translation>
            <numerusform>%Ln file on %1 cannot be read, and no good copy is known.</numerusform>
            <numerusform>%Ln files on %1 cannot be read, and no good copy is known.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) on %1 cannot be read.</source>
        <translation>
            <numerusform>%Ln file on %1 cannot be read.</numerusform>
            <numerusform>%Ln files on %1 cannot be read.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>WorkloadSource</name>
    <message numerus="yes">
        <source>%1 and %Ln more file(s)</source>
        <translation>
            <numerusform>%1 and %Ln more file</numerusform>
            <numerusform>%1 and %Ln more files</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::AlarmNotifier</name>
    <message numerus="yes">
        <source>%1: %Ln new alarm(s)</source>
        <translation>
            <numerusform>%1: %Ln new alarm</numerusform>
            <numerusform>%1: %Ln new alarms</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::AlarmsPage</name>
    <message numerus="yes">
        <source>It has come and gone %Ln time(s), and clears after ten quiet minutes.</source>
        <translation>
            <numerusform>It has come and gone %Ln time, and clears after ten quiet minutes.</numerusform>
            <numerusform>It has come and gone %Ln times, and clears after ten quiet minutes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::BulkDialog</name>
    <message numerus="yes">
        <source>%Ln move(s), one after another, in about %1.</source>
        <translation>
            <numerusform>%Ln move, one after another, in about %1.</numerusform>
            <numerusform>%Ln moves, one after another, in about %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>You will be asked to empty the ports %Ln time(s).</source>
        <translation>
            <numerusform>You will be asked to empty the ports %Ln time.</numerusform>
            <numerusform>You will be asked to empty the ports %Ln times.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Start %Ln move(s)</source>
        <translation>
            <numerusform>&amp;Start %Ln move</numerusform>
            <numerusform>&amp;Start %Ln moves</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::CassettesPage</name>
    <message numerus="yes">
        <source>%Ln cassette(s)</source>
        <translation>
            <numerusform>%Ln cassette</numerusform>
            <numerusform>%Ln cassettes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::ComparePage</name>
    <message numerus="yes">
        <source>%Ln request(s)</source>
        <translation>
            <numerusform>%Ln request</numerusform>
            <numerusform>%Ln requests</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln run(s) done</source>
        <translation>
            <numerusform>%L1 of %Ln run done</numerusform>
            <numerusform>%L1 of %Ln runs done</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln run(s) done.</source>
        <translation>
            <numerusform>%Ln run done.</numerusform>
            <numerusform>%Ln runs done.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::ComparisonView</name>
    <message numerus="yes">
        <source>%1, simulated. Means of %Ln seed(s), with 95 % confidence intervals.</source>
        <translation>
            <numerusform>%1, simulated. Means of %Ln seed, with 95 % confidence intervals.</numerusform>
            <numerusform>%1, simulated. Means of %Ln seeds, with 95 % confidence intervals.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::ConditionBox</name>
    <message numerus="yes">
        <source>%Ln alarm(s), not acknowledged</source>
        <translation>
            <numerusform>%Ln alarm, not acknowledged</numerusform>
            <numerusform>%Ln alarms, not acknowledged</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln alarm(s), %1 not acknowledged</source>
        <translation>
            <numerusform>%Ln alarm, %1 not acknowledged</numerusform>
            <numerusform>%Ln alarms, %1 not acknowledged</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln alarm(s), acknowledged</source>
        <translation>
            <numerusform>%Ln alarm, acknowledged</numerusform>
            <numerusform>%Ln alarms, acknowledged</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::ConnectDialog</name>
    <message numerus="yes">
        <source>%Ln slot(s)</source>
        <translation>
            <numerusform>%Ln slot</numerusform>
            <numerusform>%Ln slots</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln drive(s)</source>
        <translation>
            <numerusform>%Ln drive</numerusform>
            <numerusform>%Ln drives</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln port(s)</source>
        <translation>
            <numerusform>%Ln port</numerusform>
            <numerusform>%Ln ports</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::DataActions</name>
    <message numerus="yes">
        <source>Wrote %Ln request(s). To replay them, open %1 and then the trace.</source>
        <translation>
            <numerusform>Wrote %Ln request. To replay them, open %1 and then the trace.</numerusform>
            <numerusform>Wrote %Ln requests. To replay them, open %1 and then the trace.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::FilesPage</name>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln file</numerusform>
            <numerusform>%Ln files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln labelled cassette(s)</source>
        <translation>
            <numerusform>%Ln labelled cassette</numerusform>
            <numerusform>%Ln labelled cassettes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::FloorActions</name>
    <message numerus="yes">
        <source>%Ln free</source>
        <translation>
            <numerusform>%Ln free</numerusform>
            <numerusform>%Ln free</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::FloorPage</name>
    <message numerus="yes">
        <source>%Ln archiver(s)</source>
        <translation>
            <numerusform>%Ln archiver</numerusform>
            <numerusform>%Ln archivers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s)</source>
        <translation>
            <numerusform>%Ln cassette</numerusform>
            <numerusform>%Ln cassettes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln free slot(s)</source>
        <translation>
            <numerusform>%Ln free slot</numerusform>
            <numerusform>%Ln free slots</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::HistoryPage</name>
    <message numerus="yes">
        <source>%Ln line(s), the newest first</source>
        <translation>
            <numerusform>%Ln line, the newest first</numerusform>
            <numerusform>%Ln lines, the newest first</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %Ln line(s) to %1.</source>
        <translation>
            <numerusform>Wrote %Ln line to %1.</numerusform>
            <numerusform>Wrote %Ln lines to %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::ImportDialog</name>
    <message numerus="yes">
        <source>It is read together with %Ln more file(s).</source>
        <translation>
            <numerusform>It is read together with %Ln more file.</numerusform>
            <numerusform>It is read together with %Ln more files.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::JobList</name>
    <message numerus="yes">
        <source>%L1 of %Ln cassette(s)</source>
        <translation>
            <numerusform>%L1 of %Ln cassette</numerusform>
            <numerusform>%L1 of %Ln cassettes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln file(s)</source>
        <translation>
            <numerusform>%L1 of %Ln file</numerusform>
            <numerusform>%L1 of %Ln files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s)…</source>
        <translation>
            <numerusform>%Ln problem…</numerusform>
            <numerusform>%Ln problems…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::PastPanel</name>
    <message numerus="yes">
        <source>Last %Ln day(s)</source>
        <translation>
            <numerusform>Last %Ln day</numerusform>
            <numerusform>Last %Ln days</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::ReplayPanel</name>
    <message numerus="yes">
        <source>Branched at %1 by %Ln action(s)</source>
        <translation>
            <numerusform>Branched at %1 by %Ln action</numerusform>
            <numerusform>Branched at %1 by %Ln actions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s)</source>
        <translation>
            <numerusform>%Ln request</numerusform>
            <numerusform>%Ln requests</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::ReplaySession</name>
    <message numerus="yes">
        <source>The run branches here, so your %Ln later action(s) no longer happen.</source>
        <translation>
            <numerusform>The run branches here, so your %Ln later action no longer happen.</numerusform>
            <numerusform>The run branches here, so your %Ln later actions no longer happen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::ReplicateDialog</name>
    <message numerus="yes">
        <source>Those that have been read at least %Ln time(s), and have no lasting copy yet.</source>
        <translation>
            <numerusform>Those that have been read at least %Ln time, and have no lasting copy yet.</numerusform>
            <numerusform>Those that have been read at least %Ln times, and have no lasting copy yet.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::ShelveDialog</name>
    <message numerus="yes">
        <source>Shelve %Ln alarm(s)</source>
        <translation>
            <numerusform>Shelve %Ln alarm</numerusform>
            <numerusform>Shelve %Ln alarms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hour(s)</source>
        <translation>
            <numerusform>%Ln hour</numerusform>
            <numerusform>%Ln hours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <translation>
            <numerusform>%Ln day</numerusform>
            <numerusform>%Ln days</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::SiteEditor</name>
    <message numerus="yes">
        <source>%Ln archiver(s)</source>
        <translation>
            <numerusform>%Ln archiver</numerusform>
            <numerusform>%Ln archivers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln slot(s)</source>
        <translation>
            <numerusform>%Ln slot</numerusform>
            <numerusform>%Ln slots</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln drive(s)</source>
        <translation>
            <numerusform>%Ln drive</numerusform>
            <numerusform>%Ln drives</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln wagon(s)</source>
        <translation>
            <numerusform>%Ln wagon</numerusform>
            <numerusform>%Ln wagons</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::WallWindow</name>
    <message numerus="yes">
        <source>%Ln archiver(s)</source>
        <translation>
            <numerusform>%Ln archiver</numerusform>
            <numerusform>%Ln archivers</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::WhatIfActions</name>
    <message numerus="yes">
        <source>%Ln cassette(s) will stay in %1, being pinned or having no free slot to go to. Add an archiver to make room.</source>
        <translation>
            <numerusform>%Ln cassette will stay in %1, being pinned or having no free slot to go to. Add an archiver to make room.</numerusform>
            <numerusform>%Ln cassettes will stay in %1, being pinned or having no free slot to go to. Add an archiver to make room.</numerusform>
        </translation>
    </message>
</context>
</TS>
