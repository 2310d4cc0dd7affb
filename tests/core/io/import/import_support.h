#pragma once

#include "core/io/import/import.h"
#include "tests/support/test.h"

namespace batten::test {

inline io::ImportResult imported(const QByteArray& bytes, const io::ImportOptions& options = {}) {
    return io::importCurves({bytes, "file"}, options);
}

/// The curves in brief: "0 0, 1 2 | 5 5, 6 7, 5 9 closed".
inline QString brief(const io::ImportResult& result) {
    QStringList curves;
    for (const io::ImportedCurve& curve : result.curves) {
        QStringList points;
        for (const Vec3 point : curve.points) {
            QStringList numbers;
            for (int axis = 0; axis < curve.dimensions; ++axis) {
                numbers << QString::number(std::round(point[axis] * 1e9) / 1e9 + 0.0, 'g', 12);
            }
            points << numbers.join(' ');
        }
        curves << points.join(", ") + (curve.closed ? " closed" : "");
    }
    return curves.join(" | ");
}

inline QString noticesOf(const Warnings& notices) {
    QString all;
    for (const std::string& notice : notices) {
        all += QString::fromStdString(notice) + '\n';
    }
    return all;
}

} // namespace batten::test

#define CHECK_NOTICED(result, words)                                                               \
    QVERIFY2(batten::test::noticesOf((result).notices).contains(words),                            \
             qPrintable(batten::test::noticesOf((result).notices)))
