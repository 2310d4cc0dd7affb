#include "core/io/json_reader.h"

#include "core/base/text.h"

#include <QJsonDocument>

#include <algorithm>
#include <cmath>
#include <limits>

namespace batten::io {
namespace {

/// A typing error repeated in every segment should not bury the screen.
constexpr std::size_t maxUnknownKeyWarnings = 50;

QString keyText(std::string_view key) {
    return QString::fromUtf8(key.data(), static_cast<qsizetype>(key.size()));
}

std::string describe(const QJsonValue& value) {
    switch (value.type()) {
    case QJsonValue::Bool:
        return value.toBool() ? "true" : "false";
    case QJsonValue::Double:
        return exact(value.toDouble());
    case QJsonValue::String:
        return text("the text \"", value.toString().left(60).toStdString(), '"');
    case QJsonValue::Array:
        return "a list";
    case QJsonValue::Object:
        return "an object";
    default:
        return "null";
    }
}

} // namespace

JsonValue::JsonValue(QJsonValue value, std::string label, Warnings& warnings)
    : value_(std::move(value)), key_(std::move(label)), warnings_(&warnings) {}

JsonValue::JsonValue(QJsonValue value, const JsonValue& parent, std::string key, qsizetype index)
    : value_(std::move(value)), parent_(&parent), key_(std::move(key)), index_(index),
      warnings_(parent.warnings_) {}

double JsonValue::number() const {
    if (!value_.isDouble()) {
        refuseType("a number");
    }
    return value_.toDouble();
}

int JsonValue::integer() const {
    const double value = value_.toDouble(0.5);
    if (value != std::round(value)) {
        refuseType("a whole number");
    }
    if (std::abs(value) > std::numeric_limits<int>::max()) {
        refuse(text(value, " is past the limit for a whole number"));
    }
    return static_cast<int>(value);
}

bool JsonValue::boolean() const {
    if (!value_.isBool()) {
        refuseType("true or false");
    }
    return value_.toBool();
}

std::string JsonValue::string() const {
    if (!value_.isString()) {
        refuseType("text in quotes");
    }
    return value_.toString().toStdString();
}

JsonObject JsonValue::object() const {
    return JsonObject(*this);
}

std::vector<double> JsonValue::numbers(std::size_t limit) const {
    return list(limit, [](const JsonValue& item) { return item.number(); });
}

std::string JsonValue::place() const {
    if (parent_ == nullptr) {
        return key_;
    }
    const std::string outer = parent_->place();
    if (index_ >= 0) {
        return text(outer, '[', index_, ']');
    }
    return text(outer, outer.empty() ? "" : parent_->parent_ == nullptr ? ", " : ".", key_);
}

void JsonValue::refuse(const std::string& problem) const {
    const std::string where = place();
    throw Error(where.empty() ? problem : text(where, ": ", problem));
}

QJsonArray JsonValue::array(std::size_t limit) const {
    if (!value_.isArray()) {
        refuseType("a list");
    }
    QJsonArray items = value_.toArray();
    if (static_cast<std::size_t>(items.size()) > limit) {
        refuse(text("has ", items.size(), " items; the limit is ", limit));
    }
    return items;
}

std::size_t JsonValue::indexAmong(std::span<const std::string_view> words) const {
    const auto found = std::ranges::find(words, value_.toString().toStdString());
    if (found == words.end()) {
        std::string choices = "one of";
        for (const std::string_view word : words) {
            choices += text(" \"", word, word == words.back() ? "\"" : "\",");
        }
        refuseType(choices.c_str());
    }
    return found - words.begin();
}

void JsonValue::refuseType(const char* wanted) const {
    refuse(text("must be ", wanted, ", not ", describe(value_)));
}

JsonObject::JsonObject(const JsonValue& value) : self_(value), object_(value.raw().toObject()) {
    if (!value.isObject()) {
        value.refuseType("an object, in braces");
    }
}

bool JsonObject::has(std::string_view key) const {
    const QJsonValue value = object_.value(keyText(key));
    return !value.isUndefined() && !value.isNull();
}

std::vector<std::string> JsonObject::keys() const {
    std::vector<std::string> names;
    for (const QString& key : object_.keys()) {
        names.push_back(key.toStdString());
    }
    return names;
}

JsonValue JsonObject::operator[](std::string_view key) {
    auto value = find(key);
    if (!value) {
        refuse(text("the key \"", key, "\" is missing"));
    }
    return std::move(*value);
}

std::optional<JsonValue> JsonObject::find(std::string_view key) {
    QJsonValue value = object_.value(keyText(key));
    if (value.isUndefined()) {
        return std::nullopt;
    }
    asked_.emplace_back(key);
    if (value.isNull()) {
        return std::nullopt;
    }
    return JsonValue(std::move(value), self_, std::string(key), -1);
}

std::optional<double> JsonObject::optionalNumber(std::string_view key) {
    const auto value = find(key);
    return value ? std::optional(value->number()) : std::nullopt;
}

double JsonObject::number(std::string_view key, double fallback) {
    return optionalNumber(key).value_or(fallback);
}

int JsonObject::integer(std::string_view key, int fallback) {
    const auto value = find(key);
    return value ? value->integer() : fallback;
}

bool JsonObject::boolean(std::string_view key, bool fallback) {
    const auto value = find(key);
    return value ? value->boolean() : fallback;
}

std::string JsonObject::string(std::string_view key, const std::string& fallback) {
    const auto value = find(key);
    return value ? value->string() : fallback;
}

std::vector<double> JsonObject::numbers(std::string_view key, std::size_t limit) {
    const auto value = find(key);
    return value ? value->numbers(limit) : std::vector<double>();
}

Extras JsonObject::finish() {
    std::ranges::sort(asked_);
    asked_.erase(std::unique(asked_.begin(), asked_.end()), asked_.end());
    if (std::ssize(asked_) == object_.size()) {
        return {};
    }
    QJsonObject unknown;
    Warnings& warnings = *self_.warnings_;
    for (auto entry = object_.constBegin(); entry != object_.constEnd(); ++entry) {
        const std::string key = entry.key().toStdString();
        if (std::ranges::binary_search(asked_, key)) {
            continue;
        }
        unknown.insert(entry.key(), entry.value());
        if (warnings.size() < maxUnknownKeyWarnings) {
            const std::string where = self_.place();
            warnings.push_back(
                text(where, where.empty() ? "" : ": ", "the key \"", key, "\" is not known"));
        } else if (warnings.size() == maxUnknownKeyWarnings) {
            warnings.emplace_back("more keys are not known");
        }
    }
    return {QJsonDocument(unknown).toJson(QJsonDocument::Compact).toStdString()};
}

} // namespace batten::io
