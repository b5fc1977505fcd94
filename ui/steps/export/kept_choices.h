#pragma once

#include "ui/scene/view_state.h"

class QWidget;

namespace pitwright {

/// Keeps what the user chooses in the export's controls with the study. Ticks and formats also
/// start any study that has none of its own.
class KeptChoices : public QObject {
public:
    KeptChoices(const QWidget& panel, ViewState& view);

    /// For a study that has just been opened.
    void recall() const;

private:
    struct Choice {
        QString name;
        QString usual; ///< Empty for one that means nothing to another study.
        std::function<void(const QString&)> set;
    };

    void keep(const QString& name, const QString& text, bool startsOthers);

    ViewState& view_;
    std::vector<Choice> choices_;
};

} // namespace pitwright
