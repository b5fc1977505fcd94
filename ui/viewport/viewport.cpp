#include "ui/viewport/viewport.h"

#include "ui/viewport/legend.h"
#include "ui/viewport/opengl_support.h"
#include "ui/viewport/scene_view.h"
#include "ui/viewport/terrain_mesh.h"

#include <QGridLayout>
#include <QLabel>

namespace pitwright {

Viewport::Viewport(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), problem_(openGlProblem()), legend_(new Legend(this)),
      message_(new QLabel(this)) {
    setObjectName("viewport");
    setMinimumSize(320, 240);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    if (problem_.isEmpty()) {
        scene_ = new SceneView(this);
        scene_->lower();
        layout->addWidget(scene_, 0, 0);
    }
    layout->addWidget(message_, 0, 0);
    legend_->move(12, 12);
    message_->setObjectName("viewportMessage");
    message_->setAlignment(Qt::AlignCenter);
    message_->setTextFormat(Qt::PlainText);
    message_->setWordWrap(true);
    message_->setMargin(40);
    message_->setAutoFillBackground(true);

    connect(&meshing_, &BackgroundJob::busyChanged, this, &Viewport::busyChanged);
    connect(&document, &Document::depositChanged, this, [this] {
        attribute_ = defaultColourAttribute(document_.deposit()->model);
        cameraIsSet_ = false;
    });
    connect(&document, &Document::resultChanged, this, &Viewport::rebuild);
    rebuild();
}

void Viewport::colourBy(std::optional<std::size_t> attribute) {
    attribute_ = attribute;
    rebuild();
}

void Viewport::resetCamera() {
    if (scene_ != nullptr) {
        scene_->resetCamera();
    }
}

void Viewport::showMessage(const QString& text) {
    meshing_.cancel();
    message_->setText(text);
    message_->show();
    legend_->hide();
}

void Viewport::rebuild() {
    const auto deposit = document_.deposit();
    if (scene_ == nullptr) {
        showMessage("The 3D view is not available. " + problem_ +
                    "\n\nSolving and exporting still work.");
        return;
    }
    if (!deposit || !deposit->model.hasPositions) {
        showMessage(deposit ? "These blocks have no positions to draw: there is no .blocks file."
                            : "Open a block model from the File menu, or drop one here.");
        return;
    }
    meshing_.start(
        [this, deposit, result = document_.result(), attribute = attribute_](const Progress&) {
            const Grid& grid = deposit->model.grid;
            const Pit unmined{std::vector(grid.columnCount(), static_cast<Bench>(grid.nz))};
            const Colouring colouring(deposit, attribute);
            const auto mesh = std::make_shared<Mesh>(
                terrainMesh(*deposit, result ? result->pit : unmined, colouring));
            return [this, mesh, colouring] {
                scene_->setMesh(*mesh);
                if (!std::exchange(cameraIsSet_, true)) {
                    scene_->resetCamera();
                }
                legend_->setColouring(colouring);
                legend_->show();
                message_->hide();
            };
        },
        [this](const Error& error) {
            showMessage(QString("The pit cannot be drawn: ") + error.what());
        });
}

} // namespace pitwright
