#include "ui/section/section_editor.h"
#include "ui/section/section_tools.h"
#include "ui/section/snapping.h"

#include <QKeyEvent>

namespace batten::ui {
namespace {

/// Collects snapped points, and adds what they make to the section.
class SketchTool : public Tool {
public:
    SketchTool(SectionEditor& editor, Description description)
        : Tool(std::move(description)), editor_(editor) {}

    void hover(const Pointer& pointer) override {
        SnapTargets targets(editor_.inputs(), canvas().scene());
        targets.vertices.insert(targets.vertices.end(), points_.begin(), points_.end());
        next_ = targets.snap(canvas(), pointer);
    }
    void drag(const Pointer& pointer) override { hover(pointer); }
    void leave() override { next_.reset(); }

    bool cancel() override {
        next_.reset();
        return !std::exchange(points_, {}).empty();
    }

    void paint(QPainter& painter) const override {
        if (!points_.empty()) {
            drawCurve(painter, toPixels(canvas().viewport(), preview(), false),
                      QPen(canvas().theme().accent, 2));
        }
        for (const Vec2 point : points_) {
            drawHandle(painter, canvas().viewport().toPixel(point), HandleState::Plain,
                       canvas().theme());
        }
        if (next_) {
            paintSnap(painter, canvas(), *next_);
        }
    }

protected:
    virtual std::vector<Vec2> preview() const = 0;

    SectionCanvas& canvas() const { return editor_.canvas(); }
    std::vector<Vec2>& points() { return points_; }
    const std::vector<Vec2>& points() const { return points_; }
    Vec2 next() const { return next_ ? next_->point : points_.back(); }

    void add(const SectionRegion& region) {
        points_.clear();
        SectionPlace added;
        editor_.change(SectionEditor::tr("Draw"), [&](SectionStudy& study) {
            added = addDrawn(study, region, editor_.project());
        });
        editor_.select(added);
    }

private:
    SectionEditor& editor_;
    std::vector<Vec2> points_;
    std::optional<Snap> next_;
};

/// A polygon, or the centre line of a sheet.
class ChainTool : public SketchTool {
public:
    ChainTool(SectionEditor& editor, Description description, bool sheet)
        : SketchTool(editor, std::move(description)), sheet_(sheet) {}

    void press(const Pointer& pointer) override {
        hover(pointer);
        if (points().size() >= 3 && next() == points().front()) {
            finish(true);
        } else if (points().empty() || next() != points().back()) {
            points().push_back(next());
        }
    }

    void doubleClick(const Pointer& pointer) override {
        if (!points().empty()) {
            press(pointer);
            finish(false);
        }
    }

    bool key(const QKeyEvent& event) override {
        if (event.key() == Qt::Key_Backspace && !points().empty()) {
            points().pop_back();
        } else if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
            finish(false);
        } else {
            return false;
        }
        return true;
    }

private:
    std::vector<Vec2> preview() const override {
        std::vector<Vec2> chain = points();
        chain.push_back(next());
        return chain;
    }

    void finish(bool closed) {
        if (points().size() < (sheet_ ? 2 : 3)) {
            return;
        }
        SectionRegion region{.outline = {points()}};
        if (sheet_) {
            region.thickness = roundStep(5 / canvas().viewport().scale);
            region.closed = closed;
        }
        add(region);
    }

    bool sheet_;
};

/// A rectangle by two corners, or a circle by its centre and a point: dragged, or by two clicks.
class SpanTool : public SketchTool {
public:
    SpanTool(SectionEditor& editor, Description description, bool round)
        : SketchTool(editor, std::move(description)), round_(round) {}

    void press(const Pointer& pointer) override {
        hover(pointer);
        if (points().empty()) {
            points().push_back(next());
        }
    }

    void release(const Pointer& pointer) override {
        hover(pointer);
        const Vec2 span = points().empty() ? Vec2{} : next() - points().front();
        if (round_ ? span != Vec2{} : span.x != 0 && span.y != 0) {
            add({.outline = loop()});
        }
    }

private:
    SectionLoop loop() const {
        const Vec2 a = points().front();
        const Vec2 b = next();
        return round_ ? loopOf({a, norm(b - a)}) : SectionLoop{{a, {b.x, a.y}, b, {a.x, b.y}}};
    }

    std::vector<Vec2> preview() const override {
        Ring ring = polygonOf({.outline = loop()}, canvas().scene().unit, {}).outline;
        ring.push_back(ring.front());
        return ring;
    }

    bool round_;
};

} // namespace

std::vector<std::unique_ptr<Tool>> sectionDrawingTools(SectionEditor& editor) {
    const auto described = [](const char* id, const QString& text, const char* icon, Qt::Key key,
                              const QString& hint) {
        return Tool::Description{id, text, icon, key, hint, Qt::CrossCursor};
    };
    const QString holes = SectionEditor::tr(" Drawn inside a region, it cuts a hole.");
    std::vector<std::unique_ptr<Tool>> tools;
    tools.push_back(std::make_unique<ChainTool>(
        editor,
        described("polygon", SectionEditor::tr("Polygon"), "pentagon", Qt::Key_P,
                  SectionEditor::tr("Click each vertex, then the first again or Enter.") + holes),
        false));
    tools.push_back(std::make_unique<SpanTool>(
        editor,
        described("rectangle", SectionEditor::tr("Rectangle"), "rectangle-horizontal", Qt::Key_R,
                  SectionEditor::tr("Drag from corner to corner.") + holes),
        false));
    tools.push_back(std::make_unique<SpanTool>(
        editor,
        described("circle", SectionEditor::tr("Circle"), "circle", Qt::Key_C,
                  SectionEditor::tr("Drag out from the centre.") + holes),
        true));
    tools.push_back(std::make_unique<ChainTool>(
        editor,
        described("sheet", SectionEditor::tr("Sheet metal"), "sheet-metal", Qt::Key_S,
                  SectionEditor::tr("Click along the centre line. Enter ends it, and a click on "
                                    "the first point closes it.")),
        true));
    return tools;
}

} // namespace batten::ui
