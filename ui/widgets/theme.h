#pragma once

#include <QColor>
#include <QFont>
#include <QPalette>

#include <array>
#include <vector>

namespace batten::ui {

/// The colours of drawings and plots. Colour is never the only signal: vary the line or add a word.
struct Theme {
    QColor background;
    QColor ink;
    QColor muted; ///< Secondary text, axes, ghosts and references.
    QColor grid;
    QColor body; ///< The fill of a member or a section.
    QColor accent;
    QColor selection;
    QColor load;
    QColor good;
    QColor bad;
    std::array<QColor, 6> series;

    /// Light or dark, to suit the palette.
    static const Theme& of(const QPalette& palette);
    /// For the report and exported figures.
    static const Theme& paper();
};

QPalette lightPalette();
QPalette darkPalette();

QColor withAlpha(QColor colour, double alpha);

/// The font of text in drawings. Its size is in pixels, so it is the same on screen and on paper.
QFont drawingFont(bool bold = false, int pixels = 11);

/// A perceptually ordered colour for t from 0 to 1.
QRgb colourMap(double t);

/// The same map as a table, for colouring pixel by pixel.
std::vector<QRgb> colourShades(int count);

} // namespace batten::ui
