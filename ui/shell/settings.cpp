#include "ui/shell/settings.h"

#include "core/base/version.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QDir>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStandardPaths>
#include <QStyleOption>
#include <QToolTip>

namespace batten::ui {
namespace {

constexpr int maxRecentFiles = 8;

/// Fusion outlines a check box in a darker shade of the window, which a dark palette hides.
class OutlinedBoxes : public QProxyStyle {
public:
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const Theme& theme = Theme::of(option->palette);
        if (element == PE_IndicatorCheckBox && &theme != &Theme::paper()) {
            painter->save();
            painter->setPen((option->state & State_HasFocus) != 0 ? theme.accent : theme.muted);
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
            painter->restore();
        }
    }
};

void applyAppearance() {
    static const bool systemIsDark = QApplication::palette().base().color().lightness() < 128;
    const Appearance wanted = appearance();
    const bool dark = wanted == Appearance::System ? systemIsDark : wanted == Appearance::Dark;
    const QPalette palette = dark ? darkPalette() : lightPalette();
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace

void setUpApplication() {
    QApplication::setOrganizationName("batten");
    QApplication::setApplicationName("batten");
    QApplication::setApplicationDisplayName("Batten");
    QApplication::setApplicationVersion(qs(version()));
    QApplication::setDesktopFileName("batten");
    QApplication::setWindowIcon(icon("batten"));
    QApplication::setStyle(new OutlinedBoxes);
    applyAppearance();
}

Appearance appearance() {
    return static_cast<Appearance>(std::clamp(QSettings().value("appearance").toInt(), 0, 2));
}

void setAppearance(Appearance wanted) {
    QSettings().setValue("appearance", static_cast<int>(wanted));
    applyAppearance();
}

UnitSystem preferredUnits() {
    return valueOf(unitSystemNames, QSettings().value("units").toString().toStdString())
        .value_or(UnitSystem::Millimetre);
}

void setPreferredUnits(UnitSystem units) {
    QSettings().setValue("units", qs(nameOf(unitSystemNames, units)));
}

QStringList recentFiles() {
    QStringList paths = QSettings().value("recentFiles").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void addRecentFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recentFiles", paths.mid(0, maxRecentFiles));
}

QString dataFolder(const QString& name) {
    QString folder =
        QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/batten/" + name;
    QDir().mkpath(folder);
    return folder;
}

} // namespace batten::ui
