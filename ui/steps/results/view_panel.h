#pragma once

#include "ui/viewport/view_state.h"

#include <QScrollArea>

class QFormLayout;

namespace pitwright {

/// The layers of the 3D view, their colours, and the filter on blocks.
class ViewPanel : public QScrollArea {
public:
    ViewPanel(const Document& document, ViewState& view);

private:
    void build();
    void addLayer(QFormLayout& form, const char* name, const QString& label,
                  bool ViewSettings::*layer);
    void addPercentage(QFormLayout& form, const char* name, const QString& label,
                       int ViewSettings::*percentage);
    void addColours(QFormLayout& form, const char* name, Measure ViewSettings::*colours,
                    std::vector<Measure> choices);
    void addFilter(QFormLayout& form);

    const Document& document_;
    ViewState& view_;
};

} // namespace pitwright
