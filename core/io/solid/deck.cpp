#include "core/io/solid/deck.h"

#include "core/base/text.h"
#include "core/base/version.h"

#include <QString>

#include <charconv>

namespace batten::io {
namespace {

/// CalculiX reads 20 characters of a number.
std::string deckNumber(double value) {
    std::array<char, 32> buffer{};
    const auto end =
        std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::general, 13).ptr;
    std::string written(buffer.begin(), end);
    // Some cards tell a real number from a whole one by its point.
    if (written.find('.') == std::string::npos) {
        written.insert(std::min(written.find('e'), written.size()), ".");
    }
    return written;
}

/// A user's name for a comment: on one line, and short enough that no reader splits it.
std::string quotedName(const std::string& name) {
    QString line = QString::fromStdString(name).left(100);
    for (QChar& c : line) {
        c = c.isPrint() && !c.isSpace() ? c : QChar(' ');
    }
    while (line.toUtf8().size() > 90) {
        line.chop(1);
    }
    return text('"', line.toStdString(), '"');
}

class DeckWriter {
public:
    DeckWriter(const solid::Model& model, const solid::Bricks& bricks)
        : model_(model), bricks_(bricks), constraints_(bricks.constraints()) {}

    QByteArray write(const std::string& title, std::span<const std::size_t> cases) {
        line("** The beam ", quotedName(title));
        line("** Units: m, N, Pa, kg. x runs along the member and y is up.");
        line("*HEADING");
        line("Written by Batten ", version());
        writeNodes();
        writeBricks();
        writeSprings();
        for (const solid::Equation& equation : constraints_.equations) {
            writeEquation(equation);
        }
        writeHeld(false);
        for (const std::size_t index : cases) {
            writeStep(model_.cases[index]);
        }
        return QByteArray::fromStdString(deck_);
    }

private:
    template <class... Parts>
    void line(const Parts&... parts) {
        deck_ += text(parts..., '\n');
    }

    static std::string freedomText(solid::Freedom freedom) {
        return text(freedom.node + 1, ", ", freedom.axis + 1);
    }

    /// Each spring acts on a node of its own, which follows a mean motion of its cross-section.
    solid::Freedom springEnd(std::size_t spring) const {
        return {static_cast<int>(bricks_.nodes().size() + spring), 0};
    }

    void writeNode(int node, Vec3 at) {
        line(node + 1, ", ", deckNumber(at.x), ", ", deckNumber(at.y), ", ", deckNumber(at.z));
    }

    void writeNodes() {
        line("*NODE, NSET=NALL");
        for (int node = 0; node < std::ssize(bricks_.nodes()); ++node) {
            writeNode(node, bricks_.nodes()[node]);
        }
    }

    void writeBricks() {
        std::map<int, std::string> byMaterial;
        int number = 0;
        for (const solid::Brick& brick : bricks_.bricks()) {
            std::string& cards = byMaterial[brick.material];
            cards += text(++number);
            for (std::size_t k = 0; k < brick.nodes.size(); ++k) {
                cards += text(k == 10 ? ",\n" : ", ", brick.nodes[k] + 1);
            }
            cards += '\n';
        }
        for (const auto& [index, cards] : byMaterial) {
            const auto& [name, material] = model_.mesh.materials[index];
            line("** Of the material ", quotedName(name));
            line("*ELEMENT, TYPE=C3D20R, ELSET=PART", index + 1);
            deck_ += cards;
            line("*MATERIAL, NAME=MATERIAL", index + 1);
            line("*ELASTIC\n", deckNumber(material.E), ", ", deckNumber(material.nu));
            if (material.density > 0) {
                line("*DENSITY\n", deckNumber(material.density));
            }
            line("*SOLID SECTION, ELSET=PART", index + 1, ", MATERIAL=MATERIAL", index + 1);
        }
    }

    void writeSprings() {
        for (std::size_t i = 0; i < constraints_.springs.size(); ++i) {
            const solid::BrickSpring& spring = constraints_.springs[i];
            const int node = springEnd(i).node;
            line("** A support's spring, on a mean motion of its cross-section");
            line("*NODE");
            writeNode(node, {spring.x, 0, 0});
            line("*ELEMENT, TYPE=SPRING1, ELSET=SPRING", i + 1);
            line(bricks_.bricks().size() + i + 1, ", ", node + 1);
            line("*SPRING, ELSET=SPRING", i + 1, "\n1\n", deckNumber(spring.stiffness));
            line("*BOUNDARY\n", node + 1, ", 2, 3");
            writeEquation({springEnd(i), spring.motion});
        }
    }

    void writeEquation(const solid::Equation& equation) {
        line("*EQUATION\n", equation.value.size() + 1);
        deck_ += text(freedomText(equation.subject), ", 1.");
        int written = 1;
        for (const auto& [freedom, factor] : equation.value) {
            deck_ += text(written++ % 3 == 0 ? "\n" : ", ", freedomText(freedom), ", ",
                          deckNumber(-factor));
        }
        deck_ += '\n';
    }

    void writeHeld(bool settling) {
        std::string cards;
        for (const auto& [freedom, value] : constraints_.held) {
            if (!settling || value != 0) {
                cards += text(freedomText(freedom), ", ", freedom.axis + 1,
                              settling ? ", " + deckNumber(value) : "", '\n');
            }
        }
        if (!cards.empty()) {
            deck_ += "*BOUNDARY\n" + cards;
        }
    }

    void writeStep(const solid::Case& loadCase) {
        solid::Combination forces = bricks_.forcesOf(loadCase);
        for (std::size_t i = 0; i < constraints_.springs.size(); ++i) {
            forces[springEnd(i)] = constraints_.springs[i].stiffness * constraints_.springs[i].rest;
        }
        line("** The case ", quotedName(loadCase.name));
        line("*STEP\n*STATIC");
        writeHeld(true);
        line("*CLOAD, OP=NEW");
        for (const auto& [freedom, force] : forces) {
            if (force != 0) {
                line(freedomText(freedom), ", ", deckNumber(force));
            }
        }
        line("*NODE FILE\nU\n*EL FILE\nS\n*END STEP");
    }

    const solid::Model& model_;
    const solid::Bricks& bricks_;
    solid::Bricks::Constraints constraints_;
    std::string deck_;
};

} // namespace

QByteArray deckOf(const std::string& title, const solid::Model& model, const solid::Bricks& bricks,
                  std::span<const std::size_t> cases) {
    return DeckWriter(model, bricks).write(title, cases);
}

} // namespace batten::io
