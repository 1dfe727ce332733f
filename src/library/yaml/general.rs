//! Any YAML, through serde_yaml.
//!
//! serde_yaml gives a plain `0.1` as text only when asked for a string, and fails when asked for a
//! string at a collection. So a first pass notes which nodes are scalars, and a second one, run
//! only if the first met a number, asks accordingly.

use std::fmt;

use serde::de::{self, DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};

use super::{Node, advice};
use crate::diagnostic::text::Copies;
use crate::diagnostic::{Fault, Span};
use crate::formula::limits::FILE_BYTES;

/// The least that a node counts for when aliases are expanded.
const NODE_BYTES: usize = 8;

pub(super) fn parse(source: &str) -> Result<(Copies, Vec<Node>), Fault> {
    let mut first = Pass::new(source, None);
    let documents = first.documents()?;
    if !first.lost_text {
        return Ok((first.copies, documents));
    }
    drop(documents);
    let mut second = Pass::new(source, Some(first.scalars));
    let documents = second.documents()?;
    Ok((second.copies, documents))
}

struct Pass<'de> {
    source: &'de str,
    copies: Copies,
    /// Whether each node so far is a scalar.
    scalars: Vec<bool>,
    /// The same for all nodes, from the first pass.
    known: Option<Vec<bool>>,
    lost_text: bool,
    /// The end of the last scalar that stood in the source as it is.
    near: usize,
    text_bytes: usize,
}

impl<'de> Pass<'de> {
    fn new(source: &'de str, known: Option<Vec<bool>>) -> Self {
        let (copies, scalars) = Default::default();
        Self { source, copies, scalars, known, lost_text: false, near: 0, text_bytes: 0 }
    }

    fn documents(&mut self) -> Result<Vec<Node>, Fault> {
        let source = self.source;
        let documents = serde_yaml::Deserializer::from_str(source);
        let parsed: Result<_, _> = documents.map(|document| self.deserialize(document)).collect();
        parsed.map_err(|error| advice::explain(source, &error))
    }

    /// Counts a node against the limit. A file without aliases has fewer nodes than bytes.
    fn count<E: de::Error>(&mut self, is_scalar: bool, bytes: usize) -> Result<(), E> {
        self.scalars.push(is_scalar);
        self.text_bytes += bytes;
        let nodes = (FILE_BYTES / NODE_BYTES).max(self.source.len());
        if self.scalars.len() > nodes || self.text_bytes > FILE_BYTES.max(self.source.len()) {
            return Err(E::custom(advice::EXPANSION));
        }
        Ok(())
    }

    fn placeholder<E: de::Error>(&mut self) -> Result<Node, E> {
        self.lost_text = true;
        self.count(true, 0).map(|()| Node::Text(Span::default()))
    }
}

impl<'de> DeserializeSeed<'de> for &mut Pass<'de> {
    type Value = Node;

    fn deserialize<D: de::Deserializer<'de>>(self, node: D) -> Result<Node, D::Error> {
        let is_scalar = self.known.as_ref().and_then(|known| known.get(self.scalars.len()));
        if is_scalar == Some(&true) {
            node.deserialize_str(self)
        } else {
            node.deserialize_any(self)
        }
    }
}

macro_rules! placeholders {
    ($($method:ident($($type:ty)?)),*) => {$(
        fn $method<E: de::Error>(self $(, _: $type)?) -> Result<Node, E> {
            self.placeholder()
        }
    )*};
}

impl<'de> Visitor<'de> for &mut Pass<'de> {
    type Value = Node;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("text, a list or a mapping")
    }

    placeholders!(visit_bool(bool), visit_f64(f64), visit_unit());
    placeholders!(visit_i64(i64), visit_u64(u64), visit_i128(i128), visit_u128(u128));

    /// A file without a document.
    fn visit_none<E: de::Error>(self) -> Result<Node, E> {
        self.count(false, 0).map(|()| Node::Text(Span::default()))
    }

    fn visit_borrowed_str<E: de::Error>(self, value: &'de str) -> Result<Node, E> {
        let start = value.as_ptr().addr().wrapping_sub(self.source.as_ptr().addr());
        if !self.source.is_char_boundary(start) {
            return self.visit_str(value);
        }
        self.count(true, value.len())?;
        self.near = start + value.len();
        Ok(Node::Text(Span::new(start, self.near)))
    }

    fn visit_str<E: de::Error>(self, value: &str) -> Result<Node, E> {
        self.count(true, value.len())?;
        Ok(Node::Text(self.copies.add(value, self.source.len(), self.near)))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        self.count(false, 0)?;
        let (at, mut items) = (self.near, Vec::new());
        while let Some(item) = list.next_element_seed(&mut *self)? {
            items.push(item);
        }
        Ok(Node::List(items.into(), at))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        self.count(false, 0)?;
        let (at, mut pairs) = (self.near, Vec::new());
        while let Some(key) = map.next_key_seed(&mut *self)? {
            pairs.push((key, map.next_value_seed(&mut *self)?));
        }
        Ok(Node::Map(pairs.into(), at))
    }

    /// A tag such as `!curve` adds nothing to its value.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<Node, A::Error> {
        tagged.variant::<de::IgnoredAny>()?.1.newtype_variant_seed(self)
    }
}
