#pragma once

#include "core/base/extras.h"

#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace batten {

enum class Reference { Material, Study };

/// Is shown each name by which a study refers to the rest of the project, and may change it.
using ReferenceVisitor = std::function<void(Reference kind, std::string& name)>;

/// A study's inputs: a plain value that names its kind and can list its references.
template <class T>
concept StudyValue = std::equality_comparable<T> && requires(T value, ReferenceVisitor visit) {
    { T::kind } -> std::convertible_to<std::string_view>;
    value.visitReferences(visit);
};

/// A named study of any kind. The inputs are immutable and shared, so a copy is cheap: undo steps
/// and background jobs hold studies by value.
class Study {
public:
    template <StudyValue T>
    Study(std::string studyName, T inputs) : name(std::move(studyName)) {
        set(std::move(inputs));
    }

    std::string name;
    Extras extras;

    std::string_view kind() const { return inputs_->kind(); }

    /// The inputs, or null if the study is of another kind.
    template <StudyValue T>
    const T* as() const {
        return kind() == T::kind ? &static_cast<const Holder<T>&>(*inputs_).value : nullptr;
    }

    template <StudyValue T>
    void set(T inputs) {
        inputs_ = std::make_shared<Holder<T>>(std::move(inputs));
    }

    void visitReferences(const ReferenceVisitor& visit) { inputs_ = inputs_->visited(visit); }

    bool operator==(const Study& other) const {
        return name == other.name && extras == other.extras &&
               (inputs_ == other.inputs_ ||
                (kind() == other.kind() && inputs_->equals(*other.inputs_)));
    }

private:
    struct Inputs {
        virtual ~Inputs() = default;
        virtual std::string_view kind() const = 0;
        virtual bool equals(const Inputs& sameKind) const = 0;
        virtual std::shared_ptr<const Inputs> visited(const ReferenceVisitor& visit) const = 0;
    };

    template <class T>
    struct Holder final : Inputs {
        explicit Holder(T inputs) : value(std::move(inputs)) {}
        std::string_view kind() const override { return T::kind; }
        bool equals(const Inputs& sameKind) const override {
            return value == static_cast<const Holder&>(sameKind).value;
        }
        std::shared_ptr<const Inputs> visited(const ReferenceVisitor& visit) const override {
            auto copy = std::make_shared<Holder>(value);
            copy->value.visitReferences(visit);
            return copy;
        }
        T value;
    };

    std::shared_ptr<const Inputs> inputs_;
};

} // namespace batten
