#pragma once

#include "core/geometry/point.h"
#include "core/slopes/rosette.h"

#include <QDebug>

#include <filesystem>
#include <optional>
#include <string>

// A comparison that fails shows any value that QDebug can.

inline QDebug operator<<(QDebug out, const std::string& text) {
    return out << QString::fromStdString(text);
}

inline QDebug operator<<(QDebug out, const std::filesystem::path& path) {
    return out << QString::fromStdString(path.string());
}

#if QT_VERSION < QT_VERSION_CHECK(6, 7, 0)
template <class Value>
requires requires(QDebug out, Value value) {
    out << value;
}
QDebug operator<<(QDebug out, const std::optional<Value>& value) {
    return value ? out << *value : out << "nullopt";
}
#endif

namespace pitwright {

inline QDebug operator<<(QDebug out, const Point& point) {
    return out << qSetRealNumberPrecision(15) << point.x << point.y << point.z;
}

inline QDebug operator<<(QDebug out, Degrees angle) {
    return out << qSetRealNumberPrecision(15) << angle.value;
}

inline QDebug operator<<(QDebug out, const Rosette& rosette) {
    return out << rosette.toString().c_str();
}

} // namespace pitwright
