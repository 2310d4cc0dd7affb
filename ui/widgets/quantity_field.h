#pragma once

#include "core/project/units.h"

#include <QLineEdit>

#include <limits>
#include <optional>

namespace batten::ui {

/// What a field accepts, in stored units.
struct FieldRules {
    double min = -std::numeric_limits<double>::infinity();
    double max = std::numeric_limits<double>::infinity();
    bool positive = false;
    bool whole = false;
    std::map<std::string, double> names; ///< Such as {"span", 0.87}.
};

/// The stored value that `typed` means. Throws Error if it is no number or breaks the rules.
double readQuantity(const QString& typed, const Unit& unit, const FieldRules& rules);

/// A number with its unit. Takes "2,5", "2.5 kN" or "815/400". Enter or leaving the field commits,
/// Esc reverts, and Up and Down step. A refused entry says why and changes nothing.
class QuantityField : public QLineEdit {
    Q_OBJECT

public:
    explicit QuantityField(QWidget* parent = nullptr);

    /// Does not disturb text that is being typed. With a placeholder, the field may be left empty.
    void setValue(std::optional<double> value, const Unit& unit, FieldRules rules = {});
    std::optional<double> value() const { return value_; }

    /// Why the last entry was refused; empty if it was taken.
    const QString& refusal() const { return refusal_; }

    QSize sizeHint() const override;

signals:
    void edited(std::optional<double> value);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void commit();
    void step(int direction);
    void showValue();

    std::optional<double> value_;
    Unit unit_;
    FieldRules rules_;
    QString refusal_;
};

} // namespace batten::ui
