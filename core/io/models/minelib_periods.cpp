#include "core/io/models/minelib_periods.h"

#include "core/io/files/line_reader.h"
#include "core/io/models/minelib_files.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace pitwright {
namespace {

using StatedResource = StatedSchedule::Resource;

class CpitReader {
public:
    CpitReader(const std::filesystem::path& file, std::size_t blockCount)
        : reader_(file), blockCount_(blockCount) {}

    StatedSchedule read() {
        while (reader_.nextWords(" \t:", "%")) {
            if (std::isalpha(static_cast<unsigned char>(reader_.words().front().front())) != 0) {
                readKeyword();
            } else if (section_ == "resource_constraint_limits") {
                readLimit();
            } else if (section_ == "resource_constraint_coefficients") {
                readUse();
            } else if (section_ != "objective_function") {
                throw Error(reader_.here(trimmed(reader_.line())),
                            "belongs to no section that is supported");
            }
        }
        requireWhole();
        return std::move(stated_);
    }

private:
    void readKeyword() {
        section_ = mineLibKeywordOf(reader_.line());
        const std::string_view last = reader_.words().back();
        if (!seen_.insert(section_).second) {
            throw Error(reader_.here(reader_.words().front()), "is given twice");
        }
        if (section_ == "nperiods") {
            stated_.periodCount =
                int(reader_.integer(last, "a count of periods", 1, StatedSchedule::maxPeriods));
        } else if (section_ == "nresource_side_constraints") {
            stated_.resources.resize(
                reader_.integer(last, "a count of resources", 0, StatedSchedule::maxResources));
            for (std::size_t index = 0; StatedResource & resource : stated_.resources) {
                resource = {fmt::format("resource {}", index++),
                            std::vector<double>(blockCount_, NAN),
                            std::vector<double>(StatedSchedule::maxPeriods, NAN)};
            }
        } else if (section_ == "discount_rate") {
            stated_.discountRate = reader_.number(last, "the discount rate");
            if (stated_.discountRate < 0 || stated_.discountRate > 1) {
                throw Error(reader_.here(last), "is not a discount rate from 0 to 1");
            }
        } else if (section_.find("general") != std::string::npos && last != "0") {
            throw Error(reader_.here(), "general side constraints are not supported");
        }
    }

    StatedResource& resourceIn(std::string_view word) {
        if (stated_.resources.empty() || !seen_.contains("nperiods")) {
            throw Error(reader_.here(),
                        "NPERIODS and a NRESOURCE_SIDE_CONSTRAINTS above 0 must come before this");
        }
        return stated_
            .resources[reader_.integer(word, "a resource", 0, std::ssize(stated_.resources) - 1)];
    }

    void setOnce(double& place, double number) const {
        if (!std::isnan(std::exchange(place, number))) {
            throw Error(reader_.here(trimmed(reader_.line())), "repeats an earlier line's subject");
        }
    }

    void readLimit() {
        const auto& words = reader_.words();
        const std::string kind = words.size() < 4 ? "" : lowerCase(words[2]);
        if (!(words.size() == 4 && (kind == "l" || kind == "g")) &&
            !(words.size() == 5 && kind == "i")) {
            throw Error(reader_.here(trimmed(reader_.line())),
                        "is not a resource, a period, L, G or I, and its limits");
        }
        if (kind != "l" && reader_.number(words[3], "the lower limit") > 0) {
            throw Error(
                reader_.here(),
                fmt::format("lower limits (kind {}) are not supported, only upper ones (kind L)",
                            words[2]));
        }
        const double upper =
            kind == "g" ? HUGE_VAL : reader_.number(words.back(), "the upper limit");
        if (upper < 0) {
            throw Error(reader_.here(words.back()), "is a negative limit, which is not supported");
        }
        StatedResource& resource = resourceIn(words[0]);
        setOnce(resource.limits[reader_.integer(words[1], "a period", 0, stated_.periodCount - 1)],
                upper);
    }

    void readUse() {
        const auto& words = reader_.words();
        if (words.size() != 3) {
            throw Error(reader_.here(trimmed(reader_.line())),
                        "is not a block, a resource and an amount");
        }
        const double use = reader_.number(words[2], "the amount");
        if (use < 0 || use > 1e15) {
            throw Error(reader_.here(words[2]),
                        use < 0 ? "is negative: blending constraints are not supported"
                                : "is more than 1e15");
        }
        setOnce(resourceIn(words[1])
                    .use[reader_.integer(words[0], "a block", 0, std::int64_t(blockCount_) - 1)],
                use);
    }

    void requireWhole() {
        const std::filesystem::path& file = reader_.input().file();
        // Amounts that are left out count as 0, so only the last line shows that none were lost.
        for (const char* keyword :
             {"NPERIODS", "NRESOURCE_SIDE_CONSTRAINTS", "DISCOUNT_RATE", "EOF"}) {
            if (!seen_.contains(lowerCase(keyword))) {
                throw Error({file},
                            fmt::format("has no {} line. Was the file cut short?", keyword));
            }
        }
        const auto isUnset = [](double number) { return std::isnan(number); };
        for (StatedResource& resource : stated_.resources) {
            resource.limits.resize(stated_.periodCount);
            if (const auto gap = std::ranges::find_if(resource.limits, isUnset);
                gap != resource.limits.end()) {
                throw Error({file}, fmt::format("{} has no limit for period {}", resource.name,
                                                gap - resource.limits.begin()));
            }
            std::ranges::replace_if(resource.use, isUnset, 0);
        }
    }

    LineReader reader_;
    std::size_t blockCount_;
    std::string section_;
    std::set<std::string> seen_;
    StatedSchedule stated_;
};

} // namespace

StatedSchedule readMineLibPeriods(const std::filesystem::path& file, std::size_t blockCount) {
    return CpitReader(file, blockCount).read();
}

} // namespace pitwright
