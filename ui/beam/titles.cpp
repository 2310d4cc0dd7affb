#include "ui/beam/titles.h"

#include "core/base/text.h"
#include "core/project/beam_tables.h"
#include "ui/widgets/labels.h"

#include <QObject>
#include <QRegularExpression>

namespace batten::ui::beams {
namespace {

template <class Enum>
QString pick(Enum value, std::initializer_list<const char*> words) {
    return QObject::tr(words.begin()[static_cast<std::size_t>(value)]);
}

} // namespace

QString title(beam::SupportType type) {
    return pick(type, {QT_TR_NOOP("Pinned"), QT_TR_NOOP("Roller"), QT_TR_NOOP("Fixed"),
                       QT_TR_NOOP("Guided"), QT_TR_NOOP("Spring")});
}

QString title(beam::LoadType type) {
    return pick(type, {QT_TR_NOOP("Force"), QT_TR_NOOP("Moment"), QT_TR_NOOP("Axial force"),
                       QT_TR_NOOP("Torque"), QT_TR_NOOP("Distributed load"),
                       QT_TR_NOOP("Distributed axial load"), QT_TR_NOOP("Distributed torque")});
}

QString title(beam::Property property) {
    return property == beam::Property::MassPerLength ? QObject::tr("Mass")
                                                     : qs(nameOf(beam::propertyNames, property));
}

QString longTitle(beam::Property property) {
    return pick(property, {QT_TR_NOOP("Bending stiffness EI"), QT_TR_NOOP("Axial stiffness EA"),
                           QT_TR_NOOP("Torsional stiffness GJ"), QT_TR_NOOP("Shear stiffness GAs"),
                           QT_TR_NOOP("Mass per length")});
}

QString title(beam::Fit fit) {
    return pick(fit,
                {QT_TR_NOOP("Exponent"), QT_TR_NOOP("Middle value"), QT_TR_NOOP("Mean value")});
}

QString title(beam::Align align) {
    return pick(align, {QT_TR_NOOP("Centre"), QT_TR_NOOP("Top"), QT_TR_NOOP("Bottom")});
}

QString title(beam::Field field) {
    return QObject::tr(titleOf(field).c_str());
}

QString title(Item::Kind kind) {
    return pick(kind, {QT_TR_NOOP("Segment"), QT_TR_NOOP("Support"), QT_TR_NOOP("Hinge"),
                       QT_TR_NOOP("Mass"), QT_TR_NOOP("Load"), QT_TR_NOOP("Station")});
}

QString pluralTitle(Item::Kind kind) {
    return pick(kind, {QT_TR_NOOP("Segments"), QT_TR_NOOP("Supports"), QT_TR_NOOP("Hinges"),
                       QT_TR_NOOP("Masses"), QT_TR_NOOP("Loads"), QT_TR_NOOP("Stations")});
}

QString signConvention(beam::Field field) {
    return pick(field, {QT_TR_NOOP("+ up"), QT_TR_NOOP("+ counter-clockwise"),
                        QT_TR_NOOP("+ sagging"), QT_TR_NOOP("= dM/dx"), QT_TR_NOOP("+ along x"),
                        QT_TR_NOOP("+ tension"), QT_TR_NOOP("+ about x"), QT_TR_NOOP("+ about x"),
                        QT_TR_NOOP("magnitude"), QT_TR_NOOP("magnitude"), QT_TR_NOOP("magnitude"),
                        QT_TR_NOOP("von Mises / allowable")});
}

QString signConvention(beam::LoadType type) {
    const char* const up = QT_TR_NOOP("Positive is up.");
    const char* const along = QT_TR_NOOP("Positive is to the right.");
    const char* const about = QT_TR_NOOP("Positive is right-handed about x.");
    return pick(type,
                {up, QT_TR_NOOP("Positive is counter-clockwise."), along, about, up, along, about});
}

Quantity loadQuantity(beam::LoadType type) {
    using enum Quantity;
    return std::array{Force, Moment, Force, Moment, ForcePerLength, ForcePerLength, MomentPerLength}
        [static_cast<int>(type)];
}

QString inUnits(std::string_view message, UnitSystem units) {
    // A quoted name is matched only to be passed over.
    static const QRegularExpression lengths(
        QString(R"re("[^"]*"|(?:(%1)( to (?:x = )?))?(%1) m(?=[ ,;.:]|$))re")
            .arg(R"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)"));
    const Unit unit = unitOf(Quantity::Length, units);
    const QString given = sentence(message);
    QString shown;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : lengths.globalMatch(given)) {
        if (match.capturedLength(3) == 0) {
            continue;
        }
        shown += given.mid(done, match.capturedStart() - done);
        if (match.capturedLength(1) > 0) {
            shown += qs(rounded(match.captured(1).toDouble() / unit.scale, 7)) + match.captured(2);
        }
        shown += formatted(match.captured(3).toDouble(), unit, 7);
        done = match.capturedEnd();
    }
    return shown + given.mid(done);
}

std::array<SpringKind, 4> springKinds() {
    using enum beam::Freedom;
    using beam::Support;
    return {{{"ky", QObject::tr("Vertical"), Deflection, &Support::ky, Quantity::Spring},
             {"kr", QObject::tr("Rotation"), Slope, &Support::kr, Quantity::RotationalSpring},
             {"kx", QObject::tr("Axial"), Axial, &Support::kx, Quantity::Spring},
             {"kt", QObject::tr("Twist"), Twist, &Support::kt, Quantity::RotationalSpring}}};
}

} // namespace batten::ui::beams
