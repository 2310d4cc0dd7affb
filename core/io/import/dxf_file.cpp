#include "core/io/import/dxf_file.h"

#include "core/base/text.h"
#include "core/io/import/dxf_entities.h"
#include "core/io/import/notices.h"
#include "core/io/import/unit_choice.h"

#include <map>
#include <numbers>
#include <set>

namespace batten::io::importing {
namespace {

/// The unit that a value of $INSUNITS stands for, or null.
const FileUnit* insertionUnit(int code) {
    static constexpr std::array<std::pair<int, FileUnit>, 11> units{{
        {1, {"in", 25.4, LengthUnit::Inch}},
        {2, {"ft", 304.8, LengthUnit::Inch}},
        {4, {"mm", 1, LengthUnit::Millimetre}},
        {5, {"cm", 10, LengthUnit::Centimetre}},
        {6, {"m", 1000, LengthUnit::Metre}},
        {7, {"km", 1e6, LengthUnit::Metre}},
        {8, {"µin", 25.4e-6, LengthUnit::Inch}},
        {9, {"mil", 0.0254, LengthUnit::Inch}},
        {10, {"yd", 914.4, LengthUnit::Inch}},
        {13, {"µm", 1e-3, LengthUnit::Millimetre}},
        {14, {"dm", 100, LengthUnit::Millimetre}},
    }};
    const auto* found = std::ranges::find(units, code, &std::pair<int, FileUnit>::first);
    return found == units.end() ? nullptr : &found->second;
}

/// Names of blocks and layers ignore case.
QByteArray keyOf(std::string_view name) {
    return QByteArrayView(name.substr(0, 1024)).toByteArray().toLower();
}

struct Block;

struct Insert {
    const Block* block;
    std::string_view layer;
    Frame frame;
    std::array<int, 2> counts; ///< Columns and rows.
    std::array<Vec3, 2> steps;
};

struct Block {
    GroupReader start;
    Vec3 base;
    enum class State { Unread, Reading, Read } state = State::Unread;
    std::vector<Path> paths;
    std::vector<Insert> inserts;
    // What it expands to, known before anything is expanded.
    double entities = 0;
    double controls = 0;
    int depth = 0;
};

class DxfFile {
public:
    DxfFile(std::string_view contents, ImportResult& result, const Progress& progress)
        : contents_(contents), result_(result), progress_(progress) {}

    std::vector<Path> paths() {
        Block model{findSections()};
        read(model, 0);
        if (!unit_ && !result_.used.unit) {
            notify(result_.notices, "the drawing states no usable unit and was read in mm; if that "
                                    "is wrong, choose the unit (--unit)");
        }
        const double scale = UnitChoice(result_).scaleFrom(unit_);
        expand(model, {{}, {scale, 0, 0}, {0, scale, 0}, {0, 0, scale}}, "0");
        std::string list;
        for (const auto& [kind, count] : leftOut_) {
            list += text(list.empty() ? "" : ", ", count, ' ', legible(kind));
        }
        if (!list.empty()) {
            notify(result_.notices, "these entities were left out: " + list);
        }
        return std::move(paths_);
    }

private:
    void readHeader(const Record& header) {
        std::string_view variable;
        header.forEach([&](const Group& group) {
            if (group.code == 9) {
                variable = group.value;
            } else if (variable == "$INSUNITS" && group.code == 70) {
                unit_ = insertionUnit(group.integer());
            }
        });
    }

    /// Notes the unit, the hidden layers and where each block starts. Returns where the entities
    /// do.
    GroupReader findSections() {
        GroupReader reader(contents_);
        std::optional<GroupReader> entities;
        bool inSection = false;
        for (std::size_t count = 0;; ++count) {
            const Record record(reader);
            const std::string_view type = record.type();
            if (type.empty() || type == "EOF") {
                break;
            }
            if (type == "SECTION" && record.word(2) == "HEADER") {
                readHeader(record);
            } else if (type == "SECTION" && record.word(2) == "ENTITIES") {
                entities = reader;
            } else if (type == "LAYER" &&
                       (record.integer(62) < 0 || (record.integer(70) & 1) != 0)) {
                hiddenLayers_.insert(keyOf(record.word(2)));
            } else if (type == "BLOCK") {
                blocks_.try_emplace(keyOf(record.word(2)), Block{reader, record.point(10)});
            }
            inSection = type == "SECTION" || (inSection && type != "ENDSEC");
            checkSize(static_cast<double>(blocks_.size() + hiddenLayers_.size()), 0);
            report(count, record, 0);
        }
        if (inSection) {
            throw Error("the DXF file ends inside a section; it has been cut short");
        }
        if (!entities) {
            throw Error("the DXF file has no ENTITIES section, so there are no curves or points");
        }
        return *entities;
    }

    void report(std::size_t count, const Record& record, double from) const {
        if (count % 4096 == 0) {
            const auto done = static_cast<double>(record.type().data() - contents_.data());
            advance(progress_, from + 0.5 * done / static_cast<double>(contents_.size()));
        }
    }

