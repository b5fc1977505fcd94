#pragma once

#include "core/project/settings/json_fields.h"
#include "core/project/study/fixed_pit.h"
#include "core/project/study/study_settings.h"

namespace pitwright {

/// As it stands. The project file makes it relative.
struct PathField {
    std::filesystem::path& path;

    void readFrom(const JsonInput& json) const { path = json.text(); }
    WrittenJson json() const { return path.empty() ? WrittenJson() : WrittenJson(path.string()); }
};

/// The grid, and a text for each row of columns: their floors, with "12*3" for three at bench 12.
struct FrozenField {
    std::optional<FrozenPit>& frozen;

    void readFrom(const JsonInput& json) const;
    WrittenJson json() const;
};

void fieldsOf(FixedPhase& phase, auto& field) {
    PathField surface{phase.surface};
    FrozenField frozen{phase.frozen};
    declareSetting(
        field, phase.name,
        {.key = "name", .label = "Name", .help = "Of the phase", .presence = Presence::required});
    field("surface", surface);
    field("layers", phase.layers);
    field("frozen", frozen);
}

void fieldsOf(FixedPit& pit, auto& field) {
    field("origin", pit.origin);
    declareSetting(field, pit.isSetAside,
                   {.key = "set_aside",
                    .label = "Set aside",
                    .help = "Kept, but not used as the study's pit",
                    .applies = !pit.phases.empty()});
    declareSetting(field, pit.phases, {.key = "phases", .label = "Phases"});
}

void fieldsOf(EarlierStudy& earlier, auto& field) {
    PathField file{earlier.file};
    field("previous", file);
    declareSetting(field, earlier.scenario,
                   {.key = "scenario",
                    .label = "Its scenario",
                    .help = "Of the earlier study",
                    .whenEmpty = "of the same name"});
}

} // namespace pitwright
