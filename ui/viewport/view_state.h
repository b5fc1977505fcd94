#pragma once

#include "ui/document/document.h"
#include "ui/viewport/colouring.h"

namespace pitwright {

struct BlockFilter {
    std::optional<std::size_t> attribute; ///< If empty, ore passes.
    double least = -HUGE_VAL;
    double greatest = HUGE_VAL;
    std::vector<bool> categories; ///< By code, for text.

    bool passes(const Deposit& deposit, std::size_t cell) const;
    bool operator==(const BlockFilter&) const = default;
};

struct ViewSettings {
    bool showsGround = true;
    int groundOpacity = 100;
    bool showsPit = true;
    bool showsOutlines = false;
    bool showsBlocks = true;
    bool showsDifference = true; ///< While there is a comparison.
    bool showsNarrow = false;    ///< Of a shell study, in place of the blocks.
    Measure wallColours;
    Measure blockColours;
    BlockFilter filter;
    int cutAway = 50; ///< The percentage of the blocks that is hidden, from the south.
    double exaggeration = 1;

    bool operator==(const ViewSettings&) const = default;
};

struct PickedBlock {
    std::size_t cell = 0;
};

/// How the document is being looked at. None of it is saved, or changes a result.
class ViewState : public QObject {
    Q_OBJECT

public:
    explicit ViewState(const Document& document);

    /// Never those of another model than the document's.
    const ViewSettings& settings() const { return settings_; }
    void change(const std::function<void(ViewSettings&)>& change);

    const std::optional<PickedBlock>& picked() const { return picked_; }
    void pick(std::optional<PickedBlock> block);

    /// The corners so far, while a polygon is being drawn in plan.
    const std::optional<Polygon>& sketch() const { return sketch_; }
    void setSketch(std::optional<Polygon> corners);
    /// Ends the sketch, and offers it if it has 3 corners.
    void closeSketch();

Q_SIGNALS:
    void sketchChanged();
    void sketched(const pitwright::Polygon& polygon);
    void changed();
    void pickedChanged();

private:
    ViewSettings settings_;
    std::optional<PickedBlock> picked_;
    std::optional<Polygon> sketch_;
};

} // namespace pitwright
