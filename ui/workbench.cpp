#include "ui/workbench.h"

namespace batten::ui {

Workbench workbench() {
    Workbench all;
    return all;
}

} // namespace batten::ui
