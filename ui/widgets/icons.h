#pragma once

#include <QIcon>

namespace batten::ui {

/// resources/icons/NAME.svg, with `currentColor` following the palette.
QIcon icon(const QString& name);

} // namespace batten::ui
