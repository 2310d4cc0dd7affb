#include "ui/contour/blueprint_picture.h"

#include "core/base/text.h"
#include "core/io/files.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>
#include <QtMath>

namespace batten::ui {
namespace {

QImage decoded(const std::string& bytes) {
    const bool png = bytes.starts_with("\x89PNG");
    if (!png && !bytes.starts_with("\xFF\xD8")) {
        throw Error("the blueprint is not a PNG or JPEG image");
    }
    // Qt's own limit would refuse the largest blueprints, at up to eight bytes a pixel.
    [[maybe_unused]] static const bool raised = [] {
        QImageReader::setAllocationLimit(static_cast<int>((8 * maxBlueprintPixels) >> 20) + 1);
        return true;
    }();
    QByteArray data = QByteArray::fromRawData(bytes.data(), std::ssize(bytes));
    QBuffer buffer(&data);
    QImageReader reader(&buffer, png ? "png" : "jpeg");
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    if (qint64{size.width()} * size.height() > maxBlueprintPixels) {
        throw Error(text("the blueprint has ", size.width(), " × ", size.height(),
                         " pixels; the limit is ", maxBlueprintPixels / 1'000'000, " million"));
    }
    QImage image = reader.read();
    if (image.isNull()) {
        throw Error(
            text("the blueprint image cannot be read: ", reader.errorString().toStdString()));
    }
    image.convertTo(image.hasAlphaChannel() ? QImage::Format_ARGB32_Premultiplied
                                            : QImage::Format_RGB32);
    image.setDevicePixelRatio(1);
    return image;
}

} // namespace

BlueprintPicture::BlueprintPicture(const BlueprintImage& image) : levels_{decoded(*image.bytes)} {
    constexpr int smallest = 256;
    while (std::min(levels_.back().width(), levels_.back().height()) > smallest) {
        const QImage& last = levels_.back();
        levels_.push_back(
            last.scaled(last.size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
}

Bounds BlueprintPicture::bounds(const Blueprint& blueprint) const {
    const Vec2 across =
        blueprint.pixelSize * Vec2{std::cos(blueprint.rotation), std::sin(blueprint.rotation)};
    const Vec2 down{across.y, -across.x};
    Bounds box;
    for (const int column : {0, size().width()}) {
        for (const int row : {0, size().height()}) {
            box.add(blueprint.position + column * across + row * down);
        }
    }
    return box;
}

void BlueprintPicture::draw(QPainter& painter, const Blueprint& blueprint,
                            const Viewport& viewport) const {
    const double zoom = blueprint.pixelSize * viewport.scale;
    const double deviceZoom =
        std::abs(zoom) * std::sqrt(std::abs(painter.deviceTransform().determinant()));
    if (!(deviceZoom > 0 && std::isfinite(deviceZoom))) {
        return;
    }
    const double halvings = std::clamp(-std::log2(deviceZoom), 0.0, levels_.size() - 1.0);
    painter.save();
    painter.setOpacity(std::clamp(blueprint.opacity, 0.0, 1.0));
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.translate(viewport.toPixel(blueprint.position));
    painter.rotate(-qRadiansToDegrees(blueprint.rotation));
    painter.scale(zoom, zoom);
    painter.drawImage(QRectF({}, size()), levels_[static_cast<std::size_t>(halvings)]);
    painter.restore();
}

bool isImagePath(const QString& path) {
    return QStringList{"png", "jpg", "jpeg"}.contains(QFileInfo(path).suffix(),
                                                      Qt::CaseInsensitive);
}

Blueprint loadBlueprint(const QString& path, const Bounds& over) {
    if (QFileInfo(path).size() > static_cast<qint64>(maxBlueprintBytes)) {
        throw Error(text("the image is larger than the limit of ", maxBlueprintBytes >> 20, " MB"));
    }
    Blueprint blueprint{{std::make_shared<const std::string>(io::readFile(path).toStdString())}};
    const QSizeF size = decoded(*blueprint.image.bytes).size();
    blueprint.position = {0, size.height()};
    if (!over.empty() && over.low != over.high) {
        const Vec2 box = over.high - over.low;
        blueprint.pixelSize = std::max(box.x / size.width(), box.y / size.height());
        blueprint.position =
            over.low + box / 2 + blueprint.pixelSize / 2 * Vec2{-size.width(), size.height()};
    }
    return blueprint;
}

} // namespace batten::ui
