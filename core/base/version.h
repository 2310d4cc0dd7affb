#pragma once

namespace batten {

/// The product's version, such as "1.0.0".
const char* version();

} // namespace batten
