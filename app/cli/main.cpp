#include "app/cli/commands.h"
#include "core/base/freed_memory.h"
#include "core/base/text.h"
#include "core/base/version.h"

#include <QCommandLineParser>
#include <QCoreApplication>
#include <QFileInfo>

#include <algorithm>

namespace batten::cli {
namespace {

constexpr const char* usage = R"(Usage: batten-cli COMMAND FILE [OPTIONS]

Commands:
  solve PROJECT            solve each study
  optimize PROJECT         run each beam's design; -o saves the project with it applied
  solid PROJECT            run the 3D check of each beam that has sections
  fit POINTS               fit a contour to each curve in a CSV, TSV, TXT, DAT, XLSX or DXF file;
                           -o writes .batten, .dxf, .igs, .svg or .csv
  section DRAWING          analyse the section in a DXF or point file; -o saves it as a project
  export PROJECT -o FILE   write one study: a contour or section as .dxf, .igs, .svg or .csv;
                           a beam as .csv, or its solid as .vtu or .inp

Options:
  --study NAME             only this study
  --json                   print JSON, to full precision
  -o, --output FILE        the file to write
  --case NAME              export: the load case or combination of a .vtu or .inp
  --tolerance T            fit: the fairest curve within T of each point
  -h, --help               show this text
  -v, --version            show the version

Options that correct the guesses of fit and section:
  --columns X,Y[,Z]        columns by header name or number, from 1
  --unit U                 the file's unit: mm, cm, m or in
  --reorder                put scrambled rows in order along the curve
  --encoding NAME          such as UTF-8 or windows-1251
  --separator S            such as ';', tab or space
  --decimal MARK           point or comma
  --sheet NAME             the sheet of an XLSX workbook
  --split WHERE            where rows part into curves: blank-rows or never
  --smooth                 fit: slight bends in a drawing's polylines are not corners

Exit status: 0 done; 1 no design meets the limits; 2 bad input or an unsolvable model.
)";

struct Command {
    QString name;
    ExitStatus (*run)(const Arguments&);
    QStringList options; ///< Besides --study and --json.
};

Command findCommand(const QString& name) {
    const QStringList importing{"output",    "columns", "unit",  "reorder", "encoding",
                                "separator", "decimal", "sheet", "split"};
    const std::array<Command, 6> commands{
        {{"solve", runSolve, {}},
         {"optimize", runOptimize, {"output"}},
         {"solid", runSolid, {}},
         {"fit", runFit, importing + QStringList{"tolerance", "smooth"}},
         {"section", runSection, importing},
         {"export", runExport, {"output", "case"}}}};
    const auto* const found = std::ranges::find(commands, name, &Command::name);
    if (found == commands.end()) {
        throw Error(text('"', name.toStdString(), "\" is not a command; see batten-cli --help"));
    }
    return *found;
}

Arguments readArguments(const QCommandLineParser& parser) {
    const auto optionalText = [&parser](const char* name) {
        return parser.isSet(name) ? std::optional(parser.value(name).toStdString()) : std::nullopt;
    };
    Arguments arguments{.input = parser.positionalArguments().at(1),
                        .output = parser.value("output"),
                        .study = optionalText("study"),
                        .json = parser.isSet("json"),
                        .columns = parser.value("columns"),
                        .encoding = parser.value("encoding"),
                        .separator = parser.value("separator"),
                        .decimal = parser.value("decimal"),
                        .sheet = parser.value("sheet"),
                        .split = parser.value("split"),
                        .reorder = parser.isSet("reorder"),
                        .smooth = parser.isSet("smooth"),
                        .loadCase = optionalText("case")};
    if (const auto typed = optionalText("tolerance")) {
        arguments.tolerance =
            parseNumber(parser.value("tolerance").replace(',', '.').toStdString());
        if (arguments.tolerance.value_or(-1) < 0) {
            throw Error(text("--tolerance must be a number, 0 or more, not \"", *typed, '"'));
        }
    }
    if (const auto typed = optionalText("unit")) {
        arguments.unit = valueOf(lengthUnitNames, *typed);
        if (!arguments.unit) {
            throw Error(text("--unit must be mm, cm, m or in, not \"", *typed, '"'));
        }
    }
    return arguments;
}

ExitStatus run(const QStringList& words) {
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption(QStringList{"h", "help"}),
                       QCommandLineOption(QStringList{"v", "version"}),
                       QCommandLineOption(QStringList{"o", "output"}, "", "value"),
                       QCommandLineOption("json"), QCommandLineOption("reorder"),
                       QCommandLineOption("smooth")});
    for (const char* name : {"study", "case", "tolerance", "columns", "unit", "encoding",
                             "separator", "decimal", "sheet", "split"}) {
        parser.addOption({name, "", "value"});
    }
    if (!parser.parse(words)) {
        throw Error(parser.errorText().toStdString() + " See batten-cli --help.");
    }
    if (parser.isSet("help") || parser.isSet("version")) {
        print(stdout, parser.isSet("help") ? usage : text("batten-cli ", version(), '\n'));
        return Done;
    }
    const QStringList positional = parser.positionalArguments();
    if (positional.isEmpty()) {
        print(stderr, usage);
        return BadInput;
    }
    const Command command = findCommand(positional.front());
    if (positional.size() != 2) {
        throw Error(text(command.name.toStdString(), " takes one file; see batten-cli --help"));
    }
    for (const QString& given : parser.optionNames()) {
        const QString option = given == "o" ? "output" : given;
        if (option != "study" && option != "json" && !command.options.contains(option)) {
            throw Error(
                text(command.name.toStdString(), " does not take --", option.toStdString()));
        }
    }
    const Arguments arguments = readArguments(parser);
    const bool overwritesInput = !arguments.output.isEmpty() &&
                                 QFileInfo::exists(arguments.input) &&
                                 QFileInfo(arguments.output) == QFileInfo(arguments.input);
    if (overwritesInput && command.run != runOptimize) {
        throw Error("-o names the input file, which would be lost");
    }
    return command.run(arguments);
}

} // namespace
} // namespace batten::cli

int main(int argc, char** argv) {
    using namespace batten;
    keepFreedMemory();
    // Qt would warn about a locale that is not UTF-8, and that is not the user's mistake.
    if (qEnvironmentVariableIsEmpty("LC_ALL")) {
        qputenv("LC_CTYPE", "C.UTF-8");
    }
    const QCoreApplication application(argc, argv);
    try {
        const cli::ExitStatus status = cli::run(QCoreApplication::arguments());
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
            throw Error("cannot write the results to standard output");
        }
        return status;
    } catch (const std::bad_alloc&) {
        std::fputs("error: there is not enough memory for this input\n", stderr);
    } catch (const std::exception& error) {
        cli::print(stderr, text("error: ", error.what(), '\n'));
    }
    return cli::BadInput;
}
