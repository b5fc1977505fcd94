#include "tests/support/linear_program.h"

#include <glpk.h>

#include <cmath>
#include <map>
#include <memory>

namespace pitwright {
namespace {

int kindOf(double lower, double upper) {
    if (std::isinf(lower)) {
        return std::isinf(upper) ? GLP_FR : GLP_UP;
    }
    return std::isinf(upper) ? GLP_LO : lower == upper ? GLP_FX : GLP_DB;
}

} // namespace

int LinearProgram::addVariable(double gain, double lower, double upper) {
    variables_.emplace_back(gain, Range{lower, upper});
    return static_cast<int>(variables_.size()) - 1;
}

void LinearProgram::addRow(const Terms& terms, double lower, double upper) {
    std::map<int, double> merged;
    for (const auto& [variable, factor] : terms) {
        merged[variable] += factor;
    }
    rows_.emplace_back(Terms(merged.begin(), merged.end()), Range{lower, upper});
}

std::optional<double> LinearProgram::maximum(bool inIntegers) const {
    glp_term_out(GLP_OFF);
    const std::unique_ptr<glp_prob, void (*)(glp_prob*)> owner(glp_create_prob(), glp_delete_prob);
    glp_prob* problem = owner.get();
    glp_set_obj_dir(problem, GLP_MAX);
    for (const auto& [gain, range] : variables_) {
        if (range.lower > range.upper) {
            return std::nullopt;
        }
        const int column = glp_add_cols(problem, 1);
        glp_set_obj_coef(problem, column, gain);
        glp_set_col_bnds(problem, column, kindOf(range.lower, range.upper), range.lower,
                         range.upper);
        glp_set_col_kind(problem, column, GLP_IV);
    }
    for (const auto& [terms, range] : rows_) {
        std::vector<int> columns{0};
        std::vector<double> factors{0};
        for (const auto& [variable, factor] : terms) {
            columns.push_back(variable + 1);
            factors.push_back(factor);
        }
        const int row = glp_add_rows(problem, 1);
        glp_set_row_bnds(problem, row, kindOf(range.lower, range.upper), range.lower, range.upper);
        glp_set_mat_row(problem, row, static_cast<int>(terms.size()), columns.data(),
                        factors.data());
    }
    glp_simplex(problem, nullptr);
    if (const int status = glp_get_status(problem); status != GLP_OPT) {
        return status == GLP_UNBND ? std::optional(HUGE_VAL) : std::nullopt;
    }
    if (!inIntegers) {
        return glp_get_obj_val(problem);
    }
    glp_intopt(problem, nullptr);
    return glp_mip_status(problem) == GLP_OPT ? std::optional(glp_mip_obj_val(problem))
                                              : std::nullopt;
}

} // namespace pitwright
