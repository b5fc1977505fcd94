#include "ui/viewport/view_state.h"

#include "core/model/columns/column_names.h"

namespace pitwright {

bool BlockFilter::passes(const Deposit& deposit, std::size_t cell) const {
    const std::uint32_t row = deposit.model().rowAt(cell);
    if (row == BlockModel::none || !attribute) {
        return row != BlockModel::none && deposit.values.money()[cell] > 0;
    }
    const double number = (*deposit.model().table.attributes[*attribute].numbers)[row];
    return number >= least && number <= greatest &&
           (number < 0 || number >= double(categories.size()) || categories[std::size_t(number)]);
}

ViewState::ViewState(const Document& document) {
    connect(&document, &Document::modelChanged, this, [this, &document] {
        settings_ = {.showsDifference = settings_.showsDifference,
                     .blockColours = {Measure::value}};
        for (std::size_t column = document.model() ? document.model()->table.attributes.size() : 0;
             column-- > 0;) {
            if (const Attribute& attribute = document.model()->table.attributes[column];
                !attribute.isText && !metalOfColumn(attribute.name).empty()) {
                settings_.blockColours = {Measure::attribute, column};
            }
        }
        pick(std::nullopt);
        setSketch(std::nullopt);
        Q_EMIT changed();
    });
}

void ViewState::change(const std::function<void(ViewSettings&)>& change) {
    const ViewSettings before = settings_;
    change(settings_);
    if (settings_ != before) {
        Q_EMIT changed();
    }
}

void ViewState::setSketch(std::optional<Polygon> corners) {
    sketch_ = std::move(corners);
    Q_EMIT sketchChanged();
}

void ViewState::closeSketch() {
    const Polygon corners = sketch_.value_or(Polygon{});
    setSketch(std::nullopt);
    if (corners.size() >= 3) {
        Q_EMIT sketched(corners);
    }
}

void ViewState::pick(std::optional<PickedBlock> block) {
    picked_ = block;
    Q_EMIT pickedChanged();
}

} // namespace pitwright
