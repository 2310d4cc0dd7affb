#pragma once

#include "ui/widgets/quantity_field.h"

#include <QWidget>

#include <functional>

class QComboBox;
class QFormLayout;
class QLabel;
class QPushButton;
class QSlider;

namespace batten::ui {

/// A properties panel that holds no state. On each refresh, describe all its rows afresh:
///
///     form->describe([&] {
///         form->heading(tr("Support"));
///         form->quantity("x", tr("Position"), support.x, length, [this](double x) { ... });
///     });
///
/// Widgets are reused by id, which is also their object name, so focus and typing survive, and rows
/// come and go as needed. A callback may refresh the form. It outlives describe(): capture by
/// value.
class PropertyForm : public QWidget {
    Q_OBJECT

public:
    enum class Tone { Plain, Muted, Good, Bad };

    struct Button {
        QString id;
        QString text;
        std::function<void()> click;
        bool enabled = true;
    };

    explicit PropertyForm(QWidget* parent = nullptr);

    QSize sizeHint() const override;

    void describe(const std::function<void()>& rows);

    void heading(const QString& text);

    /// A heading that folds, closed at first. Returns whether to describe the rows under it.
    /// Folding emits foldToggled, upon which an Editor refreshes.
    bool fold(const QString& id, const QString& text, bool openAtFirst = false);

    QuantityField* quantity(const QString& id, const QString& label, double value, const Unit& unit,
                            std::function<void(double)> set, FieldRules rules = {});

    /// May be left empty; the placeholder, such as "none", says what that means.
    QuantityField* optionalQuantity(const QString& id, const QString& label,
                                    std::optional<double> value, const Unit& unit,
                                    const QString& placeholder,
                                    std::function<void(std::optional<double>)> set,
                                    FieldRules rules = {});

    QuantityField* integer(const QString& id, const QString& label, int value, int min, int max,
                           std::function<void(int)> set);
    QLineEdit* text(const QString& id, const QString& label, const QString& value,
                    std::function<void(QString)> set);
    QComboBox* choice(const QString& id, const QString& label, const QStringList& options,
                      int current, std::function<void(int)> set);
    QWidget* check(const QString& id, const QString& label, bool on, std::function<void(bool)> set);

    /// From 0 to 1, calling `set` as it moves. In an Editor, one drag is one undo step.
    QSlider* slider(const QString& id, const QString& label, double position,
                    std::function<void(double)> set);

    /// Buttons side by side.
    void buttons(const std::vector<Button>& buttons);

    /// A result that can be selected and copied.
    QLabel* value(const QString& id, const QString& label, const QString& text,
                  Tone tone = Tone::Plain);

    /// Wrapped text across the panel.
    QLabel* note(const QString& id, const QString& text, Tone tone = Tone::Muted);

    /// A widget of your own across the panel, made once for as long as it is described.
    QWidget* custom(const QString& id, const std::function<QWidget*()>& make);

signals:
    void foldToggled();
    void slideStarted();
    void slideFinished();

private:
    struct Row {
        QString id;
        QLabel* label;
        QWidget* field;
        std::function<void(const QVariant&)> set;
    };

    /// The next row, reused or made. With no label, the field spans the panel.
    template <class Field, class Make>
    Field* row(const QString& id, const std::optional<QString>& label, const Make& make);
    void deliver(const QObject* field, const QVariant& value);
    void dropRows(std::size_t from, std::size_t to);
    void chainTabOrder();

    QFormLayout* layout_;
    std::vector<Row> rows_;
    std::size_t next_ = 0;
    bool rowsAdded_ = false;
    std::map<QString, bool> foldsOpen_;
};

} // namespace batten::ui
