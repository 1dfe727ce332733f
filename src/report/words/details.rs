//! One map in full: its matrices, and the exact value of all that its name and they have rounded.

use super::MapWords;
use crate::algebra::{Expr, Number, Symbol};
use crate::answer::Map;
use crate::group::Kind;
use crate::report::maps::MapWriter;
use crate::report::matrix::NamedMatrix;
use crate::report::number::is_brief;
use crate::report::{Block, Digits, Notation, Style};
use crate::symm::Similarity;

/// A value of a map that the explorer shows and copies by itself.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub(crate) name: &'static str,
    pub(crate) blocks: Vec<Block>,
    pub(crate) copy: String,
}

impl MapWords<'_> {
    /// The matrices of a map, then the exact values.
    pub(super) fn details(&self, index: usize, writer: &mut MapWriter, room: usize) -> Vec<Block> {
        let map = &self.maps[index];
        let similarity = map.shown_similarity();
        let matrices = self.matrices(map, similarity.as_ref());
        let mut blocks = self.style.fitted(&matrices, room);
        if self.style.digits == Digits::Exact {
            let exact = self.mapping(map, self.style);
            let is_rounded = exact != self.mapping(map, self.style.brief());
            blocks.extend(exact.filter(|_| is_rounded).map(Block::Sentence));
            blocks.extend(self.exact_place(index));
            let numbers = matrices.iter().flat_map(|matrix| matrix.rows.concat());
            blocks.extend(self.definition_of_xi(map, numbers, true, writer));
        }
        blocks
    }

    /// The whole map first, and then each of its values.
    pub(crate) fn parts(&self, index: usize, room: usize) -> Vec<Part> {
        let (style, map) = (self.style, &self.maps[index]);
        let with_legend = |write: &dyn Fn(&mut MapWriter) -> Vec<Block>| {
            let mut writer = MapWriter::new(style, room);
            [write(&mut writer), writer.legend()].concat()
        };
        let mut parts = Vec::new();
        if let Some(phi) = map.phi() {
            let [from, to] = self.parameters.mapping(phi, style);
            let line = Block::Sentence(style.prose(&format!("${}$", style.arrow(&from, &to))));
            let root =
                with_legend(&|writer| Vec::from_iter(self.definition_of_xi(map, [], true, writer)));
            parts.push(Part {
                name: "φ",
                blocks: [vec![line], root].concat(),
                copy: style.expr(&to),
            });
        }
        let similarity = map.shown_similarity();
        for (matrix, name) in self
            .matrices(map, similarity.as_ref())
            .into_iter()
            .zip(if map.matrix().is_some() { ["M"; 2] } else { ["Q", "b"] })
        {
            let root = |writer: &mut MapWriter| {
                Vec::from_iter(self.definition_of_xi(map, matrix.rows.concat(), false, writer))
            };
            let blocks =
                [self.style.fitted(std::slice::from_ref(&matrix), room), with_legend(&root)]
                    .concat();
            parts.push(Part { name, blocks, copy: style.for_copying(&matrix) });
        }
        if let Some(phi) = map.phi() {
            let t0 = style.expr(&Expr::integer(&phi.t0.into()));
            let t = style.symbol(Symbol::T);
            let meaning = style.prose(&format!("$ξ$ is the value of $φ$ at ${t}₀ = {t0}$."));
            let blocks =
                with_legend(&|writer| vec![Block::Sentence(meaning.clone()), writer.root(&phi.xi)]);
            parts.push(Part { name: "ξ", blocks, copy: style.root(&phi.xi) });
        }
        let line = [Some(self.name(index)), self.mapping(map, style.brief())];
        let mut blocks: Vec<_> = line.into_iter().flatten().map(Block::Sentence).collect();
        blocks.extend(with_legend(&|writer| self.details(index, writer, room)));
        blocks.push(Block::Sentence(self.facts(map)));
        let values = parts.iter().filter(|part| part.name != "ξ");
        let name = |part: &Part| {
            if part.name == "φ" {
                format!("φ({})", style.expr(&self.parameters.variable()))
            } else {
                part.name.into()
            }
        };
        let copy = Vec::from_iter(
            values.map(|part| format!("{} = {}", style.text(&name(part)), part.copy)),
        );
        parts.insert(
            0,
            Part { name: "all", blocks, copy: copy.join(style.pick("\n", "\n", ",\\quad\n")) },
        );
        parts
    }

    /// What the matrices mean: "Q·x(t) + b = x(φ(t))", for [`Style::prose`].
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

    fn facts(&self, map: &Map) -> String {
        let style = self.style;
        let similarity = map.similarity().filter(|_| self.is_comparison);
        let facts = [
            Some(self.rule()),
            similarity.map(|map| {
                format!("${}$", style.related(&Expr::name("lambda"), &style.value(&map.scale)))
            }),
            map.order().map(|order| format!("order {order}")),
            map.deviation()
                .map(|deviation| format!("deviation at most ${}$", style.bound(deviation))),
        ];
        style.prose(&Vec::from_iter(facts.into_iter().flatten()).join("; "))
    }

    /// The paper's b, unless the user has a constant of that name.
    fn translation_name(&self) -> &'static str {
        let is_taken = |name| {
            self.parameters.curves.iter().any(|curve| curve.input().names().any(|own| own == name))
        };
        ["b", "v", "c", "w"].into_iter().find(|name| !is_taken(*name)).unwrap_or("b")
    }

    /// Q and b, or M. Within the plane z = 0, Q and b have two rows.
    fn matrices<'m>(
        &self,
        map: &'m Map,
        similarity: Option<&'m Similarity>,
    ) -> Vec<NamedMatrix<'m>> {
        let size = 3 - usize::from(self.places.is_flat);
        match (map.matrix(), similarity) {
            (Some(matrix), _) => vec![NamedMatrix::new("M", matrix)],
            (None, Some(Similarity { q, b, .. })) => vec![
                NamedMatrix { name: "Q", rows: q[..size].iter().map(|row| &row[..size]).collect() },
                NamedMatrix::column(self.translation_name(), &b[..size]),
            ],
            (None, None) => Vec::new(),
        }
    }

    /// The exact axis or mirror, if the name has rounded it.
    fn exact_place(&self, index: usize) -> Vec<Block> {
        let (style, mark) = (self.style, self.style.text("≈"));
        let Some(motion) =
            self.maps[index].motion().filter(|_| self.name(index).contains(mark.trim()))
        else {
            return Vec::new();
        };
        let line =
            if motion.kind == Kind::Reflection { "its normal is" } else { "its axis runs along" };
        let vectors = [(line, &motion.direction), ("it fixes", &motion.point)];
        let sentence = |(words, vector): (&str, &Option<[Number; 3]>)| {
            let vector = vector.as_ref().filter(|vector| !vector.iter().all(is_brief))?;
            Some(Block::Sentence(style.prose(&format!("{words} ${}$", style.vector(vector)))))
        };
        vectors.into_iter().filter(|_| !self.is_comparison).filter_map(sentence).collect()
    }

    /// Which number ξ is, if the numbers or the map of the parameter name it.
    fn definition_of_xi(
        &self,
        map: &Map,
        numbers: impl IntoIterator<Item = Number>,
        with_phi: bool,
        writer: &mut MapWriter,
    ) -> Option<Block> {
        let phi = map.phi().filter(|_| self.style.digits == Digits::Exact)?;
        let in_phi = || self.parameters.mapping(phi, self.style)[1].mentions(Symbol::Xi);
        (numbers.into_iter().any(|number| number.uses_xi()) || with_phi && in_phi())
            .then(|| writer.root(&phi.xi))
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
