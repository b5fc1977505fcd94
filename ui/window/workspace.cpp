#include "ui/window/workspace.h"

#include "core/project/settings/scenario_settings.h"
#include "core/support/text.h"
#include "ui/steps/results/block_pane.h"
#include "ui/steps/results/summary_panel.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/field_marks.h"
#include "ui/widgets/folds.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/window/result_tabs.h"
#include "ui/window/step_button.h"
#include "ui/window/step_column.h"

#include <QAction>
#include <QApplication>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace pitwright {
namespace {

constexpr int settingsWidth = 318;
constexpr int figuresWidth = 232;

bool hasSetting(const WorkStep& step, const std::string& key) {
    return std::ranges::count(step.sections, key.substr(0, key.find('.'))) > 0;
}

QStringList problemsOf(const WorkStep& step) {
    QStringList problems = problemsIn(*step.settings);
    for (const std::vector<Pane>* panes : {&step.results, &step.widePages}) {
        for (const Pane& pane : *panes) {
            problems << problemsIn(*pane.widget);
        }
    }
    return problems;
}

QSplitter* makeSplitter(Qt::Orientation way, std::initializer_list<QWidget*> parts) {
    auto* splitter = new QSplitter(way);
    splitter->setChildrenCollapsible(false);
    for (QWidget* part : parts) {
        splitter->addWidget(part);
    }
    return splitter;
}

QBoxLayout* stackTightly(QWidget* holder, std::initializer_list<QWidget*> parts) {
    auto* layout = new QVBoxLayout(holder);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* part : parts) {
        layout->addWidget(part, part == *std::prev(parts.end()) ? 1 : 0);
    }
    return layout;
}

} // namespace

Workspace::Workspace(const StepParts& parts, std::vector<WorkStep> steps, const Tools& tools)
    : parts_(parts), steps_(std::move(steps)), pageTabs_(makeTabBar("pageTabs")),
      pages_(new QStackedWidget), settings_(new QStackedWidget),
      pageProblems_(plainLabel("pageProblems")),
      summary_(new SummaryPanel(parts.document, [this] { goTo("model", "Doubts"); })) {
    QWidget* strip = makeStrip(tools.besideTheSteps);
    QSplitter* usual = makeSplitter(Qt::Horizontal, {settings_, makeMiddle(tools)});
    settings_->setMinimumWidth(settingsWidth);
    usual->setStretchFactor(1, 1);
    usual->setSizes({settingsWidth, 800});
    pages_->addWidget(usual);
    for (std::size_t index = 0; index < steps_.size(); ++index) {
        const WorkStep& step = steps_[index];
        const WorkStep* next = index + 1 < steps_.size() ? &steps_[index + 1] : nullptr;
        columns_.push_back(new StepColumn(
            step, next, steps_.back(), [this](const WorkStep& other) { goTo(other.key); },
            [this] { Q_EMIT helpWanted(); }));
        settings_->addWidget(columns_.back());
        for (const Pane& pane : step.results) {
            results_->adopt(pane);
        }
        for (const Pane& page : step.widePages) {
            pages_->addWidget(page.widget);
        }
    }
    setTone(*pageProblems_, Tone::fault);
    auto* work = new QWidget;
    stackTightly(work, {pageTabs_, pages_})->addWidget(pageProblems_);
    auto* figures = new QWidget;
    figures->setMinimumWidth(figuresWidth);
    cornerPlace_ = stackTightly(figures, {tools.overTheFigures, summary_});
    QSplitter* body = makeSplitter(Qt::Horizontal, {work, figures});
    body->setStretchFactor(0, 1);
    body->setSizes({1100, figuresWidth});
    stackTightly(this, {strip, body});

    const Document& document = parts.document;
    connect(&document, &Document::opened, this, &Workspace::showOpenedStudy);
    for (const auto signal :
         {&Document::projectChanged, &Document::shownChanged, &Document::busyChanged}) {
        connect(&document, signal, this, &Workspace::showStatuses);
    }
    connect(&document, &Document::shownChanged, this, [this] {
        const bool isInDoubt = openCount(parts_.document.doubts()) > 0;
        if (!std::exchange(wasInDoubt_, isInDoubt) && isInDoubt) {
            frontPanes_["model"] = "Doubts";
            results_->bringForward("Doubts");
        }
    });
    connect(pageTabs_, &QTabBar::currentChanged, this, &Workspace::showPage);
    connect(results_, &ResultTabs::frontChanged, this, &Workspace::showFrontPane);
    connect(&parts.view, &ViewState::sectionDrawn, this,
            [this] { results_->bringForward(parts_.section.title); });
    connect(&parts.view, &ViewState::pickedChanged, this, [this] {
        // A click in the section must not hide the section.
        if (parts_.section.widget->isAncestorOf(QApplication::focusWidget())) {
            Q_EMIT parts_.document.announced(static_cast<BlockPane*>(parts_.block.widget)->gist());
        } else if (parts_.view.picked()) {
            results_->bringForward(parts_.block.title);
        }
    });
}

QWidget* Workspace::makeStrip(QWidget* beside) {
    auto* strip = new QWidget;
    strip->setObjectName("steps");
    auto* row = new QHBoxLayout(strip);
    row->setContentsMargins(4, 2, 6, 2);
    row->setSpacing(3);
    row->addWidget(beside);
    for (const WorkStep& step : steps_) {
        buttons_.push_back(new StepButton(step, &step == &steps_.back()));
        connect(buttons_.back(), &QAbstractButton::clicked, this,
                [this, &step] { goTo(step.key); });
        row->addWidget(buttons_.back(), 100);
    }
    row->addStretch(1);
    return strip;
}

