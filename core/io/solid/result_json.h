#pragma once

#include "core/solid/solve.h"

#include <QJsonObject>

namespace batten::io {

QJsonObject solidResultJson(const solid::Result& result);

} // namespace batten::io
