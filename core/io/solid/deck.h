#pragma once

#include "core/solid/bricks.h"

#include <QByteArray>

namespace batten::io {

/// A CalculiX and Abaqus input deck in SI, with a static step for each of the model's `cases`.
QByteArray deckOf(const std::string& title, const solid::Model& model, const solid::Bricks& bricks,
                  std::span<const std::size_t> cases);

} // namespace batten::io
