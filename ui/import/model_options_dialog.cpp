#include "ui/import/model_options_dialog.h"

#include "core/project/setting_text.h"
#include "ui/qt_text.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace pitwright {
namespace {

template <class Parse>
auto parsedIfGiven(const QLineEdit* field, Parse parse) {
    const std::string text = field->text().trimmed().toStdString();
    return text.empty() ? std::nullopt : std::optional(parse(text));
}

QString textOf(const std::optional<Point>& point) {
    return point ? QString("%1, %2, %3")
                       .arg(point->x, 0, 'g', 15)
                       .arg(point->y, 0, 'g', 15)
                       .arg(point->z, 0, 'g', 15)
                 : QString();
}

} // namespace

ModelOptionsDialog::ModelOptionsDialog(Opening opening, const QString& problem, QWidget* parent)
    : QDialog(parent), opening_(std::move(opening)), problem_(new QLabel(problem, this)),
      decimal_(new QComboBox(this)) {
    setWindowTitle("Read " + nameOf(opening_.file.filename()));
    setMinimumWidth(480);
    problem_->setTextFormat(Qt::PlainText);
    problem_->setWordWrap(true);
    auto* form = new QFormLayout(this);
    form->addRow(problem_);
    const auto addField = [&](const char* name, const char* label, const char* hint,
                              const QString& text) {
        auto* field = new QLineEdit(text, this);
        field->setObjectName(name);
        field->setPlaceholderText(hint);
        form->addRow(label, field);
        return field;
    };
    const ModelOptions& options = opening_.options;
    const auto& columns = options.centroidColumns;
    const auto& counts = options.grid.counts;
    value_ = addField("value", "Value column", "A name, or a number from 1",
                      toQString(options.valueColumn.value_or("")));
    centroids_ = addField(
        "centroids", "Centroid columns", "X, Y, Z",
        columns ? toQString((*columns)[0] + ", " + (*columns)[1] + ", " + (*columns)[2]) : "");
    counts_ = addField(
        "grid", "Grid", "NX, NY, NZ",
        counts ? QString("%1, %2, %3").arg((*counts)[0]).arg((*counts)[1]).arg((*counts)[2]) : "");
    blockSize_ = addField("blockSize", "Block size", "DX, DY, DZ", textOf(options.grid.blockSize));
    origin_ = addField("origin", "Minimum corner", "X, Y, Z", textOf(options.grid.origin));
    decimal_->addItems({"Detect", "Point", "Comma"});
    decimal_->setCurrentIndex(options.dialect.decimalMark == '.'   ? 1
                              : options.dialect.decimalMark == ',' ? 2
                                                                   : 0);
    form->addRow("Decimal mark", decimal_);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel, this);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &ModelOptionsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ModelOptionsDialog::reject);
}

void ModelOptionsDialog::accept() {
    ModelOptions& options = opening_.options;
    try {
        options.valueColumn = parsedIfGiven(value_, [](const std::string& text) { return text; });
        options.centroidColumns = parsedIfGiven(centroids_, threeIn);
        options.grid = {parsedIfGiven(counts_, gridCountsIn), parsedIfGiven(blockSize_, pointIn),
                        parsedIfGiven(origin_, pointIn)};
        options.dialect.decimalMark =
            std::array<std::optional<char>, 3>{std::nullopt, '.', ','}[decimal_->currentIndex()];
        options.grid.requireValid();
    } catch (const Error& error) {
        problem_->setText(error.what());
        return;
    }
    QDialog::accept();
}

} // namespace pitwright
