#pragma once

#include "core/slopes/wall_design.h"

#include <QDialog>

namespace pitwright {

/// Gives a wall's overall angle from its benches and ramps.
class AngleCalculator : public QDialog {
    Q_OBJECT

public:
    AngleCalculator(const WallDesign& start, const QString& unit, QWidget* parent);

    /// Rounded down to a tenth, which is the safe way.
    Degrees angle() const;

private:
    WallDesign design_;
};

} // namespace pitwright
