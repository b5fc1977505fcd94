#include "ui/viewport/view_bar.h"

#include "ui/scene/colouring.h"
#include "ui/viewport/layers_panel.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/widgets.h"

#include <QAction>
#include <QComboBox>
#include <QStandardItemModel>
#include <QToolButton>

namespace pitwright {

ViewBar::ViewBar(const Document& document, ViewState& view, const QList<QAction*>& standpoints,
                 QAction& savePicture)
    : document_(document), view_(view),
      walls_(makeCombo("wallColours", "What the walls' colours show")),
      rock_(makeCombo("rockStyle", "How the ore is drawn", {"No ore", "Ore body", "Ore blocks"})),
      blocks_(makeCombo("blockColours", "What the colours of blocks show, in 3D and in section")) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 2, 4, 2);
    row->setSpacing(2);
    for (QAction* action : standpoints) {
        row->addWidget(makeActionButton(*action, action != standpoints.back()));
    }
    row->addStretch(1);
    rock_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    row->addWidget(rock_);
    row->addWidget(new QLabel(" Walls"));
    row->addWidget(walls_, 100);
    row->addWidget(new QLabel(" Blocks"));
    row->addWidget(blocks_, 100);
    for (QComboBox* combo : {walls_, blocks_}) {
        combo->setMaximumWidth(150);
    }
    QToolButton* layers =
        makeIconButton("layers", Glyph::layers, "Layers, and the filter on blocks", [this] {
            auto* panel = new LayersPanel(document_, view_, this);
            panel->move(mapToGlobal(rect().bottomRight()) - QPoint(panel->sizeHint().width(), 0));
            panel->show();
            panel->findChild<QAbstractButton*>()->setFocus();
        });
    layers->setText("Layers");
    layers->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    row->addWidget(layers);
    row->addWidget(makeActionButton(savePicture, false));

    connect(&document, &Document::modelChanged, this, &ViewBar::listMeasures);
    connect(&document, &Document::busyChanged, this, &ViewBar::showSettings);
    connect(&view, &ViewState::changed, this, &ViewBar::showSettings);
    connect(walls_, &QComboBox::activated, this, [this](int index) {
        view_.change([&](ViewSettings& it) {
            it.look.wallColours = wallMeasures_[index];
            // Seen through the body, they would not be the legend's colours.
            if (index > 0 && it.look.rock == RockStyle::body) {
                it.look.rock = RockStyle::hidden;
            }
        });
    });
    connect(blocks_, &QComboBox::activated, this, [this](int index) {
        view_.change([&](ViewSettings& it) { it.look.blockColours = blockMeasures_[index]; });
    });
    connect(rock_, &QComboBox::activated, this, [this](int index) {
        view_.change([&](ViewSettings& it) { it.look.rock = static_cast<RockStyle>(index); });
    });
}

void ViewBar::listMeasures() {
    blockMeasures_ = {{Measure::value},  {Measure::nsr},      {Measure::destination},
                      {Measure::zone},   {Measure::shell},    {Measure::pushback},
                      {Measure::period}, {Measure::elevation}};
    if (const auto& model = document_.model()) {
        for (std::size_t column = 0; column < model->table.attributes.size(); ++column) {
            if (!model->isCoordinate(column)) {
                blockMeasures_.push_back(
                    {Measure::attribute, model->table.attributes[column].name});
            }
        }
    }
    wallMeasures_ = {{Measure::plain}, {Measure::wallAngle}};
    wallMeasures_.insert(wallMeasures_.end(), blockMeasures_.begin(), blockMeasures_.end());
    for (const auto& [combo, measures] :
         {std::pair{walls_, &wallMeasures_}, {blocks_, &blockMeasures_}}) {
        combo->clear();
        for (const Measure& measure : *measures) {
            combo->addItem(toQString(measure.title()));
        }
    }
    showSettings();
}

void ViewBar::showSettings() {
    const Look look = view_.settings().look;
    rock_->setCurrentIndex(static_cast<int>(look.rock));
    showMeasure(*walls_, wallMeasures_, look.wallColours);
    showMeasure(*blocks_, blockMeasures_, look.blockColours);
}

void ViewBar::showMeasure(QComboBox& combo, const std::vector<Measure>& measures,
                          const Measure& chosen) {
    const Results& results = document_.results();
    for (int index = 0; index < std::ssize(measures); ++index) {
        const Measure& measure = measures[index];
        if (measure == chosen) {
            combo.setCurrentIndex(index);
        }
        if (measure.isOfMining()) {
            const bool isOfPeriods = measure.kind == Measure::period;
            const bool isKnown =
                std::ranges::any_of(Results::subjects, [&](Results::Subject subject) {
                    return numberingOf(results.excavationOf(subject), measure) != nullptr;
                });
            QStandardItem& item = *static_cast<QStandardItemModel*>(combo.model())->item(index);
            item.setEnabled(isKnown);
            item.setToolTip(isOfPeriods ? "As found in the Schedule step"
                                        : "As found in the Shells step");
        }
    }
}

} // namespace pitwright
