#pragma once

#include "core/base/progress.h"
#include "core/project/project.h"
#include "ui/widgets/drawing.h"

namespace batten::io {
struct ImportSource;
} // namespace batten::io

namespace batten::ui {

class Document;
class Editor;
class Report;

/// One tab of a study, with its part of the report.
struct StudyPage {
    QString title;
    std::function<Editor*(Document& document, const Study& study)> makeEditor;
    /// Runs off the UI thread, under the study's chapter heading. An Error that it throws is
    /// printed in the report after what it has added. May be empty.
    std::function<void(Report& report, const Study& study, const Project& project,
                       const Progress& progress)>
        report;
    /// Its page of the manual, if not the one named after the study's kind.
    QString manualPage;
};

/// All that the shell knows of one kind of study.
struct StudyKind {
    std::string_view kind;
    QString title; ///< Such as "Beam"; also the name of a new study.
    QString icon;
    /// A new study. The shell names it, and adds the library materials that it refers to.
    std::function<Study()> makeNew;
    /// A quick picture for a card on the start page, about 210 by 100 pixels. May throw Error.
    std::function<Figure(const Study& study, const Project& project)> thumbnail;
    std::vector<StudyPage> pages;
    /// A study begun from a file that is no project and no point file, such as a blueprint;
    /// nothing if the file is not for this kind. May throw Error, and may be empty.
    std::function<std::optional<Study>(const QString& path)> fromFile;
};

/// Shows the import dialog. Returns a study for each curve, or none if cancelled.
using Importer = std::function<std::vector<Study>(QWidget* parent, const io::ImportSource& source)>;

/// The parts that a window is made of.
struct Workbench {
    std::vector<StudyKind> kinds;
    Importer importPoints;

    /// Null for a kind that is not registered.
    const StudyKind* kindOf(const Study& study) const {
        for (const StudyKind& kind : kinds) {
            if (kind.kind == study.kind()) {
                return &kind;
            }
        }
        return nullptr;
    }
};

} // namespace batten::ui
