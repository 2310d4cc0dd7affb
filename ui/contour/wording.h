#pragma once

#include <QCoreApplication>
#include <QStringList>

namespace batten::ui {

/// The names of a contour's choices, in the order of their enumerations.
struct ContourWords {
    Q_DECLARE_TR_FUNCTIONS(ContourWords)

public:
    static QStringList parameterizations() {
        return {tr("Chord length"), tr("Uniform"),    tr("Centripetal"), tr("x coordinate"),
                tr("Polar angle"),  tr("Arc length"), tr("Least energy")};
    }
    static QStringList endTypes() {
        return {tr("Not a knot"), tr("Equal shear"), tr("Tangent"), tr("2nd derivative")};
    }
    static QStringList stiffnessKinds() { return {tr("By span"), tr("By point")}; }
};

} // namespace batten::ui
