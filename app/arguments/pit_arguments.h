#pragma once

#include "app/arguments/command_line.h"
#include "core/exports/exports.h"
#include "core/io/models/model_options.h"
#include "core/project/scenario.h"
#include "core/selection/selection.h"

// The options that both programs, or several commands, share. Each is declared here once.
namespace pitwright {

void declareExports(const Arguments& arguments, Exports& exports);
void declareClosureMethod(const Arguments& arguments, ClosureMethod& method);
void declareSelectionMethods(const Arguments& arguments, SelectionOptions& options);
void declareThreads(const Arguments& arguments, int& threads);

} // namespace pitwright
