#include "core/project/material_library.h"

namespace batten {

const Materials& materialLibrary() {
    // Allowables are two thirds of a typical yield strength; for grey iron, which does not yield,
    // a quarter of its tensile strength.
    static const Materials library{
        {defaultMaterial, {2.0e11, 0.3, 7850, 1.6e8}},
        {"steel S355", {2.1e11, 0.3, 7850, 2.35e8}},
        {"steel S700MC", {2.1e11, 0.3, 7850, 4.65e8}},
        {"spring steel 51CrV4", {2.06e11, 0.3, 7850, 8.0e8}},
        {"stainless steel 304", {1.93e11, 0.29, 7900, 1.4e8}},
        {"aluminium 5754-H22", {7.0e10, 0.33, 2670, 8.5e7}},
        {"aluminium 6061-T6", {6.9e10, 0.33, 2700, 1.6e8}},
        {"aluminium 7075-T6", {7.17e10, 0.33, 2810, 3.2e8}},
        {"grey iron GJL-250", {1.1e11, 0.26, 7200, 6.2e7}},
        {"ductile iron GJS-500", {1.69e11, 0.275, 7100, 2.1e8}},
    };
    return library;
}

} // namespace batten
