//! One map in full: its matrices, and the exact value of each number that was rounded.

use super::MapWords;
use crate::algebra::{Number, Root, Symbol};
use crate::answer::Map;
use crate::group::Kind;
use crate::report::matrix::NamedMatrix;
use crate::report::number::is_brief;
use crate::report::roots::RootWriter;
use crate::report::{Block, Digits, Notation};
use crate::symm::Similarity;

impl MapWords<'_> {
    /// The matrices of a map, then the exact values.
    pub(super) fn details(&self, index: usize, writer: &mut RootWriter, room: usize) -> Vec<Block> {
        let map = &self.maps[index];
        let similarity = map.shown_similarity();
        let matrices = self.matrices(map, similarity.as_ref());
        let mut blocks = self.style.fitted(&matrices, room);
        if self.style.digits == Digits::Exact {
            let exact = self.mapping(map, self.style);
            let is_rounded = exact != self.mapping(map, self.style.brief());
            blocks.extend(exact.filter(|_| is_rounded).map(Block::Sentence));
            blocks.extend(self.exact_place(index));
            let in_phi = map
                .phi()
                .filter(|phi| self.parameters.mapping(phi, self.style)[1].mentions(Symbol::Xi));
            let xi = self.root_in(map, &matrices).or(in_phi.map(|phi| &phi.xi));
            blocks.extend(xi.map(|xi| writer.root(xi)));
        }
        blocks
    }

    /// What the matrices mean: "Q·x(t) + b = x(φ(t))", still to be set as prose.
    pub(super) fn rule(&self) -> String {
        let Some(map) = self.maps.first() else { return String::new() };
        let (t, b) = (self.style.expr(&self.parameters.variable()), self.translation_name());
        let [from, to] = match (self.is_comparison, self.style.notation) {
            (false, _) => ["x", "x"],
            (true, Notation::Latex) => ["\\mathrm{first}", "\\mathrm{second}"],
            (true, _) => ["first", "second"],
        };
        let is_scaled =
            map.similarity().is_some_and(|map| map.scale.equals(&Number::integer(1)) != Some(true));
        let scale = if is_scaled { "λ·" } else { "" };
        match (map.matrix(), map.phi()) {
            (Some(_), _) => format!("$M·({from}({t}), 1)$ is a multiple of $({to}(φ({t})), 1)$"),
            (None, Some(_)) => format!("${scale}Q·{from}({t}) + {b} = {to}(φ({t}))$"),
            (None, None) => format!("the map is $x ↦ {scale}Q·x + {b}$"),
        }
    }

    /// The paper's b, unless the user has a constant of that name.
    fn translation_name(&self) -> &'static str {
        let is_taken = |name| {
            self.parameters.curves.iter().any(|curve| curve.input().names().any(|own| own == name))
        };
        ["b", "v", "c", "w"].into_iter().find(|name| !is_taken(*name)).unwrap_or("b")
    }

    /// Q and b, or M. Within the plane z = 0, Q and b have two rows.
    pub(super) fn matrices<'m>(
        &self,
        map: &'m Map,
        similarity: Option<&'m Similarity>,
    ) -> Vec<NamedMatrix<'m>> {
        let size = self.places.dimension();
        match (map.matrix(), similarity) {
            (Some(matrix), _) => vec![NamedMatrix::new("M", matrix)],
            (None, Some(Similarity { q, b, .. })) => vec![
                NamedMatrix { name: "Q", rows: q[..size].iter().map(|row| &row[..size]).collect() },
                NamedMatrix::column(self.translation_name(), &b[..size]),
            ],
            (None, None) => Vec::new(),
        }
    }

    /// The exact axis or mirror of a symmetry, if its name has rounded it.
    fn exact_place(&self, index: usize) -> Vec<Block> {
        let (style, mark) = (self.style, self.style.text("≈"));
        let is_rounded = !self.is_comparison && self.name(index).contains(mark.trim());
        let Some(motion) = self.maps[index].motion().filter(|_| is_rounded) else {
            return Vec::new();
        };
        let line =
            if motion.kind == Kind::Reflection { "its normal is" } else { "its axis runs along" };
        let vectors = [(line, &motion.direction), ("it fixes", &motion.point)];
        let sentence = |(words, vector): (&str, &Option<[Number; 3]>)| {
            let vector = vector.as_ref().filter(|vector| !vector.iter().all(is_brief))?;
            Some(style.sentence(&format!("{words} ${}$", style.vector(vector))))
        };
        vectors.into_iter().filter_map(sentence).collect()
    }

    /// The map's ξ, if its exact matrices name it.
    pub(super) fn root_in<'m>(
        &self,
        map: &'m Map,
        matrices: &[NamedMatrix<'_>],
    ) -> Option<&'m Root> {
        let mut entries = matrices.iter().flat_map(NamedMatrix::entries).map(|(_, entry)| entry);
        let is_named = self.style.digits == Digits::Exact && entries.any(Number::uses_xi);
        map.phi().filter(|_| is_named).map(|phi| &phi.xi)
    }
}
