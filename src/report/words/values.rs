//! One map as the explorer shows it: whole, and value by value.

use super::MapWords;
use crate::algebra::{Expr, Root, Symbol};
use crate::answer::Map;
use crate::report::Block;
use crate::report::roots::RootWriter;
use crate::symm::Phi;

/// A value of a map that is shown and copied by itself.
pub(crate) struct MapValue {
    pub(crate) name: &'static str,
    pub(crate) blocks: Vec<Block>,
    /// The text for the clipboard.
    pub(crate) copy: String,
}

impl MapWords<'_> {
    /// The whole map first, and then each of its values. Matrices may take `room` columns.
    pub(crate) fn parts(&self, index: usize, room: usize) -> Vec<MapValue> {
        let (style, map) = (self.style, &self.maps[index]);
        let (mut values, mut equations) = (Vec::new(), Vec::new());
        if let Some(phi) = map.phi() {
            let [from, to] = self.parameters.mapping(phi, style);
            let mapping = style.arrow(&from, &to);
            let blocks = vec![style.sentence(&format!("${mapping}$"))];
            let blocks = self.with_root(blocks, to.mentions(Symbol::Xi).then_some(&phi.xi));
            equations.push(mapping);
            values.push(MapValue { name: "φ", blocks, copy: style.expr(&to) });
        }
        let similarity = map.shown_similarity();
        for matrix in self.matrices(map, similarity.as_ref()).chunks(1) {
            let blocks = self.with_root(style.fitted(matrix, room), self.root_in(map, matrix));
            let (name, copy) = (matrix[0].name, style.for_copying(&matrix[0]));
            equations.push(format!("{name} = {copy}"));
            values.push(MapValue { name, blocks, copy });
        }
        if let Some(Phi { t0, xi, .. }) = map.phi() {
            let (t, t0) = (style.symbol(Symbol::T), style.expr(&Expr::integer(&(*t0).into())));
            let meaning = style.sentence(&format!("$ξ$ is the value of $φ$ at ${t}₀ = {t0}$."));
            let blocks = self.with_root(vec![meaning], Some(xi));
            values.push(MapValue { name: "ξ", blocks, copy: style.root(xi) });
        }

        let lines = [Some(self.name(index)), self.mapping(map, style.brief())];
        let mut blocks: Vec<_> = lines.into_iter().flatten().map(Block::Sentence).collect();
        let mut writer = RootWriter::new(style);
        blocks.extend(self.details(index, &mut writer, room));
        blocks.extend(writer.legend());
        blocks.push(self.facts(map));
        let copy = equations.join(style.pick("\n", "\n", ",\\quad\n"));
        values.insert(0, MapValue { name: "all", blocks, copy });
        values
    }

    /// The blocks, and then the definition of the ξ that they name, if they name one.
    fn with_root(&self, mut blocks: Vec<Block>, xi: Option<&Root>) -> Vec<Block> {
        let mut writer = RootWriter::new(self.style);
        blocks.extend(xi.map(|xi| writer.root(xi)));
        blocks.extend(writer.legend());
        blocks
    }

    fn facts(&self, map: &Map) -> Block {
        let style = self.style;
        let scale =
            map.similarity().filter(|_| self.is_comparison).map(|map| style.value(&map.scale));
        let facts = [
            Some(self.rule()),
            scale.map(|scale| format!("${}$", style.related(&Expr::name("lambda"), &scale))),
            map.order().map(|order| format!("order {order}")),
            map.deviation()
                .map(|deviation| format!("deviation at most ${}$", style.bound(deviation))),
        ];
        style.sentence(&Vec::from_iter(facts.into_iter().flatten()).join("; "))
    }
}
