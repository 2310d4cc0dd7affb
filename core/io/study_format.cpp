#include "core/io/study_format.h"

#include "core/base/text.h"
#include "core/io/beam/beam_format.h"
#include "core/io/contour/contour_format.h"
#include "core/io/section/section_format.h"

#include <algorithm>

namespace batten::io {

std::span<const StudyFormat> studyFormats() {
    static const std::array formats{contourFormat(), beamFormat(), sectionFormat()};
    return formats;
}

const StudyFormat& formatOf(const Study& study) {
    const auto formats = studyFormats();
    const auto found = std::ranges::find(formats, study.kind(), &StudyFormat::kind);
    if (found == formats.end()) {
        throw Error(text("no format is registered for a study of kind \"", study.kind(), '"'));
    }
    return *found;
}

} // namespace batten::io
