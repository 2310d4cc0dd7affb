#include "ui/widgets/property_form.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>
#include <QWheelEvent>

#include <algorithm>

namespace batten::ui {
namespace {

constexpr int sliderSteps = 1000;

/// Scrolling the panel must not change the control that passes under the pointer.
template <class Control>
class WheelNeedsFocus : public Control {
public:
    WheelNeedsFocus() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (this->hasFocus()) {
            Control::wheelEvent(event);
        } else {
            event->ignore();
        }
    }
};

void embolden(QWidget* widget) {
    QFont font = widget->font();
    font.setBold(true);
    widget->setFont(font);
}

QLabel* wrappedLabel() {
    QLabel* label = plainLabel();
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setFocusPolicy(Qt::NoFocus);
    // A long word must not widen the panel.
    label->setMinimumWidth(40);
    return label;
}

QLabel* showToned(QLabel* label, const QString& text, PropertyForm::Tone tone) {
    const Theme& theme = Theme::of(label->parentWidget()->palette());
    const std::array colours{theme.ink, theme.muted, theme.good, theme.bad};
    const QColor& colour = colours[static_cast<std::size_t>(tone)];
    if (label->palette().color(QPalette::WindowText) != colour) {
        QPalette palette;
        palette.setColor(QPalette::WindowText, colour);
        label->setPalette(palette);
    }
    label->setText(text);
    return label;
}

} // namespace

