//! The last step: B, C, Q = CB⁻¹ and b, as in the paper's §4.

use super::PageWriter;
use crate::algebra::{Number, checkpoint};
use crate::report::matrix::NamedMatrix;
use crate::report::roots::RootWriter;
use crate::report::{Block, subscript};
use crate::symm::Similarity;
use crate::symm::steps::{Obstacle, Reconstruction};

impl PageWriter {
    pub(super) fn isometries(&mut self, all: &[Reconstruction]) {
        let Some(first) = all.first() else { return };
        let (t, at) = (&self.t, first.at);
        let reasons = first.skipped.iter().map(|(point, obstacle)| {
            let reason = match obstacle {
                Obstacle::Pole => "the curve has a pole there",
                Obstacle::NoCurvature => "$x′ × x″ = 0$ there",
            };
            self.sentence(&format!("${t} = {point}$ is no use: {reason}."))
        });
        let mut blocks: Vec<_> = reasons.collect();
        blocks.push(self.sentence(&format!(
            "At ${t} = {at}$, $B$ has the columns $x′$, $x″$ and $x′ × x″$. $C$ has those of $x∘φ$, the last \
             times det $Q$. Then $Q = CB⁻¹$ and $b = x(φ({at})) − Qx({at})$."
        )));
        blocks.extend(self.style.fitted(&[NamedMatrix::new("B", &first.frame)], self.room));
        self.add("B", blocks);

        let mut writer = RootWriter::new(self.style);
        for (Reconstruction { map, image_frame, .. }, number) in all.iter().zip(1..) {
            checkpoint();
            let Similarity { det, q, b, .. } = &map.similarity;
            let mapping = self.style.brief().mapping(&map.phi.mobius);
            let line = format!("${mapping}$, with det $Q = {}1$", if *det > 0 { "+" } else { "−" });
            let matrices = [
                NamedMatrix::new("C", image_frame),
                NamedMatrix::new("Q", q),
                NamedMatrix::column("b", b),
            ];
            let mut details = self.style.fitted(&matrices, self.room);
            details.extend(self.exact_mobius(&map.phi.mobius));
            if image_frame.iter().chain(q).flatten().chain(b).any(Number::uses_xi) {
                details.push(writer.root(&map.phi.xi));
            }
            let label = format!("Q{}", subscript(number));
            self.add(&label, vec![Block::Item(number, self.style.prose(&line), details)]);
        }
        self.legend(writer);
    }
}
