#include "core/support/doubt.h"

#include "core/support/setting_mentions.h"
#include "core/support/text.h"

#include <algorithm>

namespace pitwright {

std::string Doubt::portableMessage() const {
    Location anywhere = place;
    anywhere.file = place.file.filename();
    return asUtf8(describe(anywhere, cause));
}

std::vector<std::string> namesOf(Doubt::Kind /*tag*/) {
    return {"skipped_lines",       "stray_rows",         "cut_short",       "encoding",
            "guessed_columns",     "guessed_grid",       "guessed_order",   "overlapping_blocks",
            "missing_marks",       "missing_values",     "suspect_values",  "units",
            "implausible_density", "part_filled_blocks", "listed_air",      "absent_cells",
            "assumed_waste",       "hidden_layers",      "mixed_layers",    "unread_entities",
            "ground_left_out",     "ground_conflict",    "ground_coverage", "unknown_slope",
            "empty_zone",          "idle_limit",         "draft_figures",   "changed_model",
            "rounded_values",      "guessed_holes",      "similar_names",   "crossed_ring",
            "lease_gap",           "unmapped_class",     "changed_grid",    "phases_not_nested",
            "design_coverage",     "broken_limit",       "failed_check"};
}

std::vector<std::string> namesOf(Doubt::Unit /*tag*/) {
    return {"rows", "tonnes", "area", "cells", "points", "entities", "settings"};
}

std::string nameOf(Doubt::Kind kind) {
    return namesOf(kind).at(static_cast<std::size_t>(kind));
}

std::string nameOf(Doubt::Unit unit) {
    return namesOf(unit).at(static_cast<std::size_t>(unit));
}

std::string sizeText(const Doubt::Size& size) {
    if (size.unit == Doubt::Unit::area) {
        return "an area of " + grouped(size.amount);
    }
    std::string unit = nameOf(size.unit);
    if (size.amount == 1) {
        unit = size.unit == Doubt::Unit::entities ? "entity" : unit.substr(0, unit.size() - 1);
    }
    return grouped(size.amount) + " " + unit;
}

void raiseDoubt(Doubt doubt, std::vector<Doubt>& doubts, std::vector<std::string>& warnings) {
    if (std::ranges::find(doubts, doubt) == doubts.end()) {
        warnings.push_back(doubt.message());
        doubts.push_back(std::move(doubt));
    }
}

std::vector<std::string> warningsBesides(std::span<const Doubt> doubts,
                                         std::span<const std::string> warnings) {
    std::vector<std::string> others;
    for (const std::string& warning : warnings) {
        if (std::ranges::find(doubts, warning, &Doubt::message) == doubts.end()) {
            others.push_back(warning);
        }
    }
    return others;
}

AcceptedDoubt AcceptedDoubt::of(const Doubt& doubt) {
    if (doubt.kind == Doubt::Kind::absentCells) {
        return {doubt.kind};
    }
    return {doubt.kind, doubt.portableMessage()};
}

bool AcceptedDoubt::covers(const Doubt& doubt) const {
    if (kind && kind != doubt.kind) {
        return false;
    }
    if (message.empty()) {
        return kind.has_value();
    }
    // A message that was copied from a run starts with the folder that the file was in, and has
    // that program's words for the settings.
    const std::string portable = doubt.portableMessage();
    std::string_view copy = message;
    while (!isRewordingOf(portable, copy)) {
        const std::size_t slash = copy.find('/');
        if (slash == std::string_view::npos) {
            return false;
        }
        copy.remove_prefix(slash + 1);
    }
    return true;
}

std::vector<Doubt> markAccepted(std::vector<Doubt> doubts,
                                std::span<const AcceptedDoubt> accepted) {
    for (Doubt& doubt : doubts) {
        doubt.isAccepted = std::ranges::any_of(
            accepted, [&](const AcceptedDoubt& one) { return one.covers(doubt); });
    }
    return doubts;
}

std::size_t openCount(std::span<const Doubt> doubts) {
    return std::ranges::count(doubts, false, &Doubt::isAccepted);
}

std::string qualifiedClaim(const std::string& claim, std::span<const Doubt> doubts) {
    const std::size_t open = openCount(doubts);
    return open == 0 ? claim
                     : claim + " for the input as read: " + counted(open, "doubt") + " to check";
}

std::string caveatOf(std::span<const Doubt> doubts) {
    return openCount(doubts) == 0 ? "" : qualifiedClaim("Holds", doubts);
}

std::string reportLineOf(const Doubt& doubt) {
    return (doubt.isAccepted ? "Accepted: " : "To check: ") + doubt.message() + " (" +
           sizeText(doubt.size) + "; setting: " + doubt.setting + ")";
}

} // namespace pitwright
