#include "ui/contour/contour_tool.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/quantity_field.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QKeyEvent>

namespace batten::ui {
namespace {

/// Picks two places, by two clicks or by one drag.
class TwoPlaceTool : public ContourTool {
public:
    using ContourTool::ContourTool;

    void hover(const Pointer& pointer) override {
        second_ = lens().viewport.toScene(pointer.pixel);
    }
    void drag(const Pointer& pointer) override { hover(pointer); }

    void press(const Pointer& pointer) override {
        hover(pointer);
        first_ = first_.value_or(second_);
    }

    void release(const Pointer& pointer) override {
        hover(pointer);
        if (first_ && norm(second_ - *first_) * lens().viewport.scale > grabDistance) {
            use(Vec2{*first_}, Vec2{second_});
            editor().canvas().chooseTool(contour().points.empty() ? drawToolId : selectToolId);
        }
    }

    bool cancel() override { return std::exchange(first_, std::nullopt).has_value(); }

    void paint(QPainter& painter) const override {
        if (!first_) {
            return;
        }
        const Lens view = lens();
        const QLineF line(view.viewport.toPixel(*first_), view.viewport.toPixel(second_));
        painter.setPen(QPen(theme().selection, 1.5));
        painter.drawLine(line);
        for (const QPointF end : {line.p1(), line.p2()}) {
            painter.drawLine(end - QPointF(7, 0), end + QPointF(7, 0));
            painter.drawLine(end - QPointF(0, 7), end + QPointF(0, 7));
        }
        const QString label = reading(*first_, second_);
        drawLabel(painter, labelBox(painter.font(), line.center(), Qt::AlignTop, label, view.area),
                  label, theme().ink, theme());
    }

protected:
    virtual QString reading(Vec2 from, Vec2 to) const = 0;
    virtual void use(Vec2 from, Vec2 to) = 0;

private:
    std::optional<Vec2> first_;
    Vec2 second_;
};

/// Lets Enter go on to a dialog's default button once the entry is taken.
class DialogField : public QuantityField {
protected:
    void keyPressEvent(QKeyEvent* event) override {
        QuantityField::keyPressEvent(event);
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
            event->setAccepted(!refusal().isEmpty());
        }
    }
};

class CalibrateTool : public TwoPlaceTool {
    Q_DECLARE_TR_FUNCTIONS(CalibrateTool)

public:
    explicit CalibrateTool(ContourEditor& editor)
        : TwoPlaceTool(editor,
                       {calibrateToolId,
                        tr("Calibrate the blueprint"),
                        "ruler",
                        {},
                        tr("Click two places whose distance you know, such as the wheel centres."),
                        Qt::CrossCursor}) {}

private:
    QString reading(Vec2 from, Vec2 to) const override {
        return formatted(norm(to - from), unitOf(contour().unit));
    }

    void use(Vec2 from, Vec2 to) override {
        QDialog dialog(&editor());
        dialog.setWindowTitle(tr("Calibrate the blueprint"));
        auto* distance = new DialogField;
        distance->setObjectName("distance");
        distance->setValue(norm(to - from), unitOf(contour().unit),
                           {.max = contour::maxCoordinate, .positive = true});
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        auto* layout = new QFormLayout(&dialog);
        layout->addRow(tr("True &distance between the two places"), distance);
        layout->addRow(buttons);
        double wanted = norm(to - from);
        const auto accept = [&] {
            if (distance->refusal().isEmpty()) {
                dialog.accept();
            }
        };
        QObject::connect(distance, &QuantityField::edited, &dialog,
                         [&](std::optional<double> typed) { wanted = typed.value_or(wanted); });

        QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, accept);
        QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
        distance->setFocus();
        distance->selectAll();
        if (dialog.exec() == QDialog::Accepted) {
            editor().placeBlueprint(tr("Calibrate blueprint"), calibration(from, to, wanted));
        }
    }
};

class LevelTool : public TwoPlaceTool {
    Q_DECLARE_TR_FUNCTIONS(LevelTool)

public:
    explicit LevelTool(ContourEditor& editor)
        : TwoPlaceTool(editor,
                       {levelToolId,
                        tr("Level the blueprint"),
                        "contour-level",
                        {},
                        tr("Click two places on a line that should be horizontal or vertical."),
                        Qt::CrossCursor}) {}

private:
    QString reading(Vec2 from, Vec2 to) const override {
        return formatted(-levelling(from, to).turn, unitOf(Quantity::Degrees), 3);
    }
    void use(Vec2 from, Vec2 to) override {
        editor().placeBlueprint(tr("Level blueprint"), levelling(from, to));
    }
};

class OriginTool : public ContourTool {
    Q_DECLARE_TR_FUNCTIONS(OriginTool)

public:
    explicit OriginTool(ContourEditor& editor)
        : ContourTool(editor, {originToolId,
                               tr("Set the origin"),
                               "crosshair",
                               {},
                               tr("Click the place on the blueprint that is to be 0, 0."),
                               Qt::CrossCursor}) {}

    void release(const Pointer& pointer) override {
        editor().placeBlueprint(tr("Set origin"),
                                {.shift = -lens().viewport.toScene(pointer.pixel)});
        editor().canvas().chooseTool(contour().points.empty() ? drawToolId : selectToolId);
    }
};

class MoveBlueprintTool : public ContourTool {
    Q_DECLARE_TR_FUNCTIONS(MoveBlueprintTool)

public:
    explicit MoveBlueprintTool(ContourEditor& editor)
        : ContourTool(editor, {moveBlueprintToolId,
                               tr("Move the blueprint"),
                               "move",
                               {},
                               tr("Drag the blueprint; the points stay where they are."),
                               Qt::SizeAllCursor}) {}

    void press(const Pointer& pointer) override {
        grip_ = editor().inputs().blueprint->position - lens().viewport.toScene(pointer.pixel);
        beginEditing();
    }

    void drag(const Pointer& pointer) override {
        editor().edit<ContourStudy>(tr("Move blueprint"), [&](ContourStudy& study) {
            study.blueprint->position = lens().viewport.toScene(pointer.pixel) + grip_;
        });
    }

private:
    Vec2 grip_;
};

} // namespace

std::vector<std::unique_ptr<Tool>> makeBlueprintTools(ContourEditor& editor) {
    std::vector<std::unique_ptr<Tool>> tools;
    tools.push_back(std::make_unique<CalibrateTool>(editor));
    tools.push_back(std::make_unique<LevelTool>(editor));
    tools.push_back(std::make_unique<OriginTool>(editor));
    tools.push_back(std::make_unique<MoveBlueprintTool>(editor));
    return tools;
}

} // namespace batten::ui
