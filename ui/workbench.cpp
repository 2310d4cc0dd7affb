#include "ui/workbench.h"

#include "ui/beam/beam_kind.h"
#include "ui/contour/contour_kind.h"
#include "ui/design/design_page.h"
#include "ui/import/import_dialog.h"
#include "ui/section/section_kind.h"
#include "ui/solid/solid_page.h"

namespace batten::ui {

Workbench workbench() {
    Workbench all;
    all.importPoints = importPoints;
    all.kinds.push_back(contourKind());
    StudyKind beam = beamKind();
    beam.pages.push_back(designPage());
    beam.pages.push_back(solidPage());
    all.kinds.push_back(std::move(beam));
    all.kinds.push_back(sectionKind());
    return all;
}

} // namespace batten::ui
