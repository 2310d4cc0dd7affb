#include "ui/widgets/quantity_field.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "ui/widgets/drawing.h"
#include "ui/widgets/labels.h"

#include <QKeyEvent>
#include <QTimer>

#include <cmath>

namespace batten::ui {

double readQuantity(const QString& typed, const Unit& unit, const FieldRules& rules) {
    const double value = parseQuantity(typed.trimmed().toStdString(), unit, rules.names);
    const auto require = [](bool holds, const QString& rule) {
        if (!holds) {
            throw Error(rule.toStdString());
        }
    };
    require(!rules.positive || value > 0, QuantityField::tr("the value must be positive"));
    require(!rules.whole || (value == std::round(value) && std::abs(value) < 1e9),
            QuantityField::tr("the value must be a whole number"));
    // A limit that was rounded for display may be typed back.
    const double slack = 1e-6 * std::abs(value);
    if (value + slack < rules.min || value - slack > rules.max) {
        const bool low = value < rules.min;
        require(false, (low ? QuantityField::tr("the value must be at least %1")
                            : QuantityField::tr("the value must be at most %1"))
                           .arg(formatted(low ? rules.min : rules.max, unit, 7)));
    }
    return std::max(rules.min, std::min(value, rules.max));
}

QuantityField::QuantityField(QWidget* parent) : QLineEdit(parent) {
    connect(this, &QLineEdit::textEdited, this, [this] { refusal_.clear(); });
}

void QuantityField::setValue(std::optional<double> value, const Unit& unit, FieldRules rules) {
    rules_ = std::move(rules);
    if (value == value_ && unit == unit_) {
        return;
    }
    value_ = value;
    unit_ = unit;
    const int symbolWidth = fontMetrics().horizontalAdvance(qs(unit.symbol));
    setTextMargins(0, 0, symbolWidth + 4, 0);
    refusal_.clear();
    showValue();
}

QSize QuantityField::sizeHint() const {
    return {110, QLineEdit::sizeHint().height()};
}

void QuantityField::showValue() {
    setText(value_ ? qs(rounded(*value_ / unit_.scale, 7)) : QString());
    if (hasFocus()) {
        selectAll();
    } else {
        setCursorPosition(0);
    }
}

void QuantityField::commit() {
    if (!isModified()) {
        return;
    }
    try {
        const bool cleared = text().trimmed().isEmpty() && !placeholderText().isEmpty();
        const auto entered =
            cleared ? std::nullopt : std::optional(readQuantity(text(), unit_, rules_));
        const bool changed = entered != value_;
        value_ = entered;
        refusal_.clear();
        showValue();
        if (changed) {
            emit edited(entered);
        }
    } catch (const Error& error) {
        refusal_ = sentence(error.what());
        showRefusal(this, refusal_);
        update();
    }
}

void QuantityField::step(int direction) {
    commit();
    if (!value_ || isModified()) {
        return;
    }
    const double shown = *value_ / unit_.scale;
    const double size =
        rules_.whole || shown == 0
            ? 1
            : std::pow(
                  10.0,
                  std::floor(std::log10(std::abs(shown + direction * 1e-9 * std::abs(shown)))) - 1);
    setText(qs(rounded(snapped(shown + direction * size, size), 12)));
    setModified(true);
    commit();
    showValue();
}

void QuantityField::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        step(key == Qt::Key_Up ? 1 : -1);
    } else if (key == Qt::Key_Escape && isModified()) {
        refusal_.clear();
        showValue();
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && isModified()) {
        commit();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

bool QuantityField::event(QEvent* event) {
    // With nothing typed, undo belongs to the document, not to the line edit.
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            return false;
        }
    }
    return QLineEdit::event(event);
}

void QuantityField::focusInEvent(QFocusEvent* event) {
    QLineEdit::focusInEvent(event);
    if (event->reason() == Qt::MouseFocusReason) {
        // After the click has placed the caret.
        QTimer::singleShot(0, this, [this] {
            if (!isModified()) {
                selectAll();
            }
        });
    }
}

void QuantityField::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
        commit();
        showValue();
    }
    QLineEdit::focusOutEvent(event);
}

void QuantityField::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    const Theme& theme = Theme::of(palette());
    QPainter painter(this);
    painter.setPen(theme.muted);
    painter.drawText(rect().adjusted(0, 0, -5, 0), Qt::AlignRight | Qt::AlignVCenter,
                     qs(unit_.symbol));
    if (!refusal_.isEmpty() && isModified()) {
        painter.setPen(QPen(theme.bad, 2, Qt::DashLine));
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
}

} // namespace batten::ui
