#include "ui/steps/results/subject_choice.h"

#include "ui/widgets/widgets.h"

#include <QComboBox>

namespace pitwright {

QComboBox* makeSubjectChoice(const char* name, Results& results) {
    using Subject = Results::Subject;
    QComboBox* choice = makeCombo(name, "Which pit. A shell or a period is picked in its own step");
    const auto list = [choice, &results] {
        choice->clear();
        for (const auto& [subject, whileUnknown] : {std::pair{Subject::pit, "Ultimate pit"},
                                                    {Subject::shell, "The picked shell"},
                                                    {Subject::period, "The picked period"}}) {
            if (results.standingOf(subject) != Results::Standing::notRun) {
                const SharedExcavation& known = results.excavationOf(subject);
                choice->addItem(known ? toQString(known->title) : whileUnknown,
                                static_cast<int>(subject));
            }
        }
        choice->setCurrentIndex(choice->findData(static_cast<int>(results.subject())));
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