    static void checkSize(double entities, double controls) {
        if (entities > maxDrawingEntities) {
            throw Error(text("the drawing, with its blocks expanded, has more than the limit of ",
                             maxDrawingEntities, " entities"));
        }
        checkPointCount(static_cast<std::size_t>(std::min(controls, 1e15)));
    }

    void leaveOut(std::string_view kind) {
        ++leftOut_[leftOut_.size() < 12 || leftOut_.contains(kind) ? kind : "others"];
    }

    /// Reads a block's entities, and the blocks that it inserts. Unused blocks are never read.
    void read(Block& block, int depth) {
        block.state = Block::State::Reading;
        GroupReader reader = block.start;
        while (true) {
            const Record record(reader);
            const std::string_view type = record.type();
            if (type.empty() || type == "ENDBLK" || type == "ENDSEC" || type == "BLOCK") {
                break;
            }
            report(++records_, record, 0.5);
            const std::string_view layer = record.word(8).empty() ? "0" : record.word(8);
            if (type == "SEQEND" || type == "VERTEX" || type == "ATTRIB" || type == "VIEWPORT" ||
                keyOf(layer) == "defpoints") {
                continue;
            }
            if (depth == 0 && record.integer(67) != 0) {
                leaveOut("in paper space");
            } else if (record.integer(60) != 0 ||
                       ((depth == 0 || layer != "0") && hiddenLayers_.contains(keyOf(layer)))) {
                leaveOut("hidden");
            } else if (type == "INSERT") {
                addInsert(block, record, layer, depth);
            } else if (auto path = pathOf(record, reader); path && !path->controls.empty()) {
                path->layer = layer;
                block.entities += 1;
                block.controls += static_cast<double>(path->controls.size());
                controlsRead_ += static_cast<double>(path->controls.size());
                block.paths.push_back(*std::move(path));
            } else {
                leaveOut(type);
            }
            checkSize(block.entities, std::max(block.controls, controlsRead_));
        }
        block.state = Block::State::Read;
    }

    void addInsert(Block& parent, const Record& record, std::string_view layer, int depth) {
        const std::string name = "block " + cited(record.word(2));
        const auto found = blocks_.find(keyOf(record.word(2)));
        if (found == blocks_.end()) {
            record.refuse("names " + name + ", which the file does not define");
        }
        Block& block = found->second;
        if (block.state == Block::State::Reading) {
            record.refuse("puts " + name + " inside itself");
        }
        if (block.state == Block::State::Unread && depth < maxBlockDepth) {
            read(block, depth + 1);
        }
        if (depth + block.depth >= maxBlockDepth) {
            record.refuse(text("nests ", name, " deeper than the limit of ", maxBlockDepth));
        }
        const double angle = record.number(50) * std::numbers::pi / 180;
        const Frame placed = objectFrame(record).after({record.point(10),
                                                        {std::cos(angle), std::sin(angle), 0},
                                                        {-std::sin(angle), std::cos(angle), 0}});
        const Frame scaled{{},
                           {record.number(41, 1), 0, 0},
                           {0, record.number(42, 1), 0},
                           {0, 0, record.number(43, 1)}};
        const Insert insert{&block,
                            layer,
                            placed.after(scaled).after({-block.base}),
                            {std::max(record.integer(70), 1), std::max(record.integer(71), 1)},
                            {record.number(44) * placed.x, record.number(45) * placed.y}};
        const double copies = 1.0 * insert.counts[0] * insert.counts[1];
        parent.entities += copies * (block.entities + 1);
        parent.controls += copies * block.controls;
        parent.depth = std::max(parent.depth, block.depth + 1);
        parent.inserts.push_back(insert);
    }

    /// A block's entities on layer 0 take the layer of their insert.
    void expand(const Block& block, const Frame& frame, std::string_view layer) {
        for (Path path : block.paths) {
            path.layer = path.layer == "0" ? layer : path.layer;
            frame.move(path);
            for (const Control& control : path.controls) {
                if (!(norm(control.position) <= contour::maxCoordinate && control.weight > 0)) {
                    throw Error("an entity on layer " + cited(path.layer) +
                                " has a coordinate that is too large");
                }
            }
            paths_.push_back(std::move(path));
        }
        for (const Insert& insert : block.inserts) {
            for (int copy = 0; copy < insert.counts[0] * insert.counts[1]; ++copy) {
                const auto [row, column] = std::div(copy, insert.counts[0]);
                Frame placed = insert.frame;
                placed.origin += column * insert.steps[0] + row * insert.steps[1];
                expand(*insert.block, frame.after(placed),
                       insert.layer == "0" ? layer : insert.layer);
            }
        }
    }

    std::string_view contents_;
    ImportResult& result_;
    const Progress& progress_;
    const FileUnit* unit_ = nullptr;
    std::map<QByteArray, Block> blocks_;
    std::set<QByteArray> hiddenLayers_;
    std::map<std::string_view, std::size_t> leftOut_;
    std::size_t records_ = 0;
    double controlsRead_ = 0;
    std::vector<Path> paths_;
};

} // namespace

std::vector<Path> dxfPaths(std::string_view text, ImportResult& result, const Progress& progress) {
    return DxfFile(text, result, progress).paths();
}

} // namespace batten::io::importing