PropertyForm::PropertyForm(QWidget* parent) : QWidget(parent), layout_(new QFormLayout(this)) {
    layout_->setContentsMargins(10, 2, 10, 10);
    layout_->setHorizontalSpacing(10);
    layout_->setVerticalSpacing(5);
    layout_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    layout_->setLabelAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

QSize PropertyForm::sizeHint() const {
    // QWidget's own also asks for the height at that width. QFormLayout then keeps the rows'
    // heights from that answer for its real width, and they overlap.
    return layout_->sizeHint();
}

void PropertyForm::describe(const std::function<void()>& rows) {
    next_ = 0;
    rows();
    dropRows(next_, rows_.size());
    if (std::exchange(rowsAdded_, false)) {
        chainTabOrder();
    }
}

template <class Field, class Make>
Field* PropertyForm::row(const QString& id, const std::optional<QString>& label, const Make& make) {
    const auto found = std::find_if(rows_.begin() + next_, rows_.end(), [&](const Row& old) {
        return old.id == id && qobject_cast<Field*>(old.field) != nullptr &&
               (old.label != nullptr) == label.has_value();
    });
    if (found != rows_.end()) {
        dropRows(next_, found - rows_.begin());
    } else {
        const Row made{id, label ? plainLabel() : nullptr, make(), {}};
        made.field->setObjectName(id);
        if (made.label != nullptr) {
            layout_->insertRow(static_cast<int>(next_), made.label, made.field);
            made.label->show();
        } else {
            layout_->insertRow(static_cast<int>(next_), made.field);
        }
        made.field->show();
        rows_.insert(rows_.begin() + next_, made);
        rowsAdded_ = true;
    }
    const Row& current = rows_[next_++];
    if (label && current.label->text() != *label) {
        current.label->setText(*label);
        current.field->setAccessibleName(*label);
    }
    return static_cast<Field*>(current.field);
}

void PropertyForm::dropRows(std::size_t from, std::size_t to) {
    // Taken out of rows_ first, so that a field that commits as it loses focus reaches no one.
    const std::vector<Row> dropped(rows_.begin() + from, rows_.begin() + to);
    rows_.erase(rows_.begin() + from, rows_.begin() + to);
    for (const Row& old : dropped) {
        const QFormLayout::TakeRowResult taken = layout_->takeRow(static_cast<int>(from));
        delete taken.labelItem;
        delete taken.fieldItem;
        delete old.label;
        // The field may be the one whose signal led here.
        old.field->hide();
        old.field->setObjectName({});
        for (QWidget* child : old.field->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            child->setObjectName({});
        }
        old.field->deleteLater();
    }
}

void PropertyForm::chainTabOrder() {
    QWidget* previous = nullptr;
    for (const Row& current : rows_) {
        QList<QWidget*> stops{current.field};
        stops += current.field->findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
        for (QWidget* stop : stops) {
            if ((stop->focusPolicy() & Qt::TabFocus) != 0 && !stop->isWindow()) {
                if (previous != nullptr) {
                    setTabOrder(previous, stop);
                }
                previous = stop;
            }
        }
    }
}

void PropertyForm::deliver(const QObject* field, const QVariant& value) {
    const auto found = std::ranges::find(rows_, field, &Row::field);
    if (found != rows_.end()) {
        // A copy, since the callback may describe the form anew.
        const auto set = found->set;
        set(value);
    }
}

void PropertyForm::heading(const QString& text) {
    row<QLabel>("heading " + text, std::nullopt, [&text] {
        QLabel* label = wrappedLabel();
        label->setText(text);
        label->setContentsMargins(0, 9, 0, 1);
        embolden(label);
        return label;
    });
}

bool PropertyForm::fold(const QString& id, const QString& text, bool openAtFirst) {
    const bool open = foldsOpen_.try_emplace(id, openAtFirst).first->second;
    auto* button = row<QToolButton>(id, std::nullopt, [&] {
        auto* made = new QToolButton;
        made->setAutoRaise(true);
        made->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        embolden(made);
        connect(made, &QToolButton::clicked, this, [this, id] {
            foldsOpen_[id] = !foldsOpen_[id];
            emit foldToggled();
        });
        return made;
    });
    button->setText(plainMenuText(text));
    if (button->property("open") != QVariant(open)) {
        button->setProperty("open", open);
        button->setIcon(icon(open ? "chevron-down" : "chevron-right"));
    }
    return open;
}

QuantityField* PropertyForm::optionalQuantity(const QString& id, const QString& label,
                                              std::optional<double> value, const Unit& unit,
                                              const QString& placeholder,
                                              std::function<void(std::optional<double>)> set,
                                              FieldRules rules) {
    auto* field = row<QuantityField>(id, label, [this] {
        auto* made = new QuantityField;
        connect(made, &QuantityField::edited, this, [this, made](std::optional<double> entered) {
            deliver(made, entered ? QVariant(*entered) : QVariant());
        });
        return made;
    });
    rows_[next_ - 1].set = [set = std::move(set)](const QVariant& entered) {
        set(entered.isValid() ? std::optional(entered.toDouble()) : std::nullopt);
    };
    field->setPlaceholderText(placeholder);
    field->setValue(value, unit, std::move(rules));
    return field;
}

QuantityField* PropertyForm::quantity(const QString& id, const QString& label, double value,
                                      const Unit& unit, std::function<void(double)> set,
                                      FieldRules rules) {
    return optionalQuantity(
        id, label, value, unit, {},
        [set = std::move(set)](std::optional<double> entered) { set(*entered); }, std::move(rules));
}

QuantityField* PropertyForm::integer(const QString& id, const QString& label, int value, int min,
                                     int max, std::function<void(int)> set) {
    return quantity(
        id, label, value, {}, [set = std::move(set)](double entered) { set(qRound(entered)); },
        {.min = static_cast<double>(min), .max = static_cast<double>(max), .whole = true});
}

QLineEdit* PropertyForm::text(const QString& id, const QString& label, const QString& value,
                              std::function<void(QString)> set) {
    auto* field = row<QLineEdit>(id, label, [this] {
        auto* made = new QLineEdit;
        connect(made, &QLineEdit::editingFinished, this, [this, made] {
            if (made->isModified()) {
                made->setModified(false);
                deliver(made, made->text());
            }
        });
        return made;
    });
    rows_[next_ - 1].set = [set = std::move(set)](const QVariant& typed) { set(typed.toString()); };
    if (!field->isModified() && field->text() != value) {
        field->setText(value);
        field->setCursorPosition(0);
    }
    return field;
}

QComboBox* PropertyForm::choice(const QString& id, const QString& label, const QStringList& options,
                                int current, std::function<void(int)> set) {
    auto* box = row<QComboBox>(id, label, [this] {
        QComboBox* made = new WheelNeedsFocus<QComboBox>;
        made->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        made->setMinimumContentsLength(6);
        made->setMaxVisibleItems(20);
        connect(made, &QComboBox::currentIndexChanged, this,
                [this, made](int index) { deliver(made, index); });
        return made;
    });
    rows_[next_ - 1].set = [set = std::move(set)](const QVariant& index) { set(index.toInt()); };
    const QSignalBlocker blocker(box);
    if (box->property("options").toStringList() != options) {
        box->setProperty("options", options);
        box->clear();
        box->addItems(options);
        box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 20);
    }
    box->setCurrentIndex(current);
    return box;
}

