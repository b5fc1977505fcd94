#pragma once

#include "ui/scene/view_state.h"

#include <QWidget>

class QLabel;
class QTableWidget;

namespace pitwright {

/// The block that was clicked: what makes up its value, and all that the file says of it.
class BlockPane : public QWidget {
public:
    BlockPane(const Document& document, const ViewState& view);

    /// In one sentence. Empty with no block.
    const QString& gist() const { return gist_; }

private:
    void showBlock();
    void showBreakdown(const Deposit& deposit, const PickedBlock& block);
    void showFacts(const Excavation& excavation, const PickedBlock& block);

    const Document& document_;
    const ViewState& view_;
    QString gist_;
    QLabel* invitation_;
    QTableWidget* breakdown_;
    QTableWidget* facts_;
};

} // namespace pitwright
