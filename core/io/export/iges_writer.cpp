#include "core/base/text.h"
#include "core/base/version.h"
#include "core/io/export/bspline.h"
#include "core/io/export/writers.h"

#include <QDateTime>

// IGES 5.3 in its fixed form: lines of 72 columns, a section letter and a sequence number.
namespace batten::io::exporting {
namespace {

constexpr std::size_t dataColumns = 72;
constexpr std::size_t parameterColumns = 64;

std::string rightAligned(const std::string& field, std::size_t width) {
    return std::string(width - std::min(width, field.size()), ' ') + field;
}

struct IgesSection {
    char letter;
    std::string lines;
    std::size_t count = 0;

    void addLine(std::string data) {
        if (++count > 9'999'999) {
            throw Error("the curve has too many pieces for an IGES file; fair it first");
        }
        data.resize(dataColumns, ' ');
        lines += data + letter + rightAligned(std::to_string(count), 7) + '\n';
    }
};

/// Packs parameters into lines without breaking one.
class ParameterList {
public:
    ParameterList(IgesSection& section, std::size_t columns, std::string suffix = {})
        : section_(section), columns_(columns), suffix_(std::move(suffix)) {}

    void add(const std::string& parameter) {
        if (line_.size() + parameter.size() + 1 > columns_) {
            flush();
        }
        line_ += parameter + ',';
    }
    void addReal(double value) {
        std::string real = exact(value);
        std::ranges::replace(real, 'e', 'E');
        if (real.find('.') == std::string::npos) {
            real.insert(std::min(real.find('E'), real.size()), ".");
        }
        add(real);
    }
    void addText(const std::string& words) { add(text(words.size(), 'H', words)); }
    void finish() {
        line_.back() = ';';
        flush();
    }

private:
    void flush() {
        line_.resize(columns_, ' ');
        section_.addLine(line_ + suffix_);
        line_.clear();
    }

    IgesSection& section_;
    std::size_t columns_;
    std::string suffix_;
    std::string line_;
};

std::string asciiName(const std::string& name, qsizetype limit) {
    QString ascii = QString::fromStdString(name).left(limit);
    for (QChar& letter : ascii) {
        letter = letter.unicode() > 126 ? u'_' : letter;
    }
    return ascii.toStdString();
}

void writeGlobals(IgesSection& section, const Curves& curves, LengthUnit unit) {
    constexpr std::array flags{"2", "10", "6", "1"};
    constexpr std::array unitNames{"MM", "CM", "M", "INCH"};
    const std::string name = asciiName(curves.front().name, 60);
    const std::string now =
        QDateTime::currentDateTimeUtc().toString("yyyyMMdd.HHmmss").toStdString();
    const Box box = boxOf(curves);
    ParameterList list(section, dataColumns);
    for (const std::string& words :
         {text(','), text(';'), name, name, text("Batten"), text(version())}) {
        list.addText(words);
    }
    // Bits of an integer; the largest power of ten and the digits of a float, and of a double.
    for (const char* number : {"32", "38", "6", "308", "15"}) {
        list.add(number);
    }
    list.addText(name);
    list.addReal(1); // Model scale.
    list.add(flags[static_cast<std::size_t>(unit)]);
    list.addText(unitNames[static_cast<std::size_t>(unit)]);
    list.add("1"); // Line weights, and the widest.
    list.addReal(1);
    list.addText(now);
    list.addReal(1e-9 / metresPer(unit)); // Resolution.
    list.addReal(
        std::max({-box.low.x, -box.low.y, -box.low.z, box.high.x, box.high.y, box.high.z}));
    // No author or organisation, version 5.3, no drafting standard.
    for (const char* field : {"", "", "11", "0"}) {
        list.add(field);
    }
    list.addText(now);
    list.finish();
}

/// Entity 126, a rational B-spline curve, here with equal weights.
void writeCurveEntity(const ExportedCurve& curve, IgesSection& directory, IgesSection& parameters) {
    const BSpline spline = joinedSpline(curve.pieces);
    const bool plane = boxOf({&curve, 1}).plane();
    const std::size_t before = parameters.count;
    ParameterList list(parameters, parameterColumns, rightAligned(text(directory.count + 1), 8));
    for (const std::string& field :
         {text(126), text(spline.controls.size() - 1), text(3), text(plane ? 1 : 0),
          text(curve.closed ? 1 : 0), text(1), text(0)}) {
        list.add(field);
    }
    for (const double knot : spline.knots) {
        list.addReal(knot);
    }
    for (std::size_t i = 0; i < spline.controls.size(); ++i) {
        list.addReal(1);
    }
    for (const Vec3 control : spline.controls) {
        for (int axis = 0; axis < 3; ++axis) {
            list.addReal(control[axis]);
        }
    }
    for (const double value :
         {spline.knots.front(), spline.knots.back(), 0.0, 0.0, plane ? 1.0 : 0.0}) {
        list.addReal(value);
    }
    list.finish();

    const auto addEntry = [&directory](const std::array<std::string, 9>& fields) {
        std::string line;
        for (const std::string& field : fields) {
            line += rightAligned(field, 8);
        }
        directory.addLine(line);
    };
    addEntry({"126", text(before + 1), "0", "0", "0", "0", "0", "0", "00000000"});
    addEntry({"126", "0", "0", text(parameters.count - before), "0", "", "",
              asciiName(curve.name, 8), "0"});
}

} // namespace

std::string igesText(const Curves& curves, LengthUnit unit) {
    IgesSection start{'S'};
    IgesSection globals{'G'};
    IgesSection directory{'D'};
    IgesSection parameters{'P'};
    writeGlobals(globals, curves, unit);
    for (const ExportedCurve& curve : curves) {
        start.addLine("Curve " + asciiName(curve.name, 24) + ": " + accuracyOf(curve, unit));
        writeCurveEntity(curve, directory, parameters);
    }
    std::string contents;
    std::string counts;
    for (const IgesSection* section : {&start, &globals, &directory, &parameters}) {
        contents += section->lines;
        counts += section->letter + rightAligned(text(section->count), 7);
    }
    IgesSection terminator{'T'};
    terminator.addLine(counts);
    return contents + terminator.lines;
}

} // namespace batten::io::exporting
