#include "core/io/json_writer.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QJsonDocument>

#include <algorithm>
#include <cmath>

namespace batten::io {
namespace {

constexpr qsizetype lineWidth = 100;

/// QJsonObject sorts its keys; people expect the ones that say what a thing is, and where, first.
QStringList keysInReadingOrder(const QJsonObject& object) {
    static const QStringList leading{"format", "version", "name", "kind",  "type",   "shape", "x",
                                     "length", "from",    "to",   "start", "middle", "end"};
    QStringList keys = object.keys();
    std::ranges::stable_sort(keys, {}, [](const QString& key) {
        const qsizetype rank = leading.indexOf(key);
        return rank < 0 ? leading.size() : rank;
    });
    return keys;
}

class JsonPrinter {
public:
    QByteArray print(const QJsonObject& object) {
        block(object, 0);
        return out_ + '\n';
    }

private:
    void quoted(const QString& string) {
        out_ += '"';
        for (const char c : string.toUtf8()) {
            if (c == '"' || c == '\\') {
                out_ += '\\';
                out_ += c;
            } else if (static_cast<unsigned char>(c) < ' ') {
                out_ += "\\u" + QByteArray::number(c, 16).rightJustified(4, '0');
            } else {
                out_ += c;
            }
        }
        out_ += '"';
    }

    void scalar(const QJsonValue& value) {
        if (value.isString()) {
            quoted(value.toString());
        } else if (value.isDouble()) {
            if (!std::isfinite(value.toDouble())) {
                throw Error(text("the value of \"", key_.toStdString(), "\" is not finite"));
            }
            // Another program's identifier, under an unknown key, may not fit a double.
            const qint64 whole = std::abs(value.toDouble()) >= 0x1p53 ? value.toInteger() : 0;
            out_ += (whole != 0 ? std::to_string(whole) : exact(value.toDouble())).c_str();
        } else {
            out_ += !value.isBool() ? "null" : value.toBool() ? "true" : "false";
        }
    }

    /// Goes through a list or an object, calling before(isFirst, ...) and, after any key,
    /// write(item), until that returns false.
    template <class Before, class Write>
    bool eachItem(const QJsonValue& container, const Before& before, const Write& write) {
        bool first = true;
        if (container.isArray()) {
            const QJsonArray items = container.toArray();
            return std::all_of(items.begin(), items.end(), [&](const QJsonValue& item) {
                before(std::exchange(first, false), item);
                return write(item);
            });
        }
        const QJsonObject object = container.toObject();
        return std::ranges::all_of(keysInReadingOrder(object), [&](const QString& key) {
            before(std::exchange(first, false), container);
            quoted(key_ = key);
            out_ += ": ";
            return write(object[key]);
        });
    }

    /// Writes the value on one line, and gives up once the text passes `limit`.
    bool line(const QJsonValue& value, qsizetype limit) {
        if (!value.isArray() && !value.isObject()) {
            scalar(value);
            return out_.size() <= limit;
        }
        out_ += value.isArray() ? '[' : '{';
        const bool fits = eachItem(
            value, [&](bool first, const QJsonValue&) { out_ += first ? "" : ", "; },
            [&](const QJsonValue& item) { return line(item, limit); });
        out_ += value.isArray() ? ']' : '}';
        return fits;
    }

    void newLine(int depth) {
        out_ += '\n';
        lineStart_ = out_.size();
        out_.append(2 * depth, ' ');
    }

    void block(const QJsonValue& value, int depth) {
        const qsizetype start = out_.size();
        if (line(value, lineStart_ + lineWidth) || (!value.isArray() && !value.isObject())) {
            return;
        }
        out_.truncate(start);
        out_ += value.isArray() ? '[' : '{';
        const auto separate = [&](bool first, const QJsonValue& item) {
            out_ += first ? "" : ",";
            if (!first && item.isDouble() && out_.size() - lineStart_ < lineWidth - 20) {
                out_ += ' ';
            } else {
                newLine(depth + 1);
            }
        };
        eachItem(value, separate, [&](const QJsonValue& item) {
            block(item, depth + 1);
            return true;
        });
        newLine(depth);
        out_ += value.isArray() ? ']' : '}';
    }

    QByteArray out_;
    qsizetype lineStart_ = 0;
    QString key_;
};

} // namespace

QJsonArray json(std::span<const double> numbers) {
    return jsonList(numbers, [](double number) { return number; });
}

QJsonObject withExtras(QJsonObject object, const Extras& extras) {
    if (extras.json.empty()) {
        return object;
    }
    const QJsonObject kept =
        QJsonDocument::fromJson(QByteArray::fromStdString(extras.json)).object();
    for (auto entry = kept.begin(); entry != kept.end(); ++entry) {
        if (!object.contains(entry.key())) {
            object.insert(entry.key(), entry.value());
        }
    }
    return object;
}

QByteArray jsonText(const QJsonObject& object) {
    return JsonPrinter().print(object);
}

} // namespace batten::io
