#pragma once

#include "core/beam/beam.h"
#include "core/design/design.h"
#include "core/project/units.h"

#include <QCoreApplication>

#include <functional>

namespace batten::ui {

class PropertyForm;

/// The rows of the properties panel that set a design up.
struct DesignForm {
    Q_DECLARE_TR_FUNCTIONS(DesignForm)

public:
    /// May throw Error, which the user is then told.
    using Change = std::function<void(design::Design&)>;
    /// Makes a change as one undo step with this name.
    using Edit = std::function<void(const QString& text, const Change& change)>;

    PropertyForm& form;
    const beam::Beam& beam;
    const design::Design& design;
    /// Those that keep the beam as it is. They also show which kinds of limit apply.
    const design::Limits& presentLimits;
    UnitSystem units;
    Edit edit;

    void describe() const;

private:
    void describeGoal() const;
    void describeVariable(std::size_t index) const;
    void describeVariableButtons() const;
    void describeLimits() const;
    void describeDeflectionLimit(std::size_t index) const;
    void describeOptions() const;

    /// The callback of a row: an edit that calls `set(design, value)`.
    template <class Set>
    auto setter(const QString& text, Set set) const {
        return [edit = edit, text, set](auto value) {
            edit(text, [&](design::Design& next) { set(next, value); });
        };
    }
};

/// Reads a typed list such as "4, 4.5, 5", "4; 4,5; 5" or "4 mm 0.25 in", ascending. Throws Error.
std::vector<double> readCatalogue(const QString& typed, const Unit& unit);

} // namespace batten::ui
