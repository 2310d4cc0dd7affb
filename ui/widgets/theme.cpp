#include "ui/widgets/theme.h"

#include <algorithm>

namespace batten::ui {
namespace {

const Theme& darkTheme() {
    static const Theme theme{
        .background = 0x1b1e23,
        .ink = 0xe3e7ec,
        .muted = 0x98a1ad,
        .grid = 0x2c3139,
        .body = 0x3b4859,
        .accent = 0x62a8f5,
        .selection = 0xffb44d,
        .load = 0xf58a70,
        .good = 0x5fcf8e,
        .bad = 0xff7d7d,
        .series = {0x62a8f5, 0x4cc7b4, 0xf5a25d, 0xb69af2, 0xee8ab9, 0xc4c45a}};
    return theme;
}

QPalette paletteFor(const Theme& theme, QColor window, QColor button, QColor highlight) {
    QPalette palette(button, window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, withAlpha(theme.muted, 0.65));
    }
    palette.setColor(QPalette::Base, theme.background);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::ToolTipBase, button);
    palette.setColor(QPalette::ToolTipText, theme.ink);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, highlight);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

} // namespace

const Theme& Theme::paper() {
    static const Theme theme{
        .background = 0xffffff,
        .ink = 0x1f2630,
        .muted = 0x667180,
        .grid = 0xe9ecf0,
        .body = 0xd3deeb,
        .accent = 0x1b66c0,
        .selection = 0xe07b00,
        .load = 0xc4432b,
        .good = 0x1a7f45,
        .bad = 0xc22626,
        .series = {0x1b66c0, 0x0b8574, 0xc2620a, 0x7448c2, 0xb83280, 0x767607}};
    return theme;
}

const Theme& Theme::of(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128 ? darkTheme() : paper();
}

QPalette lightPalette() {
    return paletteFor(Theme::paper(), 0xf3f4f6, 0xf3f4f6, 0x2a72c9);
}

QPalette darkPalette() {
    return paletteFor(darkTheme(), 0x272b32, 0x353a43, 0x2f6cb3);
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

QFont drawingFont(bool bold, int pixels) {
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(bold);
    return font;
}

QRgb colourMap(double t) {
    // Samples of the viridis map, which reads in grey and with any colour vision.
    constexpr std::array<QRgb, 9> stops{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                        0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
    const double position = (t > 0 ? std::min(t, 1.0) : 0) * (stops.size() - 1);
    const auto low = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    const double share = position - static_cast<double>(low);
    const auto mix = [&](int (*channel)(QRgb)) {
        return qRound((1 - share) * channel(stops[low]) + share * channel(stops[low + 1]));
    };
    return qRgb(mix(qRed), mix(qGreen), mix(qBlue));
}

std::vector<QRgb> colourShades(int count) {
    std::vector<QRgb> colours(count);
    for (int i = 0; i < count; ++i) {
        colours[i] = colourMap(i / (count - 1.0));
    }
    return colours;
}

} // namespace batten::ui
