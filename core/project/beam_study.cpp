#include "core/project/beam_study.h"

#include "core/base/text.h"
#include "core/project/section_study.h"
#include "core/section/member.h"

#include <algorithm>
#include <list>
#include <mutex>

namespace batten {
namespace {

/// The sections solved most recently, since a beam is solved at every step of a drag.
class SolvedSections {
public:
    static SolvedSections& instance() {
        static SolvedSections cache;
        return cache;
    }

    std::shared_ptr<const section::Result> find(const section::Section& section) {
        const std::scoped_lock lock(mutex_);
        const auto found = std::ranges::find(entries_, section, &Entry::section);
        if (found == entries_.end()) {
            return nullptr;
        }
        entries_.splice(entries_.begin(), entries_, found);
        return found->result;
    }

    std::shared_ptr<const section::Result> keep(section::Section section, section::Result result) {
        result.torsion.field = {};
        auto kept = std::make_shared<const section::Result>(std::move(result));
        const std::scoped_lock lock(mutex_);
        entries_.push_front({std::move(section), kept});
        if (entries_.size() > capacity) {
            entries_.pop_back();
        }
        return kept;
    }

private:
    struct Entry {
        section::Section section;
        std::shared_ptr<const section::Result> result;
    };

    static constexpr std::size_t capacity = 128;
    std::mutex mutex_;
    std::list<Entry> entries_;
};

bool usesSectionStudy(const beam::Segment& segment) {
    return segment.section && !segment.section->study.empty();
}

const SectionStudy& sectionStudyNamed(const Project& project, const std::string& name) {
    const Study* study = findStudy(project, name);
    if (study == nullptr) {
        throw Error("the project has no study of that name");
    }
    const auto* section = study->as<SectionStudy>();
    if (section == nullptr) {
        throw Error(text("it is a ", study->kind(), " study, not a section"));
    }
    return *section;
}

beam::DrawnSection drawnSectionOf(const section::Result& result, const Material& fallback) {
    const section::MemberProperties member = section::memberProperties(result, fallback);
    beam::DrawnSection drawn{
        .properties = {member.EI, member.EA, member.GJ, member.GAs, member.massPerLength},
        .shear = {member.stressPerTorque, member.stressPerShear, member.stressPerShear},
        .low = member.low,
        .high = member.high,
        .centroid = member.centroid,
        .shearCentre = member.shearCentre,
        .principalAngle = member.principalAngle,
        .open = member.open,
        .warnings = result.warnings};
    for (const section::Fibre& fibre : member.fibres) {
        drawn.fibres.push_back({fibre.perForce, fibre.perMoment, fibre.allowableStress});
    }
    const auto toMetres = [metre = metresPer(result.properties.unit)](Ring& ring) {
        for (Vec2& point : ring) {
            point = metre * point;
        }
    };
    for (const section::Region& region : result.properties.regions) {
        drawn.regions.push_back({region.polygon, region.material.value_or(fallback)});
        toMetres(drawn.regions.back().polygon.outline);
        std::ranges::for_each(drawn.regions.back().polygon.holes, toMetres);
    }
    return drawn;
}

beam::DrawnSection drawnSectionOf(const beam::Segment& segment, const Project& project,
                                  const Progress& progress) {
    const SectionStudy& study = sectionStudyNamed(project, segment.section->study);
    section::Section section = resolve(study, project);
    auto result = SolvedSections::instance().find(section);
    if (!result) {
        result =
            SolvedSections::instance().keep(std::move(section), solve(study, project, progress));
    }
    if (!segment.material.empty()) {
        return drawnSectionOf(*result,
                              findMaterial(project.materials, segment.material, "the segment"));
    }
    if (!result->properties.hasMaterials()) {
        throw Error("it has no material, so the segment needs one");
    }
    return drawnSectionOf(*result, {});
}

} // namespace

void BeamStudy::visitReferences(const ReferenceVisitor& visit) {
    for (beam::Segment& segment : beam.segments) {
        if (!segment.material.empty()) {
            visit(Reference::Material, segment.material);
        }
        // A section with neither a study nor any size is a reference that has been cleared.
        if (usesSectionStudy(segment) || (segment.section && segment.section->start == Shape{} &&
                                          segment.section->end == Shape{})) {
            visit(Reference::Study, segment.section->study);
            if (segment.section->study.empty()) {
                segment.section->start = segment.section->end = {};
            }
        }
    }
}

beam::Context contextOf(const beam::Beam& beam, const Project& project, const Progress& progress) {
    beam::Context context{project.materials};
    double x = 0;
    for (std::size_t i = 0; i < beam.segments.size(); x += beam.segments[i++].length) {
        const beam::Segment& segment = beam.segments[i];
        if (!usesSectionStudy(segment)) {
            continue;
        }
        const std::pair key{segment.section->study, segment.material};
        try {
            if (!context.sections.contains(key)) {
                context.sections[key] = drawnSectionOf(segment, project, progress);
            }
        } catch (const Error& error) {
            throw Error(text("segment ", i + 1, ", section \"", key.first, "\": ", error.what()),
                        {x + segment.length / 2});
        }
    }
    return context;
}

bool isContextReady(const beam::Beam& beam, const Project& project) {
    std::string_view checked;
    try {
        for (const beam::Segment& segment : beam.segments) {
            if (!usesSectionStudy(segment) || segment.section->study == checked) {
                continue;
            }
            checked = segment.section->study;
            const SectionStudy& study = sectionStudyNamed(project, segment.section->study);
            if (!SolvedSections::instance().find(resolve(study, project))) {
                return false;
            }
        }
    } catch (const Error&) {
        return true; // contextOf refuses it just as quickly.
    }
    return true;
}

beam::Result solve(const BeamStudy& study, const Project& project, const Progress& progress) {
    const beam::Context context = contextOf(study.beam, project, stage(progress, 0, 0.5));
    return beam::solve(study.beam, context, stage(progress, context.sections.empty() ? 0 : 0.5, 1));
}

} // namespace batten
