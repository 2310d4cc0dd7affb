#include "app/cli/commands.h"
#include "core/base/text.h"
#include "core/io/json_writer.h"
#include "core/io/project_file.h"

#include <algorithm>
#include <cstdio>

namespace batten::cli {

void print(std::FILE* stream, std::string text) {
    // Names come from files, and must not drive the terminal.
    std::ranges::replace_if(text, [](unsigned char c) { return c < ' ' && c != '\n'; }, ' ');
    std::fwrite(text.data(), 1, text.size(), stream);
}

void printWarnings(const Warnings& warnings) {
    for (const std::string& warning : warnings) {
        print(stderr, text("warning: ", warning, '\n'));
    }
}

Project openProject(const Arguments& arguments) {
    io::LoadedProject loaded = io::loadProject(arguments.input);
    printWarnings(loaded.warnings);
    return std::move(loaded.project);
}

std::vector<Study> chooseStudies(const Project& project, const Arguments& arguments,
                                 const std::function<bool(const Study&)>& suits,
                                 const std::string& wanted) {
    if (arguments.study) {
        const Study* study = findStudy(project, *arguments.study);
        if (study == nullptr) {
            std::string names;
            for (const Study& other : project.studies) {
                names += text(names.empty() ? "; it has \"" : ", \"", other.name, '"');
            }
            throw Error(text("the project has no study \"", *arguments.study, '"', names));
        }
        if (!suits(*study)) {
            throw Error(text("study \"", study->name, "\" is not a ", wanted));
        }
        return {*study};
    }
    std::vector<Study> chosen;
    std::ranges::copy_if(project.studies, std::back_inserter(chosen), suits);
    if (chosen.empty()) {
        throw Error(text("the project has no ", wanted));
    }
    return chosen;
}

ExitStatus printEach(const std::vector<Study>& studies, const Arguments& arguments,
                     const std::function<io::StudyOutput(const Study&)>& work) {
    ExitStatus status = Done;
    QJsonArray results;
    for (const Study& study : studies) {
        const std::string label = text("study \"", study.name, "\": ");
        io::StudyOutput output;
        try {
            output = work(study);
        } catch (const Error& error) {
            print(stderr, text("error: ", label, error.what(), '\n'));
            output.json["error"] = error.what();
            status = BadInput;
        }
        for (const std::string& warning : output.warnings) {
            printWarnings({label + warning});
        }
        if (arguments.json) {
            output.json["name"] = io::json(study.name);
            output.json["kind"] = io::json(study.kind());
            if (!output.warnings.empty()) {
                output.json["warnings"] = io::jsonList(
                    output.warnings, [](const std::string& warning) { return io::json(warning); });
            }
            results.append(output.json);
        } else if (!output.tables.empty()) {
            print(stdout, text("== ", study.name, " (", study.kind(), ") ==\n\n"));
            for (const Table& table : output.tables) {
                print(stdout, plainText(table) + '\n');
            }
        }
    }
    if (arguments.json) {
        print(stdout, io::jsonText({{"studies", results}}).toStdString());
    }
    return status;
}

} // namespace batten::cli
