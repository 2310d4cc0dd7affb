#include "ui/widgets/labels.h"

#include <QLabel>
#include <QToolTip>

namespace batten::ui {

QString formatted(double value, const Unit& unit, int digits) {
    return qs(format(value, unit, digits));
}

QString sentence(std::string_view message) {
    QString text = qs(message);
    if (!text.isEmpty()) {
        text[0] = text[0].toUpper();
    }
    return text.isEmpty() || text.endsWith('.') || text.endsWith('?') ? text : text + '.';
}

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&");
}

void showRefusal(QWidget* widget, const QString& message) {
    constexpr int milliseconds = 6000;
    QToolTip::showText(widget->mapToGlobal(QPoint(0, std::min(widget->height(), 30) - 14)),
                       plainToolTip(message), widget, {}, milliseconds);
}

} // namespace batten::ui
