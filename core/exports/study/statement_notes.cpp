#include "core/exports/study/statement_notes.h"

#include "core/exports/assumptions.h"
#include "core/project/study/drawn_designs.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

std::string amountInWords(const Formula& formula) {
    const auto number = formula.constant();
    return number ? (*number >= 1000 && *number == std::floor(*number) ? grouped(*number)
                                                                       : shortDecimal(*number, 6))
                  : "(" + formula.text + ")";
}

std::string shareInWords(const Formula& formula) {
    const auto number = formula.constant();
    return number ? shortDecimal(100 * *number, 4) + "%" : "(" + formula.text + ")";
}

std::string exceptionsInWords(const FormulaByName& byRock, std::string (*inWords)(const Formula&)) {
    std::vector<std::string> parts;
    for (const auto& [rock, formula] : byRock) {
        parts.push_back(inWords(formula) + " in " + rock);
    }
    return parts.empty() ? "" : " (" + joined(parts, ", ") + ")";
}

std::string roughTonnes(double tonnes, const Valuation& valuation) {
    const std::string unit =
        valuation.inputs().hasTonnes ? symbolOf(valuation.economics().ton) : " units of volume";
    return tonnes >= 1e6 ? grouped(tonnes / 1e6, 1) + " M" + unit
                         : grouped(tonnes / 1e3, 1) + " k" + unit;
}

std::string statusOfStatement(const ReserveStatement& statement) {
    if (statement.isOfReserves) {
        return "A draft, in the form that JORC and NI 43-101 reports use. It is not a Mineral or "
               "Ore Reserve until a Competent Person (under NI 43-101, a Qualified Person) has "
               "judged the modifying factors in a study of at least pre-feasibility level, and has "
               "signed it.";
    }
    return std::string(statement.hasClasses ? "Inferred rock earns in this pit, and JORC and NI "
                                              "43-101 allow none in reserves"
                                            : "The rock has no resource classes") +
           ". So this is an inventory, and nothing in this report is a reserve as those codes mean "
           "it. A Competent Person must sign any public statement.";
}

std::string pitInWords(const Excavation& pit) {
    const Tally& total = pit.reserves().total;
    std::string words = pit.title;
    if (pit.fixed) {
        words += ": " + listed(pit.fixed->names) +
                 (pit.fixed->origin.empty() ? "" : ". " + pit.fixed->origin);
    }
    words += ". It holds " + roughTonnes(total.wasteTonnes, pit.deposit->valuation) + " of waste";
    if (const auto ratio = total.stripRatio()) {
        words += ", at a strip ratio of " + grouped(*ratio, 2);
    }
    return words +
           (pit.fixed && pit.fixed->isDesigned
                ? ". Each block counts by its share above the design."
                : ". It is a shell of whole blocks, with no ramps or berms, and not a design.");
}

std::string classesInWords(const ReserveStatement& statement) {
    const Valuation& valuation = statement.pit->deposit->valuation;
    const ResourceClasses& classes = valuation.economics().classes;
    std::vector<std::string> earning;
    for (const ResourceClass kind : classes.earning) {
        earning.push_back(titleOf(kind));
    }
    std::string words =
        fmt::format("From the column {}. Only {} rock earns, and the rest is waste.",
                    inQuotes(classes.column.value_or("")), joined(earning, " and "));
    if (!statement.isOfReserves) {
        return words;
    }
    return words + fmt::format(" Measured ore is Proved (Proven, under NI 43-101), and Indicated "
                               "ore is Probable. The pit holds {} of Inferred rock in all.",
                               roughTonnes(statement.inferred.tonnes(), valuation));
}

