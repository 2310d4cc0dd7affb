#include "ui/widgets/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace batten::ui {
namespace {

/// Qt draws `currentColor` black, so the colour is put into the text before each rendering.
class PaletteIconEngine : public QIconEngine {
public:
    explicit PaletteIconEngine(QString name) : name_(std::move(name)) {}

    QIconEngine* clone() const override { return new PaletteIconEngine(name_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
               QIcon::State state) override {
        painter->drawPixmap(
            rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor colour = QGuiApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
            mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText);
        const QString key = name_ + colour.name(QColor::HexArgb) + QString::number(size.width());
        QPixmap pixmap;
        if (!size.isEmpty() && !QPixmapCache::find(key, &pixmap)) {
            pixmap = render(size, colour);
            QPixmapCache::insert(key, pixmap);
        }
        return pixmap;
    }

private:
    QPixmap render(const QSize& size, const QColor& colour) const {
        QFile file(":/icons/" + name_ + ".svg");
        file.open(QIODevice::ReadOnly);
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setOpacity(colour.alphaF());
        QSvgRenderer(file.readAll().replace("currentColor", colour.name().toLatin1()))
            .render(&painter);
        return pixmap;
    }

    QString name_;
};

} // namespace

QIcon icon(const QString& name) {
    return QIcon(new PaletteIconEngine(name));
}

} // namespace batten::ui
