#pragma once

#include "core/base/error.h"
#include "core/base/extras.h"
#include "core/base/names.h"

#include <QJsonArray>
#include <QJsonObject>

#include <span>

namespace batten::io {

class JsonObject;

/// A value in a project file that knows its place, so that each refusal names it. Readers check
/// form and size only: a study with values out of range must still open, so that it can be mended.
/// A value refers to its parent, which must outlive it.
class JsonValue {
public:
    /// A root, called `label` in messages.
    JsonValue(QJsonValue value, std::string label, Warnings& warnings);

    bool isNumber() const { return value_.isDouble(); }
    bool isArray() const { return value_.isArray(); }
    bool isObject() const { return value_.isObject(); }
    const QJsonValue& raw() const { return value_; }

    double number() const;
    int integer() const;
    bool boolean() const;
    std::string string() const;
    JsonObject object() const;

    template <class Enum, std::size_t N>
    Enum choice(const Names<Enum, N>& names) const {
        std::array<std::string_view, N> words;
        for (std::size_t i = 0; i < N; ++i) {
            words[i] = names[i].name;
        }
        return names[indexAmong(words)].value;
    }

    /// A list of at most `limit` items, each made by read(const JsonValue&).
    template <class Read>
    auto list(std::size_t limit, const Read& read) const {
        const QJsonArray items = array(limit);
        std::vector<std::invoke_result_t<Read, const JsonValue&>> values;
        values.reserve(items.size());
        for (qsizetype i = 0; i < items.size(); ++i) {
            values.push_back(read(JsonValue(items.at(i), *this, {}, i)));
        }
        return values;
    }

    std::vector<double> numbers(std::size_t limit) const;

    /// Such as `study "Axle", supports[2].x`.
    std::string place() const;

    /// Throws Error with the place and `problem`.
    [[noreturn]] void refuse(const std::string& problem) const;

private:
    friend class JsonObject;

    JsonValue(QJsonValue value, const JsonValue& parent, std::string key, qsizetype index);
    QJsonArray array(std::size_t limit) const;
    std::size_t indexAmong(std::span<const std::string_view> words) const;
    [[noreturn]] void refuseType(const char* wanted) const;

    QJsonValue value_;
    const JsonValue* parent_ = nullptr;
    std::string key_;
    qsizetype index_ = -1;
    Warnings* warnings_;
};

/// An object that remembers which keys were asked for. A key whose value is null counts as absent.
class JsonObject {
public:
    explicit JsonObject(const JsonValue& value);
    JsonObject(const JsonObject&) = delete;
    JsonObject& operator=(const JsonObject&) = delete;

    bool has(std::string_view key) const;
    std::vector<std::string> keys() const;

    /// Throws Error if the key is missing.
    JsonValue operator[](std::string_view key);
    std::optional<JsonValue> find(std::string_view key);

    std::optional<double> optionalNumber(std::string_view key);
    double number(std::string_view key, double fallback);
    int integer(std::string_view key, int fallback);
    bool boolean(std::string_view key, bool fallback);
    std::string string(std::string_view key, const std::string& fallback);

    template <class Enum, std::size_t N>
    Enum choice(std::string_view key, const Names<Enum, N>& names, Enum fallback) {
        const auto value = find(key);
        return value ? value->choice(names) : fallback;
    }

    /// As JsonValue::list; empty if the key is missing.
    template <class Read>
    auto list(std::string_view key, std::size_t limit, const Read& read) {
        const auto value = find(key);
        return value ? value->list(limit, read) : decltype(value->list(limit, read))();
    }

    std::vector<double> numbers(std::string_view key, std::size_t limit);

    /// Call last: warns of each key that was not asked for, and returns them for the next save.
    Extras finish();

    [[noreturn]] void refuse(const std::string& problem) const { self_.refuse(problem); }

private:
    JsonValue self_;
    QJsonObject object_;
    std::vector<std::string> asked_;
};

} // namespace batten::io
