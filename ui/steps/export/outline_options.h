#pragma once

#include "core/pit/pit_lines.h"
#include "ui/scene/view_state.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace pitwright {

struct PitDesign;
class TextField;

/// Which lines are exported, and how they are tidied.
class OutlineOptions : public QWidget {
    Q_OBJECT

public:
    OutlineOptions(const Document& document, ViewState& view);

    /// Offers the benches of the pit that is shown.
    void listBenches();
    LineChoice choice() const;
    /// "1,600 m²"
    QString leastAreaText() const;

Q_SIGNALS:
    void changed();

private:
    double leastArea() const;
    /// Null unless one is shown.
    const PitDesign* design() const;
    void showWhatApplies();

    const Document& document_;
    ViewState& view_;
    std::vector<QCheckBox*> kinds_;
    QComboBox* style_;
    TextField* leastArea_;
    QCheckBox* endsAtGround_;
    QCheckBox* rockOnly_;
    QComboBox* lowest_;
    QComboBox* highest_;
    QSpinBox* stride_;
    QCheckBox* ramps_;
};

} // namespace pitwright
