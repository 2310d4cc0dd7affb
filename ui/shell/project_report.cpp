#include "ui/shell/project_report.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/version.h"
#include "ui/shell/materials_dialog.h"
#include "ui/widgets/labels.h"

#include <QDate>

namespace batten::ui {
namespace {

void describeProject(Report& report, const Project& project) {
    report.note(QObject::tr("Batten %1 · %2 · units %3 · linear elastic, small displacements")
                    .arg(qs(version()), QDate::currentDate().toString(Qt::ISODate),
                         qs(nameOf(unitSystemNames, report.units()))));
    QStringList names;
    Materials used;
    for (Study study : project.studies) {
        names << qs(study.name);
        study.visitReferences([&](Reference kind, const std::string& name) {
            if (kind == Reference::Material && project.materials.contains(name)) {
                used.try_emplace(name, project.materials.at(name));
            }
        });
    }
    if (names.size() != 1) {
        report.paragraph(names.isEmpty() ? QObject::tr("The project has no studies.")
                                         : QObject::tr("Studies: %1.").arg(names.join("; ")));
    }
    report.table(materialsTable(used, report.units()));
}

} // namespace

Report projectReport(const Project& project, const QString& title, UnitSystem units,
                     const Workbench& workbench, std::vector<std::string>& faults,
                     const Progress& progress) {
    Report report(title, units);
    describeProject(report, project);
    const double share =
        1.0 / static_cast<double>(std::max<std::size_t>(project.studies.size(), 1));
    double done = 0;
    for (const Study& study : project.studies) {
        report.chapter(qs(study.name));
        const StudyKind* kind = workbench.kindOf(study);
        for (std::size_t page = 0; kind != nullptr && page < kind->pages.size(); ++page) {
            const double step = share / static_cast<double>(kind->pages.size());
            advance(progress, done);
            try {
                if (kind->pages[page].report) {
                    kind->pages[page].report(report, study, project,
                                             stage(progress, done, done + step));
                }
            } catch (const Error& error) {
                report.warning(QObject::tr("Not solved: %1.").arg(qs(error.what())));
                faults.push_back(text("study \"", study.name, "\": ", error.what()));
                // The later pages build on the first.
                if (page == 0) {
                    break;
                }
            }
            done += step;
        }
    }
    return report;
}

} // namespace batten::ui
