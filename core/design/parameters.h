#pragma once

#include "core/beam/beam.h"
#include "core/design/design.h"

// What a design's variables are in a beam's segments.
namespace batten::design {

/// For a parameter that is a size.
Size sizeOf(Parameter parameter);

/// For a parameter that is a stiffness.
beam::Property propertyOf(Parameter parameter);

/// Whether the segment gives the parameter. A variable leaves the other segments as they are.
bool gives(const beam::Segment& segment, Parameter parameter);

/// The parameter a fraction `s` along a segment that gives it.
double valueAt(const beam::Segment& segment, Parameter parameter, double s);

/// The parameter's exact mean over a segment that gives it.
double meanOf(const beam::Segment& segment, Parameter parameter);

/// The mean over the segments that give it; 0 if none does.
double meanOf(const beam::Beam& beam, Parameter parameter);

/// Makes the parameter run straight along a segment that gives it.
void setLinear(beam::Segment& segment, Parameter parameter, double start, double end);

/// The parameters that some segment gives.
std::vector<Parameter> parametersOf(const beam::Beam& beam);

/// The parameter against x, with its jumps; 0 where it is not given.
std::vector<Vec2> profileOf(const beam::Beam& beam, Parameter parameter);

} // namespace batten::design
