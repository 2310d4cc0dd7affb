#include "ui/import/options_form.h"

#include "ui/import/preview_table.h"
#include "ui/widgets/labels.h"

namespace batten::ui {

using io::ImportOptions;

template <class Value>
void OptionsForm::guess(const QString& id, const QString& label,
                        std::optional<Value> ImportOptions::* field,
                        const std::optional<Value>& guessed, const Choices<Value>& choices) {
    QStringList entries{tr("Automatic")};
    int current = 0;
    for (const auto& [value, name] : choices) {
        if (value == options_.*field) {
            current = static_cast<int>(entries.size());
        } else if (value == guessed && !(options_.*field)) {
            entries.front() = tr("%1 (automatic)").arg(name);
        }
        entries << name;
    }
    choice(id, label, entries, current, [this, field, choices](int index) {
        ImportOptions next = options_;
        next.*field = index == 0 ? std::nullopt : std::optional(choices[index - 1].first);
        if (next.sheet != options_.sheet || next.separator != options_.separator) {
            next.columns.clear();
        }
        emit corrected(next);
    });
}

void OptionsForm::flag(const QString& id, const QString& label, bool ImportOptions::* field) {
    check(id, label, options_.*field, [this, field](bool on) {
        ImportOptions next = options_;
        next.*field = on;
        emit corrected(next);
    });
}

void OptionsForm::describeFile(const io::ImportResult& result) {
    const ImportOptions& used = result.used;
    heading(tr("File"));
    if (result.format == io::ImportFormat::Workbook) {
        Choices<std::string> sheets;
        for (const std::string& sheet : result.table.sheets) {
            sheets.emplace_back(sheet, qs(sheet));
        }
        guess("sheet", tr("Sheet"), &ImportOptions::sheet, used.sheet, sheets);
    } else {
        guess<std::string>("encoding", tr("Encoding"), &ImportOptions::encoding, used.encoding,
                           {{"UTF-8", "UTF-8"},
                            {"UTF-16LE", "UTF-16 LE"},
                            {"UTF-16BE", "UTF-16 BE"},
                            {"windows-1252", tr("Western 1252")},
                            {"windows-1250", tr("Central European 1250")},
                            {"windows-1251", tr("Cyrillic 1251")},
                            {"IBM866", tr("Cyrillic 866")},
                            {"KOI8-R", tr("Cyrillic KOI8-R")},
                            {"windows-1253", tr("Greek 1253")},
                            {"windows-1254", tr("Turkish 1254")},
                            {"windows-1257", tr("Baltic 1257")},
                            {"GB18030", tr("Chinese GB")},
                            {"Big5", tr("Chinese Big5")},
                            {"Shift_JIS", tr("Japanese Shift JIS")},
                            {"windows-949", tr("Korean 949")}});
    }
    if (result.format == io::ImportFormat::Text) {
        guess<char>("separator", tr("Separator"), &ImportOptions::separator, used.separator,
                    {{',', tr("Comma")},
                     {';', tr("Semicolon")},
                     {'\t', tr("Tab")},
                     {' ', tr("Spaces")},
                     {'|', tr("Bar")},
                     {':', tr("Colon")}});
    }
    if (result.format != io::ImportFormat::Drawing) {
        guess<char>("decimal", tr("Decimal mark"), &ImportOptions::decimal, used.decimal,
                    {{'.', tr("Point")}, {',', tr("Comma")}});
    }
}

/// `column` is −1 for none. One that another axis holds changes places with this axis's.
void OptionsForm::chooseColumn(std::vector<std::size_t> columns, std::size_t axis, int column) {
    if (column < 0) {
        columns.resize(2);
    } else {
        const auto wanted = static_cast<std::size_t>(column);
        std::size_t spare = 0;
        while (std::ranges::count(columns, spare) > 0) {
            ++spare;
        }
        columns.resize(std::max(columns.size(), axis + 1), spare);
        std::ranges::replace(columns, wanted, std::size_t{columns[axis]});
        columns[axis] = wanted;
    }
    ImportOptions next = options_;
    next.columns.clear();
    for (const std::size_t index : columns) {
        next.columns.push_back(std::to_string(index + 1));
    }
    emit corrected(next);
}

void OptionsForm::describeColumns(const io::TablePreview& table) {
    const QStringList names = PreviewTable::columnNames(table);
    if (names.size() < 2) {
        return;
    }
    std::vector<std::size_t> columns;
    columns.reserve(options_.columns.size());
    for (const std::string& number : options_.columns) {
        columns.push_back(std::stoul(number) - 1);
    }
    const bool automatic = columns.empty();
    if (automatic) {
        columns = table.chosen.empty() ? std::vector<std::size_t>{0, 1} : table.chosen.front();
    }
    heading(tr("Columns"));
    for (std::size_t axis = 0; axis < (names.size() > 2 ? 3U : 2U); ++axis) {
        // The entries are Automatic, then None for Z alone, then the columns.
        const int first = axis == 2 ? 2 : 1;
        const int column = axis < columns.size() ? static_cast<int>(columns[axis]) : -1;
        QStringList entries{automatic && !table.chosen.empty()
                                ? tr("%1 (automatic)").arg(names.value(column, tr("None")))
                                : tr("Automatic")};
        entries << QStringList(first - 1, tr("None")) << names;
        const QString letter(QChar::fromLatin1("XYZ"[axis]));
        choice("column" + letter, letter, entries, automatic ? 0 : first + column,
               [this, columns, axis, first](int index) {
                   if (index > 0) {
                       chooseColumn(columns, axis, index - first);
                       return;
                   }
                   ImportOptions next = options_;
                   next.columns.clear();
                   emit corrected(next);
               });
    }
}

void OptionsForm::setState(const ImportOptions& options, const io::ImportResult& result) {
    options_ = options;
    const ImportOptions& used = result.used;
    const bool drawing = result.format == io::ImportFormat::Drawing;
    describe([&] {
        choice("purpose", tr("Import as"), {tr("Contours"), tr("A section")},
               static_cast<int>(options.purpose), [this](int index) {
                   ImportOptions next = options_;
                   next.purpose = static_cast<io::ImportPurpose>(index);
                   emit corrected(next);
               });
        describeFile(result);
        describeColumns(result.table);
        heading(tr("Curves"));
        guess<LengthUnit>("unit", tr("Unit"), &ImportOptions::unit, result.unit,
                          {{LengthUnit::Millimetre, tr("mm")},
                           {LengthUnit::Centimetre, tr("cm")},
                           {LengthUnit::Metre, tr("m")},
                           {LengthUnit::Inch, tr("in")}});
        if (!drawing) {
            guess<io::Split>("split", tr("New curve"), &ImportOptions::split, used.split,
                             {{io::Split::AtBlankRows, tr("At each blank row")},
                              {io::Split::Never, tr("Only at a new header")}});
        }
        if (!drawing || options.reorder ||
            std::ranges::any_of(result.curves, &io::ImportedCurve::scrambled)) {
            flag("reorder", tr("Put the points in order"), &ImportOptions::reorder);
        }
        if (drawing && options.purpose == io::ImportPurpose::Contours) {
            flag("smooth", tr("Smooth slight bends"), &ImportOptions::smooth);
        }
    });
}

} // namespace batten::ui
