#pragma once

#include "ui/scene/scene.h"
#include "ui/scene/view_state.h"

namespace pitwright {

/// Keeps the scene in step with the document and the view. Each part is a stage of its own, so
/// that the pit never waits for the blocks.
class LiveScene : public QObject {
    Q_OBJECT

public:
    struct Outlines {
        LineChoice choice;
        bool inStages = false;
    };

    LiveScene(const Document& document, const ViewState& view);

    const Scene& scene() const { return scene_; }
    bool isBusy() const;
    /// Why a part is missing; or empty.
    QString failure() const;
    const QString& outlineFailure() const { return outlines_.failure(); }

    /// The section is cut only while something shows it.
    void setSectionInView(bool isInView);
    /// In place of the bench lines.
    void previewOutlines(std::optional<Outlines> outlines);
    /// The blocks that only the current scenario, or only that one, mines. Empty for none.
    void showDifferenceFrom(const std::string& scenario);

Q_SIGNALS:
    void changed();
    void busyChanged();

private:
    void followSoon();
    void follow();
    ColouringKey colouringOf(const Measure& measure, std::optional<BlockFilter> filter) const;
    std::optional<RockKey> rockKey(const ViewSettings& settings) const;
    std::vector<OtherPit> otherPits() const;
    /// Null unless a difference is to be shown.
    SharedExcavation differingPit() const;

    const Document& document_;
    const ViewState& view_;
    bool isSectionInView_ = false;
    std::optional<Outlines> wantedOutlines_;
    std::string differenceFrom_;
    Scene scene_;
    bool isDue_ = false;

    Stage<TerrainKey> terrain_;
    Stage<RockKey> rock_;
    Stage<OtherRimsKey> otherRims_;
    Stage<OutlineKey> outlines_;
    Stage<SliceKey> slice_;
};

/// The colour of the line of a compared scenario.
Colour colourOfScenario(const Project& project, const std::string& name);

} // namespace pitwright
