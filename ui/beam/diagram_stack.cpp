#include "ui/beam/diagram_stack.h"

#include "ui/beam/beam_editor.h"
#include "ui/beam/titles.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>

namespace batten::ui::beams {
namespace {

constexpr int xAxisHeight = 31;

QString whyNoDiagrams(const BeamEditor& editor) {
    const Presentation* made = editor.presentation();
    if (made == nullptr) {
        return editor.cancelled() ? DiagramStack::tr("Solving was cancelled.")
                                  : DiagramStack::tr("Solving…");
    }
    if (made->outcome->fault) {
        return inUnits(made->outcome->fault->what(), made->options.units);
    }
    if (made->options.shown.kind == Shown::Kind::Mode) {
        return DiagramStack::tr("The masses allow no such mode.");
    }
    if (made->options.fields && made->options.fields->empty()) {
        return DiagramStack::tr("Choose what to show under Diagrams, in the tool bar.");
    }
    return editor.beam().supports.empty()
               ? DiagramStack::tr("Drag supports and loads from the tool bar onto the member.\n"
                                  "Click the member to set its length and its section.")
               : DiagramStack::tr("Drag a load from the tool bar onto the member.");
}

} // namespace

class DiagramStack::Notice : public Plot {
public:
    explicit Notice(const BeamEditor& editor) : editor_(editor) {}

    QString text;
    bool isFault = false;

protected:
    void paintOverlay(QPainter& painter) override {
        QRectF area = rect();
        if (const auto x = editor_.faultPixel()) {
            // Under the place, which a line through the plots above points out.
            constexpr double widest = 620;
            area.setWidth(std::min(area.width(), widest));
            area.moveLeft(std::clamp(*x - area.width() / 2, 0.0, width() - area.width()));
            painter.setPen(QPen(theme().bad, 1.5, Qt::DashLine));
            painter.drawPolyline(QPolygonF{{*x, 0}, {*x, 26}, {area.center().x(), 26}});
        }
        drawNotice(painter, area, text, isFault ? theme().bad : theme().muted, theme());
    }

private:
    const BeamEditor& editor_;
};

DiagramStack::DiagramStack(BeamEditor& editor, Plot& leader)
    : editor_(editor), leader_(leader), notice_(new Notice(editor)) {
    auto* stack = new QVBoxLayout(this);
    stack->setContentsMargins({});
    stack->setSpacing(0);
    stack->addWidget(notice_);
    notice_->setObjectName("notice");
    notice_->setMinimumHeight(130);
    notice_->linkTo(&leader);
}

void DiagramStack::showDiagrams(const PlotContent& blank) {
    const Presentation* made = editor_.presentation();
    shown_ = made != nullptr ? made->diagrams.size() : 0;
    auto* stack = static_cast<QBoxLayout*>(layout());
    while (plots_.size() < shown_) {
        stack->addWidget(plots_.emplace_back(new Plot));
        plots_.back()->linkTo(&leader_);
        connect(plots_.back(), &Plot::clicked, this, [this] { editor_.select({}); });
    }
    for (std::size_t i = 0; i < plots_.size(); ++i) {
        if (i < shown_) {
            PlotContent content = made->diagrams[i].content;
            content.xRange = blank.xRange;
            content.showsXAxis = i + 1 == shown_;
            // The last one also holds the axis.
            const int axis = content.showsXAxis ? xAxisHeight : 0;
            if (stack->stretch(static_cast<int>(i) + 1) != 100 + axis) {
                plots_[i]->setMinimumHeight(58 + axis);
                stack->setStretchFactor(plots_[i], 100 + axis);
            }
            plots_[i]->setObjectName(qs(nameOf(beam::fieldNames, made->diagrams[i].field)));
            plots_[i]->setContent(std::move(content));
        }
        plots_[i]->setVisible(i < shown_);
    }
    notice_->text = shown_ == 0 ? whyNoDiagrams(editor_) : QString();
    notice_->isFault = made != nullptr && made->outcome->fault;
    PlotContent axisAlone = blank;
    axisAlone.showsXAxis = true;
    notice_->setContent(std::move(axisAlone));
    notice_->setAccessibleName(notice_->text);
    notice_->setVisible(shown_ == 0);
}

std::vector<const Plot*> DiagramStack::plots() const {
    return {plots_.begin(), plots_.begin() + shown_};
}

const QString& DiagramStack::notice() const {
    return notice_->text;
}

} // namespace batten::ui::beams
