#pragma once

#include "core/project/contour_study.h"
#include "ui/widgets/viewport.h"

#include <QImage>

class QPainter;

namespace batten::ui {

/// A blueprint's image, decoded, with halved copies so that thin lines survive zooming out.
class BlueprintPicture {
public:
    /// Throws Error if the bytes are not a whole PNG or JPEG, or have too many pixels.
    explicit BlueprintPicture(const BlueprintImage& image);

    QSize size() const { return levels_.front().size(); }
    Bounds bounds(const Blueprint& blueprint) const;
    void draw(QPainter& painter, const Blueprint& blueprint, const Viewport& viewport) const;

private:
    std::vector<QImage> levels_;
};

/// Whether a path ends as a PNG or JPEG file's does.
bool isImagePath(const QString& path);

/// The image in a file, placed to cover `over` or, if that is empty, with its lower left corner at
/// the origin and a pixel to the unit. Throws Error.
Blueprint loadBlueprint(const QString& path, const Bounds& over = {});

} // namespace batten::ui