void addEconomicNotes(const Economics& economics, const std::string& currency, ReportTable& notes) {
    const std::string money = currency.empty() ? " " : " " + currency;
    const std::string perTon = money + "/" + symbolOf(economics.ton);
    notes.rows.push_back(
        {"Basis",
         fmt::format("Tonnes and grades are as fed to the plant: {} of the ore is recovered in "
                     "mining, and is diluted by {} of barren rock.",
                     shareInWords(economics.miningRecovery), shareInWords(economics.dilution))});
    for (const Product& product : economics.products) {
        const std::string perUnit = money + "/" + nameOfUnit(product.priceUnit);
        notes.rows.push_back(
            {product.name, fmt::format("Price {}{}, {} payable, selling cost {}{}, royalty {}%.",
                                       amountInWords(product.price), perUnit,
                                       shareInWords(product.payable.value_or(1.0)),
                                       amountInWords(product.sellingCost), perUnit,
                                       amountInWords(product.royaltyPercent.value_or(Formula())))});
    }
    notes.rows.push_back(
        {"Mining",
         fmt::format("{}{}{}{}{}.", amountInWords(economics.miningCost), perTon,
                     exceptionsInWords(economics.miningCostByRock, amountInWords),
                     economics.depthCost ? ", and more away from the exit's elevation" : "",
                     economics.wasteCost
                         ? ". Waste costs " + amountInWords(*economics.wasteCost) + " more"
                         : "")});
    for (const Process& process : economics.processes) {
        std::vector<std::string> recoveries;
        for (const Product& product : economics.products) {
            const auto usual = process.recovery.find(product.name);
            const auto byRock = process.recoveryByRock.find(product.name);
            recoveries.push_back(
                product.name + " " +
                shareInWords(usual == process.recovery.end() ? Formula() : usual->second) +
                (byRock == process.recoveryByRock.end()
                     ? ""
                     : exceptionsInWords(byRock->second, shareInWords)));
        }
        notes.rows.push_back(
            {process.name, fmt::format("{}{} of feed{}. Recovery: {}.", amountInWords(process.cost),
                                       perTon, exceptionsInWords(process.costByRock, amountInWords),
                                       joined(recoveries, "; "))});
    }
}

/// Of the marginal NSR, over the rock types.
std::string cutoffsInWords(const Excavation& pit, const std::string& currency) {
    const Economics& economics = pit.deposit->valuation.economics();
    std::vector<std::string> parts;
    for (const Process& process : economics.processes) {
        std::vector<double> cutoffs;
        for (const RockCutoff& cutoff : pit.cutoffs()) {
            if (cutoff.process == process.name && !cutoff.product) {
                cutoffs.push_back(cutoff.marginal);
            }
        }
        if (!cutoffs.empty()) {
            const std::string least = grouped(std::ranges::min(cutoffs), 2);
            const std::string greatest = grouped(std::ranges::max(cutoffs), 2);
            parts.push_back(fmt::format("{} {}{} {}/{}", process.name, least,
                                        least == greatest ? "" : " to " + greatest, currency,
                                        symbolOf(economics.ton)));
        }
    }
    return "A block goes where it is worth most, within any grade limits. It is ore if its net "
           "smelter return, as it lies, passes the marginal cut-off: " +
           joined(parts, "; ") + ".";
}

std::string slopesInWords(const Excavation& pit) {
    if (const DrawnDesigns* drawn = drawnDesignsOf(pit)) {
        return drawn->areSound() ? "Those of the design, whose checks all hold."
                                 : "Those of the design, which fails a check.";
    }
    if (pit.fixed && pit.fixed->isDesigned) {
        return "Those of the design. They have not been checked.";
    }
    if (!pit.slope) {
        return "The model file's own precedence.";
    }
    const auto rangeOfAngles = [](const Rosette& rosette) {
        return rosette.flattest() == rosette.steepest()
                   ? fmt::format("{}°", rosette.flattest().value)
                   : fmt::format("{}° to {}°", rosette.flattest().value, rosette.steepest().value);
    };
    std::string words = rangeOfAngles(*pit.slope) + " overall";
    for (const SlopeZone& zone : pit.scenario.slopes.zones) {
        words += "; " + rangeOfAngles(zone.rosette) + " in " +
                 (zone.name.empty() ? "a zone" : zone.name);
    }
    if (const auto& column = pit.scenario.slopes.angleColumn) {
        words += "; or as in the column " + inQuotes(*column);
    }
    if (pit.slopeError && pit.slopeError->angle.value >= 1) {
        words += fmt::format(". The pit's walls are up to {:.1f}° steeper than that",
                             pit.slopeError->angle.value);
    }
    return words + ".";
}

} // namespace

