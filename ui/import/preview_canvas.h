#pragma once

#include "ui/import/preview.h"
#include "ui/widgets/canvas.h"

namespace batten::ui {

/// The curves that an import would make.
class PreviewCanvas : public Canvas {
    Q_OBJECT

public:
    /// Curves that are not `wanted` are drawn dashed. The view is fitted if the preview is new.
    void setPreview(std::shared_ptr<const ImportPreview> preview, std::vector<bool> wanted);

protected:
    void paintScene(QPainter& painter) override;
    Bounds sceneBounds() const override;

private:
    void paintCurve(QPainter& painter, std::size_t index) const;

    std::shared_ptr<const ImportPreview> preview_ = std::make_shared<ImportPreview>();
    std::vector<bool> wanted_;
};

} // namespace batten::ui
