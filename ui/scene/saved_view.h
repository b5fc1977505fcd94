#pragma once

#include "ui/scene/camera.h"
#include "ui/scene/view_settings.h"

#include <map>

namespace pitwright {

/// All of how a study is looked at that is saved with it.
struct SavedView {
    std::string step;
    std::map<std::string, Look> looks; ///< By step, of those that the user has changed.
    BlockFilter filter;
    double exaggeration = 1;
    SectionPlace section;
    bool isCutOpen = false;
    std::optional<Camera> camera;
    std::optional<double> leastOutlineArea;
    std::map<std::string, std::string> exportChoices; ///< By the name of the control.
};

std::map<std::string, std::string> textsOf(SavedView view);

/// What cannot be read keeps its default, and its key is added to `unread`.
SavedView savedViewIn(std::map<std::string, std::string> texts, std::vector<std::string>& unread);

} // namespace pitwright
