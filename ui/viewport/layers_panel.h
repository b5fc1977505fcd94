#pragma once

#include "ui/scene/view_state.h"

#include <QFrame>

class QComboBox;
class QFormLayout;

namespace pitwright {

/// Pops up with the layers of the view and the filter on blocks, as they are when it is made.
class LayersPanel : public QFrame {
public:
    LayersPanel(const Document& document, ViewState& view, QWidget* parent);

private:
    void addTick(QFormLayout& form, const char* name, const QString& label,
                 const std::function<bool&(ViewSettings&)>& setting);
    void addOpacity(QFormLayout& form);
    void addExaggeration(QFormLayout& form);
    void addFilter(QFormLayout& form, const Table& table);

    ViewState& view_;
};

} // namespace pitwright
