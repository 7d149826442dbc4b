#pragma once

#include "widgets/shared/desk.h"

#include <QLineEdit>

namespace tapeyard {

class Background;

/// The field that finds a barcode, a place or a file.
class Finder : public QLineEdit {
    Q_OBJECT

public:
    explicit Finder(Desk& desk, QWidget* parent = nullptr);

signals:
    void found(const tapeyard::Subject& subject);

private:
    void find();
    /// False if there is none of that name.
    bool findSimulatedFile(const QString& wanted);
    void takeDigest();
    void findArchivedFile(const QString& wanted);
    void showFile(const QString& name, CassetteId cassette);
    void sayNothingMatches(const QString& wanted);

    Desk& desk_;
    Background* searching_;
};

} // namespace tapeyard
