#pragma once

#include "core/base/extras.h"

#include <QJsonArray>
#include <QJsonObject>

#include <span>

namespace batten::io {

inline QJsonValue json(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

QJsonArray json(std::span<const double> numbers);

/// A list with write(item) for each item.
template <class Items, class Write>
QJsonArray jsonList(const Items& items, const Write& write) {
    QJsonArray list;
    for (const auto& item : items) {
        list.append(write(item));
    }
    return list;
}

/// The object with the unknown keys that JsonObject::finish() kept.
QJsonObject withExtras(QJsonObject object, const Extras& extras);

/// UTF-8 text laid out for reading and for diffs: short values stay on one line, and every number
/// reads back exactly.
QByteArray jsonText(const QJsonObject& object);

} // namespace batten::io
