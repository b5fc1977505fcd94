#include "core/economics/rock_cutoffs.h"

#include "core/economics/rock_rows.h"
#include "core/economics/smelter_return.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace pitwright {
namespace {

using RowList = std::vector<std::size_t>;

/// Evenly spread rows, however many are offered.
class RowSample {
public:
    void offer(std::size_t row) {
        constexpr std::size_t most = 512;
        if (offered_ % stride_ == 0) {
            rows_.push_back(row);
        }
        ++offered_;
        if (rows_.size() == most) {
            for (std::size_t index = 0; index < most / 2; ++index) {
                rows_[index] = rows_[2 * index];
            }
            rows_.resize(most / 2);
            stride_ *= 2;
        }
    }
    const RowList& rows() const { return rows_; }

private:
    RowList rows_;
    std::size_t offered_ = 0;
    std::size_t stride_ = 1;
};

constexpr double untypedRock = HUGE_VAL;

std::map<double, RowSample> samplesByRock(const BlockModel& model, const RowInputs& inputs) {
    const SharedNumbers codes =
        inputs.rockAttribute ? model.table.attributes[*inputs.rockAttribute].numbers : nullptr;
    std::map<double, RowSample> samples;
    auto last = samples.end();
    for (std::size_t row = 0; row < model.table.rowCount; ++row) {
        if (!isRockRow(model, inputs, row)) {
            continue;
        }
        const double code = codes && !std::isnan((*codes)[row]) ? (*codes)[row] : untypedRock;
        if (last == samples.end() || last->first != code) {
            last = samples.try_emplace(code).first;
        }
        last->second.offer(row);
    }
    return samples;
}

std::optional<RockCutoff> cutoffIn(RowList rows, const RowInputs& inputs, std::size_t process,
                                   std::optional<std::size_t> product) {
    const auto gainOf = [&](std::size_t row) {
        return product ? returnForEachGrade(inputs, process, *product, row) : 1;
    };
    std::erase_if(
        rows, [&](std::size_t row) { return gainOf(row) <= 0 || inputs.miningRecovery[row] == 0; });
    if (rows.empty()) {
        return std::nullopt;
    }
    const auto processing = [&](std::size_t row) {
        return inputs.processes[process].cost[row] * (1 + inputs.dilution[row]);
    };
    RockCutoff cutoff{.product = product};
    cutoff.breakEven = medianOverRows(rows, [&](std::size_t row) {
        return (processing(row) + inputs.miningCost[row] / inputs.miningRecovery[row]) /
               gainOf(row);
    });
    cutoff.marginal = medianOverRows(rows, [&](std::size_t row) {
        return std::max(0.0, processing(row) - inputs.wasteCost[row] / inputs.miningRecovery[row]) /
               gainOf(row);
    });
    for (const RowInputs::GradeLimit& limit : inputs.processes[process].limits) {
        if (!limit.isUpper && limit.product == product) {
            cutoff.leastGrade =
                medianOverRows(rows, [&](std::size_t row) { return limit.grade[row]; });
        }
    }
    return cutoff;
}

std::vector<RockCutoff> cutoffsOfProcess(const RowList& rows, const RowInputs& inputs,
                                         std::size_t process) {
    std::vector<RockCutoff> cutoffs;
    for (std::size_t product = 0; product < inputs.products.size(); ++product) {
        if (const auto ofGrade = cutoffIn(rows, inputs, process, product)) {
            cutoffs.push_back(*ofGrade);
        }
    }
    if (const auto ofReturn = cutoffIn(rows, inputs, process, std::nullopt);
        ofReturn && !cutoffs.empty()) {
        cutoffs.push_back(*ofReturn);
    }
    return cutoffs;
}

std::vector<RockCutoff> findCutoffsByRock(const Valuation& valuation) {
    const RowInputs& inputs = valuation.inputs();
    std::vector<RockCutoff> all;
    if (inputs.processes.empty()) {
        return all;
    }
    for (const auto& [code, sample] : samplesByRock(valuation.model(), inputs)) {
        std::string rock;
        if (inputs.rockAttribute) {
            rock = code == untypedRock
                       ? "(none)"
                       : valuation.model().table.attributes[*inputs.rockAttribute].textOf(code);
        }
        for (std::size_t process = 0; process < inputs.processes.size(); ++process) {
            for (RockCutoff& cutoff : cutoffsOfProcess(sample.rows(), inputs, process)) {
                cutoff.rock = rock;
                cutoff.process = valuation.economics().processes[process].name;
                all.push_back(std::move(cutoff));
            }
        }
    }
    return all;
}

} // namespace

const std::vector<RockCutoff>& cutoffsByRock(const Valuation& valuation) {
    RockCutoffMemo& memo = *valuation.rockCutoffs_;
    std::call_once(memo.once, [&] { memo.cutoffs = findCutoffsByRock(valuation); });
    return memo.cutoffs;
}

} // namespace pitwright
