#pragma once

#include "widgets/floor/camera.h"
#include "widgets/floor/cassette_colours.h"
#include "widgets/floor/floor_scene.h"
#include "widgets/shared/box_painter.h"
#include "widgets/shared/text_painter.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace tapeyard {

/// What the floor's painters share while one frame is drawn. They paint in the view's pixels, so that lines and text
/// stay sharp at any zoom.
struct Frame {
    QPainter& painter;
    TextPainter& text;
    BoxPainter& boxes;
    const FloorScene& scene;
    const Camera& camera;
    QRectF viewport;
    const CassetteColours& colours;

    const Snapshot& snapshot() const { return scene.snapshot; }
    const Site& site() const { return *scene.snapshot.site; }
    const Yard& yard() const { return scene.snapshot.yard; }

    /// A length given for 1920x1080 at a zoom of 1. Lines and lettering grow more slowly than the floor does.
    double length(double designed) const
    {
        const double zoom = camera.zoom();
        return designed * scene.layout.unit * (zoom <= 1 ? zoom : std::min(std::sqrt(zoom), 1.7));
    }
    int fontSize(double designed) const { return static_cast<int>(std::lround(length(designed))); }

    QColor colorOf(CassetteId cassette) const { return colours.rgb(cassette); }

    /// A rounded box on whole pixels, with an outline inside it unless `outline` is invalid.
    void box(const QRectF& rect, double radius, const QColor& fill, const QColor& outline = {}) const;
};

/// Text smaller than this is left out.
constexpr int smallestFont = 8;

} // namespace tapeyard
