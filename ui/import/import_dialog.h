#pragma once

#include "ui/import/preview.h"

#include <QDialog>

class QLabel;
class QListWidget;

namespace batten::ui {

class BackgroundJob;
class OptionsForm;
class PreviewCanvas;
class PreviewTable;

/// Shows how a point table or a drawing was read, and lets the user correct each guess.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    explicit ImportDialog(io::ImportSource source, QWidget* parent = nullptr);

    /// A contour for each ticked curve, or one section of them all.
    std::vector<Study> studies() const;

    /// Whether the preview has yet to catch up with the options.
    bool reading() const;

private:
    void layOut();
    void read(const io::ImportOptions& options);
    void showPreview(ImportPreview preview);
    void listCurves(const ImportPreview& before);
    void listNotices();
    void showChoice();
    std::vector<bool> wanted() const;

    io::ImportSource source_;
    io::ImportOptions options_;
    std::shared_ptr<const ImportPreview> preview_ = std::make_shared<ImportPreview>();
    BackgroundJob* job_;
    PreviewCanvas* canvas_;
    PreviewTable* table_;
    OptionsForm* form_;
    QListWidget* curves_;
    QListWidget* notices_;
    QLabel* summary_;
    QPushButton* import_ = nullptr;
};

/// Runs the dialog. Returns no studies if it is cancelled.
std::vector<Study> importPoints(QWidget* parent, const io::ImportSource& source);

} // namespace batten::ui
