//! One map as the explorer shows it: whole, and value by value.

use super::MapWords;
use crate::algebra::{Expr, Number, Symbol};
use crate::answer::Map;
use crate::report::matrix::NamedMatrix;
use crate::report::roots::RootWriter;
use crate::report::{Block, Notation, Style};
use crate::symm::Phi;

/// A value of a map that is shown and copied by itself.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub(crate) name: &'static str,
    pub(crate) blocks: Vec<Block>,
    pub(crate) copy: String,
}

impl MapWords<'_> {
    /// The whole map first, and then each of its values. Matrices may take `room` columns.
    pub(crate) fn parts(&self, index: usize, room: usize) -> Vec<Part> {
        let (style, map) = (self.style, &self.maps[index]);
        let (mut parts, mut equations) = (Vec::new(), Vec::new());
        if let Some(phi) = map.phi() {
            let [from, to] = self.parameters.mapping(phi, style);
            let mut blocks =
                vec![Block::Sentence(style.prose(&format!("${}$", style.arrow(&from, &to))))];
            blocks.extend(self.with_legend(|writer| {
                Vec::from_iter(to.mentions(Symbol::Xi).then(|| writer.root(&phi.xi)))
            }));
            equations.push(style.arrow(&from, &to));
            parts.push(Part { name: "φ", blocks, copy: style.expr(&to) });
        }
        let similarity = map.shown_similarity();
        for matrix in self.matrices(map, similarity.as_ref()) {
            let matrices = std::slice::from_ref(&matrix);
            let mut blocks = style.fitted(matrices, room);
            blocks.extend(self.with_legend(|writer| {
                Vec::from_iter(self.root_in(map, matrices).map(|xi| writer.root(xi)))
            }));
            let copy = style.for_copying(&matrix);
            equations.push(format!("{} = {copy}", matrix.name));
            parts.push(Part { name: matrix.name, blocks, copy });
        }
        parts.extend(map.phi().map(|phi| self.root_part(phi)));

        let lines = [Some(self.name(index)), self.mapping(map, style.brief())];
        let mut blocks: Vec<_> = lines.into_iter().flatten().map(Block::Sentence).collect();
        blocks.extend(self.with_legend(|writer| self.details(index, writer, room)));
        blocks.push(Block::Sentence(self.facts(map)));
        let copy = equations.join(style.pick("\n", "\n", ",\\quad\n"));
        [Part { name: "all", blocks, copy }].into_iter().chain(parts).collect()
    }

    /// The blocks, and then the polynomials that they have named.
    fn with_legend(&self, write: impl FnOnce(&mut RootWriter) -> Vec<Block>) -> Vec<Block> {
        let mut writer = RootWriter::new(self.style);
        write(&mut writer).into_iter().chain(writer.legend()).collect()
    }

    fn root_part(&self, phi: &Phi) -> Part {
        let style = self.style;
        let (t, t0) = (style.symbol(Symbol::T), style.expr(&Expr::integer(&phi.t0.into())));
        let meaning = style.prose(&format!("$ξ$ is the value of $φ$ at ${t}₀ = {t0}$."));
        let blocks =
            self.with_legend(|writer| vec![Block::Sentence(meaning), writer.root(&phi.xi)]);
        Part { name: "ξ", blocks, copy: style.root(&phi.xi) }
    }

    fn facts(&self, map: &Map) -> String {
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
        style.prose(&Vec::from_iter(facts.into_iter().flatten()).join("; "))
    }
}

impl Style {
    /// A matrix as nested lists and a column as a tuple, or either as LaTeX.
    fn for_copying(self, NamedMatrix { rows, .. }: &NamedMatrix<'_>) -> String {
        let list = |row: &[Number], between| {
            Vec::from_iter(row.iter().map(|entry| self.number(entry))).join(between)
        };
        let lists = |between| Vec::from_iter(rows.iter().map(|row| list(row, between)));
        match self.notation {
            Notation::Latex => {
                format!("\\begin{{pmatrix}} {} \\end{{pmatrix}}", lists(" & ").join(" \\\\ "))
            }
            _ if rows.iter().all(|row| row.len() == 1) => format!("({})", lists("").join(", ")),
            _ => format!("[[{}]]", lists(", ").join("],\n [")),
        }
    }
}
