#include "ui/scene/live_scene.h"

#include "core/project/study/drawn_designs.h"

#include <QTimer>

namespace pitwright {
namespace {

/// A picture of a moment ago is better than none.
template <class Key>
bool alwaysStandsIn(const Key& /*older*/, const Key& /*wanted*/) {
    return true;
}

constexpr Colour quietLine{96, 104, 116};

/// None is like the red of the pit that is shown, or the orange of the ore.
Colour colourOfOtherPit(std::size_t index) {
    constexpr std::array<std::size_t, 7> categories{0, 6, 4, 9, 3, 8, 5};
    return categoryColour(categories[index % categories.size()]);
}

/// The pushbacks of a shell, or the periods before and the end of a schedule.
std::vector<OtherPit> pitsThatGoWith(const SharedExcavation& shown) {
    std::vector<OtherPit> pits;
    if (shown->kind == Excavation::Kind::period) {
        for (const Pit* earlier : shown->otherWalls) {
            pits.push_back({"", quietLine, shown, earlier});
        }
        pits.push_back({"The last period", colourOfOtherPit(0), shown, shown->phases.back().pit});
        return pits;
    }
    if (const DrawnDesigns* drawn = drawnDesignsOf(*shown)) {
        pits.push_back({"The shell", colourOfOtherPit(0), drawn->shell, &drawn->shell->pit});
    }
    for (const Excavation::Phase& phase : shown->phases) {
        const bool isLast = &phase == &shown->phases.back();
        const std::string name =
            isLast ? "The final pit" : "Pushback " + std::to_string(phase.number);
        pits.push_back({shown->fixed ? shown->fixed->names[phase.number - 1] : name,
                        colourOfOtherPit(pits.size()), shown, phase.pit});
    }
    return pits;
}

} // namespace

Colour colourOfScenario(const Project& project, const std::string& name) {
    const std::size_t index =
        std::ranges::find(project.scenarios, name, &Scenario::name) - project.scenarios.begin();
    return colourOfOtherPit(index);
}

LiveScene::LiveScene(const Document& document, const ViewState& view)
    : document_(document), view_(view), terrain_([this] { follow(); }, alwaysStandsIn<TerrainKey>),
      rock_([this] { follow(); }, alwaysStandsIn<RockKey>), otherRims_([this] { follow(); }),
      outlines_([this] { follow(); }), slice_([this] { follow(); }, alwaysStandsIn<SliceKey>) {
    connect(&document, &Document::shownChanged, this, &LiveScene::followSoon);
    connect(&document, &Document::comparisonChanged, this, &LiveScene::followSoon);
    connect(&view, &ViewState::changed, this, &LiveScene::followSoon);
    connect(&document, &Document::modelChanged, this, &LiveScene::follow);
}

bool LiveScene::isBusy() const {
    return isDue_ || terrain_.isBusy() || rock_.isBusy() || otherRims_.isBusy() ||
           outlines_.isBusy() || slice_.isBusy();
}

QString LiveScene::failure() const {
    return terrain_.failure() + rock_.failure() + otherRims_.failure() + slice_.failure();
}

void LiveScene::setSectionInView(bool isInView) {
    isSectionInView_ = isInView;
    followSoon();
}

void LiveScene::previewOutlines(std::optional<Outlines> outlines) {
    wantedOutlines_ = std::move(outlines);
    followSoon();
}

void LiveScene::showDifferenceFrom(const std::string& scenario) {
    differenceFrom_ = scenario;
    followSoon();
}

ColouringKey LiveScene::colouringOf(const Measure& measure,
                                    std::optional<BlockFilter> filter) const {
    const Results& results = document_.results();
    const std::array numbered{document_.shown(), results.excavationOf(Results::Subject::chosen),
                              results.excavationOf(Results::Subject::shell),
                              results.excavationOf(Results::Subject::period)};
    return ColouringKey::of(document_.shown(), measure, std::move(filter), numbered);
}

SharedExcavation LiveScene::differingPit() const {
    const auto& entries = document_.results().comparison().entries();
    const auto other = std::ranges::find(entries, differenceFrom_, &Comparison::Entry::name);
    const bool isUltimate = document_.shown()->kind == Excavation::Kind::ultimatePit;
    return other != entries.end() && isUltimate ? other->pit : nullptr;
}

std::optional<RockKey> LiveScene::rockKey(const ViewSettings& settings) const {
    const SharedExcavation& shown = document_.shown();
    RockKey key{shown->deposit};
    if (const SharedExcavation other = differingPit()) {
        key.differenceOf = {shown, other};
        key.sides = {{{document_.scenario().name, shownPitColour},
                      {differenceFrom_, colourOfScenario(document_.project(), differenceFrom_)}}};
        return key;
    }
    if (settings.look.showsNarrow && shown->narrow != nullptr) {
        key.narrowOf = shown;
        return key;
    }
    if (settings.look.rock == RockStyle::hidden) {
        return std::nullopt;
    }
    key.filter = settings.filter;
    if (settings.look.rock == RockStyle::blocks) {
        key.colours = colouringOf(settings.look.blockColours, settings.filter);
    }
    if (shown->kind == Excavation::Kind::period) {
        key.gone = shown;
    }
    return key;
}

std::vector<OtherPit> LiveScene::otherPits() const {
    std::vector<OtherPit> pits = pitsThatGoWith(document_.shown());
    std::erase_if(pits, [this](const OtherPit& other) {
        return other.pit->floors == document_.shown()->pit.floors;
    });
    for (const Comparison::Entry& entry : document_.results().comparison().entries()) {
        if (entry.pit) {
            pits.push_back({entry.name, colourOfScenario(document_.project(), entry.name),
                            entry.pit, &entry.pit->pit});
        }
    }
    return pits;
}

// Not at once: several signals come of one change, and the view hears of a new model last.
void LiveScene::followSoon() {
    if (!std::exchange(isDue_, true)) {
        QTimer::singleShot(0, this, &LiveScene::follow);
    }
}

void LiveScene::follow() {
    isDue_ = false;
    const std::shared_ptr<Stages>& stages = document_.stages();
    const SharedExcavation& shown = document_.shown();
    const ViewSettings settings = view_.settings();
    const bool hasPit = shown && shown->model().hasPositions;
    std::optional<TerrainKey> terrain;
    if (hasPit) {
        // One measure has one scale, on the walls and on the blocks.
        const Look& look = settings.look;
        const bool sharesScale = look.wallColours == look.blockColours;
        terrain = {shown,
                   colouringOf(look.wallColours,
                               sharesScale ? std::optional(settings.filter) : std::nullopt),
                   differingPit()};
    }
    terrain_.want(stages, std::move(terrain));
    terrain_.startIfDue(terrain_.value());

    // While a price is dragged, the blocks wait for the proven pit.
    if (!hasPit || !shown->isPreview()) {
        rock_.want(stages, hasPit ? rockKey(settings) : std::nullopt);
    }
    std::optional<OutlineKey> outlines;
    if (hasPit && wantedOutlines_ && !shown->isPreview()) {
        outlines = {shown, wantedOutlines_->choice, wantedOutlines_->inStages};
    }
    outlines_.want(stages, std::move(outlines));

    std::optional<OtherRimsKey> rims;
    std::optional<SliceKey> slice;
    if (terrain_.value()) {
        const std::vector<OtherPit> others = otherPits();
        if (!others.empty()) {
            rims = {others, terrain_.value()->surface.relief};
        }
        if (isSectionInView_ || settings.isCutOpen) {
            slice = {
                terrain_.value(),          settings.section,
                settings.filter,           colouringOf(settings.look.blockColours, settings.filter),
                settings.look.showsNarrow, others};
        }
    }
    otherRims_.want(stages, std::move(rims));
    slice_.want(stages, std::move(slice));
    slice_.startIfDue();
    if (!terrain_.isBusy()) {
        rock_.startIfDue();
        otherRims_.startIfDue();
        outlines_.startIfDue();
    }

    const Scene now{settings,           terrain_.value(),  rock_.value(),
                    otherRims_.value(), outlines_.value(), slice_.value()};
    if (std::exchange(scene_, now) != now || !failure().isEmpty()) {
        Q_EMIT changed();
    }
    Q_EMIT busyChanged();
}

} // namespace pitwright
