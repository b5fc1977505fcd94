#include "ui/steps/model/import_dialog.h"

#include "core/io/file_formats.h"
#include "core/io/models/model_reader.h"
#include "core/io/models/table_model.h"
#include "core/io/tables/table_reader.h"
#include "core/project/settings/model_settings.h"
#include "core/support/interruption.h"
#include "core/support/text.h"
#include "ui/steps/model/contents_view.h"
#include "ui/steps/model/file_choices.h"
#include "ui/steps/model/format_label.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/tab_order.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QGroupBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QTabWidget>
#include <QTableWidget>
#include <QToolButton>
#include <fmt/format.h>

namespace pitwright {
namespace {

QStringList headingsOf(const std::vector<std::string>& names, const ColumnRoles& roles) {
    QStringList headings;
    for (std::size_t column = 0; column < names.size(); ++column) {
        QString role = roles.value == column ? "value" : "";
        for (int axis = 0; axis < 3; ++axis) {
            for (const auto& [triple, kind] : {std::pair{roles.centroids, " centre"},
                                               {roles.indices, " index"},
                                               {roles.sizes, " size"}}) {
                if (triple && (*triple)[axis] == column) {
                    role = QChar("xyz"[axis]) + QString(kind);
                }
            }
        }
        headings << toQString(names[column]) + "\n" + (role.isEmpty() ? "" : "(" + role + ")");
    }
    return headings;
}

} // namespace

void askForTopography(QWidget* parent, const Project& project, const FileHandler& chosen) {
    askForFile(parent, "Open a Surface", fileFilter("Surfaces", extensionsFor(FileUse::ground)),
               chosen, project.modelFile.parent_path());
}

ImportDialog::ImportDialog(Project project, QWidget* parent)
    : QDialog(parent), project_(std::move(project)), tabs_(new QTabWidget),
      preview_(makeTable("preview")), contents_(makeTable("contents")),
      summary_(plainLabel("summary")), problems_(plainLabel("problems")),
      progress_(new QProgressBar) {
    setWindowTitle("Import " + nameOf(project_.modelFile.filename()));
    resize(QSize(1140, 690).boundedTo(screen()->availableSize() - QSize(40, 70)));
    tabs_->setObjectName("importTabs");
    tabs_->addTab(preview_, "First Rows");
    tabs_->addTab(contents_, "What Was Read");
    auto* groups = new QHBoxLayout;
    QFormLayout* form = nullptr;
    const std::map<std::string, QString> groupStarts{
        {"value", "Columns"}, {"grid", "Grid"}, {"separator", "File"}, {"topography", "Ground"}};
    for (const ModelSetting& setting : modelSettings()) {
        if (groupStarts.contains(setting.name)) {
            auto* group = new QGroupBox(groupStarts.at(setting.name));
            form = makeForm(group);
            // The ground comes first, since nothing can detect it.
            const bool isGround = setting.name == "topography";
            groups->insertWidget(isGround ? 0 : -1, group,
                                 isGround || setting.name == "grid" ? 4 : 3);
        }
        QWidget* field = makeField(setting);
        field->setObjectName(toQString(setting.name));
        field->setToolTip(toQString(setting.help));
        if (setting.kind == ModelSetting::Kind::toggle) {
            form->addRow(field);
        } else {
            form->addRow(toQString(setting.label), withItsButton(setting, field));
        }
        if (setting.get(project_.options).empty() &&
            !suitsTheFile(setting.name, project_.modelFile)) {
            form->setRowVisible(form->rowCount() - 1, false);
        }
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    open_ = buttons->button(QDialogButtonBox::Open);
    open_->setObjectName("accept");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* foot = new QHBoxLayout;
    foot->addWidget(summary_, 1);
    foot->addWidget(progress_, 1);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tabs_, 1);
    layout->addLayout(groups);
    layout->addWidget(problems_);
    layout->addLayout(foot);
    connect(&reading_, &BackgroundJob::progressed, this,
            [this](const QString& stage, double fraction) {
                progress_->setFormat(stage);
                progress_->setValue(static_cast<int>(100 * fraction));
            });
    connect(&reading_, &BackgroundJob::busyChanged, this, [this] {
        progress_->setVisible(reading_.isBusy());
        summary_->setVisible(!reading_.isBusy());
    });
    read();
}

bool ImportDialog::focusNextPrevChild(bool next) {
    orderTabsByLayout(*this);
    return QDialog::focusNextPrevChild(next);
}

QWidget* ImportDialog::makeField(const ModelSetting& setting) {
    const QString given = toQString(setting.get(project_.options));
    if (setting.kind == ModelSetting::Kind::toggle) {
        auto* box = new QCheckBox(toQString(setting.label));
        box->setChecked(!given.isEmpty());
        connect(box, &QCheckBox::toggled, this, [&](bool on) { apply(setting, on ? "true" : ""); });
        return box;
    }
    if (setting.kind == ModelSetting::Kind::choice) {
        auto* box = new QComboBox;
        box->addItems(toQString(setting.form).split('|'));
        box->insertItem(0, "Detect");
        box->setCurrentIndex(std::max(0, box->findText(given)));
        connect(box, &QComboBox::activated, this,
                [&, box](int index) { apply(setting, box->itemText(index).remove("Detect")); });
        return box;
    }
    auto* field = new QLineEdit(given);
    if (setting.kind == ModelSetting::Kind::numbers || setting.name == "missing") {
        field->setPlaceholderText("type " + toQString(setting.form).section('|', 0, 0));
    }
    connect(field, &QLineEdit::textChanged, this,
            [&](const QString& text) { apply(setting, text.trimmed()); });
    return field;
}

QWidget* ImportDialog::withItsButton(const ModelSetting& setting, QWidget* field) {
    auto* text = qobject_cast<QLineEdit*>(field);
    const auto withPicker = [&](const char* name, const QString& tip) {
        const auto offer = [this, &setting, text] { offerChoicesFor(setting, *text); };
        return sideBySide({field, makeIconButton(name, Glyph::down, tip, offer)});
    };
    if (setting.name == "topography-layer") {
        text->setPlaceholderText("detect");
        return withPicker("pickLayers", "Pick the layers");
    }
    if (setting.name == "mined-out-layer") {
        text->setPlaceholderText("detect");
        return withPicker("pickSurveyLayers", "Pick the layers");
    }
    if (setting.name == "element") {
        return withPicker("pickElement", "Pick the block model");
    }
    if (setting.name == "sheet") {
        return withPicker("pickSheet", "Pick the sheet");
    }
    if (setting.name == "columns") {
        text->setPlaceholderText("all");
    }
    if (setting.kind != ModelSetting::Kind::file) {
        return field;
    }
    text->setPlaceholderText("none yet");
    const auto browse = [this, text] {
        askForTopography(this, project_, [text](const std::filesystem::path& file) {
            text->setText(nameOf(file));
        });
    };
    return sideBySide(
        {field, makeIconButton(setting.name == "topography" ? "browseTopography" : "browseSurvey",
                               Glyph::open, "Choose the file", browse)});
}

void ImportDialog::offerChoicesFor(const ModelSetting& setting, QLineEdit& field) {
    listing_.start(
        [&setting, &field,
         project = project_](const Progress& progress) -> BackgroundJob::Delivery {
            const auto names =
                unlessCancelled(progress, [&] { return choicesFor(setting.name, project); });
            if (!names) {
                return nullptr;
            }
            return [&setting, &field, names = toQStrings(*names)] {
                offerChoices(field, names, setting.kind == ModelSetting::Kind::list);
            };
        },
        [this](const Error& error) { showProblem(inWindowWords(error.what(), project_)); });
}

void ImportDialog::focusOn(const QString& key) {
    if (auto* field = findChild<QWidget*>(QString(key).replace('_', '-'));
        field != nullptr && !key.isEmpty()) {
        field->setFocus();
    }
}

void ImportDialog::apply(const ModelSetting& setting, const QString& text) {
    badFields_.erase(setting.name);
    try {
        setting.set(project_.options, text.toStdString());
    } catch (const Error& error) {
        badFields_[setting.name] = toQString(setting.label) + ": " + error.what();
    }
    if (setting.name == "value" && !text.isEmpty()) {
        project_.scenario().economics.products.clear();
    }
    read();
}

void ImportDialog::read() {
    study_.reset();
    open_->setEnabled(false);
    if (!badFields_.empty()) {
        reading_.cancel();
        showProblem(badFields_.begin()->second);
        return;
    }
    problems_->hide();
    showPreview();
    reading_.start(
        [this, project = project_](const Progress& progress) -> BackgroundJob::Delivery {
            const auto study = readStudy(project, progress);
            if (!study) {
                return nullptr;
            }
            const InputReview review = reviewInput(study->model, study->project);
            // Faults in prices and slopes can be put right once it is open, but not those in a
            // value column.
            if (const Economics& economics = study->project.scenario().economics;
                review.obstacle && economics.usesValueColumn()) {
                const Valuation findsFaultsInTheValues(study->model, economics);
            }
            return [this, study, review] {
                study_ = study;
                showStudy(review);
            };
        },
        [this](const Error& error) { showProblem(inWindowWords(error.what(), project_)); });
}

void ImportDialog::showPreview() {
    if (!isTableFile(project_.modelFile)) {
        fillTable(*preview_, {}, {}, {});
        return;
    }
    previewing_.start(
        [this, project = project_](const Progress&) {
            const TableReader reader(project.modelFile, project.options.dialect);
            ColumnRoles roles;
            try {
                roles = findRoles(project.modelFile, reader.layout(), project.options);
            } catch (const Error&) {
                roles = findRoles(project.modelFile, reader.layout(), {});
            }
            return [this, roles, layout = reader.layout(), rows = reader.firstRows(100)] {
                std::vector<QStringList> cells;
                QStringList lines;
                for (const auto& row : rows) {
                    lines << QString::number(layout.firstDataLine + cells.size());
                    std::ranges::transform(row, std::back_inserter(cells.emplace_back()),
                                           toQString);
                }
                fillTable(*preview_, headingsOf(layout.names, roles), lines, cells);
                suggestRoles(layout.names, roles);
                suggest("header-line", std::to_string(layout.headerLine));
                suggest("first-row", std::to_string(layout.firstDataLine));
            };
        },
        [](const Error&) { /* The reading fails alike, and says why. */ });
}

/// A binary file has no lines to show before it is read.
void ImportDialog::showRowsOf(const BlockModel& model) {
    const Table& table = model.table;
    std::vector<QStringList> cells;
    QStringList rows;
    for (std::size_t row = 0; row < std::min<std::size_t>(table.rowCount, 100); ++row) {
        rows << QString::number(row + 1);
        QStringList& texts = cells.emplace_back();
        for (const Attribute& column : table.attributes) {
            const double number = (*column.numbers)[row];
            const bool isText = column.isText || std::isnan(number);
            texts << (isText ? toQString(column.textOf(number)) : QString::number(number, 'g', 10));
        }
    }
    const ColumnRoles roles{.centroids = model.coordinateAttributes,
                            .sizes = model.sizeAttributes,
                            .value = model.valueAttribute};
    fillTable(*preview_, headingsOf(table.names(), roles), rows, cells);
    suggestRoles(table.names(), roles);
}

void ImportDialog::suggestRoles(const std::vector<std::string>& names, const ColumnRoles& roles) {
    for (const auto& [setting, triple] : {std::pair{"centroids", roles.centroids},
                                          {"indices", roles.indices},
                                          {"sizes", roles.sizes}}) {
        suggest(setting,
                triple
                    ? joined({names[(*triple)[0]], names[(*triple)[1]], names[(*triple)[2]]}, ", ")
                    : "none");
    }
    suggest("value", roles.value ? names[*roles.value] : "none");
}

void ImportDialog::suggest(const char* setting, const std::string& text) {
    findChild<QLineEdit*>(setting)->setPlaceholderText(toQString(text));
}

void ImportDialog::showStudy(const InputReview& review) {
    const BlockModel& model = *study_.value().model;
    const auto& [nx, ny, nz, size, origin, rotation] = model.grid;
    suggest("grid", fmt::format("{}, {}, {}", nx, ny, nz));
    suggest("block-size", fmt::format("{:.8g}, {:.8g}, {:.8g}", size.x, size.y, size.z));
    suggest("origin", fmt::format("{:.10g}, {:.10g}, {:.10g}", origin.x, origin.y, origin.z));
    suggest("rotation", fmt::format("{:.8g}", rotation.value));
    summary_->setText(toQString(fmt::format(
        "{} in {} × {} × {} cells{} (read as {}). {}", counted(model.table.rowCount, "row"), nx, ny,
        nz, model.boxes.empty() ? "" : ", sub-blocked", formatLabelOf(model),
        study_->project.scenario().economics.usesValueColumn()
            ? ""
            : "Blocks will be valued from their grades.")));
    showContents(*contents_, review.accounts);
    if (!isTableFile(project_.modelFile)) {
        showRowsOf(model);
    }
    problems_->setText(inWindowWords(joined(review.warnings, "\n"), project_));
    setTone(*problems_, Tone::caution);
    problems_->setVisible(!review.warnings.empty());
    open_->setEnabled(true);
    open_->setDefault(true);
}

void ImportDialog::showProblem(const QString& problem) {
    summary_->clear();
    problems_->setText(problem);
    setTone(*problems_, Tone::fault);
    problems_->show();
}

} // namespace pitwright
