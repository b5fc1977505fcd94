#pragma once

#include "ui/scene/live_scene.h"
#include "ui/widgets/icons.h"

class QWidget;

namespace pitwright {

class Viewport;

struct StepStatus {
    enum class Kind { notRun, working, done, stale, inDoubt, failed };

    Kind kind = Kind::notRun;
    QString text; ///< A few words.

    bool operator==(const StepStatus&) const = default;
};

struct Pane {
    QString title;
    QWidget* widget = nullptr;
    /// Of a wide page that needs one. Any other keeps what is shown, if that is ready.
    std::optional<Results::Subject> subject;
};

/// One step of the work, with all that the window shows for it.
struct WorkStep {
    std::string key; ///< Also the name of its page in the manual.
    QString title;
    Glyph glyph = Glyph::model;
    QString guide; ///< What to do here.
    /// Those of the project, such as "limits", whose doubts are this step's.
    std::vector<std::string> sections;

    QWidget* settings = nullptr;
    QWidget* lastWord = nullptr; ///< In place of the button that leads to the next step.
    std::vector<Pane> results;   ///< Under the view. The first is in front.
    /// Parts of the step that need the whole width. The pit then moves to a corner.
    std::vector<Pane> widePages;
    QString usualPage; ///< What its tab is called, beside theirs.

    /// Apart from its doubts and wrong fields, which the window adds.
    std::function<StepStatus()> status;
    ViewState::FirstLook firstLook;
    std::function<void()> onLeft;
    /// What it shows.
    std::function<Results::Subject()> subject = [] { return Results::Subject::pit; };
    /// A pit can be exported without it.
    bool isOptional = false;
};

/// What steps are made from.
struct StepParts {
    Document& document;
    ViewState& view;
    LiveScene& scene;
    Viewport& viewport;
    // Results that several steps show.
    Pane section;
    Pane reserves;
    Pane block;
};

/// `whenCurrent` is called only if there is a result.
StepStatus statusOf(const Results& results, Results::Subject subject,
                    const std::function<QString()>& whenCurrent);

} // namespace pitwright
