#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace pitwright {

/// All that a file holds, and what became of each part.
struct FileAccount {
    struct Part {
        std::string name; ///< Such as "Rows" or "3DFACE".
        std::size_t count = 0;
        bool isUsed = false;
        std::string note; ///< What it was used as, or why it was left out.
        std::optional<std::string> layer;
    };

    std::filesystem::path file;
    std::vector<Part> parts;

    // Nothing is added for a count of 0.
    void addUsed(std::string name, std::size_t count, std::string note) {
        add({std::move(name), count, true, std::move(note)});
    }
    void addLeftOut(std::string name, std::size_t count, std::string note) {
        add({std::move(name), count, false, std::move(note)});
    }
    void add(Part part) {
        if (part.count > 0) {
            parts.push_back(std::move(part));
        }
    }
};

} // namespace pitwright
