//! SVG: each subpath and basic shape is a curve, in the file's own coordinates.

mod attributes;
mod path_data;
mod shapes;

use std::collections::HashMap;

use glam::{DAffine3, DVec2};
use roxmltree::{Document, Node, ParsingOptions};

use super::{Collector, Drawing, MOST_PARTS, PARTS_LIMIT, check_depth, too_large};
use crate::curve::path::{Chain, Path};
use crate::diagnostic::{Fault, Span};
use crate::formula::path_fault;
use attributes::Element;

const NAMESPACE: &str = "http://www.w3.org/2000/svg";
const XLINK: &str = "http://www.w3.org/1999/xlink";
const WHAT_IS_READ: &str = "paths and basic shapes are read; convert other objects to paths";
/// The text that entities may expand to.
const ENTITY_BYTES: usize = 64 << 20;
/// The size of a picture that states none, by the rules of CSS.
const DEFAULT_VIEWPORT: DVec2 = DVec2::new(300.0, 150.0);

/// Elements that draw nothing by themselves.
const UNDRAWN: [&str; 17] = [
    "defs",
    "title",
    "desc",
    "metadata",
    "style",
    "script",
    "symbol",
    "clipPath",
    "mask",
    "marker",
    "pattern",
    "linearGradient",
    "radialGradient",
    "filter",
    "font",
    "view",
    "color-profile",
];

struct SvgReader<'a> {
    by_id: HashMap<&'a str, Node<'a, 'a>>,
    collector: Collector,
}

/// What an element inherits.
#[derive(Clone)]
struct Inherited {
    /// A fault in a transform is that of every curve under it.
    transform: Result<DAffine3, Fault>,
    viewport: DVec2,
    is_visible: bool,
    depth: usize,
}

pub(in crate::library) fn read_svg(text: &str) -> Result<Drawing, Fault> {
    check_entities(text)?;
    let options =
        ParsingOptions { allow_dtd: true, nodes_limit: MOST_PARTS as u32, ..Default::default() };
    let document =
        Document::parse_with_options(text, options).map_err(|error| malformed(text, &error))?;
    let root = document.root_element();
    if root.tag_name().name() != "svg" {
        let help = "its outermost element must be <svg>";
        return Err(Fault::new(Element::span_of(root), "this is XML, but no SVG drawing", help));
    }
    let mut reader = SvgReader { by_id: HashMap::new(), collector: Collector::default() };
    for node in document.descendants() {
        if let Some(id) = node.attribute("id") {
            reader.by_id.entry(id).or_insert(node);
        }
        let moves = |sheet: &str| sheet.replace("text-transform", "").contains("transform");
        if node.tag_name().name() == "style" && node.children().filter_map(|n| n.text()).any(moves)
        {
            reader.collector.leave_out("style sheet with transforms", Element::span_of(node));
        }
    }
    let transform = Ok(DAffine3::IDENTITY);
    reader.visit(
        root,
        &Inherited { transform, viewport: DEFAULT_VIEWPORT, is_visible: true, depth: 0 },
        None,
    )?;
    reader.collector.finish(WHAT_IS_READ)
}

fn malformed(text: &str, error: &roxmltree::Error) -> Fault {
    if matches!(error, roxmltree::Error::NodesLimitReached) {
        return too_large(Span::default(), PARTS_LIMIT);
    }
    let place = error.pos();
    let line: usize = text.split_inclusive('\n').take(place.row as usize - 1).map(str::len).sum();
    let at =
        line + text[line..].chars().take(place.col as usize - 1).map(char::len_utf8).sum::<usize>();
    Fault::new(
        Span::new(at, at),
        format!("the SVG is not well-formed XML: {error}"),
        "export it again",
    )
}

/// Illustrator writes entities, so they are allowed unless they could expand without bound.
fn check_entities(text: &str) -> Result<(), Fault> {
    let uses = text.matches('&').count();
    for (at, keyword) in text.match_indices("<!ENTITY") {
        let rest = text[at..].trim_start_matches(|c| c != '"' && c != '\'');
        let value =
            rest.chars().next().and_then(|quote| rest[1..].split(quote).next()).unwrap_or(rest);
        let is_apart = !text[at + 1..text.len() - rest.len()].contains('<');
        if !is_apart
            || value.contains(['&', '<'])
            || value.len().saturating_mul(uses) > ENTITY_BYTES
        {
            let message =
                "this entity holds markup or other entities, or expands past the limit of 64 MiB";
            return Err(Fault::new(
                Span::new(at, at + keyword.len()),
                message,
                "save it as plain SVG",
            ));
        }
    }
    Ok(())
}

