#include <core/beam/analysis.h>

#include <iostream>

int main() {
    using namespace batten::beam;
    Beam beam{.segments = {{.length = 2}}, .supports = {{0, SupportType::Fixed}}};
    beam.segments[0][Property::EI] = Law::constant(1e6);
    beam.loadCases = {{"Tip load", {{LoadType::Force, 2, -1500}}}};
    std::cout << solve(beam).cases[0].response.value(Field::Deflection, 2) << " m\n";
}
