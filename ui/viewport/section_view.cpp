#include "ui/viewport/section_view.h"

#include "core/exports/plot.h"
#include "ui/charts/figure_painter.h"
#include "ui/viewport/annotations.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QMouseEvent>
#include <QSlider>

namespace pitwright {

SectionView::SectionView(const Document& document, ViewState& view)
    : document_(document), view_(view),
      cut_(makeCombo("sectionCut", "Sections follow the grid's own axes",
                     {"West to east", "South to north", "Bench plan"})),
      position_(new QSlider(Qt::Horizontal)), place_(plainLabel("sectionPlace")),
      canvas_(new QWidget) {
    position_->setObjectName("sectionPosition");
    canvas_->setObjectName("section");
    canvas_->setMinimumHeight(100);
    canvas_->installEventFilter(this);
    cut_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    place_->setWordWrap(false);
    place_->setMinimumWidth(fontMetrics().horizontalAdvance("7,654,321.0 N"));
    position_->setMaximumWidth(260);
    auto* controls = new QHBoxLayout;
    controls->setContentsMargins(4, 0, 4, 0);
    controls->addWidget(cut_);
    controls->addWidget(position_, 100);
    controls->addWidget(place_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(controls);
    layout->addWidget(canvas_, 1);

    const auto redraw = [this] {
        if (!isCentred_) {
            centreOnPit();
        }
        if (const auto& model = document_.model()) {
            const Point at = model->grid.centre(cellAt(cellsAcross().width() / 2, 0));
            place_->setText(cut() == benchPlan
                                ? "Floor at " +
                                      fullNumber(model->grid.floorElevation(position_->value()), 1)
                            : cut() == alongX ? fullNumber(at.y, 1) + " N"
                                              : fullNumber(at.x, 1) + " E");
        }
        canvas_->update();
    };
    const auto recentre = [=, this] {
        isCentred_ = false;
        redraw();
    };
    connect(&document, &Document::modelChanged, this, recentre);
    connect(cut_, &QComboBox::currentIndexChanged, this, recentre);
    connect(&document, &Document::shownChanged, this, redraw);
    connect(&document, &Document::comparisonChanged, this, redraw);
    connect(&view, &ViewState::changed, this, redraw);
    connect(&view, &ViewState::pickedChanged, this, redraw);
    connect(position_, &QSlider::valueChanged, this, redraw);
}

SectionView::Cut SectionView::cut() const {
    return static_cast<Cut>(cut_->currentIndex());
}

QSize SectionView::cellsAcross() const {
    const Grid& grid = document_.model()->grid;
    return {cut() == alongY ? grid.ny : grid.nx, cut() == benchPlan ? grid.ny : grid.nz};
}

CellIndex SectionView::cellAt(int across, int up) const {
    const int at = position_->value();
    return std::array<CellIndex, 3>{{{across, at, up}, {at, across, up}, {across, up, at}}}[cut()];
}

void SectionView::centreOnPit() {
    if (const SharedExcavation& excavation = document_.shown()) {
        isCentred_ = true;
        const Grid& grid = excavation->model().grid;
        const std::vector<Bench>& floors = excavation->pit.floors;
        const Bench lowest = std::ranges::min(floors);
        std::vector<std::size_t> bottom;
        for (std::size_t column = 0; column < floors.size(); ++column) {
            if (floors[column] <= lowest + 1) {
                bottom.push_back(column);
            }
        }
        const CellIndex middle = grid.indexOf(bottom[bottom.size() / 2]);
        position_->setRange(0, std::array{grid.ny, grid.nx, grid.nz}[cut()] - 1);
        position_->setValue(std::array{middle.y, middle.x, (lowest + grid.nz) / 2}[cut()]);
    }
}

QTransform SectionView::placement() const {
    const Grid& grid = document_.model()->grid;
    const Point size = grid.blockSize;
    QTransform shape = QTransform::fromScale(
        cut() == alongY ? size.y : size.x,
        cut() == benchPlan ? -size.y : -size.z * view_.settings().exaggeration);
    shape *= QTransform().rotate(cut() == benchPlan ? grid.rotation.value : 0);
    const QRectF bounds = shape.mapRect(QRectF({}, cellsAcross()));
    const QRectF room = QRectF(canvas_->rect()).adjusted(hasRoomForLegend() ? 120 : 4, 4, -4, -4);
    const double scale =
        std::max(std::min(room.width() / bounds.width(), room.height() / bounds.height()), 1e-9);
    return shape * QTransform::fromTranslate(-bounds.center().x(), -bounds.center().y()) *
           QTransform::fromScale(scale, scale) *
           QTransform::fromTranslate(room.center().x(), room.center().y());
}

QVector<QLineF> SectionView::lineOf(const Pit& pit) const {
    const Excavation& excavation = *document_.shown();
    const Grid& grid = excavation.model().grid;
    const QRect slice({}, cellsAcross());
    // 1 for mined rock, -1 for rock that stays, 0 for air.
    const auto stateAt = [&](int across, int up) {
        const CellIndex at = cellAt(across, up);
        const std::size_t column = grid.column(at.x, at.y);
        if (!slice.contains(across, up) || at.z >= excavation.deposit->ground.top[column]) {
            return cut() == benchPlan || up < 0 ? -1 : 0;
        }
        return pit.takes(grid, column, at.z) ? 1 : -1;
    };
    QVector<QLineF> edges;
    for (int up = 0; up <= slice.height(); ++up) {
        for (int across = 0; across <= slice.width(); ++across) {
            if (stateAt(across, up) * stateAt(across - 1, up) < 0) {
                edges << QLineF(across, up, across, up + 1);
            }
            if (stateAt(across, up) * stateAt(across, up - 1) < 0) {
                edges << QLineF(across, up, across + 1, up);
            }
        }
    }
    return edges;
}

QImage SectionView::imageOfSlice(const Colouring& colouring) const {
    const SharedExcavation& excavation = document_.shown();
    const Grid& grid = excavation->model().grid;
    const Deposit& deposit = *excavation->deposit;
    const ViewSettings& settings = view_.settings();
    const bool marksNarrow =
        settings.showsNarrow && excavation->narrow != nullptr && !excavation->narrow->cells.empty();
    const Colour otherRock = isDark(palette()) ? Colour{88, 84, 78} : Colour{214, 206, 192};
    const auto colourOf = [&](std::size_t column, int z) {
        const std::size_t cell = grid.cell(column, z);
        if (marksNarrow && excavation->narrow->cells[cell]) {
            return ink::narrow;
        }
        return settings.filter.passes(deposit, cell)
                   ? colouring.ofCell(cell)
                   : shaded(otherRock, z >= excavation->pit.floors[column] ? 1.1 : 1);
    };
    QImage image(cellsAcross(), QImage::Format_ARGB32);
    image.fill(Qt::transparent);
    for (int up = 0; up < image.height(); ++up) {
        for (int across = 0; across < image.width(); ++across) {
            const CellIndex at = cellAt(across, up);
            if (const std::size_t column = grid.column(at.x, at.y);
                at.z < deposit.ground.top[column] &&
                excavation->model().isRock(grid.cell(column, at.z))) {
                image.setPixelColor(across, up, toQColor(colourOf(column, at.z)));
            }
        }
    }
    return image;
}

std::optional<QPointF> SectionView::pickedPlace() const {
    const CellIndex at =
        document_.model()->grid.indexOf(view_.picked().value_or(PickedBlock{}).cell);
    const QPoint place(cut() == alongY ? at.y : at.x, cut() == benchPlan ? at.y : at.z);
    const bool isOnSlice = std::array{at.y, at.x, at.z}[cut()] == position_->value();
    return view_.picked() && isOnSlice ? std::optional(place + QPointF(0.5, 0.5)) : std::nullopt;
}

void SectionView::paintSlice() {
    const SharedExcavation& excavation = document_.shown();
    const Grid& grid = excavation->model().grid;
    const Colouring colouring(excavation, view_.settings().blockColours, [&](std::size_t cell) {
        return view_.settings().filter.passes(*excavation->deposit, cell);
    });
    QPainter painter(canvas_);
    painter.fillRect(canvas_->rect(), palette().base());
    painter.setTransform(placement());
    painter.drawImage(0, 0, imageOfSlice(colouring));
    const auto drawLine = [&](const Pit& pit, QColor colour, double width) {
        QPen pen(colour, width * devicePixelRatioF());
        pen.setCosmetic(true);
        painter.setPen(pen);
        painter.drawLines(lineOf(pit));
    };
    for (const Pit* wall : excavation->otherWalls) {
        drawLine(*wall, palette().color(QPalette::Text), 1);
    }
    if (const SharedExcavation& other = document_.results().comparison().latest()) {
        drawLine(other->pit, orangeAccent, 2);
    }
    drawLine(excavation->pit, {215, 35, 35}, 2);
    painter.resetTransform();
    painter.setRenderHint(QPainter::Antialiasing);
    if (const auto picked = pickedPlace()) {
        paintMarker(painter, placement().map(*picked), Qt::black, {});
    }
    if (hasRoomForLegend()) {
        paintLegend(painter, palette(), canvas_->rect(), colouring.key());
    }
    const double cellWidth = cut() == alongY ? grid.blockSize.y : grid.blockSize.x;
    paintScaleBar(painter, palette(), canvas_->rect().bottomRight() - QPoint(12, 10),
                  cellWidth / placement().map(QLineF(0, 0, 1, 0)).length(), excavation->model());
}

bool SectionView::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (!document_.shown() || !document_.model()->hasPositions || !isCentred_) {
        return false;
    }
    if (event->type() == QEvent::Paint) {
        paintSlice();
    } else if (event->type() == QEvent::MouseButtonPress) {
        const QPointF at = placement().inverted().map(static_cast<QMouseEvent*>(event)->position());
        const bool isInside = at.x() >= 0 && at.y() >= 0 && at.x() < cellsAcross().width() &&
                              at.y() < cellsAcross().height();
        const CellIndex cell = isInside ? cellAt(int(at.x()), int(at.y())) : CellIndex{};
        view_.pick(isInside ? std::optional(
                                  PickedBlock{document_.model()->grid.cell(cell.x, cell.y, cell.z)})
                            : std::nullopt);
    }
    return false;
}

} // namespace pitwright
