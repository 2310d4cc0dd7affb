#pragma once

#include "core/project/units.h"

#include <QString>

class QLabel;
class QWidget;

// Text for widgets. Qt reads anything that looks like HTML as HTML; these keep it text.
namespace batten::ui {

inline QString qs(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// A stored value with its unit.
QString formatted(double value, const Unit& unit, int digits = 4);

/// A message from the core, which starts in lower case, as a sentence.
QString sentence(std::string_view message);

QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);

/// Text that a tool tip shows as it is.
QString plainToolTip(const QString& text);

/// Text that a menu, a button or a tab shows as it is.
QString plainMenuText(QString text);

/// Shows why an entry was refused, just under the widget.
void showRefusal(QWidget* widget, const QString& message);

} // namespace batten::ui
