#include "app/cli/commands.h"
#include "core/base/text.h"
#include "core/io/export/export.h"
#include "core/io/project_file.h"
#include "core/project/contour_study.h"

namespace batten::cli {
namespace {

/// A mark by its name or as itself; nothing if the flag was not given.
std::optional<char> markOf(const QString& typed, const char* flag, std::string_view allowed,
                           const char* choices) {
    static constexpr Names<char, 9> marks{{{',', "comma"},
                                           {';', "semicolon"},
                                           {'\t', "tab"},
                                           {'\t', "\\t"},
                                           {' ', "space"},
                                           {'|', "bar"},
                                           {':', "colon"},
                                           {'.', "point"},
                                           {'.', "dot"}}};
    if (typed.isEmpty()) {
        return std::nullopt;
    }
    const std::string word = typed.toLower().toStdString();
    const char mark = word.size() == 1 ? word.front() : valueOf(marks, word).value_or('?');
    if (allowed.find(mark) == std::string_view::npos) {
        throw Error(text(flag, " must be ", choices, ", not \"", typed.toStdString(), '"'));
    }
    return mark;
}

void writeOutput(const std::vector<Study>& studies, LengthUnit unit, const QString& path) {
    if (!io::curveFormatOf(path)) {
        io::saveProject({.studies = studies}, path);
        return;
    }
    std::vector<io::ExportedCurve> curves;
    for (const Study& study : studies) {
        const contour::Contour& contour = study.as<ContourStudy>()->contour;
        contour::Result fitted = contour::solve(contour);
        curves.push_back(
            {study.name, std::move(fitted.pieces), contour.closed, fitted.pieceTolerance});
    }
    printWarnings(io::exportCurves(curves, unit, path));
}

} // namespace

io::ImportOptions importOptions(const Arguments& arguments) {
    const auto given = [](const QString& typed) {
        return typed.isEmpty() ? std::nullopt : std::optional(typed.toStdString());
    };
    io::ImportOptions options{
        .encoding = given(arguments.encoding),
        .separator = markOf(arguments.separator, "--separator",
                            ",;\t |:", "comma, semicolon, tab, space, bar or colon"),
        .decimal = markOf(arguments.decimal, "--decimal", ".,", "point or comma"),
        .sheet = given(arguments.sheet),
        .unit = arguments.unit,
        .reorder = arguments.reorder,
        .smooth = arguments.smooth || arguments.tolerance > 0};
    for (const QString& column : arguments.columns.split(',', Qt::SkipEmptyParts)) {
        options.columns.push_back(column.trimmed().toStdString());
    }
    if (const auto split = given(arguments.split)) {
        options.split = valueOf(io::splitNames, *split);
        if (!options.split) {
            throw Error(text("--split must be never or blank-rows, not \"", *split, '"'));
        }
    }
    return options;
}

ExitStatus runFit(const Arguments& arguments) {
    const QString& output = arguments.output;
    if (!output.isEmpty() && !output.endsWith(".batten", Qt::CaseInsensitive) &&
        !io::curveFormatOf(output)) {
        throw Error("-o must name a .batten, .dxf, .igs, .svg or .csv file");
    }
    const io::ImportResult imported =
        io::importCurves(io::importSource(arguments.input), importOptions(arguments));
    printWarnings(imported.notices);
    const Project project{.studies = io::studiesOf(imported, arguments.tolerance.value_or(0))};
    const auto studies =
        chooseStudies(project, arguments, [](const Study&) { return true; }, "curve");
    const ExitStatus status = printEach(studies, arguments, [&](const Study& study) {
        return io::formatOf(study).solve(study, project);
    });
    if (status == Done && !output.isEmpty()) {
        writeOutput(studies, imported.unit, output);
    }
    return status;
}

} // namespace batten::cli
