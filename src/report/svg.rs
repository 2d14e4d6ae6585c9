//! A hierarchy as SVG. `layout-rs` places the boxes and the arrows, and a template writes them.

use super::{Hierarchy, template};
use crate::base::grow;
use layout::core::base::Orientation;
use layout::core::format::{ClipHandle, RenderBackend};
use layout::core::geometry::Point;
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Arrow, Element, ShapeKind};
use layout::topo::layout::VisualGraph;
use petgraph::graphmap::UnGraphMap;
use petgraph::visit::Dfs;
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde::Serialize;

const CHARACTER_WIDTH: f64 = 8.5;
const PADDING: f64 = 22.0;
const BOX_HEIGHT: f64 = 30.0;
const MARGIN: f64 = 16.0;
const NARROWEST_ROW: f64 = 600.0;
/// Untangling the arrows takes more than linear time, so a larger hierarchy goes without.
const MOST_UNTANGLED: usize = 150;

#[derive(Default, Serialize)]
struct Picture<'a> {
    /// Left, top, width and height.
    view: [i64; 4],
    boxes: Vec<Frame<'a>>,
    /// The `d` of each path.
    arrows: Vec<String>,
    #[serde(skip)]
    corners: Vec<Point>,
}

#[derive(Serialize)]
struct Frame<'a> {
    name: &'a str,
    style: &'static str,
    /// The centre.
    x: i64,
    y: i64,
    half_width: i64,
}

pub fn draw(hierarchy: &Hierarchy) -> String {
    let mut picture = Picture::default();
    let mut centres = lay_out(hierarchy, &mut picture);
    // Classes that no arrow touches stand in rows under the rest.
    let [left, top, width, height] = view(&picture.corners).map(|length| length as f64);
    let (left, right) = (left + MARGIN, left + width.max(NARROWEST_ROW));
    let mut next = Point::new(left, top + height + BOX_HEIGHT);
    for class in &hierarchy.classes {
        let width = box_width(&class.name);
        let centre = *centres.entry(&class.name).or_insert_with(|| {
            if next.x + width > right {
                next = Point::new(left, next.y + BOX_HEIGHT + MARGIN);
            }
            next.x += width + MARGIN;
            Point::new(next.x - MARGIN - width / 2.0, next.y)
        });
        let style = match class.shipped {
            _ if hierarchy.focus.as_ref() == Some(&class.name) => "focus",
            true => "shipped",
            false => "own",
        };
        let half = Point::new(width / 2.0, BOX_HEIGHT / 2.0);
        picture.corners.extend([centre.sub(half), centre.add(half)]);
        let [x, y, half_width] = [centre.x, centre.y, half.x].map(|length| length as i64);
        picture.boxes.push(Frame { name: &class.name, style, x, y, half_width });
    }
    picture.view = view(&picture.corners);
    template::render("graph.svg", &picture)
}

fn box_width(name: &str) -> f64 {
    name.chars().count() as f64 * CHARACTER_WIDTH + PADDING
}

/// Draws the arrows, and gives the centres of the classes that they join.
fn lay_out<'a>(hierarchy: &'a Hierarchy, picture: &mut Picture) -> FxHashMap<&'a str, Point> {
    let joined = UnGraphMap::<&str, (), FxBuildHasher>::from_edges(hierarchy.arrows());
    let mut graph = VisualGraph::new(Orientation::TopToBottom);
    // Otherwise the whole graph is searched for cycles at each new arrow.
    graph.dag.set_validate(false);
    let mut handles = FxHashMap::default();
    // The layout starts from the order of the nodes, so neighbours are added together.
    let mut walk = Dfs::empty(&joined);
    for start in joined.nodes() {
        walk.move_to(start);
        while let Some(name) = walk.next(&joined) {
            let (shape, size) = (ShapeKind::new_box(""), Point::new(box_width(name), BOX_HEIGHT));
            let element =
                Element::create(shape, StyleAttr::simple(), Orientation::TopToBottom, size);
            handles.insert(name, graph.add_node(element));
        }
    }
    for (from, to) in hierarchy.arrows() {
        graph.add_edge(Arrow::simple(""), handles[from], handles[to]);
    }
    if !handles.is_empty() {
        grow(|| graph.do_it(false, handles.len() > MOST_UNTANGLED, false, picture));
    }
    handles.into_iter().map(|(name, handle)| (name, graph.pos(handle).center())).collect()
}

fn view(corners: &[Point]) -> [i64; 4] {
    let extent = |coordinate: fn(&Point) -> f64| {
        let bound =
            |pick: fn(f64, f64) -> f64| corners.iter().map(coordinate).reduce(pick).unwrap_or(0.0);
        let (low, high) = (bound(f64::min) - MARGIN, bound(f64::max) + MARGIN);
        (low as i64, (high - low) as i64)
    };
    let ((left, width), (top, height)) = (extent(|it| it.x), extent(|it| it.y));
    [left, top, width, height]
}

/// Takes down the arrows and the extent. The boxes are read from the graph, with their classes.
impl RenderBackend for Picture<'_> {
    fn draw_rect(
        &mut self,
        at: Point,
        size: Point,
        _: &StyleAttr,
        _: Option<String>,
        _: Option<ClipHandle>,
    ) {
        self.corners.extend([at, at.add(size)]);
    }

    /// The first pair is the start and its control point; each other is a control point and an end.
    fn draw_arrow(
        &mut self,
        path: &[(Point, Point)],
        _: bool,
        head: (bool, bool),
        _: &StyleAttr,
        _: Option<String>,
        _: &str,
    ) {
        let mut points: Vec<Point> = Vec::new();
        for (index, &(first, second)) in path.iter().enumerate() {
            if let (2.., &[.., control, end]) = (index, points.as_slice()) {
                points.push(end.add(end).sub(control));
            }
            points.extend([first, second]);
        }
        // An arrow that closes a cycle was turned round for the layout.
        if head == (true, false) {
            points.reverse();
        }
        let commands = ["M", "C"].into_iter().chain(std::iter::repeat(""));
        let steps =
            commands.zip(&points).map(|(command, at)| format!("{command}{:.0},{:.0}", at.x, at.y));
        self.arrows.push(steps.collect::<Vec<_>>().join(" "));
        self.corners.extend(points);
    }

    fn draw_line(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>) {}

    fn draw_circle(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>) {}

    fn draw_text(&mut self, _: Point, _: &str, _: &StyleAttr) {}

    fn create_clip(&mut self, _: Point, _: Point, _: usize) -> ClipHandle {
        0
    }
}
