#include "ui/workbench.h"

#include "ui/import/import_dialog.h"

namespace batten::ui {

Workbench workbench() {
    Workbench all;
    all.importPoints = importPoints;
    return all;
}

} // namespace batten::ui
