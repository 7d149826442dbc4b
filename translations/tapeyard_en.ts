<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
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
    <name>RunLoader</name>
    <message numerus="yes">
        <source>%Ln cassette(s) that the inventory lacks went to archivers with room.</source>
        <translation>
            <numerusform>%Ln cassette that the inventory lacks went to archivers with room.</numerusform>
            <numerusform>%Ln cassettes that the inventory lacks went to archivers with room.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) with no size counted as %1 (workload.file_size).</source>
        <translation>
            <numerusform>%Ln file with no size counted as %1 (workload.file_size).</numerusform>
            <numerusform>%Ln files with no size counted as %1 (workload.file_size).</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SimulateCommand</name>
    <message numerus="yes">
        <source>%Ln request(s) could not be served: no wagons lead from the cassette to a drive.</source>
        <translation>
            <numerusform>%Ln request could not be served: no wagons lead from the cassette to a drive.</numerusform>
            <numerusform>%Ln requests could not be served: no wagons lead from the cassette to a drive.</numerusform>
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
</TS>
