#pragma once

#include "tests/support/contours.h"
#include "tests/support/window.h"
#include "ui/contour/contour_canvas.h"
#include "ui/contour/contour_editor.h"
#include "ui/contour/contour_kind.h"

#include <QLabel>

namespace batten::test {

/// A window with a contour on show.
class ContourWindow : public Window {
public:
    explicit ContourWindow(Project project)
        : Window({.kinds = {ui::contourKind()}}, std::move(project)) {
        settle();
    }
    explicit ContourWindow(contour::Contour contour)
        : ContourWindow(Project{.studies = {Study("Line", ContourStudy{std::move(contour)})}}) {}

    ui::ContourEditor& contourEditor() const { return static_cast<ui::ContourEditor&>(*editor()); }
    ui::ContourCanvas* canvas() const { return &contourEditor().canvas(); }
    const contour::Contour& contour() const { return value<ContourStudy>().contour; }

    const contour::Result& result() {
        settle();
        const ui::SharedSolution solution = contourEditor().currentSolution();
        if (!solution) {
            throw std::runtime_error("the contour is not solved");
        }
        return solution->result;
    }

    QPointF pixelOf(Vec3 position) const { return canvas()->lens().toPixel(position); }
    QPointF pixelOfPoint(std::size_t index) const {
        return pixelOf(contour().points[index].position);
    }
    QPointF pixelOfPiece(std::size_t piece) { return pixelOf(pointAt(result(), {piece, 0.5})); }

    QString reading(const QString& id) {
        settle();
        return shown<QLabel>(*this, id)->text();
    }

    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        canvas()->setFocus();
        QTest::keyClick(canvas(), key, modifiers);
    }

    void doubleClick(QPointF pixel) {
        click(canvas(), pixel);
        QMouseEvent second(QEvent::MouseButtonDblClick, pixel, canvas()->mapToGlobal(pixel),
                           Qt::LeftButton, Qt::LeftButton, {});
        QApplication::sendEvent(canvas(), &second);
        release(canvas(), pixel);
    }
};

} // namespace batten::test
