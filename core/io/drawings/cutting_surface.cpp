#include "core/io/drawings/cutting_surface.h"

#include "core/io/drawings/ground_reader.h"

namespace pitwright {
namespace {

std::string saidOfACut(std::string message, const std::string& layerAdvice) {
    const std::vector<std::pair<std::string, std::string>> changes{
        {"‹model.topography_layer›", layerAdvice},
        {"as the ground", "as the surface"},
        {"of the ground", "of the surface"},
        {"the ground's", "the surface's"}};
    for (const auto& [from, to] : changes) {
        if (const std::size_t at = message.find(from); at != std::string::npos) {
            message.replace(at, from.size(), to);
        }
    }
    return message;
}

} // namespace

CuttingSurface readCuttingSurface(const std::filesystem::path& file,
                                  const std::vector<std::string>& layers, const BlockModel& model,
                                  const std::string& setting, const std::string& layerAdvice) {
    BlockModel standIn;
    standIn.grid = model.grid;
    standIn.lengthUnit = model.lengthUnit;
    standIn.sources = {file};
    CuttingSurface surface;
    try {
        surface.mesh = readPitSurface(file, layers, standIn);
    } catch (const Error& error) {
        const std::string message = saidOfACut(error.what(), layerAdvice);
        if (message == error.what()) {
            throw;
        }
        throw Error(error.kind(), {}, message);
    }
    for (Doubt doubt : standIn.doubts) {
        doubt.cause = saidOfACut(doubt.cause, layerAdvice);
        if (doubt.setting.starts_with("model.topography")) {
            doubt.setting = setting;
        }
        surface.doubts.push_back(std::move(doubt));
    }
    surface.sources = std::move(standIn.sources);
    surface.accounts = std::move(standIn.accounts);
    return surface;
}

} // namespace pitwright
