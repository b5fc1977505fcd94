#pragma once

#include <QPalette>

class QLabel;

namespace pitwright {

/// Applies to the whole program.
void applyTheme(bool dark);

inline bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

enum class Tone { neutral, good, caution, fault };

QColor colourOfTone(Tone tone);

inline QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

/// Gives a label a tinted backing that suits both themes.
void setTone(QLabel& label, Tone tone);

inline constexpr QColor blueAccent{46, 122, 204};
inline constexpr QColor orangeAccent{232, 134, 38};

} // namespace pitwright
