#include "ui/scene/outline_preview.h"

#include "core/project/study/drawn_designs.h"

namespace pitwright {

std::shared_ptr<const OutlinePreview> OutlineKey::compute(Stages& /*stages*/,
                                                          const Progress& /*progress*/) const {
    const std::array<Legend::Category, 5> kinds{{{"Toes", {196, 32, 32}},
                                                 {"Crests", {24, 92, 196}},
                                                 {"Rim", {20, 20, 20}},
                                                 {"Ramp edges", {20, 130, 60}},
                                                 {"Centre lines", {130, 50, 170}}}};
    const auto preview = std::make_shared<OutlinePreview>();
    preview->legend.title = "To be exported";
    for (const PitLine::Kind kind : choice.kinds) {
        preview->legend.categories.push_back(kinds[std::size_t(kind)]);
    }
    std::vector<Excavation::Phase> phases{{0, &excavation->pit}};
    LineChoice ofEach = choice;
    if (inStages) {
        phases = excavation->phases;
        ofEach.mayMissThePit = true;
    }
    const MeshFrame frame(excavation->model().grid);
    for (const Excavation::Phase& phase : phases) {
        const PitDesign* design = designOf(*excavation, *phase.pit);
        const ChosenLines chosen =
            design != nullptr ? chosenLinesAmong(design->lines, ofEach)
                              : chosenLinesOf(excavation->model(), excavation->deposit->ground,
                                              *phase.pit, ofEach);
        preview->lineCount += chosen.lines.size();
        preview->specksDropped += chosen.specksDropped;
        for (const PitLine& line : chosen.lines) {
            const std::size_t segments = line.isClosed ? line.ring.size() : line.ring.size() - 1;
            for (std::size_t index = 0; index < segments; ++index) {
                preview->lines.addLine(frame.fromWorld(line.ring[index]),
                                       frame.fromWorld(line.ring[(index + 1) % line.ring.size()]),
                                       kinds[std::size_t(line.kind)].colour);
            }
        }
    }
    return preview;
}

} // namespace pitwright
