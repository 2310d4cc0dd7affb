#pragma once

#include "core/io/import/cell.h"
#include "core/io/import/import.h"

namespace batten::io::importing {

/// Settles the unit of a result: the user's, else that of the first number read.
class UnitChoice {
public:
    explicit UnitChoice(ImportResult& result) : result_(result) {}

    /// The factor from a number's stated unit, which may be null, to that of the result.
    double scaleFrom(const FileUnit* stated);

private:
    bool isNews(const FileUnit* stated);

    ImportResult& result_;
    bool settled_ = false;
    const FileUnit* first_ = nullptr;
    std::vector<const FileUnit*> noted_;
};

} // namespace batten::io::importing
