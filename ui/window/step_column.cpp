#include "ui/window/step_column.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QPushButton>
#include <QToolButton>

namespace pitwright {

StepColumn::StepColumn(const WorkStep& step, const WorkStep* next, const WorkStep& last,
                       const std::function<void(const WorkStep&)>& goTo,
                       const std::function<void()>& help)
    : problems_(plainLabel((step.key + "Problems").c_str())) {
    setFocusPolicy(Qt::ClickFocus);
    auto* head = new QVBoxLayout;
    head->setContentsMargins(8, 6, 6, 2);
    head->setSpacing(0);
    head->addWidget(sideBySide(
        {makeHeading("", step.title, 1.35), makeIconButton((step.key + "Help").c_str(), Glyph::help,
                                                           "This step in the manual (F1)", help)}));
    if (!step.guide.isEmpty()) {
        head->addWidget(makeHint("", step.guide));
    }
    auto* foot = new QVBoxLayout;
    foot->setContentsMargins(8, 4, 8, 4);
    foot->setSpacing(4);
    setTone(*problems_, Tone::fault);
    letNarrow(*problems_);
    problems_->hide();
    foot->addWidget(problems_);
    if (step.lastWord != nullptr) {
        foot->addWidget(step.lastWord);
    } else if (next != nullptr) {
        QWidget* onwards = sideBySide({makeLeadingButton(
            (step.key + "Next").c_str(), "Next: " + next->title, [=] { goTo(*next); })});
        if (next->isOptional) {
            onwards->layout()->addWidget(makeButton((step.key + "Skip").c_str(),
                                                    "Skip to " + last.title,
                                                    [goTo, &last] { goTo(last); }));
        }
        foot->addWidget(onwards);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(head);
    layout->addWidget(step.settings, 1);
    layout->addLayout(foot);
}

void StepColumn::showProblems(const QStringList& problems) {
    constexpr int mostShown = 2;
    problems_->setText(problems.mid(0, mostShown).join('\n'));
    problems_->setVisible(!problems.empty());
}

} // namespace pitwright
