#include "core/io/import/notices.h"

#include "core/base/text.h"
#include "core/io/import/import.h"

#include <algorithm>

namespace batten::io::importing {

void notify(Warnings& notices, const std::string& notice) {
    constexpr std::size_t most = 30;
    if (notices.size() == most) {
        notices.emplace_back("further notices are not shown");
    } else if (notices.size() < most && std::ranges::find(notices, notice) == notices.end()) {
        notices.push_back(notice);
    }
}

std::string legible(std::string_view text, int limit) {
    const std::string_view head = text.substr(0, 4 * static_cast<std::size_t>(limit) + 4);
    QString shown = QString::fromUtf8(head.data(), static_cast<qsizetype>(head.size()));
    for (QChar& letter : shown) {
        if (letter.category() == QChar::Other_Control) {
            letter = u' ';
        }
    }
    shown = shown.normalized(QString::NormalizationForm_C).simplified();
    if (shown.size() > limit) {
        shown = shown.left(shown[limit - 1].isHighSurrogate() ? limit - 1 : limit) + u'…';
    }
    return shown.toStdString();
}

std::string cited(std::string_view text) {
    return '"' + legible(text, 40) + '"';
}

std::string counted(std::size_t count, std::string_view noun) {
    return text(count, ' ', noun, count == 1 ? "" : "s");
}

void checkPointCount(std::size_t count) {
    if (count > maxImportedPoints) {
        throw Error(text("the file holds more than the limit of ", maxImportedPoints, " points"));
    }
}

void checkCurveCount(std::size_t count) {
    if (count > maxImportedCurves) {
        throw Error(text("the file holds more than the limit of ", maxImportedCurves, " curves"));
    }
}

} // namespace batten::io::importing