impl<'a> SvgReader<'a> {
    /// `copier` is the `use` element that copies this one.
    fn visit(
        &mut self,
        node: Node<'a, 'a>,
        outer: &Inherited,
        copier: Option<Element<'a>>,
    ) -> Result<(), Fault> {
        let (name, span) = (node.tag_name().name(), Element::span_of(node));
        self.collector.spend(1, span)?;
        let is_ours =
            node.is_element() && node.tag_name().namespace().is_none_or(|ns| ns == NAMESPACE);
        if !is_ours || UNDRAWN.contains(&name) && (name != "symbol" || copier.is_none()) {
            return Ok(());
        }
        check_depth(outer.depth, span)?;
        // Copies read their attributes again.
        self.collector.spend(node.attributes().map(|a| 1 + a.value().len() / 64).sum(), span)?;
        let element = Element { node, viewport: outer.viewport };
        if element.property("display") == Some("none") {
            self.collector.leave_out("hidden", span);
            return Ok(());
        }
        for effect in ["clip-path", "mask"] {
            if element.property(effect).is_some_and(|value| value != "none") {
                self.collector.leave_out(effect, span);
            }
        }
        let mut inherited = Inherited { depth: outer.depth + 1, ..outer.clone() };
        inherited.is_visible = element.is_visible().unwrap_or(outer.is_visible);
        inherited.compose(element.transform());
        match name {
            "svg" | "symbol" => {
                let fitted = element.viewport(copier, outer.depth == 0);
                inherited.viewport = fitted.as_ref().map_or(outer.viewport, |&(_, size)| size);
                inherited.compose(fitted.map(|(transform, _)| transform));
            }
            "g" | "a" | "switch" => {}
            "use" => return self.copy(element, inherited),
            _ => match shapes::outlines(element) {
                Some(_) if !inherited.is_visible => self.collector.leave_out("hidden", span),
                Some(chains) => self.add(element, copier, &inherited, chains)?,
                None => {
                    self.collector.leave_out(&format!("<{name}>"), span);
                    return Ok(());
                }
            },
        }
        node.children().try_for_each(|child| self.visit(child, &inherited, None))
    }

    fn copy(&mut self, element: Element<'a>, mut inherited: Inherited) -> Result<(), Fault> {
        let link = element.node.attribute("href").or(element.node.attribute((XLINK, "href")));
        let Some(&original) = link.and_then(|link| self.by_id.get(link.trim().strip_prefix('#')?))
        else {
            self.collector.leave_out("<use> of something not in the file", element.span());
            return Ok(());
        };
        inherited
            .compose(element.point("x", "y").map(|at| DAffine3::from_translation(at.extend(0.0))));
        self.visit(original, &inherited, Some(element))
    }

    fn add(
        &mut self,
        element: Element<'a>,
        copier: Option<Element<'a>>,
        inherited: &Inherited,
        chains: Result<Vec<Chain>, Fault>,
    ) -> Result<(), Fault> {
        let (tag, span) = (element.node.tag_name().name(), element.span());
        let mut ids =
            copier.iter().chain([&element]).filter_map(|named| named.node.attribute("id"));
        let name = ids
            .find(|id| !id.trim().is_empty())
            .map_or_else(|| self.collector.numbered(tag), str::to_owned);
        let (transform, chains) =
            match inherited.transform.clone().and_then(|map| Ok((map, chains?))) {
                Ok(both) => both,
                Err(fault) => return self.collector.add(name, span, Err(fault)),
            };
        if chains.is_empty() {
            self.collector.leave_out("without length", span);
        }
        let count = chains.len();
        for (chain, number) in chains.into_iter().zip(1..) {
            self.collector.spend_on(&chain, span)?;
            let chain = chain.transformed(&transform);
            let (name, description) = match count {
                1 => (name.clone(), format!("the SVG {tag}")),
                _ => (format!("{name}.{number}"), format!("subpath {number} of the SVG {tag}")),
            };
            if chain.is_point() {
                self.collector.leave_out("without length", span);
            } else {
                let path = chain.into_path(description).map(Path::with_y_downward);
                self.collector.add(name, span, path.map_err(|error| path_fault(error, span)))?;
            }
        }
        Ok(())
    }
}

impl Inherited {
    fn compose(&mut self, inner: Result<DAffine3, Fault>) {
        self.transform = self.transform.clone().and_then(|outer| Ok(outer * inner?));
    }
}
