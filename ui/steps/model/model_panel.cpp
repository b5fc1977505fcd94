#include "ui/steps/model/model_panel.h"

#include "core/support/text.h"
#include "ui/steps/model/contents_view.h"
#include "ui/steps/model/format_label.h"
#include "ui/steps/results/headline_figures.h"
#include "ui/steps/results/reserves_pane.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace pitwright {

ModelPanel::ModelPanel(Document& document, const ModelCommands& commands)
    : document_(document), file_(makeHeading("modelFile", "")),
      blocks_(plainLabel("modelBlocks")), extents_{plainLabel("modelEastings"),
                                                   plainLabel("modelNorthings"),
                                                   plainLabel("modelElevations")},
      ground_(plainLabel("modelGround")),
      topography_(makeButton("chooseTopography", "", commands.chooseTopography)),
      survey_(plainLabel("modelSurvey")), amounts_(plainLabel("modelAmounts")),
      totalsPane_(new QWidget), grouping_(makeGroupingChoice("totalsBy")),
      totals_(makeTable("modelTotals")), columns_(makeTable("modelColumns")),
      contents_(makeTable("modelContents")) {
    auto* content = new QWidget;
    QFormLayout& form = *makeForm(content);
    form.setVerticalSpacing(6);
    const auto addHeading = [&form](const QString& text) {
        QLabel* heading = makeHeading("", text);
        heading->setContentsMargins(0, 8, 0, 0);
        form.addRow(heading);
    };
    letNarrow(*file_);
    letNarrow(*ground_);
    form.addRow(file_);
    form.addRow(blocks_);
    form.addRow("Easting", extents_[0]);
    form.addRow("Northing", extents_[1]);
    form.addRow("Elevation", extents_[2]);
    QPushButton* newer =
        makeButton("chooseNewerFile", "Use a Newer File…", commands.chooseNewerFile);
    newer->setToolTip("Every scenario is kept, and solved on the new model");
    form.addRow(
        sideBySide({makeButton("editImport", "How It Is Read…", commands.editImport), newer}));
    addHeading("Ground");
    form.addRow(ground_);
    form.addRow(topography_);
    letNarrow(*survey_);
    form.addRow(survey_);
    form.addRow(makeButton("chooseSurvey", "Mined-Out Ground…", commands.chooseSurvey));
    addHeading("In the whole model");
    form.addRow(amounts_);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);

    QLabel* note = makeHint("", "Of the whole model below the ground, at this scenario's prices");
    stackUnderControls(*totalsPane_, {grouping_, note}, *note)->addWidget(totals_, 1);
    columns_->verticalHeader()->hide();
    document.awaitSideWork(review_.job());
    connect(&document, &Document::projectChanged, this, &ModelPanel::refresh);
    connect(grouping_, &QComboBox::currentIndexChanged, this, &ModelPanel::showReview);
}

QWidget* ModelPanel::columns() const {
    return columns_;
}

QWidget* ModelPanel::contents() const {
    return contents_;
}

void ModelPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ModelPanel::refresh() {
    if (!isVisible() || !document_.model()) {
        review_.want(nullptr, std::nullopt);
        return;
    }
    showGrid(*document_.model());
    showGround(*document_.model());
    ModelReviewKey key{document_.project()};
    key.project.accepted.clear();
    review_.want(document_.stages(), std::move(key));
    review_.startIfDue();
    showReview();
}

void ModelPanel::showGrid(const BlockModel& model) {
    const std::filesystem::path& file = document_.project().modelFile;
    file_->setText(nameOf(file.filename()));
    file_->setToolTip("<p>" + nameOf(file).toHtmlEscaped());
    const auto& [nx, ny, nz, size, origin, rotation] = model.grid;
    const auto text = [](double number) { return toQString(shortDecimal(number, 3)); };
    QStringList lines{
        toQString(counted(model.table.rowCount, "row") + ", read as " + formatLabelOf(model))};
    const ModelOptions& options = document_.project().options;
    if (const auto& part = options.element ? options.element : options.dialect.sheet) {
        lines << toQString("From " + inQuotes(*part));
    }
    if (model.hasPositions) {
        lines << QString("%1 × %2 × %3 cells of %4 × %5 × %6 %7")
                     .arg(text(nx), text(ny), text(nz), text(size.x), text(size.y), text(size.z),
                          lengthSymbolOf(model))
                     .trimmed();
    }
    if (!model.boxes.empty()) {
        lines << "Sub-blocked: each part is valued by itself";
    }
    if (rotation.value != 0) {
        lines << "Its Y axis points to " + text(rotation.value) + "°";
    }
    blocks_->setText(lines.join('\n'));
    const auto [low, high] = model.grid.extent();
    const std::array axes{&Point::x, &Point::y, &Point::z};
    for (std::size_t axis = 0; axis < axes.size(); ++axis) {
        extents_[axis]->setText(model.hasPositions ? fullNumber(low.*axes[axis]) + " to " +
                                                         fullNumber(high.*axes[axis])
                                                   : "–");
    }
}

void ModelPanel::showGround(const BlockModel& model) {
    const auto& topography = document_.project().options.topography;
    topography_->setText(topography ? "Change the Topography…" : "Add a Topography…");
    const auto& survey = document_.project().options.minedOut;
    survey_->setText(survey ? "The rock above " + nameOf(survey->filename()) + " is mined out."
                            : "");
    survey_->setVisible(survey.has_value());
    topography_->setEnabled(model.hasPositions);
    if (!topography || model.groundLevels.empty()) {
        ground_->setText("The top of the listed blocks. Any cell with no row is air.");
        return;
    }
    const auto covered =
        std::ranges::count_if(model.groundLevels, [](float level) { return !std::isnan(level); });
    const std::vector<std::string>& layers = document_.project().options.topographyLayers;
    const QString chosen = layers.empty() ? "" : toQString(" (" + listed(layers) + ")");
    ground_->setText(QString("%1, over %2% of the model. Below it, any cell with no row is waste.")
                         .arg(nameOf(topography->filename()) + chosen,
                              QString::number(100 * covered / std::ssize(model.groundLevels))));
}

void ModelPanel::showReview() {
    const auto& review = review_.value();
    for (QTableWidget* table : {totals_, columns_, contents_}) {
        fillTable(*table, {}, {}, {});
    }
    amounts_->setText(review_.isBusy() ? "Summing…" : "Not known until the blocks can be valued.");
    if (!review) {
        return;
    }
    fillTable(*columns_, review->columns);
    showContents(*contents_, review->accounts);
    if (review->deposit) {
        const Deposit& deposit = *review->deposit;
        const Tally& total = review->totals.total;
        showReserves(*totals_, review->totals, deposit.valuation, *grouping_);
        QStringList lines{rockAmountText(total.tonnes(), deposit) + " of rock, of which " +
                          rockAmountText(total.oreTonnes, deposit) + " is ore"};
        const std::vector<Product>& products = deposit.valuation.economics().products;
        for (std::size_t index = 0; index < products.size(); ++index) {
            if (const auto grade = total.grade(index)) {
                lines << "at " + fullNumber(*grade, 3) + " " +
                             toQString(nameOfUnit(products[index].gradeUnit) + " " +
                                       products[index].name);
            }
        }
        amounts_->setText(lines.join('\n'));
    }
}

} // namespace pitwright
