#pragma once

#include "ui/document/document.h"

#include <QMainWindow>

namespace pitwright {

class Viewport;

/// Wires the document to the panels, the view and the menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    const Viewport& viewport() const { return *viewport_; }

    /// True once the picture and the figures are those of the current settings.
    bool isSettled() const;

    /// With false, a failure to open is only signalled by the document, and asks nothing.
    void setAsksQuestions(bool asks) { asksQuestions_ = asks; }

Q_SIGNALS:
    void settled();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addSidePanel();
    QWidget* makeViewControls();
    void addMenus();
    void addProgress();
    void chooseModel();
    void chooseExport(bool outlines);
    void askAbout(const Opening& opening, const QString& problem);
    void showError(const QString& title, const QString& message);

    Document document_;
    Viewport* viewport_;
    QAction* exportOutlines_;
    bool asksQuestions_ = true;
};

} // namespace pitwright
