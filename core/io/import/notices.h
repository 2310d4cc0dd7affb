#pragma once

#include "core/base/error.h"

#include <string_view>

namespace batten::io::importing {

/// Adds a notice, unless it is there already or there are more than anyone would read.
void notify(Warnings& notices, const std::string& notice);

/// A file's text made fit to show: valid UTF-8 on one line, cut to `limit` characters.
std::string legible(std::string_view text, int limit = 80);

/// Short legible text in quotation marks.
std::string cited(std::string_view text);

/// "1 point", "3 points".
std::string counted(std::size_t count, std::string_view noun);

/// Each throws Error if the count is past its limit.
void checkPointCount(std::size_t count);
void checkCurveCount(std::size_t count);

} // namespace batten::io::importing
