#pragma once

#include "core/solid/solve.h"

#include <QByteArray>

namespace batten::io {

/// The most nodes times cases in one file.
inline constexpr std::size_t maxVtuValues = 3'000'000;

/// A VTK unstructured grid of quadratic bricks, in SI, with the displacement and stress of each of
/// the result's `cases`. Throws Error if it would be too large.
QByteArray vtuOf(const solid::Result& result, std::span<const std::size_t> cases);

} // namespace batten::io
