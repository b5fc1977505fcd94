#include "core/model/columns/column_names.h"

#include "core/model/columns/column_units.h"
#include "core/support/error.h"
#include "core/support/letters.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

namespace pitwright {
namespace {

/// For each axis, the names that go together, parted by spaces.
using NameFamily = std::array<std::string_view, 3>;

/// In order of trust: a file with XC beside X keeps something else in X.
constexpr std::array<NameFamily, 3> centroidNames{{
    {"xworld worldx", "yworld worldy", "zworld worldz"},
    {"xc centroidx xcentroid xcentre xcenter centrex centerx xcent xcen midx xmid xcentro centrox",
     "yc centroidy ycentroid ycentre ycenter centrey centery ycent ycen midy ymid ycentro centroy",
     "zc centroidz zcentroid zcentre zcenter centrez centerz zcent zcen midz zmid zcentro centroz"},
    {"x east easting este leste xcoord coordx xlocation dogu doğu rechtswert восток",
     "y north northing norte ycoord coordy ylocation kuzey hochwert север",
     "z rl elev elevation cota elevacion elevación elevacao elevação zcoord coordz zlocation kot "
     "höhe "
     "отметка"},
}};

constexpr std::array<NameFamily, 1> sizeNames{{
    {"xinc dimx xdim dx sizex xsize xlength _east _x",
     "yinc dimy ydim dy sizey ysize ylength _north _y",
     "zinc dimz zdim dz sizez zsize zlength _rl _z"},
}};

constexpr std::array<NameFamily, 1> indexNames{{
    {"i ix xi xindex indexx xidx xind", "j iy yi yindex indexy yidx yind",
     "k iz zi zindex indexz zidx zind"},
}};

/// In the order of ColumnRole.
constexpr std::array<std::string_view, 4> roleNames{
    "value val blockvalue blockval netvalue economicvalue ebv bev profit valor valorbloque "
    "valorbloco beneficio lucro",
    "density dens sg bulkdensity rho densidad densidade",
    "tonnes tonne tons ton tonnage mass toneladas tonelaje tonelagem massa",
    "rock rocktype rockcode lith litho lithology roca rocha lito litologia litología",
};

/// "Centroid X (m)" gives "centroidx". A leading underscore stays: Micromine marks sizes with it.
std::string plainName(std::string_view name) {
    const std::size_t bracket = name.find_first_of("([", 1);
    std::string plain = foldedCase(withoutLengthSuffix(name.substr(0, bracket)));
    // Surpac writes size(X).
    if (const std::string inside = unitOfColumn(name);
        inside == "x" || inside == "y" || inside == "z") {
        plain += inside;
    }
    const bool marked = plain.starts_with('_');
    std::erase_if(plain, [](char letter) {
        return std::string_view(" _-.\t\r\n").find(letter) != std::string_view::npos;
    });
    return marked ? "_" + plain : plain;
}

template <class Match>
std::vector<std::size_t> columnsWhere(const std::vector<std::string>& names, Match match) {
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < names.size(); ++column) {
        if (match(names[column])) {
            found.push_back(column);
        }
    }
    return found;
}

std::optional<ColumnTriple> findTriple(const std::vector<std::string>& names,
                                       std::span<const NameFamily> families) {
    for (const NameFamily& family : families) {
        const auto x = onlyColumnCalled(names, family[0]);
        const auto y = onlyColumnCalled(names, family[1]);
        const auto z = onlyColumnCalled(names, family[2]);
        if (x && y && z) {
            return ColumnTriple{*x, *y, *z};
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<ColumnTriple> findCentroidColumns(const std::vector<std::string>& names) {
    return findTriple(names, centroidNames);
}

std::optional<ColumnTriple> findSizeColumns(const std::vector<std::string>& names) {
    return findTriple(names, sizeNames);
}

std::optional<ColumnTriple> findIndexColumns(const std::vector<std::string>& names) {
    return findTriple(names, indexNames);
}

std::optional<std::size_t> findColumn(const std::vector<std::string>& names, ColumnRole role) {
    const auto column = onlyColumnCalled(names, roleNames[static_cast<std::size_t>(role)]);
    // Kilotonnes, or tons a cubic foot, must not pass for what is wanted.
    const auto units = split(role == ColumnRole::density ? " t/m3 t/m³ t/m^3 g/cm3 g/cm³ g/cc"
                                                         : " t ton tons tonnes",
                             ' ');
    const bool weighs = role == ColumnRole::density || role == ColumnRole::tonnes;
    return column && weighs && std::ranges::count(units, unitOfColumn(names[*column])) == 0
               ? std::nullopt
               : column;
}

std::optional<std::size_t> onlyColumnCalled(const std::vector<std::string>& names,
                                            std::string_view usualNames) {
    const auto usual = split(usualNames, ' ');
    const auto found = columnsWhere(names, [&](const std::string& name) {
        return std::ranges::find(usual, plainName(name)) != usual.end();
    });
    return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

std::string unitOfColumn(std::string_view name) {
    const std::size_t open = name.find_first_of("([", 1);
    return open == std::string_view::npos
               ? ""
               : lowerCase(
                     trimmed(name.substr(open + 1, name.find_first_of(")]", open) - open - 1)));
}

std::string metalOfColumn(std::string_view name) {
    std::string plain = plainName(name);
    for (const std::string_view prefix : {"grade", "ley", "teor"}) {
        plain.erase(0, plain.starts_with(prefix) ? prefix.size() : 0);
    }
    for (const std::string_view metal : {"Au", "Ag", "Cu", "Fe", "Mo", "Ni", "Pb", "Zn"}) {
        const std::string symbol = lowerCase(metal);
        const bool standsAlone = lowerCase(name).starts_with(symbol) && name.size() > 2 &&
                                 std::isalpha(static_cast<unsigned char>(name[2])) == 0;
        for (const char* unit : {"", "t", "pct", "ppm", "ppb", "gpt", "gt", "opt", "grade"}) {
            if (standsAlone || plain == symbol + unit) {
                return std::string(metal);
            }
        }
    }
    return {};
}

std::size_t chooseColumn(const std::vector<std::string>& names, const std::string& choice,
                         const std::filesystem::path& file) {
    auto found = columnsWhere(names, [&](const std::string& name) { return name == choice; });
    if (found.empty()) {
        found =
            columnsWhere(names, [&](const std::string& name) { return isSameName(name, choice); });
    }
    if (found.size() == 1) {
        return found.front();
    }
    if (found.size() > 1) {
        throw Error(Error::Kind::needsModelOption, {file},
                    fmt::format("columns {} and {} are both called {}: choose one by its number",
                                found[0] + 1, found[1] + 1, inQuotes(choice)));
    }
    if (const auto number = parseInteger(choice);
        number && *number >= 1 && static_cast<std::size_t>(*number) <= names.size()) {
        return *number - 1;
    }
    throw Error(
        Error::Kind::needsModelOption, {file},
        fmt::format("there is no column {}. The columns are {}", inQuotes(choice), listed(names)));
}

} // namespace pitwright
