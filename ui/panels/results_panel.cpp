#include "ui/panels/results_panel.h"

#include "core/support/text.h"
#include "ui/number_text.h"
#include "ui/qt_text.h"

#include <QFormLayout>
#include <QLabel>

namespace pitwright {

ResultsPanel::ResultsPanel(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), figures_(new QWidget(this)),
      form_(new QFormLayout(figures_)), headline_(new QLabel(this)), status_(new QLabel(this)),
      value_(addFigure("Value", "value")), blocks_(addFigure("Blocks", "blocks")),
      depth_(addFigure("Depth", "depth")), floor_(addFigure("Floor elevation", "floor")),
      slopeError_(addFigure("Slope error", "slopeError")), warnings_(new QLabel(this)) {
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 2.4);
    large.setBold(true);
    headline_->setFont(large);
    status_->setObjectName("status");
    warnings_->setObjectName("warnings");
    warnings_->setTextFormat(Qt::PlainText);
    warnings_->setWordWrap(true);
    warnings_->setStyleSheet(
        "background: #fff3d6; color: #5c4300; padding: 8px; border-radius: 4px");
    form_->setContentsMargins({});

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(headline_);
    layout->addWidget(status_, 0, Qt::AlignLeft);
    layout->addWidget(figures_);
    layout->addWidget(warnings_);

    connect(&document, &Document::resultChanged, this, &ResultsPanel::showResult);
    connect(&document, &Document::busyChanged, this, &ResultsPanel::showStatus);
    showResult();
}

QLabel* ResultsPanel::addFigure(const QString& label, const char* name) {
    auto* figure = new QLabel(figures_);
    figure->setObjectName(name);
    figure->setAlignment(Qt::AlignRight);
    figure->setTextInteractionFlags(Qt::TextSelectableByMouse);
    form_->addRow(label, figure);
    return figure;
}

void ResultsPanel::showResult() {
    const PitResult* result = document_.result().get();
    for (QLabel* figure : {headline_, value_, blocks_, depth_, floor_, slopeError_}) {
        figure->setText("–");
    }
    QString warnings = document_.solveFailure();
    if (result != nullptr) {
        const PitSurvey& survey = result->survey;
        const BlockModel& model = document_.deposit()->model;
        headline_->setText(survey.blocks == 0 ? "No pit" : briefNumber(result->value));
        value_->setText(fullNumber(result->value, std::abs(result->value) < 1e6 ? 2 : 0));
        blocks_->setText(fullNumber(static_cast<double>(survey.blocks)));
        if (model.hasPositions && survey.benches > 0) {
            const QString benches = toQString(counted(survey.benches, "bench"));
            depth_->setText(model.blockSizeIsAssumed
                                ? benches
                                : QString("%1 (%2)").arg(survey.depth).arg(benches));
            floor_->setText(toQString(shortDecimal(survey.floorElevation, 2)));
        }
        if (result->slopeError) {
            slopeError_->setText(QString("%1°").arg(result->slopeError->value, 0, 'f', 2));
        }
        warnings = toQString(joined(result->warnings, "\n\n"));
    }
    warnings_->setText(warnings);
    warnings_->setVisible(!warnings.isEmpty());
    showStatus();
}

void ResultsPanel::showStatus() {
    const PitResult* result = document_.result().get();
    const auto show = [this](const QString& text, const QString& colour) {
        status_->setText(text);
        status_->setStyleSheet("color: white; padding: 3px 9px; border-radius: 4px; background: " +
                               colour);
    };
    if (document_.isSolving()) {
        show("Solving…", "#6b7785");
    } else if (result == nullptr) {
        show(document_.deposit() ? "Not solved" : "No model", "#6b7785");
    } else if (result->pit.verdict.proven()) {
        show("Proven optimal", "#23784a");
    } else {
        show("Not proven", "#b3261e");
    }
    // Figures from earlier settings are greyed.
    headline_->setEnabled(!document_.isSolving());
    figures_->setEnabled(!document_.isSolving());
}

} // namespace pitwright
