//! A walk through YAML before serde_yaml reads it.
//!
//! serde_yaml holds a whole document in memory before it checks any limit, and its time is
//! quadratic in the depth of brackets. It also takes one anchor for another once a name is used
//! twice, and refuses the surrogate pairs of JSON. The guard follows the events of the same parser,
//! libyaml, so it sees the text as serde_yaml will. It enforces the limits and rewrites the rest.

use std::collections::{HashMap, HashSet};
use std::io::{BufReader, Read};
use std::ops::Range;

use libyaml_safer::{Encoding, EventData, Parser, ScalarStyle};

use super::{advice, rewrite};
use crate::diagnostic::{Fault, Span};
use crate::library::limits::{self, FILE_BYTES, NESTING, VALUES};

/// Where a node is written. Offsets within the size limit of a file fit 32 bits.
#[derive(Clone, Copy)]
pub(super) struct NodePlace {
    ends: [u32; 2],
    pub(super) is_scalar: bool,
}

impl NodePlace {
    pub(super) fn span(self) -> Span {
        Span::new(self.ends[0] as usize, self.ends[1] as usize)
    }
}

/// Checks the text, and rewrites it where serde_yaml would misread it. Returns the place of every
/// node in the order of reading, with aliases expanded.
pub(super) fn prepare(source: &mut String) -> Result<Vec<NodePlace>, Fault> {
    advice::check_characters(source)?;
    let Walk { places, edits, .. } = Walk::through(source)?;
    if edits.is_empty() {
        return Ok(places);
    }
    *source = rewrite::apply(source, &edits);
    Walk::through(source).map(|walk| walk.places)
}

/// What a run of nodes comes to once its aliases are expanded.
#[derive(Clone, Copy, Default)]
struct Totals {
    nodes: usize,
    values: usize,
    text_bytes: usize,
}

/// A node that has begun.
struct Open {
    anchor: Option<String>,
    before: Totals,
    /// The levels of nesting below it so far.
    height: usize,
}

struct Anchor {
    /// The anchor's name for serde_yaml, which no other anchor has.
    unique_name: String,
    /// The totals before and after its node, and the node's height. An open node has none.
    node: Option<(Range<Totals>, usize)>,
}

#[derive(Default)]
struct Walk {
    places: Vec<NodePlace>,
    edits: Vec<(Span, String)>,
    totals: Totals,
    open: Vec<Open>,
    anchors: HashMap<String, Anchor>,
    unique_names: HashSet<String>,
}

impl Walk {
    fn through(source: &str) -> Result<Self, Fault> {
        let (masked, mut walk, mut parser) =
            (rewrite::masked(source), Self::default(), Parser::new());
        parser.set_encoding(Encoding::Utf8);
        // This parser needs a line break at the end, and decodes all that its reader offers at once.
        parser.set_input(BufReader::new(masked.as_bytes().chain(&b"\n"[..])));
        for event in parser {
            let event = event.map_err(|error| advice::explain(source, &error))?;
            let [start, end] = [event.start_mark, event.end_mark]
                .map(|mark| source.len().min(mark.index as usize));
            let span = Span::new(start, end);
            walk.follow(event.data, source, span)?;
            if walk.totals.values > VALUES {
                return Err(limits::values(span));
            }
        }
        Ok(walk)
    }

    fn follow(&mut self, event: EventData, source: &str, span: Span) -> Result<(), Fault> {
        match event {
            EventData::Scalar { anchor, value, style, .. } => {
                self.begin(anchor, source, span, true);
                if style == ScalarStyle::DoubleQuoted {
                    self.edits.extend(rewrite::joined_surrogates(source, span));
                }
                self.totals.text_bytes += value.len();
                self.end();
            }
            EventData::SequenceStart { anchor, .. } | EventData::MappingStart { anchor, .. } => {
                if self.open.len() == NESTING {
                    return Err(limits::nesting(span));
                }
                self.begin(anchor, source, span, false);
            }
            EventData::SequenceEnd | EventData::MappingEnd => {
                self.totals.values += 1;
                self.end();
            }
            EventData::Alias { anchor } => self.expand(&anchor, span)?,
            _ => self.anchors.clear(),
        }
        Ok(())
    }

    fn begin(&mut self, anchor: Option<String>, source: &str, span: Span, is_scalar: bool) {
        let anchor = anchor.inspect(|name| self.define(name, source, span));
        self.open.push(Open { anchor, before: self.totals, height: 0 });
        self.places.push(NodePlace { ends: [span.start as u32, span.end as u32], is_scalar });
        self.totals.nodes += 1;
        self.totals.values += 1;
    }

    fn end(&mut self) {
        let Some(Open { anchor, before, height }) = self.open.pop() else { return };
        // An anchor of the same name within the node is the later one, and stays in force.
        if let Some(anchor) = anchor.and_then(|name| self.anchors.get_mut(&name)) {
            anchor.node.get_or_insert((before..self.totals, height));
        }
        self.raise_parent(height);
    }

    fn raise_parent(&mut self, child_height: usize) {
        if let Some(parent) = self.open.last_mut() {
            parent.height = parent.height.max(child_height + 1);
        }
    }

    fn define(&mut self, name: &str, source: &str, node: Span) {
        let mut unique_name = name.to_owned();
        while !self.unique_names.insert(unique_name.clone()) {
            unique_name += &format!("-{}", self.unique_names.len());
        }
        if unique_name != name {
            self.edits.extend(rewrite::renamed_anchor(source, node, name, &unique_name));
        }
        // Keeping an anchor takes about as much memory as a list does.
        self.totals.values += 2;
        self.anchors.insert(name.to_owned(), Anchor { unique_name, node: None });
    }

    fn expand(&mut self, name: &str, alias: Span) -> Result<(), Fault> {
        let anchor = self.anchors.get(name).ok_or_else(|| {
            let help = "define it with `&name` first; a formula that starts with `*` needs quotes";
            Fault::new(alias, "this alias has no anchor before it", help)
        })?;
        let fits = |(_, height): &(_, usize)| self.open.len() + height <= NESTING;
        let (Range { start, end }, height) =
            anchor.node.clone().filter(fits).ok_or_else(|| limits::nesting(alias))?;
        if anchor.unique_name != name {
            self.edits.push((alias, format!("*{}", anchor.unique_name)));
        }
        self.totals.nodes += end.nodes - start.nodes;
        self.totals.values += end.values - start.values;
        self.totals.text_bytes += end.text_bytes - start.text_bytes;
        if self.totals.values > VALUES || self.totals.text_bytes > FILE_BYTES {
            return Err(limits::expansion(alias));
        }
        self.places.extend_from_within(start.nodes..end.nodes);
        self.raise_parent(height);
        Ok(())
    }
}
