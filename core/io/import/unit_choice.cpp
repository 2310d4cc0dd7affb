#include "core/io/import/unit_choice.h"

#include "core/base/text.h"
#include "core/io/import/notices.h"

#include <utility>

namespace batten::io::importing {

bool UnitChoice::isNews(const FileUnit* stated) {
    if (std::ranges::count(noted_, stated) > 0) {
        return false;
    }
    noted_.push_back(stated);
    return true;
}

double UnitChoice::scaleFrom(const FileUnit* stated) {
    if (!std::exchange(settled_, true)) {
        first_ = stated;
        result_.unit = result_.used.unit.value_or(stated ? stated->nearest : result_.unit);
    }
    stated = stated ? stated : first_;
    const std::string_view name = nameOf(lengthUnitNames, result_.unit);
    if (!stated || stated->name == name) {
        return 1;
    }
    const bool overruled = result_.used.unit && (!first_ || stated == first_);
    if (isNews(stated)) {
        notify(result_.notices,
               overruled ? text("the file gives its unit as ", stated->name,
                                ", but its numbers were read as ", name, ", as chosen")
                         : text("lengths in ", stated->name, " were converted to ", name));
    }
    return overruled ? 1 : stated->millimetres / (1000 * metresPer(result_.unit));
}

} // namespace batten::io::importing
