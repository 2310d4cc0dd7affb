#pragma once

#include "core/base/material.h"

namespace batten {

/// Typical steels, aluminium alloys and cast irons. A new project starts with a copy of them.
const Materials& materialLibrary();

/// The library's entry for mild steel, which new sections are made of.
inline constexpr const char* defaultMaterial = "steel";

} // namespace batten
