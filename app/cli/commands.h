#pragma once

#include "core/io/import/import.h"
#include "core/io/study_format.h"

#include <cstdio>

namespace batten::cli {

/// The command line, parsed. A flag that was not given is empty.
struct Arguments {
    QString input;
    QString output;
    std::optional<std::string> study;
    bool json = false;
    std::optional<double> tolerance;
    std::optional<LengthUnit> unit;
    QString columns;
    QString encoding;
    QString separator;
    QString decimal;
    QString sheet;
    QString split;
    bool reorder = false;
    bool smooth = false;
    std::optional<std::string> loadCase;
};

enum ExitStatus { Done = 0, NoFeasibleDesign = 1, BadInput = 2 };

/// Loads the input project and prints its warnings.
Project openProject(const Arguments& arguments);

/// The flags that correct the guesses about a point file or a drawing.
io::ImportOptions importOptions(const Arguments& arguments);

/// The study that --study names, or else all that `suits` accepts. Throws Error if there is none;
/// `wanted` describes them, as in "beam with a design".
std::vector<Study> chooseStudies(const Project& project, const Arguments& arguments,
                                 const std::function<bool(const Study&)>& suits,
                                 const std::string& wanted);

/// Runs `work` on each study and prints the results, as tables or JSON. A study that fails is named
/// on standard error and does not stop the others.
ExitStatus printEach(const std::vector<Study>& studies, const Arguments& arguments,
                     const std::function<io::StudyOutput(const Study&)>& work);

/// Prints text with its control characters blanked.
void print(std::FILE* stream, std::string text);

/// Prints to standard error.
void printWarnings(const Warnings& warnings);

// One for each command. They throw Error on bad input.
ExitStatus runSolve(const Arguments& arguments);
ExitStatus runOptimize(const Arguments& arguments);
ExitStatus runSolid(const Arguments& arguments);
ExitStatus runFit(const Arguments& arguments);
ExitStatus runSection(const Arguments& arguments);
ExitStatus runExport(const Arguments& arguments);

} // namespace batten::cli