QWidget* Workspace::makeMiddle(const Tools& tools) {
    results_ = new ResultTabs(makeActionButton(*tools.enlargeResults, false));
    auto* view = new QWidget;
    viewPlace_ = stackTightly(view, {tools.overTheView, &parts_.viewport});
    middle_ = makeSplitter(Qt::Vertical, {view, results_});
    middle_->setStretchFactor(0, 2);
    middle_->setStretchFactor(1, 1);
    enlargeResults(false);
    connect(tools.enlargeResults, &QAction::toggled, this, &Workspace::enlargeResults);
    return middle_;
}

void Workspace::enlargeResults(bool large) {
    middle_->setSizes(large ? QList{2500, 7500} : QList{6300, 3700});
}

void Workspace::showOpenedStudy() {
    if (!parts_.document.model()) {
        return;
    }
    frontPanes_.clear();
    wasInDoubt_ = false;
    const std::string saved = parts_.view.saved().step;
    if (std::ranges::count(steps_, saved, &WorkStep::key) > 0) {
        goTo(saved);
    } else if (parts_.document.results().hasChosenPit()) {
        goTo("reserves");
    } else {
        goTo(parts_.document.project().file.empty() ? "model" : "pit");
    }
}

void Workspace::goTo(const std::string& key, const QString& results) {
    if (current().key != key && current().onLeft) {
        current().onLeft();
    }
    const bool hadFocus = settings_->isAncestorOf(QApplication::focusWidget());
    current_ = std::ranges::find(steps_, key, &WorkStep::key) - steps_.begin();
    const WorkStep& step = current();
    for (std::size_t index = 0; index < buttons_.size(); ++index) {
        buttons_[index]->setChecked(index == current_);
    }
    {
        const QSignalBlocker quiet(pageTabs_);
        while (pageTabs_->count() > 0) {
            pageTabs_->removeTab(0);
        }
        pageTabs_->addTab(step.usualPage);
        for (const Pane& page : step.widePages) {
            pageTabs_->addTab(page.title);
        }
        pageTabs_->setVisible(!step.widePages.empty());
    }
    showPage();
    parts_.view.setStep(step.key, step.firstLook);
    settings_->setCurrentWidget(columns_[current_]);
    results_->offer(step.results, results.isEmpty() ? frontPanes_[step.key] : results);
    if (hadFocus) {
        // Not on a field, where a stray key would change the study.
        columns_[current_]->setFocus();
    }
    showStatuses();
}

void Workspace::showPage() {
    const int page = pageTabs_->currentIndex();
    Results& results = parts_.document.results();
    if (page == 0) {
        results.show(current().subject());
    } else if (const auto subject = current().widePages[page - 1].subject) {
        results.show(*subject);
    } else if (!results.isShownCurrent()) {
        results.show(Results::Subject::pit);
    }
    pages_->setCurrentWidget(page == 0 ? pages_->widget(0) : current().widePages[page - 1].widget);
    Viewport& viewport = parts_.viewport;
    if (page == 0 && viewPlace_->indexOf(&viewport) < 0) {
        viewport.setMaximumHeight(QWIDGETSIZE_MAX);
        viewPlace_->addWidget(&viewport, 1);
    } else if (page > 0 && cornerPlace_->indexOf(&viewport) < 0) {
        viewport.setMaximumHeight(150);
        cornerPlace_->insertWidget(1, &viewport, 1);
    }
    showStatuses();
}

void Workspace::showFrontPane() {
    frontPanes_[current().key] = results_->inFront();
    summary_->setListsDoubts(results_->inFront() != "Doubts");
}

void Workspace::showSetting(const std::string& key) {
    const auto step =
        std::ranges::find_if(steps_, [&](const WorkStep& one) { return hasSetting(one, key); });
    if (step == steps_.end()) {
        return;
    }
    goTo(step->key);
    // Fields go by their place in a list. A section leads to its first field that is in view.
    Scenario scenario = parts_.document.scenario();
    QStringList names;
    for (const BoundSetting& setting : settingsOf(scenario)) {
        if (setting.key == key || setting.key.starts_with(key + ".")) {
            names << toQString(setting.keyByPlace);
        }
    }
    for (QWidget* field : step->settings->findChildren<QWidget*>()) {
        if (names.contains(field->objectName())) {
            revealField(*field);
            return;
        }
    }
}

StepStatus Workspace::statusOf(const WorkStep& step, const QStringList& problems) const {
    if (!problems.empty()) {
        return {StepStatus::Kind::failed, toQString(counted(problems.size(), "wrong field"))};
    }
    StepStatus own = step.status();
    if (own.kind != StepStatus::Kind::done) {
        return own;
    }
    const std::vector<Doubt> doubts = parts_.document.doubts();
    // Any doubt bears on the pit, but its value is never hidden.
    if (step.key == "pit") {
        return {openCount(doubts) > 0 ? StepStatus::Kind::inDoubt : own.kind, own.text};
    }
    const auto open = std::ranges::count_if(doubts, [&](const Doubt& doubt) {
        return !doubt.isAccepted && hasSetting(step, doubt.setting);
    });
    return open == 0 ? own
                     : StepStatus{StepStatus::Kind::inDoubt, toQString(counted(open, "doubt"))};
}

void Workspace::showStatuses() {
    if (!parts_.document.model()) {
        return;
    }
    for (std::size_t index = 0; index < steps_.size(); ++index) {
        const QStringList problems = problemsOf(steps_[index]);
        buttons_[index]->setStatus(statusOf(steps_[index], problems));
        columns_[index]->showProblems(problems);
        if (index == current_) {
            pageProblems_->setText(problems.value(0));
            pageProblems_->setVisible(!problems.empty() && pages_->currentIndex() > 0);
        }
    }
}

} // namespace pitwright