QWidget* PropertyForm::check(const QString& id, const QString& label, bool on,
                             std::function<void(bool)> set) {
    auto* box = row<QCheckBox>(id, std::nullopt, [this] {
        auto* made = new QCheckBox;
        connect(made, &QCheckBox::clicked, this, [this, made](bool now) { deliver(made, now); });
        return made;
    });
    rows_[next_ - 1].set = [set = std::move(set)](const QVariant& now) { set(now.toBool()); };
    box->setText(plainMenuText(label));
    box->setChecked(on);
    return box;
}

QSlider* PropertyForm::slider(const QString& id, const QString& label, double position,
                              std::function<void(double)> set) {
    auto* slider = row<QSlider>(id, label, [this] {
        QSlider* made = new WheelNeedsFocus<QSlider>;
        made->setOrientation(Qt::Horizontal);
        made->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        made->setRange(0, sliderSteps);
        made->setSingleStep(sliderSteps / 50);
        made->setPageStep(sliderSteps / 10);
        connect(made, &QSlider::valueChanged, this,
                [this, made](int step) { deliver(made, static_cast<double>(step) / sliderSteps); });
        connect(made, &QSlider::sliderPressed, this, &PropertyForm::slideStarted);
        connect(made, &QSlider::sliderReleased, this, &PropertyForm::slideFinished);
        return made;
    });
    rows_[next_ - 1].set = [set = std::move(set)](const QVariant& now) { set(now.toDouble()); };
    if (!slider->isSliderDown()) {
        const QSignalBlocker blocker(slider);
        slider->setValue(qRound(std::clamp(position, 0.0, 1.0) * sliderSteps));
    }
    return slider;
}

void PropertyForm::buttons(const std::vector<Button>& buttons) {
    QString id = "buttons";
    for (const Button& button : buttons) {
        id += ' ' + button.id;
    }
    auto* strip = row<QWidget>(id, std::nullopt, [&] {
        auto* made = new QWidget;
        auto* layout = new QHBoxLayout(made);
        layout->setContentsMargins(0, 2, 0, 2);
        for (int i = 0; i < std::ssize(buttons); ++i) {
            auto* button = new QPushButton;
            button->setObjectName(buttons[i].id);
            button->setMinimumWidth(40);
            layout->addWidget(button);
            connect(button, &QPushButton::clicked, this, [this, made, i] { deliver(made, i); });
        }
        return made;
    });
    rows_[next_ - 1].set = [buttons](const QVariant& index) { buttons[index.toInt()].click(); };
    for (int i = 0; i < std::ssize(buttons); ++i) {
        auto* button = static_cast<QPushButton*>(strip->layout()->itemAt(i)->widget());
        button->setText(buttons[i].text);
        button->setEnabled(buttons[i].enabled);
    }
}

QLabel* PropertyForm::value(const QString& id, const QString& label, const QString& text,
                            Tone tone) {
    return showToned(row<QLabel>(id, label, wrappedLabel), text, tone);
}

QLabel* PropertyForm::note(const QString& id, const QString& text, Tone tone) {
    return showToned(row<QLabel>(id, std::nullopt, wrappedLabel), text, tone);
}

QWidget* PropertyForm::custom(const QString& id, const std::function<QWidget*()>& make) {
    return row<QWidget>(id, std::nullopt, make);
}

} // namespace batten::ui
