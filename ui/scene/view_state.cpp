#include "ui/scene/view_state.h"

#include "core/model/columns/column_names.h"
#include "core/support/text.h"
#include "ui/scene/mesh.h"

namespace pitwright {
namespace {

Measure firstGradeOf(const BlockModel& model) {
    for (const Attribute& attribute : model.table.attributes) {
        if (!attribute.isText && !metalOfColumn(attribute.name).empty()) {
            return {Measure::attribute, attribute.name};
        }
    }
    return {Measure::value};
}

bool isNearModel(const Grid& grid, Point world) {
    const auto [low, high] = grid.extent();
    const double reach = std::hypot(high.x - low.x, high.y - low.y, high.z - low.z);
    return std::hypot(world.x - (low.x + high.x) / 2, world.y - (low.y + high.y) / 2,
                      world.z - (low.z + high.z) / 2) <= reach;
}

/// Another file may lack a column, or lie elsewhere. The columns are added to `dropped`.
void fitToModel(SavedView& view, const BlockModel& model, std::vector<std::string>& dropped) {
    const auto lacks = [&](const std::string& column) {
        const bool isLacking = !model.table.find(column);
        if (isLacking && std::ranges::count(dropped, column) == 0) {
            dropped.push_back(column);
        }
        return isLacking;
    };
    for (auto& [step, look] : view.looks) {
        for (Measure* measure : {&look.wallColours, &look.blockColours}) {
            if (measure->kind == Measure::attribute && lacks(measure->column)) {
                *measure = {Measure::value};
            }
        }
    }
    if (!view.filter.column.empty() && lacks(view.filter.column)) {
        view.filter = {};
    }
    if (view.section.through && !isNearModel(model.grid, *view.section.through)) {
        view.section.through.reset();
    }
    if (view.camera &&
        !isNearModel(model.grid, MeshFrame(model.grid).toWorld(view.camera->focus))) {
        view.camera.reset();
    }
}

} // namespace

ViewState::ViewState(Document& document) : document_(document) {
    connect(&document, &Document::modelChanged, this, &ViewState::adoptModel);
}

void ViewState::adoptModel() {
    std::vector<std::string> dropped;
    saved_ = savedViewIn(document_.view(), dropped);
    if (const auto& model = document_.model()) {
        fitToModel(saved_, *model, dropped);
        usualLook_.blockColours = firstGradeOf(*model);
    }
    if (!dropped.empty()) {
        Q_EMIT document_.announced("The view was saved with what cannot be used here: " +
                                   toQString(listed(dropped)));
    }
    pick(std::nullopt);
    startDrawing(Drawing::nothing);
    Q_EMIT changed();
}

ViewSettings ViewState::settings() const {
    Look look = usualLook_;
    if (saved_.looks.contains(step_)) {
        look = saved_.looks.at(step_);
    } else if (firstLook_) {
        firstLook_(look);
    }
    return {look, saved_.filter, saved_.exaggeration, saved_.section, saved_.isCutOpen};
}

void ViewState::change(const std::function<void(ViewSettings&)>& change) {
    const ViewSettings before = settings();
    ViewSettings after = before;
    change(after);
    if (after == before) {
        return;
    }
    if (after.look != before.look) {
        saved_.looks[step_] = after.look;
    }
    saved_.filter = after.filter;
    saved_.exaggeration = after.exaggeration;
    saved_.section = after.section;
    saved_.isCutOpen = after.isCutOpen;
    save();
    Q_EMIT changed();
}

void ViewState::setStep(const std::string& step, FirstLook firstLook) {
    step_ = step;
    saved_.step = step;
    firstLook_ = std::move(firstLook);
    save();
    if (drawing_ == Drawing::area && !sketch_.empty()) {
        Q_EMIT document_.announced("The area was not finished, so it was not added.");
    }
    startDrawing(Drawing::nothing);
    Q_EMIT changed();
}

void ViewState::noteCamera(const Camera& camera) {
    saved_.camera = camera;
    save();
}

void ViewState::noteLeastOutlineArea(std::optional<double> area) {
    saved_.leastOutlineArea = area;
    save();
}

void ViewState::noteExportChoice(const std::string& name, const std::string& choice) {
    saved_.exportChoices[name] = choice;
    save();
}

void ViewState::save() {
    document_.setView(textsOf(saved_));
}

void ViewState::pick(std::optional<PickedBlock> block) {
    picked_ = block;
    Q_EMIT pickedChanged();
}

void ViewState::startDrawing(Drawing drawing) {
    drawing_ = drawing;
    sketch_.clear();
    Q_EMIT sketchChanged();
}

void ViewState::addCorner(Point corner) {
    if (drawing_ != Drawing::sectionLine || sketch_.empty()) {
        sketch_.push_back(corner);
        Q_EMIT sketchChanged();
        return;
    }
    const Point start = sketch_.front();
    if (start == corner) {
        return;
    }
    const double azimuth =
        Degrees::fromRadians(std::atan2(corner.x - start.x, corner.y - start.y)).value;
    const Point middle{(start.x + corner.x) / 2, (start.y + corner.y) / 2, corner.z};
    startDrawing(Drawing::nothing);
    change([&](ViewSettings& it) {
        it.section = {false, {std::fmod(std::round(10 * azimuth) / 10 + 360, 360)}, middle};
    });
    Q_EMIT sectionDrawn();
}

void ViewState::finishDrawing() {
    const Polygon corners = sketch_;
    startDrawing(Drawing::nothing);
    if (corners.size() >= 3) {
        Q_EMIT areaDrawn(corners);
    }
}

} // namespace pitwright
