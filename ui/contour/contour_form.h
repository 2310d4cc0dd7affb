#pragma once

#include "core/project/contour_study.h"

#include <QString>

namespace batten::ui {

class ContourEditor;

/// Fills the editor's properties panel.
void describeContour(ContourEditor& editor);

/// The parts of it that are about the whole curve, its blueprint and what is shown.
void describeCurveSettings(ContourEditor& editor);
void describeBlueprint(ContourEditor& editor);
void describeDisplay(ContourEditor& editor);

/// What the canvas advises before there is a curve.
QString promptFor(const ContourStudy& study, const QString& toolId);

bool allMarked(const contour::Contour& contour, std::span<const std::size_t> indices,
               bool contour::Point::* mark);

} // namespace batten::ui
