#include "ui/widgets/figure_export.h"

#include "core/base/error.h"
#include "core/io/files.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace batten::ui {

QString figureFilters() {
    return QCoreApplication::translate("Figure",
                                       "PNG image (*.png);;SVG drawing (*.svg);;PDF file (*.pdf)");
}

void exportFigure(const Figure& figure, QSize size, const QString& path) {
    constexpr int pixelsPerInch = 96;
    const QRect area(QPoint(), size);
    const auto paint = [&](QPaintDevice& device) {
        QPainter painter(&device);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(drawingFont());
        painter.fillRect(area, Theme::paper().background);
        figure(painter, area, Theme::paper());
    };
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "png") {
        QImage image(size * 2, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        paint(image);
        image.save(&buffer, "PNG");
    } else if (suffix == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(pixelsPerInch);
        svg.setSize(size);
        svg.setViewBox(area);
        svg.setTitle("Batten");
        paint(svg);
    } else if (suffix == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(pixelsPerInch);
        pdf.setPageSize(
            QPageSize(QSizeF(size) / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paint(pdf);
    } else {
        throw Error("a figure is written as .png, .svg or .pdf");
    }
    io::writeFile(path, buffer.data());
}

} // namespace batten::ui
