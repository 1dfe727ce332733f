//! Any YAML, through serde_yaml.
//!
//! serde_yaml gives a plain `0.1` as text only when asked for a string, and fails when asked for a
//! string at a collection. The guard's places tell beforehand which nodes are scalars.

use std::fmt;

use serde::de::{self, DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};

use super::guard::NodePlace;
use super::{Node, advice};
use crate::diagnostic::text::Copies;
use crate::diagnostic::{Fault, Span};

pub(super) fn parse(source: &str, places: &[NodePlace]) -> Result<(Copies, Vec<Node>), Fault> {
    if places.is_empty() {
        return Ok(Default::default());
    }
    let mut builder = TreeBuilder { source, places: places.iter(), copies: Copies::default() };
    let documents = serde_yaml::Deserializer::from_str(source);
    let parsed: Result<_, _> = documents.map(|document| builder.deserialize(document)).collect();
    let documents = parsed.map_err(|error| advice::explain_unread(source, &error))?;
    Ok((builder.copies, documents))
}

struct TreeBuilder<'de> {
    source: &'de str,
    /// The places of the nodes that are still to come.
    places: std::slice::Iter<'de, NodePlace>,
    copies: Copies,
}

impl TreeBuilder<'_> {
    fn next_place(&mut self) -> Span {
        self.places.next().map(|place| place.span()).unwrap_or_default()
    }
}

impl<'de> DeserializeSeed<'de> for &mut TreeBuilder<'de> {
    type Value = Node;

    fn deserialize<D: de::Deserializer<'de>>(self, node: D) -> Result<Node, D::Error> {
        if self.places.as_slice().first().is_some_and(|place| place.is_scalar) {
            node.deserialize_str(self)
        } else {
            node.deserialize_any(self)
        }
    }
}

impl<'de> Visitor<'de> for &mut TreeBuilder<'de> {
    type Value = Node;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("text, a list or a mapping")
    }

    fn visit_borrowed_str<E: de::Error>(self, value: &'de str) -> Result<Node, E> {
        let start = value.as_ptr().addr().wrapping_sub(self.source.as_ptr().addr());
        if !self.source.is_char_boundary(start) {
            return self.visit_str(value);
        }
        self.next_place();
        Ok(Node::Text(Span::new(start, start + value.len())))
    }

    fn visit_str<E: de::Error>(self, value: &str) -> Result<Node, E> {
        let original = self.next_place();
        Ok(Node::Text(self.copies.add(value, self.source.len(), original)))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let (at, mut items) = (self.next_place().start, Vec::new());
        while let Some(item) = list.next_element_seed(&mut *self)? {
            items.push(item);
        }
        Ok(Node::List(items.into(), at))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let (at, mut pairs) = (self.next_place().start, Vec::new());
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
