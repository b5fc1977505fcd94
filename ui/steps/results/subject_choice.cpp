#include "ui/steps/results/subject_choice.h"

#include "ui/widgets/widgets.h"

#include <QComboBox>

namespace pitwright {
namespace {

QString nameOfSubject(const Results& results, Results::Subject subject) {
    const SharedExcavation& known = results.excavationOf(subject);
    if (subject == Results::Subject::chosen) {
        return known && known->fixed ? toQString(known->title) : "The study's final pit";
    }
    if (!known) {
        return std::array{"Ultimate pit", "The picked shell", "The picked period", "",
                          "Design"}[std::size_t(subject)];
    }
    const auto* end = std::get_if<Excavation::OfSchedule>(&known->origin);
    return end != nullptr ? QString("End of period %1").arg(end->period.index)
                          : toQString(known->title);
}

} // namespace

QComboBox* makeSubjectChoice(const char* name, Results& results) {
    using Subject = Results::Subject;
    QComboBox* choice = makeCombo(name, "Which pit. A shell or a period is picked in its own step");
    const auto list = [choice, &results] {
        choice->clear();
        for (const Subject subject : Results::subjects) {
            const bool isOffered = subject == Subject::chosen
                                       ? results.hasChosenPit()
                                       : results.standingOf(subject) != Results::Standing::notRun;
            if (isOffered) {
                choice->addItem(nameOfSubject(results, subject), static_cast<int>(subject));
            }
        }
        choice->setCurrentIndex(std::max(choice->findData(static_cast<int>(results.subject())), 0));
    };
    for (const auto signal :
         {&Results::choiceChanged, &Results::shownChanged, &Results::busyChanged}) {
        QObject::connect(&results, signal, choice, list);
    }
    QObject::connect(choice, &QComboBox::activated, &results, [choice, &results] {
        results.show(static_cast<Subject>(choice->currentData().toInt()));
    });
    return choice;
}

} // namespace pitwright