ReportTable statementNotes(const ReserveStatement& statement, const Project& project) {
    const Excavation& pit = *statement.pit;
    const Scenario& scenario = project.scenario();
    const Economics& economics = pit.deposit->valuation.economics();
    const auto& survey = project.options.minedOut;
    ReportTable notes =
        factsTable(statement.isOfReserves ? "Notes to the statement" : "Notes to the inventory");
    notes.rows.push_back({"Status", statusOfStatement(statement)});
    notes.rows.push_back({"Effective date", scenario.statement.effectiveDate.empty()
                                                ? "Not stated."
                                                : scenario.statement.effectiveDate});
    notes.rows.push_back({"Pit", pitInWords(pit)});
    notes.rows.push_back(
        {"Depletion", survey ? "To the survey " + inQuotes(survey->filename().string()) + "."
                             : "No survey of mined-out ground is applied."});
    if (statement.hasClasses) {
        notes.rows.push_back({"Classes", classesInWords(statement)});
    }
    if (economics.usesValueColumn()) {
        notes.rows.push_back(
            {"Basis", "Values come from a column of the model, and ore is what has a positive one. "
                      "Its prices, loss and dilution are not known here."});
    } else {
        addEconomicNotes(economics, scenario.finance.currency, notes);
        notes.rows.push_back({"Cut-off", cutoffsInWords(pit, scenario.finance.currency)});
    }
    notes.rows.push_back({"Slopes", slopesInWords(pit)});
    if (const auto& resources = statement.resources) {
        notes.rows.push_back(
            {"Resources",
             fmt::format("As they lie, with no loss or dilution: rock of any class that would be "
                         "ore at {} times the prices, inside the best pit at those prices. The "
                         "inclusive table holds the ore above, and the exclusive one does not. "
                         "Resources that are not reserves have no demonstrated economic viability.",
                         resources->factor)});
    }
    notes.rows.push_back(
        {"Rounding",
         "Each column is rounded to one step, so that its rows add up. A figure may be a "
         "step or two from its exact value, and tonnes times grade may differ from the metal."});
    if (const std::string caveat = caveatOf(markAccepted(pit.doubts, project.accepted));
        !caveat.empty()) {
        notes.rows.push_back({"Doubts", caveat + "."});
    }
    if (statement.isOfReserves) {
        notes.rows.push_back(
            {"Competent Person", "Unsigned. Name, membership, signature and date:"});
    }
    return notes;
}

std::vector<std::string> warningsAbout(const ReserveStatement& statement) {
    const Excavation& pit = *statement.pit;
    std::vector<std::string> warnings;
    if (statement.isOfReserves && pit.value < 0) {
        warnings.emplace_back(
            "The pit loses money at these settings, and a reserve must be economic to mine.");
    }
    if (pit.kind == Excavation::Kind::shell) {
        warnings.emplace_back("The pit is a shell, so it moves whenever a price does. Freeze it to "
                              "keep it as it is.");
    }
    if (const auto& resources = statement.resources) {
        if (resources->oreBeyond > 0) {
            warnings.push_back(
                fmt::format("{} of the pit's ore lies outside the resource shell, so the resources "
                            "do not hold it. Raise ‹statement.resource_factor›.",
                            roughTonnes(resources->oreBeyond, pit.deposit->valuation)));
        }
        if (!resources->sidesTouched.empty()) {
            warnings.push_back(
                fmt::format("The resource shell touches the model's side ({}). Waste beyond it is "
                            "not paid for, so the resources may be too high.",
                            joined(resources->sidesTouched, ", ")));
        }
    }
    return warnings;
}

} // namespace pitwright
