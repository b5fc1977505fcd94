#pragma once

#include "ui/document/document.h"
#include "ui/scene/saved_view.h"

namespace pitwright {

struct PickedBlock {
    std::size_t cell = 0;
    std::uint32_t row = BlockModel::none;

    Point centreIn(const BlockModel& model) const {
        return row == BlockModel::none ? model.grid.centre(model.grid.indexOf(cell))
                                       : model.centreOf(row);
    }
};

/// How the document is being looked at. It is saved with the study, and changes no result.
class ViewState : public QObject {
    Q_OBJECT

public:
    /// Makes a step's own look out of the usual one.
    using FirstLook = std::function<void(Look&)>;
    /// What clicks in plan are drawing.
    enum class Drawing { nothing, area, sectionLine };

    explicit ViewState(Document& document);

    /// They name no column that the document's model lacks.
    ViewSettings settings() const;
    void change(const std::function<void(ViewSettings&)>& change);
    void setStep(const std::string& step, FirstLook firstLook);

    const SavedView& saved() const { return saved_; }
    // These are only kept.
    void noteCamera(const Camera& camera);
    void noteLeastOutlineArea(std::optional<double> area);
    void noteExportChoice(const std::string& name, const std::string& choice);

    const std::optional<PickedBlock>& picked() const { return picked_; }
    void pick(std::optional<PickedBlock> block);

    Drawing drawing() const { return drawing_; }
    /// The corners so far, in the world.
    const Polygon& sketch() const { return sketch_; }
    void startDrawing(Drawing drawing);
    /// The second point of a section line ends it.
    void addCorner(Point corner);
    /// Offers an area if it has 3 corners.
    void finishDrawing();

Q_SIGNALS:
    void changed();
    void pickedChanged();
    void sketchChanged();
    void areaDrawn(const pitwright::Polygon& polygon);
    void sectionDrawn();

private:
    void adoptModel();
    void save();

    Document& document_;
    SavedView saved_;
    Look usualLook_;
    FirstLook firstLook_;
    std::string step_;
    std::optional<PickedBlock> picked_;
    Drawing drawing_ = Drawing::nothing;
    Polygon sketch_;
};

} // namespace pitwright
