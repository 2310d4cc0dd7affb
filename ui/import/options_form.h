#pragma once

#include "core/io/import/import.h"
#include "ui/widgets/property_form.h"

namespace batten::ui {

/// A row for each guess that the importer made, with which the user can overrule it.
class OptionsForm : public PropertyForm {
    Q_OBJECT

public:
    /// `result` was read with `options`, or with those before them while a reading is under way.
    void setState(const io::ImportOptions& options, const io::ImportResult& result);

signals:
    void corrected(const io::ImportOptions& options);

private:
    template <class Value>
    using Choices = std::vector<std::pair<Value, QString>>;

    /// A choice whose first entry leaves the matter to the importer, and says what it guessed.
    template <class Value>
    void guess(const QString& id, const QString& label,
               std::optional<Value> io::ImportOptions::* field, const std::optional<Value>& guessed,
               const Choices<Value>& choices);

    void describeFile(const io::ImportResult& result);
    void describeColumns(const io::TablePreview& table);
    void chooseColumn(std::vector<std::size_t> columns, std::size_t axis, int column);
    void flag(const QString& id, const QString& label, bool io::ImportOptions::* field);

    io::ImportOptions options_;
};

} // namespace batten::ui
