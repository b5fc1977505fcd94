#include "ui/viewport/section_view.h"

#include "ui/viewport/section_canvas.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/slider.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QToolButton>

namespace pitwright {
namespace {

enum SectionCut { westToEast, southToNorth, alongGridX, alongGridY, anyLine, benchPlan };

Degrees azimuthOf(SectionCut cut, const Grid& grid) {
    const double rotation = cut == alongGridX || cut == alongGridY ? grid.rotation.value : 0;
    const double turn = cut == westToEast || cut == alongGridX ? 90 : 0;
    return {std::fmod(rotation + turn + 360, 360)};
}

SectionCut cutOf(const SectionPlace& place, const Grid& grid) {
    if (place.isPlan) {
        return benchPlan;
    }
    for (const SectionCut cut : {westToEast, southToNorth, alongGridX, alongGridY}) {
        if (azimuthOf(cut, grid) == place.azimuth) {
            return cut;
        }
    }
    return anyLine;
}

/// The places that a section is stepped through, a block apart, from one side of the model to the
/// other.
class SectionTrack {
public:
    SectionTrack(const SectionPlace& place, const Grid& grid)
        : way_(place.isPlan ? Point{0, 0, 1} : place.ahead()) {
        const Point inCells = MeshFrame(grid).toCells(way_);
        stride_ = 1 / std::hypot(inCells.x, inCells.y, inCells.z);
        std::vector<double> ends;
        ends.reserve(8);
        for (int corner = 0; corner < 8; ++corner) {
            ends.push_back(distanceOf(grid.toWorld(corner % 2 * grid.nx, corner / 2 % 2 * grid.ny,
                                                   (corner >> 2) * grid.nz)));
        }
        first_ = std::ranges::min(ends) + stride_ / 2;
        last_ = static_cast<int>(std::lround((std::ranges::max(ends) - first_) / stride_ - 0.5));
    }

    int last() const { return last_; }
    int positionOf(Point at) const { return int(std::lround((distanceOf(at) - first_) / stride_)); }
    Point moved(Point at, int position) const {
        const double by = first_ + position * stride_ - distanceOf(at);
        return {at.x + by * way_.x, at.y + by * way_.y, at.z + by * way_.z};
    }

private:
    double distanceOf(Point at) const { return at.x * way_.x + at.y * way_.y + at.z * way_.z; }

    Point way_;
    double stride_ = 1;
    double first_ = 0;
    int last_ = 0;
};

QString placeText(const SectionPlace& place, const Grid& grid) {
    const Point at = place.through.value();
    if (place.isPlan) {
        const int bench = std::clamp(SectionTrack(place, grid).positionOf(at), 0, grid.nz - 1);
        return "Floor at " + fullNumber(grid.floorElevation(bench), 1);
    }
    if (std::abs(place.along().y) < 1e-9) {
        return fullNumber(at.y, 1) + " N";
    }
    if (std::abs(place.along().x) < 1e-9) {
        return fullNumber(at.x, 1) + " E";
    }
    return "0 at " + fullNumber(at.x) + " E, " + fullNumber(at.y) + " N";
}

} // namespace

SectionView::SectionView(ViewState& view, LiveScene& scene)
    : view_(view), scene_(scene), cut_(makeCombo("sectionCut", "Which way the section runs",
                                                 {"West to east", "South to north", "Along grid X",
                                                  "Along grid Y", "Any line", "Bench plan"})),
      azimuth_(new QDoubleSpinBox), position_(new Slider), place_(plainLabel("sectionPlace")) {
    azimuth_->setObjectName("sectionAzimuth");
    azimuth_->setToolTip("The azimuth from the section's left to its right");
    azimuth_->setRange(0, 359.9);
    azimuth_->setDecimals(1);
    azimuth_->setSingleStep(5);
    azimuth_->setWrapping(true);
    azimuth_->setSuffix("°");
    azimuth_->setKeyboardTracking(false);
    position_->setObjectName("sectionPosition");
    position_->setToolTip("Moves the section across the model");
    place_->setWordWrap(false);
    place_->setMinimumWidth(fontMetrics().horizontalAdvance("Floor at 2,775.00"));
    auto* canvas = new SectionCanvas(view, scene);
    QToolButton* draw =
        makeIconButton("drawSection", Glyph::sectionLine, "Draw the section's line in plan",
                       [&view] { view.startDrawing(ViewState::Drawing::sectionLine); });
    draw->setText("Draw Line");
    draw->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QToolButton* fit =
        makeIconButton("fitSection", Glyph::fit, "Fit the pit", [canvas] { canvas->fit(); });
    stackUnderControls(*this, {cut_, azimuth_, draw, position_, place_, fit}, *position_)
        ->addWidget(canvas, 1);

    connect(&scene, &LiveScene::changed, this, &SectionView::showPlace);
    connect(cut_, &QComboBox::activated, this, &SectionView::chooseCut);
    connect(position_, &QSlider::valueChanged, this, &SectionView::moveTo);
    connect(azimuth_, &QDoubleSpinBox::valueChanged, this, [this](double degrees) {
        view_.change([=](ViewSettings& it) { it.section.azimuth = {degrees}; });
    });
}

void SectionView::showEvent(QShowEvent* /*event*/) {
    scene_.setSectionInView(true);
}

void SectionView::hideEvent(QHideEvent* /*event*/) {
    scene_.setSectionInView(false);
}

void SectionView::showPlace() {
    const Scene& scene = scene_.scene();
    if (!scene.slice || !scene.terrain) {
        return;
    }
    const Grid& grid = scene.terrain->surface.grid;
    // The slice may lag behind a drag.
    SectionPlace place = view_.settings().section;
    place.through = place.through.value_or(scene.slice->place.through.value());
    const SectionTrack track(place, grid);
    const QSignalBlocker quietPosition(position_);
    const QSignalBlocker quietAzimuth(azimuth_);
    cut_->setCurrentIndex(cutOf(place, grid));
    if (azimuth_->value() != place.azimuth.value) {
        azimuth_->setValue(place.azimuth.value);
    }
    azimuth_->setEnabled(!place.isPlan);
    position_->setRange(0, track.last());
    position_->setValue(track.positionOf(*place.through));
    place_->setText(placeText(place, grid));
}

void SectionView::chooseCut(int index) {
    const auto cut = static_cast<SectionCut>(index);
    if (cut == anyLine) {
        view_.startDrawing(ViewState::Drawing::sectionLine);
    } else if (const auto& terrain = scene_.scene().terrain) {
        view_.change([&](ViewSettings& it) {
            it.section = {cut == benchPlan, azimuthOf(cut, terrain->surface.grid)};
        });
    }
}

void SectionView::moveTo(int position) {
    const Scene& scene = scene_.scene();
    if (scene.slice && scene.terrain) {
        view_.change([&](ViewSettings& it) {
            const Point from = it.section.through.value_or(scene.slice->place.through.value());
            it.section.through =
                SectionTrack(it.section, scene.terrain->surface.grid).moved(from, position);
        });
    }
}

} // namespace pitwright
